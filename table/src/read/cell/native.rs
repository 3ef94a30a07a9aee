//! Values that a file holds as such.

use super::builder::{ColumnBuilder, State};
use super::quote::remember;
use super::{number, quantity::scale, spelling::spell};

/// A value that a workbook or JSON holds as such, and not as text.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "xlsx"), allow(dead_code, reason = "only workbooks have most of them"))]
pub(crate) enum Native {
    Number(f64),
    /// A fraction that is shown as a percentage.
    Percent(f64),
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
            Self::Percent(value) => format!("{}%", scale(value, 100.0)),
            _ => spell(self.parts().0, self.parts().1, 0),
        }
    }

    fn parts(self) -> (State, f64) {
        match self {
            Self::Number(value) | Self::Percent(value) | Self::Quantity(value, _) => {
                (State::Numbers, value)
            }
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
        // Among percentages that were typed as text, it has to be a number like theirs.
        if let (Native::Percent(value), Some("%")) = (native, self.sign) {
            return self.push_native(Native::Quantity(scale(value, 100.0), "%"), line);
        }
        if self.admits(state) {
            self.percentages += usize::from(matches!(native, Native::Percent(_)));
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
}
