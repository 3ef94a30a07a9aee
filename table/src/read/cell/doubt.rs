//! Settles decimal marks and date orders that no cell of a column has proved.

use super::DateOrder::{DayFirst, MonthFirst};
use super::DecimalMark::{Comma, Point};
use super::builder::{ColumnBuilder, State};
use super::quote::Quote;
use crate::read::ReadError;

/// Which columns are pairs such as `(1,2)`, in a file that otherwise has no decimal commas. They
/// are no evidence of one either.
pub(super) fn set_pairs_apart(columns: &mut [&mut ColumnBuilder]) -> Vec<usize> {
    let proves = |column: &ColumnBuilder, mark| {
        column.state == State::Numbers && column.settings.decimal == Some(mark)
    };
    let has_points = columns
        .iter()
        .any(|column| column.settings.decimal_hint == Some(Point) || proves(column, Point));
    let is_pairs = |&at: &usize| {
        let first = columns[at].firsts.present.as_ref();
        columns[at].is_all_bracketed() && first.is_some_and(|first| !first.text.contains('.'))
    };
    let commas = Vec::from_iter((0..columns.len()).filter(|&at| proves(columns[at], Comma)));
    if !has_points || !commas.iter().all(is_pairs) {
        return Vec::new();
    }
    commas.iter().for_each(|&at| columns[at].settings.decimal = None);
    commas
}

/// Lets columns in doubt follow the decimal mark and date order of the others, if those agree.
/// Returns the file's decimal mark.
pub(super) fn share_evidence(columns: &mut [&mut ColumnBuilder]) -> char {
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

impl ColumnBuilder {
    /// Settles by convention, where there is one. `times` are those of a neighbour, for its days.
    pub(super) fn settle(
        &mut self,
        name: &str,
        times: &[f64],
        notes: &mut Vec<String>,
    ) -> Result<(), ReadError> {
        let Some(quote) = self.firsts.doubt.take() else { return Ok(()) };
        let ambiguity = |doubt, flag| {
            let problem =
                format!("`{}` in column `{name}` is ambiguous: it may have {doubt}", quote.text);
            ReadError::ambiguous(quote.line, problem, flag)
        };
        if !self.doubtful_dates.is_empty() {
            let flag = "--date-order dmy or --date-order mdy";
            let note = self.choose_order(&quote, times);
            notes.push(note.ok_or_else(|| ambiguity("its day or its month first", flag))?);
        }
        if !self.doubtful_numbers.is_empty() {
            let has_comma = self.doubtful_numbers.contains(&Some(Comma));
            let hint = self.settings.decimal_hint;
            let (mark, word) = match (hint, has_comma) {
                (Some(Point), _) | (None, false) => (Point, "point"),
                (Some(Comma), true) => (Comma, "comma"),
                _ => {
                    let flag = "--decimal . or --decimal ,";
                    return Err(ambiguity("a decimal or a thousands mark", flag));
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

    fn choose_order(&mut self, quote: &Quote, times: &[f64]) -> Option<String> {
        // Nobody writes the month first with dots.
        if quote.text.matches('.').count() >= 2 && !quote.text.contains(['/', '-']) {
            self.settle_order(DayFirst);
            return Some(format!("took {quote} to have its day first; --date-order changes that"));
        }
        let mut swapped = self.values.clone();
        self.doubtful_dates.iter().for_each(|&(row, month_first)| swapped[row] = month_first);
        let [day, month] = [self.values.clone(), swapped].map(|dates| Steps::of(dates, times));
        let (order, first) = match () {
            () if day.is_steadier_than(&month) => (DayFirst, "day"),
            () if month.is_steadier_than(&day) => (MonthFirst, "month"),
            () => return None,
        };
        self.settle_order(order);
        Some(format!(
            "took {quote} to have its {first} first, as only that gives steady steps; --date-order \
             changes that"
        ))
    }
}

/// The steps between some different dates, from the least to the greatest.
struct Steps(Vec<f64>);

impl Steps {
    fn of(mut dates: Vec<f64>, times: &[f64]) -> Self {
        dates.iter_mut().zip(times).for_each(|(day, time)| *day += time);
        let mut steps: Vec<_> =
            crate::distinct(&dates).windows(2).map(|pair| pair[1] - pair[0]).collect();
        steps.sort_unstable_by(f64::total_cmp);
        Self(steps)
    }

    fn usual(&self) -> f64 {
        self.0.get(self.0.len().saturating_sub(1) / 2).copied().unwrap_or(f64::NAN)
    }

    /// The longest step, in usual ones.
    fn unevenness(&self) -> f64 {
        self.0.last().map_or(f64::NAN, |longest| longest / self.usual())
    }

    fn is_steadier_than(&self, other: &Self) -> bool {
        // Months differ by a ninth. Two steps might be that near by chance.
        let (usual, slack) = (self.usual(), if self.0.len() > 2 { 0.12 } else { 0.0 });
        let even = self.0.iter().filter(|&&step| (step - usual).abs() <= slack * usual).count();
        even >= 2
            && even * 4 >= self.0.len() * 3
            && self.unevenness() <= 5.0
            && other.unevenness() > 3.0 * self.unevenness()
    }
}
