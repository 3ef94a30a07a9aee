//! How the charts of flows and of series along time take their columns, and what they refuse.

use plotlet_catalog::{Catalog, Chart, Description, Table, table::Column};

fn prepare(description: Description, to: [&str; 3], end: f64) -> Result<Chart, String> {
    let columns = vec![
        Column::text("From", ["a", "b", "b"]),
        Column::text("To", to),
        Column::numbers("start", vec![1.0, 2.0, 5.0]),
        Column::numbers("end", vec![4.0, 3.0, end]),
    ];
    Catalog::standard()
        .prepare(&description, &Table::new(columns).unwrap())
        .map_err(|error| error.to_string())
}

fn picked(chart: &Chart) -> String {
    Vec::from_iter(chart.picked().iter().map(|(name, column)| format!("{name}={column}"))).join(" ")
}

#[test]
fn links_are_picked_by_name_and_steps_may_repeat_a_category() {
    let links = prepare(Description::new("alluvial"), ["b", "c", ""], 6.0).unwrap();
    assert_eq!(picked(&links), "source=From target=To value=start");
    assert_eq!(links.notes(), ["left out 1 of 3 rows, because `To` is missing"]);
    let cycle = prepare(Description::new("alluvial"), ["b", "a", "c"], 6.0).err();
    assert_eq!(cycle.unwrap(), "the links lead from `a` back to itself");
    let steps = Description::new("alluvial").column("steps", "from").column("steps", "to");
    assert_eq!(picked(&prepare(steps, ["b", "a", "c"], 6.0).unwrap()), "");
}

#[test]
fn a_task_that_ends_before_it_starts_is_named() {
    let gantt = |end| prepare(Description::new("gantt"), ["x", "y", "z"], end);
    assert_eq!(picked(&gantt(6.0).unwrap()), "lane=From start=start end=end");
    assert_eq!(gantt(4.0).err().unwrap(), "`b` ends before it starts: from 5 to 4");
}

#[test]
fn a_lone_series_is_named_for_its_column() {
    let description = Description::new("streamgraph").column("x", "start").column("y", "end");
    assert_eq!(prepare(description, ["x"; 3], -1.0).err().unwrap(), "`end` has a size below zero");
}

#[test]
fn charts_with_one_axis_have_its_options_alone() {
    for name in ["bump", "horizon", "gantt"] {
        let options = Vec::from_iter(
            Catalog::standard().find(name).unwrap().options().map(|option| option.name),
        );
        assert!(
            ["x-label", "x-range", "x-scale", "x-format", "grid"]
                .iter()
                .all(|name| options.contains(name))
        );
        assert!(!options.iter().any(|name| name.starts_with("y-")));
    }
}
