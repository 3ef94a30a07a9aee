//! Dates as people write them.

use chrono::{Datelike, NaiveDate, Weekday};

use super::DateOrder::{self, DayFirst, MonthFirst, YearFirst};
use super::clock::{self, Clock, DAY, digits, value};
use super::duration;
use super::month::{is_filler, month};

/// Stands in for a year that is not written. It has every day.
pub(super) const LEAP_YEAR: u32 = 1972;

/// How much of a date is written.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Form {
    #[default]
    Full,
    NoYear,
    TimeOfDay,
    /// A length of time that no clock shows, such as `26:30:00`.
    Elapsed,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Date {
    /// Whole ones since 1970. If there is doubt, with the day first.
    pub(super) millis: f64,
    /// Past the millisecond.
    pub(super) nanos: u32,
    /// What it is with the month first, if that is possible too and differs.
    pub(super) doubt: Option<f64>,
    /// The order that this spelling proves.
    pub(super) proves: Option<DateOrder>,
    pub(super) form: Form,
    /// Its zone's minutes ahead of UTC, if it names one.
    pub(super) offset: Option<i16>,
    pub(super) has_short_year: bool,
}

#[derive(Clone, Copy)]
enum Part {
    /// A value and its count of digits.
    Digits(u32, usize),
    Month(u32),
    Quarter,
    Week,
}

/// Reads trimmed `text`, in `order` if that is known.
#[inline]
pub(super) fn parse(text: &str, order: Option<DateOrder>) -> Option<Date> {
    year_first(text.as_bytes()).or_else(|| spelt(text, order)).or_else(|| {
        let (millis, nanos) = split(duration::unmistakable(text)?);
        Some(Date { millis, nanos, form: Form::Elapsed, ..Date::default() })
    })
}

/// Nanoseconds as whole milliseconds and the rest.
pub(super) fn split(nanos: i128) -> (f64, u32) {
    // Dividing 64 bits is many times quicker.
    match i64::try_from(nanos) {
        Ok(nanos) => (nanos.div_euclid(1_000_000) as f64, nanos.rem_euclid(1_000_000) as u32),
        Err(_) => (nanos.div_euclid(1_000_000) as f64, nanos.rem_euclid(1_000_000) as u32),
    }
}

#[inline]
pub(crate) fn midnight(year: u32, month: u32, day: u32) -> Option<f64> {
    NaiveDate::from_ymd_opt(year as i32, month, day).map(millis)
}

#[inline]
fn millis(date: NaiveDate) -> f64 {
    const DAYS_TO_1970: i32 = 719_163;
    f64::from(date.num_days_from_ce() - DAYS_TO_1970) * DAY
}

/// The day of a year, from 1.
pub(super) fn ordinal(year: u32, day: u32) -> Option<f64> {
    NaiveDate::from_yo_opt(year as i32, day).map(millis)
}

/// ISO 8601 and its near relations, which is what long files hold.
#[inline]
pub(super) fn year_first(text: &[u8]) -> Option<Date> {
    let (month, day, rest) = match text {
        [_, _, _, _, mark @ (b'-' | b'/' | b'.' | b':'), _, _, again, _, _, rest @ ..]
            if mark == again =>
        {
            (&text[5..7], &text[8..10], rest)
        }
        [_, _, _, _, _, _, _, _, b'T' | b'_' | b' ' | b'-', ..] => {
            (&text[4..6], &text[6..8], &text[8..])
        }
        _ => return None,
    };
    let midnight = midnight(value(&text[..4])?, value(month)?, value(day)?)?;
    let clock = match rest {
        [] => Clock::default(),
        [b'T' | b't' | b' ' | b'_' | b'-', time @ ..] => {
            clock::parse(time).filter(|(_, rest)| rest.is_empty())?.0
        }
        _ => return None,
    };
    let Clock { millis, nanos, offset } = clock;
    Some(Date { millis: midnight + millis, nanos, offset, ..Date::default() })
}

fn spelt(text: &str, order: Option<DateOrder>) -> Option<Date> {
    // A browser ends a date with the name of its zone.
    let text =
        text.split_once(" (").filter(|_| text.contains("GMT")).map_or(text, |(date, _)| date);
    let bytes = text.as_bytes();
    (bytes.len() <= 64 && bytes.iter().any(u8::is_ascii_digit)).then_some(())?;
    let starts_time = |&at: &usize| {
        let (hour, rest) = digits(&bytes[at..]);
        matches!(hour.len(), 1 | 2)
            && (at == 0 || !bytes[at - 1].is_ascii_digit())
            && (rest.starts_with(b":") || clock::half_day(rest).is_some())
    };
    let (before, clock, after) = match (0..bytes.len()).find(starts_time) {
        Some(at) => {
            let (clock, rest) = clock::parse(&bytes[at..])?;
            (&text[..at], clock, text.get(text.len() - rest.len()..)?)
        }
        None => (text, Clock::default(), ""),
    };
    let mut date = if before.is_empty() && after.is_empty() && !text.is_empty() {
        // `10:30-11:30` is a span, not a time in a zone.
        (!text.contains('-')).then_some(())?;
        Date { form: Form::TimeOfDay, ..Date::default() }
    } else if let Some(millis) =
        without_year(before, order).filter(|_| after.is_empty() && before != text)
    {
        Date { millis, form: Form::NoYear, ..Date::default() }
    } else {
        calendar(before, after, order)?
    };
    date.millis += clock.millis;
    date.doubt = date.doubt.map(|other| other + clock.millis);
    (date.nanos, date.offset) = (clock.nanos, clock.offset);
    Some(date)
}

/// The day before a log's time: syslog's `Dec 31`, `31 Dec`, or Android's `12-31`.
fn without_year(text: &str, order: Option<DateOrder>) -> Option<f64> {
    use Part::{Digits, Month};
    let (parts, count) = parts([text, ""])?;
    match parts[..count] {
        [Month(month), Digits(day, 1 | 2)] | [Digits(day, 1 | 2), Month(month)] => {
            midnight(LEAP_YEAR, month, day)
        }
        [Digits(day, 2), Digits(month, 2)] if text.contains('-') && order == Some(DayFirst) => {
            midnight(LEAP_YEAR, month, day)
        }
        [Digits(month, 2), Digits(day, 2)] if text.contains('-') => midnight(LEAP_YEAR, month, day),
        _ => None,
    }
}

/// The day that is written `before` and `after` a time.
fn calendar(before: &str, after: &str, order: Option<DateOrder>) -> Option<Date> {
    use Part::{Digits, Month, Quarter, Week};
    let (parts, count) = parts([before, after])?;
    let has_short_year = !parts.iter().any(|part| matches!(part, Digits(_, 4)));
    let full = |year| year + if year < 69 { 2000 } else { 1900 } * u32::from(has_short_year);
    let week = |year, week, day: u32| {
        let day = Weekday::try_from(u8::try_from(day.checked_sub(1)?).ok()?).ok()?;
        NaiveDate::from_isoywd_opt(year as i32, week, day).map(millis)
    };
    let marks = |mark| before.matches(mark).count() + after.matches(mark).count();
    let millis = match parts[..count] {
        [Digits(year, 4), Digits(month, 1 | 2) | Month(month), Digits(day, 1 | 2)] => {
            midnight(year, month, day)
        }
        [Digits(year, 2), Month(month), Digits(day, 1 | 2)] if order == Some(YearFirst) => {
            midnight(full(year), month, day)
        }
        [Digits(day, 1 | 2), Month(month), Digits(year, 2 | 4)]
        | [Month(month), Digits(day, 1 | 2), Digits(year, 2 | 4)] => {
            midnight(full(year), month, day)
        }
        [Digits(year, 4), Month(month)] | [Month(month), Digits(year, 4)] => {
            midnight(year, month, 1)
        }
        // A spreadsheet's `Mar-20`. With a space it is more likely the twentieth.
        [Month(month), Digits(year, 2)] if marks('-') + marks('\'') == 1 => {
            midnight(full(year), month, 1)
        }
        [Digits(year @ 1000..3000, 4), Digits(month, 2)]
        | [Digits(month, 1 | 2), Digits(year @ 1000..3000, 4)]
            if marks('-') + marks('/') + marks('M') + marks('月') == 1 =>
        {
            midnight(year, month, 1)
        }
        [Digits(year, 4), Quarter, Digits(quarter @ 1..=4, 1)]
        | [Quarter, Digits(quarter @ 1..=4, 1), Digits(year, 4)] => {
            midnight(year, quarter * 3 - 2, 1)
        }
        [Digits(year, 4), Week, Digits(number, 2)] => week(year, number, 1),
        [Digits(year, 4), Week, Digits(number, 2), Digits(day, 1)] => week(year, number, day),
        [Digits(year, 4), Week, Digits(both, 3)] => week(year, both / 10, both % 10),
        // `2020-064` may as well be an invoice's number, so that alone is left to its column.
        [Digits(year, 4), Digits(day, 3)] if before.ends_with(['T', ' ', ':']) => {
            ordinal(year, day)
        }
        // `1.2.10` is a version, and `1 2 10` is three numbers.
        [Digits(first, a @ (1 | 2)), Digits(second, b @ (1 | 2)), Digits(last, 2 | 4)]
            if marks('/') == 2
                || marks('-') >= 2
                || marks('.') >= 2 && (!has_short_year || a + b == 4) =>
        {
            let read = |order| match order {
                DayFirst => midnight(full(last), second, first),
                MonthFirst => midnight(full(last), first, second),
                YearFirst => midnight(full(first), second, last).filter(|_| has_short_year),
            };
            let (millis, doubt, proves) = match (order, read(DayFirst), read(MonthFirst)) {
                (Some(order), ..) => (read(order)?, None, None),
                (_, Some(day), Some(month)) => (day, (day != month).then_some(month), None),
                (_, Some(day), None) => (day, None, Some(DayFirst)),
                (_, None, Some(month)) => (month, None, Some(MonthFirst)),
                (_, None, None) => return None,
            };
            return Some(Date { millis, doubt, proves, has_short_year, ..Date::default() });
        }
        _ => None,
    };
    Some(Date { millis: millis?, has_short_year, ..Date::default() })
}

/// Up to four numbers and names, without the punctuation, weekdays and small words between them.
fn parts(texts: [&str; 2]) -> Option<([Part; 4], usize)> {
    let (mut parts, mut count) = ([Part::Week; 4], 0);
    for mut text in texts {
        loop {
            text = text.trim_start_matches(|mark| " -/.,:'_\u{a0}年月日".contains(mark));
            let Some(first) = text.chars().next() else { break };
            let length = match first {
                '0'..='9' => digits(text.as_bytes()).0.len(),
                _ => text.find(|letter: char| !letter.is_alphabetic()).unwrap_or(text.len()),
            };
            let word;
            (word, text) = text.split_at(length);
            let part = match word {
                "Q" | "q" => Part::Quarter,
                "W" => Part::Week,
                _ if first.is_ascii_digit() => Part::Digits(value(word.as_bytes())?, length),
                _ => match month(word) {
                    Some(month) => Part::Month(month),
                    None if is_filler(word) => continue,
                    None => return None,
                },
            };
            *parts.get_mut(count)? = part;
            count += 1;
        }
    }
    Some((parts, count))
}
