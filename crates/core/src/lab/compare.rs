//! Where the panes differ, and why.

use alloc::vec::Vec;

use super::scene::PANE_KEYS;
use super::trace::mirror_images;
use super::{Choice, Crossing, Direction, Method, Options, Pane, Shape, Slip, Trace};
use crate::choices::choices;
use crate::line::Axes;
use crate::{Line, Pixel};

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

/// A pixel that some panes light and some do not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difference {
    /// The pixel, on the grid.
    pub pixel: Pixel,
    /// For a line its column, counted from A. For a curve the first step that lights it.
    pub step: u32,
    /// Why the panes differ there.
    pub reason: Reason,
}

/// Where the panes differ, and why.
#[derive(Clone, Debug, Default)]
pub struct Comparison {
    /// Every disputed pixel, in the order of the steps.
    pub differences: Vec<Difference>,
    counts: [u32; Reason::ALL.len()],
}

impl Comparison {
    /// Compares traces of `shape`.
    pub fn new(shape: Shape, traces: &[Trace]) -> Self {
        let mut comparison = Self::default();
        match shape {
            Shape::Line(line) => comparison.compare_lines(line, traces),
            Shape::Circle(_) | Shape::Ellipse(_) => comparison.compare_curves(shape, traces),
        }
        comparison
    }

    /// In how many places the panes differ for this reason: a line's columns, a curve's pixels.
    pub fn count(&self, reason: Reason) -> u32 {
        self.counts[reason as usize]
    }

    fn compare_lines(&mut self, line: Line, traces: &[Trace]) {
        let axes = Axes::of(line);
        let last = usize::try_from(axes.long).unwrap_or(0);
        let columns: Vec<_> = traces.iter().map(|trace| Columns::of(trace, last)).collect();
        let [first, others @ ..] = columns.as_slice() else { return };

        for (column, step) in (0..=last).zip(0..) {
            let lit = first.lit(column);
            if others.iter().all(|other| other.lit(column) == lit) {
                continue;
            }
            let mut panes = [(first.trace.pane, lit); PANE_KEYS.len()];
            for (slot, other) in panes[1..].iter_mut().zip(others) {
                *slot = (other.trace.pane, other.lit(column));
            }
            let panes = &panes[..columns.len().min(panes.len())];
            let reason = line_reason(Crossing::at(line, column), panes);
            self.counts[reason as usize] += 1;

            let known = self.differences.len();
            for &pixel in panes.iter().flat_map(|(_, lit)| lit).flatten() {
                if !panes.iter().all(|(_, lit)| lit.contains(&Some(pixel)))
                    && !self.differences[known..].iter().any(|listed| listed.pixel == pixel)
                {
                    self.differences.push(Difference { pixel, step, reason });
                }
            }
        }
    }

    fn compare_curves(&mut self, shape: Shape, traces: &[Trace]) {
        let without_slip = |trace: &Trace| {
            let options = Options { slip: Slip::None, ..trace.pane.options };
            (options != trace.pane.options)
                .then(|| Trace::new(shape, Pane { options, ..trace.pane }))
        };
        let mended: Vec<_> = traces.iter().map(without_slip).collect();
        let origin = shape.origin();
        let longest = traces.iter().map(|trace| trace.path().len()).max().unwrap_or(0);

        for (index, step) in (0..longest).zip(0..) {
            for (own, trace) in traces.iter().enumerate() {
                trace.each_lit(index, |pixel, _| {
                    // One quarter stands for all four.
                    let offset = Pixel::new(pixel.x - origin.x, pixel.y - origin.y);
                    if offset.x < 0 || offset.y < 0 {
                        return;
                    }
                    let (mut is_disputed, mut is_listed) = (false, false);
                    for (pane, other) in traces.iter().enumerate() {
                        match other.step_of(pixel) {
                            Some(at) => is_listed |= (at, pane) < (index, own),
                            None => is_disputed = true,
                        }
                    }
                    if is_disputed && !is_listed {
                        let reason = curve_reason(shape, pixel, traces, &mended);
                        for image in mirror_images(offset) {
                            self.counts[reason as usize] += 1;
                            self.differences.push(Difference {
                                pixel: origin + image,
                                step,
                                reason,
                            });
                        }
                    }
                });
            }
        }
    }
}

/// The pixels that a pane lights in one column, the smaller first.
type Lit = [Option<Pixel>; 2];

/// A line's trace, read by columns counted from A.
struct Columns<'a> {
    trace: &'a Trace,
    /// The last column, if the pane starts there.
    backward_from: Option<usize>,
    /// 1 for the slip that repeats the start, else 0.
    lag: usize,
    minor: Pixel,
}

impl<'a> Columns<'a> {
    fn of(trace: &'a Trace, last: usize) -> Self {
        let backward_from = (trace.pane.options.direction == Direction::Backward).then_some(last);
        let lag = usize::from(matches!(trace.path(), [first, second, ..] if first == second));
        let minor = match trace.shape {
            Shape::Line(line) => Axes::of(line).minor,
            _ => Pixel::default(),
        };
        Self { trace, backward_from, lag, minor }
    }

    #[inline(always)]
    fn lit(&self, column: usize) -> Lit {
        let index = self.backward_from.map_or(column, |last| last - column) + self.lag;
        match self.trace.path().get(index).copied() {
            Some(pixel) if self.trace.rival_share(index) > 0.0 => {
                let partner = pixel + self.minor;
                [Some(pixel.min(partner)), Some(pixel.max(partner))]
            }
            pixel => [pixel, None],
        }
    }
}

/// The gravest cause of the disagreement in one column.
fn line_reason(crossing: Crossing, panes: &[(Pane, Lit)]) -> Reason {
    let (mut has_drift, mut has_bad_rule, mut has_shares, mut only_rounds) =
        (false, false, false, true);
    // What the panes would light if their arithmetic were exact.
    let (mut first_meant, mut mean_the_same) = (None, true);

    for &(pane, lit) in panes {
        let method = pane.algorithm.info().method;
        let meant = match (lit, method) {
            ([Some(_), Some(_)], _) => {
                has_shares = true;
                continue;
            }
            ([Some(pixel), _], Method::Real) => {
                let meant = crossing.rounded(pixel, pane.options.round);
                has_drift |= meant != pixel && !crossing.is_nearest(pixel);
                has_bad_rule |= meant == pixel && !crossing.is_nearest(pixel);
                meant
            }
            ([Some(pixel), _], _) if crossing.is_nearest(pixel) => pixel,
            _ => return Reason::Slip,
        };
        only_rounds &= method == Method::Real;
        mean_the_same &= *first_meant.get_or_insert(meant) == meant;
    }

    if has_drift {
        Reason::Drift
    } else if has_bad_rule {
        Reason::Rounding
    } else if has_shares {
        Reason::AntiAliasing
    } else if mean_the_same {
        Reason::DriftAtTie
    } else if only_rounds {
        Reason::HalfRule
    } else {
        Reason::Tie
    }
}

fn curve_reason(shape: Shape, pixel: Pixel, traces: &[Trace], mended: &[Option<Trace>]) -> Reason {
    let lights = |trace: &Trace| trace.step_of(pixel).is_some();
    let slip_matters = |(trace, mended): (&Trace, &Option<Trace>)| {
        mended.as_ref().is_some_and(|mended| lights(mended) != lights(trace))
    };
    if traces.iter().zip(mended).any(slip_matters) {
        return Reason::Slip;
    }

    // A gap: a pane with one pixel per column has none in this row either.
    let row = (pixel.y - shape.origin().y).abs();
    let skips_row = |trace: &Trace| {
        trace.pane.algorithm.info().method == Method::Real
            && trace.path().binary_search_by(|known| row.cmp(&known.y)).is_err()
    };
    if traces.iter().any(skips_row) { Reason::Gap } else { Reason::Measure }
}
