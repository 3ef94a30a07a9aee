//! A chart on a canvas, with what the reader has done to it.

use std::cell::Cell;

use plotlet::{
    Compose, Error, forward_shape,
    interact::{Brush, Cursor, Highlight, Hit, Nearest, Selection, View},
    scale::Extent,
    shape::{Emphasis, Focus, Shape},
    style::Theme,
};
use plotlet_catalog::Chart;
use plotlet_wasm::{Picture, web_sys::CanvasRenderingContext2d};
use wasm_bindgen::prelude::*;

use crate::{Request, catalog, thrown};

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
        })
    }

    /// Takes over the zoom, cursor, brush and hidden series of one that it replaces.
    pub fn follow(&mut self, earlier: &Self) {
        (self.view, self.hit) = (earlier.view.clone(), earlier.hit.clone());
        (self.highlight, self.nearest) = (earlier.highlight, earlier.nearest);
        (self.brush, self.selection) = (earlier.brush, earlier.selection.clone());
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

    /// Draws it at an offset in the canvas's pixels.
    pub fn draw(&self, left: i32, top: i32, is_transparent: bool) -> Result<(), JsError> {
        self.picture(&mut |picture| {
            let picture = if is_transparent { picture.without_background() } else { picture };
            picture.draw(&self.context, (left, top))
        })
    }

    /// The height that it wishes for, or 0.
    pub fn wanted_height(&self) -> Result<u32, JsError> {
        let mut height = None;
        self.picture(&mut |picture| picture.wanted_height(&self.context).map(|it| height = it))?;
        Ok(height.unwrap_or(0))
    }

    /// Does a slice of the layout's work, and tells whether any is left.
    pub fn step(&mut self) -> bool {
        self.chart.step()
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f32 {
        self.chart.progress()
    }

    /// Whether each mark is a row of the table.
    pub fn marks_rows(&self) -> bool {
        self.marks_rows
    }

    /// Each dimension and its column in turn, picked or not.
    pub fn columns(&self) -> Vec<JsValue> {
        let pairs = self.chart.description().columns.iter();
        pairs.flat_map(|(dimension, column)| [dimension.into(), column.into()]).collect()
    }

    /// Rows that were left out or combined.
    pub fn notes(&self) -> Vec<JsValue> {
        self.chart.notes().iter().map(JsValue::from).collect()
    }
}

impl Figure {
    pub(crate) fn picture(
        &self,
        then: &mut dyn FnMut(Picture) -> Result<(), Error>,
    ) -> Result<(), JsError> {
        let cursor = self.hit.as_ref().map(|hit| Cursor::on(hit, self.nearest));
        let outcome = self.chart.with_shape(|shape| {
            let viewed = Held(shape, self.held).viewed(&self.view);
            let shape = (&viewed as &dyn Shape).brushed(self.brush).cursor(cursor);
            let picture = Picture::new(&shape, self.size).theme(self.theme).focus(self);
            let picture = picture.density(self.density).font(&self.font);
            then(self.font_size.map_or(picture, |size| picture.font_size(size)))
        });
        outcome.map_err(thrown)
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

struct Held<'h>(&'h dyn Shape, [f64; 2]);

impl Shape for Held<'_> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.0.extent(x, y);
        self.1.into_iter().for_each(|value| y.include(value));
    }

    forward_shape!(0: measure, draw, series, inspect);
}
