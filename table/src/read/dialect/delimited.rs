//! CSV and its kin.

use super::{Dialect, former, separator};
use crate::read::layout::{Grid, Hints};
use crate::read::line::Line;
use crate::read::output::Output;
use crate::read::sample::{Sample, data_start};
use crate::read::skipped::Fate;
use crate::read::split::{NO_SEPARATOR, Splitter};
use crate::read::{ReadError, ReadOptions};

pub(super) struct Delimited {
    splitter: Splitter,
    grid: Grid,
    has_stamps: bool,
    /// Whether a quote may go on in the next line. From a device it is a stray one.
    has_long_quotes: bool,
}

impl Delimited {
    pub(super) fn new(
        sample: &Sample,
        options: &ReadOptions,
        output: &mut Output,
    ) -> Result<Self, ReadError> {
        let lines = sample.lines();
        let start = data_start(&lines).filter(|_| options.header.is_none());
        let separator = separator::find(sample, start, options)?;
        output.set_separator((separator != NO_SEPARATOR).then_some(separator.into()));
        let hints = Hints {
            sample_end: sample.held.last().map_or(0, |held| held.number),
            numbers: start.map(|at| lines[at].number),
            is_log: sample.is_log,
            is_spaced: separator == b' ',
            stamp_unit: sample.stamp_unit(),
            ..Hints::default()
        };
        let has_stamps = hints.stamp_unit.is_some();
        if has_stamps && (hints.is_spaced || separator == NO_SEPARATOR) {
            let first = lines.iter().find(|held| held.starts_with_value);
            output.former = first.and_then(|first| former(sample, first, options));
        }
        let is_wordy =
            |letter: char| letter == '"' || letter.is_alphabetic() && !"eE".contains(letter);
        let has_words = lines.last().is_some_and(|held| held.text().contains(is_wordy));
        let has_long_quotes = has_words && !has_stamps || !sample.is_log && !output.is_live();
        let (splitter, grid) = (Splitter::new(separator), Grid::new(options, hints));
        Ok(Self { splitter, grid, has_stamps, has_long_quotes })
    }
}

impl Dialect for Delimited {
    fn take(&mut self, line: &Line<'_>, output: &mut Output) -> Result<(), ReadError> {
        match self.splitter.split(line.number, line.text) {
            Ok(true) => {
                if self.has_stamps {
                    line.stamp.clone_into(&mut self.splitter.row.stamp);
                }
                return self.grid.take(&mut self.splitter.row, output);
            }
            Ok(false) if self.has_long_quotes => return Ok(()),
            Ok(false) => output.report(Fate::Remark, line.number),
            Err(error) if output.is_live() => {
                output.note(format!("{error}; skipped up to line {}", line.number))
            }
            Err(error) => return Err(error),
        }
        self.splitter.reset();
        Ok(())
    }

    fn settle(&mut self, output: &mut Output) -> Result<(), ReadError> {
        self.grid.settle(output)
    }

    fn finish(&mut self, output: &mut Output) -> Result<(), ReadError> {
        self.splitter.finish()?;
        self.grid.finish(output)
    }
}
