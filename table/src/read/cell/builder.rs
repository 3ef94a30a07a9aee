//! Types a column as its cells arrive.

use chrono::DateTime;

use super::date::{self, Date};
use super::number::{self, Number};
use super::{BATCH, DateOrder, DecimalMark, Settings, is_missing, texts::Texts};
use crate::read::ReadError;

/// In case a column turns out to be text, this many of its first cells are kept as written. Later
/// ones are spelt anew from their values.
const KEPT_ROWS: usize = 10_000;

/// What the cells so far have been.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum State {
    #[default]
    Empty,
    Numbers,
    Dates,
    TimesOfDay,
    Text,
}

/// A cell to quote in a message.
#[derive(Clone)]
pub(super) struct Quote {
    pub(super) line: u64,
    pub(super) text: String,
}

/// The first cell of each sort that there is something to say about.
#[derive(Default)]
pub(super) struct Firsts {
    pub(super) present: Option<Quote>,
    pub(super) doubt: Option<Quote>,
    pub(super) rounded: Option<Quote>,
    pub(super) offset: Option<Quote>,
    pub(super) short_year: Option<(Quote, usize)>,
    pub(super) code: Option<Quote>,
    /// The cell that made the column text, and what it was until then.
    pub(super) misfit: Option<(Quote, State)>,
}

#[derive(Default)]
pub(crate) struct ColumnBuilder {
    /// Its decimal mark and date order are filled in as soon as a cell proves them.
    pub(super) settings: Settings,
    pub(super) state: State,
    pub(super) values: Vec<f64>,
    pub(super) texts: Texts,
    pub(super) firsts: Firsts,
    pub(super) sign: Option<&'static str>,
    /// By row, the mark of each number that is still in doubt.
    pub(super) doubtful_numbers: Vec<Option<DecimalMark>>,
    /// The rows of dates that are still in doubt, and their values with the month first.
    pub(super) doubtful_dates: Vec<(usize, f64)>,
    /// Texts as written, end to end, and the row and length of each.
    kept: (String, Vec<(usize, usize)>),
}

#[inline]
fn remember(first: &mut Option<Quote>, applies: bool, text: &str, line: u64) {
    if applies && first.is_none() {
        *first = Some(Quote { line, text: text.into() });
    }
}

impl ColumnBuilder {
    pub(crate) fn new(settings: Settings) -> Self {
        Self { settings, ..Self::default() }
    }

    pub(crate) fn len(&self) -> usize {
        self.values.len() + self.texts.len()
    }

    /// Adds a cell from `line` of the file.
    #[inline]
    pub(crate) fn push(&mut self, text: &str, line: u64) {
        if self.values.len() >= KEPT_ROWS && self.settings.missing.is_empty() {
            let (bytes, mark) = (text.as_bytes(), self.settings.decimal);
            if self.state == State::Numbers
                && let Some(number) = number::plain(bytes, mark)
                && !number.is_code
                && (mark.is_some() || number.proves.or(number.doubt).is_none())
            {
                return self.values.push(number.value);
            }
            if self.state == State::Dates
                && let Some(date) = date::year_first(bytes)
            {
                return self.add_date(date, text, line);
            }
        }
        self.push_any(text.trim(), line);
    }

    fn push_any(&mut self, text: &str, line: u64) {
        if text.is_empty() || self.is_declared_missing(text) {
            return self.push_missing();
        }
        if self.state == State::Text {
            return self.texts.push(text);
        }
        let (row, mut keep) = (self.values.len(), false);
        if matches!(self.state, State::Empty | State::Numbers)
            && let Some(number) = number::parse(text, self.settings.decimal)
        {
            remember(&mut self.firsts.code, number.is_code, text, line);
            let is_other_sign = self.sign.zip(number.sign).is_some_and(|(old, new)| old != new);
            if number.is_code || is_other_sign {
                return self.become_text(text, line);
            }
            keep = number.is_rounded;
            self.add_number(number, text, line);
        } else if self.state != State::Numbers
            && let Some(date) = date::parse(text, self.settings.date_order)
            && self.admits(if date.is_time_of_day { State::TimesOfDay } else { State::Dates })
        {
            self.add_date(date, text, line);
        } else if is_missing(text) {
            keep = !super::MARKERS[2..].contains(&text);
            self.values.push(f64::NAN);
        } else {
            return self.become_text(text, line);
        }
        remember(&mut self.firsts.present, self.state != State::Empty, text, line);
        if keep || row < KEPT_ROWS {
            self.kept.0.push_str(text);
            self.kept.1.push((row, text.len()));
        }
    }

    pub(crate) fn push_missing(&mut self) {
        match self.state {
            State::Text => self.texts.push(""),
            _ => self.values.push(f64::NAN),
        }
    }

    /// Adds missing cells until it has `rows`, and makes room for a batch more. Running out of
    /// memory is an error here, where in a push it would end the program.
    pub(crate) fn fill_to(&mut self, rows: usize) -> Result<(), ReadError> {
        let missing = rows.saturating_sub(self.len());
        match self.state {
            State::Text => self.texts.reserve(missing + BATCH),
            _ => self.values.try_reserve(missing + BATCH),
        }
        .map_err(ReadError::out_of_memory)?;
        (0..missing).for_each(|_| self.push_missing());
        Ok(())
    }

    /// Adds a number that the file holds as one.
    pub(crate) fn push_number(&mut self, value: f64, line: u64) {
        if self.settings.missing.iter().any(|marker| marker.parse() == Ok(value)) {
            return self.push_missing();
        }
        self.push_value(State::Numbers, value, line);
    }

    /// Adds a date that the file holds as one, in milliseconds since 1970.
    pub(crate) fn push_date(&mut self, millis: f64, line: u64) {
        self.push_value(State::Dates, millis, line);
    }

    /// Adds a time of day that the file holds as one, in milliseconds since midnight.
    pub(crate) fn push_time(&mut self, millis: f64, line: u64) {
        self.push_value(State::TimesOfDay, millis, line);
    }

    fn push_value(&mut self, state: State, value: f64, line: u64) {
        if self.state == State::Empty {
            remember(&mut self.firsts.present, true, &spell(state, value), line);
        }
        if self.admits(state) {
            self.values.push(value);
        } else if self.state == State::Text {
            self.texts.push(&spell(state, value));
        } else {
            self.become_text(&spell(state, value), line);
        }
    }

    /// Whether a cell of this sort fits, which the first one always does.
    fn admits(&mut self, state: State) -> bool {
        if self.state == State::Empty {
            self.state = state;
        }
        self.state == state
    }

    /// `-999` also stands for `-999.0`.
    fn is_declared_missing(&self, text: &str) -> bool {
        self.settings.missing.iter().any(|marker| {
            let is_equal = |value: f64| text.replace(',', ".").parse() == Ok(value);
            marker.eq_ignore_ascii_case(text) || marker.parse().is_ok_and(is_equal)
        })
    }

    fn add_number(&mut self, number: Number, text: &str, line: u64) {
        self.state = State::Numbers;
        self.sign = self.sign.or(number.sign);
        remember(&mut self.firsts.rounded, number.is_rounded, text, line);
        if let (None, Some(mark)) = (self.settings.decimal, number.proves) {
            self.settle_decimal(mark);
        }
        if number.doubt.is_some() {
            remember(&mut self.firsts.doubt, true, text, line);
            self.doubtful_numbers.resize(self.values.len(), None);
            self.doubtful_numbers.push(number.doubt);
        }
        self.values.push(number.value);
    }

    #[inline]
    fn add_date(&mut self, date: Date, text: &str, line: u64) {
        remember(&mut self.firsts.offset, date.has_offset, text, line);
        if date.has_short_year && self.firsts.short_year.is_none() {
            self.firsts.short_year = Some((Quote { line, text: text.into() }, self.values.len()));
        }
        if let Some(order) = date.proves {
            self.settle_order(order);
        }
        if let Some(other) = date.doubt {
            remember(&mut self.firsts.doubt, true, text, line);
            self.doubtful_dates.push((self.values.len(), other));
        }
        self.values.push(date.millis);
    }

    pub(super) fn settle_decimal(&mut self, mark: DecimalMark) {
        self.settings.decimal = Some(mark);
        let doubts = std::mem::take(&mut self.doubtful_numbers);
        for (value, _) in self.values.iter_mut().zip(doubts).filter(|pair| pair.1 == Some(mark)) {
            *value /= 1e3;
        }
    }

    pub(super) fn settle_order(&mut self, order: DateOrder) {
        self.settings.date_order = Some(order);
        for (row, month_first) in std::mem::take(&mut self.doubtful_dates) {
            if order == DateOrder::MonthFirst {
                self.values[row] = month_first;
            }
        }
    }

    #[cold]
    fn become_text(&mut self, text: &str, line: u64) {
        let (written, rows) = std::mem::take(&mut self.kept);
        let (mut written, mut rows) = (written.as_str(), rows.into_iter().peekable());
        let doubts = std::mem::take(&mut self.doubtful_numbers);
        for (row, value) in std::mem::take(&mut self.values).into_iter().enumerate() {
            if let Some((_, length)) = rows.next_if(|&(kept, _)| kept == row) {
                let cell;
                (cell, written) = written.split_at(length);
                self.texts.push(cell);
            } else if let Some(&Some(mark)) = doubts.get(row) {
                let mark = if mark == DecimalMark::Comma { "," } else { "." };
                self.texts.push(&format!("{:.3}", value / 1e3).replace('.', mark));
            } else {
                self.texts.push(&spell(self.state, value));
            }
        }
        self.texts.push(text);
        self.doubtful_dates = Vec::new();
        remember(&mut self.firsts.present, true, text, line);
        self.firsts.misfit = Some((Quote { line, text: text.into() }, self.state));
        self.state = State::Text;
    }
}

/// A value as plain text, with dates in ISO 8601.
pub(crate) fn spell(state: State, value: f64) -> String {
    match (state, DateTime::from_timestamp_millis(value as i64)) {
        _ if value.is_nan() => String::new(),
        (State::TimesOfDay, Some(time)) => time.time().to_string(),
        (State::Dates, Some(time)) => time.naive_utc().to_string().replace(" 00:00:00", ""),
        _ => value.to_string(),
    }
}
