//! Plays a device's output, which cannot wait for its end.

use super::{
    Input, Row,
    columns::Column,
    picker::{Picker, quote},
};
use anyhow::{Result, bail};
use plotlet_table::read::{Cell, Event, ReadError, ReadOptions, Record, Stream};
use std::{
    io::Read,
    sync::mpsc::{self, Receiver, RecvTimeoutError},
    thread,
    time::{Duration, Instant},
};

/// A stream that ends within this time of its first row is a piped file, and is played as one.
const SETTLING: Duration = Duration::from_millis(400);
const QUEUED_EVENTS: usize = 4096;

/// A stream's events, read on a thread of their own.
struct Events(Receiver<Result<Event, ReadError>>);

enum Arrival {
    Event(Event),
    NotYet,
    End,
}

impl Events {
    fn read(source: impl Read + Send + 'static) -> Self {
        let (sender, receiver) = mpsc::sync_channel(QUEUED_EVENTS);
        let mut stream = Stream::new(source, &ReadOptions::new());
        // Nobody is listening once the player has stopped.
        thread::spawn(move || stream.all(|event| sender.send(event).is_ok()));
        Self(receiver)
    }

    /// Without a `deadline`, waits for as long as it takes.
    fn next(&self, deadline: Option<Instant>) -> Result<Arrival> {
        let received = match deadline.map(|at| at.checked_duration_since(Instant::now())) {
            None => self.0.recv().map_err(RecvTimeoutError::from),
            Some(Some(wait)) => self.0.recv_timeout(wait),
            Some(None) => Err(RecvTimeoutError::Timeout),
        };
        match received {
            Ok(Err(ReadError::Empty)) => bail!("it is empty"),
            Ok(event) => Ok(Arrival::Event(event?)),
            Err(RecvTimeoutError::Timeout) => Ok(Arrival::NotYet),
            Err(RecvTimeoutError::Disconnected) => Ok(Arrival::End),
        }
    }
}

impl Input {
    pub(super) fn from_stream(
        source: impl Read + Send + 'static,
        wanted: &[String],
    ) -> Result<Self> {
        let events = Events::read(source);
        let (mut headings, mut records, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
        let mut deadline = None;
        let is_live = loop {
            match events.next(deadline)? {
                Arrival::Event(Event::Columns(all)) => headings = all,
                Arrival::Event(Event::Row(record)) => {
                    deadline.get_or_insert_with(|| Instant::now() + SETTLING);
                    records.push(record);
                }
                Arrival::Event(Event::Note { line: None, text, .. }) => eprintln!("note: {text}"),
                Arrival::Event(Event::Note { text, .. }) => warnings.push(text),
                Arrival::Event(_) => {}
                Arrival::NotYet => break true,
                Arrival::End => break false,
            }
        };
        let is_value = |cell: &Cell| matches!(cell, Cell::Number(_) | Cell::Date(_));
        if !records.iter().any(|record| record.cells().iter().any(is_value)) {
            let first = records.first().map_or("", |record| record.text(0));
            bail!("found no row of numbers; the first starts with {}", quote(first));
        }
        let columns = headings.iter().enumerate().map(|(at, heading)| {
            Column::new(heading.name(), heading.unit(), records.iter().map(|row| cell(row, at)))
        });
        let (mut picker, signals) = Picker::new(&Vec::from_iter(columns), wanted, "line")?;
        warnings.iter().for_each(|text| picker.warn(text));
        let mut reader = Reader { events, picker, width: headings.len() };
        let rows = records.iter().filter_map(|record| reader.pick(record)).collect();
        Ok(Self { signals, rows, stream: is_live.then_some(reader) })
    }
}

/// A column that came later has nothing in an earlier row.
fn cell(record: &Record, column: usize) -> Cell {
    record.cells().get(column).copied().unwrap_or(Cell::Missing)
}

/// The rest of a stream.
pub(crate) struct Reader {
    events: Events,
    picker: Picker,
    /// How many columns it has had.
    width: usize,
}

impl Reader {
    /// Adds the rows that arrive before `deadline`. Returns whether more may come.
    pub(crate) fn read_until(
        &mut self,
        deadline: Option<Instant>,
        rows: &mut Vec<Row>,
    ) -> Result<bool> {
        loop {
            match self.events.next(deadline)? {
                Arrival::Event(Event::Row(record)) => rows.extend(self.pick(&record)),
                Arrival::Event(Event::Note { text, .. }) => self.picker.warn(&text),
                Arrival::Event(Event::Columns(all)) => {
                    for late in all.iter().skip(std::mem::replace(&mut self.width, all.len())) {
                        self.picker
                            .warn(&format!("{} came too late to be drawn", quote(late.name())));
                    }
                }
                Arrival::Event(_) => {}
                Arrival::NotYet => return Ok(true),
                Arrival::End => return Ok(false),
            }
        }
    }

    fn pick(&mut self, record: &Record) -> Option<Row> {
        self.picker.pick(record.line() as usize, |at| cell(record, at), |at| record.text(at).into())
    }
}
