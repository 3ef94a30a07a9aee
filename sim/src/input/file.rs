//! Plays a whole table.

use super::{Input, columns, picker::Picker};
use anyhow::Result;
use plotlet_table::{
    Cells, Column,
    read::{Cell, ReadOptions, read},
};

impl Input {
    pub(super) fn from_table(bytes: &[u8], wanted: &[String]) -> Result<Self> {
        let reading = read(bytes, &ReadOptions::new())?;
        for note in &reading.notes {
            eprintln!("note: {note}");
        }
        let (columns, rows) = (reading.table.columns(), reading.table.rows());
        let sample = |column: &Column| {
            let cells = (0..rows).map(|row| cell(column, row));
            columns::Column::new(column.name(), column.unit(), cells)
        };
        let samples: Vec<_> = columns.iter().map(sample).collect();
        let (mut picker, signals) = Picker::new(&samples, wanted, "row")?;
        let pick = |row| {
            picker.pick(row + 1, |at| cell(&columns[at], row), |at| text(&columns[at], row).into())
        };
        Ok(Self { signals, rows: (0..rows).filter_map(pick).collect(), stream: None })
    }
}

fn cell(column: &Column, row: usize) -> Cell {
    match column.cells() {
        Cells::Number(values) if values[row].is_finite() => Cell::Number(values[row]),
        Cells::Date(values) if values[row].is_finite() => Cell::Date(values[row]),
        // One garbled cell makes a column text, but the rest of it can still be played.
        _ => Cell::parse(text(column, row)),
    }
}

fn text(column: &Column, row: usize) -> &str {
    let Cells::Text { names, codes } = column.cells() else { return "" };
    names.get(codes[row] as usize).map_or("", String::as_str)
}
