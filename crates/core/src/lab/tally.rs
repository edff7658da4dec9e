//! Counts the work that steps report.

use super::options::Choice;
use crate::Step;
use crate::step::Op;

/// How often each operation was done.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    counts: [u32; Op::ALL.len()],
    /// How many steps tested a decision value.
    pub decisions: u32,
}

impl Tally {
    /// Adds one step's work.
    #[inline(always)]
    pub fn add(&mut self, step: &Step) {
        for &op in step.work {
            self.counts[op as usize] += 1;
        }
        self.decisions += u32::from(step.decision.is_some());
    }

    /// How often `op` was done.
    pub fn count(&self, op: Op) -> u32 {
        self.counts[op as usize]
    }
}
