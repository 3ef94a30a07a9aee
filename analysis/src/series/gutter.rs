use plotlet::{
    canvas::{Canvas, Position, Rect},
    shape::{Align, Caption, Detail, Frame, Measured, Side},
    style::Color,
};

use super::paint::Taken;

/// A column of names to the left or the right of a plot.
pub(super) struct Gutter {
    side: Side,
    /// Between the plot and the names.
    gap: i32,
    /// The most that a name may take.
    width: i32,
    edge: i32,
    taken: Taken,
}

impl Gutter {
    /// It takes at most one of so many `parts` of the chart's width, and starts `indent` from the plot.
    pub(super) fn new(
        side: Side,
        parts: i32,
        indent: i32,
        frame: &Frame,
        canvas: &dyn Canvas,
    ) -> Self {
        let (Frame { plot, bounds, .. }, gap) = (*frame, indent + canvas.line_height() / 3 + 1);
        let width = if frame.detail == Detail::Bare { 0 } else { bounds.width() / parts };
        let edge = if side == Side::Left { plot.left - gap } else { plot.right + gap };
        // The corners belong to the labels of the axis across.
        let reach = canvas.line_height() / 4;
        let strip = Rect { top: plot.top - reach, bottom: plot.bottom + reach, ..bounds };
        Self { side, gap, width, edge, taken: Taken::new(strip.intersection(bounds), canvas) }
    }

    fn label<'t>(
        &self,
        text: &'t str,
        lines: i32,
        color: Color,
        canvas: &dyn Canvas,
    ) -> Measured<'t> {
        let align = if self.side == Side::Left { Align::End } else { Align::Start };
        Caption::new(text, color)
            .align(align, Align::Middle)
            .within(self.width, lines)
            .measure(canvas)
    }

    /// The room that a text needs beside the plot.
    pub(super) fn room(&self, text: &str, canvas: &dyn Canvas) -> i32 {
        match canvas.text_width(text, Default::default()).min(self.width) {
            0 => 0,
            width => width + self.gap,
        }
    }

    /// Writes a text in a row `height` high, if its place is free. Tells whether it was.
    pub(super) fn write(
        &mut self,
        canvas: &mut dyn Canvas,
        text: &str,
        color: Color,
        (middle, height): (f32, f32),
    ) -> bool {
        let lines = (height as i32 * 7 / 8 / canvas.line_height()).clamp(1, 3);
        let (label, at) =
            (self.label(text, lines, color, canvas), Position::new(self.edge as f32, middle));
        let is_free = self.taken.claim(&label, at);
        if is_free {
            label.draw(canvas, at);
        }
        is_free
    }
}
