//! Tables from files, as people and data loggers save them.

mod cell;
mod decode;
mod dialect;
mod encoding;
mod error;
mod json;
mod layout;
mod line;
mod options;
mod output;
mod parser;
mod reading;
mod report;
mod row;
#[cfg(feature = "xlsx")]
mod rows;
mod sample;
mod skipped;
mod split;
mod stream;
mod terminal;
#[cfg(feature = "xlsx")]
mod workbook;

pub use cell::{Cell, ColumnType};
pub use error::ReadError;
pub use options::{DateOrder, Header, ReadOptions};
pub use output::{Event, Heading, Record};
pub use reading::{Format, Reading};
pub use stream::Stream;

use std::io::Read;

use decode::{Text, read_chunk};
use output::Output;
use parser::Parser;

/// The most columns in a table, as in a spreadsheet.
pub const MAX_COLUMNS: usize = 16_384;
/// The most rows times columns in a table.
pub const MAX_CELLS: u64 = 200_000_000;
/// The longest line, or quoted cell, of delimited text.
pub const MAX_LINE_BYTES: usize = 1 << 20;
/// The largest JSON text or workbook. Unlike delimited text, they are held in memory. A workbook
/// may unpack to four times this.
pub const MAX_DOCUMENT_BYTES: usize = 1 << 28;

/// Reads a table in any format, which is found from the content. `input` needs no buffer.
///
/// # Errors
///
/// If the input fails, or is empty, damaged, ambiguous or past a limit, or if its cells do not fit
/// in memory.
pub fn read(mut input: impl Read, options: &ReadOptions) -> Result<Reading, ReadError> {
    read_any(&mut input, options)
}

/// Not generic, so that it is compiled once, with this crate's settings.
fn read_any(mut input: &mut dyn Read, options: &ReadOptions) -> Result<Reading, ReadError> {
    check_options(options)?;
    let mut bytes = Vec::new();
    read_chunk(&mut input, &mut bytes)?;
    if bytes.starts_with(b"PK\x03\x04") {
        let mut is_done = false;
        while !is_done {
            is_done = read_chunk(&mut input, &mut bytes)?;
            check_size(bytes.len())?;
        }
        #[cfg(feature = "xlsx")]
        return workbook::read(&bytes, options);
        #[cfg(not(feature = "xlsx"))]
        return Err(ReadError::invalid(None, "workbooks cannot be read by this build"));
    }
    refuse_other_formats(&bytes)?;
    let mut text = Text::new(bytes, input, options.encoding.as_deref())?;
    let mut reading = if options.separator.is_none() && is_json(&text.pending, options) {
        read_json(&mut text, options)?
    } else {
        read_lines(&mut text, options)?
    };
    reading.encoding = Some(text.encoding().name());
    reading.notes.splice(..0, text.notes());
    if options.sheet.is_some() && reading.sheet.is_none() {
        reading.notes.push("ignored --sheet, as this is no workbook".into());
    }
    Ok(reading)
}

fn read_json(text: &mut Text<impl Read>, options: &ReadOptions) -> Result<Reading, ReadError> {
    while !text.is_done() {
        text.advance()?;
        check_size(text.pending.len())?;
    }
    text.check_valid()?;
    json::read(&text.pending, options)
}

fn read_lines(text: &mut Text<impl Read>, options: &ReadOptions) -> Result<Reading, ReadError> {
    let mut parser = Parser::new(options, Output::table(options));
    loop {
        text.take_lines(|line| parser.take(line))?;
        if text.is_done() {
            parser.finish()?;
            return parser.output.finish(Format::Delimited);
        }
        text.advance()?;
    }
}

fn check_options(options: &ReadOptions) -> Result<(), ReadError> {
    if let Some(mark) = options.decimal.filter(|mark| !matches!(mark, '.' | ',')) {
        let problem = format!("{mark:?} is no decimal mark");
        return Err(ReadError::ambiguous(None, problem, "--decimal . or --decimal ,"));
    }
    Ok(())
}

fn check_size(bytes: usize) -> Result<(), ReadError> {
    if bytes > MAX_DOCUMENT_BYTES {
        return Err(ReadError::TooLarge { what: "bytes", limit: MAX_DOCUMENT_BYTES as u64 });
    }
    Ok(())
}

fn check_columns(count: usize) -> Result<(), ReadError> {
    if count > MAX_COLUMNS {
        return Err(ReadError::TooLarge { what: "columns", limit: MAX_COLUMNS as u64 });
    }
    Ok(())
}

fn check_cells(rows: u64, columns: usize) -> Result<(), ReadError> {
    if rows.saturating_mul(columns as u64) > MAX_CELLS {
        return Err(ReadError::TooLarge { what: "cells", limit: MAX_CELLS });
    }
    Ok(())
}

/// Names what people mistake for a table that can be read.
fn refuse_other_formats(head: &[u8]) -> Result<(), ReadError> {
    let problem = match head.trim_ascii_start() {
        [0x1f, 0x8b, ..] => "this is compressed with gzip; unpack it first",
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            "this is an xls workbook or one with a password; save it as plain xlsx or CSV"
        }
        [b'P', b'A', b'R', b'1', 0x15, ..] => "this is a Parquet file; save it as CSV",
        [b'<', b'!' | b'?', ..] | [b'<', b'h', b't', b'm', b'l', ..] => {
            "this is a web page or XML, not a table"
        }
        _ => return Ok(()),
    };
    Err(ReadError::invalid(None, problem))
}

/// A bracket alone does not tell: `[s],[V]` and `[12:00:01],5` are delimited.
fn is_json(text: &str, options: &ReadOptions) -> bool {
    let lines = text.lines().skip(usize::try_from(options.skip).unwrap_or(usize::MAX));
    let mut lines =
        lines.map(str::trim).filter(|line| !line.is_empty() && !row::has_comment_mark(line));
    let Some(line) = lines.next() else { return false };
    if let Some(rest) = line.strip_prefix('[') {
        let is_table = rest.trim_start().starts_with(['{', '[', '"']);
        return is_table || rest.find(']').is_none_or(|end| end + 1 == rest.len());
    }
    line.strip_prefix('{')
        .is_some_and(|rest| rest.is_empty() || rest.contains([':', '"']) || rest == "}")
}
