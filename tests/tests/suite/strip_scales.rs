//! Strip charts with their own scale, ticks or format, with rows and labels worked out independently.

use crate::strip_common::*;
use embedded_graphics::prelude::*;
use plotlet::{
    DrawError, Error,
    live::{StripBuilder, StripChart, Trace},
    scale::{Format, Scale, Ticks},
};

static LOG: Scale = Scale::log(10.0);

/// The row of a steady signal on a plot of rows 0 to 120.
fn row(scale: &'static Scale, range: std::ops::RangeInclusive<f32>, value: f32) -> Vec<i32> {
    let mut strip = plain::<f32, 2>(20, 121).y_scale(scale).y_range(range).build();
    trace_rows(&draw(&mut strip, &[value; 2])).into_iter().collect()
}

fn full<T: plotlet::scale::Sample>() -> StripBuilder<'static, T, 100> {
    StripChart::builder(area(320, 240))
}

#[test]
fn samples_take_the_rows_of_their_scale() {
    // 40 rows to a decade, and log 2 is 0.301.
    for (value, expected) in [(1.0, 120), (2.0, 108), (10.0, 80), (500.0, 12), (1000.0, 0)] {
        assert_eq!(row(&LOG, 1.0..=1000.0, value), [expected]);
        assert_eq!(
            row(&const { Scale::log(10.0).reversed() }, 1.0..=1000.0, value),
            [120 - expected]
        );
    }
    assert_eq!(row(&const { Scale::sqrt() }, 0.0..=144.0, 25.0), [70]);
    // ln(1 + 9) is half of ln(1 + 99).
    assert_eq!(row(&const { Scale::symlog(1.0) }, -99.0..=99.0, -9.0), [90]);
    assert_eq!(row(&const { Scale::linear().reversed() }, 0.0..=12.0, 3.0), [30]);
}

#[test]
fn zero_and_negatives_are_gaps_on_a_logarithmic_scale() {
    let mut strip = plain::<i16, 6>(6, 21).y_scale(&LOG).y_range(1..=100).build();
    let display = draw(&mut strip, &[10, 10, 0, -5, 10, 10]);
    assert_eq!(trace_columns_in_row(&display, 10), [0, 1, 4, 5]);
    assert_eq!(trace(&display).count(), 4);
    assert_eq!(
        y_labels(full().y_scale(&LOG).build(), &[0, 2, -7, 900]),
        ["1000", "100", "10", "1"]
    );
}

#[test]
fn a_fill_reaches_the_low_end_of_a_logarithmic_scale() {
    for (range, tinted, blank) in [(1..=100, 20, 0), (std::ops::RangeInclusive::new(100, 1), 0, 20)]
    {
        let strip = plain::<i16, 2>(6, 21).y_scale(&LOG).y_range(range);
        let display = draw(&mut strip.traces([Trace::new().filled()]).build(), &[10, 10]);
        let background = Some(plotlet::style::Theme::DARK.background().into());
        assert_ne!(display.pixel(Point::new(3, tinted)), background);
        assert_eq!(display.pixel(Point::new(3, blank)), background);
    }
}

#[test]
fn bad_settings_are_named_and_draw_nothing() {
    let (no_base, no_step) = (Scale::log(1.0), Ticks::every(0, 0));
    for (strip, error) in [
        (full().y_scale(&LOG).y_range(0..=10), Error::LogRangeIncludesZero),
        (full().y_scale(&LOG).y_range(-1..=10), Error::LogRangeIncludesZero),
        (StripChart::builder(area(99, 99)).y_scale(&no_base), Error::LogBaseInvalid),
        (StripChart::builder(area(99, 99)).y_ticks(&no_step), Error::TickStepInvalid),
    ] {
        let mut display = Display::new(Size::new(320, 240));
        assert_eq!(strip.build().update(&mut display), Err(DrawError::Chart(error)));
        assert_eq!(display.calls(), 0);
    }
}

#[test]
fn an_automatic_axis_shrinks_by_the_room_that_is_used() {
    let after = |low, high| {
        let recent = (0..250).map(|index| if index % 2 == 0 { low } else { high });
        let samples: Vec<i32> = [1, 10_000].into_iter().chain(recent).collect();
        let labels =
            y_labels(full().y_scale(&LOG).y_format(&const { Format::plain() }).build(), &samples);
        [labels[labels.len() - 1].clone(), labels[0].clone()]
    };
    // Three decades of four are a tenth of the values, and one decade is nine tenths of them.
    assert_eq!(after(1, 1000), ["1", "10000"]);
    assert_eq!(after(1000, 10_000), ["1000", "10000"]);
}

#[test]
fn a_new_extreme_within_the_ends_repaints_little() {
    let mut strip = full().y_scale(&LOG).sweep().build();
    let mut display = draw(&mut strip, &[2, 800]);
    strip.push(900);
    assert!((1..100).contains(&update(&mut strip, &mut display)));
}

#[test]
fn ticks_and_formats_are_the_users() {
    let strip = full().y_range(0.0..=1.0).y_ticks(&const { Ticks::intervals(4) });
    let labels = y_labels(strip.y_format(&const { Format::percent() }).build(), &[0.5]);
    assert_eq!(labels, ["100%", "75%", "50%", "25%", "0%"]);
    // Fixed point is listed as it reads, and a tick with no room is left out.
    let strip = full().y_range(0..=500).decimals(1);
    let strip = strip.y_ticks(&const { Ticks::at(&[10.0, 10.1, 37.5]) });
    assert_eq!(y_labels(strip.build(), &[214i16]), ["37.5", "10.0"]);
}

#[test]
fn the_legend_follows_the_format() {
    for (latest, expected) in [(0.002_345_67, "2.346mA"), (4.7e-6, "4.700µA"), (0.0, "-")] {
        let strip = full().y_scale(&LOG).y_format(&const { Format::si().unit("A") });
        let display = draw(&mut strip.legend().build(), &[1e-6, 0.5, latest]);
        let words: Vec<_> = read(&display, TEXT).into_iter().map(|word| word.text).collect();
        assert_eq!(words, [expected]);
    }
}

#[test]
fn a_format_changes_only_the_labels() {
    let strip = || full::<i16>().y_range(-400..=400);
    let labels = y_labels(strip().y_format(&const { Format::auto().unit("°") }).build(), &[0]);
    assert_eq!(labels, ["400°", "200°", "0°", "-200°", "-400°"]);
    assert_eq!(y_labels(strip().build(), &[0]), ["400", "200", "0", "-200", "-400"]);
}

#[test]
fn an_axis_that_is_set_free_covers_the_samples_in_the_window() {
    let mut strip = full::<i16>().y_range(0..=10).build();
    // The first has left the window of 100, and the second is at its edge.
    [5_000, 78].into_iter().chain([20; 99]).for_each(|sample| strip.push(sample));
    strip.set_auto_y_range();
    assert_eq!(y_labels(strip, &[]), ["80", "70", "60", "50", "40", "30", "20"]);
}
