//! Upright spans, which cost no more than the pixels that they cover.

use plotlet::{prelude::*, shape::prelude::*};

use super::traces::{Trace, position};

/// The rows of pixels that are covered in each column of a plot.
pub(super) struct Spans(Vec<Vec<[i32; 2]>>);

impl Spans {
    pub(super) fn new(frame: &Frame) -> Self {
        Self(vec![Vec::new(); frame.plot.width().max(0) as usize])
    }

    /// Covers the pixels from one value to another.
    pub(super) fn add(&mut self, frame: &Frame, key: Value, ends: [f64; 2]) {
        let x = frame.x.place(key);
        if !frame.x.spans(x) || !ends.iter().all(|end| end.is_finite()) {
            return;
        }
        let [from, to] = ends.map(|end| frame.y.place(end));
        // What is too low for a logarithmic scale reaches its end.
        let from = if from.is_nan() { frame.y.baseline() } else { from };
        let area = frame.rect(Position::new(x, from), Position::new(x, to));
        if !area.is_empty() {
            let column = &mut self.0[(area.left - frame.plot.left) as usize];
            let mut span = [area.top, area.bottom];
            column.retain(|&[top, bottom]| {
                let is_apart = top > span[1] || bottom < span[0];
                if !is_apart {
                    span = [top.min(span[0]), bottom.max(span[1])];
                }
                is_apart
            });
            column.push(span);
        }
    }

    fn areas(&self, frame: &Frame) -> impl Iterator<Item = Rect> {
        self.0.iter().zip(frame.plot.left..).flat_map(|(column, x)| {
            column.iter().map(move |&[top, bottom]| Rect::new(x, top, x + 1, bottom))
        })
    }

    pub(super) fn fill(&self, frame: &Frame, canvas: &mut dyn Canvas, color: Color) {
        self.areas(frame).for_each(|area| canvas.fill_rect(area, color.into()));
    }
}

/// A fainter form of a colour, where the theme has one.
pub(super) fn faint(frame: &Frame, color: Color) -> Color {
    if frame.theme.is_patterned() { color } else { color.with_alpha(color.alpha() / 3) }
}

/// The range of the rows behind each mean of a series, in the colour of the shape that follows.
pub(super) struct Whiskers<'w>(pub &'w Trace);

impl Shape for Whiskers<'_> {
    fn extent<'s>(&self, _x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        for [_, low, high] in self.0.spreads() {
            y.include(low);
            y.include(high);
        }
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        if self.0.ranges.is_empty() {
            return Ok(());
        }
        let mut spans = Spans::new(frame);
        let mut last = (i32::MIN, 0.0, 0.0);
        for [x, low, high] in self.0.spreads() {
            let key = position(x, self.0.has_categories);
            let (at, (column, least, most)) = (frame.x.place(key), last);
            let meets = at as i32 == column && low <= most && high >= least;
            // Most of a million lie within those before them, and need not be placed.
            if frame.x.spans(at) && !(meets && low >= least && high <= most) {
                spans.add(frame, key, [low, high]);
                last = if meets {
                    (column, low.min(least), high.max(most))
                } else {
                    (at as i32, low, high)
                };
            }
        }
        let color = frame.tint(frame.theme.series(frame.series).color, 0, None);
        let pitch = frame.plot.width() / spans.areas(frame).count().max(1) as i32;
        let reach = (pitch / 4).min(canvas.line_height() / 4);
        // Crowded whiskers make a band, which must not hide the line.
        spans.fill(frame, canvas, if reach < 2 { faint(frame, color) } else { color });
        for Rect { left, top, right, bottom } in spans.areas(frame).filter(|_| reach >= 2) {
            for y in [top, bottom - 1] {
                let cap = Rect::new(left - reach, y, right + reach, y + 1);
                canvas.fill_rect(cap.intersection(frame.bounds), color.into());
            }
        }
        Ok(())
    }
}

/// The [`Whiskers`] of a series under a shape of its points, which come in either of two types.
macro_rules! with_points {
    ($trace:ident, |$points:ident| $shape:expr) => {
        overlay((
            super::whiskers::Whiskers($trace),
            $trace.columns().map(|$points| $shape),
            $trace.columns().is_none().then(|| $trace.positions()).map(|$points| $shape),
        ))
    };
}

pub(super) use with_points;
