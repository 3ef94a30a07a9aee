//! What the text of a cell means, alone and among the others of its column.

mod alone;
mod builder;
mod clock;
mod column_type;
mod columns;
mod date;
mod day_number;
mod doubt;
mod duration;
mod epoch;
mod finish;
mod finish_numbers;
mod finish_times;
mod gaps;
mod join;
mod midnight;
mod month;
mod name;
mod native;
mod notation;
mod number;
mod pair;
mod quantity;
mod quote;
mod reread;
mod spelling;
mod texts;
mod year;

pub(crate) use builder::ColumnBuilder;
pub use column_type::ColumnType;
pub(crate) use columns::{Draft, finish_columns};
pub(crate) use day_number::is_serial;
pub(crate) use native::Native;
pub(crate) use quantity::{measure_alike, power_between};
pub(crate) use spelling::spell_time;
#[cfg(feature = "xlsx")]
pub(crate) use {clock::DAY, date::midnight, quantity::known_unit};

use super::{DateOrder, ReadOptions};
use crate::Kind;
use gaps::is_missing;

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
    /// Whether some column is to be read from its text, whatever it looks like.
    pub(crate) keeps_text: bool,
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
            keeps_text: options.types.iter().any(|(_, read_as)| read_as.needs_text()),
        }
    }
}

/// What one cell says on its own, for input that cannot wait for the rest of its column.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// A number, which may be infinite.
    Number(f64),
    /// Milliseconds since 1970, or since the start for a time of day or an elapsed time. A date with
    /// no year is in 1972.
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
        let text = within_brackets(text).unwrap_or(text);
        if let Some(number) = number::parse(text, None) {
            let value = if number.doubt.is_some() { number.value / 1e3 } else { number.value };
            // Money has fewer places than a log's time.
            let is_time =
                number.is_bracketed && text.rfind('.').is_some_and(|at| at + 5 < text.len());
            Self::Number(if is_time { -value } else { value })
        } else if is_missing(text) {
            Self::Missing
        } else {
            let millis = |date: date::Date| date.millis + f64::from(date.nanos) / 1e6;
            date::parse(text, None).map(millis).map_or(Self::Text, Self::Date)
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

/// What is within the square brackets that a log puts around its time: `[  12.345678]`, `[10:30:00]`.
fn within_brackets(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('[')?.strip_suffix(']')?.trim();
    let is_time = inside.contains(':') || inside.contains(['.', '-']) && !inside.contains(',');
    (is_time && !inside.starts_with('[')).then_some(inside)
}
