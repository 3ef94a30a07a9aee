//! Times, ranges and filters in the catalogue: what the axes read, and what the notes say.

use plotlet::scale::{Time, TimeZone};
use plotlet_catalog::{
    Catalog, Chart, Description, Table,
    table::{Cells, Column},
};
use plotlet_tests::Sketch;

const START: Time = Time::from_date(2025, 6, 3).at(10, 20, 30);

/// Dates so many nanoseconds after `START`, and the values 0, 1, 2...
fn capture(nanos: &[i64]) -> Table {
    let millis = nanos.iter().map(|nanos| Some(START.plus_millis(nanos / 1_000_000)));
    let rest = nanos.iter().map(|nanos| (nanos % 1_000_000) as u32).collect();
    counted(Column::dates("t", millis).with_nanos(rest))
}

fn log_of_hours(hours: &[f64]) -> Table {
    let millis = hours.iter().map(|hours| hours * 3_600_000.0).collect();
    counted(Column::new("t", Cells::Date(millis)).as_time_of_day())
}

fn counted(x: Column) -> Table {
    let values = Column::numbers("v", (0..x.len()).map(|row| row as f64).collect());
    Table::new(vec![x, values]).unwrap()
}

fn scatter() -> Description {
    Description::new("scatter").column("x", "t").column("y", "v")
}

fn line() -> Description {
    Description::new("line").column("x", "t").column("y", "v")
}

fn prepare(description: &Description, table: &Table) -> Chart {
    Catalog::standard().prepare(description, table).unwrap()
}

fn texts(chart: &Chart) -> Vec<String> {
    let sketch = chart.with_shape(|shape| Sketch::new(&shape, 500, 240));
    sketch.texts.into_iter().map(|written| written.text).collect()
}

#[track_caller]
fn assert_reads(chart: &Chart, expected: &[&str]) {
    let texts = texts(chart);
    assert!(expected.iter().all(|text| texts.iter().any(|it| it == text)), "{texts:?}");
}

#[test]
fn a_short_capture_counts_from_its_start() {
    let chart = prepare(&line(), &capture(&[0, 100, 200, 300, 400, 500]));
    assert_reads(&chart, &["time after 2025-06-03 10:20:30", "100 ns", "500 ns"]);
    assert_eq!(chart.notes(), [""; 0]);
    assert_reads(&prepare(&line(), &capture(&[0, 200_000, 400_000])), &["200 µs", "400 µs"]);
}

#[test]
fn brief_seconds_take_a_prefix() {
    let table = counted(Column::numbers("t", vec![-2e-6, 0.0, 2e-6]).with_unit("s"));
    assert_reads(&prepare(&line(), &table), &["-1.5 µs", "0.5 µs"]);
}

#[test]
fn a_long_log_keeps_its_calendar_unless_rows_would_merge_or_little_is_shown() {
    let hour = 3_600_000_000_000;
    let log = capture(&[1000, hour, hour + 200_000, 2 * hour]);
    assert_reads(&prepare(&scatter(), &log), &["12:00"]);
    let close = scatter().option("x-range", "2025-06-03 11:20:30..2025-06-03 11:20:30.0002");
    let chart = prepare(&close, &log);
    assert_reads(&chart, &["3600.00020 s"]);
    assert_eq!(chart.notes(), ["left out 2 of 4 rows, because they are outside --x-range"]);

    let edges = prepare(
        &line().option("x-range", "3600..3600.00000012"),
        &capture(&[0, hour, hour + 60, hour + 120]),
    );
    assert!(
        edges.notes().contains(&"left out 1 of 4 rows, because they are outside --x-range".into())
    );
    assert!(!edges.notes().iter().any(|note| note.contains("mean")), "{:?}", edges.notes());
}

#[test]
fn labels_and_groups_keep_nanoseconds() {
    let table = capture(&[0, 60, 200_000, 5_000_000, 60]);
    let column = table.find("t").unwrap();
    let expected =
        ["", ".000000060", ".000200", ".005"].map(|it| format!("2025-06-03 10:20:30{it}"));
    assert_eq!(Vec::from_iter((0..4).map(|row| column.label(row))), expected);
    assert_eq!(
        (column.groups().names, column.groups().indices),
        (expected.to_vec(), vec![0, 1, 2, 3, 1])
    );
    assert_eq!(column.select(&[2]).label(0), expected[2]);
    assert_eq!(column.with_fractions().label(2), expected[2]);
    assert_eq!(*column.seconds_after(START).values(), [0.0, 60e-9, 200e-6, 5e-3, 60e-9]);
}

#[test]
fn times_of_day_have_no_date() {
    let night = log_of_hours(&[23.0, 23.5, 24.0, 24.5, 25.0]);
    let chart = prepare(&line(), &night);
    assert_reads(&chart, &["23:00", "00:00", "01:00"]);
    assert!(!texts(&chart).iter().any(|text| text.contains("Jan") || text.contains("day")));
    assert_eq!([0, 4].map(|row| night.columns()[0].label(row)), ["23:00", "day 2 01:00"]);
    assert_reads(&prepare(&line(), &log_of_hours(&[6.0, 24.0, 42.0])), &["day 2 00:00"]);

    let chart = prepare(&scatter().option("x-range", "23:30..00:30"), &night);
    assert_eq!(chart.notes(), ["left out 2 of 5 rows, because they are outside --x-range"]);
}

#[test]
fn filters_take_nanoseconds_times_of_day_and_unix_times() {
    let first_row =
        |filter: &str, table: &Table| prepare(&scatter().filter(filter), table).table_row(0);
    let edges = capture(&[0, 60, 120, 2_000_000]);
    assert_eq!(START.millis(), 1_748_946_030_000);
    for (filter, row) in [
        ("t>2025-06-03 10:20:30.00000006", 2),
        ("t=2025-06-03T10:20:30.000000060Z", 1),
        ("t>=10:20:30.001", 3),
        ("t>1748946030", 1),
        ("t=1748946030.00000012", 2),
        ("t=1748946030002", 3),
        ("t=1748946030000000120", 2),
    ] {
        assert_eq!(first_row(filter, &edges), row, "{filter}");
    }
    assert_eq!(first_row("t>=00:15", &log_of_hours(&[23.0, 24.0, 24.5])), 2);
    assert_eq!(first_row("t>=22:00", &log_of_hours(&[23.0, 24.0, 24.5])), 0);
}

#[test]
fn a_range_says_what_it_leaves_out() {
    let table = counted(Column::numbers("t", vec![0.0, 1.0, 2.0, 10.0]));
    let notes = |option: &str, range: &str| {
        prepare(&scatter().option(option, range), &table).notes().join("\n")
    };
    assert_eq!(notes("x-range", "-1..11"), "");
    assert_eq!(
        notes("x-range", "2..0"),
        "left out 1 of 4 rows, because they are outside --x-range"
    );
    assert_eq!(notes("x-range", "4..6"), "no data lies within --x-range; it runs from 0 to 10");
    assert_eq!(notes("y-range", "1.."), "--y-range crops the picture, which runs from 0 to 3");
    assert_eq!(notes("y-range", "5..9"), "no data lies within --y-range; it runs from 0 to 3");

    // No row is above 4, but their sum is.
    let table =
        Table::new(vec![Column::text("k", ["a", "a"]), Column::numbers("v", vec![3.0, 4.0])]);
    let chart = prepare(&Description::new("bar").option("y-range", "0..5"), &table.unwrap());
    assert_eq!(
        chart.notes().last().unwrap(),
        "--y-range crops the picture, which runs from 0 to 7"
    );
}

#[test]
fn percentages_read_as_such() {
    let shares = Column::numbers("v", vec![0.0, 12.0, 20.0]).with_unit("%");
    let table = Table::new(vec![Column::numbers("t", vec![1.0, 2.0, 3.0]), shares]).unwrap();
    assert_reads(&prepare(&line(), &table), &["20%", "v"]);
    assert_reads(&prepare(&line().option("y-format", "percent"), &table), &["20%"]);
}

#[test]
fn a_row_knows_its_line_through_gaps_and_filters() {
    let text = "# bench\nt,v\n0,5\n\n1,6\n2,7\n# pause\n3,8\n";
    let reading = plotlet_catalog::read::read(text.as_bytes(), &Default::default()).unwrap();
    let column = reading.table.find("v").unwrap();
    assert_eq!(
        [0, 1, 2, 3, 4].map(|row| column.line(row)),
        [Some(3), Some(5), Some(6), Some(8), None]
    );
    assert_eq!([0, 1].map(|row| column.select(&[3, 1]).line(row)), [Some(8), Some(5)]);
    assert_eq!(*column, Column::numbers("v", vec![5.0, 6.0, 7.0, 8.0]));
}

/// New York's clocks went from 02:00 back to 01:00 at this moment.
const AUTUMN: Time = Time::from_date(2024, 11, 3).at(6, 0, 0);
const HOUR: i64 = 3_600_000;
static NEW_YORK: TimeZone = TimeZone::new(&|time| HOUR * if time < AUTUMN { -4 } else { -5 });

fn hours_in_new_york(hours: impl Iterator<Item = i64>) -> Table {
    let times = hours.map(|hour| Some(AUTUMN.plus_millis(hour * HOUR)));
    counted(Column::dates("t", times).in_zone(&NEW_YORK))
}

#[test]
fn an_axis_in_a_zone_follows_its_clocks() {
    let night = texts(&prepare(&line(), &hours_in_new_york(-2..=2)));
    let hours = Vec::from_iter(night.iter().filter(|text| text.ends_with(":00")));
    assert_eq!(hours, ["01:00", "01:00", "02:00", "03:00"]);
    // A tick that missed midnight by the hour would have a time in its label.
    let week = texts(&prepare(&line(), &hours_in_new_york(-60..=60)));
    assert!(week.contains(&"5 Nov".into()) && !week.concat().contains(':'), "{week:?}");
}

#[test]
fn labels_ranges_and_filters_in_a_zone_follow_its_clocks() {
    let night = hours_in_new_york(-3..=2);
    let labels = [0, 1, 5].map(|row| night.columns()[0].label(row));
    assert_eq!(labels, ["2024-11-02 23:00", "2024-11-03", "2024-11-03 03:00"]);
    for (start, row) in [("2024-11-03", 1), ("01:00", 2), ("02:00", 4), ("2024-11-03T06:00Z", 3)] {
        assert_eq!(prepare(&scatter().filter(format!("t>={start}")), &night).table_row(0), row);
        let cropped = prepare(&scatter().option("x-range", format!("{start}..")), &night);
        assert!(cropped.notes()[0].starts_with(&format!("left out {row} of 6")), "{start}");
    }
    let twice = NEW_YORK.utc(Time::from_date(2024, 11, 3).at(1, 30, 0));
    assert_eq!(twice.time_of_day(), (5, 30, 0));
}
