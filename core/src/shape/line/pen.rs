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
}

/// Draws a marker of a size at a row's position, unless it would hide behind the last one.
pub(super) type MarkerPen = fn(&mut Markers, usize, Position, &Frame, &mut dyn Canvas);

/// The markers of one line.
pub(super) struct Markers {
    style: SeriesStyle,
    size: i32,
    /// The device's pixel and the colour of the last.
    last: Option<(i32, i32, Color)>,
}

impl Markers {
    pub(super) const fn new(style: SeriesStyle, size: i32) -> Self {
        Self { style, size, last: None }
    }

    pub(super) fn draw(
        &mut self,
        row: usize,
        at: Position,
        frame: &Frame,
        canvas: &mut dyn Canvas,
    ) {
        let (color, density) = (frame.tint(self.style.color, 0, Some(row)), canvas.density());
        let pixel = |position| floor_product(position, density);
        let spot = Some((pixel(at.x), pixel(at.y), color));
        if frame.shows(at) && spot != self.last {
            canvas.draw_marker(
                self.style.marker,
                at,
                Fixed::whole(self.size).to_f32(),
                color.into(),
            );
            self.last = spot;
        }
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
pub(super) fn reach(width: f32) -> i32 {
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
        let size = (width + Fixed::whole(2)).to_f32();
        path.split(&mut |piece| {
            if let Some(at) = piece.err().filter(|&at| frame.shows(at)) {
                canvas.draw_marker(Marker::Circle, at, size, stroke.color.into());
            }
        });
    }
    canvas.set_clip(outer);
}
