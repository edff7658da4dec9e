//! Each rasterizer in its fastest idiomatic use.
//!
//! Peers get a constant width, internal iteration and stores without a bounds check, and test no
//! edge where the shapes are known to be inside. Rasterlab is called through its safe interface,
//! with a width that it learns at run time, and always clips.

use std::convert::Infallible;
use std::hint::black_box;
use std::ops::Range;

use embedded_graphics::pixelcolor::raw::RawU32;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{self, PrimitiveStyle, Rectangle};
use rasterlab::{Canvas, Circle, Line, Tie};

use crate::{Buffer, Kind, Rule, SIZE, Shape, Workload};

/// Draws a range of a workload's shapes.
pub type Draw = fn(&mut Buffer, &Workload, Range<usize>);

/// A rasterizer in the race.
#[derive(Debug)]
pub struct Entrant {
    /// Its column in the report. After a slash comes a variant; the report takes the fastest.
    pub name: &'static str,
    /// For shapes inside the buffer, then for clipped ones.
    lines: ([Draw; 2], Rule),
    circles: Option<([Draw; 2], Rule)>,
}

impl Entrant {
    /// How it draws this kind of shape, if it can, and the rule that its pixels follow.
    pub fn for_kind(&self, kind: Kind) -> Option<(Draw, Rule)> {
        let ([inside, clipped], rule) = match kind {
            Kind::Lines | Kind::ClippedLines => self.lines,
            Kind::Circles | Kind::ClippedCircles => self.circles?,
        };
        Some((if matches!(kind, Kind::Lines | Kind::Circles) { inside } else { clipped }, rule))
    }
}

/// `clipline` with one type of coordinate. Its lines leave out the end, so that is stored apart.
macro_rules! clipline {
    ($coordinate:ty) => {{
        #[allow(clippy::cast_possible_truncation, reason = "every workload fits 16 bits")]
        fn draw<const CLIP: bool>(buffer: &mut Buffer, workload: &Workload, shapes: Range<usize>) {
            let last = (SIZE - 1) as $coordinate;
            let clip =
                clipline::Clip::<$coordinate>::from_max(last, last).expect("a positive size");
            for &Shape { numbers, colour } in &workload.shapes[shapes] {
                let [x0, y0, x1, y1] = numbers.map(|number| number as $coordinate);
                let line = match CLIP {
                    true => clip.line_b(x0, y0, x1, y1),
                    false => Some(clipline::LineB::<$coordinate>::new(x0, y0, x1, y1)),
                };
                if let Some(line) = line {
                    line.for_each(|(x, y)| plot::<false>(buffer, x.into(), y.into(), colour));
                }
                plot::<CLIP>(buffer, numbers[2], numbers[3], colour);
            }
        }
        ([draw::<false>, draw::<true>], Rule::Diagonal)
    }};
}

/// Rasterlab, the peers, and the loop that only stores.
pub const ENTRANTS: &[Entrant] = &[
    Entrant {
        name: "rasterlab",
        lines: ([rasterlab_lines; 2], Rule::Straight),
        circles: Some(([rasterlab_circles; 2], Rule::Nearest)),
    },
    Entrant { name: "clipline/i16", lines: clipline!(i16), circles: None },
    Entrant { name: "clipline/i32", lines: clipline!(i32), circles: None },
    Entrant {
        name: "line_drawing",
        lines: ([line_drawing_lines::<false>, line_drawing_lines::<true>], Rule::Truncated),
        circles: Some((
            [line_drawing_circles::<false>, line_drawing_circles::<true>],
            Rule::Cornerless,
        )),
    },
    Entrant {
        name: "embedded-graphics",
        lines: ([embedded_lines::<false>, embedded_lines::<true>], Rule::Straight),
        circles: Some(([embedded_circles::<false>, embedded_circles::<true>], Rule::Ring)),
    },
    Entrant {
        name: "stores only",
        lines: ([stores_only; 2], Rule::Straight),
        circles: Some(([stores_only; 2], Rule::Nearest)),
    },
];

#[inline(always)]
fn store(buffer: &mut Buffer, index: u32, colour: u32) {
    debug_assert!((index as usize) < buffer.len());
    // SAFETY: workloads come from this crate alone, and those drawn without clipping lie inside the
    // buffer. The tests draw every one of them with the assertion above in force.
    #[expect(unsafe_code, reason = "a bounds check would slow the peers")]
    unsafe {
        *buffer.get_unchecked_mut(index as usize) = colour;
    }
}

#[inline(always)]
fn plot<const CLIP: bool>(buffer: &mut Buffer, x: i32, y: i32, colour: u32) {
    if !CLIP || (0..SIZE).contains(&x) && (0..SIZE).contains(&y) {
        store(buffer, (y * SIZE + x).cast_unsigned(), colour);
    }
}

fn rasterlab_lines(buffer: &mut Buffer, workload: &Workload, shapes: Range<usize>) {
    let mut canvas = Canvas::new(buffer, black_box(SIZE as usize));
    for &Shape { numbers: [x0, y0, x1, y1], colour } in &workload.shapes[shapes] {
        canvas.line(Line::new((x0, y0), (x1, y1)), Tie::Straight, colour);
    }
}

fn rasterlab_circles(buffer: &mut Buffer, workload: &Workload, shapes: Range<usize>) {
    let mut canvas = Canvas::new(buffer, black_box(SIZE as usize));
    for &Shape { numbers: [x, y, radius, _], colour } in &workload.shapes[shapes] {
        canvas.circle(Circle::new((x, y), radius.try_into().expect("a small radius")), colour);
    }
}

fn line_drawing_lines<const CLIP: bool>(
    buffer: &mut Buffer,
    workload: &Workload,
    shapes: Range<usize>,
) {
    for &Shape { numbers: [x0, y0, x1, y1], colour } in &workload.shapes[shapes] {
        line_drawing::Bresenham::new((x0, y0), (x1, y1))
            .for_each(|(x, y)| plot::<CLIP>(buffer, x, y, colour));
    }
}

fn line_drawing_circles<const CLIP: bool>(
    buffer: &mut Buffer,
    workload: &Workload,
    shapes: Range<usize>,
) {
    for &Shape { numbers: [x, y, radius, _], colour } in &workload.shapes[shapes] {
        line_drawing::BresenhamCircle::new(x, y, radius)
            .for_each(|(x, y)| plot::<CLIP>(buffer, x, y, colour));
    }
}

fn embedded_lines<const CLIP: bool>(
    buffer: &mut Buffer,
    workload: &Workload,
    shapes: Range<usize>,
) {
    for &Shape { numbers: [x0, y0, x1, y1], colour } in &workload.shapes[shapes] {
        // A styled line would take the slower path that thick lines need.
        primitives::Line::new(Point::new(x0, y0), Point::new(x1, y1))
            .points()
            .for_each(|point| plot::<CLIP>(buffer, point.x, point.y, colour));
    }
}

fn embedded_circles<const CLIP: bool>(
    buffer: &mut Buffer,
    workload: &Workload,
    shapes: Range<usize>,
) {
    let mut display = Display::<CLIP>(buffer);
    for &Shape { numbers: [x, y, radius, _], colour } in &workload.shapes[shapes] {
        let Ok(()) =
            primitives::Circle::with_center(Point::new(x, y), 2 * radius.cast_unsigned() + 1)
                .into_styled(PrimitiveStyle::with_stroke(Rgba(colour), 1))
                .draw(&mut display);
    }
}

/// The same stores with nothing to work out: every index is read from a list.
fn stores_only(buffer: &mut Buffer, workload: &Workload, shapes: Range<usize>) {
    for (shape, ends) in
        workload.shapes[shapes.clone()].iter().zip(workload.starts[shapes.start..].windows(2))
    {
        for &index in &workload.indices[ends[0]..ends[1]] {
            store(buffer, index, shape.colour);
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Rgba(u32);

impl PixelColor for Rgba {
    type Raw = RawU32;
}

/// The buffer as `embedded-graphics` draws into it.
struct Display<'a, const CLIP: bool>(&'a mut Buffer);

impl<const CLIP: bool> OriginDimensions for Display<'_, CLIP> {
    fn size(&self) -> Size {
        Size::new_equal(SIZE.cast_unsigned())
    }
}

impl<const CLIP: bool> DrawTarget for Display<'_, CLIP> {
    type Color = Rgba;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgba>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        pixels.into_iter().for_each(|Pixel(at, colour)| plot::<CLIP>(self.0, at.x, at.y, colour.0));
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, colour: Rgba) -> Result<(), Infallible> {
        let area = if CLIP { area.intersection(&self.bounding_box()) } else { *area };
        for y in area.rows() {
            area.columns().for_each(|x| plot::<false>(self.0, x, y, colour.0));
        }
        Ok(())
    }
}
