//! A line in closed form, which lets any step be found without walking to it.

use core::hint::select_unpredictable;
use core::ops::Range;

use super::narrow;
use crate::{Line, Pixel, Tie};

/// A line without its position and direction. After `step` steps it has moved
/// `(short * step + bias) / long` pixels along the passive axis, rounded down.
#[derive(Clone, Copy)]
pub(super) struct Segment {
    /// The extent along the driving axis.
    pub long: u32,
    /// The extent along the passive axis.
    pub short: u32,
    /// Half of `long`, or just under half where a tie must not move.
    pub bias: u32,
    /// Whether y drives.
    pub steep: bool,
}

impl Segment {
    #[inline(always)]
    pub fn new(Line { start, end }: Line, tie: Tie) -> Self {
        let (width, height) = (start.x.abs_diff(end.x), start.y.abs_diff(end.y));
        let steep = height > width;
        let (long, short) = (width.max(height), width.min(height));
        let tie_moves = match tie {
            Tie::Straight => false,
            Tie::Diagonal => true,
            Tie::Symmetric => select_unpredictable(steep, end.x < start.x, end.y < start.y),
        };
        Self { long, short, bias: long.saturating_sub(u32::from(!tie_moves)) / 2, steep }
    }

    /// The passive moves made after `step` steps.
    #[inline]
    pub fn moves(self, step: u32) -> u32 {
        let total = u64::from(self.short) * u64::from(step) + u64::from(self.bias);
        narrow(total / u64::from(self.long.max(1)))
    }

    /// The steps at which the passive moves made lie in `moves`, a part of `0..=short`.
    #[inline]
    pub fn steps_within(self, moves: Range<u64>) -> Range<u64> {
        let (long, short) = (u64::from(self.long), u64::from(self.short));
        let first_step_after = |moves: u64| match moves {
            0 => 0,
            _ if moves > short => long + 1,
            _ => (moves * long - u64::from(self.bias)).div_ceil(short),
        };
        first_step_after(moves.start)..first_step_after(moves.end)
    }
}

impl Line {
    /// The pixel that the integer algorithms light at `step`, found in constant time.
    ///
    /// Step 0 is the start. Past the end there is `None`.
    ///
    /// ```
    /// use rasterlab::{Line, Pixel, Tie};
    ///
    /// let line = Line::new((0, 0), (2_000_000_000, 1));
    /// assert_eq!(line.pixel_at(1_000_000_000, Tie::Straight), Some(Pixel::new(1_000_000_000, 0)));
    /// assert_eq!(line.pixel_at(1_000_000_000, Tie::Diagonal), Some(Pixel::new(1_000_000_000, 1)));
    /// ```
    pub fn pixel_at(self, step: u32, tie: Tie) -> Option<Pixel> {
        let segment = Segment::new(self, tie);
        if step > segment.long {
            return None;
        }
        let moves = segment.moves(step);
        let (x, y) = if segment.steep { (moves, step) } else { (step, moves) };
        let toward = |from: i32, to: i32, by: u32| {
            if to < from { from.wrapping_sub_unsigned(by) } else { from.wrapping_add_unsigned(by) }
        };
        Some(Pixel::new(toward(self.start.x, self.end.x, x), toward(self.start.y, self.end.y, y)))
    }
}
