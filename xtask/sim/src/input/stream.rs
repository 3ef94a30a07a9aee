//! Reads a device's output, which cannot wait for its end.

use super::{
    Input, Row, SAMPLE_ROWS, cell,
    layout::Layout,
    lines::{Arrival, Line, Lines},
    picker::{Picker, quote},
};
use anyhow::{Context, Result};
use std::time::{Duration, Instant};

/// A stream that ends within this time of its first line is a piped file, and is played as one.
const SETTLING: Duration = Duration::from_millis(400);

impl Input {
    pub(super) fn from_lines(lines: Lines, wanted: &[String]) -> Result<Self> {
        let (first_lines, is_live) = gather(&lines)?;
        let sample = &first_lines[..first_lines.len().min(SAMPLE_ROWS)];
        let layout = Layout::detect(sample, is_live).with_context(|| match sample.first() {
            Some(line) => format!("found no row of numbers; it starts with {}", quote(&line.text)),
            None => "it is empty".to_owned(),
        })?;
        let header = layout.header;
        let (picker, signals) = Picker::new(&layout.columns, wanted, "line")?;
        if layout.has_decimal_comma {
            eprintln!("note: reading commas in numbers as decimal commas");
        }
        let mut reader = Reader { lines, layout, picker };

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
    while lines.is_stream || gathered.len() < SAMPLE_ROWS {
        match lines.next(deadline)? {
            Arrival::Line(line) => gathered.push(line),
            Arrival::End => break,
            Arrival::NotYet => {
                // The first line from a port is often cut short, so one row is not enough.
                let has_rows = |layout: Layout| layout.columns[0].cells.len() >= 2;
                if gathered.len() >= SAMPLE_ROWS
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

/// Turns lines into rows.
pub(crate) struct Reader {
    lines: Lines,
    layout: Layout,
    picker: Picker,
}

impl Reader {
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
            let problem = format!("skipped {text}: expected {expected} cells, found {found}");
            self.picker.report(line.number, problem);
            return None;
        }
        self.picker.pick(line.number, |at| cell::parse(&cells[at]), |at| cells[at].clone())
    }
}
