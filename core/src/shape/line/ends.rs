//! The first and last values of lines, written beside the plot.

use crate::{
    canvas::{Canvas, Position, Rect, TextRole},
    scale::{Datum, Format, Text},
    shape::{Align, Caption, Frame, Room, Side},
    style::Color,
};

const SIDES: [Side; 2] = [Side::Left, Side::Right];
/// More labels than this on a side are left out.
const MOST: usize = 6;

/// The values at a line's left and right ends, each with its height.
pub(crate) struct Ends<'t>([(Text<'t>, f32); 2]);

impl<'t> Ends<'t> {
    /// `None` if no point shows.
    pub(crate) fn of(
        points: impl Iterator<Item = (impl Datum, impl Datum + 't)>,
        frame: &Frame<'t>,
        format: &Format,
    ) -> Option<Self> {
        let mut shown = points
            .map(|(x, y)| (frame.place(x, y), y))
            .filter(|(at, _)| frame.x.spans(at.x) && at.is_finite());
        let first = shown.next()?;
        let last = shown.last().unwrap_or(first);
        let ends = if last.0.x < first.0.x { [last, first] } else { [first, last] };
        Some(Self(ends.map(|(at, y)| (frame.y.label(y, format), at.y))))
    }

    /// Room for both labels, or only the right one, or neither: the line keeps half of the width.
    pub(crate) fn room(&self, frame: &Frame, canvas: &dyn Canvas) -> Room {
        let [left, right] =
            [0, 1].map(|end| canvas.text_width(&self.0[end].0, TextRole::Label) + gap(canvas));
        let spare = frame.bounds.width() / 2;
        if right > spare || canvas.font_metrics(TextRole::Label).height > frame.bounds.height() {
            return Room::NONE;
        }
        let left = if left + right > spare { 0 } else { left };
        Room::NONE.taking(Side::Left, left).taking(Side::Right, right)
    }

    /// Writes each label level with its end, or just clear of an earlier one, or not at all.
    pub(crate) fn draw(
        &self,
        color: Color,
        written: &mut Written,
        frame: &Frame,
        canvas: &mut dyn Canvas,
    ) {
        let room = self.room(frame, canvas);
        for ((text, y), side) in self.0.iter().zip(SIDES).filter(|end| room.taken(end.1) > 0) {
            let (x, align) = match side {
                Side::Left => (frame.plot.left - gap(canvas), Align::End),
                _ => (frame.plot.right + gap(canvas), Align::Start),
            };
            let caption = Caption::new(text, color).align(align, Align::Start).measure(canvas);
            let (height, bounds) = (caption.height(), frame.bounds);
            let level = (*y as i32).saturating_sub(height / 2);
            let level = level.min(bounds.bottom - height).max(bounds.top);
            let corner = |top: i32| Position::new(x as f32, top as f32);
            let mut others = written.0.iter().map(|(area, y)| (*area, *y));
            let top = match others.find(|other| other.0.overlaps(caption.area(corner(level)))) {
                Some((other, other_y)) if *y < other_y => other.top - height,
                Some((other, _)) => other.bottom,
                None => level,
            };
            let area = caption.area(corner(top));
            let is_free = bounds.holds(area) && written.0.iter().all(|it| !it.0.overlaps(area));
            if is_free && color.alpha() > 0 && written.0.push((area, *y)).is_ok() {
                caption.draw(canvas, corner(top));
            }
        }
    }
}

/// The labels so far, each with the height of its line's end.
#[derive(Default)]
pub(crate) struct Written(heapless::Vec<(Rect, f32), { 2 * MOST }>);

fn gap(canvas: &dyn Canvas) -> i32 {
    canvas.font_metrics(TextRole::Label).height / 3 + 1
}
