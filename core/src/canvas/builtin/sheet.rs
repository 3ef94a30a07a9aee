//! Turns sheets of ASCII art into tables at compile time. A mistake in a sheet fails the build.
//!
//! A sheet is blocks with an empty line between them. A block's first line names its glyphs, and
//! the lines below draw them side by side in `#` and `.`, from the top of a capital down. High
//! accents are drawn one row lower than they appear.

use super::{
    charset::{GLYPHS, number},
    utf8::decode,
};

const MAX_WIDTH: usize = 9;

/// The columns of a glyph. Bit 0 is the top row of a capital.
#[derive(Clone, Copy)]
pub(super) struct Picture {
    pub(super) columns: [u16; MAX_WIDTH],
    pub(super) width: usize,
}

pub(super) type Pictures = [Picture; GLYPHS];

pub(super) const BLANK: Pictures = [Picture { columns: [0; MAX_WIDTH], width: 0 }; GLYPHS];

/// Where a glyph's columns are: ten bits of offset, one for depth, and the width on top.
#[derive(Clone, Copy)]
pub(super) struct Entry(u16);

impl Entry {
    pub(super) const EMPTY: Self = Self(0);
    const DEEP: u16 = 1 << 10;

    pub(super) fn width(self) -> i32 {
        i32::from(self.0 >> 11)
    }

    /// The inked rows of column `x`, which is blank outside the glyph.
    pub(super) fn column(self, columns: &[u8], x: i32) -> u32 {
        if x as u32 >= self.width() as u32 {
            return 0;
        }
        let index = usize::from(self.0 % Self::DEEP) + x as usize;
        let rows = columns.get(index).map_or(0, |&rows| u32::from(rows));
        // Nine rows in a byte: a glyph that reaches the ninth keeps it in place of its second.
        if self.0 & Self::DEEP == 0 { rows } else { rows & !2 | (rows & 2) << 7 }
    }
}

/// A font as it lies in flash.
pub(super) struct Table<Columns: ?Sized> {
    pub(super) entries: [Entry; GLYPHS],
    pub(super) columns: Columns,
}

/// Replaces the pictures that `sheet` draws.
pub(super) const fn read(sheet: &str, mut pictures: Pictures) -> Pictures {
    let mut names = [0; 32];
    let (mut at, mut line, mut glyph, mut x) = (0, 0, 0, 0);
    while at < sheet.len() {
        let code;
        (code, at) = decode(sheet.as_bytes(), at);
        if code <= b' ' as u16 {
            if x > 0 {
                let picture = &mut pictures[names[glyph]];
                assert!(line <= 1 || picture.width == x, "a glyph's rows differ in width");
                picture.width = x;
                (glyph, x) = (glyph + 1, 0);
            }
            if code == b'\n' as u16 {
                (line, glyph) = (if glyph == 0 { 0 } else { line + 1 }, 0);
            }
        } else if line == 0 {
            names[glyph] = number(code);
            pictures[names[glyph]].columns = [0; MAX_WIDTH];
            x = 1;
        } else {
            pictures[names[glyph]].columns[x] |= ((code == b'#' as u16) as u16) << (line - 1);
            x += 1;
        }
    }
    pictures
}

/// Thickens every stroke to the right, except where that would close a gap.
pub(super) const fn embolden(mut pictures: Pictures) -> Pictures {
    // The space, glyph 0, stays as it is.
    let mut glyph = 1;
    while glyph < GLYPHS {
        let Picture { columns: thin, width } = pictures[glyph];
        let mut x = 1;
        while x <= width {
            let next = if x + 1 < width { thin[x + 1] } else { 0 };
            pictures[glyph].columns[x] |= thin[x - 1] & !next;
            x += 1;
        }
        pictures[glyph].width += 1;
        glyph += 1;
    }
    pictures
}

/// Lays the pictures out in `N` columns or fewer, and says how many it took. Glyphs share columns
/// where they can, so the widest go first.
pub(super) const fn pack<const N: usize>(pictures: &Pictures) -> (Table<[u8; N]>, usize) {
    let mut table = Table { entries: [Entry::EMPTY; GLYPHS], columns: [0; N] };
    let (mut used, mut step) = (0, 0);
    while step < MAX_WIDTH * GLYPHS {
        let glyph = step % GLYPHS;
        let Picture { columns, width } = pictures[glyph];
        assert!(width > 0, "a glyph has no picture");
        if width == MAX_WIDTH - step / GLYPHS {
            let (bytes, deep) = fold(columns);
            let (mut start, mut x) = (0, 0);
            while x < width && start + x < used {
                if table.columns[start + x] == bytes[x] {
                    x += 1;
                } else {
                    (start, x) = (start + 1, 0);
                }
            }
            while x < width {
                table.columns[used] = bytes[x];
                (used, x) = (used + 1, x + 1);
            }
            assert!(start < Entry::DEEP as usize, "too many columns");
            table.entries[glyph] = Entry(start as u16 | deep | (width as u16) << 11);
        }
        step += 1;
    }
    (table, used)
}

/// The bytes that [`Entry::column`] unfolds, and the entry's depth bit.
const fn fold(columns: [u16; MAX_WIDTH]) -> ([u8; MAX_WIDTH], u16) {
    let (mut bytes, mut rows, mut x) = ([0; MAX_WIDTH], 0, 0);
    while x < MAX_WIDTH {
        bytes[x] = (columns[x] | columns[x] >> 7 & 2) as u8;
        rows |= columns[x];
        x += 1;
    }
    assert!(rows < 0x200 && rows & 0x102 != 0x102, "a glyph's rows do not fit in a byte");
    (bytes, if rows < 0x100 { 0 } else { Entry::DEEP })
}
