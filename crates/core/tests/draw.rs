//! The drawing path, held equal to the step iterators that define each shape.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rasterlab::{Canvas, Circle, Ellipse, Line, Pixel, Start, Tie, circle, ellipse, line};

const TIES: [Tie; 3] = [Tie::Straight, Tie::Diagonal, Tie::Symmetric];

/// Wide, because a curve may reach past the edge of `i32`.
type Point = (i64, i64);

fn point(pixel: Pixel) -> Point {
    (pixel.x.into(), pixel.y.into())
}

/// The part of the grid that a canvas shows.
#[derive(Clone, Copy, Debug)]
struct Window {
    origin: Pixel,
    width: u16,
    height: u16,
}

impl Window {
    /// The square that reaches `reach` pixels from (0, 0).
    fn square(reach: u16) -> Self {
        let corner = -i32::from(reach);
        Self { origin: Pixel::new(corner, corner), width: 2 * reach + 1, height: 2 * reach + 1 }
    }

    /// This window, taking `(x, y)` for (0, 0) as far as `i32` allows.
    fn around(self, (x, y): Point) -> Self {
        let clamp = |at: i64| at.clamp(i32::MIN.into(), i32::MAX.into()).try_into().unwrap();
        let (left, top) = point(self.origin);
        Self { origin: Pixel::new(clamp(x + left), clamp(y + top)), ..self }
    }

    fn drawn(self, draw: impl FnOnce(&mut Canvas<'_, bool>)) -> BTreeSet<Point> {
        let width = usize::from(self.width);
        let mut pixels = vec![false; width * usize::from(self.height)];
        draw(&mut Canvas::new(&mut pixels, width).with_origin(self.origin));
        let ((left, top), width) = (point(self.origin), i64::from(self.width));
        let lit = (0..).zip(pixels).filter(|&(_, lit)| lit);
        lit.map(|(index, _)| (left + index % width, top + index / width)).collect()
    }

    fn filtered(self, points: impl IntoIterator<Item = Point>) -> BTreeSet<Point> {
        let (left, top) = point(self.origin);
        let columns = left..left + i64::from(self.width);
        let rows = top..top + i64::from(self.height);
        points.into_iter().filter(|(x, y)| columns.contains(x) && rows.contains(y)).collect()
    }

    #[track_caller]
    fn assert_line(self, line: Line, tie: Tie) {
        let expected = self.filtered(line::bresenham(line, tie).map(|step| point(step.pixel)));
        let drawn = self.drawn(|canvas| canvas.line(line, tie, true));
        assert_eq!(drawn, expected, "{line:?}, {tie:?} in {self:?}");
    }

    #[track_caller]
    fn assert_circle(self, circle: Circle) {
        let eighth =
            circle::midpoint(circle.radius, Start::default()).map(|step| point(step.pixel));
        let quarter = eighth.flat_map(|(x, y)| [(x, y), (y, x)]);
        let expected = self.filtered(mirrored(circle.centre, quarter));
        let drawn = self.drawn(|canvas| canvas.circle(circle, true));
        assert_eq!(drawn, expected, "{circle:?} in {self:?}");
    }

    #[track_caller]
    fn assert_ellipse(self, ellipse: Ellipse) {
        let steps = ellipse::midpoint(ellipse.radius_x, ellipse.radius_y);
        let expected = self.filtered(mirrored(ellipse.centre, steps.map(|step| point(step.pixel))));
        let drawn = self.drawn(|canvas| canvas.ellipse(ellipse, true));
        assert_eq!(drawn, expected, "{ellipse:?} in {self:?}");
    }
}

fn mirrored(centre: Pixel, quarter: impl Iterator<Item = Point>) -> impl Iterator<Item = Point> {
    let (left, top) = point(centre);
    let images = quarter.flat_map(|(x, y)| [(x, y), (-x, y), (x, -y), (-x, -y)]);
    images.map(move |(x, y)| (left + x, top + y))
}

/// The closed formula, for lines too long to walk.
fn by_formula(line: Line, tie: Tie, step: i64) -> Option<Point> {
    let ((x0, y0), (x1, y1)) = (point(line.start), point(line.end));
    let (right, down) = (x1 - x0, y1 - y0);
    let steep = down.abs() > right.abs();
    let (long, passive) = if steep { (down.abs(), right) } else { (right.abs(), down) };
    let stays = tie == Tie::Straight || tie == Tie::Symmetric && passive > 0;
    let twice =
        2 * i128::from(passive.abs()) * i128::from(step) + i128::from(long) - i128::from(stays);
    let moves = i64::try_from(twice.checked_div(2 * i128::from(long)).unwrap_or(0)).unwrap();
    let (x, y) = if steep { (moves, step) } else { (step, moves) };
    (0..=long).contains(&step).then_some((x0 + x * right.signum(), y0 + y * down.signum()))
}

fn length(Line { start, end }: Line) -> u32 {
    start.x.abs_diff(end.x).max(start.y.abs_diff(end.y))
}

fn ties() -> impl Strategy<Value = Tie> {
    prop::sample::select(&TIES[..])
}

fn pixels() -> impl Strategy<Value = Pixel> {
    let edges = prop_oneof![i32::MIN..i32::MIN + 40, i32::MAX - 40..=i32::MAX];
    let coordinate = prop_oneof![any::<i32>(), -40..40, edges];
    (coordinate.clone(), coordinate).prop_map(Pixel::from)
}

/// Lines short enough to walk, of every slope, on both sides of each limit between two methods.
fn lines() -> impl Strategy<Value = Line> {
    let extent =
        prop_oneof![-8..=8, -40..=40, -600..=600, -9000..=9000, 65_530..65_540, -65_540..-65_530];
    (pixels(), extent.clone(), extent).prop_map(|(start, right, down)| {
        Line::new(start, (start.x.saturating_add(right), start.y.saturating_add(down)))
    })
}

fn radii() -> impl Strategy<Value = u16> {
    prop_oneof![0..4_u16, 0..40_u16, 0..2000_u16, any::<u16>(), u16::MAX - 2..]
}

/// Windows that mostly hold (0, 0), and sometimes just miss it.
fn windows() -> impl Strategy<Value = Window> {
    (-70..4, -70..4, 1..100_u16, 1..100_u16).prop_map(|(x, y, width, height)| Window {
        origin: Pixel::new(x, y),
        width,
        height,
    })
}

/// Directions from a centre, often along an axis or a diagonal, where mirrored arcs meet.
fn turns() -> impl Strategy<Value = f64> {
    prop_oneof![0.0..1.0, (0..8).prop_map(|eighths| f64::from(eighths) / 8.0)]
}

#[expect(clippy::cast_possible_truncation, reason = "a radius is small")]
fn on_outline(centre: Pixel, radius_x: u16, radius_y: u16, turn: f64) -> Point {
    let (sine, cosine) = (turn * std::f64::consts::TAU).sin_cos();
    let (x, y) = point(centre);
    (x + (f64::from(radius_x) * cosine) as i64, y + (f64::from(radius_y) * sine) as i64)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 500,
        rng_seed: RngSeed::Fixed(1962),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_clipped_line_is_the_whole_one_filtered(line in lines(), tie in ties(), at: u32, window in windows()) {
        for step in [0, at % (length(line) + 1), length(line)] {
            window.around(by_formula(line, tie, step.into()).unwrap()).assert_line(line, tie);
        }
    }

    #[test]
    fn a_line_between_any_ends_follows_the_formula(
        start in pixels(), end in pixels(), tie in ties(), at: u32, window in windows(),
    ) {
        let line = Line::new(start, end);
        let long = i64::from(length(line));
        for step in [0, i64::from(at) % (long + 1), long / 2, long] {
            let pixel = by_formula(line, tie, step);
            prop_assert_eq!(line.pixel_at(step.try_into().unwrap(), tie).map(point), pixel);
            let window = window.around(pixel.unwrap());
            let near = (step - 200..step + 200).filter_map(|step| by_formula(line, tie, step));
            prop_assert_eq!(window.drawn(|canvas| canvas.line(line, tie, true)), window.filtered(near));
        }
    }

    #[test]
    fn seeking_equals_walking(line in lines(), tie in ties(), at: u32) {
        for step in [0, at % (length(line) + 1), length(line), length(line) + 1] {
            let walked = line::bresenham(line, tie).nth(step as usize).map(|step| step.pixel);
            prop_assert_eq!(line.pixel_at(step, tie), walked);
        }
    }

    #[test]
    fn a_clipped_circle_is_the_whole_one_filtered(
        centre in pixels(), radius in radii(), turn in turns(), window in windows(),
    ) {
        window.around(on_outline(centre, radius, radius, turn)).assert_circle(Circle::new(centre, radius));
    }

    #[test]
    fn a_clipped_ellipse_is_the_whole_one_filtered(
        centre in pixels(), radius_x in radii(), radius_y in radii(), turn in turns(), window in windows(),
    ) {
        let ellipse = Ellipse::new(centre, radius_x, radius_y);
        // The second direction is where the flat and the steep arc meet.
        let meeting = f64::from(radius_y).atan2(radius_x.into()) / std::f64::consts::TAU;
        for turn in [turn, meeting] {
            window.around(on_outline(centre, radius_x, radius_y, turn)).assert_ellipse(ellipse);
        }
    }
}

#[test]
fn every_small_line_equals_its_steps() {
    for (x, y) in (-40..=40).flat_map(|x| (-40..=40).map(move |y| (x, y))) {
        for tie in TIES {
            Window::square(40).assert_line(Line::new((0, 0), (x, y)), tie);
        }
    }
}

#[test]
fn every_small_curve_equals_its_steps() {
    for radius in 0..=140 {
        // A canvas that it just fits, and one that it just does not.
        Window::square(radius).assert_circle(Circle::new((0, 0), radius));
        for centre in [(1, 0), (-1, 0), (0, 1), (0, -1)] {
            Window::square(radius).assert_circle(Circle::new(centre, radius));
        }
    }
    let small = (0..=60).flat_map(|x| (0..=60).map(move |y| (x, y)));
    let needles = (0..=9).flat_map(|thin| [(32_767, thin), (thin, 32_767)]);
    for (radius_x, radius_y) in small.chain(needles).chain([(1999, 2000), (4000, 301)]) {
        let origin = Pixel::new(-i32::from(radius_x), -i32::from(radius_y));
        let fitting = Window { origin, width: 2 * radius_x + 1, height: 2 * radius_y + 1 };
        for centre in [(0, 0), (1, 0), (0, -1)] {
            fitting.assert_ellipse(Ellipse::new(centre, radius_x, radius_y));
        }
    }
}

#[test]
fn the_last_pixel_is_not_missing() {
    for end in [(0, 0), (1, 0), (5, 2), (-6, 6), (3, -50), (50, 1), (-50, 0), (100_000, 7)] {
        let window = Window::square(60).around(point(end.into()));
        for tie in TIES {
            let drawn = window.drawn(|canvas| canvas.line(Line::new((0, 0), end), tie, true));
            assert!(drawn.contains(&point(end.into())), "{end:?}, {tie:?}");
        }
    }
}

#[test]
fn large_ellipses_do_not_overflow_32_bits() {
    // 3-4-5 triangles put these pixels exactly on the outlines.
    for (radius_x, radius_y) in [(500, 300), (50_000, 40_000), (65_535, 65_535), (65_535, 5)] {
        let (x, y) = (i64::from(radius_x), i64::from(radius_y));
        for on in [(x, 0), (0, -y), (x / 5 * 3, y / 5 * 4), (-x / 5 * 4, y / 5 * 3)] {
            let (window, ellipse) =
                (Window::square(9).around(on), Ellipse::new((0, 0), radius_x, radius_y));
            assert!(window.drawn(|canvas| canvas.ellipse(ellipse, true)).contains(&on));
            window.assert_ellipse(ellipse);
        }
    }
}

#[test]
fn a_line_does_not_shift_when_clipped() {
    let lines = [
        Line::new((-30, -7), (30, 8)),
        Line::new((-30, 2), (30, -1)),
        Line::new((9, -30), (-9, 30)),
    ];
    for line in lines.into_iter().flat_map(|line| [line, line.reversed()]) {
        for tie in TIES {
            let draw = |canvas: &mut Canvas<'_, bool>| canvas.line(line, tie, true);
            let whole = Window::square(30).drawn(draw);
            for window in (0..30).map(Window::square) {
                assert_eq!(window.drawn(draw), window.filtered(whole.clone()));
            }
        }
    }
}

/// Walked from their starts, these lines would take hours.
#[test]
fn a_huge_coordinate_does_not_hang() {
    let window = Window::square(1);
    for shift in 0..1000 {
        let (low, high) = (i32::MIN + shift, i32::MAX - shift);
        let drawn = |start: (i32, i32), end: (i32, i32)| {
            Vec::from_iter(
                window.drawn(|canvas| canvas.line(Line::new(start, end), Tie::Straight, true)),
            )
        };
        assert_eq!(drawn((low, low), (high, high)), [(-1, -1), (0, 0), (1, 1)]);
        assert_eq!(drawn((high, 0), (low, 0)), [(-1, 0), (0, 0), (1, 0)]);
        assert_eq!(drawn((low, 0), (0, high)), []);
    }
}

#[test]
fn radius_0_is_one_pixel_and_radius_1_is_four() {
    let window = Window::square(2);
    let circle = |radius| window.drawn(|canvas| canvas.circle(Circle::new((0, 0), radius), true));
    let ellipse = |x, y| window.drawn(|canvas| canvas.ellipse(Ellipse::new((0, 0), x, y), true));
    assert_eq!(circle(0), [(0, 0)].into());
    assert_eq!(circle(1), [(-1, 0), (0, -1), (0, 1), (1, 0)].into());
    assert_eq!(ellipse(0, 0), circle(0));
    assert_eq!(ellipse(1, 1), circle(1));
    assert_eq!(ellipse(1, 0), [(-1, 0), (0, 0), (1, 0)].into());
    assert_eq!(ellipse(0, 1), [(0, -1), (0, 0), (0, 1)].into());
}

#[test]
fn only_whole_rows_are_drawn() {
    let red = [255, 0, 0, 255];
    for (length, width, lit) in
        [(0, 0, 0), (0, 3, 0), (5, 0, 0), (5, 6, 0), (5, usize::MAX, 0), (5, 2, 4)]
    {
        let mut pixels = vec![[0_u8; 4]; length];
        let mut canvas = Canvas::new(&mut pixels, width);
        for at in 0..4 {
            canvas.line(Line::new((-50, at), (50, at)), Tie::Straight, red);
            canvas.line(Line::new((0, 0), (0, at)), Tie::Straight, red);
            canvas.circle(Circle::new((at, at), 1), red);
            canvas.ellipse(Ellipse::new((at, at), 2, 1), red);
        }
        assert_eq!(pixels, [vec![red; lit], vec![[0; 4]; length - lit]].concat());
    }
}
