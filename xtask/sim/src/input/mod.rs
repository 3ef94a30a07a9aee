//! Reads signals from a table of text. The rest of the simulator sees only [`Input`] and [`Row`].

mod cell;
mod clock;
mod columns;
mod layout;
mod lines;
#[cfg(test)]
mod tests;

pub(crate) use clock::millis_in;

use anyhow::{Context, Result};
use cell::Cell;
use clock::Clock;
use layout::Layout;
use lines::{Arrival, Line, Lines};
use std::{
    path::Path,
    time::{Duration, Instant},
};

/// The lines from which a table's layout is worked out.
const SAMPLE_LINES: usize = 200;
/// A stream that ends within this time of its first line is a piped file, and is played as one.
const SETTLING: Duration = Duration::from_millis(400);
/// Problems beyond these are only counted.
const REPORTED_PROBLEMS: usize = 10;

/// A column to draw.
#[derive(Debug)]
pub(crate) struct Signal {
    pub(crate) name: String,
    pub(crate) unit: String,
}

#[derive(Debug)]
pub(crate) struct Row {
    /// Milliseconds since the first row, if there is a time column.
    pub(crate) millis: Option<f64>,
    /// One for each signal; NaN is a gap.
    pub(crate) values: Vec<f64>,
}

pub(crate) struct Input {
    pub(crate) signals: Vec<Signal>,
    /// Every row of a file, or those of a stream that have come so far.
    pub(crate) rows: Vec<Row>,
    /// The remainder of a stream that is still open.
    pub(crate) stream: Option<Reader>,
}

impl Input {
    /// Reads the `wanted` columns of `path`, or of standard input for `-`.
    pub(crate) fn open(path: &Path, wanted: &[String]) -> Result<Self> {
        let name = if path == "-" { "standard input".into() } else { path.display().to_string() };
        Lines::open(path).and_then(|lines| Self::read(lines, wanted)).context(name)
    }

    /// Reads the `wanted` columns of a table that is built in.
    pub(crate) fn from_text(text: &'static str, wanted: &[String]) -> Result<Self> {
        Self::read(Lines::read(text.as_bytes(), false), wanted)
    }

    fn read(lines: Lines, wanted: &[String]) -> Result<Self> {
        let (first_lines, is_live) = gather(&lines)?;
        let sample = &first_lines[..first_lines.len().min(SAMPLE_LINES)];
        let layout = Layout::detect(sample, is_live).with_context(|| match sample.first() {
            Some(line) => format!("found no row of numbers; it starts with {}", quote(&line.text)),
            None => "it is empty".to_owned(),
        })?;
        let header = layout.header;
        let mut reader = Reader::new(lines, layout, wanted)?;
        let signal = |&index: &usize| {
            let (name, unit) = reader.layout.columns[index].name_and_unit();
            Signal { name: name.to_owned(), unit: unit.to_owned() }
        };
        let signals = reader.chosen.iter().map(signal).collect();

        let body = first_lines.iter().enumerate().filter(|&(index, _)| Some(index) != header);
        let mut rows: Vec<_> = body.filter_map(|(_, line)| reader.parse(line)).collect();
        if !is_live {
            reader.read_until(None, &mut rows)?;
        }
        Ok(Self { signals, rows, stream: is_live.then_some(reader) })
    }
}

/// The first lines, and whether they are from a stream that is still open.
fn gather(lines: &Lines) -> Result<(Vec<Line>, bool)> {
    let (mut gathered, mut deadline) = (Vec::new(), None);
    while lines.is_stream || gathered.len() < SAMPLE_LINES {
        match lines.next(deadline)? {
            Arrival::Line(line) => gathered.push(line),
            Arrival::End => break,
            Arrival::NotYet => {
                // The first line from a port is often cut short, so one row is not enough.
                let has_rows = |layout: Layout| layout.columns[0].cells.len() >= 2;
                if gathered.len() >= SAMPLE_LINES
                    || Layout::detect(&gathered, true).is_some_and(has_rows)
                {
                    return Ok((gathered, true));
                }
                deadline = None;
                continue;
            }
        }
        if lines.is_stream {
            deadline.get_or_insert_with(|| Instant::now() + SETTLING);
        }
    }
    Ok((gathered, false))
}

/// Turns lines into rows, and reports on standard error what it cannot read.
pub(crate) struct Reader {
    lines: Lines,
    layout: Layout,
    chosen: Vec<usize>,
    time: Option<(usize, Clock)>,
    problems: usize,
}

impl Reader {
    fn new(lines: Lines, layout: Layout, wanted: &[String]) -> Result<Self> {
        let all = &layout.columns;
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
        if layout.has_decimal_comma {
            eprintln!("note: reading commas in numbers as decimal commas");
        }
        Ok(Self { lines, layout, chosen, time, problems: 0 })
    }

    /// Adds the rows that arrive before `deadline`. Returns whether more may come.
    pub(crate) fn read_until(
        &mut self,
        deadline: Option<Instant>,
        rows: &mut Vec<Row>,
    ) -> Result<bool> {
        loop {
            match self.lines.next(deadline)? {
                Arrival::Line(line) => rows.extend(self.parse(&line)),
                Arrival::NotYet => return Ok(true),
                Arrival::End => return Ok(false),
            }
        }
    }

    fn parse(&mut self, line: &Line) -> Option<Row> {
        let cells = self.layout.split(&line.text);
        let (found, expected) = (cells.len(), self.layout.columns.len());
        if found != expected {
            let text = quote(&line.text);
            self.report(line, format!("skipped {text}: expected {expected} cells, found {found}"));
            return None;
        }
        if let Some((index, clock)) = &mut self.time {
            let text = &cells[*index];
            let (Cell::Number(reading) | Cell::Instant(reading)) = Cell::parse(text) else {
                self.report(line, format!("skipped: {} is not a time", quote(text)));
                return None;
            };
            if !clock.advance(reading) {
                self.report(line, format!("time jumps back to {text}; carrying on from there"));
            }
        }
        let values = (0..self.chosen.len()).map(|at| self.value(line, &cells, at)).collect();
        Some(Row { millis: self.time.map(|(_, clock)| clock.elapsed()), values })
    }

    fn value(&mut self, line: &Line, cells: &[String], signal: usize) -> f64 {
        let index = self.chosen[signal];
        match Cell::parse(&cells[index]) {
            Cell::Number(value) => return value,
            Cell::Missing => {}
            Cell::Text | Cell::Instant(_) => {
                let (text, heading) = (quote(&cells[index]), &self.layout.columns[index].heading);
                self.report(line, format!("{text} in {heading:?} is not a number; left a gap"));
            }
        }
        f64::NAN
    }

    fn report(&mut self, line: &Line, problem: String) {
        self.problems += 1;
        if self.problems <= REPORTED_PROBLEMS {
            eprintln!("warning: line {}: {problem}", line.number);
        }
    }
}

impl Drop for Reader {
    fn drop(&mut self) {
        if self.problems > REPORTED_PROBLEMS {
            eprintln!("warning: {} more problems like these", self.problems - REPORTED_PROBLEMS);
        }
    }
}

/// The start of `text`, safe to print.
fn quote(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{:?}…", &text[..end]),
        None => format!("{text:?}"),
    }
}
