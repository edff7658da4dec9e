//! The tuned path: finished shapes, straight into a caller's pixel buffer.
//!
//! Every shape is cut into pieces that advance one pixel at a time along one axis and never turn
//! back along the other. What is visible of such a piece is one range of steps, so clipping finds
//! that range, seeks to its start and walks it without looking at the edges again.

mod arc;
mod curves;
mod line;
mod quotient;
mod segment;
#[cfg(test)]
mod tests;
mod unclipped;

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
    /// Storing a pixel twice leaves no other trace.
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

    #[inline(always)]
    fn holds(&self, pixel: Pixel) -> bool {
        let inside = |at: i32, origin: i32, size: usize| {
            at >= origin && (at.wrapping_sub(origin).cast_unsigned() as usize) < size
        };
        inside(pixel.x, self.origin.x, self.width) && inside(pixel.y, self.origin.y, self.height)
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
    #[inline(always)]
    fn index(&self, pixel: Pixel) -> usize {
        let column = wrap(i64::from(pixel.x) - i64::from(self.origin.x));
        let row = wrap(i64::from(pixel.y) - i64::from(self.origin.y));
        row.wrapping_mul(self.width).wrapping_add(column)
    }

    #[inline(always)]
    fn store(&mut self, index: usize, colour: P) {
        self.put(index, [colour]);
    }

    /// Stores neighbouring pixels of one row, which the caller has clipped.
    #[inline(always)]
    fn put<const COUNT: usize>(&mut self, index: usize, colours: [P; COUNT]) {
        #[cfg(test)]
        {
            self.stores += COUNT;
        }
        debug_assert!(self.pixels.len().checked_sub(index) >= Some(COUNT));
        // SAFETY: callers clip first, so these pixels are on the canvas, and `new` chose a height
        // at which all of those lie in the buffer. An array is aligned as its elements are.
        #[expect(unsafe_code, reason = "measured in docs/performance.md")]
        unsafe {
            self.pixels.as_mut_ptr().add(index).cast::<[P; COUNT]>().write(colours);
        }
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

    /// Whether the canvas reaches `radius` both ways.
    #[inline]
    fn spans(self, radius: u16) -> bool {
        self.first <= -i64::from(radius) && i64::from(radius) < self.end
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

#[inline(always)]
#[expect(clippy::cast_possible_truncation, reason = "callers know that it fits")]
fn narrow(value: u64) -> u32 {
    debug_assert!(value <= u32::MAX.into());
    value as u32
}

#[inline(always)]
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "indices wrap")]
fn wrap(value: i64) -> usize {
    value as usize
}
