//! Dates that are finer than a millisecond, as values that charts can draw.
//!
//! An `f64` of milliseconds since 1970 keeps a quarter of a microsecond, and a calendar's ticks stop
//! at a millisecond. So a short capture counts seconds from its start, as an instrument does.

use plotlet::scale::Time;

use crate::{
    Input,
    moment::{self, DAY, Moment},
    option,
    table::{Column, Kind},
};

const MINUTE: i64 = 60_000;

/// Leaves no column of `input` with [`Column::nanos`].
pub(crate) fn keep_fine_times(input: &mut Input) {
    let needs_seconds = |column: &&Column| column.nanos().is_some() && is_too_fine(column, input);
    let span = input.used().into_iter().find(needs_seconds).map(moment::span);
    for (dimension, columns) in input.chart.dimensions.iter().zip(&mut input.columns) {
        for column in columns.iter_mut().filter(|column| column.kind() == Kind::Date) {
            // The starts and the ends of tasks share an axis, so they must share an origin.
            let is_near = |&[first, last]: &[i64; 2]| {
                let [start, end] = moment::span(column);
                start >= first.saturating_sub(DAY) && end <= last.saturating_add(DAY)
            };
            *column = match span.filter(|_| dimension.kinds.contains(&Kind::Number)).filter(is_near)
            {
                Some([first, _]) => {
                    column.seconds_after(Time::from_seconds(first.div_euclid(1000)))
                }
                None => column.with_fractions(),
            };
        }
    }
}

/// Whether what is shown of it is short, or two neighbours would become one on a calendar.
fn is_too_fine(column: &Column, input: &Input) -> bool {
    let span @ [first, last] = moment::span(column);
    let length = last.saturating_sub(first);
    let is_short = |ends: [&str; 2]| {
        let [start, end] = ends.map(|end| Moment::parse(end, span).map(|end| end.millis));
        let is_close = start.zip(end).is_some_and(|(start, end)| start.abs_diff(end) < 1000);
        // Plain numbers can only be seconds, unless they are years.
        let is_seconds =
            |end: &&str| option::number(end).is_some() && moment::unix_time(end).is_none();
        is_close || (length < DAY && ends.iter().any(is_seconds))
    };
    let values = column.values();
    let moment = |row| Moment::of_row(&values, column.nanos(), row);
    let collides = |row: usize| match (moment(row - 1), moment(row)) {
        (Some(one), Some(other)) => one != other && one.to_millis() == other.to_millis(),
        _ => false,
    };
    length < MINUTE
        || option::range(input.text("x-range")).is_some_and(is_short)
        || (1..values.len()).any(collides)
}
