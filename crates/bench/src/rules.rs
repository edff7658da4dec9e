//! What each rasterizer should draw, by closed formulas that share no code with any of them.

use crate::{SIZE, Shape};

/// A definition of a shape's pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(any(target_arch = "wasm32", clippy), wasm_bindgen::prelude::wasm_bindgen)]
pub enum Rule {
    /// A line's nearest pixels; a tie stays on its row.
    Straight,
    /// A line's nearest pixels; a tie moves.
    Diagonal,
    /// A line whose passive offset is rounded down.
    Truncated,
    /// A circle's nearest pixel in each column of an eighth, mirrored.
    Nearest,
    /// As `Nearest`, less a pixel on the diagonal that would make a square corner.
    Cornerless,
    /// The pixels whose centres lie within half a pixel of a circle.
    Ring,
}

impl Rule {
    /// Gives `visit` the buffer index of each visible pixel of `shape`, once.
    pub(crate) fn indices(self, shape: &Shape, mut visit: impl FnMut(usize)) {
        let [x, y, third, fourth] = shape.numbers;
        let mut plot = |right: i32, down: i32| {
            let (x, y) = (x + right, y + down);
            if (0..SIZE).contains(&x) && (0..SIZE).contains(&y) {
                visit((y * SIZE + x).cast_unsigned() as usize);
            }
        };
        match self {
            Self::Nearest | Self::Cornerless | Self::Ring => self.circle(third, &mut plot),
            _ => self.line(third - x, fourth - y, &mut plot),
        }
    }

    fn line(self, right: i32, down: i32, plot: &mut impl FnMut(i32, i32)) {
        let (long, short) = (right.abs().max(down.abs()), right.abs().min(down.abs()));
        let rounding = match self {
            Self::Straight => long - 1,
            Self::Diagonal => long,
            _ => 0,
        };
        for step in 0..=long {
            let offset = (2 * short * step + rounding).checked_div(2 * long).unwrap_or(0);
            let (x, y) = if right.abs() == long { (step, offset) } else { (offset, step) };
            plot(x * right.signum(), y * down.signum());
        }
    }

    fn circle(self, radius: i32, plot: &mut impl FnMut(i32, i32)) {
        for x in 0..=radius {
            // The greatest y with (x, y) inside a circle of this diameter, or -1.
            let top = |diameter: i32| {
                (diameter * diameter - 4 * x * x).checked_isqrt().map_or(-1, |root| root / 2)
            };
            let nearest = |x: i32| ((4 * (radius * radius - x * x)).isqrt() + 1) / 2;
            let rows = match self {
                Self::Ring => top(2 * radius - 1) + 1..=top(2 * radius + 1),
                Self::Cornerless if nearest(x - 1) == x => continue,
                _ => nearest(x)..=nearest(x),
            };
            for y in rows.filter(|&y| y >= x) {
                let images =
                    [(x, y), (y, -x), (-x, -y), (-y, x), (y, x), (x, -y), (-y, -x), (-x, y)];
                let distinct = if x == 0 || x == y { 4 } else { 8 };
                images[..distinct].iter().for_each(|&(x, y)| plot(x, y));
            }
        }
    }
}
