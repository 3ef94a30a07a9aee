//! What the old and the new picture of a strip chart are worked out from.

use super::{
    Threshold, Trace,
    chrome::{Chrome, Numbers},
    grid,
    history::{Channel, Slot},
    pass::{FAR, Replaced},
    prepare::Shown,
    scaled::Scaler,
    settings::{Patterns, Settings},
    threshold::Levels,
    trace::Pen,
    track::{Moment, Track},
};
use crate::{
    live::{
        span::{Line, Span},
        tile::Tile,
    },
    scale::Sample,
    style::Theme,
    ticks::Label,
    value::Decimal,
};

/// The old picture and the new one, whatever the chart's sizes.
pub(super) struct Pictures<'p, T: Sample> {
    pub(super) settings: &'p Settings<'p>,
    pub(super) theme: &'p Theme,
    pub(super) patterns: Option<&'p Patterns>,
    pub(super) shown: &'p Shown<T>,
    pub(super) replaced: &'p Replaced<T>,
    pub(super) traces: &'p [Trace<'p>],
    pub(super) pens: &'p [Pen],
    pub(super) thresholds: &'p [Threshold<T>],
    pub(super) levels: Option<&'p dyn Levels<T>>,
    pub(super) scaler: Option<&'p dyn Scaler<T>>,
    /// Only ticks that travel have grid lines.
    pub(super) has_grid_columns: bool,
    pub(super) channels: &'p [Channel<T>],
    /// The rings, one after another.
    pub(super) slots: &'p [Slot<T>],
    pub(super) ring_length: usize,
    pub(super) old: Moment<'p, T>,
    pub(super) new: Moment<'p, T>,
    /// Up to this column of its own, the old picture's slots are gone.
    pub(super) lost: i32,
}

impl<T: Sample> Pictures<'_, T> {
    /// A trace in the old picture or in the new one.
    pub(super) fn track(&self, index: usize, is_old: bool) -> Option<Track<'_, T>> {
        let channel = self.channels.get(index)?;
        let ring = self.slots.get(index * self.ring_length..)?.get(..self.ring_length)?;
        let (tip, moment) =
            if is_old { (&channel.old, &self.old) } else { (&channel.new, &self.new) };
        Some(Track { ring, channel, tip: &tip.slot, moment })
    }

    /// How many lines the scratch holds on each side of those that are wanted: what a sample can
    /// reach, and one that may come out short.
    pub(super) fn margin(&self) -> i32 {
        i32::from(self.settings.reach) + 1
    }

    /// For how many columns `room` lines are enough, with the margins and room to thicken them.
    pub(super) fn capacity(&self, room: usize) -> i32 {
        room as i32 - 2 - 4 * i32::from(self.settings.reach)
    }

    /// Works out a trace's lines, as thick as it is, in some columns of the strip and their margins.
    pub(super) fn lines(
        &self,
        index: usize,
        is_old: bool,
        columns: Span,
        lines: &mut [Line],
    ) -> Option<()> {
        let (trace, columns) = (self.traces.get(index)?, columns.grown(self.margin()));
        let lines = lines.get_mut(..columns.len() as usize + usize::from(trace.thickening))?;
        let first = columns.start - i32::from(trace.thickening.div_ceil(2));
        self.track(index, is_old)?.lines(trace.stepped, first, lines);
        trace.thicken?(lines, trace.thickening);
        Some(())
    }

    /// The old picture's first column that new samples may have altered.
    pub(super) fn unsettled(&self) -> i32 {
        let mut first = FAR;
        for (index, channel) in self.channels.iter().enumerate() {
            // The old tip is joined to the entry before it, anew if it has grown.
            if channel.old_has_grown || self.replaced.lag > 0 && channel.old.slot.is_empty() {
                let age = self.track(index, true).map_or(0, |track| track.last_entry(1));
                first = first.min(self.old.frame.column_of(age));
            } else if self.replaced.lag > 0 {
                first = first.min(0);
            }
        }
        first - i32::from(self.settings.reach)
    }

    /// The new picture's column of the strip that shows at `x`.
    pub(super) fn column_at(&self, x: i32) -> i32 {
        self.new.frame.column_at(x - self.shown.layout.plot.left)
    }

    /// Where the columns that follow `x` on the screen no longer do so on the strip.
    pub(super) fn wrap_after(&self, x: i32) -> i32 {
        x + self.new.frame.lead + 1 - self.column_at(x)
    }

    pub(super) fn chrome(&self) -> Chrome<'_> {
        let Self { settings, theme, traces, pens, shown, .. } = *self;
        let Shown { monochrome, ref layout, ref x_ticks, .. } = *shown;
        Chrome { settings, theme, monochrome, traces, pens, layout, x_ticks, values: self }
    }

    #[inline]
    pub(super) fn paint_thresholds(&self, bands: bool, tile: &mut Tile) {
        if let Some(levels) = self.levels {
            let look = (self.theme, self.shown.monochrome);
            levels.paint(self.thresholds, bands, self.new.rows, look, tile);
        }
    }

    pub(super) fn paint_grid(&self, tile: &mut Tile) {
        let columns = if self.has_grid_columns { &self.shown.x_ticks.xs[..] } else { &[] };
        let rows = self.shown.layout.y.grid_rows();
        match self.patterns {
            Some(patterns) => (patterns.grid)(self.theme, rows, columns, tile),
            None => grid::solid(self.theme, rows, columns, tile),
        }
    }
}

impl<T: Sample> Numbers for Pictures<'_, T> {
    fn y_label(&self, index: u32, row: i16) -> Label {
        let Shown { layout, inputs, .. } = self.shown;
        match self.scaler {
            Some(scaler) => scaler.label(self.settings, layout, *inputs, row),
            None => layout.y.label(self.settings, index),
        }
    }

    fn latest(&self, trace: usize) -> Option<Decimal> {
        self.channels.get(trace)?.new.latest.map(T::to_decimal)
    }

    fn replaced(&self, trace: usize) -> Option<Option<Decimal>> {
        let Channel { old, new, .. } = self.channels.get(trace)?;
        (old.latest != new.latest).then(|| old.latest.map(T::to_decimal))
    }

    fn readout(&self, value: Decimal, room: i32) -> Option<Label> {
        self.scaler?.readout(self.settings, value, room)
    }
}
