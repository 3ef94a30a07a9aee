//! What the text of a cell means, alone and among the others of its column.

mod builder;
mod clock;
mod date;
mod finish;
mod number;
mod texts;

pub(crate) use builder::ColumnBuilder;
pub(crate) use finish::{join_date_and_time, share_evidence};
#[cfg(feature = "xlsx")]
pub(crate) use {
    builder::{State, spell},
    clock::DAY,
    date::midnight,
};

use super::{DateOrder, ReadOptions};
use crate::Kind;

/// How many cells a column has room for after [`ColumnBuilder::fill_to`].
pub(crate) const BATCH: usize = 64;

/// The mark between a number's whole part and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

/// What is known about a column before its first cell.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub(crate) decimal: Option<DecimalMark>,
    pub(crate) date_order: Option<DateOrder>,
    /// Further texts that stand for a missing value.
    pub(crate) missing: Vec<String>,
    /// What the separator suggests: a point if it is a comma, a comma if it is a semicolon.
    pub(crate) decimal_hint: Option<DecimalMark>,
}

impl Settings {
    /// For a file with this `separator`, if it has one.
    pub(crate) fn new(options: &ReadOptions, separator: Option<char>) -> Self {
        use DecimalMark::{Comma, Point};
        Self {
            decimal: options.decimal.map(|mark| if mark == ',' { Comma } else { Point }),
            date_order: options.date_order,
            missing: options.missing.iter().map(|marker| marker.trim().into()).collect(),
            decimal_hint: match separator {
                Some(',') => Some(Point),
                Some(';') => Some(Comma),
                _ => None,
            },
        }
    }
}

/// What one cell says on its own, for input that cannot wait for the rest of its column.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// A number, which may be infinite.
    Number(f64),
    /// Milliseconds since 1970, or since midnight for a time of day.
    Date(f64),
    /// Nothing, or a marker such as `NA`.
    Missing,
    /// Anything else.
    Text,
}

impl Cell {
    /// Reads `text`. Where it has two meanings, the mark in `1,234` or `1.234` is a decimal mark,
    /// and `03/04/2020` has its day first.
    pub fn parse(text: &str) -> Self {
        let text = text.trim();
        if let Some(number) = number::parse(text, None) {
            Self::Number(if number.doubt.is_some() { number.value / 1e3 } else { number.value })
        } else if is_missing(text) {
            Self::Missing
        } else {
            date::parse(text, None).map_or(Self::Text, |date| Self::Date(date.millis))
        }
    }
}

/// What `text` could be, or `None` if it is missing.
pub(crate) fn looks_like(text: &str) -> Option<Kind> {
    match Cell::parse(text) {
        Cell::Number(_) => Some(Kind::Number),
        Cell::Date(_) => Some(Kind::Date),
        Cell::Text => Some(Kind::Text),
        Cell::Missing => None,
    }
}

/// Markers that, spelt just so, mean nothing else even among words.
#[rustfmt::skip]
const MARKERS: [&str; 19] = [
    "", "NA", "N/A", "n/a", "<NA>", "NaN", "nan", "NaT", "null", "NULL", "\\N", "#N/A", "#DIV/0!",
    "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#NV",
];

/// Whether `text` stands for a missing value among numbers or dates.
fn is_missing(text: &str) -> bool {
    const WORDS: [&str; 10] =
        ["none", "nil", "missing", "undefined", "n.a.", "n.d.", "n/d", "-nan", "+nan", "(null)"];
    MARKERS.iter().chain(&WORDS).any(|marker| marker.eq_ignore_ascii_case(text))
        || text.chars().all(|mark| matches!(mark, '-' | '–' | '—' | '.' | '…' | '?'))
}
