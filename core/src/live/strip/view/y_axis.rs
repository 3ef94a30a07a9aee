//! The Y axis: which ticks it has, their rows and what they say.

use super::{rows::Rows, settings::Settings};
use crate::{
    canvas::Rect,
    live::strip::history::Slot,
    scale::Sample,
    ticks::{Count, Digits, Label, Multiples, Survey, find_count},
    value::Domain,
};

/// The most ticks on one axis.
pub(crate) const MAX_TICKS: usize = 12;

/// The values that a layout is worked out from.
#[derive(Clone, Copy, PartialEq)]
// Firmware then needs no routine to copy single bytes.
#[repr(align(4))]
pub(crate) struct Inputs<T> {
    /// The fixed range.
    pub(crate) range: Option<(T, T)>,
    /// The extent of the samples, if anything depends on it.
    pub(crate) held: Slot<T>,
}

/// Which labels an axis has room for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LabelRoom {
    Absent,
    Full,
    Compact,
}

/// The room that ticks have on a plot.
#[derive(Clone, Copy)]
pub(crate) struct TickRoom {
    /// From the first row to the last.
    pub(crate) length: i32,
    /// The distance between ticks that looks best, and that at which labels would crowd.
    pub(crate) preferred: u32,
    pub(crate) least: i32,
}

impl TickRoom {
    /// For text that is `line` pixels high, which is at least one.
    pub(crate) fn new(plot: &Rect, line: i32) -> Self {
        let (length, line) = ((plot.bottom - plot.top - 1).max(0) as u32, line as u32);
        let least = line.max(length / (MAX_TICKS as u32 - 1)) as i32;
        Self { length: length as i32, preferred: (line * 7 / 2).max(length / 6), least }
    }

    pub(crate) fn intervals(&self) -> u32 {
        (self.length as u32 / self.preferred.max(1)).max(2)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct YAxis {
    /// From the bottom of the plot to its top.
    pub(crate) domain: Domain,
    /// A scale has its own of these two.
    ticks: Multiples,
    digits: Digits,
    pub(crate) labels: LabelRoom,
    /// The row of each tick, from the top down.
    pub(crate) rows: heapless::Vec<i16, MAX_TICKS>,
    /// How many of them have grid lines.
    pub(crate) grid_lines: u8,
}

impl YAxis {
    pub(crate) const NONE: Self = Self {
        domain: Domain::new(0, 0, 0),
        ticks: Multiples::NONE,
        digits: Digits { magnitude: 0, finest: 0, closest: 0 },
        labels: LabelRoom::Absent,
        rows: heapless::Vec::new(),
        grid_lines: 0,
    };

    /// Whether ticks in the same rows have the same labels in both.
    pub(crate) fn reads_as(&self, other: &Self) -> bool {
        (self.domain, self.digits, self.labels) == (other.domain, other.digits, other.labels)
    }

    pub(crate) fn grid_rows(&self) -> &[i16] {
        self.rows.get(..self.grid_lines.into()).unwrap_or(&[])
    }

    /// Chooses round ticks that do not crowd, and puts them in the rows that samples of the same
    /// value take.
    pub(crate) fn place_ticks<T: Sample>(
        &mut self,
        settings: &Settings,
        spacing: &TickRoom,
        rows: &Rows<T>,
    ) {
        let (domain, ticks, length) = (&self.domain, &mut self.ticks, spacing.length);
        let attempt: &mut dyn FnMut(Count) -> Survey = &mut |count| {
            *ticks = Multiples::new(domain, count);
            // Rounding may bring neighbours one pixel closer.
            let is_crowded = domain.pixels(ticks.size(), length) <= spacing.least;
            Survey { count: ticks.count, is_crowded, ..Survey::default() }
        };
        if find_count(spacing.intervals(), attempt).is_err() {
            attempt(Count::About(1));
            ticks.count = ticks.count.min(1);
        }
        let exponent = domain.exponent + settings.sample_exponent();
        self.digits = self.ticks.digits(&Domain { exponent, ..*domain });
        let Rows::Linear(rows) = rows else { return };
        for index in 0..self.ticks.count {
            let value = self.tick(index);
            let pixel = T::project_tick(domain.value(value), &rows.projection)
                .unwrap_or_else(|| domain.pixels(value.abs_diff(domain.start), length));
            let _ = self.rows.push((rows.last_row - pixel.min(length)) as i16);
            // The axis line stands in for a grid line at the very bottom.
            self.grid_lines += u8::from(settings.grid && pixel > 0);
        }
    }

    /// The value of a tick, counted from the top.
    fn tick(&self, index: u32) -> i64 {
        let is_ascending = self.domain.start < self.domain.end;
        self.ticks.get(if is_ascending { self.ticks.count - 1 - index } else { index })
    }

    pub(crate) fn label(&self, settings: &Settings, index: u32) -> Label {
        let mut format = *settings.y.format;
        format.compact = self.labels == LabelRoom::Compact;
        format.write(settings.reads_as(self.domain.value(self.tick(index))), self.digits)
    }
}
