//! `plotlet inspect`: how a table was read.

use clap::ArgMatches;
use plotlet_catalog::{read::Reading, table::Cells};
use serde_json::Value;

use crate::{Result, console, request::apply_reading, source::Source};

pub(crate) fn run(flags: &ArgMatches) -> Result {
    let mut settings = Vec::new();
    apply_reading(&mut settings, flags);
    let reading = Source::named(flags)?.read(&settings)?;
    let json = reading.to_json();
    let report = if flags.get_flag("json") { json } else { as_text(&reading, &json.parse()?) };
    console::print(report.as_bytes())
}

fn as_text(reading: &Reading, json: &Value) -> String {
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
    for (number, column) in (1_usize..).zip(reading.table.columns()) {
        let [min, max] = ["min", "max"].map(|end| match &json["columns"][number - 1][end] {
            Value::Null => String::new(),
            Value::String(date) => date.clone(),
            number => number.to_string(),
        });
        let kind = match column.cells() {
            Cells::Text { names, .. } => format!("text ({} different)", names.len()),
            _ if column.is_time_of_day() => "time of day".into(),
            _ => column.kind().name().into(),
        };
        let missing = column.missing().to_string();
        rows.push([format!("{number}"), column.title(), kind, missing, min, max]);
    }
    format!("{}\n{}", String::from_iter(lines), console::aligned(&rows))
}
