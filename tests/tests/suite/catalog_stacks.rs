//! Series whose keys differ, what they cost, and categories up the side.

use plotlet_catalog::{Description, Look};

use crate::{
    catalog::{marks, marks_as},
    catalog_rows::{assert_note, chart, is_inked, sketch, table},
};

const INTERLEAVED: &str = "t,sensor,v;0,a,5;1,b,3;2,a,6;3,b,4;4,a,5;5,b,3;6,a,7;7,b,4";

#[test]
fn series_with_keys_of_their_own_make_areas() {
    for line in ["area", "streamgraph offset=zero sort=none curve=straight"] {
        let stack = chart(line, INTERLEAVED);
        assert_note(&stack, "6 values are interpolated");
        // At 2.5, `a` is 5.75 and `b` is 3.75.
        assert!(is_inked(&stack, 2.5, 9.3) && !is_inked(&stack, 2.5, 9.8), "{line}");
        // Neither is carried past its own rows.
        assert!(is_inked(&stack, 0.8, 5.2) && !is_inked(&stack, 0.8, 5.8), "{line}");
        assert!(is_inked(&stack, 6.2, 3.4) && !is_inked(&stack, 6.2, 4.0), "{line}");
        assert_eq!(marks(&stack).join(";"), "a 0 5;a 2 6;a 4 5;a 6 7;b 1 3;b 3 4;b 5 3;b 7 4");
    }
    assert!(!is_inked(&chart("area fill=zero", INTERLEAVED), 3.0, 4.6));
    let horizon = chart("horizon", INTERLEAVED);
    assert!(is_inked(&horizon, 2.5, 6.0) && is_inked(&horizon, 2.5, 3.3));
}

#[test]
fn a_stack_leaves_out_an_outage_and_a_missing_value() {
    let outage = "t,a,b;0,1,2;1,2,2;2,3,2;3,2,2;30,2,2;31,1,2;32,2,2";
    let blank = "t,a,b;0,2,2;1,2,2;2,,2;3,2,2;4,2,3";
    for name in ["area", "streamgraph offset=zero sort=none"] {
        let line = format!("{name} x=t y=a y=b");
        let stack = chart(&line, outage);
        assert!(!is_inked(&stack, 15.0, 1.0) && !is_inked(&stack, 15.0, 0.0), "{name}");
        assert!(is_inked(&chart(&format!("{line} gaps=join"), outage), 15.0, 3.5));
        let stack = chart(&line, blank);
        assert_note(&stack, "the total lacks those");
        assert!(is_inked(&stack, 0.5, 3.8) && !is_inked(&stack, 1.2, 2.4), "{name}");
    }
}

#[test]
fn a_thinned_stack_keeps_the_peak_of_its_total() {
    // Each of 200 series is 1 throughout, but for one spike.
    let rows = (0..4_000).map(|n| format!("{n},s{},{}", n % 200, if n == 1_777 { 801 } else { 1 }));
    let stack = chart("area x=t y=v series=who legend=none", &table("t,who,v", rows));
    assert_note(&stack, "of their 4000 keys");
    let tops = marks_as(&stack, |frame, _| {
        frame.y.data_range().unwrap().1.to_f64().unwrap().round() as i32
    });
    assert_eq!(tops[0], 1_000);
}

#[test]
fn crowded_marks_cost_what_shows_and_keep_their_extremes() {
    let rows = (0..30_000).map(|n| format!("{n},{},1", if n == 12_345 { 90 } else { 10 + n % 3 }));
    let rows = table("t,y,e", rows);
    for line in ["error-bar x=t y=y error=e", "candlestick x=t open=y high=y low=e close=y"] {
        let chart = chart(line, &rows);
        let svg = Look::new(&Description::new("line")).unwrap().draw_svg(&chart).unwrap().0;
        assert!(svg.len() < 300_000, "{line}: {}", svg.len());
        assert!(is_inked(&chart, 12_345.0, 90.0) && !is_inked(&chart, 20_000.0, 90.0), "{line}");
    }
    let heatmap = chart("heatmap x=t value=y", &rows);
    let spike = marks_as(&heatmap, |_, it| (it.name == "90", it.area.map(|it| (it.left, it.top))));
    let (sketch, (x, y)) = (sketch(&heatmap), spike[spike.len() - 1].1.unwrap());
    assert_ne!(sketch.color(x, y + 9), sketch.color(x + 9, y + 9));
    assert!(sketch.color(x, y + 9).channels()[1] < 100);
}

#[test]
fn a_stream_has_a_scale_bar_and_no_axis_of_values() {
    let rows = "t,a,b;1,100,300;2,500,500;3,200,100";
    for offset in ["wiggle", "silhouette"] {
        let stream = chart(&format!("streamgraph y=a y=b offset={offset} legend=none"), rows);
        let sketch = sketch(&stream);
        assert_eq!(sketch.left(), ["200"]);
        let length =
            marks_as(&stream, |it, _| (it.y.place(0) - it.y.place(200)).round() as usize)[0];
        let is_ink = |x, y| sketch.color(x, y) != sketch.color(0, 0);
        let beside = sketch.find("200").area.right..sketch.plot.left - 2;
        let bar =
            beside.map(|x| (0..sketch.plot.bottom - 4).filter(|&y| is_ink(x, y)).count()).max();
        assert_eq!(bar, Some(length + 1));
    }
}

#[test]
fn numbers_rise_up_the_side() {
    let from_top = |line: &str, rows| {
        let sketch = sketch(&chart(line, rows));
        let mut labels = sketch.left();
        labels.sort_by_key(|label| {
            sketch
                .texts
                .iter()
                .find(|it| it.text == *label && it.area.right <= sketch.plot.left)
                .map(|it| it.area.top)
        });
        labels.join(" ")
    };
    let ages = "age,m,f;15,7,8;25,6,7;35,4,5";
    for line in ["paired-bar x=age", "heatmap x=m y=age value=f", "dot-plot x=m y=age"] {
        assert_eq!(from_top(line, ages), "35 25 15", "{line}");
        assert_eq!(from_top(&format!("{line} reverse=true"), ages), "15 25 35", "{line}");
    }
    assert_eq!(from_top("paired-bar", "age,m,f;0-4,7,8;5-9,6,7;10+,4,5"), "10+ 5-9 0-4");
    assert_eq!(from_top("paired-bar", "who,m,f;b,7,8;a,6,7"), "b a");
}
