//! Makes a column of numbers or times from its cells, and says what was assumed.

use super::builder::{ColumnBuilder, State};
use super::epoch::{self, Guess, Unit};
use super::{
    ColumnType, Native, clock::DAY, day_number, duration, gaps, midnight, name::Name, year,
};
use crate::read::ReadError;
use crate::{Cells, Column};

/// What is known about a column apart from its cells.
pub(super) struct Context<'c> {
    pub(super) name: &'c str,
    pub(super) unit: &'c str,
    /// In the file, from 1.
    pub(super) number: usize,
    /// Whether it comes first, and has no name that says what it is.
    pub(super) is_key: bool,
    pub(super) given: Option<ColumnType>,
    /// The times of day in the next column, if they belong to this one's days.
    pub(super) times: &'c [f64],
}

/// A column, and another if its cells held two values.
pub(super) type Finished = Result<(Column, Option<Column>), ReadError>;

impl Context<'_> {
    /// The words of its name and its unit.
    pub(super) fn words(&self) -> Name {
        Name::new(&format!("{} {}", self.name, self.unit))
    }

    /// Says `what` was guessed, and how to ask for `other` instead.
    pub(super) fn guessed(&self, what: &str, other: ColumnType) -> String {
        let effect = match other {
            ColumnType::Text => "keeps the text",
            ColumnType::Number => "keeps the numbers",
            ColumnType::Accounting => "makes them negative",
            ColumnType::TimeOfDay => "reads them as times of day",
            _ => "reads them as dates",
        };
        format!("{what}; {} {effect}", other.flag(self.name))
    }

    /// The error for cells that are not of the given type.
    pub(super) fn refusal(&self, line: Option<u64>, cell: &str) -> ReadError {
        let (name, wanted) = (self.name, self.given.map_or("", ColumnType::name));
        let problem = format!("column `{name}` cannot be read as {wanted}: it has `{cell}`");
        ReadError::ambiguous(line, problem, "--column-type with another type")
    }
}

/// Spares columns that have no nanoseconds the memory for them.
pub(super) fn with_nanos(column: Column, nanos: Vec<u32>) -> Column {
    if nanos.is_empty() { column } else { column.with_nanos(nanos) }
}

impl ColumnBuilder {
    /// Whether every cell is missing.
    pub(super) fn is_blank(&self) -> bool {
        self.state == State::Empty && self.words.note().is_none()
    }

    pub(super) fn finish(mut self, context: &Context<'_>, notes: &mut Vec<String>) -> Finished {
        let is_text = match (context.given, self.state) {
            (Some(given), State::Dates) if given == ColumnType::Number => true,
            (Some(given), _) => given.needs_text(),
            // Words alone are no column of numbers.
            (None, State::Empty) => !self.is_blank(),
            (None, State::Dates) => self.firsts.present.as_ref().is_some_and(|first| {
                year::fiscal(&first.text).is_some() && year::may_be_fiscal(&self.values)
            }),
            (None, _) => self.has_words_for_values(),
        };
        if is_text && self.state != State::Text {
            self.turn_to_text();
        }
        if self.state == State::Text {
            return self.finish_text(context, notes);
        }
        Ok((self.finish_values(context, notes)?, None))
    }

    fn readings(&self) -> usize {
        self.values.iter().filter(|value| !value.is_nan()).count()
    }

    fn has_words_for_values(&mut self) -> bool {
        let word = self.words.note().and_then(|_| self.words.first_value(self.readings()).cloned());
        word.map(|word| self.firsts.misfit = Some((word, self.state))).is_some()
    }

    pub(super) fn finish_values(
        mut self,
        context: &Context<'_>,
        notes: &mut Vec<String>,
    ) -> Result<Column, ReadError> {
        use ColumnType::{Date, Duration, Number, TimeOfDay};
        self.settle(context.name, context.times, notes)?;
        self.values.shrink_to_fit();
        notes.extend(self.words.note().map(|note| context.guessed(&note, ColumnType::Text)));
        match (self.state, context.given) {
            (State::Numbers, Some(TimeOfDay)) => Err(self.refusal(context)),
            (State::Numbers | State::Empty, _) => self.finish_numbers(context, notes),
            (State::TimesOfDay, None | Some(Date | TimeOfDay | Duration | Number)) => {
                Ok(self.finish_times(context, notes))
            }
            (State::Dates | State::DatesWithoutYear, None | Some(Date)) => {
                Ok(self.finish_dates(context, notes))
            }
            _ => Err(self.refusal(context)),
        }
    }

    fn refusal(&self, context: &Context<'_>) -> ReadError {
        let first = self.firsts.present.as_ref();
        context.refusal(first.map(|first| first.line), first.map_or("", |first| &first.text))
    }

    fn finish_numbers(
        mut self,
        context: &Context<'_>,
        notes: &mut Vec<String>,
    ) -> Result<Column, ReadError> {
        self.drop_overloads(context, notes);
        self.drop_invented_sign(context, notes);
        let (name, words, given) = (context.name, context.words(), context.given);
        let is_date = given == Some(ColumnType::Date);
        let may_guess = given.is_none() && self.sign.is_none() && self.state == State::Numbers;
        if (may_guess || is_date)
            && let Some((dates, what)) = day_number::dates(&words, is_date, &self.values)
        {
            notes.push(if is_date {
                what.into()
            } else {
                context.guessed(what, ColumnType::Number)
            });
            return Ok(Column::new(name, Cells::Date(dates)));
        }
        let unit = match given {
            Some(ColumnType::Date) => {
                Some(Unit::by_size(&self.values).ok_or_else(|| self.refusal(context))?)
            }
            Some(given) => Unit::of(given),
            None if may_guess => {
                match epoch::guess(&words, context.is_key && context.unit.is_empty(), &self.values)
                {
                    Some(Guess::Dates(unit)) => Some(unit),
                    Some(Guess::Uptime(unit)) => {
                        let what = "its steps suit a device's own clock, and not times since 1970";
                        notes.push(context.guessed(what, unit.read_as));
                        None
                    }
                    None => None,
                }
            }
            None => None,
        };
        let Some(unit) = unit else {
            if let Some(quote) = &self.firsts.rounded {
                notes.push(format!(
                    "whole numbers past 2^53, such as {quote}, lose their last digits"
                ));
            }
            return Ok(Column::numbers(name, self.values).with_unit(self.sign.unwrap_or("")));
        };
        if let Some(value) = unit.misfit(&self.values) {
            return Err(context.refusal(None, &value.to_string()));
        }
        if given != Some(unit.read_as) {
            let what = format!("read its numbers as {} since 1970, in UTC", unit.name());
            notes.push(context.guessed(&what, ColumnType::Number));
        }
        Ok(unit.dates(name, self.values, self.excess))
    }

    fn drop_overloads(&mut self, context: &Context<'_>, notes: &mut Vec<String>) {
        let overloads = self.values.iter().filter(|&&value| gaps::is_overload(value)).count();
        let is_huge = |value: &f64| value.abs() > 1e30 && !gaps::is_overload(*value);
        if overloads > 0 && context.given.is_none() && !self.values.iter().any(is_huge) {
            let found = self.values.iter_mut().filter(|value| gaps::is_overload(**value));
            found.for_each(|value| *value = f64::NAN);
            let rows = if overloads == 1 { "row" } else { "rows" };
            let what = format!(
                "took 9.9E+37, an instrument's overload, as no reading in {overloads} {rows}"
            );
            notes.push(context.guessed(&what, ColumnType::Number));
        }
    }

    /// Parentheses around every number only set it apart, unless it is money.
    fn drop_invented_sign(&mut self, context: &Context<'_>, notes: &mut Vec<String>) {
        let is_accounting = self.sign.is_some() || context.given == Some(ColumnType::Accounting);
        if self.bracketed > 0 && !is_accounting && self.bracketed == self.readings() {
            self.values.iter_mut().for_each(|value| *value = -*value);
            self.excess.iter_mut().for_each(|excess| *excess = -*excess);
            let what = "every number is in parentheses, so those are not taken for a minus";
            notes.push(context.guessed(what, ColumnType::Accounting));
        }
    }

    fn note_zones(&self, notes: &mut Vec<String>) {
        let Some(quote) = &self.firsts.offset else { return };
        let change =
            self.firsts.other_offset.as_ref().map(|other| format!("; the zone changes at {other}"));
        let change = change.unwrap_or_default();
        notes.push(format!("times with a zone, such as {quote}, are given in UTC{change}"));
    }

    fn finish_times(mut self, context: &Context<'_>, notes: &mut Vec<String>) -> Column {
        let first = self.firsts.present.as_ref();
        // Whether `25:30` has hours or minutes cannot be told.
        let has_seconds = first.is_some_and(|first| first.text.matches(':').count() == 2);
        let is_named = context.given.is_none() && has_seconds && context.words().is_duration();
        let is_duration = match context.given {
            Some(given) => matches!(given, ColumnType::Duration | ColumnType::Number),
            None => self.is_elapsed || is_named,
        };
        if is_duration {
            let rests = self.values.iter_mut().zip(self.nanos);
            rests.for_each(|(millis, nanos)| *millis += f64::from(nanos) / 1e6);
            let column = duration::column(context.name, self.values);
            let unit = if column.unit() == "h" { "hours" } else { "seconds" };
            if context.given.is_none() {
                let what = format!("read its times as durations, in {unit}");
                notes.push(context.guessed(&what, ColumnType::TimeOfDay));
            }
            return column;
        }
        self.note_zones(notes);
        if self.firsts.offset.is_some() && context.given.is_none() {
            self.values.iter_mut().for_each(|time| *time = time.rem_euclid(DAY));
        }
        with_nanos(Column::new(context.name, Cells::Date(self.values)), self.nanos).as_time_of_day()
    }

    fn finish_dates(mut self, context: &Context<'_>, notes: &mut Vec<String>) -> Column {
        self.note_zones(notes);
        if let Some((quote, row)) =
            self.firsts.short_year.as_ref().filter(|_| self.state == State::Dates)
        {
            let date = Native::Date(self.values[*row]).spell();
            notes.push(format!("two-digit years run from 1969 to 2068: {quote} is {date}"));
        }
        let has_no_year = self.state == State::DatesWithoutYear;
        if has_no_year {
            let day = Native::Date(midnight::count_from_first_day(&mut self.values)).spell();
            let (month, day) = (day.get(5..7).unwrap_or(""), day.get(8..).unwrap_or(""));
            let what =
                format!("its dates have no year, so times count from day {day} of month {month}");
            notes.push(context.guessed(&what, ColumnType::Text));
        }
        let column = with_nanos(Column::new(context.name, Cells::Date(self.values)), self.nanos);
        if has_no_year { column.as_time_of_day() } else { column }
    }
}
