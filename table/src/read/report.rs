//! How a table was read, as JSON.

use serde_json::{Value, json};

use super::{Reading, cell::spell_time};
use crate::{Column, Kind};

impl Reading {
    /// All but the cells as indented JSON, with each column's type, gaps and extremes.
    pub fn to_json(&self) -> String {
        let column = |column: &Column| {
            let [min, max] = extent(column);
            json!({
                "name": column.name(),
                "type": column.kind().name(),
                "missing": column.missing(),
                "min": min,
                "max": max,
                "unit": Some(column.unit()).filter(|unit| !unit.is_empty()),
                "aliases": column.aliases(),
                "time_of_day": column.is_time_of_day(),
            })
        };
        let report = json!({
            "rows": self.table.rows(),
            "columns": Vec::from_iter(self.table.columns().iter().map(column)),
            "format": self.format.name(),
            "encoding": self.encoding,
            "separator": self.separator,
            "decimal": self.decimal,
            "header": self.header_line,
            "sheet": self.sheet,
            "notes": self.notes,
        });
        format!("{report:#}\n")
    }
}

/// The least and the greatest finite value: numbers, ISO dates, times from the first midnight, or null.
fn extent(column: &Column) -> [Value; 2] {
    let values = column.values();
    let rows = (0..values.len()).filter(|&row| values[row].is_finite());
    let nanos = |row: usize| column.nanos().map_or(0, |nanos| nanos[row]);
    let order =
        |&a: &usize, &b: &usize| values[a].total_cmp(&values[b]).then(nanos(a).cmp(&nanos(b)));
    [rows.clone().min_by(order), rows.max_by(order)].map(|row| match row {
        None => Value::Null,
        Some(row) if column.kind() == Kind::Date => {
            let text = spell_time(column.is_time_of_day(), values[row], nanos(row));
            json!(text.replace(' ', "T"))
        }
        Some(row) if values[row].fract() == 0.0 && values[row].abs() < 1e15 => {
            json!(values[row] as i64)
        }
        Some(row) => json!(values[row]),
    })
}
