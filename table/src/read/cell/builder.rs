//! Types a column as its cells arrive.

use super::date::{self, Date, Form};
use super::gaps::{self, Words, is_missing};
use super::number::{self, Number};
use super::quantity::scale;
use super::quote::{Firsts, Quote, remember};
use super::{BATCH, DateOrder, DecimalMark, Settings, texts::Texts, within_brackets};
use crate::read::ReadError;

/// In case a column turns out to be text, this many of its first cells are kept as written. Later
/// ones are spelt anew from their values.
pub(super) const KEPT_ROWS: usize = 10_000;

/// What the cells so far have been.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum State {
    #[default]
    Empty,
    Numbers,
    Dates,
    DatesWithoutYear,
    /// Or lengths of time.
    TimesOfDay,
    Text,
}

impl From<Form> for State {
    fn from(form: Form) -> Self {
        match form {
            Form::Full => Self::Dates,
            Form::NoYear => Self::DatesWithoutYear,
            Form::TimeOfDay | Form::Elapsed => Self::TimesOfDay,
        }
    }
}

#[derive(Default)]
pub(crate) struct ColumnBuilder {
    /// Its decimal mark and date order are filled in as soon as a cell proves them.
    pub(super) settings: Settings,
    pub(super) state: State,
    pub(super) values: Vec<f64>,
    /// By row, up to the last that has any, each time's nanoseconds past its millisecond.
    pub(super) nanos: Vec<u32>,
    /// Likewise each number's [excess](Number::excess), or NaN.
    pub(super) excess: Vec<f32>,
    pub(super) texts: Texts,
    /// The words among numbers, which are gaps for now.
    pub(super) words: Words,
    /// How many numbers were in parentheses.
    pub(super) bracketed: usize,
    /// How many a workbook shows as percentages.
    pub(super) percentages: usize,
    /// Whether some time is a length that no clock shows.
    pub(super) is_elapsed: bool,
    pub(super) firsts: Firsts,
    pub(super) sign: Option<&'static str>,
    /// By row, the mark of each number that is still in doubt.
    pub(super) doubtful_numbers: Vec<Option<DecimalMark>>,
    /// The rows of dates that are still in doubt, and their values with the month first.
    pub(super) doubtful_dates: Vec<(usize, f64)>,
    /// Texts as written, end to end, and the row, length and line of each.
    pub(super) kept: (String, Vec<(usize, usize, u64)>),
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
        if self.values.len() >= KEPT_ROWS
            && self.settings.missing.is_empty()
            && !self.settings.keeps_text
        {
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
            return self.texts.push(text, line);
        }
        let (row, mut keep) = (self.values.len(), false);
        let bare = within_brackets(text).unwrap_or(text);
        if matches!(self.state, State::Empty | State::Numbers)
            && let Some(number) = number::parse(bare, self.settings.decimal)
        {
            remember(&mut self.firsts.code, number.is_code, text, line);
            let is_other_sign = self.sign.zip(number.sign).is_some_and(|(old, new)| old != new);
            if number.is_code || is_other_sign {
                return self.become_text(text, line);
            }
            // A long log of times would be kept whole, so those are spelt anew with their excess.
            keep = number.is_rounded && number.excess.is_none();
            // `(1,2)` may turn out to be a pair.
            keep |= number.is_bracketed && number.proves == Some(DecimalMark::Comma);
            self.add_number(number, text, line);
        } else if self.state != State::Numbers
            && let Some(date) = date::parse(bare, self.settings.date_order)
            && self.admits(date.form.into())
        {
            self.add_date(date, text, line);
        } else if gaps::is_usual(text) {
            keep = !gaps::MARKERS[2..].contains(&text);
            self.values.push(f64::NAN);
        } else if (is_missing(text) || self.state == State::Numbers) && self.words.add(text, line) {
            keep = true;
            self.values.push(f64::NAN);
        } else {
            return self.become_text(text, line);
        }
        remember(&mut self.firsts.present, self.state != State::Empty, text, line);
        if keep || row < KEPT_ROWS || self.settings.keeps_text {
            self.kept.0.push_str(text);
            self.kept.1.push((row, text.len(), line));
        }
    }

    pub(crate) fn push_missing(&mut self) {
        match self.state {
            State::Text => self.texts.push("", 0),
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

    /// Whether a cell of this sort fits, which the first one always does.
    pub(super) fn admits(&mut self, state: State) -> bool {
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

    pub(super) fn add_number(&mut self, number: Number, text: &str, line: u64) {
        self.state = State::Numbers;
        self.sign = self.sign.or(number.sign);
        if self.percentages > 0 && number.sign == Some("%") {
            self.values.iter_mut().for_each(|value| *value = scale(*value, 100.0));
            self.percentages = 0;
        }
        remember(&mut self.firsts.rounded, number.is_rounded, text, line);
        if let (None, Some(mark)) = (self.settings.decimal, number.proves) {
            self.settle_decimal(mark);
        }
        if number.doubt.is_some() {
            remember(&mut self.firsts.doubt, true, text, line);
            self.doubtful_numbers.resize(self.values.len(), None);
            self.doubtful_numbers.push(number.doubt);
        }
        self.bracketed += usize::from(number.is_bracketed);
        self.keep_excess(number.excess);
        self.values.push(number.value);
    }

    /// For the row that is about to be added.
    pub(super) fn keep_excess(&mut self, excess: Option<f32>) {
        if let Some(excess) = excess {
            set(&mut self.excess, self.values.len(), excess, f32::NAN);
        }
    }

    #[inline]
    pub(super) fn add_date(&mut self, date: Date, text: &str, line: u64) {
        if let Some(offset) = date.offset {
            self.firsts.note_offset(offset, text, line);
        }
        if date.nanos > 0 {
            set(&mut self.nanos, self.values.len(), date.nanos, 0);
        }
        self.is_elapsed |= date.form == Form::Elapsed;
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
}

/// Sets a row of a list that stays empty until some row has something to put in it.
#[inline]
fn set<T: Copy>(sparse: &mut Vec<T>, row: usize, value: T, blank: T) {
    sparse.resize(row, blank);
    sparse.push(value);
}
