//! Where the ideal line crosses a column, exactly.

use crate::line::Axes;
use crate::real::Arithmetic;
use crate::{Fixed, Line, Pixel, Round};

/// The ideal line at one coordinate of its driving axis.
#[derive(Clone, Copy, Debug)]
pub struct Crossing {
    axes: Axes,
    /// The passive coordinate, times the denominator.
    numerator: i64,
    denominator: i64,
}

impl Crossing {
    /// The crossing `column` steps from the start. The line must lie within the limits of links.
    #[inline]
    pub fn at(line: Line, column: usize) -> Self {
        let axes = Axes::of(line);
        let denominator = axes.long.max(1);
        let rise = axes.passive(line.end) - axes.passive(line.start);
        let column = i64::try_from(column).unwrap_or(denominator);
        Self {
            axes,
            numerator: axes.passive(line.start) * denominator + rise * column,
            denominator,
        }
    }

    /// The passive coordinate.
    pub fn value(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// Whether it lies exactly between two pixels.
    #[inline]
    pub fn is_tie(self) -> bool {
        2 * self.numerator.rem_euclid(self.denominator) == self.denominator
    }

    /// Whether no pixel of the column is nearer than this one.
    #[inline]
    pub fn is_nearest(self, pixel: Pixel) -> bool {
        let distance = (self.axes.passive(pixel) * self.denominator - self.numerator).abs();
        2 * distance <= self.denominator
    }

    /// The pixel in the column of `pixel` that exact arithmetic gives under this rule.
    #[inline]
    pub(super) fn rounded(self, pixel: Pixel, rule: Round) -> Pixel {
        let below = self.numerator.div_euclid(self.denominator);
        let twice_rest = 2 * (self.numerator - below * self.denominator);
        // Every rule treats the number as it does the quarter on the same side of the half.
        let quarters = match twice_rest {
            0 => 0,
            _ => 2 + twice_rest.cmp(&self.denominator) as i64,
        };
        let passive = Fixed::ratio(4 * below + quarters, 4).rounded(rule);
        self.axes.pixel(self.axes.driving(pixel), passive)
    }
}

/// How a line lies: what a table or a derivation states before the first step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bearing {
    /// L, the extent along the driving axis.
    pub long: i64,
    /// S, the extent along the passive axis.
    pub short: i64,
    /// One pixel toward the end along the driving axis.
    pub major: Pixel,
    /// One pixel toward the end along the passive axis; toward + where the line does not rise.
    pub minor: Pixel,
    /// From 1 to 8, anticlockwise from +x with y up.
    pub octant: u8,
}

impl Bearing {
    /// How `line` lies.
    pub fn of(line: Line) -> Self {
        let Axes { long, short, major, minor } = Axes::of(line);
        let toward = major + minor;
        let [shallow, steep] = match (toward.x > 0, toward.y > 0) {
            (true, true) => [1, 2],
            (false, true) => [4, 3],
            (false, false) => [5, 6],
            (true, false) => [8, 7],
        };
        Self { long, short, major, minor, octant: if major.x != 0 { shallow } else { steep } }
    }
}
