//! The ways in which lines make rows, and which of them a text has.

mod delimited;
mod frames;
mod labelled;
mod pairs;
pub(super) mod records;
mod separator;
mod touchstone;

pub(super) use labelled::label_of;

use super::line::Line;
use super::output::{Former, Output};
use super::sample::{Held, Sample};
use super::split::Splitter;
use super::{ReadError, ReadOptions};

/// Takes every line of a text in order.
pub(super) trait Dialect: Send {
    fn take(&mut self, line: &Line<'_>, output: &mut Output) -> Result<(), ReadError>;

    /// The lines of the sample are through, and rows are due.
    fn settle(&mut self, _: &mut Output) -> Result<(), ReadError> {
        Ok(())
    }

    fn finish(&mut self, output: &mut Output) -> Result<(), ReadError>;
}

pub(super) fn choose(
    sample: &Sample,
    options: &ReadOptions,
    output: &mut Output,
) -> Result<Box<dyn Dialect>, ReadError> {
    // Whoever gives the names' line or the separator has a plain table in mind.
    if options.header.is_none() && options.separator.is_none() {
        if let Some(touchstone) = touchstone::Touchstone::detect(sample, output)? {
            return Ok(Box::new(touchstone));
        }
        if let Some(records) = records::Records::detect(sample, options, output)? {
            return Ok(Box::new(records));
        }
        if let Some(frames) = frames::Frames::detect(sample, output)? {
            return Ok(Box::new(frames));
        }
        if let Some(labelled) = labelled::Labelled::detect(sample, options, output)? {
            return Ok(Box::new(labelled));
        }
    }
    Ok(Box::new(delimited::Delimited::new(sample, options, output)?))
}

/// `first` split as in a plain table, if it and the lines below make one.
fn former(sample: &Sample, first: &Held, options: &ReadOptions) -> Option<Former> {
    let lines = sample.lines().into_iter().filter(|held| held.number >= first.number).take(20);
    let texts: Vec<_> = lines.clone().map(|held| held.written.as_str()).collect();
    let mut splitter = Splitter::new(separator::best(&texts, options));
    let mut split = |text| splitter.split(0, text).ok()?.then(|| splitter.row.clone());
    let row = split(texts.first()?)?;
    let is_alike = |held: &Held| held.label.is_none() || held.label == first.label;
    let is_table = lines.clone().all(is_alike)
        && texts.iter().all(|text| split(text).is_some_and(|other| other.len() <= row.len()));
    is_table.then_some(Former(row))
}
