//! Rows and notes on their way to a stream's reader.

use std::collections::VecDeque;

use super::heading::{Heading, unique_names};
use crate::read::Cell;
use crate::read::cell::Settings;
use crate::read::row::Row;

/// What a [`Stream`](crate::read::Stream) yields.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// All the columns, before the first row and whenever they change. A column keeps its place,
    /// and new ones come last.
    Columns(Vec<Heading>),
    /// A row, with a cell for each of the columns so far.
    Row(Record),
    /// What was skipped or assumed, to be shown to the user.
    #[non_exhaustive]
    Note {
        /// The line, from 1, if it is about just one.
        line: Option<u64>,
        /// A sentence that stands on its own.
        text: String,
    },
}

/// A row of a [`Stream`](crate::read::Stream).
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    line: u64,
    cells: Vec<Cell>,
    texts: Vec<String>,
}

impl Record {
    /// The line on which it starts, from 1.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// What each cell says.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// A cell as it was written. It is empty past the last column.
    pub fn text(&self, column: usize) -> &str {
        self.texts.get(column).map_or("", String::as_str)
    }
}

#[derive(Default)]
pub(super) struct Queue {
    events: VecDeque<Event>,
    /// The cell of a row that each column shows, or none for the run.
    shown: Vec<Option<usize>>,
    /// Cells that have had neither a name nor a value so far.
    hidden: Vec<usize>,
    seen: usize,
    is_announced: bool,
    run: Option<String>,
    /// What the cells so far have proved, by column, and the flags that notes have named.
    evidence: Vec<Settings>,
    doubts: Vec<&'static str>,
}

impl Queue {
    pub(super) fn push(&mut self, event: Event) {
        self.events.push_back(event);
    }

    pub(super) fn pop(&mut self) -> Option<Event> {
        self.events.pop_front()
    }

    pub(super) fn forget_columns(&mut self) {
        self.is_announced = false;
    }

    pub(super) fn start_run(&mut self, label: &str) {
        self.run = Some(label.into());
    }

    pub(super) fn add(&mut self, row: &Row, headings: &[Heading], settings: &Settings) {
        let before = self.shown.len();
        self.hidden.extend(std::mem::replace(&mut self.seen, headings.len())..headings.len());
        let has_something = |&mut at: &mut usize| {
            !headings[at].is_vacant || !headings[at].name.is_empty() || !row.cell(at).is_empty()
        };
        self.shown.extend(self.hidden.extract_if(.., has_something).map(Some));
        if self.run.is_some() && !self.shown.contains(&None) {
            self.shown.push(None);
        }
        if !std::mem::replace(&mut self.is_announced, true) || self.shown.len() > before {
            self.announce(headings);
        }
        self.evidence.resize(headings.len(), settings.clone());
        let read = |source: &Option<usize>| {
            let Some(at) = *source else {
                return (Cell::Text, self.run.clone().unwrap_or_default());
            };
            let (written, line) = (row.cell(at), row.line);
            let (cell, flag) = self.evidence[at].parse_next(written);
            if let Some(flag) = flag.filter(|flag| !self.doubts.contains(flag)) {
                self.doubts.push(flag);
                let guess = match cell {
                    Cell::Number(number) => format!("be {number}"),
                    _ => "have its day first".into(),
                };
                let text =
                    format!("took `{written}` on line {line} to {guess}; {flag} changes that");
                self.events.push_back(Event::Note { line: None, text });
            }
            (cell, written.to_owned())
        };
        let (cells, texts) = self.shown.iter().map(read).unzip();
        self.push(Event::Row(Record { line: row.line, cells, texts }));
    }

    fn announce(&mut self, headings: &[Heading]) {
        let names = unique_names(headings.iter().map(Heading::name).chain(["run"]));
        let heading = |source: &Option<usize>| match *source {
            Some(at) => Heading::new(&names[at], &headings[at].unit),
            None => Heading::new(&names[headings.len()], ""),
        };
        self.push(Event::Columns(self.shown.iter().map(heading).collect()));
    }
}
