//! A chart's tiles, and the windows in which those that have changed are sent.

use plotlet::canvas::Rect;

/// Opening a window takes about as long as sending so many pixels, with mipidsi on a vendor's driver.
const WINDOW_COST: i32 = 160;

/// The bit of a tile's hash that tells whether it changed.
pub(super) const CHANGED: u32 = 1;

/// Square tiles, row by row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Tiles {
    /// The part of the chart that shows.
    pub(super) rect: Rect,
    pub(super) side: i32,
    pub(super) columns: i32,
}

impl Tiles {
    pub(super) const NONE: Self = Self { rect: Rect::new(0, 0, 0, 0), side: 0, columns: 0 };

    /// The smallest of which `most` cover `rect`.
    pub(super) fn over(rect: Rect, most: usize) -> Self {
        let count = |length: i32, side: i32| (length + side - 1) / side.max(1);
        let fits =
            |&side: &i32| (count(rect.width(), side) * count(rect.height(), side)) as usize <= most;
        let side = (8..).step_by(8).find(fits).unwrap_or(8);
        Self { rect, side, columns: count(rect.width(), side).max(1) }
    }

    /// The columns and rows of the tiles that an area inside [`rect`](Self::rect) touches.
    pub(super) fn touched_by(&self, area: Rect) -> Rect {
        let (Rect { left, top, .. }, side) = (self.rect, self.side.max(1));
        Rect::new(
            (area.left - left) / side,
            (area.top - top) / side,
            (area.right - 1 - left) / side + 1,
            (area.bottom - 1 - top) / side + 1,
        )
    }

    /// The pixels of a block of tiles, which may reach past the chart.
    pub(super) fn pixels(&self, block: Rect) -> Rect {
        let (Rect { left, top, .. }, side) = (self.rect, self.side);
        Rect::new(
            left + block.left * side,
            top + block.top * side,
            left + block.right * side,
            top + block.bottom * side,
        )
    }

    /// Marks the tiles between changed ones in a row, where they cost less than another window.
    pub(super) fn close_gaps(&self, hashes: &mut [u32]) {
        let widest = (WINDOW_COST / self.side.max(1) / self.side.max(1)) as usize;
        if widest == 0 {
            return;
        }
        for row in hashes.chunks_mut(self.columns.max(1) as usize) {
            let mut last = None;
            for column in 0..row.len() {
                if row[column] & CHANGED != 0
                    && let Some(last) = last.replace(column)
                    && column - last - 1 <= widest
                {
                    row.iter_mut().take(column).skip(last).for_each(|hash| *hash |= CHANGED);
                }
            }
        }
    }

    /// The next window from tile `from` on, and the tile to go on from. It is a run of changed tiles
    /// in a row, with the runs below that have the same ends.
    pub(super) fn window(&self, hashes: &[u32], mut from: usize) -> Option<(Rect, usize)> {
        let is_changed = |row: i32, column: i32| {
            let hash = hashes.get((row * self.columns + column) as usize);
            (0..self.columns).contains(&column) && hash.is_some_and(|hash| hash & CHANGED != 0)
        };
        let end = |row: i32, start: i32| (start..).find(|&column| !is_changed(row, column));
        loop {
            let first = from + hashes.get(from..)?.iter().position(|hash| hash & CHANGED != 0)?;
            let top = (first as i32).checked_div(self.columns)?;
            let left = first as i32 - top * self.columns;
            let right = end(top, left)?;
            let has_run = |row: i32| !is_changed(row, left - 1) && end(row, left) == Some(right);
            from = first + (right - left) as usize;
            if top == 0 || !has_run(top - 1) {
                let bottom = (top + 1..).find(|&row| !has_run(row))?;
                return Some((self.pixels(Rect::new(left, top, right, bottom)), from));
            }
        }
    }
}
