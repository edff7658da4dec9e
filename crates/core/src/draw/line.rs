//! Lines on a canvas.

use super::Canvas;
use super::segment::Segment;
use crate::{Line, Tie};

impl<P: Copy> Canvas<'_, P> {
    /// Draws `line`, both ends included.
    pub fn line(&mut self, line: Line, tie: Tie, colour: P) {
        let segment = Segment::new(line, tie);
        let (x, y) = self.axes(line.start);
        let x = if line.end.x < line.start.x { x.reversed() } else { x };
        let y = if line.end.y < line.start.y { y.reversed() } else { y };
        let (driving, passive) = if segment.steep { (y, x) } else { (x, y) };

        let moves = passive.visible(0..u64::from(segment.short) + 1);
        let steps = driving.visible(segment.steps_within(moves));
        if steps.is_empty() {
            return;
        }
        let (moves, mut error) = segment.seek(steps.start);
        let mut index = self.index(line.start);
        index = passive.advance(driving.advance(index, steps.start), moves.into());
        for _ in steps {
            self.store(index, colour);
            index = driving.advance(index, 1);
            if error >= segment.long - segment.short {
                error -= segment.long - segment.short;
                index = passive.advance(index, 1);
            } else {
                error += segment.short;
            }
        }
    }
}
