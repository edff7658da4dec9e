//! Paints one pane into an RGBA buffer: one buffer pixel per cell, or per block of cells.

use alloc::vec::Vec;

use super::{Difference, Method, Run, Shape, Slip, Trace};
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

/// A viewport, prepared for placing many pixels.
#[derive(Clone, Copy)]
struct Placer {
    corner: Pixel,
    /// The buffer pixels per cell, with 32 fraction bits.
    scale: i64,
    width: usize,
    height: usize,
}

impl Placer {
    #[expect(clippy::cast_possible_truncation, reason = "at most 2³², as the span is at least 1")]
    fn new(view: &Viewport) -> Self {
        let scale = ((1_u64 << 32) as f64 / view.span.max(1.0)) as i64;
        Self { corner: view.corner, scale, width: view.width.into(), height: view.height.into() }
    }

    /// The index of the buffer pixel that shows `pixel`, with rows counted from the least y.
    #[inline(always)]
    fn index(self, pixel: Pixel) -> Option<usize> {
        let place = |value: i32, least: i32| {
            usize::try_from((i64::from(value.wrapping_sub(least)) * self.scale) >> 32)
                .unwrap_or(usize::MAX)
        };
        let (column, row) = (place(pixel.x, self.corner.x), place(pixel.y, self.corner.y));
        (column < self.width && row < self.height).then(|| row * self.width + column)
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
            let placer = Placer::new(view);
            for difference in &self.comparison.differences {
                // A pixel that is not painted yet is not due.
                if difference.lit_by >> pane & 1 == 1
                    && let Some(index) = placer.index(difference.pixel)
                    && buffer[index][3] > 0
                {
                    buffer[index] = palette.differing;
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
        let Some(trace) = self.traces.get(pane) else { return kept };
        let placer = Placer::new(view);
        for difference in &self.comparison.differences {
            let pixel = difference.pixel;
            let is_near = |other: &Mark| {
                other.pixel.x.abs_diff(pixel.x) < spacing
                    && other.pixel.y.abs_diff(pixel.y) < spacing
            };
            // A curve's differences come in turn from its eight parts, so look back that far.
            if !kept.last().is_some_and(is_near)
                && placer.index(pixel).is_some()
                && step.is_none_or(|step| due_at(trace, difference) <= u64::from(step))
                && !kept.iter().rev().take(16).any(is_near)
            {
                kept.push(Mark { pixel, is_lit: difference.lit_by >> pane & 1 == 1 });
            }
        }
        kept
    }
}

/// The step at which a pane lights a disputed pixel, or passes it by.
fn due_at(trace: &Trace, difference: &Difference) -> u64 {
    match (trace.step_of(difference.pixel), trace.shape) {
        (Some(step), _) => step as u64,
        (None, Shape::Line(line)) => {
            let axes = Axes::of(line);
            axes.driving(difference.pixel).abs_diff(axes.driving(line.start))
        }
        (None, _) => difference.step.into(),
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
        let placer = Placer::new(view);
        let [red, green, blue, alpha] = if is_line { palette.lit } else { palette.mirrored };
        for index in 0..count {
            trace.each_lit(index, |pixel, share| {
                if let Some(index) = placer.index(pixel) {
                    let cell = &mut buffer[index];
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
    let (origin, placer) = (trace.shape.origin(), Placer::new(view));
    for &pixel in &trace.path()[..count] {
        if let Some(index) = placer.index(origin + pixel) {
            buffer[index] = palette.lit;
        }
    }
}

/// A lit pixel never fades to nothing.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "a share is 0 to 1")]
fn faded(alpha: u8, share: f32) -> u8 {
    ((f32::from(alpha) * share + 0.5) as u8).max(1)
}
