//! The whole pixels that bars and candles take along their scale of positions.

use crate::{
    canvas::{Canvas, Fill, Position, Rect, floor},
    scale::{Extent, Mapping, Scale, Value},
    shape::{Frame, Side},
    style::Hatch,
};

/// The share of each position's room that stays empty.
const PADDING: f32 = 0.2;
/// Slots that are closer than this touch. Gaps of a pixel more or less would make stripes.
pub(crate) const LEAST_APART: f32 = 3.5;
/// The most series that take turns at the pixels. More would move a bar too far.
const MOST_TURNS: usize = 8;
/// A step of up to this many times the least is no hole: months differ, and clocks jitter.
const UNEVEN: f32 = 1.5;

/// Leaves gaps between categories, or room for the outer halves of the first and last of `count`.
pub(crate) fn suggest_padding(positions: &mut Extent, count: usize) {
    let share = if positions.is_categorical() { PADDING } else { 0.6 / (count.max(2) - 1) as f32 };
    positions.suggest_scale(Scale::auto().padded(share));
}

/// Slots that are apart have the same width: rounding goes into the gaps, where it shows less.
pub(crate) struct Slots<'m> {
    mapping: &'m Mapping<'m>,
    pitch: f32,
    /// The longest step that is no hole.
    longest: f32,
    width: f32,
}

/// One bar's part of a slot.
pub(crate) struct Lane {
    pub(crate) start: i32,
    pub(crate) width: i32,
    /// With the empty pixels that are its own.
    pub(crate) room: i32,
    /// Whether it has no gap beside it.
    pub(crate) is_packed: bool,
}

impl<'m> Slots<'m> {
    pub(crate) fn new<'v>(
        mapping: &'m Mapping<'m>,
        positions: impl Iterator<Item = Value<'v>>,
    ) -> Self {
        if let Some(count) = mapping.category_count() {
            let at = |index, fraction| mapping.place(Value::band(index, fraction));
            let pitch = if count > 1 { (at(1, 0.0) - at(0, 0.0)).abs() } else { mapping.length() };
            return Self { mapping, pitch, longest: pitch, width: (at(0, 1.0) - at(0, 0.0)).abs() };
        }
        let (mut pitch, mut previous, mut steps) = (mapping.length() / 2.0, f32::NAN, 0_usize);
        let (mut least, mut most, mut longest) = (f32::MAX, f32::MIN, 0.0_f32);
        for at in positions.map(|position| mapping.place(position)).filter(|at| !at.is_nan()) {
            let step = (at - previous).abs();
            if step > 0.0 {
                (pitch, steps) = (pitch.min(step), steps + 1);
                let usual = |step: f32| if step <= pitch * UNEVEN { step } else { pitch };
                longest = usual(longest).max(usual(step));
            }
            (previous, least, most) = (at, least.min(at), most.max(at));
        }
        // Rows that are out of order are closer than their neighbours in the data.
        if steps > 0 {
            pitch = pitch.min((most - least) / steps as f32);
        }
        let longest = if longest <= pitch * UNEVEN { longest.max(pitch) } else { pitch };
        Self { mapping, pitch, longest, width: pitch * (1.0 - PADDING) }
    }

    pub(crate) fn lane(&self, position: Value, (index, count): (usize, usize)) -> Option<Lane> {
        let middle = self.mapping.place(position.at_fraction(0.5));
        if middle.is_nan() {
            return None;
        }
        let (middle, count) = (middle.clamp(-1e6, 1e6), count.max(1));
        let has_gap = self.pitch >= LEAST_APART.max(count as f32 + 1.0);
        if !has_gap && (count <= MOST_TURNS || self.pitch < LEAST_APART) {
            let (start, end) = self.packed(middle, index, count);
            let room = (self.pitch / count as f32) as i32;
            return Some(Lane { start, width: (end - start).max(1), room, is_packed: true });
        }
        let (index, count) = (index as f32, count as f32);
        // Slots that are meant to be apart keep a pixel between them.
        let width = if self.width < self.pitch * 0.99 {
            self.width.min(self.pitch - 1.0)
        } else {
            self.pitch + 0.99
        };
        let exact = (width / count).max(0.0);
        let step = if exact >= 1.0 || has_gap { libm::floorf(exact).max(1.0) } else { exact };
        let gap = i32::from(count > 1.0 && step >= 5.0);
        let start = middle - (step * count).max(1.0) / 2.0 + step * index;
        Some(Lane {
            // Past the half, where the noise of floats would round equal starts apart.
            start: floor(start + 0.502),
            width: (step as i32 - gap).max(1),
            room: if count > 1.0 { step } else { self.pitch } as i32,
            is_packed: false,
        })
    }

    /// The first pixel of a lane that touches its neighbours, and one past its last.
    fn packed(&self, middle: f32, index: usize, count: usize) -> (i32, i32) {
        if self.longest <= count as f32 && count <= MOST_TURNS {
            // Several bars share a pixel. Each pixel is one series's, so none hides another's extreme.
            let (from, to) = self.mapping.positions();
            let (first, length) = (floor(from.min(to)), floor(self.mapping.length() + 1.0));
            let (count, length) = (count as i32, length - i32::from(first as f32 == from.min(to)));
            let first = first + length % count / 2;
            let mut turn = (floor(middle) - first).div_euclid(count);
            if self.mapping.spans(middle) {
                turn = turn.min(length / count - 1).max(0);
            }
            let start = first + turn * count + index as i32;
            return (start, start + 1);
        }
        let edge = |index: usize| middle + self.longest * (index as f32 / count as f32 - 0.5);
        // Edges often fall on the middle of a pixel, where neighbours might round them apart.
        (floor(edge(index) + 0.49), floor(edge(index + 1) + 0.492))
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

/// Fills bars. Those on the same pixels become one, so that translucent ones stay even.
pub(crate) struct Painter<'c> {
    canvas: &'c mut dyn Canvas,
    is_sideways: bool,
    held: Option<(Rect, Fill)>,
}

impl<'c> Painter<'c> {
    pub(crate) fn new(canvas: &'c mut dyn Canvas, is_sideways: bool) -> Self {
        Self { canvas, is_sideways, held: None }
    }

    pub(crate) fn add(&mut self, area: Rect, fill: Fill) {
        let lane = |rect: Rect| match self.is_sideways {
            true => (rect.top, rect.bottom),
            false => (rect.left, rect.right),
        };
        match &mut self.held {
            _ if area.is_empty() => {}
            Some((held, look))
                if lane(*held) == lane(area) && *look == fill && held.overlaps(area) =>
            {
                *held = held.union(area);
            }
            _ => {
                self.finish();
                self.held = Some((area, fill));
            }
        }
    }

    pub(crate) fn finish(&mut self) {
        if let Some((area, fill)) = self.held.take() {
            paint(self.canvas, area, fill);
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
