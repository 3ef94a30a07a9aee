//! Lengths of time.

use super::clock::{fraction, value};
use crate::Column;

const SECOND: i128 = 1_000_000_000;
const DAY: i128 = 86_400 * SECOND;

/// The nanoseconds of what can only be a length of time: `26:30:00`, `-0:00:05`, `01:23.456`,
/// `0 days 01:00:00`, `1.02:03:04`, `PT1H30M` or `1h30m`.
pub(super) fn unmistakable(text: &str) -> Option<i128> {
    parse(text).filter(|&(_, parts)| parts > 1).map(|(nanos, _)| nanos)
}

/// The nanoseconds of any length of time, and how many units it is written in. `25:00`, which may
/// be a score, counts as one.
pub(super) fn parse(text: &str) -> Option<(i128, usize)> {
    (text.len() <= 48).then_some(())?;
    let body = text.strip_prefix('-').unwrap_or(text);
    let sign = if body.len() < text.len() { -1 } else { 1 };
    if let Some(period) = body.strip_prefix('P') {
        // Before the `T`, an `M` is a month, which has no length.
        let (days, time) = period.split_once('T')?;
        (!days.contains('M') && !time.is_empty()).then_some(())?;
        return Some((sign * in_units(&format!("{days}{time}").to_lowercase())?.0, 2));
    }
    if !body.contains(':') {
        return in_units(body).map(|(nanos, parts)| (sign * nanos, parts));
    }
    // pandas and Python give the days a sign, and the time after them is positive.
    if let Some((days, time)) = body.split_once(" day") {
        let time = time.trim_start_matches(['s', ',', ' ', '+']);
        return Some((sign * whole(days)? * DAY + on_clock(time)?.0, 2));
    }
    // .NET puts a dot after the days.
    let dotted = body.split_once('.').filter(|(_, time)| time.matches(':').count() == 2);
    let (days, time) = dotted.unwrap_or(("0", body));
    let (nanos, parts) = on_clock(time)?;
    Some((sign * (whole(days)? * DAY + nanos), parts))
}

fn whole(digits: &str) -> Option<i128> {
    value(digits.as_bytes()).filter(|_| digits.len() <= 6).map(i128::from)
}

/// `h:mm`, `h:mm:ss`, or `m:ss.f`.
fn on_clock(text: &str) -> Option<(i128, usize)> {
    let (clock, places) = text.split_once(['.', ',']).unwrap_or((text, "0"));
    places.bytes().all(|byte| byte.is_ascii_digit()).then_some(())?;
    let mut parts = clock.split(':');
    let (mut total, mut count) = (whole(parts.next()?)?, 1);
    for part in parts {
        total =
            total * 60 + whole(part).filter(|&value| value < 60 && part.len() == 2 && count < 3)?;
        count += 1;
    }
    match count {
        1 => None,
        2 if clock.len() == text.len() => Some((total * 60 * SECOND, 1)),
        _ => Some((total * SECOND + i128::from(fraction(places.as_bytes())?), count)),
    }
}

/// `1h30m` or `2 min 5.5 s`, with the greater unit first.
fn in_units(mut text: &str) -> Option<(i128, usize)> {
    let (mut total, mut parts, mut last) = (0, 0, i128::MAX);
    while !text.is_empty() {
        let (number, rest) = text.split_at(text.find(|at| !matches!(at, '0'..='9' | '.'))?);
        let rest = rest.trim_start();
        let (word, rest) =
            rest.split_at(rest.find(|at: char| !at.is_alphabetic()).unwrap_or(rest.len()));
        let unit = unit(word).filter(|&unit| unit < last)?;
        let (units, places) = number.split_once('.').unwrap_or((number, "0"));
        total += whole(units)? * unit + i128::from(fraction(places.as_bytes())?) * unit / SECOND;
        (text, parts, last) = (rest.trim_start_matches([' ', ',']), parts + 1, unit);
    }
    (parts > 0).then_some((total, parts))
}

fn unit(word: &str) -> Option<i128> {
    Some(match word {
        "d" | "day" | "days" => DAY,
        "h" | "hr" | "hrs" | "hour" | "hours" => 3600 * SECOND,
        "m" | "min" | "mins" | "minute" | "minutes" => 60 * SECOND,
        "s" | "sec" | "secs" | "second" | "seconds" => SECOND,
        "ms" => 1_000_000,
        "us" | "µs" | "μs" => 1000,
        "ns" => 1,
        _ => return None,
    })
}

/// Lengths in milliseconds as hours, or as seconds if none lasts an hour.
pub(super) fn column(name: &str, mut millis: Vec<f64>) -> Column {
    let is_long = millis.iter().any(|millis| millis.abs() >= 3_600_000.0);
    let (unit, size) = if is_long { ("h", 3_600_000.0) } else { ("s", 1000.0) };
    millis.iter_mut().for_each(|millis| *millis /= size);
    Column::numbers(name, millis).with_unit(unit)
}
