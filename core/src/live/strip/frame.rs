//! One moment of a strip chart: which slot is in which column.

use core::num::NonZeroU32;

use super::{history::Cursor, trace::MAX_REACH};

/// The picture is a window on an endless strip of columns. They are counted from the tip's, which
/// is 0, so the past is negative. A slot keeps its place on the strip, and the picture moves by
/// whole pixels without shimmer.
#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    /// `slots` slots take up `columns` columns.
    pub(super) columns: NonZeroU32,
    slots: NonZeroU32,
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
    /// A function, since a constant would be copied from flash.
    #[inline(always)]
    pub(super) const fn none() -> Self {
        let (columns, slots) = (NonZeroU32::MIN, NonZeroU32::MIN);
        Self { columns, slots, width: 0, lead: 0, travel: 0, phase: 0, tip_x: 0 }
    }

    /// `slots` is how many make a [lap](Cursor::laps).
    #[inline(always)]
    pub(super) fn new(cursor: &Cursor, slots: u32, width: i32, sweep: bool) -> Self {
        let positive = |count| NonZeroU32::new(count).unwrap_or(NonZeroU32::MIN);
        let (columns, slots) =
            (positive((width - i32::from(!sweep)).max(0) as u32), positive(slots));
        let (along, phase) =
            (cursor.turn * columns.get() / slots, cursor.turn * columns.get() % slots);
        let (tip_x, lead) = match sweep {
            true => (along as i32, (2 * MAX_REACH as i32).min(width >> 3)),
            false => (width - 1, 0),
        };
        let travel = cursor.laps.wrapping_mul(columns.get()).wrapping_add(along);
        Self { columns, slots, width, lead, travel, phase, tip_x }
    }

    pub(super) fn is_sweep(&self) -> bool {
        self.columns.get() as i32 == self.width
    }

    /// The column at the old end of the window.
    #[inline(always)]
    pub(super) fn oldest(&self) -> i32 {
        self.lead + 1 - self.width
    }

    /// The column of the slot that is `age` slots older than the tip's, and how far into it that is.
    #[inline(always)]
    pub(super) fn place_of(&self, age: u32) -> (i32, u32) {
        let last = self.slots.get() - 1;
        let behind = age * self.columns.get() + last - self.phase;
        (-((behind / self.slots) as i32), last - behind % self.slots)
    }

    #[inline(never)]
    pub(super) fn column_of(&self, age: u32) -> i32 {
        self.place_of(age).0
    }

    /// How many slots take a column each, from one that is `phase` into its column.
    #[inline(always)]
    pub(super) fn neighbours(&self, phase: u32) -> u32 {
        let (columns, slots) = (self.columns.get(), self.slots.get());
        match NonZeroU32::new(columns.abs_diff(slots)) {
            None => u32::MAX,
            Some(drift) => 1 + if columns > slots { slots - 1 - phase } else { phase } / drift,
        }
    }

    /// The age of the newest slot that lies before `column`.
    #[inline(always)]
    pub(super) fn age_before(&self, column: i32) -> u32 {
        if column > 0 {
            0
        } else {
            (column.unsigned_abs() * self.slots.get() + self.phase) / self.columns + 1
        }
    }

    /// The column that shows at `x`, from the left of the plot.
    #[inline(always)]
    pub(super) fn column_at(&self, x: i32) -> i32 {
        match x - self.tip_x {
            column if column > self.lead => column - self.width,
            column if column < self.oldest() => column + self.width,
            column => column,
        }
    }

    /// Where a column of the window shows, from the left of the plot.
    #[inline(always)]
    pub(super) fn x_of(&self, column: i32) -> i32 {
        match self.tip_x + column {
            x if x < 0 => x + self.width,
            x if x >= self.width => x - self.width,
            x => x,
        }
    }
}
