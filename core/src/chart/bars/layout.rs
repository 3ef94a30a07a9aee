//! Bars in pixels. None of this depends on the type of the data, so firmware has one copy.

use core::cmp::Ordering;

use super::source::{Bar, Source};
use crate::{
    canvas::{Canvas, Fill, Position, Rect},
    chart::slots::paint,
    scale::{Datum, Mapping},
    shape::{Frame, Side},
    style::{Color, Hatch},
    value::float::{from_fixed, is_nan, rank},
};

/// Bars, and the way that they run.
#[derive(Clone, Copy)]
pub(super) struct BarLayout<'b> {
    pub(super) source: &'b dyn Source,
    pub(super) is_sideways: bool,
}

/// One bar's pixels.
pub(super) struct BarRect {
    pub(super) area: Rect,
    pub(super) fill: Fill,
    pub(super) tip: Side,
    pub(super) foot: Side,
    /// How broad its label may be.
    pub(super) room: i32,
    /// Where its value is on the scale.
    pub(super) end: f32,
}

/// The point that is `distance` outside the middle of a side.
pub(super) fn beside(area: Rect, side: Side, distance: i32) -> Position {
    center(side.strip(area, distance, distance))
}

/// [`Rect::center`] with no float routine.
pub(super) fn center(area: Rect) -> Position {
    Position::new(from_fixed(area.left + area.right, -1), from_fixed(area.top + area.bottom, -1))
}

impl BarLayout<'_> {
    /// The scales of positions and of values.
    pub(super) const fn scales<'f>(&self, frame: &Frame<'f>) -> (&'f Mapping<'f>, &'f Mapping<'f>) {
        if self.is_sideways { (frame.y, frame.x) } else { (frame.x, frame.y) }
    }

    /// Every bar whose position and value can be shown.
    pub(super) fn each(&self, frame: &Frame, visit: &mut dyn FnMut(&Bar, &BarRect)) {
        let (positions, values) = self.scales(frame);
        let slots = self.source.slots(positions);
        let (baseline, (low, high)) = (values.baseline(), values.positions());
        self.source.bars(&mut |bar| {
            let end = values.place(bar.end);
            let Some(lane) = slots.lane(bar.position, bar.lane).filter(|_| !is_nan(end)) else {
                return;
            };
            let start = bar.base.map_or(baseline, |base| values.place(base));
            let is_flat = rank(end) == rank(start);
            let is_forward = if is_flat { rank(high) > rank(low) } else { rank(end) > rank(start) };
            let (tip, foot) = match (self.is_sideways, is_forward) {
                (true, true) => (Side::Right, Side::Left),
                (true, false) => (Side::Left, Side::Right),
                (false, true) => (Side::Bottom, Side::Top),
                (false, false) => (Side::Top, Side::Bottom),
            };
            let mut area = lane.rect(frame, (start, end), self.is_sideways);
            let is_zero = is_flat && bar.amount.compare(0.value()) == Some(Ordering::Equal);
            if (bar.base.is_some() || is_zero) && values.spans(start) {
                // That pixel belongs to the bar beneath, or to none.
                area = foot.moved(area, -1);
            }
            let style = frame.style(bar.index, bar.series);
            let color = bar.color.filter(|_| !frame.theme.is_patterned()).unwrap_or(style.color);
            // Only the wider of these would have a pattern inside their outline.
            let hatch = if lane.is_packed && lane.room < 3 { Hatch::Solid } else { style.hatch };
            let fill = Fill::new(frame.tint(color, bar.index, Some(bar.row)), hatch);
            if fill.color != Color::TRANSPARENT {
                visit(bar, &BarRect { area, fill, tip, foot, room: lane.room, end });
            }
        });
    }

    pub(super) fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) {
        frame.clipped(canvas, 0, |canvas| {
            let (area, fill) = (Rect::default(), Color::TRANSPARENT.into());
            let mut held = Held { area, fill, is_sideways: self.is_sideways };
            self.each(frame, &mut |_, bar| held.add(bar, canvas));
            paint(canvas, held.area, held.fill);
        });
    }
}

/// The last bar, not yet drawn. Bars on the same pixels become one, so that translucent ones stay even.
struct Held {
    area: Rect,
    fill: Fill,
    is_sideways: bool,
}

impl Held {
    #[inline(never)] // The table of a `dyn FnMut` would hold it twice.
    fn add(&mut self, &BarRect { area, fill, .. }: &BarRect, canvas: &mut dyn Canvas) {
        let lane = |rect: Rect| match self.is_sideways {
            true => (rect.top, rect.bottom),
            false => (rect.left, rect.right),
        };
        if lane(self.area) == lane(area) && self.fill == fill && self.area.overlaps(area) {
            self.area = self.area.union(area);
        } else if !area.is_empty() {
            paint(canvas, self.area, self.fill);
            (self.area, self.fill) = (area, fill);
        }
    }
}
