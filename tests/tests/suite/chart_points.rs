//! Text, bubbles, charts of points, error bars and heatmaps.

use embedded_graphics::prelude::Size;
use plotlet::{
    Error, Setting,
    canvas::{PixelFont, Position, Raster, Rect, Surface},
    prelude::*,
    shape::{Emphasis, LabelPlacer, Layout},
    style::ColorScale,
};
use plotlet_tests::Sketch;

const RED: Color = Color::hex(0xff0000);
const GREYS: ColorScale = ColorScale::ramp(&[Color::BLACK, Color::rgb(200, 200, 200)]);

/// One pixel to a unit: `(x, y)` is the pixel at `(10 + x, 110 - y)`.
fn on_grid(shape: impl Shape) -> Sketch {
    Sketch::new(&shape.x_range(0..=100).y_range(0..=100).margins(10), 121, 121)
}

#[test]
fn markers_are_whole_at_the_edge_and_absent_beyond_it() {
    let points = [(0.0, 0.0), (10.0, 10.0), (10.1, 5.0), (f32::NAN, 5.0)];
    let chart = scatter(points).marker(Marker::Square).point_size(7.0).color(RED).x_range(0..=10);
    assert_eq!(Sketch::new(&chart, 80, 60).pixels(RED).len(), 2 * 49);
    let square = bubble(0, 0, 9.0).marker(Marker::Square).color(RED).x_range(0..=1).y_range(0..=1);
    assert_eq!(Sketch::new(&square, 80, 60).pixels(RED).len(), 81);
}

#[test]
fn text_gets_room_past_the_plot() {
    let note = text(1, 1, "Peak").align(Align::Start, Align::End).offset(3, 0);
    let sketch = Sketch::new(&overlay((line([0, 1]), note)), 120, 80);
    let area = sketch.find("Peak").area;
    assert!(area.left >= sketch.plot.right && area.bottom <= sketch.plot.top + 1);
}

#[test]
fn groups_take_the_themes_colours() {
    let chart = scatter([(10, 10), (20, 20), (30, 30)]).groups(&[1, 0, 2], &["a", "b"]);
    let sketch = on_grid(chart);
    let colors = [(20, 100), (30, 90), (40, 80)].map(|(x, y)| sketch.color(x, y));
    assert_eq!(colors, [Theme::LIGHT.series(1).color, Theme::LIGHT.series(0).color, Color::WHITE]);
}

struct Log(Vec<(Rect, Color)>, Rect);

impl Surface for Log {
    fn bounds(&self) -> Rect {
        self.1
    }

    fn fill(&mut self, rect: Rect, color: Color) {
        self.0.push((rect, color));
    }

    fn write(&mut self, _: Rect, _: &[Color]) {
        unreachable!("markers are filled");
    }
}

#[test]
fn a_million_points_cost_one_call_a_pixel_and_keep_their_density() {
    // All but the last three are on 50 pixels of the diagonal.
    let place = |row: u32| if row < 999_997 { row % 50 * 4 } else { 199 + row % 2 * 100 };
    let chart = scatter((0..1_000_000).map(|row| (place(row), place(row))))
        .point_size(1.0)
        .color(Color::WHITE.with_alpha(51))
        .x_range(0..=299)
        .y_range(0..=299);
    let area = Rect::new(0, 0, 300, 300);
    let focus = |_, row| if row == Some(999_998) { Emphasis::Hidden } else { Emphasis::Normal };
    let draw = |band: Rect| {
        let mut log = Log(Vec::new(), band);
        let mut canvas = Raster::new(&mut log, &PixelFont::REGULAR, &PixelFont::REGULAR);
        let layout = Layout::new(&chart, area, &Theme::DARK, &canvas).unwrap();
        let mut frame = layout.frame();
        frame.focus = Some(&focus);
        chart.draw(&frame, &mut canvas).unwrap();
        log.0
    };
    let whole = draw(area);
    assert_eq!(whole.len(), 51);
    // Two layers of 20% cover 36%.
    assert_eq!(whole[0], (Rect::sized(299, 0, 1, 1), Color::rgb(92, 92, 92)));
    assert_eq!(whole[50], (Rect::sized(0, 299, 1, 1), Color::WHITE));
    assert_eq!(
        [draw(Rect { bottom: 170, ..area }), draw(Rect { top: 170, ..area })].concat(),
        whole
    );
}

#[test]
fn a_quarter_of_the_value_is_half_the_diameter_and_stays_on_top() {
    let chart = bubbles([(50, 50); 3], &[25, 100, -400]).groups(&[0, 1, 1], &["small", "large"]);
    let sketch = on_grid(chart.largest(41.0));
    for (group, expected) in [(0, 21), (1, 41)] {
        let rim = sketch.pixels(Theme::LIGHT.series(group).color);
        assert_eq!(rim[rim.len() - 1].1 - rim[0].1 + 1, expected);
    }
    let keyed = bubbles([1, 2], &[104, 7]).size_key(true);
    assert_eq!(Sketch::new(&keyed, 320, 240).all(), ["100", "40", "10"]);
}

#[test]
fn dots_lie_along_one_axis() {
    let chart = || dots([0, 30, 100]).point_size(1.0).color(RED);
    assert_eq!(Sketch::new(&chart(), 101, 11).pixels(RED), [(0, 5), (30, 5), (100, 5)]);
    let upright = Sketch::new(&chart().sideways(false), 11, 101);
    assert_eq!(upright.pixels(RED), [(5, 0), (5, 70), (5, 100)]);
}

#[test]
fn labels_keep_inside_and_apart() {
    let chart = connected_scatter([(0, 0), (100, 100), (50, 50), (51, 50)]);
    let sketch = on_grid(chart.labels(&["a", "b", "left", "right"]));
    assert_eq!(sketch.all(), ["a", "b", "left", "right"]);
    assert!(sketch.texts.iter().all(|text| sketch.plot.holds(text.area)));

    let mut placer = LabelPlacer::<2>::new(Rect::new(0, 0, 100, 100));
    let mut place = || placer.place((20, 10), Position::new(80.0, 50.0), 6.0, &|_| Some(0));
    let (above, left) = (Rect::sized(70, 34, 20, 10), Rect::sized(54, 45, 20, 10));
    assert_eq!([place(), place(), place()], [Some(above), Some(left), None]);
}

#[test]
fn error_bars_span_their_ends() {
    let bar = |uncertainty| error_bars([(20, 50)], uncertainty).color(RED).markers(false);
    let stem = |sketch: &Sketch, x| {
        Vec::from_iter(sketch.pixels(RED).into_iter().filter(|at| at.0 == x).map(|at| 110 - at.1))
    };
    let even = on_grid(bar(Uncertainty::PlusMinus(&[25])));
    assert_eq!((stem(&even, 30), stem(&even, 31)), ((25..=75).rev().collect(), vec![75, 25]));
    let cut = on_grid(bar(Uncertainty::Between(&[40], &[900])));
    assert_eq!((stem(&cut, 30).len(), stem(&cut, 31)), (61, vec![40]));
    let sideways = on_grid(bar(Uncertainty::PlusMinus(&[25])).sideways(true));
    assert_eq!((stem(&sideways, 85).len() > 2, stem(&sideways, 84)), (true, vec![20]));
}

#[test]
fn cells_have_the_colours_of_their_values() {
    let values = [0.0, 10.0, 40.0, f32::NAN];
    let levels = |sketch: Sketch| {
        [(2, 2), (52, 2), (2, 52), (52, 52)].map(|(x, y)| sketch.color(x, y).channels()[1])
    };
    let grid = || heatmap_grid(&values, 2).colors(GREYS);
    assert_eq!(levels(Sketch::new(&grid(), 100, 100)), [0, 50, 200, 255]);
    let fixed = grid().scale(Scale::linear().range(0, 20)).missing(RED);
    assert_eq!(levels(Sketch::new(&fixed, 100, 100)), [0, 100, 200, 0]);
    assert_eq!(levels(Sketch::new(&grid().diverging(10.0), 100, 100)), [67, 100, 200, 255]);
}

#[test]
fn values_are_readable_and_the_bar_has_ticks() {
    let cells = heatmap([("a", "x", 0.1_f32), ("b", "x", 39.5)]).colors(GREYS).value_labels(true);
    let sketch = Sketch::new(&color_bar(cells).ticks(Ticks::every(10, 0)), 320, 240);
    assert_eq!(sketch.all(), ["0.1", "39.5", "10", "20", "30"]);
    let inks = ["0.1", "39.5"].map(|text| sketch.find(text).style.color);
    assert_eq!(inks, [Color::WHITE, Color::BLACK]);
}

#[test]
fn bad_settings_are_errors() {
    let error =
        |shape: &dyn Shape| Sketch::try_new(&shape, Size::new(99, 99), &PixelFont::REGULAR).err();
    let shapes: [&dyn Shape; 4] = [
        &scatter([1]).point_size(-1.0),
        &bubble(0, 0, f32::NAN),
        &bubbles([1], &[1]).largest(f32::INFINITY),
        &heatmap_grid(&[1], 1).diverging(f64::NAN),
    ];
    let named = [Setting::Size, Setting::Size, Setting::Size, Setting::Center];
    assert_eq!(shapes.map(error), named.map(|setting| Some(Error::OutOfRange(setting))));
}

#[test]
fn awkward_data_draws_at_any_size_with_whole_text() {
    let wild = [f64::MAX, f64::MIN, f64::NAN, f64::INFINITY, -1.0, 0.0, 5e-324];
    let labels = ["one", "two", "three", "four", "five", "six"];
    for values in [&[][..], &[3.0], &[f64::NAN], &[-2.0, -7.5, -7.5], &wild] {
        let shapes: [&dyn Shape; 7] = [
            &connected_scatter((values, values)).labels(&labels),
            &scatter(values).point_size(f32::MAX),
            &bubbles(values, values).labels(&labels).size_key(true),
            &dots(values).jitter(true),
            &error_bars(values, Uncertainty::PlusMinus(values)),
            &color_bar(heatmap_grid(values, 2).value_labels(true).diverging(0.0)),
            &text(values.first(), 0, "A note").angle(90),
        ];
        for (width, height) in [(0, 0), (1, 1), (7, 90), (90, 7), (40, 30), (128, 64), (320, 240)] {
            for shape in shapes {
                Sketch::new(&shape.axes(), width, height);
            }
        }
    }
}
