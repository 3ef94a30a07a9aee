//! Gathers JSON values into columns.

use std::collections::HashMap;

use super::value::Value;
use crate::Table;
use crate::read::cell::{ColumnBuilder, Draft, Settings, finish_columns};
use crate::read::{Format, ReadError, ReadOptions, Reading, check_cells, check_columns};

/// Whether an object at this path is taken apart, or stays as text. Each of its keys repeats the path.
pub(super) fn can_open(path: &str, depth: usize) -> bool {
    depth < 16 && path.len() <= 1024
}

pub(super) struct Columns<'j> {
    settings: Settings,
    names: Vec<String>,
    indices: HashMap<String, usize>,
    builders: Vec<ColumnBuilder>,
    file: &'j str,
    /// An offset into the file, and its line.
    place: (usize, u64),
    has_repeats: bool,
    /// Columns' names and their units.
    pub(super) units: Vec<(&'static str, String)>,
    pub(super) notes: Vec<String>,
}

impl<'j> Columns<'j> {
    pub(super) fn new(file: &'j str, settings: Settings) -> Self {
        let (names, indices, builders, units, notes) = Default::default();
        Self {
            settings,
            names,
            indices,
            builders,
            file,
            place: (0, 1),
            has_repeats: false,
            units,
            notes,
        }
    }

    /// The line on which `value` starts, counted from the last that was asked for.
    fn line(&mut self, value: Value<'j>) -> u64 {
        let (from, line) = self.place;
        let to = value.0.as_ptr().addr() - self.file.as_ptr().addr();
        let between = &self.file.as_bytes()[from.min(to)..from.max(to)];
        let ends = between.iter().filter(|&&byte| byte == b'\n').count() as u64;
        self.place = (to, if to < from { line - ends } else { line + ends });
        self.place.1
    }

    /// Puts `value` in `row` of the column `name`, or an object's members in `name.key`.
    pub(super) fn put(
        &mut self,
        name: &str,
        row: usize,
        value: Value<'j>,
    ) -> Result<(), ReadError> {
        self.put_nested(name, row, value, 0)
    }

    fn put_nested(
        &mut self,
        name: &str,
        row: usize,
        value: Value<'j>,
        depth: usize,
    ) -> Result<(), ReadError> {
        if let Some(members) = value.members().filter(|_| can_open(name, depth)) {
            return members.into_iter().try_for_each(|(key, value)| {
                let path = if name.is_empty() { key } else { format!("{name}.{key}").into() };
                self.put_nested(&path, row, value, depth + 1)
            });
        }
        let line = self.line(value);
        let Some(builder) = self.cell(name, row)? else {
            if !std::mem::replace(&mut self.has_repeats, true) {
                self.notes
                    .push(format!("line {line} repeats `{name}`; kept the first of each key"));
            }
            return Ok(());
        };
        match value.0.as_bytes() {
            [b'-' | b'0'..=b'9', ..] => builder.push_literal(value.0, line),
            b"null" => builder.push_missing(),
            _ => builder.push(&value.text(), line),
        }
        Ok(())
    }

    /// Puts an object's `key` in `row` of the column `name`. `value` is what it names.
    pub(super) fn put_key(
        &mut self,
        name: &str,
        row: usize,
        (key, value): (&str, Value<'j>),
    ) -> Result<(), ReadError> {
        let line = self.line(value);
        if let Some(builder) = self.cell(name, row)? {
            builder.push(key, line);
        }
        Ok(())
    }

    /// Puts in `row` a value from further up, without counting the lines back to it.
    pub(super) fn put_again(
        &mut self,
        name: &str,
        row: usize,
        value: Value<'j>,
    ) -> Result<(), ReadError> {
        let line = self.place.1;
        if let Some(builder) = self.cell(name, row)? {
            builder.push(&value.text(), line);
        }
        Ok(())
    }

    /// The column `name`, filled up to `row`, unless it has that row already.
    fn cell(&mut self, name: &str, row: usize) -> Result<Option<&mut ColumnBuilder>, ReadError> {
        let index = self.indices.get(name).copied().unwrap_or_else(|| {
            self.indices.insert(name.into(), self.names.len());
            self.names.push(name.into());
            self.builders.push(ColumnBuilder::new(self.settings.clone()));
            self.names.len() - 1
        });
        self.check_size(row + 1)?;
        let builder = &mut self.builders[index];
        builder.fill_to(row)?;
        Ok((builder.len() == row).then_some(builder))
    }

    fn check_size(&self, rows: usize) -> Result<(), ReadError> {
        check_columns(self.names.len())?;
        check_cells(rows as u64, self.names.len())
    }

    pub(super) fn finish(
        mut self,
        format: Format,
        options: &ReadOptions,
    ) -> Result<Reading, ReadError> {
        let rows = self.builders.iter().map(ColumnBuilder::len).max().ok_or(ReadError::Empty)?;
        self.check_size(rows)?;
        let mut drafts = Vec::new();
        for (mut builder, name) in self.builders.into_iter().zip(self.names) {
            builder.fill_to(rows)?;
            let unit = self.units.iter().find(|(of, _)| *of == name).map(|(_, unit)| unit.clone());
            let name = if name.is_empty() { "value".into() } else { name };
            drafts.push(Draft { unit: unit.unwrap_or_default(), ..Draft::new(name, builder) });
        }
        let (columns, decimal) = finish_columns(drafts, options, &mut self.notes)?;
        let table = Table::new(columns).map_err(|why| ReadError::invalid(None, why.to_string()))?;
        Ok(Reading { decimal, ..Reading::new(table, format, self.notes) })
    }
}
