//! Paints one pane into an RGBA buffer: one buffer pixel per cell, or per block of cells.

use alloc::vec::Vec;

use super::{Method, Run, Shape, Slip, Trace};
use crate::line::Axes;
use crate::{Canvas, Pixel};

/// Red, green, blue and alpha, not premultiplied, as a canvas takes them.
pub type Colour = [u8; 4];

/// The colours of a pane. Where nothing is lit the buffer is transparent.
#[derive(Clone, Copy, Debug)]
pub struct Palette {
    /// A computed pixel.
    pub lit: Colour,
    /// A mirror image of one.
    pub mirrored: Colour,
    /// A pixel that another pane does not light.
    pub differing: Colour,
}

/// The part of the grid that a buffer shows.
#[derive(Clone, Copy, Debug)]
pub struct Viewport {
    /// The cell with the least x and y.
    pub corner: Pixel,
    /// The buffer's width.
    pub width: u16,
    /// The buffer's height.
    pub height: u16,
    /// How many cells one buffer pixel spans each way; at least 1.
    pub span: f64,
    /// Whether the least y is in the top row.
    pub y_down: bool,
}

impl Viewport {
    /// The column and row that show `pixel`, rows counted from the least y.
    #[inline]
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "checked first")]
    fn place(&self, pixel: Pixel) -> Option<(usize, usize)> {
        let column = (f64::from(pixel.x) - f64::from(self.corner.x)) / self.span;
        let row = (f64::from(pixel.y) - f64::from(self.corner.y)) / self.span;
        let is_inside =
            (0.0..self.width.into()).contains(&column) && (0.0..self.height.into()).contains(&row);
        is_inside.then_some((column as usize, row as usize))
    }
}

/// A disputed pixel, as one pane shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    /// The pixel.
    pub pixel: Pixel,
    /// Whether this pane lights it.
    pub is_lit: bool,
}

impl Run {
    /// Fills `buffer` with what a pane has lit up to `step`, top row first.
    pub fn paint(
        &self,
        pane: usize,
        step: Option<u32>,
        view: &Viewport,
        palette: &Palette,
        buffer: &mut Vec<Colour>,
    ) {
        let (width, height) = (usize::from(view.width), usize::from(view.height));
        buffer.clear();
        buffer.resize(width * height, [0; 4]);
        let Some(trace) = self.traces.get(pane) else { return };

        let is_exact = trace.pane.algorithm.info().method == Method::Integer
            && trace.pane.options.slip == Slip::None;
        if is_exact && step.is_none() && view.span == 1.0 {
            draw_finished(trace, view, palette, buffer);
        } else {
            paint_steps(trace, step, view, palette, buffer);
        }

        // Shades say more about an anti-aliased pixel than a mark would.
        if trace.pane.algorithm.info().method != Method::AntiAliased {
            for mark in self.marks(pane, step, view).filter(|mark| mark.is_lit) {
                if let Some((column, row)) = view.place(mark.pixel) {
                    buffer[row * width + column] = palette.differing;
                }
            }
        }

        if !view.y_down {
            for row in 0..height / 2 {
                let (upper, lower) = buffer.split_at_mut((height - 1 - row) * width);
                upper[row * width..][..width].swap_with_slice(&mut lower[..width]);
            }
        }
    }

    /// The disputed pixels in view that a pane has reached by `step`, thinned to about `spacing`
    /// cells apart.
    pub fn spaced_marks(
        &self,
        pane: usize,
        step: Option<u32>,
        view: &Viewport,
        spacing: u32,
    ) -> Vec<Mark> {
        let mut kept: Vec<Mark> = Vec::new();
        for mark in self.marks(pane, step, view) {
            let is_near = |other: &Mark| {
                other.pixel.x.abs_diff(mark.pixel.x).max(other.pixel.y.abs_diff(mark.pixel.y))
                    < spacing
            };
            // A curve's differences come in turn from its eight parts.
            if !kept.iter().rev().take(16).any(is_near) {
                kept.push(mark);
            }
        }
        kept
    }

    fn marks(&self, pane: usize, step: Option<u32>, view: &Viewport) -> impl Iterator<Item = Mark> {
        let reached = step.map_or(usize::MAX, |step| step as usize);
        let trace = self.traces.get(pane);
        self.comparison.differences.iter().filter_map(move |difference| {
            let (trace, pixel) = (trace?, difference.pixel);
            view.place(pixel)?;
            let lit_at = trace.step_of(pixel);
            let due = lit_at.unwrap_or(match trace.shape {
                Shape::Line(line) => {
                    let axes = Axes::of(line);
                    let column = axes.driving(pixel).abs_diff(axes.driving(line.start));
                    usize::try_from(column).unwrap_or(usize::MAX)
                }
                _ => difference.step as usize,
            });
            (due <= reached).then_some(Mark { pixel, is_lit: lit_at.is_some() })
        })
    }
}

/// Draws a finished integer shape with the tuned path, whose cost follows the visible part.
fn draw_finished(trace: &Trace, view: &Viewport, palette: &Palette, buffer: &mut [Colour]) {
    let mut canvas = Canvas::new(buffer, view.width.into()).with_origin(view.corner);
    match trace.shape {
        Shape::Line(line) => return canvas.line(line, trace.pane.options.tie, palette.lit),
        Shape::Circle(circle) => canvas.circle(circle, palette.mirrored),
        Shape::Ellipse(ellipse) => canvas.ellipse(ellipse, palette.mirrored),
    }
    paint_computed(trace, trace.path().len(), view, palette, buffer);
}

fn paint_steps(
    trace: &Trace,
    step: Option<u32>,
    view: &Viewport,
    palette: &Palette,
    buffer: &mut [Colour],
) {
    let count = trace.path().len().min(step.map_or(usize::MAX, |step| step as usize + 1));
    let is_line = matches!(trace.shape, Shape::Line(_));
    let is_plain_line = is_line && trace.pane.algorithm.info().method != Method::AntiAliased;
    if !is_plain_line {
        let [red, green, blue, alpha] = if is_line { palette.lit } else { palette.mirrored };
        for index in 0..count {
            trace.each_lit(index, |pixel, share| {
                if let Some((column, row)) = view.place(pixel) {
                    let cell = &mut buffer[row * usize::from(view.width) + column];
                    *cell = [red, green, blue, cell[3].max(faded(alpha, share))];
                }
            });
        }
    }
    if is_plain_line || !is_line {
        paint_computed(trace, count, view, palette, buffer);
    }
}

/// Paints the first `count` steps' own pixels, without mirror images.
fn paint_computed(
    trace: &Trace,
    count: usize,
    view: &Viewport,
    palette: &Palette,
    buffer: &mut [Colour],
) {
    let origin = trace.shape.origin();
    for &pixel in &trace.path()[..count] {
        if let Some((column, row)) = view.place(origin + pixel) {
            buffer[row * usize::from(view.width) + column] = palette.lit;
        }
    }
}

/// A lit pixel never fades to nothing.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "a share is 0 to 1")]
fn faded(alpha: u8, share: f32) -> u8 {
    ((f32::from(alpha) * share + 0.5) as u8).max(1)
}
