//! Any number of bars in any width.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use plotlet::prelude::*;
use plotlet_embedded::Bands;
use plotlet_image::Screen;
use plotlet_tests::{Sketch, for_each_seed};

fn ink(series: usize) -> Color {
    Theme::LIGHT.series(series).color
}

/// The colours across the bars, at a share of their length, in a plot `length` by 20.
fn section(shape: impl Shape, length: u32, is_sideways: bool, share: f32) -> Vec<Color> {
    let (width, height) = if is_sideways { (20, length) } else { (length, 20) };
    let (sketch, level) = (Sketch::new(&shape, width, height), (19.0 * share) as i32);
    let color =
        |at| if is_sideways { sketch.color(level, at) } else { sketch.color(at, 19 - level) };
    (0..length as i32).map(color).collect()
}

/// Either there is no gap, or all `count` are apart and both bars and gaps are within a pixel.
#[track_caller]
fn assert_even(colors: &[Color], count: usize) {
    let runs = Vec::from_iter(colors.chunk_by(|a, b| (*a == Color::WHITE) == (*b == Color::WHITE)));
    let inner = runs.get(1..runs.len() - 1).unwrap_or(&[]);
    let solid = runs.iter().filter(|run| run[0] != Color::WHITE).count();
    assert!(solid == 1 || solid == count, "{solid} blocks of {count} in {}", colors.len());
    for is_gap in [true, false] {
        let lengths =
            inner.iter().filter(|run| (run[0] == Color::WHITE) == is_gap).map(|run| run.len());
        let (least, most) = (lengths.clone().min().unwrap_or(3), lengths.max().unwrap_or(3));
        assert!(most - least <= 1 && (is_gap || least >= 2), "{least} to {most}");
    }
}

#[test]
fn two_hundred_bars_on_a_small_panel_have_no_stripes() {
    let sketch = Sketch::new(&bars([1; 200]).axes(), 240, 135);
    let (plot, y) = (sketch.plot, sketch.plot.bottom - 9);
    assert!((plot.left + 1..plot.right - 1).all(|x| sketch.color(x, y) == ink(0)));
}

#[test]
fn equal_bars_are_even() {
    for_each_seed(600, |rng| {
        let (length, is_sideways) = (rng.u32(40..400), rng.bool());
        let count = (length as f32 / (0.2 + 6.0 * rng.f32())) as usize;
        let positions = Vec::from_iter((0..count).map(|index| match rng.get_seed() % 2 {
            0 => Value::band(index, 0.5),
            _ => plotlet::scale::Datum::value(index as f32 * 0.1),
        }));
        let (ones, lanes) = (vec![1; count], rng.usize(1..4));
        let chart = grouped_bars(&positions, vec![("", &ones); lanes]).sideways(is_sideways);
        assert_even(&section(chart, length, is_sideways, 0.5), count);
    });
}

#[test]
fn months_and_bins_are_even() {
    let months = Vec::from_iter((0..120).scan(0, |day, month| {
        *day += [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month % 12];
        Some((*day, 1))
    }));
    let values = Vec::from_iter(0..60);
    for length in 60..460 {
        assert_even(&section(bars(&months), length, false, 0.5), 120);
        let bins = histogram(&values).bins(Bins::Width(1.0));
        assert_even(&section(bins, length, false, 0.5), 60);
    }
}

#[test]
fn an_extreme_shows_in_its_own_colour_and_place() {
    for_each_seed(400, |rng| {
        let (length, count, is_sideways) = (rng.u32(40..200), rng.usize(50..900), rng.bool());
        let (lanes, row) = (rng.usize(1..5), [0, count - 1, rng.usize(..count)][rng.usize(..3)]);
        let (mut columns, series) = (vec![("", vec![1; count]); lanes], rng.usize(..lanes));
        columns[series].1[row] = 10;
        let positions = Vec::from_iter(0..count);
        let chart = grouped_bars(&positions, columns).sideways(is_sideways);
        let top = section(chart, length, is_sideways, 1.0);
        let at = top.iter().position(|&color| color == ink(series)).expect("it shows") as f32;
        let share = (row as f32 + 0.5) / count as f32;
        let expected = length as f32 * if is_sideways { 1.0 - share } else { share };
        assert!((at - expected).abs() <= 2.0 + 1.5 * lanes as f32, "at {at}, not {expected}");
    });
}

#[test]
fn translucent_bars_that_share_pixels_are_one_shade() {
    let mut screen = Screen::<Rgb888>::new(Size::new(200, 10)).unwrap();
    let chart = bars([1; 310]).color(Color::WHITE.with_alpha(99)).at(screen.bounding_box());
    Bands::new(&mut [Rgb888::RED; 400]).draw(&chart, &mut screen).unwrap();
    let row = &screen.pixels()[1_001..1_199];
    assert!(row.iter().all(|&pixel| pixel == row[0] && pixel.r() > 99));
}
