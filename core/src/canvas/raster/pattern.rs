//! Inks that leave holes: hatches, and the dithering of a monochrome surface.

use super::brush::Ink;
use crate::{
    canvas::{Fill, Rect, Surface},
    style::{Color, Hatch},
};

/// The bits of a pattern in the order in which a Bayer dither sets them.
const DITHER_ORDER: [u8; 16] = [0, 10, 2, 8, 5, 15, 7, 13, 1, 11, 3, 9, 4, 14, 6, 12];

pub(super) fn hatched(fill: Fill) -> Ink {
    open(fill.color, fill.hatch.tile())
}

/// A fill in black and white. Dithering would break up a shape that `is_fine`.
pub(super) fn monochrome(Fill { color, hatch }: Fill, is_fine: bool, backdrop: Color) -> Ink {
    let (is_opaque, erases) = (color.alpha() == 255, color.channels() == backdrop.channels());
    let tone = if (backdrop.luma() < 128) == erases { Color::BLACK } else { Color::WHITE };
    if is_fine || hatch != Hatch::Solid || (is_opaque && erases) {
        open(tone, hatch.tile())
    } else if is_opaque {
        match dither(color.luma()) {
            0 => Ink::solid(Color::BLACK),
            u16::MAX => Ink::solid(Color::WHITE),
            pattern => Ink { color: Color::WHITE, pattern, send: Some(send_on_black) },
        }
    } else {
        // However faint, it shows.
        open(tone, dither(color.alpha()) | 1)
    }
}

/// An ink whose holes are left untouched.
fn open(color: Color, pattern: u16) -> Ink {
    if pattern == u16::MAX {
        Ink::solid(color)
    } else {
        Ink { color, pattern, send: Some(send_runs) }
    }
}

/// The pattern that covers `level` 255ths of an area.
fn dither(level: u8) -> u16 {
    let count = (usize::from(level) + 8) / 16;
    DITHER_ORDER.iter().take(count).fold(0, |bits, at| bits | 1 << at)
}

fn row(ink: &Ink, y: i32) -> u16 {
    ink.pattern >> ((y & 3) * 4) & 15
}

fn covers(ink: &Ink, x: i32, y: i32) -> bool {
    row(ink, y) >> (x & 3) & 1 == 1
}

fn send_on_black(surface: &mut dyn Surface, rect: Rect, ink: &Ink) {
    // A multiple of the pattern's period, so that one buffer serves a whole row.
    const LENGTH: usize = 16;
    for y in rect.top..rect.bottom {
        let mut pixels = [Color::BLACK; LENGTH];
        for (x, pixel) in (rect.left..).zip(&mut pixels) {
            if covers(ink, x, y) {
                *pixel = ink.color;
            }
        }
        let mut left = rect.left;
        while left < rect.right {
            let count = ((rect.right - left) as usize).min(LENGTH);
            surface.write(Rect::new(left, y, left + count as i32, y + 1), &pixels[..count]);
            left += count as i32;
        }
    }
}

fn send_runs(surface: &mut dyn Surface, rect: Rect, ink: &Ink) {
    let mut top = rect.top;
    while top < rect.bottom {
        let bottom = (top..rect.bottom).find(|&y| row(ink, y) != row(ink, top));
        let (bottom, mut left) = (bottom.unwrap_or(rect.bottom), rect.left);
        while left < rect.right && row(ink, top) != 0 {
            let right = (left..rect.right).find(|&x| !covers(ink, x, top)).unwrap_or(rect.right);
            if left < right {
                surface.fill(Rect::new(left, top, right, bottom), ink.color);
            }
            left = right + 1;
        }
        top = bottom;
    }
}
