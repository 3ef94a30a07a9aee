//! What a strip chart's updates cost on the bus.

use crate::strip_common::*;
use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
};
use plotlet::{
    live::{Progress, StripBuilder, StripChart, Threshold, Trace},
    scale::{Format, Scale},
    style::{Color, Theme},
};
use plotlet_embedded::{BusMeter, Traffic};
use plotlet_tests::{Rng, StrictDisplay};
use std::{array, time::Duration};

type Meter = BusMeter<StrictDisplay<Rgb565>>;

fn meter(width: u32, height: u32) -> Meter {
    BusMeter::new(StrictDisplay::new(Size::new(width, height)))
}

fn frame<const COLUMNS: usize, const TRACES: usize>(
    strip: &mut StripChart<i16, COLUMNS, TRACES>,
    meter: &mut Meter,
) -> Traffic {
    strip.update(meter).unwrap();
    meter.inner_mut().end_frame();
    meter.take_traffic()
}

/// Two swings of ±150 across the plot, with a little noise.
fn wave(index: u32) -> i16 {
    (150.0 * (index as f32 / 22.0).sin()) as i16 + (index * 7 % 5) as i16
}

/// The windows and pixels of the frame that one more sample of the wave takes.
fn scrolling(builder: StripBuilder<i16, 280>) -> (u64, u64) {
    let (mut strip, mut meter) = (builder.build(), meter(320, 240));
    (0..400).for_each(|index| strip.push(wave(index)));
    frame(&mut strip, &mut meter);
    strip.push(wave(400));
    let traffic = frame(&mut strip, &mut meter);
    (traffic.windows, traffic.pixels)
}

fn fixed() -> StripBuilder<'static, i16, 280> {
    StripChart::builder(area(320, 240)).y_range(-400..=400)
}

#[test]
fn what_stands_still_costs_nothing() {
    let (limits, percent) = ([Threshold::line(50), Threshold::band(-90, 20)], Format::percent());
    let plain = || plain::<i16, 280>(280, 201).y_range(-400..=400);
    let expected = scrolling(plain());
    assert_eq!(scrolling(plain().thresholds(&limits)), expected);
    assert_eq!(scrolling(plain().y_format(&percent)), expected);
    assert_eq!(scrolling(plain().y_scale(&Scale::linear())), expected);
    assert_eq!(scrolling(plain().theme(&Theme::LIGHT)), expected);
    // A fill changes only where its line does, and in the one column that it enters.
    let (windows, pixels) = scrolling(plain().traces([Trace::new().filled()]));
    assert!(windows <= expected.0 + 1 && pixels <= expected.1 + 100, "{windows}, {pixels}");
}

#[test]
fn each_window_cost_gets_the_frame_that_is_cheapest_at_that_cost() {
    let costs = [0, 16, 128, 2_000];
    let frames = costs.map(|cost| scrolling(fixed().window_cost(cost)));
    for (&cost, own) in costs.iter().zip(&frames) {
        let price = |(windows, pixels): &(u64, u64)| windows * u64::from(cost) + pixels;
        assert!(frames.iter().all(|other| other == own || price(own) < price(other)), "{frames:?}");
    }
    assert_eq!(scrolling(fixed()), frames[2], "the default");
    assert!(frames[2].0 <= 30 && frames[0].0 >= 150, "{frames:?}");
}

#[test]
fn crossing_traces_cost_about_what_each_does_alone() {
    let mut strip = StripChart::<i16, 280, 4>::builder(area(320, 240)).y_range(-400..=400).build();
    let (mut meter, waves) =
        (meter(320, 240), |index| array::from_fn(|trace| wave(index + 35 * trace as u32)));
    (0..400).for_each(|index| strip.push(waves(index)));
    frame(&mut strip, &mut meter);
    strip.push(waves(400));
    let (together, alone) = (frame(&mut strip, &mut meter), scrolling(fixed()));
    let (together, alone) = (together.windows * 128 + together.pixels, alone.0 * 128 + alone.1);
    assert!(together <= 4 * alone * 5 / 4, "{together}, and one alone {alone}");
}

#[test]
fn free_windows_hold_only_pixels_that_changed() {
    let mut strip = plain::<i16, 100>(100, 101).y_range(0..=100).window_cost(0).build();
    let samples: Vec<i16> = (0..100).map(|index| [20, 70][index / 10 % 2]).collect();
    let mut display = draw(&mut strip, &samples);
    let before = display.clone();
    strip.push(70);
    let written = update(&mut strip, &mut display);
    let changed = area(100, 101).points().filter(|&at| before.pixel(at) != display.pixel(at));
    // Nine edges of 50 rows move: each is erased and drawn.
    assert_eq!((written, changed.count()), (9 * 2 * 50, 9 * 2 * 50));
}

#[test]
fn no_frame_takes_longer_than_the_whole_area_in_one_window() {
    let time = |traffic: Traffic| traffic.bus_time(40_000_000, Duration::from_micros(10));
    for (width, height) in [(320, 240), (240, 135), (160, 80), (128, 64), (480, 30)] {
        let mut meter = meter(width, height);
        meter.clear(Rgb565::BLACK).unwrap();
        meter.inner_mut().end_frame();
        let whole = meter.take_traffic();
        for is_bare in [false, true] {
            let builder = StripChart::<i16, 200, 8>::builder(area(width, height));
            let mut strip = if is_bare { builder.bare() } else { builder.legend() }.build();
            let mut rng = Rng::with_seed(1);
            for index in 0..30 {
                (0..20).for_each(|_| strip.push(array::from_fn(|_| rng.i16(-400..=400))));
                if index % 4 == 3 {
                    strip.set_y_range(-10 * index..=300);
                }
                let traffic = frame(&mut strip, &mut meter);
                assert!(
                    traffic.bytes * 50 <= whole.bytes * 51
                        && time(traffic) * 50 <= time(whole) * 51,
                    "{traffic:?} on {width}×{height}, where one window is {whole:?}"
                );
            }
        }
    }
}

#[test]
fn a_new_range_sends_the_lines_and_not_the_plot() {
    let (mut strip, mut meter) = (fixed().build(), meter(320, 240));
    (0..400).for_each(|index| strip.push(wave(index)));
    frame(&mut strip, &mut meter);
    let plot = strip.plot_area().unwrap();
    // The second has wider labels, and the third narrower ones.
    for (range, moves) in [(-500..=300, false), (-1_000..=1_000, true), (0..=900, true)] {
        strip.set_y_range(range);
        let pixels = frame(&mut strip, &mut meter).pixels;
        assert_eq!(strip.plot_area() != Some(plot), moves);
        assert!(pixels < 320 * 240 / 2, "{pixels}");
    }
}

#[test]
fn the_automatic_range_keeps_ahead_of_a_rise_and_then_closes_in() {
    let mut strip = StripChart::<i16, 280>::builder(area(320, 240)).build();
    let (mut display, mut axes) = (Display::new(Size::new(320, 240)), Vec::new());
    for index in 0..280 {
        strip.push((index * index / 25).min(380) as i16);
        update(&mut strip, &mut display);
        axes.push(labels(&display, strip.plot_area().unwrap()).0);
    }
    // Rounded ends alone would change at each of some twenty round numbers up to 400.
    let mut changes = axes.clone();
    changes.dedup();
    assert!(changes.len() <= 12, "{changes:?}");
    assert_eq!(axes[279], ["400", "300", "200", "100", "0"]);
}

#[test]
fn a_budget_spreads_a_frame_over_calls_that_each_send_new_pixels() {
    let (mut strip, mut display) = (fixed().build(), Display::new(Size::new(320, 240)));
    (0..400).for_each(|index| strip.push(wave(index)));
    let mut calls = 1;
    // One frame for the display, which rejects a second write to any pixel.
    while strip.update_within(&mut display, 4_000).unwrap() == Progress::Pending {
        calls += 1;
    }
    assert_eq!(display.end_frame(), 320 * 240);
    assert!((20..=22).contains(&calls), "{calls}");
}

#[test]
fn a_loop_with_a_budget_keeps_up_or_still_shows_every_part() {
    for (pushes, budget, most_behind) in [(1, 2_000, 20), (60, 500, 60 * 300)] {
        let mut strip = plain::<i16, 280>(280, 240).y_range(0..=239).build();
        let mut display = Display::new(Size::new(280, 240));
        // A slow ramp, so that a pixel's row tells when it was sent.
        let step = most_behind / 2;
        let mut count = 0;
        for _ in 0..800 {
            for _ in 0..pushes {
                strip.push((count / step) as i16);
                count += 1;
            }
            _ = strip.update_within(&mut display, budget).unwrap();
            display.end_frame();
        }
        // The oldest columns may have left the history before their turn comes.
        for x in [101, 190, 279] {
            let shown = trace(&display).find(|at| at.x == x).map(|at| 239 - at.y);
            let due = (count - 280 + x) / step;
            assert!(
                shown.is_some_and(|shown| (due - 3..=due).contains(&shown)),
                "{shown:?} at {x}, not {due}"
            );
        }
    }
}

#[test]
fn a_loop_that_sends_columns_faster_than_samples_come_catches_up_from_cold() {
    for (pushes, budget) in [(1, 500), (4, 2_000), (10, 4_000)] {
        for builder in [fixed(), fixed().sweep(), fixed().window(60)] {
            let (mut strip, mut meter) = (builder.build(), meter(320, 240));
            let mut calls = (0..2_000).map(|_| {
                (0..pushes).for_each(|_| strip.push(0));
                let progress = strip.update_within(&mut meter, budget).unwrap();
                meter.inner_mut().end_frame();
                (progress, meter.take_traffic().pixels)
            });
            let last: u64 = calls.by_ref().skip(1_900).map(|(_, pixels)| pixels).sum();
            assert!(
                last < 100 * 100,
                "{last} pixels in 100 calls of {budget}, with {pushes} pushes each"
            );
        }
    }
}

#[test]
fn an_update_finishes_what_a_budget_left() {
    let (mut strip, mut meter) = (fixed().build(), meter(320, 240));
    (0..400).for_each(|index| strip.push(wave(index)));
    frame(&mut strip, &mut meter);
    strip.push(wave(400));
    assert_eq!(strip.update_within(&mut meter, 1_500), Ok(Progress::Pending));
    assert_eq!(frame(&mut strip, &mut meter).pixels, scrolling(fixed()).1);
}

#[test]
fn a_sweeps_legend_needs_no_budget_for_the_columns_between() {
    let (mut strip, mut meter) = (fixed().sweep().legend().build(), meter(320, 240));
    (0..400).for_each(|index| strip.push(wave(index)));
    frame(&mut strip, &mut meter);
    strip.push(wave(400));
    assert_eq!(strip.update_within(&mut meter, 800), Ok(Progress::Done));
}

#[test]
fn steady_noise_soon_fills_the_automatic_range_of_a_long_window() {
    for seed in 0..10 {
        let (mut strip, mut rng) =
            (plain::<f32, 280>(280, 200).time_window(3_600_000).build(), Rng::with_seed(seed));
        (0..400).for_each(|second| strip.push_at(second * 1_000, 21.0 + rng.f32()));
        let rows = trace_rows(&draw(&mut strip, &[])).len();
        assert!(rows >= 150, "{rows} rows with seed {seed}");
    }
}

#[test]
fn any_number_of_tints_blend() {
    let color = |index: u32| Color::hex(index * 0x04_0b17).with_alpha(30);
    let bands: Vec<_> =
        (0..50).map(|index| Threshold::band(index as i16, 99).color(color(index))).collect();
    let mut strip = plain::<i16, 2>(9, 100).y_range(0..=99).thresholds(&bands).build();
    let (display, mut expected) = (draw(&mut strip, &[]), Theme::DARK.background());
    for level in 0..50 {
        expected = color(level).over(expected);
        for x in 0..9 {
            assert_eq!(
                display.pixel(Point::new(x, 99 - level as i32)),
                Some(Rgb888::from(expected))
            );
        }
    }
}
