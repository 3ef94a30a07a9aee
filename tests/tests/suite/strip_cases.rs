//! The ways in which charts fail in the field, each with a result worked out independently.

use crate::strip_common::*;
use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use plotlet::{
    canvas::Margins,
    live::{StripChart, Threshold, Trace},
    style::{Marker, Theme},
};
use std::{collections::BTreeSet, sync::Mutex};

fn distinct(labels: &[String]) -> bool {
    labels.iter().collect::<BTreeSet<_>>().len() == labels.len()
}

#[test]
fn flat_data_is_a_line_in_the_middle() {
    let display = draw(&mut plain::<f32, 3>(50, 101).build(), &[7.5; 3]);
    assert_eq!(trace_rows(&display), [50].into());
    assert_eq!(trace(&display).count(), 50);
}

#[test]
fn flat_and_huge_data_has_distinct_labels() {
    let chart = area(320, 240);
    for labels in [
        y_labels(StripChart::builder(chart).build(), &[3e15f64; 2]),
        y_labels(StripChart::builder(chart).build(), &[5e7f32; 2]),
    ] {
        assert!(labels.len() >= 2 && distinct(&labels), "{labels:?}");
    }
}

#[test]
#[expect(clippy::reversed_empty_ranges)]
fn a_backwards_range_flips_the_axis() {
    let mut upright = y_labels(StripChart::builder(area(320, 240)).y_range(-10..=40).build(), &[0]);
    assert_eq!(upright, ["40", "30", "20", "10", "0", "-10"]);
    upright.reverse();
    assert_eq!(
        y_labels(StripChart::builder(area(320, 240)).y_range(40..=-10).build(), &[0]),
        upright
    );
    let display = draw(&mut plain::<i32, 2>(9, 51).y_range(40..=-10).build(), &[30, 30]);
    assert_eq!(trace_rows(&display), [40].into());
}

#[test]
fn infinity_is_a_gap() {
    let shown =
        |samples: &[f32]| draw(&mut StripChart::<f32, 4>::builder(area(320, 240)).build(), samples);
    let infinite = shown(&[f32::NEG_INFINITY, -42.0, -18.0, f32::NEG_INFINITY]);
    infinite.assert_same(&shown(&[f32::NAN, -42.0, -18.0, f32::NAN]), area(320, 240));
    assert!(trace_rows(&infinite).len() > 100, "the finite values fill the axis");
    assert_eq!(trace(&shown(&[f32::INFINITY; 4])).count(), 0);
}

#[test]
fn a_gap_breaks_the_line() {
    let mut strip = plain::<i16, 5>(41, 11).y_range(0..=10).build();
    [Some(5), Some(5), None, Some(5), Some(5)].into_iter().for_each(|sample| strip.push(sample));
    let expected: Vec<_> = (0..=10).chain(30..=40).collect();
    assert_eq!(trace_columns_in_row(&draw(&mut strip, &[]), 5), expected);
}

#[test]
fn with_no_room_labels_go_and_nothing_spills() {
    for (width, height) in [(12, 6), (1, 1), (0, 0), (0, 50), (50, 0)] {
        let chart = Rectangle::new(Point::new(7, 9), Size::new(width, height));
        let mut strip =
            StripChart::<i16, 8>::builder(chart).title("Load").unit("N").legend().build();
        let mut display = Display::new(Size::new(64, 64));
        display.allow(chart);
        [0, 900, 300, 1000].into_iter().for_each(|sample| strip.push(sample));
        assert_eq!(update(&mut strip, &mut display) as u32, width * height);
        assert_eq!((read(&display, LABEL), read(&display, TEXT)), (vec![], vec![]));
        assert!(width != 12 || trace_rows(&display).len() >= 4, "a sparkline remains");
    }
}

#[test]
fn wide_integers_land_on_the_right_row() {
    let mut signed = plain::<i32, 2>(9, 101).y_range(-2_000_000_000..=2_000_000_000).build();
    assert_eq!(trace_rows(&draw(&mut signed, &[0; 2])), [50].into());
    let mut unsigned = plain::<u64, 2>(9, 65).y_range(0..=18_000_000_000_000_000_000).build();
    assert_eq!(trace_rows(&draw(&mut unsigned, &[9_000_000_000_000_000_000; 2])), [32].into());
    let mut narrow = plain::<i64, 2>(9, 101).y_range(i64::MAX - 100..=i64::MAX).build();
    assert_eq!(trace_rows(&draw(&mut narrow, &[i64::MAX - 7; 2])), [7].into());
}

#[test]
fn a_thick_zigzag_crosses_the_whole_screen() {
    let mut strip =
        plain::<i16, 9>(320, 240).y_range(0..=1).traces([Trace::new().width(3)]).build();
    let display = draw(&mut strip, &[0, 1, 0, 1, 0, 1, 0, 1, 0]);
    assert_eq!(trace_rows(&display).len(), 240);
    let crossings = trace_columns_in_row(&display, 120);
    let widths: Vec<_> = crossings.chunk_by(|a, b| b - a == 1).map(<[_]>::len).collect();
    assert!(widths.len() == 8 && widths.iter().all(|width| (3..=4).contains(width)), "{widths:?}");
}

#[test]
fn history_survives_the_clock_wrapping() {
    let mut strip = plain::<i16, 101>(101, 41).y_range(0..=40).time_window(1_000).build();
    for (now, value) in [(4_294_966_796, 0), (4_294_967_046, 40), (0, 0), (250, 40)] {
        strip.push_at(now, value);
    }
    // 250 ms is 25 columns, and the newest sample is in the last.
    let display = draw(&mut strip, &[]);
    for (row, columns) in [(40, [25, 75]), (0, [50, 100])] {
        let found = trace_columns_in_row(&display, row);
        let near = |x: &i32, others: &[i32]| others.iter().any(|other| (x - other).abs() <= 1);
        assert!(
            found.iter().all(|x| near(x, &columns)) && columns.iter().all(|x| near(x, &found)),
            "{found:?}"
        );
    }
}

#[test]
fn labels_have_no_float_noise() {
    let labels =
        |range| y_labels(StripChart::builder(area(320, 240)).y_range(range).build(), &[0.1f32]);
    assert_eq!(labels(0.0..=0.5), ["0.5", "0.4", "0.3", "0.2", "0.1", "0.0"]);
    assert_eq!(labels(-0.3..=0.3), ["0.3", "0.2", "0.1", "0.0", "-0.1", "-0.2", "-0.3"]);
}

#[test]
fn a_narrow_gutter_never_shows_part_of_a_number() {
    let strip = StripChart::builder(area(320, 240))
        .y_range(0..=10_000)
        .margins(Margins::new(24, 8, 8, 16))
        .build();
    let labels = y_labels(strip, &[5]);
    let values: Vec<i32> =
        labels.iter().map(|label| label.replace('k', "000").parse().unwrap()).collect();
    let steps: BTreeSet<_> = values.windows(2).map(|pair| pair[0] - pair[1]).collect();
    assert_eq!(
        (values.first(), values.last(), steps.len()),
        (Some(&10_000), Some(&0), 1),
        "{labels:?}"
    );
}

#[test]
fn scrolling_labels_never_collide_and_keep_their_step() {
    scrolling_labels::<160>();
    scrolling_labels::<2000>();
    scrolling_labels::<30>();
}

fn scrolling_labels<const COLUMNS: usize>() {
    let mut strip = StripChart::<i16, COLUMNS>::builder(area(160, 80))
        .y_range(0..=9)
        .time_window(30_000)
        .build();
    let mut display = Display::new(Size::new(160, 80));
    let seconds = |label: &String| {
        let parts = label.trim_end_matches('s').split(':');
        parts.fold(0, |total, part| total * 60 + part.parse::<i32>().unwrap())
    };
    let mut steps = BTreeSet::new();
    for now in (30_000..130_000).step_by(370) {
        strip.push_at(now, 4);
        update(&mut strip, &mut display);
        let (_, labels) = labels(&display, strip.plot_area().unwrap());
        assert!(!labels.is_empty(), "at {now} ms");
        steps.extend(labels.windows(2).map(|pair| seconds(&pair[1]) - seconds(&pair[0])));
    }
    assert_eq!(steps.len(), 1, "{steps:?}");
}

#[test]
fn a_line_is_cut_where_it_leaves_the_range() {
    let display = draw(&mut plain::<i16, 2>(101, 101).y_range(0..=10).build(), &[0, 40]);
    let top = trace_columns_in_row(&display, 0);
    assert!(!top.is_empty() && top.iter().all(|x| (24..=26).contains(x)), "{top:?}");
    assert!(trace(&display).all(|at| at.x <= 26), "nothing runs along the border");
}

#[test]
fn a_trace_that_left_comes_back_in() {
    let display = draw(&mut plain::<i16, 4>(184, 51).y_range(0..=50).build(), &[48, 50, 63, 2]);
    // Samples are 61 columns apart. The last segment falls a row a column from row -13 at 122.
    assert!(!trace(&display).any(|at| (66..134).contains(&at.x)));
    for (row, column) in [(2, 0), (0, 135), (24, 159), (48, 183)] {
        assert!(trace_columns_in_row(&display, row).contains(&column), "({column}, {row})");
    }
}

#[test]
fn a_line_enters_from_a_sample_older_than_the_window() {
    let mut strip = plain::<i16, 101>(101, 101).y_range(0..=100).time_window(2_000).build();
    strip.push_at(0, 10);
    strip.push_at(1_600, 90);
    strip.push_at(3_000, 90);
    // The first column is from 1,000 to 1,020 ms, where the line goes from 60 to 61.
    let display = draw(&mut strip, &[]);
    let ends = |x| trace(&display).filter(move |at| at.x == x).map(|at| at.y).collect::<Vec<_>>();
    assert!(matches!(ends(0)[..], [39..=40]), "{:?}", ends(0));
    assert_eq!(ends(100), [10]);
}

#[test]
fn a_spike_shows_at_every_scroll_offset() {
    let mut strip = plain::<i16, 200>(200, 101).y_range(0..=100).window(20_000).build();
    let mut display = Display::new(Size::new(200, 101));
    (0..20_000).for_each(|_| strip.push(0));
    strip.push(95);
    for age in (0..19_800).step_by(37) {
        update(&mut strip, &mut display);
        let peak = trace(&display).next().unwrap();
        assert!(peak.y == 5 && (199 - age / 100 - peak.x).abs() <= 1, "{peak} at age {age}");
        (0..37).for_each(|_| strip.push(0));
    }
}

#[test]
fn a_sweep_leaves_no_stale_markers() {
    let markers = Trace::new().marker(Marker::Circle, 4);
    let mut strip = StripChart::<i16, 20>::builder(area(160, 80))
        .y_range(0..=10)
        .sweep()
        .traces([markers])
        .build();
    let mut display = Display::new(Size::new(160, 80));
    for value in [[0; 30], [10; 30]].concat() {
        strip.push(value);
        update(&mut strip, &mut display);
        display.assert_same(&draw(&mut strip.clone(), &[]), area(160, 80));
    }
    assert!(trace(&display).count() > 100 && trace(&display).all(|at| at.y < 20));
}

#[test]
fn a_sweep_joins_a_slot_that_grew_before_the_next_came() {
    // Two samples a slot, and two slots a column.
    let mut strip = plain::<i16, 40>(20, 101).y_range(0..=100).window(80).sweep().build();
    let mut display = draw(&mut strip, &[50; 6]);
    for samples in [&[50][..], &[80, 20]] {
        samples.iter().for_each(|&sample| strip.push(sample));
        update(&mut strip, &mut display);
    }
    let rows = |x| trace(&display).filter(|at| at.x == x).map(|at| at.y).collect::<Vec<_>>();
    // The slot of 50 and 80 meets that of 20 half way from 50.
    assert_eq!((rows(1), rows(2)), (Vec::from_iter(20..=65), Vec::from_iter(66..=80)));
}

#[test]
fn a_readout_changes_without_flicker() {
    let mut strip = StripChart::<i16, 100>::builder(area(160, 80))
        .y_range(0..=5_000)
        .decimals(1)
        .legend()
        .build();
    let mut display = draw(&mut strip, &[214; 200]);
    assert_eq!(read(&display, TEXT)[0].text, "21.4");
    strip.push(215);
    // The display rejects a second write to any pixel.
    let written = update(&mut strip, &mut display);
    assert_eq!(read(&display, TEXT)[0].text, "21.5");
    assert!(written <= 6 * 10 * 6, "{written} pixels is more than the readout");
}

#[test]
fn a_threshold_is_on_its_row_and_under_the_trace() {
    let limit = [Threshold::line(30)];
    let mut strip = StripChart::<i16, 2>::builder(area(60, 101))
        .bare()
        .margins(Margins::new(0, 0, 0, 0))
        .y_range(0..=100)
        .thresholds(&limit)
        .build();
    let display = draw(&mut strip, &[0, 100]);
    let [red, green, blue] = Theme::DARK.alert().channels();
    let alert = area(60, 101)
        .points()
        .filter(|&at| display.pixel(at) == Some(Rgb888::new(red, green, blue)));
    assert_eq!(alert.map(|at| at.y).collect::<BTreeSet<_>>(), [70].into());
    assert_eq!(trace_rows(&display).len(), 101);
}

#[test]
fn the_automatic_range_does_not_twitch() {
    let mut strip = StripChart::<i16, 100>::builder(area(160, 120)).build();
    let mut display = Display::new(Size::new(160, 120));
    let mut axes = Vec::new();
    for index in 0..1_500 {
        // Peaks on either side of the round number 100, each alone in the window.
        strip.push(if index % 100 == 0 { [98, 103][index / 100 % 2] } else { 0 });
        if index % 25 == 24 {
            update(&mut strip, &mut display);
            axes.push(labels(&display, strip.plot_area().unwrap()).0);
        }
    }
    axes.dedup();
    assert!(axes.len() <= 2, "{axes:?}");
}

#[test]
fn a_chart_can_live_in_a_static() {
    static STRIP: Mutex<StripChart<i16, 4>> = Mutex::new(plain(31, 11).y_range(0..=10).build());
    let display = draw(&mut STRIP.lock().unwrap(), &[3; 4]);
    assert_eq!(trace_columns_in_row(&display, 7), Vec::from_iter(0..31));
}
