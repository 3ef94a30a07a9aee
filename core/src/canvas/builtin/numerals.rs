//! The part of the regular font that tick labels need, for firmware that shows no other text.

use super::{
    charset::number,
    pixel_font::{PixelFont, REGULAR_PICTURES},
    sheet::Picture,
    utf8::characters,
};
use crate::canvas::{Font, FontMetrics, Rect};

const CHARACTERS: [u16; 25] = characters("0123456789-.:sehdkMGTmµnp");

/// A Latin-1 code, the width and the columns of each glyph, one after another.
static GLYPHS: [u8; pack::<256>().1] = pack().0;
/// A glyph with this bit in its width starts a row lower, which leaves room for a descender.
const LOW: u8 = 0x80;

const fn pack<const N: usize>() -> ([u8; N], usize) {
    let (mut bytes, mut used, mut index) = ([0; N], 0, 0);
    while index < CHARACTERS.len() {
        let Picture { columns, width } = REGULAR_PICTURES[number(CHARACTERS[index])];
        let (mut x, mut rows) = (0, 0);
        while x < width {
            (rows, x) = (rows | columns[x], x + 1);
        }
        let low = rows > 0xff;
        assert!(!low || rows & 1 == 0, "a glyph's rows do not fit in a byte");
        bytes[used] = CHARACTERS[index] as u8;
        bytes[used + 1] = width as u8 | if low { LOW } else { 0 };
        while x > 0 {
            x -= 1;
            bytes[used + 2 + x] = (columns[x] >> low as u8) as u8;
        }
        (used, index) = (used + 2 + width, index + 1);
    }
    (bytes, used)
}

/// Draws numbers as [`PixelFont::REGULAR`] does, in a quarter of the flash.
pub(crate) struct Numerals;

impl Numerals {
    fn trace(text: &str, window: &Rect, ink: &mut dyn FnMut(i32, i32)) -> i32 {
        let mut left = 0;
        // The last byte of `µ` is its Latin-1 code, and the first matches nothing.
        for wanted in text.bytes() {
            let mut glyphs = &GLYPHS[..];
            while let [code, shape, rest @ ..] = glyphs
                && let Some((columns, later)) = rest.split_at_checked(usize::from(shape & !LOW))
            {
                glyphs = later;
                if *code != wanted {
                    continue;
                }
                for &column in columns {
                    let mut rows = u32::from(column) << (1 + shape / LOW);
                    while rows != 0 && left >= window.left && left < window.right {
                        let y = rows.trailing_zeros() as i32;
                        if y >= window.top && y < window.bottom {
                            ink(left, y);
                        }
                        rows &= rows - 1;
                    }
                    left += 1;
                }
                left += 1;
                break;
            }
        }
        left
    }
}

impl Font for Numerals {
    fn metrics(&self) -> FontMetrics {
        PixelFont::REGULAR.metrics()
    }

    fn width(&self, text: &str) -> i32 {
        Self::trace(text, &Rect::new(0, 0, 0, 0), &mut |_, _| {})
    }

    fn rasterize(&self, text: &str, window: Rect, ink: &mut dyn FnMut(i32, i32)) {
        Self::trace(text, &window, ink);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numerals_are_the_regular_font_s() {
        let text = String::from_utf16(&CHARACTERS).unwrap();
        let [ours, theirs] = [&Numerals as &dyn Font, &PixelFont::REGULAR].map(|font| {
            let mut ink = Vec::new();
            for window in [Rect::new(0, 0, 200, 10), Rect::new(7, 2, 150, 9)] {
                font.rasterize(&text, window, &mut |x, y| ink.push((x, y)));
            }
            (font.width(&text), font.metrics(), ink)
        });
        assert!(ours.2.len() > 400);
        assert_eq!(ours, theirs);
    }
}
