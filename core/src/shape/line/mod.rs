//! The line: its curves, its thinning, and the values at its ends.

mod curve;
pub(crate) mod ends;
mod sorted;
mod thin;

use core::{cell::Cell, marker::PhantomData};

pub use curve::Curve;
use curve::Tracer;
use ends::{Ends, Written};
use thin::Thinner;

use super::{
    Detail, Frame, Inspector, Mark, Points, Room, Series, Shape, Symbol, series::series_builders,
};
use crate::{
    Error, Setting,
    canvas::{Canvas, Path, Position, Segment, Stroke, TextRole},
    scale::{Extent, Format},
    style::{Color, Marker, SeriesStyle},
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
    let series = Series::new("", Symbol::Line);
    Line { points, series, width: None, curve: Curve::Straight, collapses: true, form: PhantomData }
}

/// Made by [`line()`].
#[must_use]
pub struct Line<'a, D, Form> {
    points: D,
    series: Series<'a>,
    width: Option<f32>,
    curve: Curve,
    collapses: bool,
    form: PhantomData<Form>,
}

impl<D: Clone, Form> Clone for Line<'_, D, Form> {
    fn clone(&self) -> Self {
        Self { points: self.points.clone(), ..*self }
    }
}

impl<'a, D, Form> Line<'a, D, Form> {
    series_builders!(name, color, dash);

    /// Its width in pixels.
    pub const fn width(mut self, pixels: f32) -> Self {
        self.width = Some(pixels);
        self
    }

    /// How it gets from one point to the next.
    pub const fn curve(mut self, curve: Curve) -> Self {
        self.curve = curve;
        self
    }

    /// Whether each point has a marker.
    pub const fn markers(mut self, shown: bool) -> Self {
        self.series.symbol = if shown { Symbol::MarkedLine } else { Symbol::Line };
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
        let line = canvas.font_metrics(TextRole::Label).height as f32;
        self.width.unwrap_or(if canvas.is_smooth() { (line / 8.0).max(1.0) } else { 1.0 })
    }

    /// How far it may reach past the plot, so that it keeps its width along the edge.
    fn reach(&self, canvas: &dyn Canvas) -> i32 {
        (self.width_on(canvas).clamp(0.0, 64.0) / 2.0 + 0.4) as i32
    }

    /// Odd, so that a marker is centred on its pixel. Zero without markers.
    fn marker_size(&self, frame: &Frame, canvas: &dyn Canvas) -> i32 {
        let size = canvas.font_metrics(TextRole::Label).height / 2 + 2 * self.reach(canvas);
        let is_shown = self.series.symbol == Symbol::MarkedLine && frame.detail != Detail::Bare;
        if is_shown { size.max(3) | 1 } else { 0 }
    }
}

impl<D: Points<Form>, Form> Line<'_, D, Form> {
    /// Hands `pen` its path, thinned for a canvas of this [density](Canvas::density). A lone point
    /// is a part with nothing but its start.
    pub fn trace(&self, frame: &Frame, density: f32, pen: &mut dyn FnMut(Segment)) {
        let mut tracer = Tracer::new(self.curve, Thinner::new(frame.plot, density, pen));
        match self.points.columns().filter(|columns| columns.is_long_and_sorted(frame)) {
            Some(columns) => columns.trace(frame, &mut tracer),
            None => self.points.points().for_each(|(x, y)| tracer.push(frame.place(x, y))),
        }
        tracer.finish();
    }

    fn ends<'t>(&'t self, frame: &Frame<'t>) -> Option<Ends<'t>> {
        let is_first = frame.series == frame.first_series;
        let shows_ends = self.collapses && frame.detail == Detail::Bare && is_first;
        shows_ends.then(|| Ends::of(self.points.points(), frame, &Format::auto()))?
    }

    // These two are apart, so that an ordinary line does not have their text on the stack.
    #[inline(never)]
    fn room_of_ends(&self, frame: &Frame, canvas: &dyn Canvas) -> Option<Room> {
        Some(self.ends(frame)?.room(frame, canvas))
    }

    #[inline(never)]
    fn draw_ends(&self, color: Color, frame: &Frame, canvas: &mut dyn Canvas) {
        if let Some(ends) = self.ends(frame) {
            ends.draw(color, &mut Written::default(), frame, canvas);
        }
    }

    fn draw_markers(&self, size: i32, frame: &Frame, canvas: &mut dyn Canvas) {
        let (style, density) = (self.style(frame), canvas.density());
        let mut last = None;
        for (row, (x, y)) in self.points.points().enumerate() {
            let (at, color) = (frame.place(x, y), frame.tint(style.color, 0, Some(row)));
            let spot = Some(((at.x * density) as i32, (at.y * density) as i32, color));
            if frame.shows(at) && spot != last {
                canvas.draw_marker(style.marker, at, size as f32, color.into());
                last = spot;
            }
        }
    }
}

/// Strokes a path, and puts a dot on each part that is one point.
fn stroke_with_dots(
    whole: &dyn Path,
    stroke: Stroke,
    frame: &Frame,
    reach: i32,
    canvas: &mut dyn Canvas,
) {
    let split = |pen: &mut dyn FnMut(Segment), dot: &mut dyn FnMut(Position)| {
        let mut start = None;
        whole.trace(&mut |segment| match (segment, start.take()) {
            (Segment::Move(at), lone) => {
                lone.into_iter().for_each(&mut *dot);
                start = Some(at);
            }
            (_, start) => {
                start.into_iter().for_each(|at| pen(Segment::Move(at)));
                pen(segment);
            }
        });
        start.into_iter().for_each(dot);
    };
    // Most lines have no dots, and are spared a second pass.
    let has_dots = Cell::new(false);
    let path = |pen: &mut dyn FnMut(Segment)| split(pen, &mut |_| has_dots.set(true));
    frame.clipped(canvas, reach + 1, |canvas| {
        let outer = canvas.clip();
        canvas.set_clip(frame.plot.grown(reach).intersection(outer));
        canvas.stroke_path(&path, stroke);
        // A canvas need not trace a path that cannot show, yet a dot may reach further.
        let is_unknown = canvas.clip().is_empty();
        canvas.set_clip(outer);
        if (has_dots.get() || is_unknown) && stroke.width > 0.0 {
            split(&mut |_| {}, &mut |at| {
                if frame.shows(at) {
                    canvas.draw_marker(Marker::Circle, at, stroke.width + 2.0, stroke.color.into());
                }
            });
        }
    });
}

impl<D: Points<Form>, Form> Shape for Line<'_, D, Form> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.points.extent(x, y);
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        self.curve.check()?;
        if !(0.0..=f32::MAX).contains(&self.width_on(canvas)) {
            return Err(Error::OutOfRange(Setting::Width));
        }
        let markers = Room::around(self.marker_size(frame, canvas) / 2);
        let ends = (frame.detail == Detail::Bare).then(|| self.room_of_ends(frame, canvas));
        Ok(ends.flatten().unwrap_or(markers))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let style = self.style(frame);
        let color = frame.tint(style.color, 0, None);
        let stroke = Stroke::new(color, self.width_on(canvas)).dash(style.dash);
        // A wide line without anti-aliasing also changes its pixels half way across a column.
        let is_blocky = stroke.width >= 1.5 && !canvas.is_smooth();
        let density = canvas.density() * if is_blocky { 2.0 } else { 1.0 };
        let reach = self.reach(canvas);
        let path = |pen: &mut dyn FnMut(Segment)| self.trace(frame, density, pen);
        stroke_with_dots(&path, stroke, frame, reach, canvas);
        let size = self.marker_size(frame, canvas);
        if size > 0 {
            frame.clipped(canvas, size / 2, |canvas| self.draw_markers(size, frame, canvas));
        }
        if frame.detail == Detail::Bare {
            self.draw_ends(color, frame, canvas);
        }
        Ok(())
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
