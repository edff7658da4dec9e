//! Where the panes differ, and why.

pub(super) mod curves;
pub(super) mod lines;

use alloc::vec::Vec;
use core::ops::RangeInclusive;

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
    steps: Vec<u32>,
    /// Those of a line's columns in which no pixel is lit by all panes. A line can differ in all of
    /// 200,001 columns, so its disputed pixels are not listed.
    split_columns: Vec<u32>,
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
            let step = first_from(&self.steps, first)?;
            first = step.saturating_add(spacing.max(1));
            Some(step)
        })
    }

    /// Whether one of these columns of a line has no pixel that all panes light.
    pub(super) fn is_split_within(&self, columns: RangeInclusive<u32>) -> bool {
        first_from(&self.split_columns, *columns.start())
            .is_some_and(|found| found <= *columns.end())
    }
}

fn first_from(ascending: &[u32], least: u32) -> Option<u32> {
    ascending.get(ascending.partition_point(|&number| number < least)).copied()
}
