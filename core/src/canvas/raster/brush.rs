//! The last step before the surface: clipping, joining neighbours, patterns and translucency.

use crate::{
    canvas::{Fill, Rect, Surface},
    style::{Color, Hatch},
};

/// A 4×4 pattern with every pixel set. Each hexadecimal digit is a row, top row last.
const SOLID: u16 = 0xffff;

/// The bits of a pattern in the order in which a Bayer dither sets them.
const DITHER_ORDER: [u8; 16] = [0, 10, 2, 8, 5, 15, 7, 13, 1, 11, 3, 9, 4, 14, 6, 12];

/// A fill, as one surface can show it.
pub(super) struct Ink {
    color: Color,
    pattern: u16,
    /// Whether the pattern's holes are black instead of untouched.
    on_black: bool,
}

impl Ink {
    pub(super) fn new(surface: &dyn Surface, fill: Fill, fine: bool, backdrop: Color) -> Self {
        let Fill { color, hatch } = fill;
        let opaque = color.alpha() == 255;
        let pattern = match hatch {
            Hatch::Solid => SOLID,
            _ => (0..16).fold(0, |bits, at| bits | u16::from(hatch.covers(at, at >> 2)) << at),
        };
        if !surface.is_monochrome() {
            let color = if opaque || surface.blends() { color } else { color.over(backdrop) };
            return Self { color, pattern, on_black: false };
        }
        let erases = color.channels() == backdrop.channels();
        let tone = if (backdrop.luma() < 128) == erases { Color::BLACK } else { Color::WHITE };
        if fine || pattern != SOLID || (opaque && erases) {
            Self { color: tone, pattern, on_black: false }
        } else if opaque {
            match dither(color.luma()) {
                0 => Self { color: Color::BLACK, pattern, on_black: false },
                pattern => Self { color: Color::WHITE, pattern, on_black: true },
            }
        } else {
            // However faint, it shows.
            Self { color: tone, pattern: dither(color.alpha()) | 1, on_black: false }
        }
    }

    fn covers(&self, x: i32, y: i32) -> bool {
        self.pattern >> ((y & 3) * 4 + (x & 3)) & 1 == 1
    }
}

/// The pattern that covers `share` 255ths of an area.
fn dither(share: u8) -> u16 {
    let count = (usize::from(share) + 8) / 16;
    DITHER_ORDER.iter().take(count).fold(0, |bits, at| bits | 1 << at)
}

/// Paints rectangles in one ink. It holds the last one back, in case the next extends it.
pub(super) struct Brush<'a> {
    surface: &'a mut dyn Surface,
    clip: Rect,
    ink: Ink,
    held: Rect,
}

impl<'a> Brush<'a> {
    pub(super) fn new(surface: &'a mut dyn Surface, clip: Rect, ink: Ink) -> Self {
        Self { surface, clip, ink, held: Rect::default() }
    }

    /// Never empty, and inside `DRAWABLE`.
    pub(super) fn clip(&self) -> Rect {
        self.clip
    }

    /// Whether painting a pixel twice would show.
    pub(super) fn blends(&self) -> bool {
        self.ink.color.alpha() < 255
    }

    pub(super) fn fill(&mut self, rect: Rect) {
        let rect = rect.intersection(self.clip);
        if rect.is_empty() {
            return;
        }
        let held = &mut self.held;
        let same_columns = rect.left == held.left && rect.right == held.right;
        let same_rows = rect.top == held.top && rect.bottom == held.bottom;
        if same_columns && rect.top <= held.bottom && held.top <= rect.bottom {
            (held.top, held.bottom) = (held.top.min(rect.top), held.bottom.max(rect.bottom));
        } else if same_rows && rect.left <= held.right && held.left <= rect.right {
            (held.left, held.right) = (held.left.min(rect.left), held.right.max(rect.right));
        } else {
            self.flush();
            self.held = rect;
        }
    }

    /// Sends the rectangle that is held back.
    pub(super) fn flush(&mut self) {
        let rect = core::mem::take(&mut self.held);
        if rect.is_empty() {
            return;
        }
        if self.ink.pattern == SOLID {
            self.surface.fill(rect, self.ink.color);
        } else if self.ink.on_black {
            self.send_dithered(rect);
        } else {
            self.send_hatched(rect);
        }
    }

    fn send_dithered(&mut self, rect: Rect) {
        // A multiple of the pattern's period, so that one buffer serves a whole row.
        const LENGTH: usize = 16;
        for y in rect.top..rect.bottom {
            let mut pixels = [Color::BLACK; LENGTH];
            for (x, pixel) in (rect.left..).zip(&mut pixels) {
                if self.ink.covers(x, y) {
                    *pixel = self.ink.color;
                }
            }
            let mut left = rect.left;
            while left < rect.right {
                let count = ((rect.right - left) as usize).min(LENGTH);
                self.surface
                    .write(Rect::new(left, y, left + count as i32, y + 1), &pixels[..count]);
                left += count as i32;
            }
        }
    }

    fn send_hatched(&mut self, rect: Rect) {
        let pattern = self.ink.pattern;
        let row = |y: i32| pattern >> ((y & 3) * 4) & 15;
        let mut top = rect.top;
        while top < rect.bottom {
            let bottom = (top..rect.bottom).find(|&y| row(y) != row(top)).unwrap_or(rect.bottom);
            let mut left = rect.left;
            while left < rect.right && row(top) != 0 {
                let hole = (left..rect.right).find(|&x| !self.ink.covers(x, top));
                let right = hole.unwrap_or(rect.right);
                if left < right {
                    self.surface.fill(Rect::new(left, top, right, bottom), self.ink.color);
                }
                left = right + 1;
            }
            top = bottom;
        }
    }
}
