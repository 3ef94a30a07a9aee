//! The text of dates and times.

use super::time::{DAY, HOUR, MINUTE, Time};
use crate::ticks::{Format, Text};

/// The smallest unit that a label shows.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Detail {
    Year,
    Month,
    Day,
    Minute,
    Second,
    Millisecond,
}

impl Detail {
    /// What it takes to write a time exactly.
    pub(super) fn of(time: Time) -> Self {
        match (time.date(), time.time_of_day(), time.millisecond()) {
            ((_, 1, 1), (0, 0, 0), 0) => Self::Year,
            ((_, _, 1), (0, 0, 0), 0) => Self::Month,
            (_, (0, 0, 0), 0) => Self::Day,
            (_, (_, _, 0), 0) => Self::Minute,
            (_, _, 0) => Self::Second,
            _ => Self::Millisecond,
        }
    }
}

/// `2024-03-05 14:30`.
pub(super) fn full(time: Time, detail: Detail, format: &Format) -> Text<'static> {
    let (mut text, (year, month, day)) = (Text::new(), time.date());
    text.push_number("", year.into(), 4);
    text.push_number("-", month.into(), 2);
    text.push_number("-", day.into(), 2);
    push_clock(&mut text, time, detail, format);
    text
}

/// A tick's label. The first, and each where a larger unit has turned, names that unit.
pub(super) fn short(
    time: Time,
    previous: Option<Time>,
    detail: Detail,
    format: &Format,
) -> Text<'static> {
    const MONTHS: [&str; 12] =
        ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    let (mut text, (year, month, day), own) = (Text::new(), time.date(), Detail::of(time));
    let (has_year, has_date) = match previous {
        Some(previous) => (previous.date().0 != year, previous.date() != time.date()),
        None if format.compact => (detail <= Detail::Month, detail <= Detail::Minute),
        None => (detail <= Detail::Day, true),
    };
    if has_year && own == Detail::Year {
        text.push_number("", year.into(), 1);
        return text;
    }
    if has_date {
        if detail >= Detail::Day {
            text.push_number("", day.into(), 1);
            text.push(" ");
        }
        text.push(MONTHS.get(usize::from(month) - 1).unwrap_or(&""));
        if has_year {
            text.push_number(" ", year.into(), 1);
        }
    }
    let minute = |time: Time| time.millis().div_euclid(MINUTE);
    if detail == Detail::Millisecond && previous.map(minute) == Some(minute(time)) {
        push_seconds(&mut text, time, detail, format);
    } else if !has_date || own > Detail::Day {
        push_clock(&mut text, time, detail, format);
    }
    text
}

/// `14:30`, or `day 2 14:30` after the first day.
pub(super) fn clock(time: Time, detail: Detail, format: &Format) -> Text<'static> {
    let mut text = Text::new();
    if day_number(time) > 1 {
        text.push_number("day ", day_number(time), 1);
    }
    push_clock(&mut text, time, detail.max(Detail::Minute), format);
    text
}

/// A tick's label with no date. Where the axis may be longer than a day, it names each new one.
pub(super) fn short_clock(
    time: Time,
    previous: Option<Time>,
    detail: Detail,
    format: &Format,
) -> Text<'static> {
    let mut text = Text::new();
    match previous {
        _ if detail <= Detail::Day => text.push_number("day ", day_number(time), 1),
        Some(previous) if day_number(previous) == day_number(time) => {
            return short(time, Some(previous), detail, format);
        }
        Some(previous) if time.millis().abs_diff(previous.millis()) < 3 * HOUR as u64 => {
            push_clock(&mut text, time, detail, format);
        }
        _ => return clock(time, detail, format),
    }
    text
}

fn day_number(time: Time) -> i64 {
    time.millis().div_euclid(DAY) + 1
}

fn push_clock(text: &mut Text, time: Time, detail: Detail, format: &Format) {
    if detail >= Detail::Minute {
        let (hour, minute, _) = time.time_of_day();
        text.push_number(if text.is_empty() { "" } else { " " }, hour.into(), 2);
        text.push_number(":", minute.into(), 2);
        push_seconds(text, time, detail, format);
    }
}

fn push_seconds(text: &mut Text, time: Time, detail: Detail, format: &Format) {
    if detail >= Detail::Second {
        text.push_number(":", time.time_of_day().2.into(), 2);
    }
    if detail == Detail::Millisecond {
        text.push_number(format.point(), time.millisecond().into(), 3);
    }
}
