//! Settles what a column's cells left open, and says what was assumed.

use std::fmt;

use super::DecimalMark::{Comma, Point};
use super::builder::{ColumnBuilder, Quote, State, spell};
use super::{DateOrder, clock::DAY, date};
use crate::read::ReadError;
use crate::{Cells, Column, Kind, Misfit};

/// Lets columns in doubt follow the decimal mark and date order of the others, if those agree.
/// Returns the file's decimal mark.
pub(crate) fn share_evidence(columns: &mut [ColumnBuilder]) -> char {
    fn agreed<T: PartialEq>(mut found: impl Iterator<Item = T>) -> Option<T> {
        found.next().filter(|first| found.all(|other| other == *first))
    }
    let settings = |state| {
        columns.iter().filter(move |column| column.state == state).map(|column| &column.settings)
    };
    let mark = agreed(settings(State::Numbers).filter_map(|settings| settings.decimal));
    let order = agreed(settings(State::Dates).filter_map(|settings| settings.date_order));
    let is_comma_by_convention = columns.iter().any(|column| {
        column.settings.decimal_hint == Some(Comma)
            && column.doubtful_numbers.contains(&Some(Comma))
    });
    for column in columns {
        if let (None, Some(mark)) = (column.settings.decimal, mark) {
            column.settle_decimal(mark);
        }
        if let (None, Some(order)) = (column.settings.date_order, order) {
            column.settle_order(order);
        }
    }
    if mark.map_or(is_comma_by_convention, |mark| mark == Comma) { ',' } else { '.' }
}

/// One column for a column of days and a column of times of day, if that is what they are.
pub(crate) fn join_date_and_time(date: &Column, time: &Column) -> Option<Column> {
    let (Cells::Date(days), Cells::Date(times)) = (date.cells(), time.cells()) else { return None };
    let fit = days.iter().all(|day| day.is_nan() || day % DAY == 0.0)
        && times.iter().all(|time| time.is_nan() || (0.0..=DAY).contains(time));
    let sums = days.iter().zip(times).map(|(day, time)| day + time);
    fit.then(|| Column::new(date.name(), Cells::Date(sums.collect())))
}

impl ColumnBuilder {
    /// The column, which is the file's `number`th, and notes on what was assumed.
    pub(crate) fn finish(
        mut self,
        name: &str,
        number: usize,
    ) -> Result<(Column, Vec<String>), ReadError> {
        let mut notes = Vec::new();
        let column = if self.state == State::Text {
            self.finish_text(name, number, &mut notes)
        } else {
            self.settle(name, &mut notes)?;
            self.finish_values(name, &mut notes)
        };
        Ok((column, notes.iter().map(|note| format!("column `{name}`: {note}")).collect()))
    }

    /// Settles by convention what no cell has proved, where there is a convention.
    fn settle(&mut self, name: &str, notes: &mut Vec<String>) -> Result<(), ReadError> {
        let Some(quote) = self.firsts.doubt.take() else { return Ok(()) };
        let ambiguity = |doubt, flag| {
            let problem =
                format!("`{}` in column `{name}` is ambiguous: it may have {doubt}", quote.text);
            Err(ReadError::ambiguous(quote.line, problem, flag))
        };
        if !self.doubtful_dates.is_empty() {
            // Nobody writes the month first with dots.
            if quote.text.matches('.').count() < 2 || quote.text.contains(['/', '-']) {
                return ambiguity(
                    "its day or its month first",
                    "--date-order dmy or --date-order mdy",
                );
            }
            self.settle_order(DateOrder::DayFirst);
            notes.push(format!("took {quote} to have its day first; --date-order changes that"));
        }
        if !self.doubtful_numbers.is_empty() {
            let has_comma = self.doubtful_numbers.contains(&Some(Comma));
            let hint = self.settings.decimal_hint;
            let (mark, word) = match (hint, has_comma) {
                (Some(Point), _) | (None, false) => (Point, "point"),
                (Some(Comma), true) => (Comma, "comma"),
                _ => {
                    return ambiguity(
                        "a decimal or a thousands mark",
                        "--decimal . or --decimal ,",
                    );
                }
            };
            self.settle_decimal(mark);
            if has_comma || hint.is_none() {
                notes.push(format!(
                    "read {quote} with a {word} as the decimal mark; --decimal changes that"
                ));
            }
        }
        Ok(())
    }

    fn finish_values(mut self, name: &str, notes: &mut Vec<String>) -> Column {
        if let Some(quote) = &self.firsts.rounded {
            notes.push(format!("whole numbers past 2^53, such as {quote}, lose their last digits"));
        }
        if let Some(quote) = &self.firsts.offset {
            notes.push(format!("times with a zone, such as {quote}, are given in UTC"));
        }
        if let Some((quote, row)) = &self.firsts.short_year {
            let date = spell(State::Dates, self.values[*row]);
            notes.push(format!("two-digit years run from 1969 to 2068: {quote} is {date}"));
        }
        if self.state == State::Numbers
            && let Some(dates) = compact_dates(name, &self.values)
        {
            notes.push("read its digits as year, month and day".into());
            (self.state, self.values) = (State::Dates, dates);
        }
        if self.state == State::Numbers
            && let Some(dates) = serial_dates(name, &self.values)
        {
            notes.push("read its numbers as a spreadsheet's days since 1899-12-30".into());
            (self.state, self.values) = (State::Dates, dates);
        }
        self.values.shrink_to_fit();
        match self.state {
            State::Dates | State::TimesOfDay => Column::new(name, Cells::Date(self.values)),
            _ => Column::numbers(name, self.values).with_unit(self.sign.unwrap_or("")),
        }
    }

    fn finish_text(self, name: &str, number: usize, notes: &mut Vec<String>) -> Column {
        let (cells, expected, markers) = self.texts.finish();
        if let Cells::Text { names, .. } = &cells
            && let Some((one, other)) = look_alikes(names)
        {
            notes.push(format!("{one:?} and {other:?} look alike, and count as different"));
        }
        let column = Column::new(name, cells);
        if !markers.is_empty() {
            notes.push(format!("took `{}` as missing", markers.join("`, `")));
        }
        let quote = match (expected, self.firsts.misfit, self.firsts.code) {
            (Kind::Text, ..) => None,
            (Kind::Number, _, Some(code)) => {
                notes.push(format!("kept as text, because {code} has a leading zero"));
                None
            }
            (Kind::Number, Some((quote, State::Numbers)), _)
            | (Kind::Date, Some((quote, State::Dates | State::TimesOfDay)), _) => Some(quote),
            _ => self.firsts.present,
        };
        let Some(quote) = quote else { return column };
        let kind = expected.name();
        notes.push(format!(
            "read as text, because {quote} is not a {kind} like the others; --missing can name it \
             as a gap"
        ));
        column.with_misfit(Misfit { expected, line: quote.line, column: number, text: quote.text })
    }
}

/// `20200304` and `20200304101500` as dates, if every value is one and the column is named for it.
fn compact_dates(name: &str, values: &[f64]) -> Option<Vec<f64>> {
    const WORDS: [&str; 8] = ["date", "day", "time", "datum", "fecha", "data", "ymd", "yyyy"];
    let name = name.to_lowercase();
    WORDS.iter().any(|word| name.contains(word)).then_some(())?;
    let read = |&value: &f64| {
        let digits = value as u64;
        let (day, time) = match digits {
            _ if value.is_nan() => return Some(value),
            _ if value.fract() != 0.0 => return None,
            ..100_000_000 => (digits, 0),
            100_000_000..1_000_000_000_000 => (digits / 10_000, digits % 10_000 * 100),
            _ => (digits / 1_000_000, digits % 1_000_000),
        };
        (18_000_000..22_000_000).contains(&day).then_some(())?;
        Some(date::year_first(format!("{day}T{time:06}").as_bytes())?.millis)
    };
    values.iter().map(read).collect()
}

/// `43894` as a date, if the column is called a date and all of it falls in 1927 to 2064.
fn serial_dates(name: &str, values: &[f64]) -> Option<Vec<f64>> {
    const SERIAL_OF_1970: f64 = 25_569.0;
    let name = name.to_lowercase();
    let words = name.split(|letter: char| !letter.is_alphabetic());
    let has = |known: &[&str]| words.clone().any(|word| known.contains(&word));
    let is_date = has(&["date", "datetime", "datum", "fecha"]) && !has(&["to", "julian", "mjd"]);
    let read = |&days: &f64| {
        (days.is_nan() || (10_000.0..60_000.0).contains(&days))
            .then(|| ((days - SERIAL_OF_1970) * DAY).round())
    };
    is_date.then(|| values.iter().map(read).collect())?
}

/// Two labels that differ only in case, spacing, quotes or full stops. Free text is not searched.
fn look_alikes(names: &[String]) -> Option<(&String, &String)> {
    let mut seen = std::collections::HashMap::new();
    names.iter().take(1000).find_map(|name| {
        let letters =
            name.chars().filter(|&letter| !letter.is_whitespace() && !"'’\"“”".contains(letter));
        let plain: String = letters.flat_map(char::to_lowercase).collect();
        Some((seen.insert(plain.trim_end_matches('.').to_owned(), name)?, name))
    })
}

impl fmt::Display for Quote {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let start: String = self.text.chars().take(40).collect();
        let start = start.replace(char::is_control, " ");
        write!(formatter, "`{start}` on line {}", self.line)
    }
}
