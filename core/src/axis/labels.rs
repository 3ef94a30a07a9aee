//! Which ticks are labelled, and where each label goes.

use super::Axis;
use crate::{
    Error,
    canvas::{Canvas, Position, Rect, floor, sine},
    scale::{Format, Mapping, Ticks},
    shape::{Align, Caption, Frame, Measured, Side},
    style::Color,
};

/// How many ticks were asked for.
#[derive(Clone, Copy)]
pub(super) enum Count {
    /// As in the axis's settings.
    Given,
    /// About so many intervals.
    About(u32),
    /// Only the two ends.
    Ends,
}

/// One way to label an axis.
#[derive(Clone, Copy)]
pub(super) struct Labelling<'a> {
    pub(super) ticks: Ticks<'a>,
    pub(super) count: Count,
    pub(super) format: Format<'a>,
    /// Every `stride`th tick is labelled.
    pub(super) stride: u32,
    pub(super) angle: i16,
    /// Names wrap or are shortened to this width, on so many lines.
    pub(super) width: i32,
    pub(super) lines: i32,
    /// From the plot to the labels.
    pub(super) distance: i32,
    /// How far labels may reach past the ends of the plot before they are moved back.
    pub(super) overhang: Option<i32>,
}

/// A label in its place.
pub(super) struct Placed<'p> {
    pub(super) text: &'p str,
    pub(super) caption: Measured<'p>,
    pub(super) anchor: Position,
    pub(super) area: Rect,
}

impl Axis<'_> {
    pub(super) fn mapping<'f>(&self, frame: &Frame<'f>) -> &'f Mapping<'f> {
        if self.side.is_vertical() { frame.y } else { frame.x }
    }

    /// For a range frame, the positions of the data's least and greatest values.
    pub(super) fn data_span(&self, frame: &Frame) -> Option<[f32; 2]> {
        let mapping = self.mapping(frame);
        let (min, max) = mapping.data_range().filter(|_| self.is_range_frame)?;
        let (start, end) = mapping.positions();
        let on_scale = |position: f32| position.max(start.min(end)).min(start.max(end));
        let low = if mapping.place(min).is_nan() { start } else { on_scale(mapping.place(min)) };
        Some([low, on_scale(mapping.place(max))])
    }
}

impl Labelling<'_> {
    /// Calls `visit` with the text and position of each tick that is to have a label, in order.
    pub(super) fn texts(
        &self,
        axis: &Axis,
        frame: &Frame,
        wanted: &dyn Fn(f32) -> bool,
        visit: &mut dyn FnMut(&str, f32),
    ) -> Result<(), Error> {
        let (mapping, span) = (axis.mapping(frame), axis.data_span(frame));
        let ends = span.and(mapping.data_range());
        let end = |is_last: bool, visit: &mut dyn FnMut(&str, f32)| {
            if let Some((min, max)) = ends {
                let value = if is_last { max } else { min };
                let position = mapping.place(value);
                if mapping.spans(position)
                    && wanted(position)
                    && (!is_last || position != mapping.place(min))
                {
                    visit(&mapping.label(value, &self.format), position);
                }
            }
        };
        end(false, visit);
        let mut index = 0;
        mapping.ticks(&self.ticks.minor(0), &self.format, &mut |tick| {
            if tick.is_major() {
                let position = tick.position();
                let is_in_frame =
                    span.is_none_or(|[from, to]| (position - from) * (position - to) < 0.0);
                if index % self.stride.max(1) == 0 && is_in_frame && wanted(position) {
                    visit(&tick.label(), position);
                }
                index += 1;
            }
        })?;
        end(true, visit);
        Ok(())
    }

    /// Its place beside the plot, with the part of it that is nearest to the axis in line with its tick.
    pub(super) fn place<'p>(
        &self,
        side: Side,
        plot: Rect,
        (text, color): (&'p str, Color),
        position: f32,
        canvas: &dyn Canvas,
    ) -> Placed<'p> {
        let along = match (side, self.angle) {
            (Side::Top | Side::Bottom, 0) | (Side::Left | Side::Right, 90 | -90) => Align::Middle,
            (Side::Left, _) | (Side::Bottom, 1..) | (Side::Top, ..0) => Align::End,
            _ => Align::Start,
        };
        let caption = Caption::new(text, color).angle(self.angle).align(along, Align::Middle);
        let caption = caption.within(self.width, self.lines).measure(canvas);
        let pixel = floor(position) as f32 + 0.5;
        let mut anchor =
            if side.is_vertical() { Position::new(0.0, pixel) } else { Position::new(pixel, 0.0) };
        let (area, edge) = (caption.area(anchor), side.strip(plot, self.distance, self.distance));
        let mut back = 0;
        if let Some(overhang) = self.overhang {
            let [before, after] =
                side.ends().map(|end| (end.distance(plot, area) - overhang).max(0));
            back = before - after;
        }
        let (right, down) = match side {
            Side::Left => (edge.left - area.right, back),
            Side::Right => (edge.left - area.left, back),
            Side::Top => (back, edge.top - area.bottom),
            Side::Bottom => (back, edge.top - area.top),
        };
        (anchor.x, anchor.y) = (anchor.x + right as f32, anchor.y + down as f32);
        let area = match self.angle {
            0 => Rect::sized(area.left + right, area.top + down, area.width(), area.height()),
            _ => caption.area(anchor),
        };
        Placed { text, caption, anchor, area }
    }

    /// Whether two labels leave each other enough air.
    pub(super) fn are_apart(
        &self,
        side: Side,
        (one, other): (Footprint, Footprint),
        line: i32,
    ) -> bool {
        let air = if side.is_vertical() == (self.angle == 0) { 1 } else { (line * 2 / 3).max(3) };
        // Lone letters need little to stay apart.
        let is_letters = self.width < i32::MAX && one.area.width().max(other.area.width()) <= line;
        let air = if self.angle % 90 == 0 && !is_letters { air } else { 1 };
        let [before, after] = side.ends();
        let gap = |from: Rect, to: Rect| after.distance(before.strip(to, 0, 0), from);
        if -gap(one.area, other.area).min(gap(other.area, one.area)) >= air {
            return true;
        }
        if self.angle % 90 == 0 {
            return false;
        }
        // Slanting labels lie side by side, though their boxes overlap.
        let degrees = i32::from(self.angle.abs()) + if side.is_vertical() { 90 } else { 0 };
        let across = (one.anchor - other.anchor).abs() * sine(degrees);
        across >= one.height.max(other.height) as f32 + 1.0
    }
}

/// What is kept of a label to compare the next with.
#[derive(Clone, Copy)]
pub(super) struct Footprint {
    area: Rect,
    anchor: f32,
    height: i32,
}

impl Placed<'_> {
    pub(super) fn footprint(&self, side: Side) -> Footprint {
        let anchor = if side.is_vertical() { self.anchor.y } else { self.anchor.x };
        Footprint { area: self.area, anchor, height: self.caption.height() }
    }
}
