//! One update's way across the chart, from the left, a slab of columns at a time. It can stop after
//! any window and go on later.

use crate::live::{span::Interval, windows::Windows};

/// Beyond every column.
pub(crate) const FAR: i32 = 1 << 20;

#[derive(Clone)]
pub(crate) struct Pass {
    pub(crate) is_running: bool,
    /// The columns whose changes are in `windows`. Those before them have been sent.
    pub(crate) slab: Interval,
    pub(crate) windows: Windows,
    /// How many columns slabs give up so that their windows fit. It carries over to the next pass.
    pub(crate) narrowing: i32,
    /// From here on the screen's pixels are not known.
    pub(crate) unknown: i32,
    /// Whether the pass has changed its picture on the way, so that the next must send everything.
    pub(crate) is_torn: bool,
    /// Whether anything but the traces differs.
    pub(crate) is_wide: bool,
    /// The visible columns in which the traces may differ, in any order.
    pub(crate) suspects: heapless::Vec<Interval, 4, u8>,
    /// How far the strip has moved, and the old picture's first column that new samples may have
    /// altered.
    pub(crate) shift: i32,
    pub(crate) unsettled: i32,
    /// What the rest of the frame may cost.
    pub(crate) allowance: i32,
    /// Columns at which the display's memory is not in one piece, or zeros.
    pub(crate) seams: [i32; 3],
    /// Whether it has noted each trace's line in the tip's column.
    pub(crate) has_tip_lines: bool,
}

impl Pass {
    pub(crate) const DONE: Self = Self {
        is_running: false,
        slab: Interval::new(0, 0),
        windows: Windows::new(),
        narrowing: 0,
        unknown: 0,
        is_torn: false,
        is_wide: false,
        suspects: heapless::Vec::new(),
        shift: 0,
        unsettled: 0,
        allowance: 0,
        seams: [0; 3],
        has_tip_lines: false,
    };

    /// The first column that may not show this pass's picture yet.
    pub(crate) fn first_unsent(&self) -> i32 {
        match (self.is_torn, self.is_running) {
            (true, _) => 0,
            (_, true) => self.slab.start,
            _ => FAR,
        }
    }

    pub(crate) fn seam_after(&self, x: i32) -> i32 {
        self.seams.iter().copied().find(|&seam| seam > x).unwrap_or(FAR)
    }

    /// Has it compare the traces in some columns of the screen.
    pub(crate) fn suspect(&mut self, columns: Interval) {
        if !columns.is_empty() {
            let _ = self.suspects.push(columns);
        }
    }

    /// The first columns from `x` on in which the traces may differ.
    pub(crate) fn suspects_from(&self, x: i32) -> Interval {
        let mut first = Interval::new(FAR, FAR);
        for &suspects in &self.suspects {
            if suspects.end > x && suspects.start < first.start {
                first = suspects;
            }
        }
        Interval::new(first.start.max(x), first.end)
    }
}
