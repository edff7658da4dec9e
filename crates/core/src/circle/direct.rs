//! The circle's equation, solved for y at every x.
//!
//! One pixel per column is enough only while the curve is shallow. Past the diagonal it falls by
//! more than a row per column, and gaps open.

use crate::cost::{ADD, MULTIPLY, ROOT, ROUNDING};
use crate::line::Axes;
use crate::real::square_root;
use crate::{Branch, Round, Steps};

/// The quarter from (0, r) to (r, 0), by y = √(r² − x²).
#[inline]
pub fn direct(radius: u16) -> impl Steps {
    let r = i64::from(radius);

    (0..r + 1).map(move |x| {
        let square = r * r - x * x;
        let branch = if x == 0 { Branch::Start } else { Branch::Rounded };
        Axes::COLUMNS
            .round(branch, x, square_root(square), Round::HalfUp)
            .with("square", square)
            .costing(MULTIPLY + ADD + ROOT + ROUNDING)
    })
}
