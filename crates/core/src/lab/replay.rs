//! Runs any algorithm behind one type, and can pause and copy it at any step.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::iter::from_fn;
use core::mem::take;

use super::{Pane, Record, Shape, Tally, Visitor};
use crate::cost::{Cost, FREE};
use crate::{Pixel, Step, Steps};

/// What is kept of every step.
#[derive(Default)]
pub struct Path {
    pub pixels: Vec<Pixel>,
    /// Each step's share for its second pixel, up to the last step that has one.
    pub rival_shares: Vec<f32>,
}

impl Path {
    #[inline(always)]
    fn push(&mut self, step: &Step) {
        if let Some([_, rival_share]) = step.shares {
            self.push_share(rival_share);
        }
        self.pixels.push(step.pixel);
    }

    #[expect(clippy::cast_possible_truncation, reason = "shares are kept for painting only")]
    #[inline(never)]
    fn push_share(&mut self, rival_share: f64) {
        while self.rival_shares.len() < self.pixels.len() {
            self.rival_shares.push(0.0);
        }
        self.rival_shares.push(rival_share as f32);
    }
}

/// An algorithm paused before some step.
pub struct Replay {
    steps: Box<dyn AnySteps>,
    /// The work done so far.
    tally: Tally,
}

impl Replay {
    /// Before the first step. Nothing if the pane draws another kind of shape.
    pub fn new(shape: Shape, pane: Pane) -> Option<Self> {
        Some(Self { steps: pane.run(shape, Boxing)?, tally: Tally::default() })
    }

    /// Adds [`Cost::MOST_STEPS`] steps to `path`, or as many as are left.
    pub fn advance(&mut self, path: &mut Path) {
        self.steps.advance(Cost::MOST_STEPS, path, &mut self.tally);
    }

    /// Passes over `skipped` steps, fewer than [`Cost::MOST_STEPS`], and gives the rest in full.
    pub fn records(mut self, mut skipped: usize) -> impl Iterator<Item = Record> {
        let mut unread = Path::default();
        from_fn(move || {
            unread.pixels.clear();
            unread.rival_shares.clear();
            let step = self.steps.advance(take(&mut skipped) + 1, &mut unread, &mut self.tally)?;
            Some(Record { step, tally: self.tally })
        })
    }
}

impl Clone for Replay {
    fn clone(&self) -> Self {
        Self { steps: self.steps.boxed(), tally: self.tally }
    }
}

trait AnySteps {
    fn boxed(&self) -> Box<dyn AnySteps>;
    /// Adds `count` steps to `path` and `tally`, and gives the last, unless there are fewer.
    fn advance(&mut self, count: usize, path: &mut Path, tally: &mut Tally) -> Option<Step>;
}

impl<S: Steps + 'static> AnySteps for S {
    fn boxed(&self) -> Box<dyn AnySteps> {
        Box::new(self.clone())
    }

    // The page's only call of each algorithm, which is therefore inlined here. As only the last step
    // leaves the loop, the compiler builds no other in full, which is several times as fast.
    fn advance(&mut self, mut count: usize, path: &mut Path, tally: &mut Tally) -> Option<Step> {
        debug_assert!((1..=Cost::MOST_STEPS).contains(&count));
        let (mut cost, mut decisions, mut last) = (FREE, 0, None);
        self.any(
            #[inline(always)]
            |step| {
                path.push(&step);
                cost = cost + step.cost;
                decisions += u32::from(step.decision.is_some());
                count -= 1;
                if count == 0 {
                    last = Some(step);
                }
                count == 0
            },
        );
        tally.add(cost, decisions);
        last
    }
}

struct Boxing;

impl Visitor for Boxing {
    type Output = Box<dyn AnySteps>;

    fn visit(self, steps: impl Steps + 'static) -> Self::Output {
        Box::new(steps)
    }
}
