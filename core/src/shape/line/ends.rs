//! The first and last values of lines, written beside the plot.

use crate::{
    canvas::{Canvas, Position, Rect, TextRole, TextStyle},
    scale::{Datum, Format, Text, Value},
    shape::{Frame, Room, Side},
    style::Color,
    value::{
        Fixed,
        float::{floor, is_less},
    },
};

/// More labels than this on a side are left out.
const MOST: usize = 6;

/// The values at a line's left and right ends, each with its height.
pub(crate) struct Ends<'t>([(Text<'t>, f32); 2]);

/// Moves a label's area, or leaves it out. It also gets the height of the line's end.
type Mover<'m> = &'m mut dyn FnMut(Rect, f32) -> Option<Rect>;

impl<'t> Ends<'t> {
    /// `None` if no point shows.
    pub(crate) fn of(
        points: impl Iterator<Item = (impl Datum, impl Datum + 't)>,
        frame: &Frame<'t>,
        format: &Format,
    ) -> Option<Self> {
        let mut ends = None;
        for (x, y) in points {
            let at = frame.place(x, y);
            if at.is_finite() && frame.x.spans(at.x) {
                ends.get_or_insert([(at, y); 2])[1] = (at, y);
            }
        }
        let [mut left, mut right] = ends?;
        if is_less(right.0.x, left.0.x) {
            (left, right) = (right, left);
        }
        let end = |at: Position, value: Value<'t>| (frame.y.label(value, format), at.y);
        Some(Self([end(left.0, left.1.value()), end(right.0, right.1.value())]))
    }

    /// The room for both labels, or only the right one, or neither: the line keeps half of the width.
    pub(crate) fn room(&self, frame: &Frame, canvas: &dyn Canvas) -> Room {
        let (mut room, mut spare) = (Room::NONE, frame.bounds.width() / 2);
        for (side, (text, _)) in [(Side::Right, &self.0[1]), (Side::Left, &self.0[0])] {
            let width = canvas.text_width(text, TextRole::Label) + gap(canvas);
            spare -= width;
            if spare >= 0 && canvas.line_height() <= frame.bounds.height() {
                room = room.taking(side, width);
            }
        }
        room
    }

    /// Writes each label level with its end.
    pub(crate) fn draw_alone(&self, color: Color, frame: &Frame, canvas: &mut dyn Canvas) {
        self.draw_moved(color, None, frame, canvas);
    }

    /// Writes each label level with its end, or just clear of an earlier one, or not at all.
    pub(crate) fn draw(
        &self,
        color: Color,
        written: &mut Written,
        frame: &Frame,
        canvas: &mut dyn Canvas,
    ) {
        self.draw_moved(
            color,
            Some(&mut |area, y| written.add(area, y, frame.bounds)),
            frame,
            canvas,
        );
    }

    fn draw_moved(
        &self,
        color: Color,
        mut mover: Option<Mover>,
        frame: &Frame,
        canvas: &mut dyn Canvas,
    ) {
        let (Frame { plot, bounds, .. }, room) = (*frame, self.room(frame, canvas));
        let (left, right) = (room.taken(Side::Left), room.taken(Side::Right));
        let (gap, height) = (gap(canvas), canvas.line_height());
        let places = [(left, plot.left - left), (right, plot.right + gap)];
        for ((text, y), &(room, x)) in self.0.iter().zip(&places) {
            let top =
                floor(*y).saturating_sub(height / 2).min(bounds.bottom - height).max(bounds.top);
            let area = Rect::new(x, top, x + room - gap, top + height);
            let area = match &mut mover {
                _ if room == 0 || color.alpha() == 0 => None,
                Some(mover) => mover(area, *y),
                None => Some(area).filter(|&area| bounds.holds(area)),
            };
            if let Some(area) = area {
                #[cfg(feature = "alloc")]
                canvas.start_label(text);
                let [x, y] = [area.left, area.top].map(|pixel| Fixed::whole(pixel).to_f32());
                canvas.draw_text(text, Position::new(x, y), TextStyle::new(color, TextRole::Label));
            }
        }
    }
}

/// The labels so far, each with the height of its line's end.
#[derive(Default)]
pub(crate) struct Written(heapless::Vec<(Rect, f32), { 2 * MOST }>);

impl Written {
    /// Takes an area, or the one above or below a label that is in its way, if that is free.
    fn add(&mut self, area: Rect, y: f32, bounds: Rect) -> Option<Rect> {
        let top = match self.0.iter().find(|other| other.0.overlaps(area)) {
            Some(&(other, other_y)) if is_less(y, other_y) => other.top - area.height(),
            Some((other, _)) => other.bottom,
            None => area.top,
        };
        let area = Rect::sized(area.left, top, area.width(), area.height());
        let is_free = bounds.holds(area) && self.0.iter().all(|other| !other.0.overlaps(area));
        (is_free && self.0.push((area, y)).is_ok()).then_some(area)
    }
}

fn gap(canvas: &dyn Canvas) -> i32 {
    canvas.line_height() / 3 + 1
}
