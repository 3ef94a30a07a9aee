//! One moment of a strip chart: which slot is in which column.

use core::num::NonZeroU32;

use super::{history::Cursor, trace::MAX_REACH};

/// A sweep erases this many columns at a time, in one window; unless the plot is too narrow to spare
/// them, or a slot is several columns wide anyway.
pub(super) const BITE: i32 = 8;

/// The picture is a window on an endless strip of columns. They are counted from the tip's, which
/// is 0, so the past is negative. A slot keeps its place on the strip, and the picture moves by
/// whole pixels without shimmer.
#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    /// `slots` slots take up `columns` columns.
    pub(super) columns: NonZeroU32,
    pub(super) slots: NonZeroU32,
    pub(super) width: i32,
    /// Blank columns ahead of the tip: the sweep's gap.
    pub(super) lead: i32,
    /// The tip's column, counted from the start of the strip. It wraps.
    pub(super) travel: u32,
    /// How far into its column the tip is, where a column is `slots` wide.
    phase: u32,
    /// Where the tip is, from the left of the plot.
    pub(super) tip_x: i32,
}

impl Frame {
    pub(super) const NONE: Self = {
        let (columns, slots) = (NonZeroU32::MIN, NonZeroU32::MIN);
        Self { columns, slots, width: 0, lead: 0, travel: 0, phase: 0, tip_x: 0 }
    };

    /// `slots` is how many make a [lap](Cursor::laps).
    pub(super) fn new(cursor: &Cursor, slots: u32, width: i32, sweep: bool) -> Self {
        let positive = |count| NonZeroU32::new(count).unwrap_or(NonZeroU32::MIN);
        let (columns, slots) =
            (positive((width - i32::from(!sweep)).max(0) as u32), positive(slots));
        let (along, phase) =
            (cursor.turn * columns.get() / slots, cursor.turn * columns.get() % slots);
        let travel = cursor.laps.wrapping_mul(columns.get()).wrapping_add(along);
        let (tip_x, lead) = match sweep {
            true => {
                let bite = if width >= 16 * BITE && columns.get() < slots.get() * BITE as u32 / 2 {
                    travel.wrapping_neg() as i32 & (BITE - 1)
                } else {
                    0
                };
                (along as i32, (2 * MAX_REACH as i32).min(width >> 3) + bite)
            }
            false => (width - 1, 0),
        };
        Self { columns, slots, width, lead, travel, phase, tip_x }
    }

    pub(super) fn is_sweep(&self) -> bool {
        self.columns.get() as i32 == self.width
    }

    /// The column at the old end of the window.
    pub(super) fn oldest(&self) -> i32 {
        self.lead + 1 - self.width
    }

    /// The column of the slot that is `age` slots older than the tip's, and how far into it that is.
    pub(super) fn place_of(&self, age: u32) -> (i32, u32) {
        let last = self.slots.get() - 1;
        let behind = age * self.columns.get() + last - self.phase;
        (-((behind / self.slots) as i32), last - behind % self.slots)
    }

    pub(super) fn column_of(&self, age: u32) -> i32 {
        self.place_of(age).0
    }

    /// The age of the newest slot that lies before `column`.
    pub(super) fn age_before(&self, column: i32) -> u32 {
        if column > 0 {
            0
        } else {
            (column.unsigned_abs() * self.slots.get() + self.phase) / self.columns + 1
        }
    }

    /// The column that shows at `x`, from the left of the plot.
    pub(super) fn column_at(&self, x: i32) -> i32 {
        match x - self.tip_x {
            column if column > self.lead => column - self.width,
            column if column < self.oldest() => column + self.width,
            column => column,
        }
    }

    /// Where a column of the window shows, from the left of the plot.
    pub(super) fn x_of(&self, column: i32) -> i32 {
        match self.tip_x + column {
            x if x < 0 => x + self.width,
            x if x >= self.width => x - self.width,
            x => x,
        }
    }
}
