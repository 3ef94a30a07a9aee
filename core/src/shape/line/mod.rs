//! The line: its curves, its thinning, and the values at its ends.

mod curve;
pub(crate) mod ends;
mod pen;
mod sorted;
mod thin;

use core::{fmt, marker::PhantomData};

pub use curve::Curve;
use curve::{Joiner, Tracer};
use ends::Ends;
pub(crate) use pen::dot;
use pen::{Course, LinePath, MARKERS, Markers};

use super::{
    Detail, Frame, Inspector, Mark, Points, Room, Series, Shape, Symbol, series::series_builders,
};
use crate::{
    Error, Setting,
    canvas::{Canvas, Needs, Position, Segment, Stroke},
    scale::{Extent, Format},
    style::{Marker, SeriesStyle},
    value::{Fixed, float::is_length},
};

/// A line through points, in their order. A gap breaks it, and it is cut where it leaves the plot.
/// A point with a gap on both sides is a dot.
///
/// ```
/// use plotlet::prelude::*;
///
/// let by_index = line([3, 1, 4, 1, 5]).curve(Curve::Monotone).markers(true);
/// let by_pairs = line([(0.0, 1.5), (2.5, f32::NAN), (4.0, 2.0)]).width(2.0);
/// ```
pub const fn line<'a, D: Points<Form>, Form>(points: D) -> Line<'a, D, Form> {
    Line::BLANK.through(points)
}

/// Made by [`line()`].
#[must_use]
pub struct Line<'a, D, Form> {
    points: D,
    series: Series<'a>,
    width: Option<f32>,
    curve: Curve,
    joiner: Option<Joiner>,
    markers: Option<&'static Markers>,
    needs: Needs,
    collapses: bool,
    form: PhantomData<Form>,
}

impl<D: Clone, Form> Clone for Line<'_, D, Form> {
    fn clone(&self) -> Self {
        Self { points: self.points.clone(), ..*self }
    }
}

impl<D, Form> fmt::Debug for Line<'_, D, Form> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Line");
        fields
            .field("series", &self.series)
            .field("width", &self.width)
            .field("curve", &self.curve);
        fields.finish_non_exhaustive()
    }
}

impl<'a> Line<'a, (), ()> {
    /// The default settings, with no data.
    pub(crate) const BLANK: Self = Self {
        points: (),
        series: Series::new("", Symbol::Line),
        width: None,
        curve: Curve::Straight,
        joiner: None,
        markers: None,
        // The dots are for lone points.
        needs: Needs::THIN_LINES.and(Needs::DOTS),
        collapses: true,
        form: PhantomData,
    };

    /// A line with these settings.
    pub(crate) const fn through<D: Points<Form>, Form>(&self, points: D) -> Line<'a, D, Form> {
        let Self { series, width, curve, joiner, markers, needs, collapses, .. } = *self;
        Line { points, series, width, curve, joiner, markers, needs, collapses, form: PhantomData }
    }
}

impl<'a, D, Form> Line<'a, D, Form> {
    series_builders!(name, color, dash);

    /// Its width in pixels.
    pub const fn width(mut self, pixels: f32) -> Self {
        (self.width, self.needs) = (Some(pixels), self.needs.and(Needs::THICK_LINES));
        self
    }

    /// How it gets from one point to the next.
    pub const fn curve(mut self, curve: Curve) -> Self {
        (self.curve, self.joiner) = (curve, curve.joiner());
        if matches!(curve, Curve::Smooth(_) | Curve::Monotone) {
            self.needs = self.needs.and(Needs::CURVES);
        }
        self
    }

    /// Whether each point has a marker.
    pub const fn markers(mut self, shown: bool) -> Self {
        self.series.symbol = if shown { Symbol::MarkedLine } else { Symbol::Line };
        self.markers = None;
        if shown {
            (self.markers, self.needs) = (Some(&MARKERS), self.needs.and(Needs::MARKERS));
        }
        self
    }

    /// Marks each point with this symbol, instead of the theme's.
    pub const fn marker(mut self, marker: Marker) -> Self {
        self.series.marker = Some(marker);
        self.markers(true)
    }

    /// Whether it shows its first and last values once there is no room for axes, as it does by
    /// default. Of several shapes on a plot, only the first series does.
    pub const fn collapse(mut self, allowed: bool) -> Self {
        self.collapses = allowed;
        self
    }

    /// Its data.
    pub const fn points(&self) -> &D {
        &self.points
    }

    /// Its look in a frame: the theme's, apart from what it sets.
    pub fn style(&self, frame: &Frame) -> SeriesStyle {
        frame.style(0, &self.series)
    }

    fn width_on(&self, canvas: &dyn Canvas) -> f32 {
        let eighth = || (Fixed::whole(canvas.line_height()) / 8).max(Fixed::ONE).to_f32();
        self.width.unwrap_or_else(|| if canvas.is_smooth() { eighth() } else { 1.0 })
    }

    fn markers_in(&self, frame: &Frame) -> Option<&'static Markers> {
        self.markers.filter(|_| frame.detail != Detail::Bare)
    }
}

impl<D: Points<Form>, Form> Line<'_, D, Form> {
    /// Hands `pen` its path, thinned for a canvas of this [density](Canvas::density). A lone point
    /// is a part with nothing but its start.
    pub fn trace(&self, frame: &Frame, density: f32, pen: &mut dyn FnMut(Segment)) {
        LinePath::new(self, (self.curve, self.joiner), frame, density).split(pen, None);
    }

    /// Checks its settings, and gives the room that its markers need.
    pub(crate) fn measure_plot(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        self.curve.check()?;
        if !self.width.is_none_or(is_length) {
            return Err(Error::OutOfRange(Setting::Width));
        }
        let size = self
            .markers_in(frame)
            .map_or(0, |markers| (markers.size)(self.width_on(canvas), canvas));
        Ok(Room::around(size / 2))
    }

    /// Draws all but the values at its ends.
    pub(crate) fn draw_plot(&self, frame: &Frame, canvas: &mut dyn Canvas) {
        let (style, width) = (self.style(frame), self.width_on(canvas));
        let stroke = Stroke::new(frame.tint(style.color, 0, None), width);
        let path = LinePath::new(self, (self.curve, self.joiner), frame, canvas.density());
        pen::stroke(path, stroke.dash(style.dash), canvas);
        if let Some(markers) = self.markers_in(frame) {
            (markers.draw)(self, style, width, frame, canvas);
        }
    }

    fn ends<'t>(&'t self, frame: &Frame<'t>) -> Option<Ends<'t>> {
        let is_first = frame.series == frame.first_series;
        let shows_ends = self.collapses && frame.detail == Detail::Bare && is_first;
        shows_ends.then(|| Ends::of(self.points.points(), frame, &Format::auto()))?
    }
}

impl<D: Points<Form>, Form> Course for Line<'_, D, Form> {
    fn trace(&self, frame: &Frame, tracer: &mut Tracer) {
        match self.points.columns().filter(|columns| columns.is_long_and_sorted(frame)) {
            Some(columns) => columns.trace(frame, tracer),
            None => self.points.points().for_each(|(x, y)| tracer.push(frame.place(x, y))),
        }
    }

    fn each(&self, frame: &Frame, visit: &mut dyn FnMut(usize, Position)) {
        for (row, (x, y)) in self.points.points().enumerate() {
            visit(row, frame.place(x, y));
        }
    }
}

impl<D: Points<Form>, Form> Shape for Line<'_, D, Form> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.points.extent(x, y);
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let markers = self.measure_plot(frame, canvas)?;
        Ok(self.ends(frame).as_ref().map_or(markers, |ends| ends.room(frame, canvas)))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.draw_plot(frame, canvas);
        if let Some(ends) = &self.ends(frame) {
            ends.draw_alone(frame.tint(self.style(frame).color, 0, None), frame, canvas);
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        self.needs
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        visit(&self.series);
    }

    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        for (row, (x, y)) in self.points.points().enumerate() {
            let mark = Mark::new(frame, 0, row, x, y).named(self.series.name);
            if frame.shows(mark.position) {
                inspector.mark(frame, &mark);
            }
        }
        Ok(())
    }
}
