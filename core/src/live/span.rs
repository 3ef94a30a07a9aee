//! Stretches of rows or columns.

use crate::canvas::Rect;

/// Rows or columns from `start` up to, but not including, `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Interval {
    pub(crate) start: i32,
    pub(crate) end: i32,
}

impl Interval {
    /// No pixels. Joining it to another span gives that span.
    pub(crate) const NONE: Self = Self::new(i16::MAX as i32, i16::MIN as i32);

    pub(crate) const fn new(start: i32, end: i32) -> Self {
        Self { start, end }
    }

    /// From one pixel to another, both included, in either order.
    pub(crate) fn through(from: i32, to: i32) -> Self {
        Self::new(from.min(to), from.max(to) + 1)
    }

    pub(crate) fn columns_of(rect: &Rect) -> Self {
        Self::new(rect.left, rect.right)
    }

    pub(crate) fn rows_of(rect: &Rect) -> Self {
        Self::new(rect.top, rect.bottom)
    }

    /// The rectangle of these columns and some rows.
    pub(crate) fn by(self, rows: Self) -> Rect {
        Rect::new(self.start, rows.start, self.end, rows.end)
    }

    /// Negative if the end lies before the start.
    pub(crate) fn len(self) -> i32 {
        self.end - self.start
    }

    pub(crate) fn is_empty(self) -> bool {
        self.end <= self.start
    }

    pub(crate) fn join(self, other: Self) -> Self {
        Self::new(self.start.min(other.start), self.end.max(other.end))
    }

    pub(crate) fn within(self, other: Self) -> Self {
        Self::new(self.start.max(other.start), self.end.min(other.end))
    }

    pub(crate) fn holds(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    pub(crate) fn contains(self, at: i32) -> bool {
        self.start <= at && at < self.end
    }

    pub(crate) fn grown(self, by: i32) -> Self {
        Self::new(self.start - by, self.end + by)
    }

    /// The two stretches that one of two spans has and the other has not. Either may be empty.
    pub(crate) fn differences(self, other: Self) -> [Self; 2] {
        let (both, either) = (self.within(other), self.join(other));
        if both.is_empty() {
            [self, other]
        } else {
            [Self::new(either.start, both.start), Self::new(both.end, either.end)]
        }
    }
}

/// The rows that a line covers in one column, both ends included. It is one word, as many are kept,
/// copied and compared.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub(crate) struct RowSpan {
    pub(crate) top: i16,
    pub(crate) bottom: i16,
}

impl RowSpan {
    pub(crate) const NONE: Self = Self { top: i16::MAX, bottom: i16::MIN };
    /// For memory that is written before it is read. Zeros take no flash.
    pub(crate) const UNUSED: Self = Self { top: 0, bottom: 0 };

    /// From its first row and its last, which must fit 16 bits.
    pub(crate) fn new((top, bottom): (i32, i32)) -> Self {
        Self { top: top as i16, bottom: bottom as i16 }
    }

    pub(crate) fn rows(self) -> (i32, i32) {
        (self.top.into(), self.bottom.into())
    }

    pub(crate) fn bits(self) -> u32 {
        u32::from(self.top as u16) | u32::from(self.bottom as u16) << 16
    }

    pub(crate) fn span(self) -> Interval {
        Interval::new(self.top.into(), i32::from(self.bottom) + 1)
    }

    pub(crate) fn is_empty(self) -> bool {
        self.bottom < self.top
    }

    /// From one row to another, in either order. They must fit 16 bits.
    pub(crate) fn through(from: i32, to: i32) -> Self {
        Self::new((from.min(to), from.max(to)))
    }

    pub(crate) fn join(self, other: Self) -> Self {
        Self { top: self.top.min(other.top), bottom: self.bottom.max(other.bottom) }
    }
}
