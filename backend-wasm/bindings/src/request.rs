use plotlet_catalog::{
    Chart, Description, Table,
    table::{Cells, Column, Kind, LineNumbers, Misfit},
};
use plotlet_wasm::web_sys::js_sys::Function;
use wasm_bindgen::prelude::*;

use crate::{catalog, thrown, zones::zone_of};

/// A description and a table, put together piece by piece.
#[wasm_bindgen]
#[derive(Debug)]
pub struct Request {
    pub(crate) description: Description,
    columns: Vec<Column>,
}

#[wasm_bindgen]
impl Request {
    /// With no settings and no columns.
    #[wasm_bindgen(constructor)]
    pub fn new(chart: String, theme: String, width: u32, height: u32) -> Self {
        let mut description = Description::new(chart);
        (description.theme, description.size) = (theme, (width, height));
        Self { description, columns: Vec::new() }
    }

    /// Adds to a field of the description. A filter has no name.
    pub fn set(&mut self, field: &str, name: String, value: String) {
        let description = &mut self.description;
        match field {
            "columns" => &mut description.columns,
            "options" => &mut description.options,
            "reading" => &mut description.reading,
            "picture" => &mut description.picture,
            _ => return description.filters.push(value),
        }
        .push((name, value));
    }

    /// Adds a column of numbers, or of dates' milliseconds. Dates may have nanoseconds past those,
    /// and a zone, as a function that gives its offset at a time.
    pub fn numbers(
        &mut self,
        name: String,
        unit: String,
        values: Vec<f64>,
        is_date: bool,
        nanos: Vec<u32>,
        zone: Option<Function>,
    ) {
        let cells = if is_date { Cells::Date(values) } else { Cells::Number(values) };
        let mut column = Column::new(name, cells).with_unit(unit).with_nanos(nanos);
        if let Some(offset) = zone {
            column = column.in_zone(zone_of(offset));
        }
        self.columns.push(column);
    }

    /// Adds a column of texts: each different one, and which of them each row has.
    pub fn text(&mut self, name: String, unit: String, names: Vec<String>, codes: Vec<u32>) {
        self.columns.push(Column::new(name, Cells::Text { names, codes }).with_unit(unit));
    }

    /// Names the cell that made the last column text.
    pub fn misfit(&mut self, is_date: bool, line: u32, column: usize, text: String) {
        let expected = if is_date { Kind::Date } else { Kind::Number };
        let misfit = Misfit::new(expected, (line.into(), column), text);
        self.change_last(|column| column.with_misfit(misfit));
    }

    /// Gives the last column what the reader knew of it. `lines` has pairs of a row and its line.
    pub fn source(&mut self, aliases: Vec<String>, lines: Vec<u32>, is_time_of_day: bool) {
        let lines = LineNumbers { runs: lines.as_chunks().0.to_vec() };
        self.change_last(|column| {
            let column = aliases.into_iter().fold(column, Column::with_alias);
            if is_time_of_day { column.as_time_of_day() } else { column }.with_lines(lines.into())
        });
    }

    /// Makes the last column another reading of the one before.
    pub fn alternative(&mut self) {
        if let Some(other) = self.columns.pop() {
            self.change_last(|column| column.with_alternative(other));
        }
    }
}

impl Request {
    fn change_last(&mut self, change: impl FnOnce(Column) -> Column) {
        if let Some(last) = self.columns.pop() {
            self.columns.push(change(last));
        }
    }

    /// A chart that has yet to settle, and how many rows its table has.
    pub(crate) fn start(self) -> Result<(Chart, usize), JsError> {
        let table = Table::new(self.columns).map_err(thrown)?;
        Ok((catalog().start(&self.description, &table).map_err(thrown)?, table.rows()))
    }
}
