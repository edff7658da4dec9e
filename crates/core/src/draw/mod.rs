//! The tuned path: finished shapes, straight into a caller's pixel buffer.
//!
//! Every shape is cut into pieces that advance one pixel at a time along one axis and never turn
//! back along the other. What is visible of such a piece is one range of steps, so clipping finds
//! that range, seeks to its start and walks it without looking at the edges again.

mod arc;
mod curves;
mod line;
mod segment;

use core::ops::Range;

use crate::Pixel;

/// A borrowed pixel buffer to draw into, one row after another.
///
/// Shapes light exactly the pixels that their step iterators give. Whatever lies outside the
/// buffer is left out and costs nothing, and no shape makes a method panic.
///
/// ```
/// use rasterlab::{Canvas, Line, Tie};
///
/// let mut pixels = [b'.'; 12];
/// Canvas::new(&mut pixels, 6).line(Line::new((0, 0), (5000, 1000)), Tie::Straight, b'#');
/// assert_eq!(&pixels[..6], b"###...");
/// assert_eq!(&pixels[6..], b"...###");
/// ```
#[derive(Debug)]
pub struct Canvas<'a, P> {
    /// Holds at least `width * height` pixels.
    pixels: &'a mut [P],
    width: usize,
    height: usize,
    origin: Pixel,
    #[cfg(test)]
    stores: usize,
}

impl<'a, P: Copy> Canvas<'a, P> {
    /// A canvas over `pixels`, which holds rows of `width` pixels. A last, partial row is left alone.
    #[inline]
    pub fn new(pixels: &'a mut [P], width: usize) -> Self {
        let height = pixels.len().checked_div(width).unwrap_or(0);
        Self {
            pixels,
            width,
            height,
            origin: Pixel::new(0, 0),
            #[cfg(test)]
            stores: 0,
        }
    }

    /// Moves the canvas over the grid, so that the buffer's first element is the pixel `origin`.
    #[inline]
    #[must_use]
    pub fn with_origin(self, origin: Pixel) -> Self {
        Self { origin, ..self }
    }

    /// The canvas as seen from `from`, looking along x and along y.
    #[inline]
    fn axes(&self, from: Pixel) -> (Axis, Axis) {
        let axis = |from: i32, origin: i32, size: usize, stride: usize| {
            let position = i64::from(from) - i64::from(origin);
            // No two `i32` lie further apart than this, so the rest is out of reach.
            let size = (size as u64).min(1 << 32).cast_signed();
            Axis { first: -position, end: size - position, stride }
        };
        (
            axis(from.x, self.origin.x, self.width, 1),
            axis(from.y, self.origin.y, self.height, self.width),
        )
    }

    /// Where `pixel` is stored, modulo `usize`: adding the moves to a visible pixel gives its index.
    #[inline]
    fn index(&self, pixel: Pixel) -> usize {
        let column = wrap(i64::from(pixel.x) - i64::from(self.origin.x));
        let row = wrap(i64::from(pixel.y) - i64::from(self.origin.y));
        row.wrapping_mul(self.width).wrapping_add(column)
    }

    #[inline(always)]
    fn store(&mut self, index: usize, colour: P) {
        #[cfg(test)]
        {
            self.stores += 1;
        }
        self.pixels[index] = colour;
    }
}

/// One direction of travel from a shape's starting point.
#[derive(Clone, Copy)]
struct Axis {
    /// The first distance that is on the canvas.
    first: i64,
    /// The first distance beyond the canvas.
    end: i64,
    /// What one move adds to an index, modulo `usize`.
    stride: usize,
}

impl Axis {
    #[inline]
    fn reversed(self) -> Self {
        Self { first: 1 - self.end, end: 1 - self.first, stride: self.stride.wrapping_neg() }
    }

    /// Those of `distances` that are on the canvas.
    #[inline]
    fn visible(self, distances: Range<u64>) -> Range<u64> {
        let (first, end) = (self.first.max(0).cast_unsigned(), self.end.max(0).cast_unsigned());
        distances.start.max(first)..distances.end.min(end)
    }

    /// The index `distance` moves on from `index`.
    #[inline]
    fn advance(self, index: usize, distance: u64) -> usize {
        index.wrapping_add(wrap(distance.cast_signed()).wrapping_mul(self.stride))
    }
}

#[inline]
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "indices wrap")]
fn wrap(value: i64) -> usize {
    value as usize
}
