use super::span::{Interval, RowSpan};
use crate::canvas::Rect;

/// Gathers the changes along a curve into rectangles, a column at a time from the left.
///
/// A rectangle ends when its unchanged pixels would cost more than another window. On a gyroscope's
/// signal that comes within 5% of the best grouping that there is.
#[derive(Clone, Copy)]
pub(crate) struct Chain {
    rect: Rect,
    /// How large the rectangle may grow: its changed pixels and a window's cost.
    limit: i32,
}

impl Chain {
    /// Nothing can extend it.
    pub(crate) const fn none() -> Self {
        Self { rect: Rect::new(0, 0, 0, 0), limit: i32::MIN }
    }

    /// From the changed rows of one column.
    pub(crate) fn new(x: i32, rows: Interval, window_cost: i32) -> Self {
        Self { rect: Interval::new(x, x + 1).by(rows), limit: window_cost + rows.len() }
    }

    /// Adds the changed rows of a later column, unless a new chain would cost less.
    pub(crate) fn extend(&mut self, x: i32, rows: Interval) -> bool {
        let (rect, limit) = (&mut self.rect, self.limit + rows.len());
        let (top, bottom) = (rect.top.min(rows.start), rect.bottom.max(rows.end));
        let pays = (x + 1 - rect.left) * (bottom - top) <= limit;
        if pays {
            (rect.top, rect.right, rect.bottom, self.limit) = (top, x + 1, bottom, limit);
        }
        pays
    }

    /// Goes through old and new lines from the column `x` on, and [extends](Self::extend) the chain
    /// by the rows that hold both wherever they differ. Returns how many columns it took before one
    /// that does not pay, or that has `many` rows.
    ///
    pub(crate) fn follow(&mut self, x: i32, old: &[RowSpan], new: &[RowSpan], many: i32) -> usize {
        let (mut chain, mut next) = (*self, x);
        for (old, new) in old.iter().zip(new) {
            if old.bits() != new.bits() {
                let rows = old.span().join(new.span());
                if rows.len() > many || !chain.extend(next, rows) {
                    break;
                }
            }
            next += 1;
        }
        *self = chain;
        (next - x) as usize
    }

    pub(crate) fn rect(&self) -> Option<Rect> {
        (self.limit >= 0).then_some(self.rect)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_diagonal_ends_where_its_square_wastes_a_window() {
        let mut chain = Chain::new(0, Interval::through(0, 0), 90);
        let length = 1 + (1..25).take_while(|&x| chain.extend(x, Interval::through(x, x))).count();
        assert_eq!((length, chain.rect()), (10, Some(Rect::sized(0, 0, 10, 10))));
    }
}
