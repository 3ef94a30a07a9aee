//! Merged cells, of which a sheet holds only the first.

use std::collections::BTreeMap;

use calamine::Dimensions;

use super::sheet::Line;
use crate::Kind;
use crate::read::cell::{Native, looks_like};

/// Fills labels down the rows that they span. A merged amount stays in its first row, so that it
/// is counted once.
pub(super) struct Merges {
    /// Those that are yet to start, with the next one last.
    waiting: Vec<Dimensions>,
    /// By column, the last line of a merge that has started, and its label.
    open: BTreeMap<usize, (u64, String, Option<Native>)>,
    /// The first line that was filled, and the first whose amount was not.
    filled: Option<u64>,
    unfilled: Option<u64>,
}

impl Merges {
    /// For those below `header_line`.
    pub(super) fn new(mut all: Vec<Dimensions>, header_line: u64) -> Self {
        all.retain(|merge| merge.end.0 > merge.start.0 && u64::from(merge.start.0) >= header_line);
        all.sort_by_key(|merge| std::cmp::Reverse(merge.start));
        Self { waiting: all, open: BTreeMap::new(), filled: None, unfilled: None }
    }

    /// Takes each line that has cells, in order.
    pub(super) fn fill(&mut self, line: &mut Line) {
        self.open.retain(|_, (last, ..)| *last >= line.number);
        for (&column, (_, text, native)) in &self.open {
            if line.text(column).is_empty() {
                line.set(column, text.clone(), *native);
                self.filled.get_or_insert(line.number);
            }
        }
        while let Some(merge) = self.waiting.pop_if(|merge| u64::from(merge.start.0) < line.number)
        {
            let column = merge.start.1 as usize;
            let starts_here = u64::from(merge.start.0) + 1 == line.number;
            let Some((text, native)) =
                line.cells.get(column).filter(|cell| starts_here && !cell.0.is_empty())
            else {
                continue;
            };
            if is_label(line, column) {
                self.open.insert(column, (u64::from(merge.end.0) + 1, text.clone(), *native));
            } else {
                self.unfilled.get_or_insert(line.number);
            }
        }
    }

    pub(super) fn notes(&self) -> impl Iterator<Item = String> {
        let filled = self
            .filled
            .map(|row| format!("repeated merged labels down their rows, first in row {row}"));
        let unfilled = self
            .unfilled
            .map(|row| format!("merged numbers count once, in their first row, as in row {row}"));
        filled.into_iter().chain(unfilled)
    }
}

/// Text and dates are labels. So is a whole number that leads its row, or a year among the labels
/// that do.
fn is_label(line: &Line, column: usize) -> bool {
    let is_number = |at: usize| match line.cells[at].1 {
        Some(native) => !matches!(native, Native::Date(_) | Native::Time(_)),
        None => looks_like(line.text(at)) == Some(Kind::Number),
    };
    let Ok(whole) = line.text(column).parse::<u32>() else { return !is_number(column) };
    let is_year = (1900..2100).contains(&whole) && !(0..column).any(is_number);
    is_year || (0..column).all(|at| line.text(at).is_empty())
}
