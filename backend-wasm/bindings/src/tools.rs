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
#[derive(Debug)]
pub struct Reading(read::Reading);

#[wasm_bindgen]
impl Reading {
    /// All but the cells, as JSON.
    pub fn report(&self) -> String {
        self.0.to_json()
    }

    /// One of its columns.
    pub fn column(&self, index: usize) -> Option<ReadColumn> {
        self.0.table.columns().get(index).cloned().map(ReadColumn)
    }
}

/// A column of a reading.
#[wasm_bindgen]
#[derive(Debug)]
pub struct ReadColumn(Column);

#[wasm_bindgen]
impl ReadColumn {
    /// All that is not given row by row, as JSON.
    pub fn facts(&self) -> String {
        let misfit = self.0.misfit().map(|cell| {
            let (expected, line, column) = (cell.expected.name(), cell.line, cell.column);
            json!({ "expected": expected, "line": line, "column": column, "text": cell.text })
        });
        let facts = json!({
            "name": self.0.name(),
            "type": self.0.kind().name(),
            "unit": self.0.unit(),
            "misfit": misfit,
            "aliases": self.0.aliases(),
            "isTimeOfDay": self.0.is_time_of_day(),
        });
        facts.to_string()
    }

    /// Its numbers or milliseconds, or the indices of its texts.
    pub fn numbers(&self) -> Vec<f64> {
        match self.0.cells() {
            Cells::Text { codes, .. } => codes.iter().map(|&code| code.into()).collect(),
            _ => self.0.values().to_vec(),
        }
    }

    /// Its different texts.
    pub fn texts(&self) -> Vec<String> {
        match self.0.cells() {
            Cells::Text { names, .. } => names.clone(),
            _ => Vec::new(),
        }
    }

    /// Each date's nanoseconds past its millisecond.
    pub fn nanos(&self) -> Option<Vec<u32>> {
        self.0.nanos().map(<[u32]>::to_vec)
    }

    /// Pairs of a row and its line, wherever lines were skipped.
    pub fn lines(&self) -> Vec<u32> {
        self.0.lines().runs.concat()
    }

    /// The same cells as another kind.
    pub fn alternative(&self) -> Option<ReadColumn> {
        self.0.alternative().map(Self)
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
#[derive(Debug)]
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
