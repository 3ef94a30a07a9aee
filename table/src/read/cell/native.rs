//! Values that a file holds as such, and their spelling as text.

use chrono::{DateTime, TimeDelta};

use super::builder::{ColumnBuilder, State};
use super::quote::remember;
use super::{epoch, number};

/// A value that a workbook or JSON holds as such, and not as text.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "xlsx"), allow(dead_code, reason = "only workbooks have most of them"))]
pub(crate) enum Native {
    Number(f64),
    /// A number whose format shows a unit.
    Quantity(f64, &'static str),
    /// Milliseconds since 1970.
    Date(f64),
    /// Milliseconds since midnight.
    Time(f64),
    /// A length of time, in milliseconds.
    Duration(f64),
}

impl Native {
    /// As plain text, with dates in ISO 8601.
    pub(crate) fn spell(self) -> String {
        match self {
            Self::Quantity(value, "%") => format!("{value}%"),
            _ => spell(self.parts().0, self.parts().1, 0),
        }
    }

    fn parts(self) -> (State, f64) {
        match self {
            Self::Number(value) | Self::Quantity(value, _) => (State::Numbers, value),
            Self::Date(millis) => (State::Dates, millis),
            Self::Time(millis) | Self::Duration(millis) => (State::TimesOfDay, millis),
        }
    }
}

impl ColumnBuilder {
    pub(crate) fn push_native(&mut self, native: Native, line: u64) {
        let (state, value) = native.parts();
        let is_marker = |marker: &String| marker.parse() == Ok(value);
        if state == State::Numbers && self.settings.missing.iter().any(is_marker) {
            return self.push_missing();
        }
        if self.state == State::Empty {
            remember(&mut self.firsts.present, true, &native.spell(), line);
        }
        if self.admits(state) {
            if let Native::Quantity(_, unit) = native {
                self.add_unit(unit);
            }
            self.is_elapsed |= matches!(native, Native::Duration(_));
            self.values.push(value);
        } else if self.state == State::Text {
            self.texts.push(&native.spell(), line);
        } else {
            self.become_text(&native.spell(), line);
        }
    }

    /// Formats that disagree leave a column with no unit.
    fn add_unit(&mut self, unit: &'static str) {
        self.sign = Some(if self.sign.is_none_or(|sign| sign == unit) { unit } else { "" });
    }

    /// Adds a number as JSON writes it, whose point is never in doubt.
    pub(crate) fn push_literal(&mut self, text: &str, line: u64) {
        let is_long_whole = text.len() > 15 && !text.contains(['.', 'e', 'E']);
        let Some(value) = text.parse().ok().filter(|_| !is_long_whole) else {
            return self.push(text, line);
        };
        if matches!(self.state, State::Empty | State::Numbers) {
            self.keep_excess(number::excess(text, value, '.'));
        }
        self.push_native(Native::Number(value), line);
    }

    /// The `value` of a `row` as plain text, with all the digits that it had.
    pub(super) fn spell(&self, row: usize, value: f64) -> String {
        match self.excess.get(row).filter(|excess| excess.is_finite() && value.is_finite()) {
            Some(&excess) => {
                let billionths = epoch::nanos(value, excess, 1_000_000_000).unsigned_abs();
                let (whole, places) = (billionths / 1_000_000_000, billionths % 1_000_000_000);
                let text = format!("{}{whole}.{places:09}", if value < 0.0 { "-" } else { "" });
                text.trim_end_matches('0').trim_end_matches('.').into()
            }
            None => spell(self.state, value, self.nanos.get(row).copied().unwrap_or(0)),
        }
    }
}

/// A date in ISO 8601, or a time that has no day, with all its digits.
pub(crate) fn spell_time(is_time_of_day: bool, millis: f64, nanos: u32) -> String {
    spell(if is_time_of_day { State::TimesOfDay } else { State::Dates }, millis, nanos)
}

fn spell(state: State, value: f64, nanos: u32) -> String {
    let exact = |millis: f64| {
        let time = DateTime::from_timestamp_millis(millis as i64)?;
        time.checked_add_signed(TimeDelta::nanoseconds(nanos.into()))
    };
    match (state, exact(if state == State::TimesOfDay { value.abs() } else { value })) {
        _ if value.is_nan() => String::new(),
        (State::TimesOfDay, Some(time)) => {
            let (sign, hours) =
                (if value < 0.0 { "-" } else { "" }, value.abs() as u64 / 3_600_000);
            format!("{sign}{hours:02}{}", &time.time().to_string()[2..])
        }
        (State::DatesWithoutYear, Some(time)) => time.naive_utc().to_string()[5..].into(),
        (State::Dates, Some(time)) => {
            let text = time.naive_utc().to_string();
            text.strip_suffix(" 00:00:00").unwrap_or(&text).into()
        }
        _ => value.to_string(),
    }
}
