//! Stands between a chart and its canvas, to abbreviate names and to see what is written.

use std::{any::Any, fmt};

use plotlet::{
    Error,
    canvas::{
        Canvas, Fill, Fingerprint, FontMetrics, Path, Position, Rect, Stroke, TextRole, TextStyle,
    },
    forward_shape,
    shape::{Frame, Inspector, Room, Shape},
    style::{Color, Marker},
};

use super::Names;

/// Is told what a chart draws. It is a trait so that only those who ask for notes link them.
pub(crate) trait Witness {
    /// The chart is about to be drawn, perhaps not for the first time.
    fn start(&self, shape: &dyn Shape, frame: &Frame);

    /// Whether anything is to reach the canvas.
    fn is_painted(&self) -> bool;

    fn label(&self, whole: &str);

    fn text(&self, text: &str);

    fn note(&self, note: fmt::Arguments);
}

/// A chart that knows its names.
pub(crate) struct Lettered<'l> {
    pub(crate) shape: &'l dyn Shape,
    pub(crate) names: &'l Names,
    pub(crate) witness: Option<&'l dyn Witness>,
}

impl Shape for Lettered<'_> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        self.shape.measure(frame, &Lettering { chart: self, target: Target::Measure(canvas) })
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.witness.inspect(|witness| witness.start(self.shape, frame));
        let target = match self.witness {
            Some(witness) if !witness.is_painted() => Target::Measure(canvas),
            _ => Target::Draw(canvas),
        };
        self.shape.draw(frame, &mut Lettering { chart: self, target })
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        let canvas = Lettering { chart: self, target: Target::Measure(canvas) };
        self.shape.inspect(frame, &canvas, inspector)
    }

    forward_shape!(shape: extent, series);
}

enum Target<'t> {
    Measure(&'t dyn Canvas),
    Draw(&'t mut dyn Canvas),
}

struct Lettering<'l> {
    chart: &'l Lettered<'l>,
    target: Target<'l>,
}

impl Lettering<'_> {
    fn canvas(&self) -> &dyn Canvas {
        match &self.target {
            Target::Measure(canvas) => *canvas,
            Target::Draw(canvas) => &**canvas,
        }
    }

    fn paint(&mut self, paint: impl FnOnce(&mut dyn Canvas)) {
        if let Target::Draw(canvas) = &mut self.target {
            paint(*canvas);
        }
    }
}

impl Canvas for Lettering<'_> {
    fn clip(&self) -> Rect {
        self.canvas().clip()
    }

    fn set_clip(&mut self, clip: Rect) {
        self.paint(|canvas| canvas.set_clip(clip));
    }

    fn fill_rect(&mut self, rect: Rect, fill: Fill) {
        self.paint(|canvas| canvas.fill_rect(rect, fill));
    }

    fn fill_path(&mut self, path: &dyn Path, fill: Fill) {
        self.paint(|canvas| canvas.fill_path(path, fill));
    }

    fn stroke_path(&mut self, path: &dyn Path, stroke: Stroke) {
        self.paint(|canvas| canvas.stroke_path(path, stroke));
    }

    fn draw_marker(&mut self, marker: Marker, center: Position, size: f32, fill: Fill) {
        self.paint(|canvas| canvas.draw_marker(marker, center, size, fill));
    }

    fn font_metrics(&self, role: TextRole) -> FontMetrics {
        self.canvas().font_metrics(role)
    }

    fn text_width(&self, text: &str, role: TextRole) -> i32 {
        self.canvas().text_width(text, role)
    }

    fn draw_text(&mut self, text: &str, corner: Position, style: TextStyle) {
        self.chart.witness.inspect(|witness| witness.text(text));
        self.paint(|canvas| canvas.draw_text(text, corner, style));
    }

    fn set_backdrop(&mut self, color: Color) {
        self.paint(|canvas| canvas.set_backdrop(color));
    }

    fn is_monochrome(&self) -> bool {
        self.canvas().is_monochrome()
    }

    fn is_smooth(&self) -> bool {
        self.canvas().is_smooth()
    }

    fn density(&self) -> f32 {
        self.canvas().density()
    }

    fn cache(&self) -> Option<(&dyn Any, &dyn Any)> {
        self.canvas().cache()
    }

    fn skip(&mut self, area: Rect, key: Fingerprint) -> bool {
        let mut is_skipped = false;
        if self.chart.witness.is_none() {
            self.paint(|canvas| is_skipped = canvas.skip(area, key));
        }
        is_skipped
    }

    fn abbreviate(&self, name: &str, fits: &dyn Fn(&str) -> bool) -> Option<String> {
        self.chart.names.abbreviate(name, self.chart.shape, fits)
    }

    fn start_label(&mut self, whole: &str) {
        self.chart.witness.inspect(|witness| witness.label(whole));
    }

    fn note(&mut self, note: fmt::Arguments) {
        self.chart.witness.inspect(|witness| witness.note(note));
    }
}
