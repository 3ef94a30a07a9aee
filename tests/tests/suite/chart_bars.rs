//! Bars, histograms, candles, pies and gauges, against values worked out from their definitions.

use embedded_graphics::prelude::Size;
use plotlet::{Error, Setting, canvas::PixelFont, prelude::*};
use plotlet_tests::Sketch;

fn ink(series: usize) -> Color {
    Theme::LIGHT.series(series).color
}

/// How many pixels of a column have a series' colour.
fn height(sketch: &Sketch, x: i32, series: usize) -> usize {
    sketch.pixels(ink(series)).iter().filter(|at| at.0 == x).count()
}

fn bins(values: &[impl plotlet::scale::Datum], bins: Bins) -> Vec<(f64, u32)> {
    let mut all = Vec::new();
    histogram(values).bins(bins).for_each_bin(|low, _, count| all.push((low, count)));
    all
}

#[test]
fn the_greatest_integers_keep_their_proportion_and_zero_is_nothing() {
    let data = [("a", 9 * 10_u64.pow(18)), ("b", 18 * 10_u64.pow(18)), ("c", 0)];
    let sketch = Sketch::new(&bars(data).y_scale(Scale::linear().tight()), 90, 64);
    assert_eq!([15, 45, 75].map(|x| height(&sketch, x, 0)), [32, 64, 0]);
}

#[test]
fn bars_are_equally_wide_and_apart() {
    for width in 30..90 {
        let sketch = Sketch::new(&bars([1; 7]), width, 9);
        let row: Vec<_> = (0..width as i32).map(|x| sketch.color(x, 4) == ink(0)).collect();
        let runs: Vec<_> = row.split(|on| !on).map(<[_]>::len).filter(|&run| run > 0).collect();
        assert_eq!(runs, [runs[0]; 7], "at {width}");
    }
}

#[test]
fn sorting_keeps_ties_and_puts_gaps_last() {
    let data = [("a", 2.0), ("b", f64::NAN), ("c", 5.0), ("d", 2.0), ("e", -1.0)];
    for (order, names) in [(Order::Descending, "cadeb"), (Order::Ascending, "eadcb")] {
        assert_eq!(
            Sketch::new(&bars(data).sorted(order).axis_bottom(), 200, 99).below().concat(),
            names
        );
    }
}

#[test]
fn stacks_grow_both_ways_and_shares_fill_the_plot() {
    let columns = [("a", [30]), ("b", [-40]), ("c", [30])];
    let sketch = Sketch::new(&stacked_bars(&["x"], columns).y_range(-40..=60), 20, 101);
    assert_eq!([15, 45, 80].map(|y| sketch.color(10, y)), [ink(2), ink(0), ink(1)]);
    assert_eq!(height(&sketch, 10, 2), 30);
    let shares = stacked_bars(&["x"], [("a", [1]), ("b", [3])]).arranged(Arrangement::Shares);
    let sketch = Sketch::new(&shares.value_labels(ValueLabels::Inside), 99, 101);
    assert_eq!((sketch.all(), height(&sketch, 25, 1)), (vec!["25%", "75%"], 75));
}

#[test]
fn a_pyramid_is_symmetric_and_unsigned() {
    let sketch = Sketch::new(&paired_bars(&["x"], [("a", [4]), ("b", [19])]).axes(), 320, 99);
    let labels = sketch.below();
    assert!(labels.len() >= 3 && labels.iter().eq(labels.iter().rev()), "{labels:?}");
}

#[test]
fn bars_flip_only_when_their_names_are_crowded() {
    let chart = bars([("Gooseberries", 3), ("Blackcurrants", 4), ("Cherries", 1)]).axes_flipping();
    let is_sideways = |width| {
        let sketch = Sketch::new(&chart, width, 160);
        sketch.find("Gooseberries").area.bottom < sketch.find("Cherries").area.top
    };
    assert_eq!([170, 600].map(is_sideways), [true, false]);
}

#[test]
fn values_on_an_edge_are_in_the_bin_above() {
    let tenths = [(0.3, 2), (0.4, 0), (0.5, 0), (0.6, 1), (0.7, 1)];
    assert_eq!(bins(&[0.3, 0.39, 0.6, 0.7, f64::NAN], Bins::Width(0.1)), tenths);
    assert_eq!(bins(&[0.3_f32, 0.39, 0.6, 0.7], Bins::Width(0.1)), tenths);
    assert_eq!(bins(&[-1, 0, 1, 2, 3], Bins::Count(2)), [(-1.0, 2), (1.0, 3)]);
    assert_eq!(bins(&[1, 2, 2, 3], Bins::Auto), [(1.0, 1), (2.0, 2), (3.0, 1)]);
    let many = bins(&Vec::from_iter(0..1000), Bins::Width(5.0));
    assert_eq!(many, Vec::from_iter((0..200).map(|bin| (f64::from(bin * 5), 5))));
}

#[test]
fn a_candle_has_a_body_and_a_wick() {
    let sketch = Sketch::new(&candlestick([("x", [20, 90, 10, 50])]).y_range(0..=100), 21, 101);
    assert_eq!([6, 10].map(|x| height(&sketch, x, 0)), [31, 81]);
}

#[test]
fn slices_have_their_share_of_the_disc() {
    let data = [("a", 1), ("none", 0), ("owed", -5), ("b", 3)];
    let sketch = Sketch::new(&pie(data).labels(SliceLabels::Off), 202, 202);
    for (series, expected) in [(0, 7854), (1, 0), (2, 0), (3, 23_562)] {
        assert!(sketch.pixels(ink(series)).len().abs_diff(expected) <= expected / 40, "{series}");
    }
    assert_eq!(Sketch::new(&pie(data), 320, 200).all(), ["a 25%", "b 75%"]);
}

#[test]
fn a_gauge_fills_to_its_value_and_reads_the_truth() {
    let [half, beyond, gap] =
        [5.0, 12.0, f32::NAN].map(|value| Sketch::new(&gauge(value, 0..=10), 200, 120));
    assert_eq!((beyond.all(), gap.all()), (vec!["12", "0", "10"], vec!["-", "0", "10"]));
    assert_eq!(beyond.find("12").style.color, Theme::LIGHT.alert());
    let [half, whole, none] = [half, beyond, gap].map(|sketch| sketch.pixels(ink(0)).len());
    assert!(whole > 5000 && whole.abs_diff(2 * half) < 60 && none == 0, "{half} of {whole}");
}

#[test]
fn bad_settings_are_errors() {
    let error =
        |shape: &dyn Shape| Sketch::try_new(&shape, Size::new(99, 99), &PixelFont::REGULAR).err();
    for bad in [Bins::Count(0), Bins::Width(0.0), Bins::Width(f64::NAN)] {
        assert_eq!(error(&histogram([1]).bins(bad)), Some(Error::BinsInvalid));
    }
    assert_eq!(error(&pie([1]).hole(1.0)), Some(Error::OutOfRange(Setting::Hole)));
    assert_eq!(error(&gauge(1, 0.0..=f32::NAN)), Some(Error::RangeNotFinite));
}

#[test]
fn no_data_and_no_size_makes_text_collide() {
    let extremes = [f64::MAX, f64::MIN, f64::NAN, f64::INFINITY, 5e-324];
    let sets: [&[f64]; 6] = [
        &[],
        &[0.0],
        &[f64::MAX],
        &extremes,
        &[900.0, 1.0, 2.0, 1.0, 3.0, 1.0],
        &[5.0, -3.0, 4.0, 8.0, -1.0, 2.0],
    ];
    let names = ["one", "two", "three", "two", "five", "six"];
    for values in sets {
        for (width, height) in [(0, 0), (1, 1), (12, 6), (40, 200), (128, 64), (320, 240)] {
            let check = |shape: &dyn Shape| drop(Sketch::new(&shape, width, height));
            for (sideways, labels) in [(false, ValueLabels::Outside), (true, ValueLabels::Inside)] {
                check(&bars((&names, values)).sideways(sideways).value_labels(labels).axes());
                for how in [
                    Arrangement::Grouped,
                    Arrangement::Stacked,
                    Arrangement::Shares,
                    Arrangement::Paired,
                ] {
                    let several =
                        grouped_bars(&names, [("a", values), ("b", values)]).arranged(how);
                    check(&several.sideways(sideways).value_labels(labels).axes());
                }
            }
            for how in [Bins::Auto, Bins::Count(3), Bins::Width(1e-9)] {
                check(&histogram(values).bins(how).axes());
                let counted: u32 = bins(values, how).iter().map(|bin| bin.1).sum();
                assert_eq!(
                    counted as usize,
                    values.iter().filter(|value| value.is_finite()).count()
                );
            }
            check(&candlestick(values.iter().map(|&value| (value, [value, 9.0, 0.0, 1.0]))).axes());
            check(&donut((&names, values)).center_text("all").legend());
            check(&gauge(values.first(), 0..=10));
        }
    }
}
