//! Circles and ellipses that lie wholly on the canvas, and so need no search for their visible part.

use core::hint::select_unpredictable;

use super::Canvas;
use crate::{Circle, Ellipse};

impl<P: Copy> Canvas<'_, P> {
    /// One decision serves eight pixels.
    pub(super) fn whole_circle(&mut self, circle: Circle, colour: P) {
        let centre = self.index(circle.centre);
        let (mut x, mut y) = (0, i32::from(circle.radius));
        let mut decision = 1 - y;
        self.quarter_turns(centre, x, y, colour);
        loop {
            let falls = decision >= 0;
            x += 1;
            y -= i32::from(falls);
            decision += 2 * x + 1 - select_unpredictable(falls, 2 * y, 0);
            if x >= y {
                break;
            }
            self.quarter_turns(centre, x, y, colour);
            self.quarter_turns(centre, y, x, colour);
        }
        if x == y {
            self.quarter_turns(centre, x, y, colour);
        }
    }

    /// One decision serves four pixels. The names are those of [`crate::ellipse::midpoint()`].
    pub(super) fn whole_ellipse(&mut self, ellipse: Ellipse, colour: P) {
        let centre = self.index(ellipse.centre);
        let (rx2, ry2) = (i64::from(ellipse.radius_x).pow(2), i64::from(ellipse.radius_y).pow(2));
        let (mut x, mut y, tip) = (0, usize::from(ellipse.radius_y), usize::from(ellipse.radius_x));
        let (mut across, mut up) = (0, rx2 * i64::from(ellipse.radius_y));
        let mut quarters = 4 * ry2 - 4 * up + rx2;
        self.reflections(centre, x, y, colour);
        while across < up && x < tip {
            let falls = quarters >= 0;
            x += 1;
            y -= usize::from(falls);
            across += ry2;
            up -= select_unpredictable(falls, rx2, 0);
            quarters += 4 * ry2 + 8 * across - select_unpredictable(falls, 8 * up, 0);
            self.reflections(centre, x, y, colour);
        }
        quarters += 3 * (rx2 - ry2) - 4 * (across + up);
        while y > 0 {
            // The midpoint is then inside, so x stays short of the tip or reaches it.
            let grows = quarters <= 0;
            x += usize::from(grows);
            y -= 1;
            across += select_unpredictable(grows, ry2, 0);
            up -= rx2;
            quarters += 4 * rx2 - 8 * up + select_unpredictable(grows, 8 * across, 0);
            self.reflections(centre, x, y, colour);
        }
        for x in x + 1..tip + 1 {
            self.reflections(centre, x, 0, colour);
        }
    }

    /// Stores the pixel at (`x`, `y`) from the centre and its images in both axes, each once.
    #[inline(always)]
    fn reflections(&mut self, centre: usize, x: usize, y: usize, colour: P) {
        let rows = y * self.width;
        self.store(centre + rows + x, colour);
        if x > 0 || y > 0 {
            self.store(centre - rows - x, colour);
        }
        if x > 0 && y > 0 {
            self.store(centre + rows - x, colour);
            self.store(centre - rows + x, colour);
        }
    }

    /// Stores the pixel at (`x`, `y`) from the centre, neither negative, and its three quarter turns.
    #[inline(always)]
    fn quarter_turns(&mut self, centre: usize, x: i32, y: i32, colour: P) {
        let (x, y) = (x.cast_unsigned() as usize, y.cast_unsigned() as usize);
        self.store(centre + y * self.width + x, colour);
        self.store(centre - y * self.width - x, colour);
        self.store(centre + x * self.width - y, colour);
        self.store(centre - x * self.width + y, colour);
    }
}
