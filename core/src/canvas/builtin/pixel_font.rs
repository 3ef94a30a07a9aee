use core::fmt;

use super::{
    charset::{DIAERESIS, FIRST_LOW_ACCENT, FIRST_TALL_ACCENT, Spelling, WIDE_DIAERESIS, spell},
    sheet::{BLANK, Entry, Pictures, Table, embolden, pack, read},
};
use crate::canvas::{Font, FontMetrics, Rect};

pub(super) const REGULAR_PICTURES: Pictures = read(include_str!("regular.txt"), BLANK);
const BOLD_PICTURES: Pictures = read(include_str!("bold.txt"), embolden(REGULAR_PICTURES));
const TINY_PICTURES: Pictures = read(include_str!("tiny.txt"), BLANK);

// Statics, so that flash holds one copy however often a font is named.
static REGULAR: Table<[u8; pack::<1024>(&REGULAR_PICTURES).1]> = pack(&REGULAR_PICTURES).0;
static BOLD: Table<[u8; pack::<1024>(&BOLD_PICTURES).1]> = pack(&BOLD_PICTURES).0;
static TINY: Table<[u8; pack::<1024>(&TINY_PICTURES).1]> = pack(&TINY_PICTURES).0;

/// A built-in proportional font whose digits are all one width. Only those in use are linked.
///
/// Each has ASCII, the letters of Latin-1, most of Latin Extended-A, and
/// `° µ μ ± ² ³ ₂ × ÷ £ ¥ ¢ € § · ¼ ½ ‰ − – — … ’ “ ” Ω Δ`. A control character is drawn as a
/// space, and anything else as a box. A width includes one blank column after the last glyph.
///
/// ```
/// use plotlet::canvas::{Font, PixelFont};
///
/// const LABELS: &dyn Font = &PixelFont::REGULAR;
/// assert_eq!(LABELS.width("12:30"), 26);
/// ```
#[derive(Clone, Copy)]
pub struct PixelFont {
    table: &'static Table<[u8]>,
    height: u8,
    ascent: u8,
}

impl PixelFont {
    /// For labels: digits of 5 by 7 pixels, on a line 10 high.
    pub const REGULAR: Self = Self { table: &REGULAR, height: 10, ascent: 8 };

    /// For titles: digits of 6 by 7 pixels, on a line 10 high.
    pub const BOLD: Self = Self { table: &BOLD, height: 10, ascent: 8 };

    /// For the smallest panels: digits of 3 by 5 pixels, on a line 7 high. Accents have one row,
    /// so some look alike.
    pub const TINY: Self = Self { table: &TINY, height: 7, ascent: 6 };

    fn entry(&self, glyph: usize) -> Entry {
        self.table.entries.get(glyph).copied().unwrap_or(Entry::EMPTY)
    }

    /// The inked rows of column `x` of an accented letter. Bit 0 is the top of the line.
    fn add_accent(&self, spelling: &Spelling, letter: u32, accent: u32) -> u32 {
        if spelling.accent >= FIRST_LOW_ACCENT {
            letter | accent << 1
        } else if self.height == Self::TINY.height {
            letter | accent
        } else {
            // A tall letter gives up its second row, and a flat accent rises clear of a capital.
            let lift = spelling.capital && spelling.accent < FIRST_TALL_ACCENT;
            letter & !6 | (letter & 2) << 1 | accent >> u32::from(lift)
        }
    }

    /// Inks the part of `text` inside `window`, and returns how far it got: the width of the text,
    /// unless the window ends first. Measuring and drawing share this loop to save flash.
    fn trace(&self, text: &str, window: &Rect, ink: &mut dyn FnMut(i32, i32)) -> i32 {
        let rows_above = |y: i32| (1u32 << y.clamp(0, 15)) - 1;
        let visible = rows_above(window.bottom) & !rows_above(window.top);
        let mut left = 0;
        for character in text.chars() {
            if left >= window.right {
                break;
            }
            let spelling = spell(character.into());
            let base = self.entry(spelling.base);
            let accent = match spelling.accent {
                0 => Entry::EMPTY,
                DIAERESIS if base.width() % 2 == 0 => self.entry(WIDE_DIAERESIS),
                glyph => self.entry(glyph),
            };
            let width = base.width().max(accent.width());
            let next = left.saturating_add(width + 1);
            if visible != 0 {
                for x in left.max(window.left)..next.min(window.right) {
                    let centred = |entry: Entry| {
                        entry.column(&self.table.columns, x - left - ((width - entry.width()) >> 1))
                    };
                    let mut rows = centred(base) << 1;
                    if spelling.accent != 0 {
                        rows = self.add_accent(&spelling, rows, centred(accent));
                    }
                    rows &= visible;
                    while rows != 0 {
                        ink(x, rows.trailing_zeros() as i32);
                        rows &= rows - 1;
                    }
                }
            }
            left = next;
        }
        left
    }
}

impl Font for PixelFont {
    fn metrics(&self) -> FontMetrics {
        FontMetrics { height: self.height.into(), ascent: self.ascent.into() }
    }

    fn width(&self, text: &str) -> i32 {
        self.trace(text, &Rect::new(0, 0, i32::MAX, 0), &mut |_, _| {})
    }

    fn rasterize(&self, text: &str, window: Rect, ink: &mut dyn FnMut(i32, i32)) {
        self.trace(text, &window, ink);
    }
}

impl fmt::Debug for PixelFont {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("PixelFont").field("height", &self.height).finish_non_exhaustive()
    }
}
