//! Reading tables, listing the catalogue, and export.

use std::io::{self, Read};

use plotlet_catalog::{
    Chart, ChartOption, ChartType, Description, Look, Sample,
    read::{self, ReadOptions},
    table::{Cells, Column},
};
use plotlet_wasm::web_sys::js_sys::Function;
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

/// Bytes that tell a function how many of them are left.
struct Watched<'b>(&'b [u8], &'b Function);

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // A watcher that throws is no reason to stop reading.
        let _ = self.1.call1(&JsValue::NULL, &self.0.len().into());
        self.0.read(buffer)
    }
}

/// Reads a file with a request's `reading` settings. `left` is told how many bytes are to come.
#[wasm_bindgen]
pub fn read_table(bytes: &[u8], request: Request, left: &Function) -> Result<Reading, JsError> {
    let options = ReadOptions::from_settings(&request.description.reading).map_err(thrown)?;
    read::read(Watched(bytes, left), &options).map(Reading).map_err(thrown)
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

/// The description in a saved file, as it would be saved again.
#[wasm_bindgen]
pub fn read_description(bytes: &[u8]) -> Result<String, JsError> {
    let description = Description::from_json_bytes(bytes).map_err(thrown)?;
    catalog().check(&description).map_err(thrown)?;
    Ok(description.to_json())
}

/// A chart on its way to a file.
#[wasm_bindgen]
pub struct Export {
    look: Look,
    chart: Chart,
    notes: Vec<String>,
}

#[wasm_bindgen]
impl Export {
    /// Prepares the data. `font` stands for the file that the description names.
    #[wasm_bindgen(constructor)]
    pub fn new(request: Request, font: Option<Vec<u8>>) -> Result<Self, JsError> {
        let mut description = request.description.clone();
        description.picture.retain(|(name, _)| name != "font" || font.is_none());
        let mut look = Look::new(&description).map_err(thrown)?;
        if let Some(bytes) = font {
            look = look.with_font(bytes).map_err(thrown)?;
        }
        Ok(Self { look, chart: request.start()?.0, notes: Vec::new() })
    }

    /// Does a slice of the layout's work, and tells how much is done if any is left.
    pub fn step(&mut self) -> Option<f32> {
        self.chart.step().then(|| self.chart.progress())
    }

    /// The bytes of a PNG or an SVG file.
    pub fn file(&mut self, is_svg: bool) -> Result<Vec<u8>, JsError> {
        let drawn = match is_svg {
            true => self.look.draw_svg(&self.chart).map(|(svg, notes)| (svg.into_bytes(), notes)),
            false => self.look.draw_png(&self.chart),
        };
        let (file, notes) = drawn.map_err(thrown)?;
        self.notes = [self.chart.notes(), &notes].concat();
        Ok(file)
    }

    /// What the command would say of that file.
    pub fn notes(&self) -> Vec<String> {
        self.notes.clone()
    }

    /// Its description with every column named, as JSON.
    pub fn description(&self) -> String {
        self.chart.description().to_json()
    }
}
