//! The ellipse's equation, solved for y at every x. It leaves gaps where the curve is steep.

use crate::cost::{ADD, MULTIPLY, REAL_DIVIDE, REAL_MULTIPLY, ROOT, ROUNDING};
use crate::line::Axes;
use crate::real::square_root;
use crate::{Branch, Round, Step, Steps};

/// The quarter by y = ry·√(rx² − x²) / rx. Without width it is the vertical segment.
#[inline]
pub fn direct(radius_x: u16, radius_y: u16) -> impl Steps {
    let (rx, ry) = (i64::from(radius_x), i64::from(radius_y));
    let last = if rx == 0 { ry } else { rx };

    (0..last + 1).map(move |index| {
        if rx == 0 {
            let branch = if index == 0 { Branch::Start } else { Branch::Straight };
            return Step::new(branch, Axes::COLUMNS.pixel(0, ry - index)).case("segment");
        }
        let x = index;
        let square = rx * rx - x * x;
        let y = ry as f64 * square_root(square) / rx as f64;
        let branch = if x == 0 { Branch::Start } else { Branch::Rounded };
        Axes::COLUMNS
            .round(branch, x, y, Round::HalfUp)
            .with("square", square)
            .costing(MULTIPLY + ADD + ROOT + REAL_MULTIPLY + REAL_DIVIDE + ROUNDING)
    })
}
