//! Dates that are written as one number, other than epoch times.

use super::{clock::DAY, date, name::Name};

/// Dates from `values`, and what to say of them. Unless `is_given` that they are dates, the column
/// must be named for them.
pub(super) fn dates(
    name: &Name,
    is_given: bool,
    values: &[f64],
) -> Option<(Vec<f64>, &'static str)> {
    let all = |read: fn(f64) -> Option<f64>| -> Option<Vec<f64>> {
        values.iter().map(|&value| if value.is_nan() { Some(value) } else { read(value) }).collect()
    };
    let may_be_compact = is_given || name.contains("date day time datum fecha data ymd yyyy");
    let is_date = is_given || name.has("date datetime datum fecha") && !name.has("to julian mjd");
    let attempt = |may: bool, read, note| Some((may.then(|| all(read))??, note));
    attempt(may_be_compact, compact, "read its digits as year, month and day")
        .or_else(|| {
            attempt(is_date, serial, "read its numbers as a spreadsheet's days since 1899-12-30")
        })
        .or_else(|| attempt(is_date, ordinal, "read its digits as a year and a day of it"))
        .or_else(|| attempt(is_given, year, "read its numbers as years"))
}

/// `20200304`, which may go on to the hour, the minute or the second.
fn compact(value: f64) -> Option<f64> {
    let digits = value as u64;
    let (day, time) = match digits {
        _ if value.fract() != 0.0 => return None,
        ..100_000_000 => (digits, 0),
        // Smaller ones are likelier to be seconds since 1970.
        1_950_000_000..10_000_000_000 => (digits / 100, digits % 100 * 10_000),
        100_000_000..1_000_000_000_000 => (digits / 10_000, digits % 10_000 * 100),
        _ => (digits / 1_000_000, digits % 1_000_000),
    };
    (18_000_000..22_000_000).contains(&day).then_some(())?;
    Some(date::year_first(format!("{day}T{time:06}").as_bytes())?.millis)
}

/// `43894`, in 1927 to 2064.
fn serial(days: f64) -> Option<f64> {
    const SERIAL_OF_1970: f64 = 25_569.0;
    (10_000.0..60_000.0).contains(&days).then(|| ((days - SERIAL_OF_1970) * DAY).round())
}

/// Whether a spreadsheet may mean a day by `number`.
pub(crate) fn is_serial(number: f64) -> bool {
    serial(number).is_some()
}

/// `2020064`.
fn ordinal(value: f64) -> Option<f64> {
    (value.fract() == 0.0 && (1.9e6..2.1e6).contains(&value)).then_some(())?;
    date::ordinal(value as u32 / 1000, value as u32 % 1000)
}

/// `2020`, or `2020.5` for its middle.
fn year(value: f64) -> Option<f64> {
    (1.0..9999.0).contains(&value).then_some(())?;
    let (start, end) = (date::ordinal(value as u32, 1)?, date::ordinal(value as u32 + 1, 1)?);
    Some((start + (end - start) * value.fract()).round())
}
