//! Draws a line whatever its data, so that each type of data adds only a loop over its rows.

use core::cell::Cell;

use super::{
    curve::{Curve, Joiner, Tracer},
    thin::Thinner,
};
use crate::{
    canvas::{Canvas, Path, Position, Segment, Stroke},
    shape::Frame,
    style::{Color, Marker, SeriesStyle},
    value::{
        Fixed,
        float::{doubled, floor_product},
    },
};

/// A line's points, in pixels.
pub(super) trait Course {
    /// Hands them to a tracer, or at least those that shape its path.
    fn trace(&self, frame: &Frame, tracer: &mut Tracer);

    /// Calls `visit` with each row and its position.
    fn each(&self, frame: &Frame, visit: &mut dyn FnMut(usize, Position));
}

/// The code of a line's markers. Each gets the line's width.
#[derive(Debug)]
pub(super) struct Markers {
    pub(super) size: fn(f32, &dyn Canvas) -> i32,
    pub(super) draw: fn(&dyn Course, SeriesStyle, f32, &Frame, &mut dyn Canvas),
}

pub(super) static MARKERS: Markers = Markers { size: marker_size, draw: draw_markers };

/// Odd, so that a marker is centred on its pixel.
fn marker_size(width: f32, canvas: &dyn Canvas) -> i32 {
    (canvas.line_height() / 2 + 2 * reach(width)).max(3) | 1
}

fn draw_markers(
    course: &dyn Course,
    style: SeriesStyle,
    width: f32,
    frame: &Frame,
    canvas: &mut dyn Canvas,
) {
    let (size, density, mut last) = (marker_size(width, canvas), canvas.density(), None);
    frame.clipped(canvas, size / 2, |canvas| {
        course.each(frame, &mut |row, at| {
            let color = frame.tint(style.color, 0, Some(row));
            let spot = Some((floor_product(at.x, density), floor_product(at.y, density), color));
            if frame.shows(at) && spot != last {
                canvas.draw_marker(style.marker, at, Fixed::whole(size).to_f32(), color.into());
                last = spot;
            }
        });
    });
}

/// Draws a disc on a point that shows. It may reach past the plot, but not past the canvas's clip.
pub(crate) fn dot(at: Position, size: Fixed, color: Color, frame: &Frame, canvas: &mut dyn Canvas) {
    if frame.shows(at) {
        canvas.draw_marker(Marker::Circle, at, size.to_f32(), color.into());
    }
}

/// A course as a path for a canvas.
pub(super) struct LinePath<'t> {
    course: &'t dyn Course,
    curve: (Curve, Option<Joiner>),
    frame: &'t Frame<'t>,
    density: f32,
    /// Whether a part is one point. Most lines have none, and are spared a second pass.
    has_dots: Cell<bool>,
}

impl<'t> LinePath<'t> {
    pub(super) const fn new(
        course: &'t dyn Course,
        curve: (Curve, Option<Joiner>),
        frame: &'t Frame<'t>,
        density: f32,
    ) -> Self {
        Self { course, curve, frame, density, has_dots: Cell::new(false) }
    }

    /// Hands `pen` the path, and `dots`, if there is one, the parts that are one point.
    pub(super) fn split<'p>(
        &self,
        pen: &'p mut dyn FnMut(Segment),
        dots: Option<&'p mut dyn FnMut(Position)>,
    ) {
        let mut tracer = Tracer::new(
            self.curve.0,
            self.curve.1,
            Thinner::new(self.frame.plot, self.density, pen),
        );
        tracer.thinner.dots = dots;
        self.course.trace(self.frame, &mut tracer);
        tracer.finish();
    }
}

impl Path for LinePath<'_> {
    fn trace(&self, pen: &mut dyn FnMut(Segment)) {
        self.split(pen, Some(&mut |_| self.has_dots.set(true)));
    }
}

/// How far a line may reach past the plot, so that it keeps its width along the edge.
fn reach(width: f32) -> i32 {
    (Fixed::from_f32(width).min(Fixed::whole(64)) / 2 + Fixed::whole(2) / 5).floor().max(0)
}

/// Strokes a course, and puts a dot on each part that is one point.
pub(super) fn stroke(mut path: LinePath, stroke: Stroke, canvas: &mut dyn Canvas) {
    let frame = path.frame;
    let (width, reach, outer) = (Fixed::from_f32(stroke.width), reach(stroke.width), canvas.clip());
    let clip = frame.plot.grown(reach + 1).intersection(outer);
    if clip.is_empty() || frame.plot.is_empty() {
        return;
    }
    // A wide line without anti-aliasing also changes its pixels half way across a column.
    if width >= Fixed::ONE + Fixed::HALF && !canvas.is_smooth() {
        path.density = doubled(path.density);
    }
    canvas.set_clip(frame.plot.grown(reach).intersection(clip));
    canvas.stroke_path(&path, stroke);
    // A canvas need not trace a path that cannot show, yet a dot may reach further.
    if (path.has_dots.get() || canvas.clip().is_empty()) && width > Fixed::ZERO {
        canvas.set_clip(clip);
        let size = width + Fixed::whole(2);
        path.split(&mut |_| {}, Some(&mut |at| dot(at, size, stroke.color, frame, canvas)));
    }
    canvas.set_clip(outer);
}
