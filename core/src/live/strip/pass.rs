//! One update's way across the chart, from the left, a slab of columns at a time. It can stop after
//! any window and go on later.

use super::{frame::Frame, layout::MAX_TICKS, rows::Rows, ruler::XTicks};
use crate::{
    live::{span::Span, windows::Windows},
    scale::Sample,
};

/// Beyond every column.
pub(super) const FAR: i32 = 1 << 20;

/// The picture on the screen, as far as it differs from the new one.
#[derive(Clone)]
pub(super) struct Replaced<T: Sample> {
    pub(super) frame: Frame,
    /// How many slots older it is.
    pub(super) lag: u32,
    /// Only if values or ticks have moved to other rows; and then the next two count.
    pub(super) rows: Option<Rows<T>>,
    pub(super) grid_rows: heapless::Vec<i16, MAX_TICKS>,
    pub(super) zero: i32,
    /// The plot's left edge, if that has moved.
    pub(super) left: Option<i32>,
    /// Only if they may have moved.
    pub(super) x_ticks: Option<XTicks>,
    /// Whether these must be sent whole.
    pub(super) header: bool,
    pub(super) y_axis: bool,
    /// Whether a latest value differs.
    pub(super) legend: bool,
}

impl<T: Sample> Replaced<T> {
    pub(super) const NOTHING: Self = Self {
        frame: Frame::NONE,
        lag: 0,
        rows: None,
        grid_rows: heapless::Vec::new(),
        zero: 0,
        left: None,
        x_ticks: None,
        header: false,
        y_axis: false,
        legend: false,
    };

    pub(super) fn forget(&mut self) {
        (self.rows, self.left, self.x_ticks) = (None, None, None);
        (self.header, self.y_axis, self.legend) = (false, false, false);
    }
}

#[derive(Clone)]
pub(super) struct Pass {
    pub(super) is_running: bool,
    /// The columns whose changes are in `windows`. Those before them have been sent.
    pub(super) slab: Span,
    pub(super) windows: Windows,
    /// How many columns slabs give up so that their windows fit. It carries over to the next pass.
    pub(super) narrowing: i32,
    /// From here on the screen's pixels are not known.
    pub(super) unknown: i32,
    /// Whether the pass has changed its picture on the way, so that the next must send everything.
    pub(super) is_torn: bool,
    /// Whether anything but the traces differs.
    pub(super) is_wide: bool,
    /// The visible columns in which the traces may differ, in any order.
    pub(super) suspects: heapless::Vec<Span, 4, u8>,
    /// How far the strip has moved, and the old picture's first column that new samples may have
    /// altered.
    pub(super) shift: i32,
    pub(super) unsettled: i32,
    /// What the rest of the frame may cost.
    pub(super) allowance: i32,
    /// Columns at which the display's memory is not in one piece.
    pub(super) seams: Option<[i32; 3]>,
    /// Whether it has noted each trace's line in the tip's column.
    pub(super) has_tip_lines: bool,
}

impl Pass {
    pub(super) const DONE: Self = Self {
        is_running: false,
        slab: Span::new(0, 0),
        windows: Windows::new(),
        narrowing: 0,
        unknown: 0,
        is_torn: false,
        is_wide: false,
        suspects: heapless::Vec::new(),
        shift: 0,
        unsettled: 0,
        allowance: 0,
        seams: None,
        has_tip_lines: false,
    };

    /// The first column that may not show this pass's picture yet.
    pub(super) fn first_unsent(&self) -> i32 {
        match (self.is_torn, self.is_running) {
            (true, _) => 0,
            (_, true) => self.slab.start,
            _ => FAR,
        }
    }

    /// The first columns from `x` on in which the traces may differ.
    pub(super) fn suspects_from(&self, x: i32) -> Span {
        let mut first = Span::new(FAR, FAR);
        for &suspects in &self.suspects {
            if suspects.end > x && suspects.start < first.start {
                first = suspects;
            }
        }
        Span::new(first.start.max(x), first.end)
    }
}
