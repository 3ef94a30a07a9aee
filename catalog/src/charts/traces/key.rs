//! The column that runs along a chart.

use plotlet::scale::{Datum, Value};

use crate::{
    Along, Input,
    charts::picks::is_clock,
    table::{Column, Groups, Kind, Numbers},
};

/// Each row's key as a number, and how to speak of one in a note.
pub(in crate::charts) struct Key {
    pub column: Column,
    pub along: Along,
    /// For categories, their indices.
    pub xs: Numbers,
    /// Whether it is time, which does not go there and back.
    pub is_clock: bool,
}

impl Key {
    /// From the dimension `x`. It notes the rows that have none.
    pub(in crate::charts) fn new(input: &Input, as_categories: bool) -> Self {
        let column = input.column("x");
        input.note_missing(&[&column]);
        let (along, xs) = if as_categories || column.kind() == Kind::Text {
            let Groups { names, indices, .. } = column.groups();
            let x = |index| if index == Groups::NONE { f64::NAN } else { index as f64 };
            let xs = Vec::from_iter(indices.into_iter().map(x));
            (Along::categories(column.title(), names), xs.into())
        } else {
            (Along::column(&column), column.values())
        };
        Self { is_clock: is_clock(&column), column, along, xs }
    }

    pub(in crate::charts) fn is_date(&self) -> bool {
        self.column.kind() == Kind::Date
    }

    pub(in crate::charts) fn has_categories(&self) -> bool {
        self.along.names().is_some()
    }

    /// A key as the table has it.
    pub(in crate::charts) fn label(&self, x: f64) -> String {
        let row = self.xs.iter().position(|&other| other == x);
        row.map(|row| self.column.label(row)).unwrap_or_default()
    }

    /// Notes what is odd about some rows, if there are any, and where the first is.
    pub(in crate::charts) fn note_rows(
        &self,
        input: &Input,
        is_odd: &dyn Fn(usize) -> bool,
        what: &str,
    ) {
        let mut rows = (0..self.xs.len()).filter(|&row| is_odd(row));
        let Some(place) = rows.next().map(|row| self.place(row)) else { return };
        input.note(match rows.count() {
            0 => format!("at {place} {what}"),
            more => format!("at {place} and {more} more {what}"),
        });
    }

    /// Where a row is in the file.
    pub(in crate::charts) fn place(&self, row: usize) -> String {
        self.column
            .line(row)
            .map_or_else(|| format!("row {}", row + 1), |line| format!("line {line}"))
    }
}

/// A key as a coordinate.
pub(in crate::charts) fn position(x: f64, is_category: bool) -> Value<'static> {
    if is_category && !x.is_nan() { Value::band(x as usize, 0.5) } else { x.value() }
}
