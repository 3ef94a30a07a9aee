//! Numbers and dates as categories: which way they run, and the steps that they skip.

use plotlet::scale::Time;

use super::traces::steps::{DAY, Steps, outages};
use crate::{
    ChartOption, Input,
    table::{Column, Kind},
};

/// For a chart with categories up the side.
pub(super) const REVERSE: ChartOption =
    ChartOption::flag("reverse", "Puts the categories in the opposite order");

/// The most empty slots, unless there are as many full ones.
const MOST_EMPTY: usize = 500;

/// Whether the first category of a column goes at the bottom, as it does if they are numbers.
pub(super) fn rises_upward(input: &Input, column: &Column) -> bool {
    (column.kind() == Kind::Number) != input.flag(REVERSE.name)
}

/// The slot of each of a column's [groups](Column::groups), with empty ones where steady steps are
/// skipped. It puts their names among `names`.
pub(super) fn spaced(input: &Input, column: &Column, names: &mut Vec<String>) -> Vec<usize> {
    let mut keys = Vec::from_iter(column.values().iter().copied().filter(|key| key.is_finite()));
    plotlet_table::sort_by(&mut keys, f64::total_cmp);
    keys.dedup();
    let holes = if input.text("gaps") == "join" {
        Vec::new()
    } else {
        outages(&keys, f64::INFINITY, column, 1.5)
    };
    let Some(&first) = holes.first() else { return (0..names.len()).collect() };
    let step = Steps::of(&keys).usual();
    let is_monthly = column.kind() == Kind::Date && (28.0..=31.0).contains(&(step / DAY).round());
    let step = if is_monthly { 30.437 * DAY } else { step };
    let skipped = |at: usize| (((keys[at] - keys[at - 1]) / step).round() - 1.0).max(1.0);
    let room = MOST_EMPTY.max(keys.len()) as f64;
    let fraction = (room / holes.iter().map(|&at| skipped(at)).sum::<f64>()).min(1.0);

    let (mut slots, full) = (Vec::with_capacity(names.len()), std::mem::take(names));
    for (at, name) in full.into_iter().enumerate() {
        if holes.binary_search(&at).is_ok() {
            let (from, steps) = (keys[at - 1], skipped(at) + 1.0);
            let count = (skipped(at) * fraction).ceil();
            names.extend((1..=count as usize).map(|slot| {
                let passed = (steps * slot as f64 / (count + 1.0)).round();
                column.label_of(match is_monthly {
                    true => months_after(from, passed as i32),
                    false => from + (keys[at] - from) * passed / steps,
                })
            }));
        }
        slots.push(names.len());
        names.push(name);
    }
    let [from, to] = [first - 1, first].map(|at| &names[slots[at]]);
    let more = if holes.len() > 1 {
        format!(" and in {} more places", holes.len() - 1)
    } else {
        String::new()
    };
    let scale = if fraction < 1.0 { ", narrower than it is" } else { "" };
    input.note(format!(
        "`{}` skips steps between {from} and {to}{more}, which leaves a gap{scale}; `--gaps join` closes it",
        column.name()
    ));
    slots
}

/// The same day of a later month, or the last that it has.
fn months_after(millis: f64, months: i32) -> f64 {
    let (year, month, day) = Time::from_millis(millis as i64).date();
    let start = |months: i32| {
        let months = i32::from(month) - 1 + months;
        Time::from_date(year + months / 12, (months % 12 + 1) as u8, 1).millis() as f64
    };
    (start(months) + f64::from(day - 1) * DAY).min(start(months + 1) - DAY)
}
