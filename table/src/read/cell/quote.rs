//! Cells that are remembered for notes and errors.

use std::fmt;

use super::builder::State;

/// A cell to quote in a message.
#[derive(Clone)]
pub(super) struct Quote {
    pub(super) line: u64,
    pub(super) text: String,
}

/// The first cell of each sort that there is something to say about.
#[derive(Default)]
pub(super) struct Firsts {
    pub(super) present: Option<Quote>,
    pub(super) doubt: Option<Quote>,
    pub(super) rounded: Option<Quote>,
    /// The first in a zone other than UTC, and the first in another zone than those before it.
    pub(super) offset: Option<Quote>,
    pub(super) other_offset: Option<Quote>,
    pub(super) short_year: Option<(Quote, usize)>,
    pub(super) code: Option<Quote>,
    /// The cell that made the column text, and what it was until then.
    pub(super) misfit: Option<(Quote, State)>,
    zone: Option<i16>,
}

impl Firsts {
    pub(super) fn note_offset(&mut self, minutes: i16, text: &str, line: u64) {
        remember(&mut self.offset, minutes != 0, text, line);
        remember(&mut self.other_offset, *self.zone.get_or_insert(minutes) != minutes, text, line);
    }
}

pub(super) fn remember(first: &mut Option<Quote>, applies: bool, text: &str, line: u64) {
    if applies && first.is_none() {
        *first = Some(Quote { line, text: text.into() });
    }
}

impl fmt::Display for Quote {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let start: String = self.text.chars().take(40).collect();
        let start = start.replace(char::is_control, " ");
        write!(formatter, "`{start}` on line {}", self.line)
    }
}
