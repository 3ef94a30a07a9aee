//! Makes a column of dates, times of day or durations from its cells.

use super::builder::{ColumnBuilder, State};
use super::finish::Context;
use super::{ColumnType, Native, duration, midnight, month};
use crate::{Cells, Column};

impl ColumnBuilder {
    fn note_zones(&self, notes: &mut Vec<String>) {
        let Some(quote) = &self.firsts.offset else { return };
        let change =
            self.firsts.other_offset.as_ref().map(|other| format!("; the zone changes at {other}"));
        let change = change.unwrap_or_default();
        notes.push(format!("times with a zone, such as {quote}, are given in UTC{change}"));
    }

    pub(super) fn finish_times(mut self, context: &Context<'_>, notes: &mut Vec<String>) -> Column {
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
        Column::new(context.name, Cells::Date(self.values)).with_nanos(self.nanos).as_time_of_day()
    }

    pub(super) fn finish_dates(mut self, context: &Context<'_>, notes: &mut Vec<String>) -> Column {
        self.note_zones(notes);
        if let Some((quote, row)) =
            self.firsts.short_year.as_ref().filter(|_| self.state == State::Dates)
        {
            let date = Native::Date(self.values[*row]).spell();
            notes.push(format!("two-digit years run from 1969 to 2068: {quote} is {date}"));
        }
        let has_no_year = self.state == State::DatesWithoutYear;
        if has_no_year {
            let day = month::day_and_month(midnight::count_from_first_day(&mut self.values));
            let what = format!("its dates have no year, so days are counted, with {day} as day 1");
            notes.push(context.guessed(&what, ColumnType::Text));
        }
        let column = Column::new(context.name, Cells::Date(self.values)).with_nanos(self.nanos);
        if has_no_year { column.as_time_of_day() } else { column }
    }
}
