//! What a chart asks of a canvas, as values that can be kept, hashed or carried out.

use core::iter::once;

use plotlet::{
    canvas::{Canvas, Fill, Fingerprint, Fixed, Path, Position, Rect, Segment, Stroke, TextStyle},
    style::{Color, Marker},
};

#[derive(Clone, Copy)]
pub(super) enum Call<'c> {
    /// Fills its whole area.
    Rect(Fill),
    Lines(Lines<'c>),
    Fill(&'c dyn Path, Fill),
    Stroke(&'c dyn Path, Stroke),
    Marker(Marker, Position, f32, Fill),
    Text(&'c str, Position, TextStyle),
    Backdrop(Color),
    /// Stands for drawing that was left out, and is the same whenever this is.
    Skipped(Fingerprint),
}

/// Parallel lines one pixel wide, as of a grid. Each spans the call's area, and the first is at its
/// left or top.
#[derive(Clone, Copy)]
pub(super) struct Lines<'l> {
    pub(super) color: Color,
    pub(super) are_vertical: bool,
    /// From each to the next.
    pub(super) steps: &'l [u8],
}

impl Lines<'_> {
    /// The column or row of each.
    pub(super) fn places(self, area: Rect) -> impl Iterator<Item = i32> {
        let mut at = if self.are_vertical { area.left } else { area.top };
        once(at).chain(self.steps.iter().map(move |&step| {
            at += i32::from(step);
            at
        }))
    }

    /// The part of `area` from one place to another, inclusive.
    pub(super) const fn between(self, area: Rect, first: i32, last: i32) -> Rect {
        match self.are_vertical {
            true => Rect { left: first, right: last + 1, ..area },
            false => Rect { top: first, bottom: last + 1, ..area },
        }
    }
}

/// Takes each call, with the area outside which it draws nothing.
pub(super) type Sink<'s> = dyn FnMut(Rect, Call) + 's;

impl Call<'_> {
    #[inline(never)] // Or the rasteriser's methods are linked twice, inlined and in its table.
    pub(super) fn carry_out(self, area: Rect, canvas: &mut dyn Canvas) {
        canvas.set_clip(area);
        match self {
            Self::Rect(fill) => canvas.fill_rect(area, fill),
            Self::Lines(lines) => lines.places(area).for_each(|at| {
                canvas.fill_rect(lines.between(area, at, at), lines.color.into());
            }),
            Self::Fill(path, fill) => canvas.fill_path(path, fill),
            Self::Stroke(path, stroke) => canvas.stroke_path(path, stroke),
            Self::Marker(marker, center, size, fill) => {
                canvas.draw_marker(marker, center, size, fill)
            }
            Self::Text(text, corner, style) => canvas.draw_text(text, corner, style),
            Self::Backdrop(color) => canvas.set_backdrop(color),
            Self::Skipped(_) => {}
        }
    }
}

/// A position in fixed point, so that a chip with no floating-point unit links no routine for it.
pub(super) type Point = (Fixed, Fixed);

pub(super) fn point(at: Position) -> Option<Point> {
    at.is_finite().then(|| (Fixed::from_f32(at.x), Fixed::from_f32(at.y)))
}

/// How far the ink of a line or a marker of this size may be from its middle.
pub(super) fn reach(size: f32) -> Fixed {
    let size = Fixed::from_f32(size.abs()) + Fixed::ONE;
    // Beyond the limit it may reach the chart from anywhere.
    if size < Fixed::LIMIT { (size + Fixed::ONE) / 2 } else { size + size }
}

/// The pixels within `reach` of a position, and one more. One that is not finite may be anywhere.
pub(super) fn near(at: Position, reach: Fixed) -> Rect {
    point(at).map_or(Rect::default().grown(1 << 20), |at| around(at, reach))
}

pub(super) fn around((x, y): Point, reach: Fixed) -> Rect {
    let (first, end) = (|at: Fixed| (at - reach).floor() - 1, |at: Fixed| (at + reach).floor() + 2);
    Rect::new(first(x), first(y), end(x), end(y))
}

/// The points of a segment, of which the last is its end.
pub(super) fn points(segment: Segment) -> impl Iterator<Item = Position> {
    let (points, count) = match segment {
        Segment::Move(to) | Segment::Line(to) => ([to; 3], 1),
        Segment::Curve(first, second, to) => ([first, second, to], 3),
        Segment::Close => ([Position::default(); 3], 0),
    };
    points.into_iter().take(count)
}
