//! Where rows go once they are found: into a table, or to a stream's reader.

mod columns;
mod heading;
mod queue;

pub use heading::Heading;
pub(super) use heading::{Former, unique_names};
pub use queue::{Event, Record};

use std::collections::BTreeMap;

use super::cell::{DecimalMark, Settings};
use super::row::Row;
use super::skipped::{Fate, Lines};
use super::{Format, ReadError, ReadOptions, Reading, check_columns};
use columns::Columns;
use queue::Queue;

pub(super) struct Output {
    options: ReadOptions,
    settings: Settings,
    headings: Vec<Heading>,
    columns: Columns,
    /// Takes the rows and notes of a stream, in place of the table.
    queue: Option<Queue>,
    rows: u64,
    notes: Vec<String>,
    fates: BTreeMap<Fate, Lines>,
    separator: Option<char>,
    pub(super) header_line: Option<u64>,
    pub(super) sheet: Option<String>,
    /// The first row as it reads when it is only split, if that differs.
    pub(super) former: Option<Former>,
}

impl Output {
    pub(super) fn table(options: &ReadOptions) -> Self {
        Self {
            options: options.clone(),
            settings: Settings::new(options, None),
            headings: Vec::new(),
            columns: Columns::default(),
            queue: None,
            rows: 0,
            notes: Vec::new(),
            fates: BTreeMap::new(),
            separator: None,
            header_line: None,
            sheet: None,
            former: None,
        }
    }

    pub(super) fn stream(options: &ReadOptions) -> Self {
        Self { queue: Some(Queue::default()), ..Self::table(options) }
    }

    /// It hints at the decimal mark, so it comes before the columns.
    pub(super) fn set_separator(&mut self, separator: Option<char>) {
        (self.separator, self.settings) = (separator, Settings::new(&self.options, separator));
    }

    /// Programs print a point, so `1.250` is in no doubt.
    pub(super) fn expect_decimal_point(&mut self) {
        self.settings.decimal_hint = Some(DecimalMark::Point);
    }

    pub(super) fn is_live(&self) -> bool {
        self.queue.is_some()
    }

    pub(super) fn rows(&self) -> u64 {
        self.rows
    }

    pub(super) fn headings(&self) -> &[Heading] {
        &self.headings
    }

    pub(super) fn heading_mut(&mut self, column: usize) -> &mut Heading {
        self.queue.iter_mut().for_each(Queue::forget_columns);
        &mut self.headings[column]
    }

    /// Adds a column after the others, and returns its index. Earlier rows have nothing in it.
    pub(super) fn add_column(&mut self, heading: Heading) -> Result<usize, ReadError> {
        check_columns(self.headings.len() + 1)?;
        self.headings.push(heading);
        match &mut self.queue {
            Some(queue) => queue.forget_columns(),
            None => self.columns.add_column(&self.settings),
        }
        Ok(self.headings.len() - 1)
    }

    /// Adds a row whose cells are in the columns' order.
    #[inline]
    pub(super) fn add(&mut self, row: &Row) -> Result<(), ReadError> {
        if self.rows == 0
            && let Some(former) = self.former.take()
        {
            former.mark(row, &mut self.headings);
        }
        self.rows += 1;
        match &mut self.queue {
            Some(queue) => queue.add(row, &self.headings, &self.settings),
            None => self.columns.add(row)?,
        }
        Ok(())
    }

    /// The rows that follow belong to this run, and any before the first run to `earlier`.
    pub(super) fn start_run(&mut self, label: &str, earlier: &str) {
        match &mut self.queue {
            Some(queue) => queue.start_run(label),
            None => self.columns.start_run(label, earlier),
        }
    }

    pub(super) fn note(&mut self, note: impl Into<Option<String>>) {
        match (&mut self.queue, note.into()) {
            (Some(queue), Some(text)) => queue.push(Event::Note { line: None, text }),
            (_, note) => self.notes.extend(note),
        }
    }

    pub(super) fn report(&mut self, fate: Fate, line: u64) {
        let Some(queue) = &mut self.queue else {
            return self.fates.entry(fate).or_default().add(line);
        };
        if fate != Fate::Blank {
            let (before, after) = fate.words();
            let text = format!("{before} line {line}{after}");
            queue.push(Event::Note { line: Some(line), text });
        }
    }

    /// The oldest that a stream has not yet handed out.
    pub(super) fn next_event(&mut self) -> Option<Event> {
        self.queue.as_mut()?.pop()
    }

    pub(super) fn finish(mut self, format: Format) -> Result<Reading, ReadError> {
        for (mut fate, lines) in self.fates {
            // One run needs no column.
            if fate == Fate::Run && !self.columns.has_runs() {
                fate = Fate::Comment;
            }
            let (before, after) = fate.words();
            self.notes.extend(lines.note(before, after));
        }
        let (table, decimal) =
            self.columns.finish(self.headings, &self.options, &mut self.notes)?;
        let (separator, header_line, sheet) = (self.separator, self.header_line, self.sheet);
        let reading = Reading::new(table, format, self.notes);
        Ok(Reading { decimal, separator, header_line, sheet, ..reading })
    }
}
