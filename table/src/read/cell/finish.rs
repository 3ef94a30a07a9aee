//! Decides what a column is, from its cells and what is known about it.

use super::builder::{ColumnBuilder, State};
use super::{ColumnType, name::Name, year};
use crate::Column;
use crate::read::ReadError;

/// What is known about a column apart from its cells.
pub(super) struct Context<'c> {
    pub(super) name: &'c str,
    pub(super) unit: &'c str,
    /// In the file, from 1.
    pub(super) number: usize,
    /// Whether it comes first, and has no name that says what it is.
    pub(super) is_key: bool,
    /// Whether the table has a column that only a fast control loop logs.
    pub(super) is_beside_loop: bool,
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

impl ColumnBuilder {
    /// Whether every cell is missing.
    pub(super) fn is_blank(&self) -> bool {
        self.state == State::Empty && self.words.note().is_none()
    }

    pub(super) fn finish(mut self, context: &Context<'_>, notes: &mut Vec<String>) -> Finished {
        let is_text = match (context.given, self.state) {
            (Some(ColumnType::Number), State::Dates) => true,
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
        // As categories, words are as good as numbers.
        let text = self.words.note().and_then(|_| self.as_written());
        let column = self.finish_values(context, notes)?;
        Ok(match text.filter(|_| column.alternative.is_none()) {
            Some(text) => (column.with_alternative(text.finish().into_column(context.name)), None),
            None => (column, None),
        })
    }

    pub(super) fn readings(&self) -> usize {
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

    pub(super) fn refusal(&self, context: &Context<'_>) -> ReadError {
        let first = self.firsts.present.as_ref();
        context.refusal(first.map(|first| first.line), first.map_or("", |first| &first.text))
    }
}
