//! `plotlet inspect`: how a table was read.

use clap::ArgMatches;
use plotlet_catalog::{
    read::Reading,
    table::{Cells, Column, Kind},
};
use serde_json::{Value, json};

use crate::{Result, console, request::apply_reading, source::Source};

pub(crate) fn run(flags: &ArgMatches) -> Result {
    let mut settings = Vec::new();
    apply_reading(&mut settings, flags);
    let reading = Source::named(flags)?.read(&settings)?;
    let report = if flags.get_flag("json") { as_json(&reading) } else { as_text(&reading) };
    console::print(report.as_bytes())
}

fn as_json(reading: &Reading) -> String {
    let column = |column: &Column| {
        let [min, max] = extent(column);
        json!({
            "name": column.name(),
            "type": column.kind().name(),
            "missing": column.missing(),
            "min": min,
            "max": max,
            "unit": Some(column.unit()).filter(|unit| !unit.is_empty()),
        })
    };
    let report = json!({
        "rows": reading.table.rows(),
        "columns": Vec::from_iter(reading.table.columns().iter().map(column)),
        "format": reading.format.name(),
        "encoding": reading.encoding,
        "separator": reading.separator,
        "decimal": reading.decimal,
        "header": reading.header_line,
        "sheet": reading.sheet,
        "notes": reading.notes,
    });
    format!("{report:#}\n")
}

fn as_text(reading: &Reading) -> String {
    let facts = [
        Some(format!("rows: {}", reading.table.rows())),
        Some(format!("format: {}", reading.format.name())),
        reading.sheet.as_ref().map(|sheet| format!("sheet: {sheet}")),
        reading.encoding.map(|encoding| format!("encoding: {encoding}")),
        reading.separator.map(|separator| format!("separator: {separator:?}")),
        reading.separator.map(|_| format!("decimal mark: {:?}", reading.decimal)),
        reading.header_line.map(|line| format!("header: line {line}")),
    ];
    let notes = reading.notes.iter().map(|note| format!("note: {note}"));
    let lines =
        facts.into_iter().flatten().chain(notes).map(|line| console::printable(&line) + "\n");

    let mut rows = vec![["#", "name", "type", "missing", "min", "max"].map(String::from)];
    for (number, column) in (1..).zip(reading.table.columns()) {
        let [min, max] = extent(column).map(|end| match end {
            Value::Null => String::new(),
            Value::String(date) => date,
            number => number.to_string(),
        });
        let kind = match column.cells() {
            Cells::Text { names, .. } => format!("text ({} different)", names.len()),
            _ => column.kind().name().into(),
        };
        let missing = column.missing().to_string();
        rows.push([format!("{number}"), column.title(), kind, missing, min, max]);
    }
    format!("{}\n{}", String::from_iter(lines), console::aligned(&rows))
}

/// The least and the greatest finite value: numbers, ISO dates, or null.
fn extent(column: &Column) -> [Value; 2] {
    let values = column.values();
    let rows = (0..values.len()).filter(|&row| values[row].is_finite());
    let order = |a: &usize, b: &usize| values[*a].total_cmp(&values[*b]);
    [rows.clone().min_by(order), rows.max_by(order)].map(|row| match row {
        None => Value::Null,
        Some(row) if column.kind() == Kind::Date => {
            let date = column.label(row).replace(' ', "T");
            json!(if date.matches(':').count() == 1 { date + ":00" } else { date })
        }
        Some(row) if values[row].fract() == 0.0 && values[row].abs() < 1e15 => {
            json!(values[row] as i64)
        }
        Some(row) => json!(values[row]),
    })
}
