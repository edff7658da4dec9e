//! Where the panes differ, and why.

pub(super) mod curves;
pub(super) mod lines;

use alloc::vec::Vec;

use super::{Choice, Shape, Trace};
use crate::choices::choices;

choices! {
    /// Why panes light different pixels.
    Reason {
        /// The line passes exactly between two pixels, and the panes settle that differently.
        Tie = "tie",
        /// As `Tie`, between two rules for rounding a half.
        HalfRule = "halfRule",
        /// An error in the arithmetic tipped a tie the other way. Both pixels are equally near.
        DriftAtTie = "driftAtTie",
        /// Errors in the arithmetic added up to a wrong pixel.
        Drift = "drift",
        /// A rounding rule does not give the nearest pixel.
        Rounding = "rounding",
        /// A pane makes a mistake on purpose.
        Slip = "slip",
        /// One pane shares the intensity between two pixels.
        AntiAliasing = "antiAliasing",
        /// One pixel per column leaves a steep part of a curve open.
        Gap = "gap",
        /// Two right methods measure the distance to a curve along different axes.
        Measure = "measure",
    }
}

/// Where the panes differ, and why.
#[derive(Default)]
pub struct Comparison {
    counts: [u32; Reason::ALL.len()],
    /// Ascending. For a line its columns, counted from A.
    pub(super) steps: Vec<u32>,
    /// For each such column, the passive coordinate that all panes light, or [`lines::NOWHERE`].
    /// A line can differ in all of 200,001 columns, so its disputed pixels are not listed.
    pub(super) agreed: Vec<i32>,
    /// A curve's disputed pixels, in the order of the steps.
    pub(super) pixels: Vec<curves::Disputed>,
}

impl Comparison {
    /// Compares traces of `shape`.
    pub fn new(shape: Shape, traces: &[Trace]) -> Self {
        match shape {
            Shape::Line(line) => lines::compare(line, traces),
            Shape::Circle(_) | Shape::Ellipse(_) => curves::compare(shape, traces),
        }
    }

    /// In how many places the panes differ for this reason: a line's columns, a curve's pixels.
    pub fn count(&self, reason: Reason) -> u32 {
        self.counts[reason as usize]
    }

    /// The steps at which the panes differ, from `first` on, each at least `spacing` after the last.
    pub fn steps(&self, mut first: u32, spacing: u32) -> impl Iterator<Item = u32> {
        core::iter::from_fn(move || {
            let step = *self.steps.get(self.place_of(first))?;
            first = step.saturating_add(spacing.max(1));
            Some(step)
        })
    }

    /// How many differing steps lie before `step`.
    pub(super) fn place_of(&self, step: u32) -> usize {
        self.steps.partition_point(|&differing| differing < step)
    }
}
