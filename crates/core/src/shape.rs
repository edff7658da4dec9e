//! The pixel, and the three shapes that are made of pixels.

use core::ops::{Add, AddAssign};

/// A cell of the grid, or a move from one cell to another.
///
/// Whole coordinates name the centre of a cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pixel {
    /// The column.
    pub x: i32,
    /// The row.
    pub y: i32,
}

impl Pixel {
    /// The pixel in column `x` and row `y`.
    pub const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }
}

impl From<(i32, i32)> for Pixel {
    fn from((x, y): (i32, i32)) -> Self {
        Self { x, y }
    }
}

/// Wraps at the edge of `i32`, where a candidate that is never lit can lie outside the grid.
impl Add for Pixel {
    type Output = Self;

    #[inline]
    fn add(self, by: Self) -> Self {
        Self::new(self.x.wrapping_add(by.x), self.y.wrapping_add(by.y))
    }
}

impl AddAssign for Pixel {
    #[inline]
    fn add_assign(&mut self, by: Self) {
        *self = *self + by;
    }
}

/// A segment that includes both of its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Line {
    /// Where drawing begins.
    pub start: Pixel,
    /// Where drawing stops.
    pub end: Pixel,
}

impl Line {
    /// The segment from `start` to `end`.
    #[inline]
    pub fn new(start: impl Into<Pixel>, end: impl Into<Pixel>) -> Self {
        Self { start: start.into(), end: end.into() }
    }

    /// The same segment, drawn from the other end.
    pub const fn reversed(self) -> Self {
        Self { start: self.end, end: self.start }
    }
}

/// The outline of a circle. Radius 0 is one pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Circle {
    /// The middle.
    pub centre: Pixel,
    /// The distance from the middle to the outline.
    pub radius: u16,
}

impl Circle {
    /// The circle of `radius` around `centre`.
    #[inline]
    pub fn new(centre: impl Into<Pixel>, radius: u16) -> Self {
        Self { centre: centre.into(), radius }
    }
}

/// The outline of an ellipse whose axes lie along the grid's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ellipse {
    /// The middle.
    pub centre: Pixel,
    /// Half the width.
    pub radius_x: u16,
    /// Half the height.
    pub radius_y: u16,
}

impl Ellipse {
    /// The ellipse with these radii around `centre`.
    #[inline]
    pub fn new(centre: impl Into<Pixel>, radius_x: u16, radius_y: u16) -> Self {
        Self { centre: centre.into(), radius_x, radius_y }
    }
}
