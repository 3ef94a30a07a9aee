//! The whole pixels that bars and candles take along their scale of positions.

use crate::{
    canvas::{Canvas, Fill, Position, Rect},
    scale::{Datum, Extent, Mapping, Scale, Value},
    shape::{Frame, Side},
    style::Hatch,
    value::{
        Fixed, div_rem,
        float::{from_fixed, is_nan, to_fixed},
    },
};

/// The fraction of each position's room that stays empty is one in this many.
const PADDING: i32 = 5;
/// Slots that are closer than this touch. Gaps of a pixel more or less would make stripes.
pub(super) const LEAST_APART: Fixed = thousandths(3500);
/// The most series that take turns at the pixels. More would move a bar too far.
const MOST_TURNS: i32 = 8;
/// Added to a measured length, so that one which is meant to be whole is not just under that.
const SLACK: Fixed = thousandths(1);

const fn thousandths(count: i32) -> Fixed {
    Fixed((count << Fixed::BITS) / 1000)
}

/// `index` of the `count` equal parts of a length.
fn parts(length: Fixed, index: i32, count: i32) -> Fixed {
    Fixed(div_rem(u64::from(length.0 as u32) * u64::from(index as u32), count as u64).0 as i32)
}

/// Hands each row's position to a visitor.
pub(super) type Positions<'p> = &'p dyn Fn(&mut dyn FnMut(Value));

/// Leaves gaps between categories, or room for the outer halves of the first and the last of so
/// many positions, whose type is `X`.
pub(super) fn suggest_padding<X: Datum>(positions: &mut Extent, count: impl FnOnce() -> usize) {
    // 0.6 of a step, with 30 bits of fraction.
    const BEYOND: usize = (3 << 30) / 5;
    let scale = if const { X::SIGNIFICANT_BITS == 0 } || positions.is_categorical() {
        Scale::auto().with_gaps(const { 1.0 / PADDING as f32 })
    } else {
        Scale::auto().padded(from_fixed((BEYOND / (count().max(2) - 1)) as i32, -30))
    };
    positions.suggest_scale(scale);
}

/// Slots that are apart have the same width: rounding goes into the gaps, where it shows less.
#[derive(Debug)]
pub struct Slots<'m> {
    mapping: &'m Mapping<'m>,
    /// The lesser of the scale's two ends.
    start: Fixed,
    length: Fixed,
    pitch: Fixed,
    /// The longest step that is no hole.
    longest: Fixed,
    width: Fixed,
}

/// One bar's part of a slot.
pub(super) struct Lane {
    pub(super) start: i32,
    pub(super) width: i32,
    /// With the empty pixels that are its own.
    pub(super) room: i32,
    /// Whether it has no gap beside it.
    pub(super) is_packed: bool,
}

/// The least step between numbers, up to `pitch`, and the longest that is no hole.
fn steps(mapping: &Mapping, positions: Positions, mut pitch: Fixed) -> (Fixed, Fixed) {
    // A step of up to half as much again is no hole: months differ, and clocks jitter.
    let usual = |step: Fixed, pitch: Fixed| if step <= pitch + pitch / 2 { step } else { pitch };
    // Positions far off the plot count too, so that bars keep their width as a chart is panned.
    let (mut previous, mut least, mut most) = (None, i64::MAX, i64::MIN);
    let (mut longest, mut count) = (Fixed::ZERO, 0_usize);
    positions(&mut |position| {
        let at = mapping.place(position);
        if is_nan(at) {
            return;
        }
        let at = to_fixed(at, Fixed::BITS);
        let step = previous.replace(at).map_or(0, |previous| at.abs_diff(previous));
        if step > 0 {
            let step = Fixed(step.min(Fixed::LIMIT.0 as u64) as i32);
            (pitch, count) = (pitch.min(step), count + 1);
            longest = usual(longest, pitch).max(usual(step, pitch));
        }
        (least, most) = (least.min(at), most.max(at));
    });
    // Rows that are out of order are closer than their neighbours in the data.
    if count > 0 {
        pitch = Fixed(div_rem(most.abs_diff(least), count as u64).0.min(pitch.0 as u64) as i32);
    }
    (pitch, usual(longest, pitch).max(pitch))
}

impl<'m> Slots<'m> {
    /// For positions of type `X`. Only numbers and times link the search for their steps.
    pub(super) fn new<X: Datum>(mapping: &'m Mapping<'m>, positions: Positions) -> Self {
        let mut slots = Self::of_bands(mapping);
        if const { X::SIGNIFICANT_BITS > 0 } && mapping.category_count().is_none() {
            let (pitch, longest) = steps(mapping, positions, slots.length / 2);
            slots.longest = longest;
            (slots.pitch, slots.width) = (pitch + SLACK, pitch - pitch / PADDING + SLACK);
        }
        slots
    }

    fn of_bands(mapping: &'m Mapping<'m>) -> Self {
        let (from, to) = mapping.positions();
        let (from, to) = (Fixed::from_f32(from), Fixed::from_f32(to));
        let (start, length) = (from.min(to), (to - from).abs());
        let at = |index, fraction| Fixed::from_f32(mapping.place(Value::band(index, fraction)));
        let first = at(0, 0.0);
        let pitch =
            if mapping.category_count() > Some(1) { (at(1, 0.0) - first).abs() } else { length };
        let width = (at(0, 1.0) - first).abs() + SLACK;
        Self { mapping, start, length, pitch: pitch + SLACK, longest: pitch, width }
    }

    /// The one at `index` of the `count` lanes at a position, unless that cannot show.
    pub(super) fn lane(&self, position: Value, (index, count): (usize, usize)) -> Option<Lane> {
        let middle = self.mapping.place(position.at_fraction(0.5));
        if is_nan(middle) {
            return None;
        }
        let (middle, index, count) = (Fixed::from_f32(middle), index as i32, (count as i32).max(1));
        let is_apart = self.pitch >= LEAST_APART;
        let has_gap = is_apart && self.pitch.floor() > count;
        if !has_gap && (count <= MOST_TURNS || !is_apart) {
            let (start, end) = self.packed(middle, index, count);
            let room = (self.pitch / count).floor();
            return Some(Lane { start, width: (end - start).max(1), room, is_packed: true });
        }
        // Slots that are meant to be apart keep a pixel between them.
        let width = if self.width < self.pitch - self.pitch / 100 {
            self.width.min(self.pitch - Fixed::ONE)
        } else {
            self.pitch + thousandths(990)
        };
        let step = (width / count).floor().max(has_gap.into());
        // Lanes are whole pixels, unless there are more lanes than pixels.
        let all = if step > 0 { Fixed::whole(step * count) } else { width };
        let start = middle - all.max(Fixed::ONE) / 2 + parts(all, index, count);
        Some(Lane {
            // Past the half, where noise would round equal starts apart.
            start: (start + thousandths(502)).floor(),
            width: (step - i32::from(count > 1 && step >= 5)).max(1),
            room: if count > 1 { step } else { self.pitch.floor() },
            is_packed: false,
        })
    }

    /// The first pixel of a lane that touches its neighbours, and one past its last.
    fn packed(&self, middle: Fixed, index: i32, count: i32) -> (i32, i32) {
        if count <= MOST_TURNS && self.longest <= Fixed::whole(count) {
            // Several bars share a pixel. Each pixel is one series's, so none hides another's extreme.
            let first = self.start.floor();
            let length = self.length.floor() + i32::from(Fixed::whole(first) != self.start);
            let first = first + length % count / 2;
            let mut turn = (middle.floor() - first).div_euclid(count);
            if (middle - self.start - self.length / 2).abs() <= self.length / 2 + Fixed::HALF {
                turn = turn.min(length / count - 1).max(0);
            }
            let start = first + turn * count + index;
            return (start, start + 1);
        }
        let edge = |index| middle - self.longest / 2 + parts(self.longest, index, count);
        // Edges often fall on the middle of a pixel, where neighbours might round them apart.
        ((edge(index) + thousandths(490)).floor(), (edge(index + 1) + thousandths(492)).floor())
    }
}

impl Lane {
    /// Its pixels between two positions on the scale of values. Only that direction is cut to the plot.
    pub(super) fn rect(&self, frame: &Frame, (from, to): (f32, f32), is_sideways: bool) -> Rect {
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
pub(super) fn paint(canvas: &mut dyn Canvas, area: Rect, fill: Fill) {
    if area.overlaps(canvas.clip()) {
        canvas.fill_rect(area, fill);
        if fill.hatch != Hatch::Solid {
            outline(canvas, area, fill.color.into());
        }
    }
}

pub(super) fn outline(canvas: &mut dyn Canvas, area: Rect, fill: Fill) {
    for side in Side::ALL {
        canvas.fill_rect(side.strip(area, -1, 0), fill);
    }
}
