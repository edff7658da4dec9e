//! One pane's run over one shape.
//!
//! Only the pixels are kept, eight bytes a step. The full steps are replayed on demand from
//! bookmarks, so a row deep in the longest table costs no more than the first.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::{Choice, Pane, Shape, Tally, Visitor};
use crate::line::Axes;
use crate::{Pixel, Step, Steps};

const BOOKMARK_SPACING: usize = 1024;

/// One pane's run over one shape.
pub struct Trace {
    /// The algorithm and its options.
    pub pane: Pane,
    /// The shape, in the direction that this pane draws it.
    pub shape: Shape,
    path: Path,
    bookmarks: Vec<Replay>,
}

#[derive(Default)]
struct Path {
    pixels: Vec<Pixel>,
    /// Each step's share for its second pixel, up to the last step that has one.
    rival_shares: Vec<f32>,
}

impl Path {
    #[expect(clippy::cast_possible_truncation, reason = "shares are kept for painting only")]
    #[inline(always)]
    fn push(&mut self, step: &Step) {
        self.pixels.push(step.pixel);
        if let Some([_, rival_share]) = step.shares {
            self.rival_shares.resize(self.pixels.len() - 1, 0.0);
            self.rival_shares.push(rival_share as f32);
        }
    }
}

/// A step, with the work done up to and including it.
#[derive(Clone, Copy, Debug)]
pub struct Record {
    /// The step.
    pub step: Step,
    /// The work so far.
    pub tally: Tally,
}

impl Record {
    /// The name of the sentence that explains the step.
    pub fn case(&self) -> &'static str {
        self.step.case.unwrap_or(self.step.branch.name())
    }

    /// The named numbers of the step.
    pub fn values(&self) -> impl Iterator<Item = (&'static str, f64)> {
        self.step.values[self.step.values.len() - self.step.value_count..].iter().copied()
    }

    /// The number with this name, if the step has it.
    pub fn value(&self, name: &str) -> Option<f64> {
        self.step.value(name)
    }
}

impl Trace {
    /// Runs the pane. An algorithm for another kind of shape lights nothing.
    pub fn new(shape: Shape, pane: Pane) -> Self {
        let mut path = Path::default();
        let mut bookmarks = Vec::new();
        if let Some(steps) = pane.run(shape, Boxing) {
            if let Shape::Line(line) = shape {
                path.pixels.reserve_exact(usize::try_from(Axes::of(line).long + 1).unwrap_or(0));
            }
            let mut replay = Replay { steps, tally: Tally::default() };
            while path.pixels.len() == bookmarks.len() * BOOKMARK_SPACING {
                bookmarks.push(replay.clone());
                replay.advance(BOOKMARK_SPACING, |step| path.push(step));
            }
        }
        Self { pane, shape: pane.oriented(shape), path, bookmarks }
    }

    /// The pixel of each step. A curve's are relative to its centre.
    pub fn path(&self) -> &[Pixel] {
        &self.path.pixels
    }

    /// The full steps, from step `first` on.
    pub fn records(&self, first: usize) -> impl Iterator<Item = Record> + use<> {
        let mut replay = self.bookmarks.get(first / BOOKMARK_SPACING).cloned();
        if let Some(replay) = &mut replay {
            replay.advance(first % BOOKMARK_SPACING, |_| {});
        }
        core::iter::from_fn(move || replay.as_mut()?.next())
    }

    /// The values tested, in order.
    pub fn decisions(&self) -> Vec<f64> {
        let mut decisions = Vec::new();
        for record in self.records(0) {
            decisions.extend(record.step.decision);
            decisions.extend(record.value("lastTest"));
        }
        decisions
    }

    /// The whole shape on the grid, each pixel once, with its intensity. A line's are in order.
    pub fn pixels(&self) -> Vec<(Pixel, f64)> {
        let mut pixels = Vec::new();
        for (index, record) in self.records(0).enumerate() {
            if self.has_shares() {
                pixels.extend(record.step.lit());
            } else {
                self.each_lit(index, |pixel, _| pixels.push((pixel, 1.0)));
            }
        }
        pixels
    }

    /// Calls `light` with each pixel that step `index` is the first to light, on the grid, and its
    /// intensity. The computed pixel comes before its mirror images.
    #[inline]
    pub fn each_lit(&self, index: usize, mut light: impl FnMut(Pixel, f32)) {
        let path = self.path();
        let Some(&pixel) = path.get(index) else { return };
        let before = index.checked_sub(1).map(|index| path[index]);
        if let Shape::Line(line) = self.shape {
            let share = self.rival_share(index);
            if before != Some(pixel) {
                light(pixel, 1.0 - share);
            }
            if share > 0.0 {
                light(pixel + Axes::of(line).minor, share);
            }
            return;
        }
        let swapped = Pixel::new(pixel.y, pixel.x);
        let computes_eighth = self.pane.algorithm.info().computes_eighth;
        if computes_eighth && before == Some(swapped) {
            return;
        }
        let origin = self.shape.origin();
        mirror_images(pixel).for_each(|image| light(origin + image, 1.0));
        if computes_eighth && swapped != pixel {
            mirror_images(swapped).for_each(|image| light(origin + image, 1.0));
        }
    }

    pub(super) fn has_shares(&self) -> bool {
        !self.path.rival_shares.is_empty()
    }

    #[inline]
    pub(super) fn rival_share(&self, index: usize) -> f32 {
        self.path.rival_shares.get(index).copied().unwrap_or(0.0)
    }

    /// The second pixel of an anti-aliased step.
    fn partner(&self, index: usize) -> Option<Pixel> {
        let Shape::Line(line) = self.shape else { return None };
        (self.rival_share(index) > 0.0).then(|| self.path()[index] + Axes::of(line).minor)
    }

    /// The first step that lights this pixel of the grid, itself or as a mirror image.
    pub fn step_of(&self, pixel: Pixel) -> Option<usize> {
        let path = self.path();
        if let Shape::Line(line) = self.shape {
            let axes = Axes::of(line);
            let along = (axes.driving(pixel) - axes.driving(line.start)) * axes.driving(axes.major);
            let column = usize::try_from(along).ok()?;
            let own = *path.get(column)?;
            if own == pixel || self.partner(column) == Some(pixel) {
                return Some(column);
            }
            // A slip that repeats the start runs one step behind.
            return (path.get(column + 1) == Some(&pixel)).then_some(column + 1);
        }

        let origin = self.shape.origin();
        let x = i32::try_from(pixel.x.abs_diff(origin.x)).ok()?;
        let y = i32::try_from(pixel.y.abs_diff(origin.y)).ok()?;
        // Every step of a curve goes right or down, so x − y only grows.
        let find = |x: i32, y: i32| {
            let index = path.binary_search_by_key(&(x - y), |known| known.x - known.y).ok()?;
            (path[index] == Pixel::new(x, y)).then_some(index)
        };
        if self.pane.algorithm.info().computes_eighth {
            find(x.min(y), x.max(y)).or_else(|| find(x.max(y), x.min(y)))
        } else {
            find(x, y)
        }
    }
}

/// A pixel and its reflections in both axes, each once.
pub(super) fn mirror_images(Pixel { x, y }: Pixel) -> impl Iterator<Item = Pixel> {
    [(x, y, true), (-x, y, x != 0), (x, -y, y != 0), (-x, -y, x != 0 && y != 0)]
        .into_iter()
        .filter_map(|(x, y, is_new)| is_new.then_some(Pixel::new(x, y)))
}

/// Any algorithm's iterator, behind one type.
trait AnySteps {
    fn boxed(&self) -> Box<dyn AnySteps>;
    /// Lends `sink` the next `count` steps. This is the page's only copy of each algorithm's loop.
    fn feed(&mut self, count: usize, sink: &mut dyn FnMut(&Step));
}

impl<S: Steps + 'static> AnySteps for S {
    fn boxed(&self) -> Box<dyn AnySteps> {
        Box::new(self.clone())
    }

    fn feed(&mut self, count: usize, sink: &mut dyn FnMut(&Step)) {
        // Inner iteration builds each step in place, where `next` would copy it.
        self.take(count).for_each(|step| sink(&step));
    }
}

struct Boxing;

impl Visitor for Boxing {
    type Output = Box<dyn AnySteps>;

    fn visit(self, steps: impl Steps + 'static) -> Self::Output {
        Box::new(steps)
    }
}

/// An algorithm paused before some step, with the work done so far.
struct Replay {
    steps: Box<dyn AnySteps>,
    tally: Tally,
}

impl Clone for Replay {
    fn clone(&self) -> Self {
        Self { steps: self.steps.boxed(), tally: self.tally }
    }
}

impl Replay {
    /// Runs on for `count` steps, and lends each to `sink`.
    fn advance(&mut self, count: usize, mut sink: impl FnMut(&Step)) {
        self.steps.feed(count, &mut |step| {
            self.tally.add(step);
            sink(step);
        });
    }
}

impl Iterator for Replay {
    type Item = Record;

    fn next(&mut self) -> Option<Record> {
        let mut next = None;
        self.advance(1, |step| next = Some(*step));
        next.map(|step| Record { step, tally: self.tally })
    }
}
