//! How a table was read, as JSON.

use serde_json::{Value, json};

use super::Reading;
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
