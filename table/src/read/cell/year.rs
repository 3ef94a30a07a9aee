//! Years that are not written as one number: fiscal years, seasons, and years with a day.

use chrono::{DateTime, Datelike};

use super::clock::value;
use super::date;

/// The first year that `2009-10`, `2009/2010`, `FY2010` or `FY 09/10` names.
pub(super) fn fiscal(text: &str) -> Option<u32> {
    let marked = text.strip_prefix("FY").map(|rest| rest.trim_start_matches([' ', '-', '\'']));
    let years = marked.unwrap_or(text);
    let (first, second) =
        years.split_once(['-', '/', '–']).map_or((years, None), |(a, b)| (a, Some(b)));
    let year = match (first.len(), value(first.as_bytes())?) {
        (4, year @ 1000..3000) => year,
        (2, year) if marked.is_some() => year + if year < 69 { 2000 } else { 1900 },
        _ => return None,
    };
    let is_next = |second: &str| match second.len() {
        2 => value(second.as_bytes()) == Some((year + 1) % 100),
        _ => value(second.as_bytes()) == Some(year + 1),
    };
    second.map_or(marked.is_some(), is_next).then_some(year)
}

/// Whether `dates` are several months that could each be a fiscal year, as `2009-10` could.
pub(super) fn may_be_fiscal(dates: &[f64]) -> bool {
    let is_such = |millis: f64| {
        let date = DateTime::from_timestamp_millis(millis as i64);
        date.is_some_and(|date| date.day() == 1 && (date.year() + 1) % 100 == date.month() as i32)
    };
    let mut present = dates.iter().copied().filter(|date| !date.is_nan());
    let first = present.clone().next();
    present.clone().all(is_such) && present.any(|date| Some(date) != first)
}

/// `2020-064`, the 64th day of 2020.
pub(super) fn ordinal(text: &str) -> Option<f64> {
    let (year, day) =
        text.split_once('-').filter(|(year, day)| (year.len(), day.len()) == (4, 3))?;
    date::ordinal(
        value(year.as_bytes()).filter(|year| (1900..2100).contains(year))?,
        value(day.as_bytes())?,
    )
}
