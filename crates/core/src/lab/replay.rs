//! Runs any algorithm behind one type, and can pause and copy it at any step.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::{Pane, Shape, Tally, Visitor};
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
    pub tally: Tally,
}

impl Replay {
    /// Before the first step. Nothing if the pane draws another kind of shape.
    pub fn new(shape: Shape, pane: Pane) -> Option<Self> {
        Some(Self { steps: pane.run(shape, Boxing)?, tally: Tally::default() })
    }

    /// Adds `count` steps to `path`, from 1 to [`Cost::MOST_STEPS`], and gives the last in full.
    /// Nothing if the algorithm ends before that one.
    pub fn advance(&mut self, count: usize, path: &mut Path) -> Option<Step> {
        self.steps.advance(count, path, &mut self.tally)
    }
}

impl Clone for Replay {
    fn clone(&self) -> Self {
        Self { steps: self.steps.boxed(), tally: self.tally }
    }
}

trait AnySteps {
    fn boxed(&self) -> Box<dyn AnySteps>;
    fn advance(&mut self, count: usize, path: &mut Path, tally: &mut Tally) -> Option<Step>;
}

impl<S: Steps + 'static> AnySteps for S {
    fn boxed(&self) -> Box<dyn AnySteps> {
        Box::new(self.clone())
    }

    // The page's only call of each algorithm, which is therefore inlined here. As only the last step
    // leaves the loop, the compiler builds no other: that is ten times as fast as lending each out.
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
