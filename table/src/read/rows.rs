//! From the rows of a sheet, titles and totals included, to a table.

use super::layout::{Grid, Hints};
use super::output::Output;
use super::row::Row;
use super::{Format, ReadError, ReadOptions, Reading};

/// Takes every row in order.
pub(crate) struct Rows {
    grid: Grid,
    output: Output,
}

impl Rows {
    /// `separator` hints at the decimal mark.
    pub(crate) fn new(options: &ReadOptions, separator: Option<char>) -> Self {
        let mut output = Output::table(options);
        output.set_separator(separator);
        Self { grid: Grid::new(options, Hints::default()), output }
    }

    /// Takes `row`, and leaves another in its place to be restarted.
    pub(crate) fn take(&mut self, row: &mut Row) -> Result<(), ReadError> {
        self.grid.take(row, &mut self.output)
    }

    pub(crate) fn finish(mut self, format: Format) -> Result<Reading, ReadError> {
        self.grid.finish(&mut self.output)?;
        self.output.finish(format)
    }
}
