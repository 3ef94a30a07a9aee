//! The Y axis: which ticks it has, their rows and what they say.

use super::{
    rows::{LinearRows, Rows},
    settings::Settings,
};
use crate::{
    canvas::Rect,
    live::strip::history::Slot,
    scale::Sample,
    ticks::{Label, Multiples, Notation, Spacing},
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

/// Which labels a scaled axis has room for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wording {
    Absent,
    Full,
    Compact,
}

#[derive(Clone, Debug)]
pub(crate) struct YAxis {
    /// From the bottom of the plot to its top.
    pub(crate) domain: Domain,
    ticks: Multiples,
    /// How labels are written, if there is room for them.
    pub(crate) notation: Option<Notation>,
    /// The row of each tick, from the top down.
    pub(crate) rows: heapless::Vec<i16, MAX_TICKS>,
    /// How many of them have grid lines.
    pub(crate) grid_lines: u8,
    /// Stands in for `notation` on a scaled axis.
    pub(crate) wording: Wording,
}

/// How far apart Y ticks should be on a plot of this height, with text `line` pixels tall.
pub(crate) fn y_spacing(height: i32, line: i32) -> Spacing {
    let length = (height - 1).max(0);
    Spacing {
        length,
        preferred: (line * 7 / 2).max(length / 6),
        least: line.max(length / (MAX_TICKS as i32 - 1)),
    }
}

impl YAxis {
    pub(crate) const NONE: Self = Self {
        domain: Domain::new(0, 0, 0),
        ticks: Multiples::NONE,
        notation: None,
        rows: heapless::Vec::new(),
        grid_lines: 0,
        wording: Wording::Absent,
    };

    /// Whether ticks in the same rows have the same labels in both.
    pub(crate) fn reads_as(&self, other: &Self) -> bool {
        (self.domain, self.notation, self.wording) == (other.domain, other.notation, other.wording)
    }

    /// Chooses the ticks for a plot, and labels that fit a `gutter`. With none, it has no ticks.
    /// Returns the rows of samples and the width of the labels.
    pub(crate) fn fit<T: Sample>(
        &mut self,
        settings: &Settings,
        plot: &Rect,
        gutter: Option<i32>,
    ) -> (Rows<T>, i32) {
        let spacing = y_spacing(plot.height(), settings.font.metrics().height.max(1));
        let (length, last_row) = (spacing.length, plot.bottom - 1);
        let domain = self.domain;
        let projection =
            T::projection(domain.value(domain.start), domain.value(domain.end), length);
        let mut width = 0;
        if let Some(gutter) = gutter {
            self.ticks = spacing.ticks(&domain);
            width = self.fit_labels(settings, gutter);
            for index in 0..self.ticks.count {
                let value = self.tick(index);
                let pixel = T::project_tick(domain.value(value), &projection)
                    .unwrap_or_else(|| domain.pixels(value.abs_diff(domain.start), length));
                let _ = self.rows.push((last_row - pixel.min(length)) as i16);
                // The axis line stands in for a grid line at the very bottom.
                self.grid_lines += u8::from(settings.grid && pixel > 0);
            }
        }
        (Rows::Linear(LinearRows { projection, last_row }), width)
    }

    pub(crate) fn grid_rows(&self) -> &[i16] {
        self.rows.get(..self.grid_lines.into()).unwrap_or(&[])
    }

    /// The value of a tick, counted from the top.
    fn tick(&self, index: u32) -> i64 {
        self.ticks.get(if self.domain.start < self.domain.end {
            self.ticks.count - 1 - index
        } else {
            index
        })
    }

    /// Picks the plainest labels that are no wider than `room`, and returns their width.
    fn fit_labels(&mut self, settings: &Settings, room: i32) -> i32 {
        let shift = settings.sample_exponent();
        let finest = self.domain.exponent + self.ticks.power + shift;
        for compact in [false, true] {
            self.notation = Some(Notation::new(self.domain.magnitude() + shift, finest, compact));
            let width = |index| settings.font.width(self.label(settings, index).as_str());
            let widest = (0..self.ticks.count).map(width).fold(0, i32::max);
            if widest <= room {
                return widest;
            }
        }
        self.notation = None;
        0
    }

    pub(crate) fn label(&self, settings: &Settings, index: u32) -> Label {
        let value = settings.reads_as(self.domain.value(self.tick(index)));
        self.notation.map(|notation| notation.label(value)).unwrap_or_default()
    }
}
