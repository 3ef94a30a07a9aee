//! Reading tables, listing the catalogue, and export.

use plotlet_catalog::{
    Chart, ChartOption, ChartType, Look, Sample,
    read::{self, ReadOptions},
    table::{Cells, Column},
};
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

use crate::{Request, catalog, thrown};

/// A table, and how it was read.
#[wasm_bindgen]
pub struct Reading(read::Reading);

#[wasm_bindgen]
impl Reading {
    /// All but the cells, as JSON.
    pub fn report(&self) -> String {
        self.0.to_json()
    }

    /// A column's numbers or milliseconds, or the indices of its texts.
    pub fn numbers(&self, column: usize) -> Vec<f64> {
        match self.column(column).map(Column::cells) {
            Some(Cells::Text { codes, .. }) => codes.iter().map(|&code| code.into()).collect(),
            Some(Cells::Number(values) | Cells::Date(values)) => values.clone(),
            _ => Vec::new(),
        }
    }

    /// A column's different texts.
    pub fn texts(&self, column: usize) -> Vec<String> {
        match self.column(column).map(Column::cells) {
            Some(Cells::Text { names, .. }) => names.clone(),
            _ => Vec::new(),
        }
    }

    /// The cell that made a column text, as JSON.
    pub fn misfit(&self, column: usize) -> Option<String> {
        let cell = self.column(column)?.misfit()?;
        let (expected, line, column) = (cell.expected.name(), cell.line, cell.column);
        Some(
            json!({ "expected": expected, "line": line, "column": column, "text": cell.text })
                .to_string(),
        )
    }

    fn column(&self, index: usize) -> Option<&Column> {
        self.0.table.columns().get(index)
    }
}

/// Reads a file with a request's `reading` settings.
#[wasm_bindgen]
pub fn read_table(bytes: &[u8], request: Request) -> Result<Reading, JsError> {
    let options = ReadOptions::from_settings(&request.description.reading).map_err(thrown)?;
    read::read(bytes, &options).map(Reading).map_err(thrown)
}

/// The charts, the reader's settings and the sample tables, as JSON.
#[wasm_bindgen]
pub fn catalog_json() -> Result<String, JsError> {
    let chart = |chart: &&ChartType| {
        let table = Sample::TABLES.iter().find(|(_, text)| *text == chart.sample.text());
        let description: Value = chart.sample_description().to_json().parse()?;
        let mut fields: Value = chart.to_json().parse()?;
        fields["sample"] =
            json!({ "table": table.map(|(name, _)| name), "description": description });
        Ok(fields)
    };
    let charts: serde_json::Result<Value> = catalog().charts().iter().map(chart).collect();
    let reading = ReadOptions::SETTINGS.iter().map(ChartOption::to_json);
    let reading: serde_json::Result<Value> = reading.map(|json| json.parse::<Value>()).collect();
    let samples = Value::from_iter(Sample::TABLES.iter().copied());
    Ok(json!({ "charts": charts?, "reading": reading?, "samples": samples }).to_string())
}

/// The description, as it is saved.
#[wasm_bindgen]
pub fn to_json(request: Request) -> Result<String, JsError> {
    catalog().check(&request.description).map_err(thrown)?;
    Ok(request.description.to_json())
}

/// The bytes of a PNG file.
#[wasm_bindgen]
pub fn to_png(request: Request) -> Result<Vec<u8>, JsError> {
    let (look, chart) = settled(request)?;
    chart.with_shape(|shape| look.to_png(shape)).map_err(thrown)
}

/// An SVG document.
#[wasm_bindgen]
pub fn to_svg(request: Request) -> Result<String, JsError> {
    let (look, chart) = settled(request)?;
    chart.with_shape(|shape| look.to_svg(shape)).map_err(thrown)
}

fn settled(request: Request) -> Result<(Look, Chart), JsError> {
    let look = Look::new(&request.description).map_err(thrown)?;
    let (mut chart, _) = request.start()?;
    chart.settle();
    Ok((look, chart))
}
