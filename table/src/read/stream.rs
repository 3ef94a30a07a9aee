//! Rows as they arrive, from a pipe or a device.

use std::fmt;
use std::io::{Cursor, Read};

use super::decode::{Text, read_some};
use super::line::Line;
use super::output::{Event, Heading, Output};
use super::parser::Parser;
use super::row::{Row, has_comment_mark};
use super::skipped::Fate;
use super::{
    ReadError, ReadOptions, Reading, check_options, is_json, json, read, read_json,
    refuse_other_formats,
};
use crate::Kind;

/// Reads what [`read`] does, and yields each row as soon as its line has come. It goes by the first
/// three rows, and its memory does not grow with the later ones. A line that does not fit is skipped
/// with a note.
///
/// ```
/// use plotlet_table::read::{Cell, Event, ReadOptions, Stream};
///
/// let port = "ready\ntemp:21.5,rh:48\ntemp:21.7,rh:47\n".as_bytes();
/// let (mut names, mut temperatures) = (Vec::new(), Vec::new());
/// for event in Stream::new(port, &ReadOptions::new()) {
///     match event? {
///         Event::Columns(all) => names = all.iter().map(|it| it.name().to_owned()).collect(),
///         Event::Row(row) => temperatures.push(row.cells()[0]),
///         Event::Note { text, .. } => eprintln!("note: {text}"),
///         _ => {}
///     }
/// }
/// assert_eq!(names, ["temp", "rh"]);
/// assert_eq!(temperatures, [Cell::Number(21.5), Cell::Number(21.7)]);
/// # Ok::<(), plotlet_table::read::ReadError>(())
/// ```
///
/// Each cell is read on its own, as [`Cell::parse`](super::Cell::parse) does but with the options'
/// decimal mark, date order and missing values. Workbooks, and JSON that is not an object a line,
/// are read to their end first. An error is the last item.
pub struct Stream<R> {
    options: ReadOptions,
    state: State<R>,
    parser: Parser,
    /// How many notes on the encoding have been passed on.
    noted: usize,
    error: Option<ReadError>,
}

enum State<R> {
    Unread(R),
    /// No line has shown yet whether it is JSON.
    Opening(Text<R>),
    Lines(Text<R>),
    JsonLines(Text<R>),
    Done,
}

impl<R: Read> Stream<R> {
    /// Reads nothing until it is asked for an item. `input` needs no buffer.
    pub fn new(input: R, options: &ReadOptions) -> Self {
        let parser = Parser::new(options, Output::stream(options));
        Self {
            options: options.clone(),
            state: State::Unread(input),
            parser,
            noted: 0,
            error: None,
        }
    }

    /// Waits for more input, at most once.
    fn advance(&mut self, state: State<R>) -> Result<State<R>, ReadError> {
        let (options, parser) = (&self.options, &mut self.parser);
        match state {
            State::Unread(mut input) => {
                check_options(options)?;
                let mut head = Vec::new();
                while head.len() < 4 && !read_some(&mut input, &mut head)? {}
                if head.starts_with(b"PK\x03\x04") {
                    pass_on(
                        &read(Cursor::new(head).chain(input), options)?,
                        1,
                        &mut parser.output,
                    )?;
                    return Ok(State::Done);
                }
                refuse_other_formats(&head[..head.len().min(4)])?;
                self.open(Text::live(head, input, options.encoding.as_deref())?)
            }
            State::Opening(mut text) => text.advance().and_then(|()| self.open(text)),
            State::Lines(mut text) => text.advance().and_then(|()| self.take(text, false)),
            State::JsonLines(mut text) => text.advance().and_then(|()| self.take(text, true)),
            State::Done => Ok(State::Done),
        }
    }

    fn open(&mut self, mut text: Text<R>) -> Result<State<R>, ReadError> {
        let options = &self.options;
        let ended = text
            .pending
            .rfind('\n')
            .filter(|_| !text.is_done())
            .unwrap_or(text.pending.len() * usize::from(text.is_done()));
        let skip = usize::try_from(options.skip).unwrap_or(usize::MAX);
        let mut lines = text.pending[..ended].lines().skip(skip).map(str::trim);
        let Some(first) = lines.find(|line| !line.is_empty() && !has_comment_mark(line)) else {
            let is_long = text.is_done() || text.pending.len() > 1 << 14;
            return if is_long { self.take(text, false) } else { Ok(State::Opening(text)) };
        };
        if options.separator.is_some() || !is_json(&text.pending, options) {
            return self.take(text, false);
        }
        if first.starts_with('{') && first.ends_with('}') {
            return self.take(text, true);
        }
        pass_on(&read_json(&mut text, options)?, 1, &mut self.parser.output)?;
        Ok(State::Done)
    }

    fn take(&mut self, mut text: Text<R>, is_json: bool) -> Result<State<R>, ReadError> {
        let (options, parser) = (&self.options, &mut self.parser);
        for note in text.notes().skip(self.noted) {
            parser.output.note(note);
            self.noted += 1;
        }
        text.take_lines(|line| {
            if is_json { take_json(line, options, &mut parser.output) } else { parser.take(line) }
        })?;
        match (text.is_done(), is_json) {
            (false, false) => return Ok(State::Lines(text)),
            (false, true) => return Ok(State::JsonLines(text)),
            (true, false) => parser.finish()?,
            (true, true) => {}
        }
        if parser.output.rows() == 0 { Err(ReadError::Empty) } else { Ok(State::Done) }
    }
}

fn take_json(line: &Line<'_>, options: &ReadOptions, output: &mut Output) -> Result<(), ReadError> {
    if line.number <= options.skip || line.text.trim().is_empty() {
        return Ok(());
    }
    match json::read(line.text, &options.clone().skip(0)) {
        Ok(reading) if line.text.trim_start().starts_with('{') => {
            pass_on(&Reading { notes: Vec::new(), ..reading }, line.number, output)
        }
        _ => {
            output.report(Fate::Remark, line.number);
            Ok(())
        }
    }
}

/// Yields the rows of a table, under the columns that have their names.
fn pass_on(reading: &Reading, line: u64, output: &mut Output) -> Result<(), ReadError> {
    reading.notes.iter().for_each(|note| output.note(note.clone()));
    let mut sources = vec![None; output.headings().len()];
    for column in reading.table.columns() {
        match output.headings().iter().position(|heading| heading.name == column.name()) {
            Some(at) => sources[at] = Some(column),
            None => {
                output.add_column(Heading::new(column.name(), column.unit()))?;
                sources.push(Some(column));
            }
        }
    }
    let mut row = Row::default();
    for at in 0..reading.table.rows() {
        row.restart(line);
        for source in &sources {
            match source.filter(|column| !column.is_missing(at)) {
                Some(column) if column.kind() == Kind::Number => {
                    row.push(&format!("{:e}", column.values()[at]))
                }
                Some(column) => row.push(&column.label(at)),
                None => row.push(""),
            }
        }
        output.add(&row)?;
    }
    Ok(())
}

impl<R: Read> Iterator for Stream<R> {
    type Item = Result<Event, ReadError>;

    /// Waits for the input, unless an item is ready.
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(event) = self.parser.output.next_event() {
                return Some(Ok(event));
            }
            match std::mem::replace(&mut self.state, State::Done) {
                State::Done => return self.error.take().map(Err),
                state => match self.advance(state) {
                    Ok(state) => self.state = state,
                    Err(error) => self.error = Some(error),
                },
            }
        }
    }
}

impl<R> fmt::Debug for Stream<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Stream").field("options", &self.options).finish_non_exhaustive()
    }
}
