//! One moment of a strip chart: which slot is in which column.

use crate::live::strip::{history::Cursor, trace::MAX_REACH};

/// A sweep erases this many columns at a time, in one window; unless the plot is too narrow to spare
/// them, or a slot is several columns wide anyway.
pub(crate) const BITE: i32 = 8;

/// The picture is a window on an endless strip of columns. They are counted from the tip's, which
/// is 0, so the past is negative. A slot keeps its place on the strip, and the picture moves by
/// whole pixels without shimmer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Viewport {
    /// `slots` slots take up `columns` columns.
    pub(crate) columns: u32,
    pub(crate) slots: u32,
    pub(crate) width: i32,
    /// Blank columns ahead of the tip: the sweep's gap.
    pub(crate) lead: i32,
    /// The tip's column, counted from the start of the strip. It wraps.
    pub(crate) travel: u32,
    /// How far into its column the tip is, where a column is `slots` wide.
    phase: u32,
    /// Where the tip is, from the left of the plot.
    pub(crate) tip_x: i32,
}

impl Viewport {
    pub(crate) const NONE: Self =
        Self { columns: 0, slots: 0, width: 0, lead: 0, travel: 0, phase: 0, tip_x: 0 };

    /// `slots` is how many make a [lap](Cursor::laps).
    pub(crate) fn new(cursor: &Cursor, slots: u32, width: i32, sweep: bool) -> Self {
        let (columns, slots) = ((width - i32::from(!sweep)).max(1) as u32, slots.max(1));
        let (along, phase) = (cursor.turn * columns / slots, cursor.turn * columns % slots);
        let travel = cursor.laps.wrapping_mul(columns).wrapping_add(along);
        let (tip_x, lead) = match sweep {
            true => {
                let bite = if width >= 16 * BITE && columns < slots * BITE as u32 / 2 {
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

    pub(crate) fn is_sweep(&self) -> bool {
        self.columns as i32 == self.width
    }

    /// The column at the old end of the window.
    pub(crate) fn oldest(&self) -> i32 {
        self.lead + 1 - self.width
    }

    /// The column of the slot that is `age` slots older than the tip's, and how far into it that is.
    pub(crate) fn place_of(&self, age: u32) -> (i32, u32) {
        let slots = self.slots.max(1);
        let last = slots - 1;
        let behind = age * self.columns + last - self.phase;
        (-((behind / slots) as i32), last - behind % slots)
    }

    pub(crate) fn column_of(&self, age: u32) -> i32 {
        self.place_of(age).0
    }

    /// The age of the newest slot that lies before `column`.
    pub(crate) fn age_before(&self, column: i32) -> u32 {
        if column > 0 {
            0
        } else {
            (column.unsigned_abs() * self.slots + self.phase) / self.columns.max(1) + 1
        }
    }

    /// The column that shows at `x`, from the left of the plot.
    pub(crate) fn column_at(&self, x: i32) -> i32 {
        match x - self.tip_x {
            column if column > self.lead => column - self.width,
            column if column < self.oldest() => column + self.width,
            column => column,
        }
    }

    /// Where a column of the window shows, from the left of the plot.
    pub(crate) fn x_of(&self, column: i32) -> i32 {
        match self.tip_x + column {
            x if x < 0 => x + self.width,
            x if x >= self.width => x - self.width,
            x => x,
        }
    }
}
