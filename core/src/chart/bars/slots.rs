//! The whole pixels that bars and candles take along their scale of positions.

use crate::{
    canvas::{Canvas, Fill, Position, Rect, floor},
    scale::{Extent, Mapping, Scale, Value},
    shape::{Frame, Side},
    style::Hatch,
};

/// The share of each position's room that stays empty.
const PADDING: f32 = 0.2;

/// Leaves gaps between categories, or room for the outer halves of the first and last of `count`.
pub(crate) fn suggest_padding(positions: &mut Extent, count: usize) {
    let share = if positions.is_categorical() { PADDING } else { 0.6 / (count.max(2) - 1) as f32 };
    positions.suggest_scale(Scale::auto().padded(share));
}

/// Every slot has the same width: rounding goes into the gaps, where it shows less.
pub(crate) struct Slots<'m> {
    mapping: &'m Mapping<'m>,
    pitch: f32,
    width: f32,
}

/// One bar's part of a slot.
pub(crate) struct Lane {
    pub(crate) start: i32,
    pub(crate) width: i32,
    /// With the empty pixels that are its own.
    pub(crate) room: i32,
}

impl<'m> Slots<'m> {
    pub(crate) fn new<'v>(
        mapping: &'m Mapping<'m>,
        positions: impl Iterator<Item = Value<'v>>,
    ) -> Self {
        if let Some(count) = mapping.category_count() {
            let at = |index, fraction| mapping.place(Value::band(index, fraction));
            let pitch = if count > 1 { (at(1, 0.0) - at(0, 0.0)).abs() } else { mapping.length() };
            return Self { mapping, pitch, width: (at(0, 1.0) - at(0, 0.0)).abs() };
        }
        let (mut pitch, mut previous, mut steps) = (mapping.length() / 2.0, f32::NAN, 0_usize);
        let (mut least, mut most) = (f32::MAX, f32::MIN);
        for at in positions.map(|position| mapping.place(position)).filter(|at| !at.is_nan()) {
            if (at - previous).abs() > 0.0 {
                (pitch, steps) = (pitch.min((at - previous).abs()), steps + 1);
            }
            (previous, least, most) = (at, least.min(at), most.max(at));
        }
        // Rows that are out of order are closer than their neighbours in the data.
        if steps > 0 {
            pitch = pitch.min((most - least) / steps as f32);
        }
        Self { mapping, pitch, width: pitch * (1.0 - PADDING) }
    }

    pub(crate) fn lane(&self, position: Value, (index, count): (usize, usize)) -> Option<Lane> {
        let middle = self.mapping.place(position.at_fraction(0.5));
        if middle.is_nan() {
            return None;
        }
        let (index, count) = (index as f32, count.max(1) as f32);
        // Slots that are meant to be apart keep a pixel between them.
        let width = if self.width < self.pitch * 0.99 {
            self.width.min(self.pitch - 1.0)
        } else {
            self.pitch + 0.99
        };
        let exact = (width / count).max(0.0);
        let step = if exact >= 1.0 { libm::floorf(exact) } else { exact };
        let gap = i32::from(count > 1.0 && step >= 5.0);
        let start = middle.clamp(-1e6, 1e6) - (step * count).max(1.0) / 2.0 + step * index;
        Some(Lane {
            start: floor(start + 0.5),
            width: (step as i32 - gap).max(1),
            room: if count > 1.0 { step } else { self.pitch } as i32,
        })
    }
}

impl Lane {
    /// Its pixels between two positions on the scale of values. Only that direction is cut to the plot.
    pub(crate) fn rect(&self, frame: &Frame, (from, to): (f32, f32), is_sideways: bool) -> Rect {
        let span = frame.rect(Position::new(from, from), Position::new(to, to));
        let (start, end) = (self.start, self.start + self.width);
        if is_sideways {
            Rect { top: start, bottom: end, ..span }
        } else {
            Rect { left: start, right: end, ..span }
        }
    }
}

/// Fills a bar. A pattern gets an outline, without which the bar would have no clear end.
pub(crate) fn paint(canvas: &mut dyn Canvas, area: Rect, fill: Fill) {
    if area.overlaps(canvas.clip()) {
        canvas.fill_rect(area, fill);
        if fill.hatch != Hatch::Solid {
            outline(canvas, area, fill.color.into());
        }
    }
}

pub(crate) fn outline(canvas: &mut dyn Canvas, area: Rect, fill: Fill) {
    for side in [Side::Left, Side::Top, Side::Right, Side::Bottom] {
        canvas.fill_rect(side.strip(area, -1, 0), fill);
    }
}
