//! Axes, titles and legends, with results worked out from the settings.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::Size};
use plotlet::{
    Error, Setting,
    canvas::{PixelFont, Rect, TextFont},
    prelude::*,
};
use plotlet_tests::Sketch;
use std::collections::BTreeSet;
use u8g2_fonts::{U8g2TextStyle, fonts::u8g2_font_helvR12_tf};

const INK: Color = Theme::LIGHT.series(0).color;

fn rows(pixels: &[(i32, i32)]) -> BTreeSet<i32> {
    pixels.iter().map(|&(_, y)| y).collect()
}

fn error(shape: &impl Shape) -> Option<Error> {
    Sketch::try_new(shape, Size::new(200, 100), &PixelFont::REGULAR).err()
}

#[test]
fn flat_data_is_a_line_in_the_middle() {
    assert_eq!(rows(&Sketch::new(&line([7.5; 3]), 50, 101).pixels(INK)), [50].into());
    for sketch in [
        Sketch::new(&line([3e15f64; 2]).axes(), 320, 240),
        Sketch::new(&line([5e7f32; 2]).axes(), 320, 240),
    ] {
        let labels = sketch.left();
        assert!(
            labels.len() >= 3 && BTreeSet::from_iter(&labels).len() == labels.len(),
            "{labels:?}"
        );
    }
}

#[test]
#[expect(clippy::reversed_empty_ranges)]
fn a_backwards_range_flips_the_axis() {
    let sketch = Sketch::new(&line([0, 30]).y_range(40..=-10).axis_left(), 200, 240);
    assert_eq!(sketch.left(), ["-10", "0", "10", "20", "30", "40"]);
    assert!(sketch.find("-10").area.top < sketch.find("40").area.top);
}

#[test]
fn infinity_is_a_gap() {
    let sketch = Sketch::new(&line([f32::NEG_INFINITY, -42.0, -18.0, f32::NEG_INFINITY]), 31, 25);
    let ink = sketch.pixels(INK);
    assert_eq!((ink.first(), ink.last()), (Some(&(20, 0)), Some(&(10, 24))));
    let empty = Sketch::new(&line([f32::NAN; 4]).axes(), 200, 100);
    assert!(empty.pixels(INK).is_empty() && empty.left().len() >= 2);
}

#[test]
fn wide_integers_land_on_the_right_row() {
    let signed = line([0, 0]).y_range(-2_000_000_000..=2_000_000_000);
    assert_eq!(rows(&Sketch::new(&signed, 9, 101).pixels(INK)), [50].into());
    let near_the_top = line([i64::MAX - 7; 2]).y_range(i64::MAX - 100..=i64::MAX);
    assert_eq!(rows(&Sketch::new(&near_the_top, 9, 101).pixels(INK)), [7].into());
}

#[test]
fn a_grid_step_wider_than_the_window_gives_one_line_at_most() {
    for (start, expected) in [(0, &["0"][..]), (550, &["600"]), (100, &[])] {
        let chart =
            line([(start, 0), (start + 90, 1)]).axis(Axis::bottom().ticks(Ticks::every(600, 0)));
        assert_eq!(Sketch::new(&chart, 200, 100).below(), expected);
    }
}

#[test]
fn labels_have_no_float_noise() {
    let labels = |low, high| Sketch::new(&line([low, high]).axis_left(), 200, 240).left().join(" ");
    assert_eq!(labels(0.0, 0.5), "0.0 0.1 0.2 0.3 0.4 0.5");
    assert_eq!(labels(-0.3f32, 0.3), "-0.3 -0.2 -0.1 0.0 0.1 0.2 0.3");
}

#[test]
fn zero_on_a_log_axis() {
    let data = [0, 3, 800];
    assert_eq!(
        error(&line(data).y_scale(Scale::log(10.0).range(0, 5_000))),
        Some(Error::LogRangeIncludesZero)
    );
    let ink = Sketch::new(&line(data).y_scale(Scale::log(10.0)), 101, 51).pixels(INK);
    assert_eq!((ink.first(), ink.last()), (Some(&(100, 0)), Some(&(50, 50))));
}

#[test]
fn a_narrow_gutter_never_shows_part_of_a_number() {
    let chart = |gutter| line([0, 10_000]).axis_left().margins(Margins::new(gutter, 8, 8, 8));
    assert_eq!(Sketch::new(&chart(24), 200, 220).left(), ["0", "2k", "4k", "6k", "8k", "10k"]);
    assert_eq!(Sketch::new(&chart(40), 200, 220).left().last(), Some(&"10000"));
    assert!(Sketch::new(&chart(12), 200, 220).all().is_empty());
}

#[test]
fn a_line_is_cut_where_it_leaves_the_range() {
    let chart = line([(0, 0), (10, 40)]).y_range(0..=10).margins(10);
    let ink = Sketch::new(&chart, 121, 121).pixels(INK);
    assert_eq!(ink[0], (10 + 25, 10));
    assert!(ink.iter().all(|&(x, _)| x <= 35), "nothing runs along the border");

    let ink = Sketch::new(&line([48, 50, 63, 2]).y_range(0..=50), 184, 51).pixels(INK);
    assert!(!ink.iter().any(|(x, _)| (66..134).contains(x)) && ink.contains(&(159, 24)));

    // From (40, 4.2) to (60, 5.8), at ten rows a unit.
    let chart = line([(0, 1), (100, 9)]).x_range(40..=60).y_range(0..=10);
    let ink = Sketch::new(&chart, 201, 101).pixels(INK);
    assert!(ink.contains(&(0, 58)) && ink.contains(&(200, 42)) && ink.len() == 201);
}

#[test]
fn a_thick_zigzag_crosses_the_whole_screen() {
    let sketch = Sketch::new(&line([0, 1, 0, 1, 0, 1, 0, 1, 0]).width(3.0), 320, 240);
    let crossings: Vec<_> = sketch.pixels(INK).into_iter().filter(|&(_, y)| y == 120).collect();
    assert_eq!(crossings.chunk_by(|a, b| b.0 - a.0 == 1).count(), 8);
}

#[test]
fn short_of_room_text_goes_in_order() {
    let chart = line([0, 40_000]).axis(Axis::left().title("Load")).axis_bottom().title("Press");
    let text = |width, height| Sketch::new(&chart, width, height).all().join(" ");
    assert!(["Press", "Load", "40000"].iter().all(|word| text(200, 120).contains(word)));
    assert!(text(76, 120).contains("40k") && text(76, 120).contains("Load"), "{}", text(76, 120));
    assert!(text(52, 120).contains("40k") && !text(52, 120).contains("Load"), "{}", text(52, 120));
    for (width, height) in [(12, 6), (1, 1), (0, 0)] {
        assert_eq!(text(width, height), "");
    }
    assert_eq!(rows(&Sketch::new(&chart, 12, 6).pixels(INK)).len(), 6, "a sparkline remains");
}

#[test]
fn each_part_gives_its_room_back() {
    let whole = Axis::left().title("Volts").line(true).marks(true);
    let gutter = |axis| Sketch::new(&line([0, 100]).axis(axis).axis_bottom(), 300, 200).plot.left;
    assert_eq!(gutter(whole) - gutter(whole.line(false)), 1);
    assert!(gutter(whole) > gutter(whole.marks(false)));
    assert!(gutter(whole) - gutter(whole.labels(false)) >= 18, "three digits of six pixels");
    assert!(gutter(whole) - gutter(whole.title("")) >= 10);
    let grid =
        |axis| Sketch::new(&line([0, 100]).axis(axis), 300, 200).pixels(Theme::LIGHT.grid()).len();
    assert!(grid(whole) > 1_000 && grid(whole.grid(Grid::None)) == 0);
}

#[test]
fn end_labels_overhang_the_plot() {
    let sketch = Sketch::new(&line([(-20_000, 0), (20_000, 1)]).axis_bottom(), 320, 80);
    let (first, last) = (sketch.find("-20000").area, sketch.find("20000").area);
    assert!(((first.left + first.right) / 2 - sketch.plot.left).abs() <= 1);
    assert!(((last.left + last.right) / 2 - sketch.plot.right).abs() <= 2 && last.right >= 314);
}

#[test]
fn axes_stack_on_one_side_each_with_its_scale() {
    let chart = line([0, 10])
        .axis_left()
        .twin_y(line([700, 500]).axis_left())
        .twin_y(line([0.1, 0.2]).axis_right())
        .axis_top();
    let sketch = Sketch::new(&chart, 320, 240);
    assert!(sketch.find("700").area.right < sketch.find("10").area.left);
    assert_eq!(sketch.find("700").area.top, sketch.find("10").area.top);
    assert!(sketch.find("0.20").area.left > sketch.plot.right);
    for series in 0..3 {
        let rows = rows(&sketch.pixels(Theme::LIGHT.series(series).color));
        assert!(rows.len() as i32 > sketch.plot.height() / 2 || series == 0, "series {series}");
    }
}

#[test]
fn charts_that_share_an_axis_stay_aligned() {
    let (small, large) = (line([1, 2]).axis_left(), line([100_001, 100_009]).axis_left());
    let sketch =
        Sketch::new(&overlay((small.nest_y(0, 1), large.nest_y(1, 2))).axis_bottom(), 320, 240);
    for series in 0..2 {
        let ink = sketch.pixels(Theme::LIGHT.series(series).color);
        assert_eq!(
            (ink.iter().map(|at| at.0).min(), ink.iter().map(|at| at.0).max()),
            (Some(sketch.plot.left), Some(sketch.plot.right - 1))
        );
    }
    assert_eq!(sketch.below(), ["0", "1"]);
}

#[test]
fn titles_wrap_and_turn() {
    let axis = Axis::left().title("Mean sea level pressure over the year");
    let sketch = Sketch::new(
        &line([0, 1]).axis(axis).axis(Axis::bottom().title("Day\nof the year")),
        300,
        170,
    );
    let upright: Vec<_> = sketch.texts.iter().filter(|written| written.style.angle == 90).collect();
    assert_eq!(
        Vec::from_iter(upright.iter().map(|line| &*line.text)).join(" "),
        "Mean sea level pressure over the year"
    );
    assert!(
        upright.len() == 2 && upright.iter().all(|line| line.area.height() <= sketch.plot.height())
    );
    assert_eq!(sketch.below()[2..], ["Day", "of the year"]);
}

#[test]
fn crowded_names_wrap_then_turn_then_thin() {
    let names = ["North Sea", "Baltic Sea", "Irish Sea", "Black Sea", "Red Sea", "Dead Sea"];
    let chart = line(names.map(|name| (name, 1))).axis_bottom();
    let angles = |sketch: &Sketch| {
        BTreeSet::from_iter(sketch.texts.iter().map(|written| written.style.angle))
    };
    assert_eq!(Sketch::new(&chart, 480, 200).below(), names);
    assert_eq!(Sketch::new(&chart, 240, 200).below()[..2], ["North", "Sea"]);
    let turned = Sketch::new(&chart, 120, 200);
    assert_eq!((turned.below(), angles(&turned)), (names.to_vec(), [90].into()));
    assert_eq!(Sketch::new(&chart, 44, 200).below(), ["North Sea", "Irish Sea", "Red Sea"]);
    let slanted = Sketch::new(
        &line(names.map(|name| (name, 1))).axis(Axis::bottom().label_angle(-30)),
        300,
        200,
    );
    assert_eq!((slanted.below(), angles(&slanted)), (names.to_vec(), [-30].into()));
}

#[test]
fn tufte_s_grid_shows_only_on_the_data() {
    let block = polygon([(0, 0), (0, 10), (1, 10), (1, 0)]).x_range(0..=2);
    let sketch = Sketch::new(
        &block.axis(Axis::left().grid(Grid::Over).ticks(Ticks::intervals(2))).margins(20),
        140,
        141,
    );
    assert_eq!([69, 70, 71].map(|y| sketch.color(40, y)), [INK, Color::WHITE, INK]);
    assert!(sketch.pixels(Theme::LIGHT.grid()).is_empty());
}

#[test]
fn a_range_frame_spans_and_labels_the_data() {
    let chart = line([13, 87]).y_range(0..=100).axis(Axis::left().range_frame()).margins(30);
    let sketch = Sketch::new(&chart, 160, 261);
    assert_eq!(sketch.left(), ["13", "20", "40", "60", "80", "87"]);
    let rows = rows(&sketch.pixels(Theme::LIGHT.axis()));
    assert_eq!((rows.first(), rows.last()), (Some(&(30 + 26)), Some(&(30 + 174))));
}

#[test]
fn legends_go_on_any_side_and_wrap() {
    let names = ["Alpha", "Bravo", "Charlie", "Delta", "Echo", "Foxtrot"];
    let lines = || overlay(names.map(|name| line([0, 1]).name(name)));
    for side in [Side::Left, Side::Top, Side::Right, Side::Bottom] {
        let sketch = Sketch::new(&lines().axes().legend_at(Legend::Beside(side)), 240, 200);
        let areas = names.map(|name| sketch.find(name).area);
        assert!(
            areas
                .iter()
                .all(|&area| side.distance(sketch.plot, area) > 0 && !area.overlaps(sketch.plot))
        );
        let rows = BTreeSet::from_iter(areas.map(|area| area.top)).len();
        assert_eq!(rows, if side.is_vertical() { 6 } else { 2 });
    }
    let inside = Sketch::new(&lines().legend_at(Legend::Inside(Align::End, Align::End)), 240, 200);
    assert!(Rect::new(120, 100, 240, 200).holds(inside.find("Alpha").area));
    let cramped = Sketch::new(&lines().legend(), 150, 60);
    assert_eq!(cramped.all(), ["Alpha", "Bravo", "+4"]);
}

#[test]
fn any_text_renderer_is_a_font() {
    let font = TextFont::new(U8g2TextStyle::new(u8g2_font_helvR12_tf, BinaryColor::On));
    let chart =
        line([0.0, 4e-5]).axis(Axis::left().title("Débit à 20 °C").format(Format::si().unit(" l")));
    let sketch = Sketch::try_new(&chart, Size::new(320, 240), &font).unwrap();
    sketch.assert_text_is_whole();
    assert!(
        sketch.find("40 µl").area.height() > 12 && sketch.find("Débit à 20 °C").area.height() > 80
    );
}

#[test]
fn bad_settings_name_their_cause() {
    let names = Vec::from_iter((0..33).map(|index| format!("n{index}")));
    let many = || line(names.iter().map(|name| (name.as_str(), 1)));
    assert_eq!(error(&many()), Some(Error::TooManyCategories));
    assert_eq!(
        error(
            &many().x_scale(Scale::categories(&Vec::from_iter(names.iter().map(String::as_str))))
        ),
        None
    );
    assert_eq!(
        error(&overlay((line([("a", 1)]), line([(1, 1)])))),
        Some(Error::CategoriesMixedWithNumbers)
    );
    assert_eq!(error(&line([1]).y_range(0.0..=f32::NAN)), Some(Error::RangeNotFinite));
    assert_eq!(
        error(&line([1]).axis(Axis::left().ticks(Ticks::every(0, 0)))),
        Some(Error::TickStepInvalid)
    );
    assert_eq!(error(&line([1]).width(-1.0)), Some(Error::OutOfRange(Setting::Width)));
}
