//! Lines on a canvas: whole runs where they are long, otherwise pixel by pixel from both ends.

use core::hint::{black_box, select_unpredictable};

use super::quotient::Quotient;
use super::segment::Segment;
use super::{Canvas, narrow};
use crate::{Line, Tie};

/// Runs shorter than this are quicker drawn pixel by pixel.
const LONG_RUN: u32 = 8;

/// Lines with fewer steps than this are quicker drawn without looking for runs.
const SHORT_LINE: u32 = 32;

/// The visible steps of a line, and where they lie in the buffer. Indices wrap, as strides do.
#[derive(Clone, Copy)]
struct Stroke {
    segment: Segment,
    first: u32,
    last: u32,
    /// The index of the line's start, on the canvas or not.
    start: usize,
    /// What a step adds to an index.
    driving: usize,
    /// What a passive move adds to an index.
    passive: usize,
}

impl Stroke {
    #[inline(always)]
    fn index(self, step: u32, moves: u32) -> usize {
        let along = self.start.wrapping_add(self.driving.wrapping_mul(step as usize));
        along.wrapping_add(self.passive.wrapping_mul(moves as usize))
    }

    /// The same pixels of a line that x drives, taken from left to right.
    #[inline(always)]
    fn rightward(self) -> Self {
        let Segment { long, short, bias, .. } = self.segment;
        let reverse = self.driving != 1;
        Self {
            // From the other end, a tie goes the other way.
            segment: Segment {
                bias: select_unpredictable(reverse, long - 1 - bias, bias),
                ..self.segment
            },
            first: select_unpredictable(reverse, long - self.last, self.first),
            last: select_unpredictable(reverse, long - self.first, self.last),
            start: select_unpredictable(reverse, self.index(long, short), self.start),
            driving: 1,
            passive: select_unpredictable(reverse, self.passive.wrapping_neg(), self.passive),
        }
    }
}

impl<P: Copy> Canvas<'_, P> {
    /// Draws `line`, both ends included.
    #[inline]
    pub fn line(&mut self, line: Line, tie: Tie, colour: P) {
        let stroke = self.stroke(line, tie);
        // For a short line the set-up is most of the work, so it gets the least there can be.
        if stroke.last < SHORT_LINE && self.holds(line.start) && self.holds(line.end) {
            self.both_ends(stroke, colour);
        } else {
            self.any_line(line, tie, colour);
        }
    }

    #[inline(never)]
    fn any_line(&mut self, line: Line, tie: Tie, colour: P) {
        let mut stroke = self.stroke(line, tie);
        let segment = stroke.segment;
        if !(self.holds(line.start) && self.holds(line.end)) {
            let Some(steps) = self.visible_steps(line, segment) else { return };
            (stroke.first, stroke.last) = steps;
        }
        if segment.long > Quotient::LIMIT {
            // Too long for fixed point, and rare enough to afford a division a pixel.
            for step in stroke.first..=stroke.last {
                self.store(stroke.index(step, segment.moves(step)), colour);
            }
        } else if !segment.steep & (segment.long > LONG_RUN * segment.short) {
            self.runs(stroke.rightward(), colour);
        } else {
            self.both_ends(stroke, colour);
        }
    }

    /// All of `line`, unclipped.
    #[inline(always)]
    fn stroke(&self, line: Line, tie: Tie) -> Stroke {
        let segment = Segment::new(line, tie);
        // Directions are as good as random, so a branch on one would often be mispredicted.
        let x = select_unpredictable(line.end.x < line.start.x, 1_usize.wrapping_neg(), 1);
        let y =
            select_unpredictable(line.end.y < line.start.y, self.width.wrapping_neg(), self.width);
        Stroke {
            segment,
            first: 0,
            last: segment.long,
            start: self.index(line.start),
            driving: select_unpredictable(segment.steep, y, x),
            passive: select_unpredictable(segment.steep, x, y),
        }
    }

    /// The first and the last step on the canvas.
    fn visible_steps(&self, line: Line, segment: Segment) -> Option<(u32, u32)> {
        let (x, y) = self.axes(line.start);
        let x = select_unpredictable(line.end.x < line.start.x, x.reversed(), x);
        let y = select_unpredictable(line.end.y < line.start.y, y.reversed(), y);
        let (driving, passive) = if segment.steep { (y, x) } else { (x, y) };
        let moves = passive.visible(0..u64::from(segment.short) + 1);
        let steps = driving.visible(segment.steps_within(moves));
        (!steps.is_empty()).then(|| (narrow(steps.start), narrow(steps.end - 1)))
    }

    /// Two ends halve the turns of the loop, and let the processor wait for two cache lines at once.
    #[inline(always)]
    fn both_ends(&mut self, stroke: Stroke, colour: P) {
        let Stroke { segment: Segment { long, short, bias, .. }, first, last, .. } = stroke;
        let unit = Quotient::unit(long);
        let slope = unit.times(short);
        let (mut front, mut back) = (stroke.index(first, 0), stroke.index(last, 0));
        let mut front_moves = unit.times(short * first + bias);
        let mut back_moves = unit.times(short * last + bias);
        let moved = |index: usize, moves: Quotient| {
            index.wrapping_add(stroke.passive.wrapping_mul(moves.whole() as usize))
        };
        // The ends may meet on one pixel. Storing it twice costs less than a branch on that.
        for _ in 0..(last - first) / 2 + 1 {
            self.store(moved(front, front_moves), colour);
            self.store(moved(back, back_moves), colour);
            front = front.wrapping_add(stroke.driving);
            back = back.wrapping_sub(stroke.driving);
            front_moves += slope;
            back_moves -= slope;
        }
    }

    /// Fills one row of a shallow, rightward line at a time.
    #[inline(always)]
    fn runs(&mut self, stroke: Stroke, colour: P) {
        let Stroke { segment: Segment { long, short, bias, .. }, first, last, .. } = stroke;
        let row_at = |step: u32| Quotient::unit(long).times(short * step + bias).whole();
        let (first_row, last_row) = (row_at(first), row_at(last));
        // The step at which the next row begins, as in `Segment::steps_within`.
        let unit = Quotient::unit(short);
        let mut next = unit.times((first_row + 1) * long - bias + short - 1);
        let run = unit.times(long);

        // Hidden from the optimizer, which would split it: wasm then stores two pixels as one i64.
        let pair = black_box([colour; 2]);
        let (mut row_start, mut step) = (stroke.index(0, first_row), first);
        for _ in first_row..last_row {
            let end = next.whole();
            self.fill(row_start.wrapping_add(step as usize), (end - step) as usize, pair);
            row_start = row_start.wrapping_add(stroke.passive);
            next += run;
            step = end;
        }
        self.fill(row_start.wrapping_add(step as usize), (last + 1 - step) as usize, pair);
    }

    /// Stores `length` neighbouring pixels. As in `memset`, the last block overlaps the one before,
    /// which spares the unpredictable branches on what is left over.
    #[inline(always)]
    fn fill(&mut self, mut index: usize, length: usize, pair: [P; 2]) {
        let end = index + length;
        if length < 8 {
            while index < end {
                self.store(index, pair[0]);
                index += 1;
            }
            return;
        }
        while index + 8 < end {
            self.put_eight(index, pair);
            index += 8;
        }
        self.put_eight(end - 8, pair);
    }

    #[inline(always)]
    fn put_eight(&mut self, index: usize, pair: [P; 2]) {
        self.put(index, pair);
        self.put(index + 2, pair);
        self.put(index + 4, pair);
        self.put(index + 6, pair);
    }
}
