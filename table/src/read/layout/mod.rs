//! Finds the table among rows of cells: its names, units and settings, and what is none of them.

mod beside;
mod body;
mod details;
mod names;
mod opening;
mod profile;
mod runs;
mod shape;
mod sieve;
mod steps;
mod top;
mod units;

pub(super) use details::gives_step;
pub(super) use runs::is_run_label;
pub(super) use units::is_unit;

use super::output::Output;
use super::row::Row;
use super::sample::HEAD;
use super::skipped::Fate;
use super::{ReadError, ReadOptions, check_columns};
use body::Body;

/// What the lines of a text showed before they were split.
#[derive(Clone, Copy, Default)]
pub(super) struct Hints {
    /// The rows up to this line are to be seen before the layout is settled.
    pub(super) sample_end: u64,
    /// The line of the first row of numbers, if it is below a preamble or names.
    pub(super) numbers: Option<u64>,
    pub(super) is_log: bool,
    pub(super) is_spaced: bool,
    pub(super) has_settings_beside: bool,
    /// The unit of the rows' stamps, if they have them.
    pub(super) stamp_unit: Option<&'static str>,
}

impl Hints {
    /// A row as one text again.
    fn text(&self, row: &Row) -> String {
        Vec::from_iter(row.filled().take(50)).join(if self.is_spaced { " " } else { "\t" })
    }
}

/// Takes every row of a text or a sheet in order.
pub(super) struct Grid {
    options: ReadOptions,
    hints: Hints,
    head: Vec<Row>,
    body: Option<Body>,
    /// Blank rows since the last that was not.
    blanks: Option<(u64, u64)>,
}

impl Grid {
    pub(super) fn new(options: &ReadOptions, hints: Hints) -> Self {
        Self { options: options.clone(), hints, head: Vec::new(), body: None, blanks: None }
    }

    /// Takes `row`, and leaves another in its place to be restarted.
    #[inline]
    pub(super) fn take(&mut self, row: &mut Row, output: &mut Output) -> Result<(), ReadError> {
        if row.line <= self.options.lines_to_skip() {
            return Ok(());
        }
        if row.is_blank() {
            self.blanks = Some((self.blanks.map_or(row.line, |blanks| blanks.0), row.line));
            return Ok(());
        }
        row.follows_blank = self.blanks.is_some();
        if let Some((first, last)) = self.blanks.take() {
            (first..=last).for_each(|line| output.report(Fate::Blank, line));
        }
        check_columns(row.len())?;
        if let Some(body) = &mut self.body {
            return body.take(row, output);
        }
        self.head.push(row.clone());
        if self.head.len() >= HEAD && row.line > self.hints.sample_end {
            self.settle(output)?;
        }
        Ok(())
    }

    /// Finds the layout from the rows so far, if there are any.
    pub(super) fn settle(&mut self, output: &mut Output) -> Result<(), ReadError> {
        if self.body.is_none() && !self.head.is_empty() {
            let head = std::mem::take(&mut self.head);
            self.body = Some(Body::new(head, self.hints, &self.options, output)?);
        }
        Ok(())
    }

    pub(super) fn finish(&mut self, output: &mut Output) -> Result<(), ReadError> {
        self.settle(output)?;
        self.body.as_mut().ok_or(ReadError::Empty)?.finish(output)
    }
}
