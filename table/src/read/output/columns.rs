//! Rows gathered into the columns of a table.

use std::sync::Arc;

use super::heading::{Heading, unique_names};
use crate::read::cell::{BATCH, ColumnBuilder, Draft, Settings, finish_columns};
use crate::read::row::Row;
use crate::read::{ReadError, ReadOptions, check_cells};
use crate::{Column, LineNumbers, Table};

#[derive(Default)]
pub(super) struct Columns {
    builders: Vec<ColumnBuilder>,
    rows: usize,
    lines: LineNumbers,
    /// How many columns the last row reached. The rest are filled in when they are next needed, so
    /// that short rows under a vast header meet the limit before they take the memory.
    reached: usize,
    /// The first row of each run, and its label.
    runs: Vec<(usize, String)>,
}

impl Columns {
    pub(super) fn add_column(&mut self, settings: &Settings) {
        self.builders.push(ColumnBuilder::new(settings.clone()));
    }

    pub(super) fn start_run(&mut self, label: &str, earlier: &str) {
        if self.runs.is_empty() && self.rows > 0 {
            self.runs.push((0, earlier.into()));
        }
        self.runs.push((self.rows, label.into()));
    }

    pub(super) fn has_runs(&self) -> bool {
        self.runs.len() > 1
    }

    #[inline]
    pub(super) fn add(&mut self, row: &Row) -> Result<(), ReadError> {
        let width = self.builders.len();
        check_cells(self.rows as u64 + 1, width)?;
        let (before, columns) = (self.rows, &mut self.builders[..row.len().min(width)]);
        if columns.len() > self.reached || before.is_multiple_of(BATCH) {
            columns.iter_mut().try_for_each(|column| column.fill_to(before))?;
        }
        self.lines.set(before, row.line);
        (self.rows, self.reached) = (self.rows + 1, columns.len());
        for (at, column) in columns.iter_mut().enumerate() {
            match row.native(at) {
                None => column.push(row.cell(at), row.line),
                Some(native) => column.push_native(native, row.line),
            }
        }
        Ok(())
    }

    fn run_column(&self, name: &str) -> Column {
        let ends = self.runs.iter().skip(1).map(|run| run.0).chain([self.rows]);
        let runs = self.runs.iter().zip(ends);
        Column::text(name, runs.flat_map(|((start, label), end)| (*start..end).map(|_| &**label)))
    }

    /// The table and its decimal mark.
    pub(super) fn finish(
        mut self,
        headings: Vec<Heading>,
        options: &ReadOptions,
        notes: &mut Vec<String>,
    ) -> Result<(Table, char), ReadError> {
        if self.rows == 0 {
            return Err(ReadError::Empty);
        }
        check_cells(self.rows as u64, self.builders.len())?;
        let short = &mut self.builders[self.reached..];
        short.iter_mut().try_for_each(|column| column.fill_to(self.rows))?;
        let names = unique_names(headings.iter().map(Heading::name).chain(["run"]));
        let runs = self.has_runs().then(|| self.run_column(&names[headings.len()]));
        let (mut drafts, mut numbered) = (Vec::new(), Vec::new());
        for ((builder, mut heading), (unique, number)) in
            self.builders.into_iter().zip(headings).zip(names.iter().zip(1..))
        {
            let is_named = !heading.name.is_empty();
            if is_named && *unique != heading.name {
                notes.push(format!("column {number} repeats a name, and is called `{unique}`"));
            }
            heading.aliases.extend(heading.number.map(|number| number.to_string()));
            numbered.extend(heading.number.map(|number| (number, unique)));
            let (unit, aliases) = (heading.unit, heading.aliases);
            drafts.push(Draft { unit, aliases, is_named, ..Draft::new(unique.clone(), builder) });
        }
        let (mut columns, decimal) = finish_columns(drafts, options, notes)?;
        if columns.is_empty() {
            return Err(ReadError::Empty);
        }
        let is_elsewhere = |(number, name): &&(usize, &String)| {
            columns.get(number - 1).is_some_and(|column| column.name() != *name)
        };
        if let Some((number, name)) = numbered.iter().find(is_elsewhere) {
            notes.push(format!(
                "a number selects by the place in the line, so {number} is `{name}`"
            ));
        }
        if let Some(runs) = runs {
            notes.push(format!("column `{}` tells {} runs apart", runs.name(), self.runs.len()));
            columns.push(runs);
        }
        let lines = Arc::new(self.lines);
        let columns = columns.into_iter().map(|column| column.with_lines(lines.clone())).collect();
        let table =
            Table::new(columns).map_err(|error| ReadError::invalid(None, error.to_string()))?;
        Ok((table, decimal))
    }
}
