//! Makes a column from cells that are numbers, which may stand for dates.

use super::builder::{ColumnBuilder, State};
use super::epoch::{self, Guess, Unit};
use super::finish::Context;
use super::{Cell, ColumnType, day_number, gaps, quantity};
use crate::read::ReadError;
use crate::{Cells, Column};

impl ColumnBuilder {
    pub(super) fn finish_numbers(
        mut self,
        context: &Context<'_>,
        notes: &mut Vec<String>,
    ) -> Result<Column, ReadError> {
        self.scale_percentages(notes);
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
            None if may_guess => match epoch::guess(context, &self.values) {
                Some(Guess::Dates(unit)) => Some(unit),
                Some(Guess::Uptime(unit)) => {
                    let what = "its steps suit a device's own clock, and not times since 1970";
                    notes.push(context.guessed(what, unit.read_as));
                    None
                }
                None => None,
            },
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

    /// A workbook holds 12% as 0.12, so all of a column is scaled or none.
    fn scale_percentages(&mut self, notes: &mut Vec<String>) {
        if self.percentages == 0 {
            return;
        }
        let (formatted, all) = (self.percentages, self.readings());
        if 2 * formatted >= all {
            self.values.iter_mut().for_each(|value| *value = quantity::scale(*value, 100.0));
            self.sign = Some("%");
        }
        if formatted < all {
            let form = if 2 * formatted >= all { "percentages" } else { "plain numbers" };
            notes.push(format!(
                "{formatted} of its {all} numbers are formatted as percentages; read all as {form}"
            ));
        }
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

    /// Parentheses around every number may only set it apart, unless it is money.
    fn drop_invented_sign(&mut self, context: &Context<'_>, notes: &mut Vec<String>) {
        if !self.is_all_bracketed() || context.given == Some(ColumnType::Accounting) {
            return;
        }
        if context.given.is_none() && !self.are_stamps(context) {
            let flag = ColumnType::Number.flag(context.name);
            return notes.push(format!(
                "took the parentheses around every number for a minus; {flag} makes them positive"
            ));
        }
        self.values.iter_mut().for_each(|value| *value = -*value);
        self.excess.iter_mut().for_each(|excess| *excess = -*excess);
        let what = "every number is in parentheses, so those are not taken for a minus";
        notes.push(context.guessed(what, ColumnType::Accounting));
    }

    /// Whether every number is in parentheses, and none has a currency.
    pub(super) fn is_all_bracketed(&self) -> bool {
        self.bracketed > 0 && self.sign.is_none() && self.bracketed == self.readings()
    }

    /// Whether numbers in parentheses are a log's times or a counter, and not amounts.
    fn are_stamps(&self, context: &Context<'_>) -> bool {
        let sizes = self.values.iter().filter(|value| !value.is_nan()).map(|value| -value);
        let first = self.firsts.present.as_ref().map(|first| Cell::parse(&first.text));
        let has_many_places = matches!(first, Some(Cell::Number(value)) if value > 0.0);
        let counts =
            self.bracketed > 2 && sizes.clone().is_sorted_by(|one, next| one + 1.0 == *next);
        let may_be_clock = context.number == 1 || context.words().has("t ts time timestamp");
        has_many_places || counts || may_be_clock && sizes.is_sorted()
    }
}
