//! A shape's named series as a legend's entries.

use super::{flow::Flow, swatch::Swatch};
use crate::{
    canvas::{Canvas, Position, Rect},
    shape::{Align, Caption, Drawn, Emphasis, Frame, Series, Symbol},
    ticks::Label,
    value::Fixed,
};

pub(super) struct Entries<'e, 's> {
    pub(super) shape: &'e Drawn<'e, 's>,
    pub(super) frame: &'e Frame<'e>,
    /// The height of an entry, and the width of its swatch.
    pub(super) line: i32,
    pub(super) swatch: i32,
    pub(super) in_rows: bool,
    /// The most that all of them may take, from the origin.
    pub(super) room: Rect,
}

/// Is shown each entry that fits, and lends the canvas that measures it.
pub(super) trait Visitor {
    fn canvas(&self) -> &dyn Canvas;

    /// Takes the series' index, and the entry's place from the legend's corner.
    fn visit(&mut self, index: usize, series: &Series, place: Rect);
}

impl<F: FnMut(usize, Rect)> Visitor for (&dyn Canvas, F) {
    fn canvas(&self) -> &dyn Canvas {
        self.0
    }

    fn visit(&mut self, index: usize, _: &Series, place: Rect) {
        self.1(index, place);
    }
}

impl Entries<'_, '_> {
    const fn indent(&self) -> i32 {
        self.swatch + self.line / 3 + 1
    }

    fn caption<'t>(&self, name: &'t str) -> Caption<'t> {
        Caption::new(name, self.frame.theme.text())
            .align(Align::Start, Align::Middle)
            .within(self.room.right - self.indent(), 1)
    }

    /// Returns the size of all that fit, and the place and number of a note of any left out.
    pub(super) fn arrange(&self, visitor: &mut dyn Visitor) -> (Rect, Option<(Rect, u32)>) {
        let Self { shape, line, room, .. } = *self;
        let gaps = (line, (line + 2) / 4);
        let mut flow = match self.in_rows {
            true => Flow::rows(line, gaps, room.right),
            false => Flow::columns(line, gaps, room.bottom),
        };
        let (mut index, mut to_come, mut left_out) = (0, 0, 0);
        shape.series(&mut |series| to_come += u32::from(!series.name.is_empty()));
        shape.series(&mut |series| {
            index += 1;
            if series.name.is_empty() || left_out > 0 {
                return;
            }
            let name = self.caption(series.name).measure(visitor.canvas()).width();
            let mut after = flow;
            let place = after.take(self.indent() + name);
            // The last place that fits goes to the note, if more are to come.
            let has_room_after = to_come <= 1 || room.holds({ after }.take(2 * line));
            if room.holds(place) && has_room_after && name > 0 {
                visitor.visit(index - 1, series, place);
                (flow, to_come) = (after, to_come.saturating_sub(1));
            } else {
                left_out = to_come;
            }
        });
        let mut noted = flow;
        match noted.take(2 * line) {
            place if left_out > 0 && room.holds(place) => (noted.extent(), Some((place, left_out))),
            _ => (flow.extent(), None),
        }
    }

    /// Draws them from the corner of `area`.
    pub(super) fn draw(&self, area: Rect, canvas: &mut dyn Canvas) {
        let mut drawing = Drawing { entries: self, area, canvas };
        if let (_, Some((place, count))) = self.arrange(&mut drawing) {
            let (place, mut text) = (moved(place, area), Label::of("+"));
            text.push_number(count.into(), 0, 1, 0);
            let note = Caption::new(text.as_str(), self.frame.theme.muted());
            let note = note.align(Align::Start, Align::Middle).measure(canvas);
            if note.width() <= place.width() {
                note.draw(canvas, self.anchor(place, 0));
            }
        }
    }

    const fn middle_row(&self, place: Rect) -> i32 {
        place.top + self.line * 9 / 20
    }

    fn anchor(&self, place: Rect, indent: i32) -> Position {
        let (x, y) = (Fixed::whole(place.left + indent), Fixed::center(self.middle_row(place)));
        Position::new(x.to_f32(), y.to_f32())
    }
}

struct Drawing<'d, 'e, 's> {
    entries: &'d Entries<'e, 's>,
    area: Rect,
    canvas: &'d mut dyn Canvas,
}

impl Visitor for Drawing<'_, '_, '_> {
    fn canvas(&self) -> &dyn Canvas {
        self.canvas
    }

    fn visit(&mut self, index: usize, series: &Series, place: Rect) {
        let (entries, place) = (self.entries, moved(place, self.area));
        let Entries { frame, line, swatch: width, .. } = *entries;
        let (mut style, mut caption) = (frame.style(index, series), entries.caption(series.name));
        if frame.emphasis(index, None) == Emphasis::Hidden {
            style.color = style.color.with_alpha(style.color.alpha() / 4);
            caption = caption.color(frame.theme.axis());
        }
        let swatch = Swatch { left: place.left, width, row: entries.middle_row(place), line };
        swatch.draw(series.symbol, style, frame.theme.is_patterned(), self.canvas);
        caption.measure(self.canvas).draw(self.canvas, entries.anchor(place, entries.indent()));
    }
}

/// Where only its dash tells a line from the rest, a long pattern shows whole and starts again.
pub(super) fn swatch_width(shape: &Drawn, frame: &Frame, line: i32) -> i32 {
    let (mut width, mut index) = (line * 3 / 2, 0);
    shape.series(&mut |series| {
        let is_line = matches!(series.symbol, Symbol::Line | Symbol::MarkedLine);
        if is_line && frame.theme.is_patterned() && !series.name.is_empty() {
            let lengths = frame.style(index, series).dash.lengths();
            let period: i32 = lengths.iter().copied().map(i32::from).sum();
            if period >= line * 3 / 2 {
                width = width.max(period + 3);
            }
        }
        index += 1;
    });
    width
}

pub(super) const fn moved(rect: Rect, by: Rect) -> Rect {
    Rect::sized(rect.left + by.left, rect.top + by.top, rect.width(), rect.height())
}
