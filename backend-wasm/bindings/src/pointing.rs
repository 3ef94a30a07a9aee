//! What a reader can do to a figure. Positions are CSS pixels from its corner.

use plotlet::{
    Error,
    canvas::Position,
    interact::{Brush, Highlight, Nearest, Probe, Selection, Step, View},
    scale::{Format, Mapping, Value},
    shape::{Frame, Inspector},
};
use wasm_bindgen::prelude::*;

use crate::Figure;

#[wasm_bindgen]
impl Figure {
    /// Puts the cursor on the mark that is nearest to a position, if that is on a plot.
    pub fn point(&mut self, x: f32, y: f32) -> Result<(), JsError> {
        let (at, mut hit) = (Position::new(x, y), None);
        let nearest = self.usual_nearest()?;
        self.probe(&mut |probe| probe.nearest(at, nearest).map(|found| hit = found))?;
        (self.hit, self.nearest) = (hit, nearest);
        Ok(())
    }

    /// Moves the cursor by a mark or by a series, forward or back.
    pub fn step_cursor(&mut self, is_across: bool, is_forward: bool) -> Result<(), JsError> {
        let step = match (is_across, is_forward) {
            (false, true) => Step::Next,
            (false, false) => Step::Previous,
            (true, true) => Step::NextSeries,
            (true, false) => Step::PreviousSeries,
        };
        let mut hit = None;
        self.probe(&mut |probe| probe.step(self.hit.as_ref(), step).map(|found| hit = found))?;
        (self.hit, self.nearest) = (hit, self.usual_nearest()?);
        Ok(())
    }

    /// Takes the cursor away.
    pub fn leave(&mut self) {
        self.hit = None;
    }

    /// The cursor's mark, in the order of the package's `Mark`, and how far it is from a position; or nothing.
    pub fn mark(&self, x: f32, y: f32) -> Vec<JsValue> {
        let Some(hit) = &self.hit else { return Vec::new() };
        let row = if self.marks_rows { self.chart.table_row(hit.row) } else { hit.row };
        let (at, is_covered) =
            (hit.position, hit.area.is_some_and(|area| area.covers(Position::new(x, y))));
        let distance = if is_covered { 0.0 } else { (at.x - x).abs().max((at.y - y).abs()) };
        vec![
            hit.series.into(),
            (*hit.name).into(),
            row.into(),
            js_value(hit.x, &hit.x_label),
            js_value(hit.y, &hit.y_label),
            (*hit.x_label).into(),
            (*hit.y_label).into(),
            at.x.into(),
            at.y.into(),
            distance.into(),
        ]
    }

    /// The values at a position, on the smallest plot that is at another; or nothing.
    pub fn values(&self, on_x: f32, on_y: f32, x: f32, y: f32) -> Result<Vec<JsValue>, JsError> {
        let (mut least, mut values) = (i32::MAX, Vec::new());
        self.plots(false, &mut |frame| {
            let size = frame.plot.width() * frame.plot.height();
            if frame.plot.covers(Position::new(on_x, on_y)) && size < least {
                (least, values) = (size, vec![value_at(frame.x, x), value_at(frame.y, y)]);
            }
        })?;
        Ok(values)
    }

    /// Whether it has a scale to zoom.
    pub fn zooms(&self) -> Result<bool, JsError> {
        Ok(self.scale_across()? == (true, false))
    }

    /// Enlarges it about a position.
    pub fn zoom(&self, x: f32, y: f32, factor: f32) -> Result<(), JsError> {
        self.probe(&mut |probe| probe.zoom(&self.view, Position::new(x, y), factor))
    }

    /// Drags what is at one position to another.
    pub fn pan(&self, from_x: f32, from_y: f32, x: f32, y: f32) -> Result<(), JsError> {
        let (from, to) = (Position::new(from_x, from_y), Position::new(x, y));
        self.probe(&mut |probe| probe.pan(&self.view, from, to))
    }

    /// The ends of X and then of Y, which are NaN for a scale that has not moved.
    pub fn view(&self) -> Vec<f64> {
        let ends = |ends: Option<_>| ends.map_or([f64::NAN; 2], |(a, b)| [number(a), number(b)]);
        [ends(self.view.x_range()), ends(self.view.y_range())].as_flattened().to_vec()
    }

    /// Whether the X scale, or else the Y scale, has moved and is of dates.
    pub fn views_dates(&self, is_x: bool) -> bool {
        let ends = if is_x { self.view.x_range() } else { self.view.y_range() };
        ends.is_some_and(|(start, _)| start.is_time())
    }

    /// The series that are hidden.
    pub fn hidden(&self) -> Vec<u32> {
        (0..u128::BITS).filter(|&series| self.highlight.is_hidden(series as usize)).collect()
    }

    /// The series whose legend entry is at a position. Others are dimmed while there is one.
    pub fn point_at_legend(&mut self, x: f32, y: f32) -> Result<Option<usize>, JsError> {
        let mut series = None;
        self.probe(&mut |probe| probe.legend_entry_at(Position::new(x, y)).map(|it| series = it))?;
        self.highlight.set_series(series);
        Ok(series)
    }

    /// Ends that dimming.
    pub fn leave_legend(&mut self) {
        self.highlight.set_series(None);
    }

    /// Hides or shows a series, and tells whether it is now hidden.
    pub fn toggle(&mut self, series: usize) -> bool {
        self.highlight.toggle(series);
        self.highlight.is_hidden(series)
    }

    /// The column and the row of a matrix's cell at a position; or nothing.
    pub fn cell(&self, x: f32, y: f32) -> Result<Vec<f64>, JsError> {
        let mut cell = None;
        self.probe(&mut |probe| probe.cell_at(Position::new(x, y)).map(|found| cell = found))?;
        Ok(cell.map_or(Vec::new(), |(column, row)| vec![column as f64, row as f64]))
    }

    /// Brushes between two positions.
    pub fn brush(&mut self, from_x: f32, from_y: f32, x: f32, y: f32) -> Result<(), JsError> {
        let (from, to, mut brush) = (Position::new(from_x, from_y), Position::new(x, y), None);
        self.probe(&mut |probe| probe.brush(from, to).map(|found| brush = found))?;
        self.select(Vec::new());
        self.apply_brush(brush)
    }

    /// The table's rows under the brush, if there is one.
    pub fn brushed_rows(&self) -> Option<Vec<u32>> {
        let rows = self.brush.and(self.selection.as_ref())?.rows();
        Some(rows.map(|row| self.chart.table_row(row) as u32).collect())
    }

    /// Ends any brush, and dims the rows whose flag is 0. With no flags it dims none.
    pub fn select(&mut self, flags: Vec<u8>) {
        self.selection = (!flags.is_empty()).then(|| {
            let mut selection = self.no_rows();
            for row in 0..self.rows {
                if flags.get(self.chart.table_row(row)) == Some(&1) {
                    let _ = selection.insert(row);
                }
            }
            selection
        });
        (self.brush, self.flags) = (None, flags);
    }

    /// Shows everything again.
    pub fn reset(&mut self, shows_hidden: bool) {
        self.view.reset();
        if shows_hidden {
            self.highlight = Highlight::new();
        }
    }
}

impl Figure {
    /// Selects the rows under a brush, if there is one.
    pub(crate) fn apply_brush(&mut self, brush: Option<Brush>) -> Result<(), JsError> {
        let Some(brush) = brush else { return Ok(()) };
        let mut selection = self.no_rows();
        self.probe(&mut |probe| probe.select(&brush, &mut selection))?;
        (self.brush, self.selection) = (Some(brush), Some(selection));
        Ok(())
    }

    /// By X where there is a scale across, unless the marks are scattered rows.
    fn usual_nearest(&self) -> Result<Nearest, JsError> {
        Ok(if self.marks_rows || !self.scale_across()?.0 { Nearest::Point } else { Nearest::X })
    }

    /// Whether the whole chart has a scale across, and whether that is of categories.
    fn scale_across(&self) -> Result<(bool, bool), JsError> {
        if self.scale_across.get().is_none() {
            self.plots(true, &mut |frame| {
                let has_categories = frame.x.category_count().is_some();
                let is_there = has_categories || frame.x.data_range().is_some();
                self.scale_across.set(Some((is_there, has_categories)));
            })?;
        }
        Ok(self.scale_across.get().unwrap_or_default())
    }

    /// Bins and the nodes of a tree may be more than the table's rows.
    fn no_rows(&self) -> Selection<Vec<u8>> {
        Selection::new(vec![0; self.rows + (1 << 14)])
    }

    fn probe(&self, ask: &mut dyn FnMut(&Probe) -> Result<(), Error>) -> Result<(), JsError> {
        self.picture(&mut |picture| picture.probe(&self.context, &mut *ask))
    }

    /// Calls `visit` with the frame of each plot, or with the one that the view moves.
    fn plots(&self, is_viewed: bool, visit: &mut dyn FnMut(&Frame)) -> Result<(), JsError> {
        struct Plots<'v>(bool, &'v mut dyn FnMut(&Frame));
        impl Inspector for Plots<'_> {
            fn plot(&mut self, frame: &Frame) {
                if !self.0 {
                    self.1(frame);
                }
            }

            fn view(&mut self, frame: &Frame, _: &View) {
                if self.0 {
                    self.1(frame);
                }
            }
        }
        self.probe(&mut |probe| probe.inspect(&mut Plots(is_viewed, visit)))
    }
}

fn value_at(mapping: &Mapping, position: f32) -> JsValue {
    let (start, end) = mapping.positions();
    if mapping.data_range().is_none() && mapping.category_count().is_none() {
        return JsValue::NULL;
    }
    let value = mapping.invert(position.max(start.min(end)).min(start.max(end)));
    js_value(value, &mapping.label(value, &Format::auto()))
}

fn number(value: Value) -> f64 {
    value.to_f64().unwrap_or(f64::NAN)
}

fn js_value(value: Value, label: &str) -> JsValue {
    match number(value) {
        _ if value.is_category() => label.into(),
        number if number.is_nan() => JsValue::NULL,
        number => number.into(),
    }
}
