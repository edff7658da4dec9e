//! The digital differential analyser: divide once, then add the slope and round.
//!
//! Each sum carries the error of the last, so on a long line the value drifts. It is left to
//! drift: the last pixel can miss the end.

use super::Axes;
use crate::cost::ROUNDING;
use crate::sequence::counted;
use crate::{Branch, Line, Real, Round, Steps};

/// DDA in the number type `N`, for example `dda::<f32>(line, Round::HalfUp)`.
#[inline]
pub fn dda<N: Real>(line: Line, round: Round) -> impl Steps {
    let axes = Axes::of(line);
    let rise = axes.passive(line.end) - axes.passive(line.start);
    let slope = if axes.long == 0 { N::whole(0) } else { N::ratio(rise, axes.long) };

    let mut driving = axes.driving(line.start);
    let mut real = N::whole(axes.passive(line.start));
    let start = move || {
        axes.round(Branch::Start, driving, real, round)
            .with("slope", slope)
            .costing(if axes.long == 0 { ROUNDING } else { N::DIVIDE + ROUNDING })
    };

    counted(start, axes.long, move |_| {
        let before = real;
        driving += axes.driving(axes.major);
        real = real + slope;

        axes.round(Branch::Rounded, driving, real, round)
            .with("before", before)
            .costing(N::ADD + ROUNDING)
    })
}
