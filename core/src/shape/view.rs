//! The part of a chart that shows.

use core::cell::Cell;

use super::{Frame, Side};
use crate::{
    canvas::{Position, Rect},
    scale::{Mapping, Value},
};

/// The start and the end of a scale.
type Ends = (Value<'static>, Value<'static>);

/// The part of a chart that shows. Apply it with [`Compose::viewed`](crate::Compose::viewed), and
/// change it with [`Probe::zoom`](crate::interact::Probe::zoom) and
/// [`Probe::pan`](crate::interact::Probe::pan), even while charts borrow it.
///
/// It stays within the chart's first scales and its data. A scale of categories does not move.
#[derive(Clone, Debug)]
#[must_use]
pub struct View {
    /// For X and for Y.
    windows: [Cell<Option<Window>>; 2],
    /// The most room that labels have had on each side where they moved the plot. It is kept, so
    /// that the plot does not shake as they come and go.
    margins: Cell<[i32; 4]>,
    moves: [bool; 2],
    max_zoom: u32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Window {
    shown: Ends,
    /// What showed before any zoom.
    home: Ends,
}

impl View {
    /// The whole chart, free to move across.
    pub const fn along_x() -> Self {
        Self::new(true, false)
    }

    /// The whole chart, free to move up and down.
    pub const fn along_y() -> Self {
        Self::new(false, true)
    }

    /// The whole chart, free to move both ways.
    pub const fn along_both() -> Self {
        Self::new(true, true)
    }

    const fn new(x: bool, y: bool) -> Self {
        Self {
            windows: [Cell::new(None), Cell::new(None)],
            margins: Cell::new([0; 4]),
            moves: [x, y],
            max_zoom: 1_000_000,
        }
    }

    /// The greatest enlargement, instead of a million. Zooming also stops at a second of a time
    /// scale, and before numbers run out of digits.
    pub const fn max_zoom(mut self, factor: u32) -> Self {
        self.max_zoom = factor;
        self
    }

    /// Shows the whole chart again.
    pub fn reset(&self) {
        self.set([None; 2]);
    }

    /// The ends of the X scale, if it has moved.
    pub fn x_range(&self) -> Option<(Value<'static>, Value<'static>)> {
        self.windows[0].get().map(|window| window.shown)
    }

    /// The ends of the Y scale, if it has moved.
    pub fn y_range(&self) -> Option<(Value<'static>, Value<'static>)> {
        self.windows[1].get().map(|window| window.shown)
    }

    /// Enlarges by `factor`, and brings what is at `from` to `to`.
    pub(crate) fn changed(
        &self,
        frame: &Frame,
        from: Position,
        to: Position,
        factor: f32,
    ) -> Windows {
        let changed = |axis: usize, mapping: &Mapping, from: f32, to: f32| {
            let window = self.windows[axis].get();
            let is_free = self.moves[axis] && mapping.category_count().is_none();
            if is_free && mapping.length() >= 1.0 && (from - to).is_finite() {
                self.moved(window, mapping, (from, to), factor)
            } else {
                window
            }
        };
        [changed(0, frame.x, from.x, to.x), changed(1, frame.y, from.y, to.y)]
    }

    /// Works in fractions of the scale as it is now, which suits every kind of scale.
    fn moved(
        &self,
        window: Option<Window>,
        mapping: &Mapping,
        (from, to): (f32, f32),
        factor: f32,
    ) -> Option<Window> {
        let ((start, end), unit) = (mapping.positions(), mapping.moved_to(0.0, 1.0));
        let fraction = |position: f32| (position - start) / (end - start);
        let value = |fraction: f32| unit.detach(unit.invert(fraction));
        let home = window.map_or_else(|| (value(0.0), value(1.0)), |window| window.home);
        let (first, last) = (unit.place(home.0), unit.place(home.1));
        let data = unit.data_range().map(|(min, max)| [unit.place(min), unit.place(max)]);
        let limits = data.into_iter().flatten();
        let (low, high) = limits.fold((first, last), |(low, high), at| (low.min(at), high.max(at)));

        let ends = [0.0, 1.0].map(|fraction| value(fraction).to_f64().unwrap_or(0.0));
        let size = ends[0].abs().max(ends[1].abs());
        let finest = (size * 1e-11).max(if home.0.is_time() { 1000.0 } else { 1e-290 });
        let least = ((last - first) / self.max_zoom.max(1) as f32)
            .max((finest / (ends[1] - ends[0]).abs()) as f32);
        let width = factor.recip().max(least.min(1.0)).min(high - low);
        let left = (fraction(from) - fraction(to) * width).min(high - width).max(low);
        let is_home = (left - first).abs().max((left + width - last).abs()) <= width * 1e-5;
        let shown = (value(left), value(left + width));
        match shown.0.to_f64().zip(shown.1.to_f64()) {
            _ if is_home => None,
            Some((start, end)) if start != end => Some(Window { shown, home }),
            _ => window,
        }
    }

    pub(super) fn margins(&self) -> [i32; 4] {
        self.margins.get()
    }

    pub(crate) fn keep_margins(&self, old_plot: Rect, frame: &Frame) {
        let kept = self.margins.get();
        self.margins.set(Side::ALL.map(|side| match side.distance(frame.plot, old_plot) {
            0 => kept[side as usize],
            _ => kept[side as usize].max(side.distance(frame.plot, frame.bounds)),
        }));
    }

    pub(crate) fn windows(&self) -> Windows {
        [self.windows[0].get(), self.windows[1].get()]
    }

    pub(crate) fn set(&self, windows: Windows) {
        self.windows.iter().zip(windows).for_each(|(cell, window)| cell.set(window));
        if windows.iter().all(Option::is_none) {
            self.margins.set([0; 4]);
        }
    }
}

type Windows = [Option<Window>; 2];
