//! One moment of a strip chart: which slot is in which column, and where the X ticks are.

use super::{
    layout::{Layout, MAX_TICKS},
    timeline::Timeline,
    trace::MAX_REACH,
};
use crate::value::Sample;

/// The picture is a window on an endless strip of columns. They are counted from the tip's, which
/// is 0, so the past is negative. A slot keeps its place on the strip, and the picture moves by
/// whole pixels without shimmer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Frame {
    /// The number of the tip's slot.
    pub(super) head: u64,
    /// The tip's column, counted from the start of the strip.
    pub(super) travel: u64,
    /// `slots` slots take up `columns` columns.
    pub(super) columns: u32,
    pub(super) slots: u32,
    /// How far into its column the tip is, where a column is `slots` wide.
    phase: u32,
    width: i32,
    /// Where the tip is, from the left of the plot.
    tip_x: i32,
    /// Blank columns ahead of the tip: the sweep's gap.
    pub(super) lead: i32,
}

impl Frame {
    #[inline(always)]
    pub(super) fn new(head: u64, timeline: &Timeline, width: i32, sweep: bool) -> Self {
        // A scrolling window has a slot on each edge; in a sweep the two edges are neighbours.
        let ends = u32::from(!sweep);
        let (columns, slots) =
            ((width as u32).saturating_sub(ends).max(1), (timeline.slots - ends).max(1));
        let (travel, phase) = if columns == slots {
            (head, 0)
        } else {
            let progress = head.wrapping_mul(columns.into());
            (progress / u64::from(slots), (progress % u64::from(slots)) as u32)
        };
        let (tip_x, lead) = match sweep {
            true => ((travel % u64::from(columns)) as i32, (2 * MAX_REACH as i32).min(width / 8)),
            false => (width - 1, 0),
        };
        Self { head, travel, columns, slots, phase, width, tip_x, lead }
    }

    /// The column at the old end of the window.
    #[inline(always)]
    pub(super) fn oldest(&self) -> i32 {
        self.lead + 1 - self.width
    }

    /// The column of the slot that is `age` slots older than the tip's, and how far into it that is.
    #[inline(always)]
    pub(super) fn place_of(&self, age: u32) -> (i32, u32) {
        let slots = self.slots.max(1);
        let behind = age * self.columns + slots - 1 - self.phase;
        (-((behind / slots) as i32), slots - 1 - behind % slots)
    }

    #[inline(always)]
    pub(super) fn column_of(&self, age: u32) -> i32 {
        self.place_of(age).0
    }

    /// The age of the newest slot that lies before `column`.
    #[inline(always)]
    pub(super) fn age_before(&self, column: i32) -> u32 {
        if column > 0 {
            0
        } else {
            (column.unsigned_abs() * self.slots + self.phase) / self.columns.max(1) + 1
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
    pub(super) fn x_of(&self, column: i32) -> i32 {
        match self.tip_x + column {
            x if x < 0 => x + self.width,
            x if x >= self.width => x - self.width,
            x => x,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct XTick {
    pub(super) x: i32,
    pub(super) value: i64,
    pub(super) labelled: bool,
}

/// The ticks of the X axis, from the newest back, or along a sweep of samples.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct XTicks {
    pub(super) xs: heapless::Vec<i16, MAX_TICKS, u8>,
    labelled: u8,
    first: i64,
    step: i64,
}

impl XTicks {
    pub(super) const NONE: Self = Self { xs: heapless::Vec::new(), labelled: 0, first: 0, step: 0 };

    pub(super) fn new<T: Sample>(
        layout: &Layout<T>,
        frame: &Frame,
        timeline: &Timeline,
        sweep: bool,
    ) -> Self {
        let (step, window) = (u64::from(layout.x.step), u64::from(timeline.window));
        let backwards = timeline.timed || !sweep;
        let mut ticks = Self { step: step as i64, ..Self::NONE };
        if step == 0 || layout.plot.is_empty() {
            return ticks;
        }
        let mut distance = timeline.now % step;
        ticks.first = (timeline.now - distance) as i64;
        ticks.step *= if backwards { -1 } else { 1 };
        while distance < window {
            let (x, has_room) = if timeline.timed {
                let column = frame.column_of(timeline.age(distance));
                if column < frame.oldest() || distance > timeline.now {
                    break;
                }
                // In a sweep the oldest label gives way to the newest.
                (frame.x_of(column), !sweep || frame.width + column > layout.x.label_width + 2)
            } else {
                let samples = (window - u64::from(!sweep)).max(1);
                let along = ((distance * u64::from(frame.columns) + samples / 2) / samples) as i32;
                (
                    if sweep { along } else { frame.width - 1 - along }
                        .clamp(0, (frame.width - 1).max(0)),
                    true,
                )
            };
            if ticks.xs.push((layout.plot.left + x) as i16).is_ok()
                && has_room
                && layout.x.label_width > 0
            {
                ticks.labelled += 1;
            }
            distance += step;
        }
        ticks
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = XTick> {
        self.xs.iter().zip(0u8..).map(|(&x, index)| XTick {
            x: x.into(),
            value: self.first + self.step * i64::from(index),
            labelled: index < self.labelled,
        })
    }
}
