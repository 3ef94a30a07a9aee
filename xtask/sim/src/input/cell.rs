//! What the text of one cell means.

use chrono::{NaiveDate, NaiveDateTime, NaiveTime, Timelike};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Cell {
    Number(f64),
    /// A date and time in milliseconds since 1970, or a time of day in milliseconds since midnight.
    Instant(f64),
    Missing,
    Text,
}

impl Cell {
    pub(super) fn parse(text: &str) -> Self {
        const MISSING: [&str; 8] = ["", "-", "na", "n/a", "#n/a", "null", "none", "ovf"];
        let text = split_label(text).map_or(text, |(_, value)| value);
        // A comma that was not taken as the separator is a decimal comma.
        match text.parse().or_else(|_| text.replacen(',', ".", 1).parse::<f64>()) {
            Ok(number) if number.is_finite() => Self::Number(number),
            Ok(_) => Self::Missing,
            _ if MISSING.iter().any(|mark| mark.eq_ignore_ascii_case(text)) => Self::Missing,
            _ => instant(text).map_or(Self::Text, Self::Instant),
        }
    }

    pub(super) fn is_value(self) -> bool {
        matches!(self, Self::Number(_) | Self::Instant(_))
    }
}

/// Splits `temp:21.4` or `temp=21.4`, as sent to serial plotters.
pub(super) fn split_label(text: &str) -> Option<(&str, &str)> {
    let (label, value) = text.split_once([':', '='])?;
    label.starts_with(char::is_alphabetic).then(|| (label.trim(), value.trim()))
}

fn instant(text: &str) -> Option<f64> {
    let text = text.trim_end_matches('Z').replace('T', " ");
    let time_of_day = |text| {
        ["%H:%M:%S%.f", "%H:%M"].iter().find_map(|form| NaiveTime::parse_from_str(text, form).ok())
    };
    if let Some(time) = time_of_day(&text) {
        let seconds = f64::from(time.num_seconds_from_midnight());
        return Some(seconds * 1e3 + f64::from(time.nanosecond()) / 1e6);
    }
    let (date, time) = text.split_once(' ').unwrap_or((&text, "00:00"));
    let date = NaiveDate::parse_from_str(date, "%Y-%m-%d").ok()?;
    Some(NaiveDateTime::new(date, time_of_day(time)?).and_utc().timestamp_micros() as f64 / 1e3)
}

#[cfg(test)]
mod tests {
    use super::Cell::{self, *};

    #[test]
    fn reads_each_kind() {
        for (text, cell) in [
            ("-1.5e3", Number(-1500.0)),
            ("3,27", Number(3.27)),
            ("temp: 21.4", Number(21.4)),
            ("NaN", Missing),
            ("-inf", Missing),
            ("NA", Missing),
            ("", Missing),
            ("01:30", Instant(5_400_000.0)),
            ("00:00:02.250", Instant(2_250.0)),
            ("1970-01-02T00:00:01Z", Instant(86_401_000.0)),
            ("1,2,3", Text),
            ("12#4", Text),
        ] {
            assert_eq!(Cell::parse(text), cell, "{text}");
        }
    }
}
