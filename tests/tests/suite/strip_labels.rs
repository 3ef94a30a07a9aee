//! A strip chart's text in fixed margins, and along a sweep.

use embedded_graphics::prelude::*;
use plotlet::{
    canvas::Margins,
    live::{StripBuilder, StripChart},
};

use crate::strip_common::{Display, TEXT, area, draw, labels, read, update};

fn builder() -> StripBuilder<'static, i16, 100> {
    StripChart::builder(area(320, 120)).y_range(0..=100)
}

fn words(display: &Display) -> Vec<String> {
    read(display, TEXT).into_iter().map(|word| word.text).collect()
}

#[test]
fn the_header_shows_wherever_its_font_fits() {
    for top in 0..40 {
        let mut strip =
            builder().title("ECG").legend().margins(Margins::new(34, top, 6, 14)).build();
        let display = draw(&mut strip, &[42]);
        assert_eq!(words(&display).concat(), if top < 10 { "" } else { "ECG42" }, "in {top}");
        let (y_labels, _) = labels(&display, strip.plot_area().unwrap());
        assert_eq!(y_labels, ["100", "50", "0"][usize::from(top < 4)..], "in {top}");
    }
}

#[test]
fn a_legend_that_needs_a_second_row_has_it() {
    let title = "The voltage across the second winding of the motor";
    let builder = StripChart::<i16, 100>::builder(area(290, 120)).title(title).legend();
    for top in 21..40 {
        let mut strip = builder.clone().margins(Margins::new(30, top, 0, 14)).build();
        let words = words(&draw(&mut strip, &[12_345]));
        assert!(words.len() > 1 && words.contains(&"12345".into()), "{words:?} in {top}");
    }
}

#[test]
fn axes_keep_the_labels_that_fit_below() {
    for bottom in 0..16 {
        let mut strip = builder().margins(Margins::new(34, 8, 6, bottom)).build();
        let (y_labels, x_labels) = labels(&draw(&mut strip, &[42]), strip.plot_area().unwrap());
        assert_eq!(y_labels, ["100", "50", "0"][..2 + usize::from(bottom >= 5)], "in {bottom}");
        assert_eq!(x_labels.is_empty(), bottom < 12, "in {bottom}");
    }
}

#[test]
fn a_timed_sweep_counts_from_zero_whatever_the_clock_says() {
    for (window, expected) in [
        (3_000, "0.0s 0.5s 1.0s 1.5s 2.0s 2.5s 3.0s"),
        (100, "0.00s 0.02s 0.04s 0.06s 0.08s 0.10s"),
        (11_000, "0s 2s 4s 6s 8s 10s"),
        (300_000, "0:00 1:00 2:00 3:00 4:00 5:00"),
        (7_200_000, "0h00 0h30 1h00 1h30 2h00"),
    ] {
        for builder in
            [builder().sweep().time_window(window), builder().time_window(window).sweep()]
        {
            let (mut strip, mut display) = (builder.build(), Display::new(Size::new(320, 120)));
            for step in 0..12 {
                strip.push_at((u32::MAX - 777).wrapping_add(step * window / 5), 50);
                update(&mut strip, &mut display);
                assert_eq!(labels(&display, strip.plot_area().unwrap()).1.join(" "), expected);
            }
        }
    }
}

#[test]
fn a_sweeps_sample_is_over_its_time() {
    let mut strip = builder().sweep().time_window(3_000).build();
    for time in (0..=7_500).step_by(30) {
        strip.push_at(50_123 + time, if time == 7_020 { 100 } else { 0 });
    }
    let (display, plot) = (draw(&mut strip, &[]), strip.plot_area().unwrap());
    let peak = crate::strip_common::trace_columns_in_row(&display, plot.top_left.y);
    // 1.02 seconds into the third sweep.
    let expected = plot.top_left.x + plot.size.width as i32 * 1_020 / 3_000;
    assert!(!peak.is_empty() && peak.iter().all(|x| (x - expected).abs() <= 1), "{peak:?}");
}
