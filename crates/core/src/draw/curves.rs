//! Circles and ellipses on a canvas. One that an edge cuts is a flat arc and a steep one, each
//! mirrored four ways.

use core::hint::select_unpredictable;

use super::arc::{Arc, first_failing};
use super::{Axis, Canvas};
use crate::{Circle, Ellipse, Pixel};

impl<P: Copy> Canvas<'_, P> {
    /// Draws the outline of `circle`.
    pub fn circle(&mut self, circle: Circle, colour: P) {
        let (x, y) = self.axes(circle.centre);
        if circle.radius > 0 && x.spans(circle.radius) && y.spans(circle.radius) {
            return self.whole_circle(circle, colour);
        }
        let quarter = Arc::new(circle.radius, circle.radius);
        // A pixel on the diagonal belongs to the flat arc alone.
        let flat = first_failing(0..quarter.length, |step| quarter.attains(step, step));
        let steep = flat - u64::from(!quarter.attains(flat - 1, flat));
        let arcs = [Arc { length: flat, ..quarter }, Arc { length: steep, ..quarter }];
        self.outline(circle.centre, arcs, colour);
    }

    /// Draws the outline of `ellipse`.
    pub fn ellipse(&mut self, ellipse: Ellipse, colour: P) {
        let (x, y) = self.axes(ellipse.centre);
        if x.spans(ellipse.radius_x) && y.spans(ellipse.radius_y) {
            return self.whole_ellipse(ellipse, colour);
        }
        let flat = Arc::new(ellipse.radius_x, ellipse.radius_y);
        let steep = Arc::new(ellipse.radius_y, ellipse.radius_x);
        // The arcs meet at the first pixel where ry²x < rx²y fails.
        let x = first_failing(0..flat.reach, |x| {
            flat.attains(x, flat.top * flat.top * x / (flat.reach * flat.reach) + 1)
        });
        // The step to that pixel falls by one at most, even where the outline falls further.
        let y = if x == 0 { flat.top } else { flat.height(x).max(flat.height(x - 1) - 1) };
        // A flat arc that has come down to the axis runs along it to the tip.
        let length = if y == 0 { flat.length } else { x + 1 };
        let arcs = [Arc { length, floor: y, ..flat }, Arc { length: y, floor: x, ..steep }];
        self.outline(ellipse.centre, arcs, colour);
    }

    fn outline(&mut self, centre: Pixel, [flat, steep]: [Arc; 2], colour: P) {
        let (x, y) = self.axes(centre);
        let centre = self.index(centre);
        self.mirrored(centre, flat, x, y, colour);
        self.mirrored(centre, steep, y, x, colour);
    }

    /// Draws what is visible of the four images of `arc`.
    fn mirrored(&mut self, centre: usize, arc: Arc, driving: Axis, passive: Axis, colour: P) {
        // A pixel on an axis is its own image, so a reversed direction starts at 1.
        for (driving, first_step) in [(driving, 0), (driving.reversed(), 1)] {
            for (passive, first_height) in [(passive, 0), (passive.reversed(), 1)] {
                let steps = arc.steps_within(
                    driving.visible(first_step..arc.length),
                    passive.visible(first_height..arc.top + 1),
                );
                if !steps.is_empty() {
                    let (height, falls) = arc.walk(steps.clone());
                    let first = passive.advance(driving.advance(centre, steps.start), height);
                    let diagonal = driving.stride.wrapping_sub(passive.stride);
                    self.follow(first, falls, driving.stride, diagonal, colour);
                }
            }
        }
    }

    /// Apart from its caller, so that the loop has the registers to itself.
    #[inline(never)]
    fn follow(
        &mut self,
        mut index: usize,
        falls: impl Iterator<Item = bool>,
        straight: usize,
        diagonal: usize,
        colour: P,
    ) {
        for falls in falls {
            self.store(index, colour);
            index = index.wrapping_add(select_unpredictable(falls, diagonal, straight));
        }
    }
}
