//! A chart on a canvas, with what the reader has done to it.

use std::{cell::Cell, fmt};

use plotlet::{
    Compose, Error,
    interact::{Brush, Cursor, Highlight, Hit, Nearest, Selection, View},
    shape::{Detail, Emphasis, Focus, Shape},
    style::Theme,
};
use plotlet_catalog::Chart;
use plotlet_wasm::{Picture, web_sys::CanvasRenderingContext2d};
use wasm_bindgen::prelude::*;

use crate::{Request, catalog, fitted::Fitted, thrown};

/// The least width of a line chart with axes, in the size of its letters.
const NARROWEST: f32 = 16.0;
const SMALLEST_FONT: f32 = 11.0;

/// One chart of a page.
#[wasm_bindgen]
pub struct Figure {
    pub(crate) chart: Chart,
    pub(crate) rows: usize,
    pub(crate) marks_rows: bool,
    theme: &'static Theme,
    pub(crate) context: CanvasRenderingContext2d,
    size: (u32, u32),
    density: f32,
    font: String,
    font_size: Option<f32>,
    held: [f64; 2],
    /// Found when it is first needed, since that takes a pass over the data.
    pub(crate) scale_across: Cell<Option<(bool, bool)>>,
    pub(crate) view: View,
    pub(crate) highlight: Highlight,
    pub(crate) hit: Option<Hit>,
    pub(crate) nearest: Nearest,
    pub(crate) brush: Option<Brush>,
    /// By the rows of the chart's marks.
    pub(crate) selection: Option<Selection<Vec<u8>>>,
    /// By the rows of the table, for a selection that was given and not brushed.
    pub(crate) flags: Vec<u8>,
}

impl fmt::Debug for Figure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Figure").field("chart", &self.chart).finish_non_exhaustive()
    }
}

#[wasm_bindgen]
impl Figure {
    /// It has no size yet.
    #[wasm_bindgen(constructor)]
    pub fn new(request: Request, context: CanvasRenderingContext2d) -> Result<Self, JsError> {
        let marks_rows = catalog().find(&request.description.chart).map_err(thrown)?.marks_rows;
        let theme = request.description.find_theme().map_err(thrown)?;
        let (chart, rows) = request.start()?;
        Ok(Self {
            chart,
            rows,
            marks_rows,
            theme,
            context,
            size: (0, 0),
            density: 1.0,
            font: String::new(),
            font_size: None,
            held: [f64::NAN; 2],
            scale_across: Cell::new(None),
            view: if marks_rows { View::along_both() } else { View::along_x() },
            highlight: Highlight::new(),
            hit: None,
            nearest: Nearest::Point,
            brush: None,
            selection: None,
            flags: Vec::new(),
        })
    }

    /// Takes over the zoom, cursor, brush and hidden series of one that it replaces. Its rows and
    /// series may have other numbers, so those are found again.
    pub fn follow(&mut self, earlier: &Self, keeps_view: bool) -> Result<(), JsError> {
        if keeps_view {
            self.view = earlier.view.clone();
        }
        (self.hit, self.nearest) = (earlier.hit.clone(), earlier.nearest);
        let (old_names, names) = (earlier.series_names(), self.series_names());
        if old_names == names {
            self.highlight = earlier.highlight;
        } else {
            for (series, name) in names.iter().enumerate() {
                let old = old_names.iter().position(|old| old == name);
                if old.is_some_and(|old| earlier.highlight.is_hidden(old)) {
                    self.highlight.toggle(series);
                }
            }
        }
        self.place(
            earlier.size.0,
            earlier.size.1,
            earlier.density,
            earlier.font.clone(),
            earlier.font_size,
        );
        if earlier.brush.is_none() && earlier.rows == self.rows {
            self.select(earlier.flags.clone());
        }
        self.apply_brush(earlier.brush)
    }

    /// Sets its size and its text.
    pub fn place(
        &mut self,
        width: u32,
        height: u32,
        density: f32,
        font: String,
        size: Option<f32>,
    ) {
        (self.size, self.density) = ((width, height), density);
        (self.font, self.font_size) = (font, size);
    }

    /// Makes the Y scale reach two values, whatever the data.
    pub fn hold(&mut self, low: f64, high: f64) {
        self.held = [low, high];
    }

    /// Draws it at an offset in the canvas's pixels, and tells what it had no room for.
    pub fn draw(&self, left: i32, top: i32, is_transparent: bool) -> Result<Vec<JsValue>, JsError> {
        let (outcome, notes) = self.chart.with_notes(|shape| {
            self.picture_of(shape, &mut |picture| {
                let picture = if is_transparent { picture.without_background() } else { picture };
                picture.draw(&self.context, (left, top))
            })
        });
        outcome.map(|()| notes.iter().map(JsValue::from).collect())
    }

    /// The height that it wishes for, or 0.
    pub fn wanted_height(&self) -> Result<u32, JsError> {
        let mut height = None;
        self.picture(&mut |picture| picture.wanted_height(&self.context).map(|it| height = it))?;
        Ok(height.unwrap_or(0))
    }

    /// Whether it is a line chart with no room across for axes.
    pub fn is_sparkline(&self) -> bool {
        let least = NARROWEST * self.font_size.unwrap_or(SMALLEST_FONT).min(SMALLEST_FONT);
        self.chart.description().chart == "line" && (self.size.0 as f32) < least
    }

    /// Does a slice of the layout's work, and tells whether any is left.
    pub fn step(&mut self) -> bool {
        self.chart.step()
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f32 {
        self.chart.progress()
    }

    /// How many rows its table has.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// Whether each mark is a row of the table.
    pub fn marks_rows(&self) -> bool {
        self.marks_rows
    }

    /// Each dimension and its column in turn, picked or not.
    pub fn columns(&self) -> Vec<JsValue> {
        let mut names = Vec::new();
        for (dimension, column) in &self.chart.description().columns {
            names.push(dimension.into());
            names.push(column.into());
        }
        names
    }

    /// Rows that were left out or combined.
    pub fn notes(&self) -> Vec<JsValue> {
        self.chart.notes().iter().map(JsValue::from).collect()
    }
}

impl Figure {
    /// Those of the series that can be hidden.
    pub(crate) fn series_names(&self) -> Vec<String> {
        let mut names = Vec::new();
        self.chart.with_shape(|shape| shape.series(&mut |series| names.push(series.name.into())));
        names.truncate(u128::BITS as usize);
        names
    }

    pub(crate) fn picture(
        &self,
        then: &mut dyn FnMut(Picture) -> Result<(), Error>,
    ) -> Result<(), JsError> {
        self.chart.with_shape(|shape| self.picture_of(shape, then))
    }

    fn picture_of(
        &self,
        shape: &dyn Shape,
        then: &mut dyn FnMut(Picture) -> Result<(), Error>,
    ) -> Result<(), JsError> {
        let cursor = self.hit.as_ref().map(|hit| Cursor::on(hit, self.nearest));
        let detail = if self.is_sparkline() { Detail::Bare } else { Detail::Full };
        let viewed = Fitted { shape, held: self.held, detail }.viewed(&self.view);
        let shape = (&viewed as &dyn Shape).brushed(self.brush).cursor(cursor);
        let picture = Picture::new(&shape, self.size).theme(self.theme).focus(self);
        let picture = picture.density(self.density).font(&self.font);
        then(self.font_size.map_or(picture, |size| picture.font_size(size))).map_err(thrown)
    }
}

impl Focus for Figure {
    fn emphasis(&self, series: usize, row: Option<usize>) -> Emphasis {
        let is_left_out =
            self.selection.as_ref().zip(row).is_some_and(|(rows, row)| !rows.contains(row));
        match self.highlight.emphasis(series, row) {
            Emphasis::Normal if is_left_out => Emphasis::Dimmed,
            emphasis => emphasis,
        }
    }
}
