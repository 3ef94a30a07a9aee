//! The order of rows along X, those that share a key, and what lies between them.

use plotlet::{canvas::Position, prelude::*};
use plotlet_catalog::{
    Catalog, Chart, Description,
    read::{ReadOptions, read},
};
use plotlet_tests::Sketch;

use crate::catalog::{marks, marks_as};

/// A chart from a line such as `line x=t curve=step`, and rows that are parted by `;`.
pub(crate) fn chart(line: &str, rows: &str) -> Chart {
    let table = read(rows.replace(';', "\n").as_bytes(), &ReadOptions::new()).unwrap().table;
    let (catalog, mut words) = (Catalog::standard(), line.split(' '));
    let kind = catalog.find(words.next().unwrap()).unwrap();
    let description = words.fold(Description::new(kind.name), |description, word| {
        let (name, value) = word.split_once('=').unwrap();
        match kind.dimensions.iter().any(|dimension| dimension.name == name) {
            true => description.column(name, value),
            false => description.option(name, value),
        }
    });
    catalog.prepare(&description, &table).unwrap()
}

pub(crate) fn table(header: &str, rows: impl Iterator<Item = String>) -> String {
    rows.fold(header.into(), |text, row| text + ";" + &row)
}

pub(crate) fn sketch(chart: &Chart) -> Sketch {
    chart.with_shape(|shape| Sketch::new(&shape, 400, 300))
}

#[track_caller]
pub(crate) fn assert_note(chart: &Chart, words: &str) {
    assert!(chart.notes().iter().any(|note| note.contains(words)), "{:?}", chart.notes());
}

/// Whether any colour, which axes and grids lack, is within a pixel of a point of the data.
pub(crate) fn is_inked(chart: &Chart, x: f64, y: f64) -> bool {
    let pixel = |at: Position| (at.x as i32, at.y as i32);
    let (left, top) = marks_as(chart, |frame, _| pixel(frame.place(x, y)))[0];
    let sketch = sketch(chart);
    let is_grey = |color: Color| color.channels()[0].abs_diff(color.channels()[2]) < 24;
    (0..9).any(|near| !is_grey(sketch.color(left - 1 + near % 3, top - 1 + near / 3)))
}

/// The keys of the first series, as they are joined.
fn keys(chart: &Chart) -> Vec<f64> {
    let marks = marks_as(chart, |_, it| (it.series, it.row, it.x.to_f64().unwrap().to_bits()));
    marks.iter().filter(|mark| mark.0 == 0).map(|mark| f64::from_bits(mark.2)).collect()
}

fn with_keys(name: &str, xs: &[f64]) -> String {
    let rows = xs.iter().enumerate().map(|(row, x)| format!("{x},{}", 10 + row * 7 % 5));
    table(&format!("{name},v"), rows)
}

#[test]
fn a_sweep_keeps_its_order() {
    let cycles = Vec::from_iter((0..25).map(|row| f64::from(4 - (row % 8 - 4_i32).abs())));
    let noisy = (0..400).map(f64::from).map(|it| (it / 30.0).sin() + 0.02 * (it * 2.4).sin());
    let sweeps = [
        vec![0.0, 1.0, 2.0, 3.0, 2.01, 1.01, 0.01],
        vec![1.0, 10.0, 100.0, 1000.0, 100.0, 10.0, 1.0],
        cycles,
        noisy.collect(),
    ];
    for xs in sweeps {
        for name in ["line", "area", "sparkline", "small-multiples"] {
            let chart = chart(&format!("{name} x=V y=v"), &with_keys("V", &xs));
            assert_eq!(keys(&chart), xs, "{name}");
            assert_note(&chart, "goes there and back");
        }
    }
    let rows = "V,mA;0,0;1,1;2,4;3,9;2,8;1,5;0,0";
    assert_eq!(marks(&chart("line order=x", rows)), ["0 0", "1 3", "2 6", "3 9"]);
    // Both legs of a band are filled where they overlap.
    let band = chart("error-band y=y error=e", "V,y,e;0,5,2;1,5,2;2,5,2;3,5,2;2,5,2;1,5,2;0,5,2");
    assert!(is_inked(&band, 1.4, 6.3));
}

#[test]
fn shuffled_rows_are_sorted_with_a_note_and_falling_ones_without() {
    let rows = "t,y,e;1,10,1;4,14,1;2,12,1;5,11,1;3,15,1";
    for line in [
        "line y=y",
        "sparkline y=y",
        "horizon y=y",
        "error-band y=y error=e",
        "error-bar y=y error=e",
        "candlestick open=y high=y low=y close=y",
    ] {
        let sorted = chart(&format!("{line} x=t"), rows);
        assert_eq!(keys(&sorted), [1.0, 2.0, 3.0, 4.0, 5.0], "{line}");
        assert_note(&sorted, "`t` is out of order at line 4");
        let kept = keys(&chart(&format!("{line} x=t order=rows"), rows));
        assert_eq!(kept, [1.0, 4.0, 2.0, 5.0, 3.0]);
    }
    let falling = chart("line x=t", &with_keys("t", &[3.0, 2.0, 1.0]));
    assert_eq!((keys(&falling), falling.notes().len()), (vec![1.0, 2.0, 3.0], 0));

    let all = Vec::from_iter((0..40).map(f64::from));
    let (mut late, mut joined) = (all.clone(), all.clone());
    late[20..23].rotate_left(1);
    joined.rotate_left(20);
    let random = (0..40).map(|row| f64::from((row * row * 10 + row * 17) % 40)).collect();
    let dealt = (0..40).map(|row| f64::from(row * 7 % 40)).collect();
    let mut batch = all.clone();
    batch[10..].rotate_left(10);
    for xs in [late, batch, joined, random, dealt] {
        for name in ["t", "size"] {
            assert_eq!(keys(&chart(&format!("line x={name}"), &with_keys(name, &xs))), all);
        }
    }
}

#[test]
fn a_clock_that_goes_back_makes_runs() {
    let rows = "millis,temp;0,20;1000,21;2000,22;3000,23;5,30;1005,31;2005,32";
    for name in ["line", "area", "horizon", "sparkline", "small-multiples"] {
        let chart = chart(name, rows);
        let rows = marks_as(&chart, |_, it| (it.x.to_f64().unwrap() as i32, it.row));
        assert_eq!(rows[..4], [(0, 0), (5, 0), (1000, 1), (1005, 1)], "{name}");
        assert_note(&chart, "the clock `millis` went back at line 6, so 2 runs");
    }
    assert_note(&chart("streamgraph", rows), "went back at line 6, and the rows are sorted");
    let same = chart("line", "millis,temp;0,20;10,22;20,21;0,30;10,33;20,31");
    assert_eq!(marks(&same)[2..4], ["run 1 20 21", "run 2 0 30"]);

    // Too many for a colour each: they stay apart all the same.
    let boots = (0..36).map(|row| format!("{},{}", row % 3 * 10 + row / 3 % 2, row / 3 * 10));
    let many = chart("line", &table("millis,v", boots));
    assert_eq!((keys(&many).len(), sketch(&many).all().contains(&"run 1")), (36, false));
    assert!(is_inked(&many, 8.0, 30.0) && !is_inked(&many, 10.5, 35.0));
}

#[test]
fn a_long_table_does_not_restart() {
    let rows = "t,who,v;1,a,1;2,a,2;3,a,6;4,a,1;1,b,3;2,b,4;3,b,2;4,b,1";
    assert_eq!(chart("line x=t y=v series=who", rows).notes(), [""; 0]);
    let mean = chart("line x=t y=v", rows);
    assert_eq!(marks(&mean), ["1 2", "2 3", "3 4", "4 1"]);
    assert_note(&mean, "`--series who`");
}

#[test]
fn a_mean_shows_the_range_of_its_rows() {
    let rows = "ms,volts;0,3.3;1,3.3;2,3.3;2,1.1;2,3.3;3,3.3";
    for line in ["line", "small-multiples", "sparkline"] {
        let chart = chart(line, rows);
        assert_note(&chart, "shows the mean, and the row furthest from it has 1.1, at 2");
        assert!(is_inked(&chart, 2.0, 1.15), "{line}");
    }
    for line in ["line", "horizon", "heatmap", "small-multiples", "bar x=ms y=volts aggregate=mean"]
    {
        sketch(&chart(line, rows)).find("mean of volts");
    }
    assert!(!is_inked(&chart("line no-range=true y-range=0..4", rows), 2.0, 1.15));
    assert_eq!(keys(&chart("line aggregate=none", rows)), [0.0, 1.0, 2.0, 2.0, 2.0, 3.0]);
    let bars = chart("bar aggregate=mean", "who,v;a,1;a,1;a,1;a,97;b,2");
    assert!(sketch(&bars).left().contains(&"100"));
    // The corners of upright edges are no repeats.
    let corners = chart("line", "t,v;0,1;1,1;1,4;2,4;2,2;3,2");
    assert_eq!((keys(&corners).len(), corners.notes().len()), (6, 0));
}

#[test]
fn an_outage_is_a_gap() {
    let rows = "t,v,e;0,5,1;1,6,1;2,7,1;3,7,1;20,7,1;40,7,1;41,6,1;42,5,1;43,8,1";
    for line in ["line y=v", "area y=v", "small-multiples y=v", "error-band y=v error=e"] {
        let broken = chart(line, rows);
        assert_note(&broken, "2 gaps, the longest from 20 to 40");
        assert!(is_inked(&broken, 20.0, 7.0) && !is_inked(&broken, 30.0, 7.0), "{line}");
        assert!(is_inked(&chart(&format!("{line} gaps=join"), rows), 30.0, 7.0), "{line}");
    }
    let heatmap = |line| marks_as(&chart(line, rows), |_, it| it.position.x as i32);
    let (spaced, joined) = (heatmap("heatmap value=v"), heatmap("heatmap value=v gaps=join"));
    let step = |xs: &[i32], at: usize| xs[at + 1] - xs[at];
    assert!(step(&spaced, 4) > 15 * step(&spaced, 0) && step(&joined, 4) <= step(&joined, 0) + 1);
}

#[test]
fn a_hole_that_dwarfs_uneven_steps_is_a_gap() {
    let changes = [60, 60, 180, 60, 120, 60, 60, 240, 60, 180, 60, 60, 120, 60, 360, 60];
    for steps in [&[2, 58][..], &[88, 28, 72, 51, 84, 35, 62], &changes] {
        let step = |row: usize| if row == 32 { 10_000 } else { steps[row % steps.len()] };
        let xs = Vec::from_iter((0..64).map(|end| f64::from((0..end).map(step).sum::<i32>())));
        for line in ["line x=t", "line x=t x-scale=log"] {
            let chart = chart(line, &with_keys("t", &xs[1..]));
            assert_note(&chart, &format!("have a gap from {} to {};", xs[32], xs[33]));
        }
    }
}

#[test]
fn a_table_of_other_columns_is_no_second_run() {
    let rows = "t,a,b;0,1,;1,4,;2,2,;3,5,;0,,7;1,,9;2,,6;3,,8";
    for line in ["line x=t y=a", "line x=t y=b", "line x=t y=a y=b", "area x=t y=a y=b"] {
        let chart = chart(line, rows);
        assert_eq!(keys(&chart), [0.0, 1.0, 2.0, 3.0], "{line}");
        assert_eq!(chart.notes(), [""; 0], "{line}");
    }
    assert_note(&chart("line x=t y=a", &rows.replace("1,4,", "1,,")), "1 value of `a` is missing");
    // A sensor that fails for a whole run is missed.
    assert_note(&chart("line x=t y=a", "t,a;0,1;1,4;2,2;0,;1,;2,"), "3 values of `a` are missing");
}

#[test]
fn uneven_steps_are_no_outages() {
    // Weekdays, without Good Friday and Easter Monday.
    let days = [7, 8, 9, 10, 11, 14, 15, 16, 17, 22, 23, 24, 25, 28, 29];
    let prices = table("day,v", days.iter().map(|day| format!("2025-04-{day:02},{day}")));
    let months = table("day,v", (1..=12).map(|month| format!("2025-{month:02}-01,{month}")));
    let decades = (0..27).map(|row| f64::from(1 + row % 9) * 10_f64.powi(row / 9));
    for rows in [
        prices,
        months,
        with_keys("Hz", &Vec::from_iter(decades)),
        with_keys("t", &Vec::from_iter((0..30).map(|row| 3_f64.powi(row) / 1e9))),
        with_keys("threads", &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 16.0]),
        with_keys("t", &[0.0, 0.3, 2.0, 2.9, 9.0, 9.1, 12.0, 30.0]),
        with_keys("t", &[0., 1., 2., 3., 4., 5., 6., 7., 8., 9., 19., 29., 39., 49., 59.]),
    ] {
        assert_eq!(chart("line", &rows).notes(), [""; 0], "{rows}");
    }
}

#[test]
fn edges_make_square_pulses() {
    let pulses = "Time [s],Channel 0;0,0;10,1;11,0;20,1;21,0;30,0";
    let square = chart("line", pulses);
    assert_note(&square, "two-level signal");
    assert!(is_inked(&square, 10.0, 0.5) && !is_inked(&square, 5.0, 0.5));
    assert!(is_inked(&chart("line curve=straight", pulses), 5.0, 0.5));

    // A steady clock, then a pause, with a second channel that seldom changes.
    let times = [0, 1, 2, 3, 4, 5, 50, 51, 52].iter().enumerate();
    let bursts = table("t,CH0,CH1", times.map(|(row, t)| format!("{t},{},{}", row % 2, row / 5)));
    for line in ["line", "line y=CH1"] {
        let chart = chart(line, &bursts);
        assert!(chart.notes().len() == 1 && is_inked(&chart, 30.0, 1.0), "{line}");
    }
    let switch = chart("line", "t,state;0,off;8,on;10,off;50,unavailable;52,off;83,on;86,off");
    assert!(is_inked(&switch, 8.0, 0.5) && !is_inked(&switch, 4.0, 0.5));
    assert!(is_inked(&switch, 45.0, 0.0));
    assert_note(&switch, "missing, which leaves gaps");
    // Samples at a steady rate are not edges, and nor are the corners of ramps or scattered counts.
    for rows in [
        "t,v;0,0;1,0;3,5;8,5;9,0;20,0",
        "t,v;0,0;1,5;4,5;5,0;10,0",
        "t,v;0,0;1,5;2,0;3,5;4,0",
        "t,v;0,0;5,0;6,1;20,1",
        "t,v;1,0;3,1;10,0;43,0;44,0;92,1",
        "t,v;0,0;1,0;2,1;3,1;4,1;5,0;6,0",
        "t,v;0,5;1,6;2,5;3,6;4,5",
    ] {
        assert_eq!(chart("line", rows).notes(), [""; 0]);
    }
}

#[test]
fn odd_values_are_named() {
    let candles = "t,open,high,low,close;1,2,5,1,4;1,4,9,3,3;2,3,2,6,4";
    for (line, rows, note) in [
        ("line", "t,v;1,2;2,;3,4;4,7", "1 value of `v` is missing, which leaves gaps"),
        ("line", "t,v;1,2;2,inf;3,4;4,7", "1 value of `v` is infinite"),
        (
            "line y=a y=b y-scale=log",
            "t,a,b;1,2,0;2,-1,3;3,4,4",
            "2 values of `a` or `b` are at or",
        ),
        ("line curve=smooth", "t,v;1,2;2,9;3,4", "can swing past the data"),
        ("area y=a y=b", "t,a,b;1,2,1;2,-1,3;3,4,4", "stacked downward"),
        ("paired-bar", "who,a,b;x,2,1;z,-1,3", "`a` has values below zero"),
        ("error-bar", "t,low,high;1,2,3;2,5,4;3,1,2", "at line 3 `low` is above `high`"),
        ("candlestick", candles, "at line 4 `high` and `low` are not the extremes"),
        ("candlestick", candles, "one candle from its first open to its last close"),
    ] {
        assert_note(&chart(line, rows), note);
    }
    let merged = chart("candlestick", candles);
    assert_eq!(marks(&merged), ["1 3", "2 4"]);
    assert!(is_inked(&merged, 1.0, 8.8) && is_inked(&merged, 2.0, 5.8));
}

#[test]
fn y_fits_what_a_range_shows() {
    let rows = "t,a,b;0,1000,1;10,10,1;20,20,1;30,30,1;40,130,1;50,-900,1";
    for (line, least, most) in [
        // The line leaves the window half way from 30 to 130.
        ("line y=a", 10, 80),
        ("small-multiples y=a", 10, 80),
        ("error-band y=a error=b", 9, 81),
        ("area y=a", 0, 80),
        ("area y=a y=b", 0, 81),
        ("error-bar y=a error=b", 9, 31),
        ("candlestick open=a high=a low=a close=a", 10, 30),
        ("scatter y=a", 10, 30),
    ] {
        let chart = chart(&format!("{line} x=t x-range=10..35"), rows);
        let ends = marks_as(&chart, |frame, _| {
            let (low, high) = frame.y.data_range().unwrap();
            [low, high].map(|end| end.to_f64().unwrap().round() as i32)
        });
        assert_eq!(ends[0], [least, most], "{line}");
    }
}
