//! Picks the time and the chosen signals out of each row of cells.

use super::{
    Row, Signal,
    clock::Clock,
    columns::{self, Column, finite},
};
use anyhow::Result;
use plotlet_table::read::Cell;

/// Problems beyond these are only counted.
const REPORTED_PROBLEMS: usize = 10;

/// Reports on standard error what it cannot use.
pub(super) struct Picker {
    /// Each signal's column and heading.
    chosen: Vec<(usize, String)>,
    time: Option<(usize, Clock)>,
    /// What a report counts: `line` or `row`.
    place: &'static str,
    problems: usize,
}

impl Picker {
    pub(super) fn new(
        all: &[Column],
        wanted: &[String],
        place: &'static str,
    ) -> Result<(Self, Vec<Signal>)> {
        let time = columns::find_time(all);
        let chosen: Vec<_> = if wanted.is_empty() {
            let chosen = columns::choose(all, time.map(|(index, _)| index))?;
            let names: Vec<_> = chosen.iter().map(|&at| format!("{:?}", all[at].heading)).collect();
            eprintln!("note: drawing {}; choose with --column", names.join(", "));
            chosen
        } else {
            wanted.iter().map(|name| columns::find(all, name)).collect::<Result<_>>()?
        };
        if let Some((index, Clock { assumed_unit: Some(unit), .. })) = time {
            let heading = &all[index].heading;
            eprintln!(
                "note: taking {heading:?} as {unit}; a header like \"time (ms)\" sets the unit"
            );
        }
        let signal = |&index: &usize| {
            let (name, unit) = all[index].name_and_unit();
            Signal { name: name.to_owned(), unit: unit.to_owned() }
        };
        let signals = chosen.iter().map(signal).collect();
        let chosen = chosen.iter().map(|&index| (index, all[index].heading.clone())).collect();
        Ok((Self { chosen, time, place, problems: 0 }, signals))
    }

    /// Row `number`, given the `cell` in each of its columns and that cell's `text`.
    pub(super) fn pick(
        &mut self,
        number: usize,
        cell: impl Fn(usize) -> Cell,
        text: impl Fn(usize) -> String,
    ) -> Option<Row> {
        if let Some((index, ref mut clock)) = self.time {
            let (Cell::Number(reading) | Cell::Date(reading)) = finite(cell(index)) else {
                self.report(number, format!("skipped: {} is not a time", quote(&text(index))));
                return None;
            };
            if !clock.advance(reading) {
                self.report(number, "time jumps back; carrying on from there".into());
            }
        }
        let signals = self.chosen.len();
        let value = |signal: usize| {
            let (index, heading) = &self.chosen[signal];
            match finite(cell(*index)) {
                Cell::Number(value) => return value,
                Cell::Missing => {}
                _ => {
                    let text = quote(&text(*index));
                    self.report(
                        number,
                        format!("{text} in {heading:?} is not a number; left a gap"),
                    );
                }
            }
            f64::NAN
        };
        let values = (0..signals).map(value).collect();
        Some(Row { millis: self.time.map(|(_, clock)| clock.elapsed()), values })
    }

    fn report(&mut self, number: usize, problem: String) {
        self.warn(&format!("{} {number}: {problem}", self.place));
    }

    pub(super) fn warn(&mut self, problem: &str) {
        self.problems += 1;
        if self.problems <= REPORTED_PROBLEMS {
            eprintln!("warning: {problem}");
        }
    }
}

impl Drop for Picker {
    fn drop(&mut self) {
        if self.problems > REPORTED_PROBLEMS {
            eprintln!("warning: {} more problems like these", self.problems - REPORTED_PROBLEMS);
        }
    }
}

/// The start of `text`, safe to print.
pub(super) fn quote(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{:?}…", &text[..end]),
        None => format!("{text:?}"),
    }
}
