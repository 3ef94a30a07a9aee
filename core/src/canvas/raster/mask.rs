//! One bit a pixel for a few rows at a time. Shapes may overlap and cross any number of times in
//! it, and each pixel still reaches the surface once.

use super::brush::Brush;
use crate::canvas::Rect;

/// The inked pixels of one tile.
pub(super) struct Mask<'m> {
    words: &'m mut [u32],
    /// Words in a row.
    stride: i32,
    tile: Rect,
}

/// Paints what `draw` puts in the mask, calling it once for each tile of `area` inside the clip.
#[inline(never)] // Only what uses a mask should have one on the stack.
pub(super) fn paint(brush: &mut Brush, area: Rect, draw: &mut dyn FnMut(&mut Mask)) {
    // Twelve rows of 256 pixels.
    paint_in((&mut [0; 96], 96), brush, area, draw);
}

/// The same for text, which is small and drawn at the stack's deepest.
pub(super) fn paint_small(brush: &mut Brush, area: Rect, draw: &mut dyn FnMut(&mut Mask)) {
    // Twelve rows of 64 pixels.
    paint_in((&mut [0; 24], 2), brush, area, draw);
}

/// In some blank words, of which a row takes at most `widest`.
fn paint_in(
    (words, widest): (&mut [u32], usize),
    brush: &mut Brush,
    area: Rect,
    draw: &mut dyn FnMut(&mut Mask),
) {
    let area = area.intersection(brush.clip());
    if area.is_empty() {
        return;
    }
    let stride = (area.width() as usize).div_ceil(32).min(widest).max(1);
    let (width, height) = (stride as i32 * 32, (words.len() / stride) as i32);
    let mut mask = Mask { words, stride: stride as i32, tile: area };
    let (mut left, mut top) = (area.left, area.top);
    while left < area.right {
        mask.tile = Rect::new(left, top, left + width, top + height).intersection(area);
        draw(&mut mask);
        mask.drain(brush);
        top += height;
        if top >= area.bottom {
            (left, top) = (left + width, area.top);
        }
    }
}

impl Mask<'_> {
    /// The pixels that it holds now.
    pub(super) fn tile(&self) -> Rect {
        self.tile
    }

    /// Inks a pixel, if it is in the tile.
    pub(super) fn set(&mut self, x: i32, y: i32) {
        if self.tile.contains(x, y) {
            let column = x - self.tile.left;
            if let Some(word) = self.word(column, y - self.tile.top) {
                *word |= 1 << (column & 31);
            }
        }
    }

    /// Inks a run in one of the tile's rows.
    pub(super) fn set_run(&mut self, left: i32, right: i32, y: i32) {
        let (left, right) = (left.max(self.tile.left), right.min(self.tile.right));
        if left < right {
            self.assign(left - self.tile.left, right - self.tile.left, y - self.tile.top, !0);
        }
    }

    /// Notes that an outline crosses one of the tile's rows just before pixel `x`.
    pub(super) fn cross(&mut self, x: i32, y: i32) {
        let column = x.max(self.tile.left).min(self.tile.right) - self.tile.left;
        if column < self.stride * 32
            && let Some(word) = self.word(column, y - self.tile.top)
        {
            *word ^= 1 << (column & 31);
        }
    }

    /// Turns crossings into the pixels that have an odd number of them on their left.
    pub(super) fn fill_between_crossings(&mut self) {
        for row in 0..self.tile.height() {
            let mut carry = 0;
            for index in 0..self.stride {
                let Some(word) = self.word(index * 32, row) else { return };
                if *word != 0 {
                    for shift in [1, 2, 4, 8, 16] {
                        *word ^= *word << shift;
                    }
                }
                *word ^= carry;
                carry = (*word as i32 >> 31) as u32;
            }
        }
    }

    /// Paints the tile and leaves it blank. Equal runs in successive rows go as one rectangle.
    fn drain(&mut self, brush: &mut Brush) {
        let (tile, end) = (self.tile, self.stride * 32);
        let rows = tile.height();
        for row in 0..rows {
            let mut left = self.run_end(0, row, 0);
            while left < end {
                let right = self.run_end(left, row, !0);
                let mut below = row + 1;
                while below < rows && self.has_run(left, right, below) {
                    self.assign(left, right, below, 0);
                    below += 1;
                }
                let (x, y) = (tile.left, tile.top);
                brush.fill(Rect::new(x + left, y + row, x + right, y + below));
                left = self.run_end(right, row, 0);
            }
            self.assign(0, end, row, 0);
        }
    }

    /// Whether a run starts and stops at exactly these columns.
    fn has_run(&mut self, left: i32, right: i32, row: i32) -> bool {
        self.run_end(left, row, !0) == right
            && (left == 0 || self.run_end(left - 1, row, 0) == left)
    }

    /// The first column from `column` on that differs from `bits`, which are all 0 or all 1.
    fn run_end(&mut self, mut column: i32, row: i32, bits: u32) -> i32 {
        while column < self.stride * 32 {
            let differing = self.word(column, row).map_or(0, |word| *word ^ bits) >> (column & 31);
            if differing != 0 {
                return column + differing.trailing_zeros() as i32;
            }
            column = (column | 31) + 1;
        }
        column
    }

    fn assign(&mut self, mut left: i32, right: i32, row: i32, bits: u32) {
        while left < right {
            let next = ((left | 31) + 1).min(right);
            let chosen = u32::MAX >> (32 - (next - left)) << (left & 31);
            if let Some(word) = self.word(left, row) {
                *word = *word & !chosen | bits & chosen;
            }
            left = next;
        }
    }

    fn word(&mut self, column: i32, row: i32) -> Option<&mut u32> {
        self.words.get_mut((row * self.stride + (column >> 5)) as usize)
    }
}
