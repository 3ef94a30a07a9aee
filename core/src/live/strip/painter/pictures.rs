//! What the old and the new picture of a strip chart are worked out from.

use super::{
    pass::FAR,
    track::{Track, Walks},
};
use crate::{
    live::{
        span::{Interval, RowSpan},
        strip::{
            history::{Cursor, Slot},
            view::{Lane, View},
        },
    },
    scale::Sample,
};

/// The old picture and the new one.
pub(crate) struct Pictures<'p, T: Sample> {
    pub(crate) view: &'p View<'p, T>,
    pub(crate) cursor: &'p Cursor,
    pub(crate) walks: &'p Walks<T>,
    pub(crate) lanes: &'p [Lane<'p, T>],
    /// The rings, one after another.
    pub(crate) slots: &'p [Slot<T>],
}

impl<T: Sample> Pictures<'_, T> {
    /// A trace in the old picture or in the new one.
    pub(crate) fn track(&self, index: usize, is_old: bool) -> Option<Track<'_, T>> {
        let Self { view: View { shown, replaced, .. }, cursor, walks, .. } = *self;
        let channel = &self.lanes.get(index)?.channel;
        let ring = self.slots.get(index * cursor.columns..)?.get(..cursor.columns)?;
        let (tip, frame, rows, lag) = match is_old {
            true => (
                &channel.old,
                &replaced.frame,
                if replaced.is_rescaled { &replaced.rows } else { &shown.rows },
                self.old_lag(),
            ),
            false => (&channel.new, &shown.frame, &shown.rows, cursor.lag),
        };
        let kept = (cursor.filled as u32).saturating_sub(lag);
        Some(Track { ring, channel, cursor, walks, tip: &tip.slot, lag, kept, frame, rows })
    }

    fn old_lag(&self) -> u32 {
        self.view.replaced.lag.saturating_add(self.cursor.lag)
    }

    /// Up to this column of its own, the old picture's slots are gone.
    pub(crate) fn lost(&self) -> i32 {
        match (self.cursor.filled as u32).saturating_sub(self.old_lag()) {
            _ if self.old_lag() == 0 || !self.cursor.is_full() => -FAR,
            0 => FAR,
            kept => self.view.replaced.frame.column_of(kept) + self.reach(),
        }
    }

    /// How many columns to each side a sample can ink.
    pub(crate) fn reach(&self) -> i32 {
        self.view.config.settings.reach.into()
    }

    /// How many lines the scratch holds on each side of those that are wanted: what a sample can
    /// reach, and one that may come out short.
    pub(crate) fn margin(&self) -> i32 {
        self.reach() + 1
    }

    /// For how many columns `room` lines are enough, with the margins and room to thicken them.
    pub(crate) fn capacity(&self, room: usize) -> i32 {
        room as i32 - 2 - 4 * self.reach()
    }

    /// Works out a trace's lines, as thick as it is, in some columns of the strip and their margins.
    pub(crate) fn lines(
        &self,
        index: usize,
        is_old: bool,
        columns: Interval,
        lines: &mut [RowSpan],
    ) -> Option<()> {
        let (trace, columns) = (&self.lanes.get(index)?.trace, columns.grown(self.margin()));
        let lines = lines.get_mut(..columns.len() as usize + usize::from(trace.thickening))?;
        let first = columns.start - i32::from(trace.thickening.div_ceil(2));
        self.track(index, is_old)?.lines(trace.stepped, first, lines);
        trace.thicken?(lines, trace.thickening);
        Some(())
    }

    /// The old picture's first column that new samples may have altered.
    pub(crate) fn unsettled(&self) -> i32 {
        let replaced = &self.view.replaced;
        let mut first = if replaced.lag > 0 { 0 } else { FAR };
        for (index, Lane { channel, .. }) in self.lanes.iter().enumerate() {
            // The old tip is joined to the entry before it, anew if it has grown.
            if channel.old_has_grown || replaced.lag > 0 && channel.old.slot.is_empty() {
                let age = self.track(index, true).map_or(0, |track| track.last_entry(1));
                first = first.min(replaced.frame.column_of(age));
            }
        }
        first - self.reach()
    }

    /// The new picture's column of the strip that shows at `x`.
    pub(crate) fn column_at(&self, x: i32) -> i32 {
        self.view.shown.frame.column_at(x - self.view.shown.layout.plot.left)
    }

    /// Where the columns that follow `x` on the screen no longer do so on the strip.
    pub(crate) fn wrap_after(&self, x: i32) -> i32 {
        x + self.view.shown.frame.lead + 1 - self.column_at(x)
    }
}
