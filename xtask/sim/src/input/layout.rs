//! Works out a stream's separator, header and columns from its first lines.

use super::{
    cell::{self, Cell, is_value, split_label},
    lines::Line,
};
use csv_core::{ReadFieldResult, ReaderBuilder};
use std::cmp::Reverse;

pub(super) struct Layout {
    separator: u8,
    /// The header's index among the lines.
    pub(super) header: Option<usize>,
    pub(super) columns: Vec<Column>,
    /// Whether a number was seen with a comma in it.
    pub(super) has_decimal_comma: bool,
}

pub(super) struct Column {
    /// The whole header cell, such as `Speed (m/s)`.
    pub(super) heading: String,
    /// Its cells in the first lines.
    pub(super) cells: Vec<Cell>,
}

impl Layout {
    /// The reading that finds the most values, if any finds one. A tie goes to the later separator.
    pub(super) fn detect(lines: &[Line], is_live: bool) -> Option<Self> {
        let readings = b" ;\t,".iter().filter_map(|&separator| Self::read(lines, separator));
        readings.max_by_key(|layout| {
            let cells = || layout.columns.iter().flat_map(|column| &column.cells);
            let values = cells().filter(|&&cell| is_value(cell)).count();
            let texts = cells().filter(|&&cell| cell == Cell::Text).count();
            // `3,27` under a one-word header is one number. A device's first line may be a greeting.
            let fits_header = !is_live
                && layout.header == Some(0)
                && lines[0].text.trim_start_matches([' ', '"']).starts_with(char::is_alphabetic)
                && layout.columns[0].cells.len() + 1 == lines.len()
                && texts == 0;
            (fits_header, values, Reverse(texts))
        })
    }

    fn read(lines: &[Line], separator: u8) -> Option<Self> {
        let rows: Vec<_> = lines.iter().map(|line| split(&line.text, separator)).collect();
        let values = |row: &[String]| row.iter().filter(|cell| is_value(cell::parse(cell))).count();
        let mut widths: Vec<_> = rows.iter().filter(|row| values(row) > 0).map(Vec::len).collect();
        widths.sort_unstable();
        let width = widths.chunk_by(usize::eq).max_by_key(|run| run.len())?[0];

        // A header has text where the rows below have values.
        let fitting = || rows.iter().enumerate().filter(|(_, row)| row.len() == width);
        let has_values = |at: usize| fitting().any(|(_, row)| is_value(cell::parse(&row[at])));
        let valued: Vec<_> = (0..width).filter(|&column| has_values(column)).collect();
        let is_heading = |row: &[String]| {
            let texts = valued.iter().filter(|&&at| cell::parse(&row[at]) == Cell::Text).count();
            texts > 0 && (values(row) == 0 || row[0].starts_with(char::is_alphabetic))
        };
        let (start, first) = fitting().find(|(_, row)| values(row) > 0 && !is_heading(row))?;
        // Rows may end in a separator that the header lacks.
        let named = first.iter().rposition(|cell| !cell.is_empty())? + 1;
        let header = rows[..start].iter().position(|row| {
            let has_text = row.iter().any(|cell| cell::parse(cell) == Cell::Text);
            has_text && (row.len() == width || row.len() == named && named + 1 == width)
        });

        let body = || fitting().filter(|&(index, _)| Some(index) > header).map(|(_, row)| row);
        let column = |index: usize| {
            let heading = header.and_then(|header| rows[header].get(index)).map(String::as_str);
            let heading = heading.or(split_label(&first[index]).map(|(label, _)| label));
            Column {
                heading: heading
                    .filter(|heading| !heading.is_empty())
                    .map_or_else(|| format!("Column {}", index + 1), str::to_owned),
                cells: body().map(|row| cell::parse(&row[index])).collect(),
            }
        };
        let has_decimal_comma = body()
            .flatten()
            .any(|cell| cell.contains(',') && matches!(cell::parse(cell), Cell::Number(_)));
        Some(Self {
            separator,
            header,
            columns: (0..width).map(column).collect(),
            has_decimal_comma,
        })
    }

    /// The cells of `line`, without any empty ones beyond the last column.
    pub(super) fn split(&self, line: &str) -> Vec<String> {
        let mut cells = split(line, self.separator);
        while cells.len() > self.columns.len() && cells.pop_if(|cell| cell.is_empty()).is_some() {}
        cells
    }
}

impl Column {
    /// The heading's name and unit: `Speed (m/s)` and `Speed [m/s]` give `Speed` and `m/s`.
    pub(super) fn name_and_unit(&self) -> (&str, &str) {
        let split = |open, close| self.heading.strip_suffix(close)?.rsplit_once(open);
        match split('(', ')').or_else(|| split('[', ']')) {
            Some((name, unit)) if !name.trim().is_empty() => (name.trim(), unit.trim()),
            _ => (&self.heading, ""),
        }
    }

    /// Whether it has numbers, and more of them than of anything else.
    pub(super) fn is_numeric(&self) -> bool {
        let numbers = self.cells.iter().filter(|cell| matches!(cell, Cell::Number(_))).count();
        let present = self.cells.iter().filter(|&&cell| cell != Cell::Missing).count();
        numbers > 0 && 2 * numbers >= present
    }
}

/// Splits one line alone, so that a stray quote cannot swallow the lines after it.
fn split(line: &str, separator: u8) -> Vec<String> {
    let mut cells: Vec<_> = if line.contains('"') {
        split_quoted(line, separator)
    } else {
        line.split(char::from(separator)).map(|cell| cell.trim().to_owned()).collect()
    };
    if separator == b' ' {
        cells.retain(|cell| !cell.is_empty());
    }
    cells
}

fn split_quoted(line: &str, separator: u8) -> Vec<String> {
    let mut reader = ReaderBuilder::new().delimiter(separator).build();
    let (mut input, mut cell, mut length) = (line.as_bytes(), vec![0; line.len() + 1], 0);
    let mut cells = Vec::new();
    loop {
        let (result, read, written) = reader.read_field(input, &mut cell[length..]);
        (input, length) = (&input[read..], length + written);
        match result {
            ReadFieldResult::InputEmpty => {}
            ReadFieldResult::Field { .. } => {
                let text = String::from_utf8_lossy(&cell[..std::mem::take(&mut length)]);
                // A quote after padding is not taken as an opening quote.
                let padded = text.strip_prefix(" \"").and_then(|text| text.strip_suffix('"'));
                cells.push(padded.unwrap_or(&text).trim().to_owned());
            }
            ReadFieldResult::OutputFull | ReadFieldResult::End => return cells,
        }
    }
}
