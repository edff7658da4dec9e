//! Tries every algorithm and option in the registry, with every way to spoil a list.

use alloc::vec::Vec;
use core::fmt::{self, Display, Formatter};

use super::values::Values;
use super::{curve, line};
use crate::Round;
use crate::choices::choices;
use crate::lab::{Algorithm, Choice, Kind, Method, Number, Pane, Setting, Shape, Slip, Work};

choices! {
    /// A change to the list of pixels, whatever algorithm made it.
    ListChange {
        /// From B to A.
        Reversed = "reversed",
        /// Without the first pixel.
        MissingStart = "missing-start",
        /// Without the last pixel.
        MissingEnd = "missing-end",
        /// From (x₀, y₁) to (x₁, y₀), or back.
        Mirrored = "mirrored",
        /// With x and y in each other's place.
        SwappedAxes = "swapped-axes",
        /// Around the origin.
        CentreNotAdded = "centre-not-added",
    }
}

/// One difference from the pane. It prints as the API names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// Another algorithm, which keeps those of the pane's options that it has.
    Algorithm(Algorithm),
    /// Another value of an option.
    Option(Setting, &'static str),
    /// A change to the list.
    List(ListChange),
}

impl Change {
    /// Whether no course would call it right.
    pub fn is_mistake(self) -> bool {
        use ListChange::{CentreNotAdded, Mirrored, SwappedAxes};
        match self {
            Self::Option(Setting::Slip, slip) => slip != Slip::None.name(),
            Self::Option(Setting::Round, rule) => {
                matches!(Round::named(rule), Some(Round::Floor | Round::Trunc))
            }
            Self::List(change) => matches!(change, Mirrored | SwappedAxes | CentreNotAdded),
            Self::Algorithm(_) | Self::Option(..) => false,
        }
    }
}

impl Display for Change {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Algorithm(algorithm) => write!(out, "algorithm={}", algorithm.info().name),
            Self::Option(setting, value) => write!(out, "{}={value}", setting.name()),
            Self::List(change) => out.write_str(change.name()),
        }
    }
}

/// Changes that together give the work.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    /// The changes.
    pub changes: Vec<Change>,
    /// The pane with as many of them as a pane can show.
    pub pane: Pane,
}

impl Explanation {
    /// Whether any of its changes is a mistake.
    pub fn is_mistake(&self) -> bool {
        self.changes.iter().any(|change| change.is_mistake())
    }

    /// Whether it is one change within the pane's algorithm.
    pub(super) fn is_single(&self) -> bool {
        matches!(self.changes[..], [Change::Option(..) | Change::List(_)])
    }

    pub(super) fn leaves_out_an_end(&self) -> bool {
        self.changes.iter().any(is_left_out_end)
    }
}

fn is_left_out_end(change: &Change) -> bool {
    matches!(change, Change::List(ListChange::MissingStart | ListChange::MissingEnd))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Complete,
    /// More than the last pixel is absent.
    Begun,
}

/// One way in which a pane's drawing fits the work.
pub struct Fit {
    pub pane: Pane,
    pub changes: Vec<ListChange>,
    pub extent: Extent,
    /// Whether it fits a curve in more than one quadrant.
    pub is_all_round: bool,
}

pub struct Attempt {
    pub explanation: Explanation,
    pub extent: Extent,
    is_all_round: bool,
}

impl Attempt {
    /// Whether the work is the pane's own drawing, with at most something absent at its ends.
    pub fn is_only_short(&self) -> bool {
        self.explanation.changes.iter().all(is_left_out_end)
    }
}

/// Every way to reproduce the work or to begin as it does, the simplest first.
pub fn attempts(shape: Shape, own: Pane, work: &Work, values: &Values<'_>) -> Vec<Attempt> {
    let mut attempts: Vec<Attempt> = Vec::new();
    for (pane, changes) in variants(own) {
        let fits = match shape {
            Shape::Line(segment) => line::fits(segment, pane, work, values),
            _ => curve::fits(shape, pane, work, values),
        };
        for Fit { pane, changes: list, extent, is_all_round } in fits {
            let changes = changes.iter().copied().chain(list.into_iter().map(Change::List));
            let explanation = Explanation { changes: changes.collect(), pane };
            let attempt = Attempt { explanation, extent, is_all_round };
            if attempt.explanation.changes.is_empty() && extent == Extent::Complete {
                return [attempt].into();
            }
            if is_credible(&attempt, own) {
                let place =
                    attempts.partition_point(|known| rank(known, own) <= rank(&attempt, own));
                attempts.insert(place, attempt);
            }
        }
    }

    // An ellipse that lacks both tips has lost more than its last pixel.
    let is_slip = |attempt: &Attempt| {
        matches!(attempt.explanation.changes[..], [Change::Option(Setting::Slip, _)])
            && attempt.explanation.is_mistake()
            && attempt.extent == Extent::Complete
    };
    if attempts.iter().any(|attempt| attempt.is_all_round && is_slip(attempt)) {
        attempts.retain(|attempt| !attempt.explanation.leaves_out_an_end());
    }

    attempts
}

/// Fewer changes come first; of as many, what is right, then what most students would do.
fn rank(Attempt { explanation, .. }: &Attempt, own: Pane) -> (usize, [bool; 4]) {
    let Explanation { changes, pane } = explanation;
    let is_usual = own.algorithm.info().kind.default_pair().contains(&pane.algorithm);
    let is_on_paper = changes.contains(&Change::Option(Setting::Number, Number::Exact.name()));
    let is_foreign = pane.algorithm != own.algorithm;
    (changes.len(), [explanation.is_mistake(), is_foreign, !is_usual, !is_on_paper])
}

/// A few pixels begin almost anything, so part of a drawing proves less than the whole.
fn is_credible(Attempt { explanation, extent, is_all_round }: &Attempt, own: Pane) -> bool {
    let info = explanation.pane.algorithm.info();
    let is_foreign = explanation.pane.algorithm != own.algorithm;
    let is_begun = *extent == Extent::Begun;
    let is_chance = match info.method {
        Method::AntiAliased => is_begun || explanation.leaves_out_an_end(),
        Method::Real => is_begun && info.kind != Kind::Line,
        Method::Integer => is_begun && *is_all_round,
    };
    !(is_foreign && is_chance || is_begun && explanation.is_mistake())
}

/// Every pane that draws this kind of shape, with how it differs from `own`, which comes first.
fn variants(own: Pane) -> Vec<(Pane, Vec<Change>)> {
    let others = Algorithm::all_for(own.algorithm.info().kind).filter(|&a| a != own.algorithm);
    let mut all = Vec::new();
    for algorithm in [own.algorithm].into_iter().chain(others) {
        let mut base = Pane::new(algorithm);
        for setting in algorithm.settings() {
            let value = own.options.get(setting);
            if own.algorithm.settings().contains(&setting)
                && algorithm.values(setting).contains(&value)
            {
                base.options = base.options.with(setting, value).unwrap_or(base.options);
            }
        }
        let change = (algorithm != own.algorithm).then_some(Change::Algorithm(algorithm));
        let mut panes = Vec::from([(base, Vec::from_iter(change))]);

        // The direction is tried as a change to the list. The other two change no number.
        let is_searched = |setting: &Setting| {
            !matches!(setting, Setting::Direction | Setting::Symbol | Setting::From)
        };
        for setting in algorithm.settings().into_iter().filter(is_searched) {
            let known = panes.len();
            let values = algorithm.values(setting).into_iter();
            for value in values.filter(|&value| value != base.options.get(setting)) {
                for index in 0..known {
                    let (mut pane, mut changes) = panes[index].clone();
                    pane.options = pane.options.with(setting, value).unwrap_or(pane.options);
                    changes.push(Change::Option(setting, value));
                    panes.push((pane, changes));
                }
            }
        }
        all.append(&mut panes);
    }
    all
}
