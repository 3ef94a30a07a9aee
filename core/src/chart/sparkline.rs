use crate::{
    Error,
    canvas::Canvas,
    forward_shape,
    scale::Format,
    shape::{
        Curve, Frame, Line, Points, Room, Shape, line,
        line::{dot, ends::Ends},
    },
    style::Color,
    value::Fixed,
};

/// A line the size of a word, with a dot at its end, and its first and last values beside it where
/// there is room.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = sparkline([21.4, 21.9, 21.5]).format(Format::auto().unit(" °C"));
/// ```
pub fn sparkline<'a, D: Points<Form>, Form>(points: D) -> Sparkline<'a, D, Form> {
    Sparkline { line: line(points).collapse(false), format: Format::auto(), shows_values: true }
}

/// Made by [`sparkline`].
#[must_use]
pub struct Sparkline<'a, D, Form> {
    line: Line<'a, D, Form>,
    format: Format<'a>,
    shows_values: bool,
}

impl<D: Clone, Form> Clone for Sparkline<'_, D, Form> {
    fn clone(&self) -> Self {
        Self { line: self.line.clone(), ..*self }
    }
}

impl<D, Form> core::fmt::Debug for Sparkline<'_, D, Form> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        formatter.debug_struct("Sparkline").field("line", &self.line).finish_non_exhaustive()
    }
}

impl<'a, D, Form> Sparkline<'a, D, Form> {
    /// Its colour, instead of the theme's.
    pub fn color(self, color: Color) -> Self {
        Self { line: self.line.color(color), ..self }
    }

    /// Its width in pixels.
    pub fn width(self, pixels: f32) -> Self {
        Self { line: self.line.width(pixels), ..self }
    }

    /// How it gets from one point to the next.
    pub fn curve(self, curve: Curve) -> Self {
        Self { line: self.line.curve(curve), ..self }
    }

    /// How the values are written.
    pub const fn format(mut self, format: Format<'a>) -> Self {
        self.format = format;
        self
    }

    /// Whether the first and last values are written.
    pub const fn value_labels(mut self, shown: bool) -> Self {
        self.shows_values = shown;
        self
    }
}

impl<D: Points<Form>, Form> Sparkline<'_, D, Form> {
    fn ends<'t>(&'t self, frame: &Frame<'t>) -> Option<Ends<'t>> {
        self.shows_values.then(|| Ends::of(self.line.points().points(), frame, &self.format))?
    }
}

fn dot_size(canvas: &dyn Canvas) -> i32 {
    (canvas.line_height() / 3).max(3) | 1
}

impl<D: Points<Form>, Form> Shape for Sparkline<'_, D, Form> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let room = self.line.measure_plot(frame, canvas)?.union(Room::around(dot_size(canvas) / 2));
        Ok(self.ends(frame).as_ref().map_or(room, |ends| room.union(ends.room(frame, canvas))))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.line.draw_plot(frame, canvas);
        let color = frame.tint(self.line.style(frame).color, 0, None);
        let places = self.line.points().points().map(|(x, y)| frame.place(x, y));
        if let Some(last) = places.filter(|at| at.is_finite()).last() {
            dot(last, Fixed::whole(dot_size(canvas)), color, frame, canvas);
        }
        if let Some(ends) = &self.ends(frame) {
            ends.draw_alone(frame.tint(frame.theme.text(), 0, None), frame, canvas);
        }
        Ok(())
    }

    forward_shape!(line: extent, series, needs, inspect);
}
