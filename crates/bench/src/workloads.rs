//! The seeded shapes. Each set is too large for a branch predictor to learn by heart.

use std::ops::{Range, RangeInclusive};

use crate::{Rule, SIZE};

/// A line or a circle.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// A line's `[x0, y0, x1, y1]`, or a circle's `[x, y, radius, 0]`.
    pub numbers: [i32; 4],
    /// Its own among the shapes of a workload, and never 0.
    pub colour: u32,
}

/// What an entrant may assume about a workload.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(any(target_arch = "wasm32", clippy), wasm_bindgen::prelude::wasm_bindgen)]
pub enum Kind {
    /// Lines wholly in the buffer.
    Lines,
    /// Lines that may leave it.
    ClippedLines,
    /// Circles wholly in the buffer.
    Circles,
    /// Circles that may leave it.
    ClippedCircles,
}

/// Shapes that are timed together.
#[derive(Debug)]
pub struct Workload {
    /// Its row in the report.
    pub name: &'static str,
    pub(crate) kind: Kind,
    /// The shapes, in drawing order.
    pub(crate) shapes: Vec<Shape>,
    /// The buffer index of every pixel, for the loop that only stores.
    pub(crate) indices: Vec<u32>,
    /// Where each shape's indices start, and where the last one's end.
    pub(crate) starts: Vec<usize>,
}

/// Every workload, the same on each run and platform.
pub fn workloads() -> Vec<Workload> {
    const INSIDE: RangeInclusive<i32> = 0..=SIZE - 1;
    const AROUND: RangeInclusive<i32> = -SIZE..=2 * SIZE - 1;
    let extents = |[x0, y0, x1, y1]: [i32; 4]| ((x1 - x0).abs(), (y1 - y0).abs());
    vec![
        Workload::new("short", Kind::Lines, 20_000, |random| {
            let [x, y] = random.several(15..=SIZE - 16);
            let [right, down] = random.several(-15..=15);
            Some([x, y, x + right, y + down])
        }),
        Workload::new("long", Kind::Lines, 2_000, |random| {
            let line = random.several(INSIDE);
            let (width, height) = extents(line);
            (width.max(height) >= 128).then_some(line)
        }),
        Workload::new("shallow", Kind::Lines, 2_000, |random| {
            let line = random.several(INSIDE);
            let (width, height) = extents(line);
            (width >= 128 && 8 * height < width).then_some(line)
        }),
        Workload::new("clipped", Kind::ClippedLines, 2_000, |random| {
            let line = random.several(AROUND);
            line.iter().any(|number| !INSIDE.contains(number)).then_some(line)
        }),
        Workload::new("circles", Kind::Circles, 1_000, |random| {
            let [radius] = random.several(4..=200);
            let [x, y] = random.several(radius..=SIZE - 1 - radius);
            Some([x, y, radius, 0])
        }),
        Workload::new("clipped circles", Kind::ClippedCircles, 500, |random| {
            let ([x, y], [radius]) = (random.several(AROUND), random.several(SIZE / 2..=SIZE));
            Some([x, y, radius, 0])
        }),
    ]
}

impl Workload {
    /// The first `count` of the proposed shapes that show at least one pixel.
    fn new(
        name: &'static str,
        kind: Kind,
        count: usize,
        propose: impl Fn(&mut Random) -> Option<[i32; 4]>,
    ) -> Self {
        let rule = match kind {
            Kind::Lines | Kind::ClippedLines => Rule::Straight,
            Kind::Circles | Kind::ClippedCircles => Rule::Nearest,
        };
        let (mut shapes, mut indices, mut starts) = (Vec::new(), Vec::new(), vec![0]);
        let (mut random, mut colour) = (Random(1962), 0xff00_0000);
        while shapes.len() < count {
            let Some(numbers) = propose(&mut random) else { continue };
            colour += 1;
            let (shape, before) = (Shape { numbers, colour }, indices.len());
            rule.indices(&shape, |index| indices.push(index.try_into().expect("a small buffer")));
            if indices.len() > before {
                shapes.push(shape);
                starts.push(indices.len());
            }
        }
        Self { name, kind, shapes, indices, starts }
    }

    /// What its shapes are.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The numbers of all its shapes.
    pub fn all(&self) -> Range<usize> {
        0..self.shapes.len()
    }

    /// How many pixels Rasterlab stores to draw it all.
    pub fn pixels(&self) -> usize {
        self.indices.len()
    }
}

/// A linear congruential generator, with Knuth's constants.
struct Random(u64);

impl Random {
    fn several<const COUNT: usize>(&mut self, range: RangeInclusive<i32>) -> [i32; COUNT] {
        std::array::from_fn(|_| {
            self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005);
            self.0 = self.0.wrapping_add(1_442_695_040_888_963_407);
            range.start() + (self.0 >> 33) as i32 % (range.end() - range.start() + 1)
        })
    }
}
