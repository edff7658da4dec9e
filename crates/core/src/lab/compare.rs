//! Where the panes differ, and why.

use alloc::vec::Vec;

use super::trace::mirror_images;
use super::{Choice, Crossing, Direction, Method, Options, Pane, Shape, Slip, Trace};
use crate::choices::choices;
use crate::line::Axes;
use crate::{Line, Pixel, Round};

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
    /// Bit i is set if pane i lights it.
    pub(super) lit_by: u8,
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
        let mut panes: Vec<_> = traces.iter().map(|trace| Columns::of(trace, last)).collect();
        let all = (1 << panes.len()) - 1;

        // Panes that step alike can be compared by their paths alone, which is much faster.
        let step_alike = panes
            .iter()
            .all(|pane| pane.backward_from.is_none() && pane.lag == 0 && !pane.trace.has_shares());
        let paths: Vec<_> = traces.iter().map(Trace::path).collect();
        let [first_path, other_paths @ ..] = paths.as_slice() else { return };

        for (column, (pixel, step)) in first_path.iter().zip(0..).enumerate() {
            if step_alike && other_paths.iter().all(|path| path.get(column) == Some(pixel)) {
                continue;
            }
            let (mut first, mut agree) = (None, true);
            for pane in &mut panes {
                pane.read(column);
                agree &= *first.get_or_insert(pane.lit) == pane.lit;
            }
            if agree {
                continue;
            }
            let reason = line_reason(Crossing::at(line, column), &panes);
            self.counts[reason as usize] += 1;

            for (own, pane) in panes.iter().enumerate() {
                for &pixel in pane.lit.pixels() {
                    let lit_by = bits(panes.iter().map(|other| other.lit.holds(pixel)));
                    // The first pane that lights it lists it.
                    if lit_by != all && lit_by.trailing_zeros() as usize == own {
                        self.differences.push(Difference { pixel, step, reason, lit_by });
                    }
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
                        let lit_by =
                            bits(traces.iter().map(|other| other.step_of(pixel).is_some()));
                        for image in mirror_images(offset) {
                            self.counts[reason as usize] += 1;
                            self.differences.push(Difference {
                                pixel: origin + image,
                                step,
                                reason,
                                lit_by,
                            });
                        }
                    }
                });
            }
        }
    }
}

#[inline(always)]
fn bits(flags: impl DoubleEndedIterator<Item = bool>) -> u8 {
    let mut bits = 0;
    for flag in flags.rev() {
        bits = 2 * bits + u8::from(flag);
    }
    bits
}

/// The pixels that a pane lights in one column: none, one held twice, or two, the smaller first.
#[derive(Clone, Copy, Default, PartialEq)]
struct Lit {
    count: usize,
    pair: [Pixel; 2],
}

impl Lit {
    #[inline(always)]
    fn pixels(&self) -> &[Pixel] {
        &self.pair[..self.count]
    }

    #[inline(always)]
    fn holds(&self, pixel: Pixel) -> bool {
        self.count > 0 && (self.pair[0] == pixel || self.pair[1] == pixel)
    }
}

/// A line's trace, read by columns counted from A.
struct Columns<'a> {
    trace: &'a Trace,
    /// The rounding rule, if the pane rounds real numbers.
    rule: Option<Round>,
    /// The last column, if the pane starts there.
    backward_from: Option<usize>,
    /// 1 for the slip that repeats the start, else 0.
    lag: usize,
    minor: Pixel,
    /// The column that was read last.
    lit: Lit,
}

impl<'a> Columns<'a> {
    fn of(trace: &'a Trace, last: usize) -> Self {
        let Pane { algorithm, options } = trace.pane;
        Self {
            trace,
            rule: (algorithm.info().method == Method::Real).then_some(options.round),
            backward_from: (options.direction == Direction::Backward).then_some(last),
            lag: usize::from(matches!(trace.path(), [first, second, ..] if first == second)),
            minor: match trace.shape {
                Shape::Line(line) => Axes::of(line).minor,
                _ => Pixel::default(),
            },
            lit: Lit::default(),
        }
    }

    #[inline(always)]
    fn read(&mut self, column: usize) {
        let index = self.backward_from.map_or(column, |last| last - column) + self.lag;
        self.lit = match self.trace.path().get(index) {
            None => Lit::default(),
            Some(&pixel) if self.trace.rival_share(index) > 0.0 => {
                let partner = pixel + self.minor;
                let rises = self.minor.x + self.minor.y > 0;
                Lit { count: 2, pair: if rises { [pixel, partner] } else { [partner, pixel] } }
            }
            Some(&pixel) => Lit { count: 1, pair: [pixel; 2] },
        };
    }
}

/// The gravest cause of the disagreement in the column that the panes have read.
#[inline]
fn line_reason(crossing: Crossing, panes: &[Columns]) -> Reason {
    let (mut has_drift, mut has_bad_rule, mut has_shares) = (false, false, false);
    // What the panes would light if their arithmetic were exact.
    let (mut first_meant, mut mean_the_same) = (None, true);

    for pane in panes {
        let meant = match (pane.lit.pixels(), pane.rule) {
            ([_, _], _) => {
                has_shares = true;
                continue;
            }
            (&[pixel], Some(rule)) => {
                let meant = crossing.rounded(pixel, rule);
                has_drift |= meant != pixel && !crossing.is_nearest(pixel);
                has_bad_rule |= meant == pixel && !crossing.is_nearest(pixel);
                meant
            }
            (&[pixel], None) if crossing.is_nearest(pixel) => pixel,
            _ => return Reason::Slip,
        };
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
    } else if panes.iter().all(|pane| pane.rule.is_some()) {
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
