//! The midpoint rule in closed form, which lets any pixel of a curve be found without walking to it.

use core::hint::select_unpredictable;
use core::ops::Range;

/// The part of an ellipse's quarter that has one pixel for each step along the driving axis.
///
/// It starts on the passive axis. Its height at a step is the greatest one whose midpoint, half a
/// pixel lower, lies inside the ellipse. No midpoint lies on the ellipse itself, so there are no ties.
#[derive(Clone, Copy)]
pub(super) struct Arc {
    /// The radius along the driving axis.
    pub reach: u64,
    /// The radius along the passive axis.
    pub top: u64,
    /// How many pixels the arc has, at most `reach + 1`.
    pub length: u64,
    /// The height that it never falls below: that of the pixel where it meets the other arc.
    pub floor: u64,
}

impl Arc {
    /// The arc over the whole quarter, to be cut short where it grows too steep.
    pub fn new(reach: u16, top: u16) -> Self {
        Self { reach: reach.into(), top: top.into(), length: u64::from(reach) + 1, floor: 0 }
    }

    /// The ellipse's equation at the midpoint under `height`, as two sides that each fit 64 bits.
    /// The midpoint is inside when the first is less.
    fn sides(self, step: u64, height: u64) -> (u64, u64) {
        let (reach_squared, top_squared) = (self.reach * self.reach, self.top * self.top);
        (
            reach_squared * (height * height - height) + reach_squared / 4,
            top_squared * (reach_squared - step * step),
        )
    }

    /// Whether the arc is at least `height` high at `step`.
    pub fn attains(self, step: u64, height: u64) -> bool {
        height <= self.floor
            || height <= self.top && {
                let (midpoint, outline) = self.sides(step, height);
                midpoint < outline
            }
    }

    pub fn height(self, step: u64) -> u64 {
        first_failing(1..self.top + 1, |height| self.attains(step, height)) - 1
    }

    /// Those of `steps` at which the height lies in `heights`.
    pub fn steps_within(self, steps: Range<u64>, heights: Range<u64>) -> Range<u64> {
        let first_below = |height| first_failing(steps.clone(), |step| self.attains(step, height));
        first_below(heights.end)..first_below(heights.start)
    }

    /// The height at the first of `steps`, and whether it falls after each, by additions alone.
    #[inline(always)]
    pub fn walk(self, steps: Range<u64>) -> (u64, impl Iterator<Item = bool>) {
        let height = self.height(steps.start);
        let (midpoint, outline) = self.sides(steps.start, height);
        // The sides are huge, but near the outline their difference is not.
        let mut decision = midpoint.wrapping_sub(outline).cast_signed();
        let reach_squared = (self.reach * self.reach).cast_signed();
        let top_squared = (self.top * self.top).cast_signed();
        let mut step_adds = top_squared * (2 * steps.start.cast_signed() + 1);
        let mut fall_takes = 2 * reach_squared * (height.cast_signed() - 1);
        let mut falls_left = height - self.floor;
        let falls = steps.map(move |_| {
            decision += step_adds;
            step_adds += 2 * top_squared;
            let falls = (decision >= 0) & (falls_left > 0);
            decision -= select_unpredictable(falls, fall_takes, 0);
            fall_takes -= select_unpredictable(falls, 2 * reach_squared, 0);
            falls_left -= u64::from(falls);
            falls
        });
        (height, falls)
    }
}

/// The first of `range` for which `holds` is false, or its end. Once false, it must stay false.
pub(super) fn first_failing(range: Range<u64>, holds: impl Fn(u64) -> bool) -> u64 {
    let Range { mut start, mut end } = range;
    // Most answers lie at one end: an arc is seldom cut by an edge.
    if start >= end || holds(end - 1) {
        return end;
    }
    if !holds(start) {
        return start;
    }
    while start < end {
        let middle = start + (end - start) / 2;
        (start, end) = select_unpredictable(holds(middle), (middle + 1, end), (start, middle));
    }
    start
}
