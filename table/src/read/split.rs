//! From lines to rows of cells.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::decode::check_length;
use super::row::{Row, has_comment_mark};
use super::{ReadError, check_columns};

/// Stands for the separator of a table with one column: no line has it.
pub(super) const NO_SEPARATOR: u8 = 0;

pub(super) struct Splitter {
    separator: u8,
    quoted: Reader,
    /// The start of a quoted cell that goes on in the next line.
    cell: Vec<u8>,
    is_open: bool,
    pub(super) row: Row,
}

impl Splitter {
    pub(super) fn new(separator: u8) -> Self {
        let quoted = ReaderBuilder::new().delimiter(separator).build();
        Self { separator, quoted, cell: Vec::new(), is_open: false, row: Row::default() }
    }

    /// Takes a line, and tells whether it completes `row`.
    #[inline]
    pub(super) fn split(&mut self, number: u64, line: &str) -> Result<bool, ReadError> {
        if self.is_open {
            // Quoted line ends could keep a row growing for ever.
            check_columns(self.row.len())?;
            return self.split_quoted(line);
        }
        self.row.restart(number);
        if self.separator == b' ' {
            if line.contains('"') && !has_comment_mark(line) {
                return self.split_quoted(line.replace('\t', " ").trim_end());
            }
            // A simulator's complex number is one cell, though it has a tab after its comma.
            let joined = line.contains(",\t").then(|| line.replace(",\t", ","));
            let cells = joined.as_deref().unwrap_or(line).split_ascii_whitespace();
            cells.for_each(|cell| self.row.push(cell));
            return Ok(true);
        }
        let mut start = 0;
        for (at, &byte) in line.as_bytes().iter().enumerate() {
            if byte == self.separator {
                self.row.push(&line[start..at]);
                start = at + 1;
            } else if byte == b'"' && !line.starts_with("# ") && !line.starts_with("! ") {
                self.row.restart(number);
                return self.split_quoted(line);
            }
        }
        self.row.push(&line[start..]);
        Ok(true)
    }

    /// Forgets a quote that is open.
    pub(super) fn reset(&mut self) {
        *self = Self::new(self.separator);
    }

    /// Fails if the text ended inside quotes.
    pub(super) fn finish(&self) -> Result<(), ReadError> {
        if self.is_open { Err(self.unclosed()) } else { Ok(()) }
    }

    fn unclosed(&self) -> ReadError {
        let problem = format!("the quote that opens column {} is not closed", self.row.len() + 1);
        ReadError::invalid(self.row.line, problem)
    }

    fn split_quoted(&mut self, line: &str) -> Result<bool, ReadError> {
        let (mut rest, mut buffer) = (line.as_bytes(), [0; 256]);
        let mut is_cell_start = !self.is_open;
        loop {
            // A quote counts after padding too.
            while is_cell_start && let [b' ', after @ ..] = rest {
                rest = after;
            }
            let is_line_end = rest.is_empty();
            let input = if is_line_end { b"\n" } else { rest };
            let (result, taken, written) = self.quoted.read_field(input, &mut buffer);
            self.cell.extend_from_slice(&buffer[..written]);
            rest = &rest[taken.min(rest.len())..];
            is_cell_start = false;
            if let ReadFieldResult::Field { record_end } = result {
                // A stray quote must not swallow the rows up to the next one.
                let end = line.len() - rest.len() - usize::from(!is_line_end);
                if self.is_open && !closes_quote(&line.as_bytes()[..end]) {
                    return Err(self.unclosed());
                }
                self.row.push(&String::from_utf8_lossy(&self.cell));
                self.cell.clear();
                (self.is_open, is_cell_start) = (false, true);
                if record_end {
                    return Ok(true);
                }
            } else if is_line_end {
                self.is_open = true;
                return check_length(self.cell.len()).map(|()| false).map_err(|_| self.unclosed());
            }
        }
    }
}

/// Whether a cell's last line ends with a quote that is not one of a pair.
fn closes_quote(line: &[u8]) -> bool {
    line.trim_ascii_end().ends_with(b"\"") && memchr::memchr_iter(b'"', line).count() % 2 == 1
}
