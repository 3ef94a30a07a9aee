//! Finds the columns of the plot whose traces differ from the screen's.

use super::{
    Trace,
    span::{Line, Span},
    track::{Moment, Track},
};
use crate::scale::Sample;

pub(super) const SCRATCH: usize = 64;
const HALF: usize = SCRATCH / 2;
/// Room for one trace's old and new lines in a chunk.
pub(super) type Scratch = [Line; SCRATCH];
pub(super) const BLANK_SCRATCH: Scratch = [Line { top: 0, bottom: 0 }; SCRATCH];

/// Neighbouring columns on the screen.
pub(super) struct Chunk {
    pub(super) left: i32,
    pub(super) count: usize,
    /// The strip's column that shows at `left`.
    pub(super) column: i32,
    /// Where that column's old and new lines are in each scratch.
    pub(super) old: usize,
    pub(super) new: usize,
    /// How many of the columns have old lines that are not known.
    lost: i32,
}

/// One picture of the plot.
pub(super) struct Picture<'p, T: Sample> {
    pub(super) moment: &'p Moment<'p, T>,
    pub(super) tracks: &'p [Track<'p, T>],
    pub(super) grid_columns: &'p [i16],
}

/// Goes through the columns in which two pictures may differ. Columns here are the old picture's.
pub(super) struct Comparison<'c, T: Sample> {
    pub(super) old: Picture<'c, T>,
    pub(super) new: Picture<'c, T>,
    pub(super) traces: &'c [Trace<'c>],
    pub(super) grid_rows: &'c [i16],
    /// The plot's first column, and the part of it that is on the screen.
    pub(super) left: i32,
    pub(super) columns: Span,
    pub(super) rows: Span,
    /// How many columns to each side a sample can ink.
    pub(super) reach: i32,
    /// How far the strip has moved.
    pub(super) shift: i32,
    /// Up to here the old lines can no longer be worked out.
    pub(super) lost: i32,
    /// From here on new samples may have altered the lines.
    pub(super) unsettled: i32,
    /// What is left to compare, from the left of the plot. It wraps around the right edge.
    pub(super) pending: Span,
}

impl<T: Sample> Comparison<'_, T> {
    /// Beyond every column.
    pub(super) const FAR: i32 = 1 << 20;

    /// Leaves out the columns that cannot have changed while `lag` slots were opened. `has_evicted`
    /// tells whether the rings are full.
    #[inline(always)]
    pub(super) fn narrow_down(
        &mut self,
        lag: u32,
        has_evicted: bool,
        sweep: bool,
        ticks_moved: bool,
    ) {
        let (old, new) = (self.old.moment, self.new.moment);
        if lag > 0 && old.kept == 0 && has_evicted {
            // Nothing is left of the old picture.
            return;
        }
        let frame = old.frame;
        self.shift = new.frame.travel.wrapping_sub(frame.travel) as i32;
        self.lost = if lag > 0 && has_evicted {
            frame.column_of(old.kept) + self.reach
        } else {
            -Self::FAR
        };
        for (old, new) in self.old.tracks.iter().zip(self.new.tracks) {
            // The old tip is joined to the entry before it, anew if it has grown.
            let tip_grew = new.slot(lag) != *old.tip;
            if tip_grew || lag > 0 {
                let column = frame.column_of(old.last_entry(u32::from(tip_grew)));
                self.unsettled = self.unsettled.min(column - self.reach);
            }
        }
        if ticks_moved || self.lost >= frame.oldest() || (self.shift > 0 && !sweep) {
            return;
        }
        // The young end, and after it the gap and the old end that a sweep erases.
        let first = self.unsettled.max(frame.oldest());
        let last =
            if self.shift > 0 { frame.lead + self.shift } else { self.reach.min(frame.lead) };
        let start = frame.x_of(first);
        self.pending = Span::new(start, start + (last + 1 - first).min(frame.width));
    }

    /// Whether a column must be repainted from top to bottom, and whether it has a grid line.
    #[inline(never)]
    pub(super) fn exceptions(&self, chunk: &Chunk, at: usize) -> (bool, bool) {
        let has_grid = |picture: &Picture<T>| {
            picture.grid_columns.iter().any(|&x| i32::from(x) == chunk.left + at as i32)
        };
        let grid = has_grid(&self.new);
        ((at as i32) < chunk.lost || grid != has_grid(&self.old), grid)
    }

    /// The first column from `at` on that has [`exceptions`](Self::exceptions), or the chunk's end.
    #[inline(always)]
    pub(super) fn next_exception(&self, chunk: &Chunk, at: usize) -> usize {
        let mut count = if (at as i32) < chunk.lost { 0 } else { chunk.count - at };
        for columns in [self.old.grid_columns, self.new.grid_columns] {
            for &x in columns {
                count = count.min((i32::from(x) - chunk.left - at as i32) as usize);
            }
        }
        at + count
    }

    /// Works out the next old and new lines. They reach past the chunk on each side.
    #[inline(never)]
    pub(super) fn next_chunk(&mut self, scratch: &mut [Scratch]) -> Option<Chunk> {
        if self.pending.is_empty() {
            return None;
        }
        let (frame, margin) = (self.new.moment.frame, self.reach + 1);
        let x =
            self.pending.start - if self.pending.start >= frame.width { frame.width } else { 0 };
        let (old_column, column) = (self.old.moment.frame.column_at(x), frame.column_at(x));
        // Both frames' columns must be neighbours on the strip, so stop where a sweep wraps.
        let limit =
            self.pending.len().min(frame.width - x).min(frame.lead + 1 - old_column.max(column));

        // Settled columns have only moved, so one pass yields both the old lines and the new.
        let (offset, settled) =
            (column + self.shift - old_column, self.unsettled - column - self.shift);
        let shared = (0..=HALF as i32).contains(&offset) && settled > 0;
        let (start, new, room) = match shared {
            true => (0, offset as usize, settled.min(SCRATCH as i32 - offset - 2 * margin)),
            false => (HALF, HALF, HALF as i32 - 2 * margin),
        };
        let count = limit.min(room).max(1);
        let length = (count + 2 * margin) as usize;
        for (index, lines) in scratch.iter_mut().enumerate() {
            let stepped = self.traces.get(index)?.stepped;
            let first = column - margin - (new - start) as i32;
            self.new.tracks.get(index)?.lines(stepped, first, lines.get_mut(start..new + length)?);
            if !shared {
                self.old.tracks.get(index)?.lines(
                    stepped,
                    old_column - margin,
                    lines.get_mut(..length)?,
                );
            }
        }

        self.pending.start += count;
        // Leave out what is off the screen.
        let left = self.left + x;
        let visible = Span::new(left, left + count).within(self.columns);
        let skipped = (visible.start - left).min(count);
        Some(Chunk {
            left: left + skipped,
            count: visible.len().max(0) as usize,
            column: column + skipped,
            old: (margin + skipped) as usize,
            new: new + (margin + skipped) as usize,
            lost: self.lost + 1 - old_column - skipped,
        })
    }
}
