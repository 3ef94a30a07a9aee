//! Draws a line whatever its data, so that each type of data adds only a loop over its rows.

use core::cell::Cell;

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
    /// Hands `pen` the path through them, thinned for this density.
    fn trace(&self, frame: &Frame, density: f32, pen: &mut dyn FnMut(Segment));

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

/// A course without its parts that are one point.
struct Strokes<'s> {
    course: &'s dyn Course,
    frame: &'s Frame<'s>,
    density: f32,
    /// Whether it has any such part. Most lines have none, and are spared a second pass.
    has_dots: Cell<bool>,
}

impl Strokes<'_> {
    /// Hands `visit` each segment, and the position of each lone point as an `Err`.
    fn split(&self, visit: &mut dyn FnMut(Result<Segment, Position>)) {
        let mut start = None;
        self.course.trace(self.frame, self.density, &mut |segment| {
            let next = if let Segment::Move(at) = segment { Some(at) } else { None };
            if let Some(at) = core::mem::replace(&mut start, next) {
                visit(if next.is_some() { Err(at) } else { Ok(Segment::Move(at)) });
            }
            if next.is_none() {
                visit(Ok(segment));
            }
        });
        if let Some(at) = start {
            visit(Err(at));
        }
    }
}

impl Path for Strokes<'_> {
    fn trace(&self, pen: &mut dyn FnMut(Segment)) {
        self.split(&mut |piece| piece.map_or_else(|_| self.has_dots.set(true), &mut *pen));
    }
}

/// How far a line may reach past the plot, so that it keeps its width along the edge.
fn reach(width: f32) -> i32 {
    (Fixed::from_f32(width).min(Fixed::whole(64)) / 2 + Fixed::whole(2) / 5).floor().max(0)
}

/// Strokes a course, and puts a dot on each part that is one point.
pub(super) fn stroke(course: &dyn Course, stroke: Stroke, frame: &Frame, canvas: &mut dyn Canvas) {
    let (width, reach, outer) = (Fixed::from_f32(stroke.width), reach(stroke.width), canvas.clip());
    let clip = frame.plot.grown(reach + 1).intersection(outer);
    if clip.is_empty() || frame.plot.is_empty() {
        return;
    }
    // A wide line without anti-aliasing also changes its pixels half way across a column.
    let is_blocky = width >= Fixed::ONE + Fixed::HALF && !canvas.is_smooth();
    let density = if is_blocky { doubled(canvas.density()) } else { canvas.density() };
    let path = Strokes { course, frame, density, has_dots: Cell::new(false) };
    canvas.set_clip(frame.plot.grown(reach).intersection(clip));
    canvas.stroke_path(&path, stroke);
    // A canvas need not trace a path that cannot show, yet a dot may reach further.
    if (path.has_dots.get() || canvas.clip().is_empty()) && width > Fixed::ZERO {
        canvas.set_clip(clip);
        path.split(&mut |piece| {
            if let Err(at) = piece {
                dot(at, width + Fixed::whole(2), stroke.color, frame, canvas);
            }
        });
    }
    canvas.set_clip(outer);
}
