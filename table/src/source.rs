//! Where a column came from: its other names, and the line of each row.

use std::sync::Arc;

use crate::Column;

/// It is no part of the data, so any two are equal.
#[derive(Clone, Debug, Default)]
pub(crate) struct Source {
    aliases: Vec<String>,
    lines: Arc<LineNumbers>,
}

impl PartialEq for Source {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Source {
    pub(crate) fn select(&self, rows: &[usize]) -> Self {
        let mut lines = LineNumbers::default();
        if !self.lines.runs.is_empty() {
            for (at, &row) in rows.iter().enumerate() {
                lines.set(at, self.lines.get(row).unwrap_or(0));
            }
        }
        Self { aliases: self.aliases.clone(), lines: Arc::new(lines) }
    }
}

/// Each row's line in its file, kept only where lines were skipped.
#[doc(hidden)]
#[derive(Clone, Debug, Default)]
pub struct LineNumbers {
    /// The first row of each run of neighbouring lines, and its line.
    pub runs: Vec<[u32; 2]>,
}

impl LineNumbers {
    /// Rows come in order.
    pub fn set(&mut self, row: usize, line: u64) {
        if self.runs.last().is_none_or(|run| line_in(run, row) != line)
            && let (Ok(row), Ok(line)) = (row.try_into(), line.try_into())
        {
            self.runs.push([row, line]);
        }
    }

    fn get(&self, row: usize) -> Option<u64> {
        let runs_so_far = self.runs.partition_point(|run| run[0] as usize <= row);
        self.runs[..runs_so_far].last().map(|run| line_in(run, row))
    }
}

fn line_in(&[first_row, first_line]: &[u32; 2], row: usize) -> u64 {
    u64::from(first_line) + row.saturating_sub(first_row as usize) as u64
}

impl Column {
    /// With one more name that [`Table::find`](crate::Table::find) knows it by, such as `column 3`.
    #[must_use]
    pub fn with_alias(mut self, alias: impl Into<String>) -> Self {
        self.source.aliases.push(alias.into());
        self
    }

    /// Its other names.
    pub fn aliases(&self) -> &[String] {
        &self.source.aliases
    }

    /// The line of its file, or the row of its sheet, that a row was read from, counted from 1.
    pub fn line(&self, row: usize) -> Option<u64> {
        self.source.lines.get(row).filter(|_| row < self.len())
    }

    #[doc(hidden)]
    #[must_use]
    pub fn with_lines(mut self, lines: Arc<LineNumbers>) -> Self {
        self.source.lines = lines;
        self
    }

    #[doc(hidden)]
    pub fn lines(&self) -> &Arc<LineNumbers> {
        &self.source.lines
    }
}
