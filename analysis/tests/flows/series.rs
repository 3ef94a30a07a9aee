use plotlet::prelude::*;
use plotlet_analysis::{Error, series::*};
use plotlet_tests::{Sketch, ask_reference, for_each_seed};

use crate::{NAN, marks};

#[test]
#[ignore = "needs Node.js: run `cargo xtask test`"]
fn stacks_match_d3() {
    use {StackOffset::*, StackOrder::*};
    let (mut questions, mut ours) = (Vec::new(), Vec::new());
    for_each_seed(600, |random| {
        let (count, rows) = (random.usize(1..8), random.usize(1..12));
        let values = Vec::from_iter((0..count * rows).map(|_| f64::from(random.i8(-5..20).max(0))));
        let (offset, order) = (random.usize(..4), random.usize(..3));
        let chart =
            streamgraph(&Vec::from_iter(0..rows), values.chunks(rows).map(|values| ("", values)))
                .unwrap()
                .offset([Wiggle, Silhouette, Zero, Expand][offset])
                .order([InsideOut, Given, Descending][order]);
        let values = Vec::from_iter(values.iter().map(f64::to_string)).join(" ");
        questions.push(format!("stack {offset} {order} {count} {values}"));
        ours.push((
            offset,
            Vec::from_iter((0..count).flat_map(|index| chart.layer(index).concat())),
        ));
    });
    for ((theirs, (offset, ours)), question) in
        ask_reference("stacks.js", &questions).iter().zip(ours).zip(&questions)
    {
        // d3's wiggle starts at zero, and ours has its lowest point there.
        let lowest = if offset == 0 { theirs.iter().copied().fold(0.0, f64::min) } else { 0.0 };
        assert_eq!(theirs.len(), ours.len());
        assert!(theirs.iter().zip(ours).all(|(a, b)| (a - lowest - b).abs() < 1e-9), "{question}");
    }
}

#[test]
fn a_stream_is_named_where_it_is_thick() {
    let series =
        [("Early", [9.0, 9.0, NAN, 0.0]), ("Late", [0.0, 0.0, 9.0, 9.0]), ("Thin", [0.1; 4])];
    let chart = streamgraph(&[0, 1, 2, 3], series)
        .unwrap()
        .offset(StackOffset::Zero)
        .order(StackOrder::Given);
    assert_eq!(chart.layer(1), [[9.0, 9.0], [9.0, 9.0], [0.0, 9.0], [0.0, 9.0]]);
    let sketch = Sketch::new(&chart, 320, 240);
    assert_eq!(sketch.all(), ["Early", "Late"]);
    for (index, written) in sketch.texts.iter().enumerate() {
        let area = written.area.grown(1);
        for (x, y) in [
            (area.left, area.top),
            (area.right, area.top),
            (area.left, area.bottom),
            (area.right, area.bottom),
        ] {
            assert_eq!(sketch.color(x, y), Theme::LIGHT.series(index).color);
        }
    }
    assert_eq!(
        streamgraph(&[0], [("Debt", [-1.0])]).unwrap_err(),
        Error::NegativeSize("Debt".into())
    );
}

#[test]
fn ties_share_a_rank_and_gaps_have_none() {
    let series = [
        ("a", [5.0, NAN, 0.0]),
        ("b", [7.0, 1.0, -0.0]),
        ("c", [5.0, 2.0, 0.0]),
        ("d", [1.0, 3.0, -4.0]),
    ];
    let ranks = |chart: &Bump| {
        [0, 1, 2].map(|row| [0, 1, 2, 3].map(|index| chart.rank(index, row).unwrap_or(0)))
    };
    let chart = bump(&[1, 2, 3], series);
    assert_eq!(ranks(&chart), [[2, 1, 2, 4], [0, 3, 2, 1], [1, 1, 1, 4]]);
    assert_eq!(ranks(&chart.clone().least_first(true)), [[2, 4, 2, 1], [0, 1, 2, 3], [2, 2, 2, 1]]);
    let sketch = Sketch::new(&chart, 500, 300);
    assert_eq!(sketch.left(), ["b", "a", "c", "d"]);
    assert_eq!(marks(&chart, 500, 300).len(), 11);
}

#[test]
fn ribbons_are_sorted_and_as_thick_as_their_values() {
    let chart =
        bump_ribbons(&[0, 1, 2, 3], [("a", [1.0, 1.0, 6.0, 6.0]), ("b", [3.0, 3.0, 2.0, 2.0])])
            .unwrap();
    let sketch = Sketch::new(&chart, 400, 400);
    let span = |index: usize, x: i32| {
        let rows = (0..400).filter(|&y| sketch.color(x, y) == Theme::LIGHT.series(index).color);
        (rows.clone().min().unwrap(), rows.count() as f32)
    };
    let (left, right) = (sketch.plot.left + 9, sketch.plot.right - 9);
    let [a0, b0, a1, b1] = [span(0, left), span(1, left), span(0, right), span(1, right)];
    assert!(b0.0 < a0.0 && a1.0 < b1.0);
    for (thickness, value) in [(a0.1, 1.0), (b0.1, 3.0), (b1.1, 2.0)] {
        assert!((thickness - a1.1 / 6.0 * value).abs() < 1.5);
    }
}

#[test]
fn a_horizon_folds_its_bands_and_mirrors_what_is_below() {
    let series = [("High", [30.0; 2]), ("Low", [-15.0; 2]), ("Gap", [NAN; 2])];
    let chart = horizon(&[0, 1], series).bands(3);
    let sketch = Sketch::new(&chart, 400, 330);
    assert_eq!(sketch.left(), ["High", "Low", "Gap"]);
    // The key's swatches lie under the space between its numbers.
    let key = |from: &str| sketch.color(sketch.find(from).area.right + 8, sketch.plot.top - 8);
    let at = |share: f32| {
        sketch.color(200, sketch.plot.top + (sketch.plot.height() as f32 * share / 3.0) as i32)
    };
    assert_eq!(
        [0.1, 0.9, 1.4, 1.6, 2.5].map(at),
        [key("20"), key("20"), key("-10"), key("-20"), Color::WHITE]
    );
    assert!(key("-20").luma() < key("-10").luma() && key("-10") != key("0"));
    let error =
        Sketch::try_new(&chart.bands(0), [99, 99].into(), &plotlet::canvas::PixelFont::REGULAR)
            .err();
    assert_eq!(error, Some(plotlet::Error::OutOfRange(plotlet::Setting::Levels)));
}

#[test]
fn tasks_stack_in_as_few_rows_as_overlap() {
    for_each_seed(100, |random| {
        let tasks = Vec::from_iter((0..20).map(|_| {
            let start = random.i32(0..30);
            (["a", "b"][random.usize(..2)], start, start + random.i32(1..9))
        }));
        let chart =
            gantt(tasks.iter().map(|&(lane, start, end)| Task::new(lane, start, end))).unwrap();
        let found = marks(&chart, 800, 600);
        assert_eq!(found.len(), 20);
        for (index, mark) in found.iter().enumerate() {
            assert!(found[..index].iter().all(|other| !other.area.overlaps(mark.area)));
        }
        for lane in ["a", "b"] {
            let busy = |at| {
                tasks.iter().filter(|task| task.0 == lane && (task.1..task.2).contains(&at)).count()
            };
            let own = found.iter().filter(|mark| tasks[mark.row].0 == lane);
            let rows = std::collections::BTreeSet::from_iter(own.map(|mark| mark.area.top));
            assert_eq!(Some(rows.len()), (0..40).map(busy).max());
        }
    });
}

#[test]
fn milestones_gaps_and_backward_tasks() {
    let day = |day| Time::from_date(2024, 3, day);
    let tasks = [
        Task::new("Lab", day(1), day(1)).label("Go"),
        Task::new("Lab", day(1), day(9)),
        Task::new("Never", day(2), NAN),
    ];
    let chart = gantt(tasks).unwrap();
    let found = marks(&chart, 400, 200);
    assert!(found.len() == 2 && found[0].at.y < found[1].at.y);
    assert_eq!(Sketch::new(&chart, 400, 200).all(), ["Lab", "Go"]);
    let backward = Task::new("Lab", 5, 4);
    assert_eq!(gantt([backward]).unwrap_err(), Error::EndsBeforeStart("Lab".into()));
    assert_eq!(gantt([backward.label("Test")]).unwrap_err(), Error::EndsBeforeStart("Test".into()));
}
