//! Checks an example as a file and as a stream, whole and a byte at a time.

use std::io::{self, Read};

use plotlet_table::read::{Cell, Event, Heading, ReadOptions, Reading, Record, Stream};
use plotlet_table::{Column, Kind};

use crate::plain;

pub(crate) struct Trickle<'b>(pub(crate) &'b [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.by_ref().take(1).read(buffer)
    }
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Streamed {
    pub(crate) columns: Vec<Heading>,
    pub(crate) rows: Vec<Record>,
    pub(crate) notes: Vec<String>,
}

pub(crate) fn stream(input: impl Read, options: &ReadOptions) -> Streamed {
    let mut streamed = Streamed::default();
    for event in Stream::new(input, options) {
        match event.unwrap() {
            Event::Columns(columns) => streamed.columns = columns,
            Event::Row(row) => {
                assert_eq!(row.cells().len(), streamed.columns.len());
                streamed.rows.push(row);
            }
            Event::Note { text, .. } => streamed.notes.push(text),
            _ => unreachable!(),
        }
    }
    streamed
}

fn cell(column: &Column, row: usize) -> String {
    match column.kind() {
        _ if column.is_missing(row) => "-".into(),
        Kind::Text => column.label(row),
        Kind::Date => column.values()[row].floor().to_string(),
        _ => column.values()[row].to_string(),
    }
}

fn streamed_cell(row: &Record, at: usize, kind: Kind) -> String {
    match row.cells().get(at) {
        None | Some(Cell::Missing) => "-".into(),
        Some(Cell::Number(value)) if kind != Kind::Text => value.to_string(),
        Some(Cell::Date(value)) if kind != Kind::Text => value.floor().to_string(),
        _ => row.text(at).into(),
    }
}

/// Checks that a file is the `expected` table, which is spelt `name (unit)=cell cell|name=cell -`.
#[track_caller]
pub(crate) fn check_file(bytes: impl AsRef<[u8]>, expected: &str) -> Reading {
    let reading = plain(&bytes);
    let spell = |column: &Column| {
        let cells: Vec<_> = (0..column.len()).map(|row| cell(column, row)).collect();
        format!("{}={}", column.title(), cells.join(" "))
    };
    let found = Vec::from_iter(reading.table.columns().iter().map(spell)).join("|");
    assert_eq!(found, expected, "{:?}\n{}", reading.notes, String::from_utf8_lossy(bytes.as_ref()));
    reading
}

/// Checks that a stream has the same names, units and cells too.
#[track_caller]
pub(crate) fn check(bytes: impl AsRef<[u8]>, expected: &str) -> Reading {
    let (bytes, options) = (bytes.as_ref(), ReadOptions::new());
    let reading = check_file(bytes, expected);
    let streamed = stream(Trickle(bytes), &options);
    let whole = stream(bytes, &options);
    assert_eq!((&whole.columns, &whole.rows), (&streamed.columns, &streamed.rows));
    let spell = |(at, heading): (usize, &Heading)| {
        let kind = reading.table.columns().get(at).map_or(Kind::Text, Column::kind);
        let cells: Vec<_> = streamed.rows.iter().map(|row| streamed_cell(row, at, kind)).collect();
        let title = Column::numbers(heading.name(), Vec::new()).with_unit(heading.unit()).title();
        format!("{title}={}", cells.join(" "))
    };
    let found = Vec::from_iter(streamed.columns.iter().enumerate().map(spell)).join("|");
    assert_eq!(
        found,
        expected,
        "as a stream: {:?}\n{}",
        streamed.notes,
        String::from_utf8_lossy(bytes)
    );
    reading
}

/// Checks that each name or number selects the column that follows it.
#[track_caller]
pub(crate) fn check_aliases(reading: &Reading, aliases: &[(&str, &str)]) {
    for (alias, name) in aliases {
        assert_eq!(reading.table.find(alias).map(Column::name), Ok(*name), "{alias}");
    }
}
