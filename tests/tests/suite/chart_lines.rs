//! Lines, their curves and thinning, and the charts that are made of them.

use embedded_graphics::prelude::Size;
use plotlet::{
    Error, Setting,
    canvas::{Canvas, PixelFont, Position, Rect, Segment, Stroke},
    prelude::*,
    scale::Extent,
    shape::Frame,
};
use plotlet_tests::Sketch;

const INK: Color = Color::hex(0x0072b2);
const SECOND: Color = Color::hex(0xe69500);
const NAN: f32 = f32::NAN;

fn noise(count: usize) -> Vec<f32> {
    let mut state = 1_u32;
    let sample = |row| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (row as f32 * 9.0 / count as f32).sin() + (state >> 8) as f32 / 5e7
    };
    (0..count).map(sample).collect()
}

/// Every segment of a line, with nothing left out.
struct Unthinned<'a>(&'a [f32], &'a [f32]);

impl Shape for Unthinned<'_> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.0.iter().for_each(|&value| x.include(value));
        self.1.iter().for_each(|&value| y.include(value));
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let path = |pen: &mut dyn FnMut(Segment)| {
            self.0.iter().zip(self.1).for_each(|(x, y)| pen(Segment::Line(frame.place(x, y))));
        };
        canvas.stroke_path(&path, Stroke::new(INK, 1.0));
        Ok(())
    }
}

fn path(curve: Curve, points: impl Iterator<Item = (f32, f32)>, density: f32) -> Vec<Segment> {
    let (mut segments, points) = (Vec::new(), points.map(|(x, y)| Position::new(x, y)));
    curve.trace(points, Rect::new(0, 0, 100, 100), density, &mut |segment| segments.push(segment));
    segments
}

#[test]
fn thinning_changes_no_pixel() {
    let sorted: Vec<f32> = (0..50_000).map(|row| row as f32).collect();
    let wandering: Vec<f32> = sorted.iter().map(|x| (x / 3000.0).sin() * 25_000.0).collect();
    let (whole, mut broken) = (noise(50_000), noise(50_000));
    broken.iter_mut().skip(7).step_by(411).for_each(|value| *value = NAN);
    broken[20_000..23_000].fill(f32::INFINITY);
    for (xs, ys) in
        [(&sorted, &whole), (&sorted, &broken), (&wandering, &whole), (&wandering, &broken)]
    {
        for window in [-25_000..=50_000, 10_000..=24_000] {
            let expected =
                Sketch::new(&Unthinned(xs, ys).x_range(window.clone()), 200, 90).pixels(INK);
            assert!(expected.len() > 500);
            let by_columns = line((xs, ys)).x_range(window.clone());
            assert!(Sketch::new(&by_columns, 200, 90).pixels(INK) == expected);
            let by_rows = line(xs.iter().zip(ys)).x_range(window);
            assert!(Sketch::new(&by_rows, 200, 90).pixels(INK) == expected);
        }
    }
}

#[test]
fn a_spike_survives_at_every_offset() {
    for row in (0..20_000).step_by(97).chain([19_998, 19_999]) {
        let mut values = vec![0_u8; 20_000];
        values[row] = 95;
        let sketch = Sketch::new(&line(&values).y_range(0..=100), 200, 101);
        assert_eq!(sketch.pixels(INK)[0].1, 5, "row {row}");
    }
}

#[test]
fn a_million_points_make_a_short_path() {
    let values = noise(1_000_000);
    let points = || values.iter().enumerate().map(|(row, y)| (row as f32 / 1e4, y * 30.0));
    for curve in [Curve::Straight, Curve::StepMiddle, Curve::Monotone] {
        assert!(path(curve, points(), 1.0).len() <= 400, "{curve:?}");
    }
    assert!((401..=800).contains(&path(Curve::Straight, points(), 2.0).len()));
    let gappy = points().enumerate().map(|(row, (x, y))| (x, if row % 10 == 0 { NAN } else { y }));
    assert!(path(Curve::Straight, gappy, 1.0).len() < 10_000);
}

#[test]
fn a_scanned_log_scale_starts_at_the_least_positive_value() {
    let mut values = vec![10.0_f32; 3000];
    (values[0], values[600], values[700], values[701]) = (NAN, -5.0, 1.0, 1.0);
    (values[1500], values[1600], values[2999]) = (f32::INFINITY, 100.0, 0.0);
    let sketch = Sketch::new(&line(&values).y_scale(Scale::log(10.0)), 100, 101);
    let ink = sketch.pixels(INK);
    assert_eq!((ink[0].1, ink[ink.len() - 1].1, sketch.color(90, 50)), (0, 100, INK));
}

#[test]
fn steps_turn_where_they_are_told_to() {
    for (curve, riser) in [(Curve::StepBefore, 0), (Curve::StepMiddle, 5), (Curve::StepAfter, 10)] {
        let ink = Sketch::new(&line([0, 10]).curve(curve), 11, 11).pixels(INK);
        assert_eq!(ink.len(), 21);
        assert!((0..11).all(|y| ink.contains(&(riser, y))), "{curve:?}");
    }
}

#[test]
fn only_the_smooth_curve_overshoots() {
    let points = [(0.0, 0.0), (10.0, 0.0), (12.0, 50.0), (60.0, 51.0), (70.0, 9.0), (99.0, 9.0)];
    let stays_between = |curve| {
        let segments = path(curve, points.into_iter(), 1.0);
        assert_eq!(segments.len(), points.len());
        segments[1..].iter().zip(points.windows(2)).all(|(segment, ends)| {
            let range = ends[0].1.min(ends[1].1)..=ends[0].1.max(ends[1].1);
            matches!(segment, Segment::Curve(a, b, _) if range.contains(&a.y) && range.contains(&b.y))
        })
    };
    assert!(stays_between(Curve::Monotone) && stays_between(Curve::Smooth(0.0)));
    assert!(!stays_between(Curve::Smooth(0.4)));
    let bad = line([1, 2]).curve(Curve::Smooth(NAN));
    let drawn = Sketch::try_new(&bad, Size::new(9, 9), &PixelFont::REGULAR);
    assert_eq!(drawn.err(), Some(Error::OutOfRange(Setting::Tension)));
}

#[test]
fn a_lone_point_is_a_dot() {
    let chart = line([NAN, 5.0, NAN]).y_range(0..=10);
    let ink = Sketch::new(&chart, 11, 11).pixels(INK);
    assert_eq!(ink, [(5, 4), (4, 5), (5, 5), (6, 5), (5, 6)]);
}

#[test]
fn stacks_grow_away_from_zero() {
    let series = [("a", [2, 2]), ("b", [3, 3]), ("c", [-5, -5])];
    let sketch = Sketch::new(&stacked_area(&[0, 1], series).y_range(-5..=5), 20, 101);
    let colors = [1, 29, 31, 49, 51, 99].map(|y| sketch.color(10, y));
    let third = Color::hex(0x009e73);
    assert_eq!(colors, [SECOND, SECOND, INK, INK, third, third]);
}

#[test]
fn areas_and_bands_break_at_gaps() {
    let (xs, low, high) = ([0, 1, 2, 3, 4], [2.0, 2.0, 2.0, 2.0, 2.0], [8.0, 8.0, NAN, 8.0, 8.0]);
    let filled = |sketch: Sketch| {
        [(10, 10), (10, 50), (10, 90), (50, 50), (90, 50)]
            .map(|(x, y)| sketch.color(x, y) != Color::WHITE)
    };
    let under = Sketch::new(&area(&high).y_range(0..=10), 101, 101);
    assert_eq!(filled(under), [false, true, true, false, true]);
    let between = Sketch::new(&band(&xs, &low, &high).y_range(0..=10), 101, 101);
    assert_eq!(filled(between), [false, true, false, false, true]);
}

#[test]
fn spans_and_rules_cross_the_plot() {
    let chart = overlay((
        band_x(2..4, INK),
        band_y(9.., INK),
        rule_y(5).label("Limit").color(SECOND).dash(Dash::Solid),
    ));
    let sketch = Sketch::new(&chart.x_range(0..=10).y_range(0..=10), 101, 101);
    let is_tinted = |(x, y)| sketch.color(x, y) != Color::WHITE;
    let spots = [(19, 100), (20, 100), (40, 100), (41, 100), (99, 0), (99, 10), (99, 11)];
    assert_eq!(spots.map(is_tinted), [false, true, true, false, true, true, false]);
    assert!((0..101).all(|x| sketch.color(x, 50) == SECOND));
    assert!(sketch.find("Limit").area.bottom <= 50);
}

#[test]
fn a_low_chart_collapses_to_its_first_and_last_values() {
    let values = [NAN, 12.0, 90.0, 47.0];
    assert_eq!(Sketch::new(&line(&values).axes(), 160, 18).all(), ["12", "47"]);
    assert!(Sketch::new(&line(&values).collapse(false).axes(), 160, 18).all().is_empty());
    assert_eq!(Sketch::new(&sparkline(&values), 160, 18).all(), ["12", "47"]);
    assert_eq!(Sketch::new(&sparkline(&values), 40, 18).all(), ["47"]);
    let both = lines(&[0, 1], [("a", [1, 9]), ("b", [8, 2])]).axes();
    assert_eq!(Sketch::new(&both, 160, 22).all(), ["1", "9", "8", "2"]);
}

#[test]
fn awkward_data_draws_at_every_size() {
    let columns: [&[f64]; 5] = [
        &[],
        &[3.0],
        &[f64::NAN, f64::INFINITY],
        &[f64::MAX, f64::MIN, f64::MAX],
        &[-1.0, 0.0, 4.0, 4.0],
    ];
    let xs = [0, 1, 1, 3];
    for (values, curve) in columns.iter().flat_map(|&values| {
        [Curve::StepMiddle, Curve::Smooth(1.0), Curve::Monotone].map(|curve| (values, curve))
    }) {
        let series = [("a", values), ("b", columns[4]), ("c", values)];
        let charts: [&dyn Shape; 5] = [
            &lines(&xs, series).curve(curve).markers(true),
            &stacked_area(&xs, series).curve(curve),
            &area(values).curve(curve),
            &band(&xs, values, columns[4]).curve(curve),
            &sparkline(values).curve(curve),
        ];
        for (width, height) in [(0, 0), (1, 1), (12, 6), (40, 90), (128, 20), (128, 64)] {
            for chart in charts {
                Sketch::new(&chart.axes(), width, height);
                Sketch::new(&chart.y_scale(Scale::log(10.0)), width, height);
            }
        }
    }
}
