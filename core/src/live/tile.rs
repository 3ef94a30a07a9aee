//! A few hundred pixels, painted back to front before they are sent, so that the display gets each
//! once and in its final colour.
//!
//! A pixel is one byte, its ink: a place in a palette. So painting does not depend on the display's
//! colours, and each colour is blended and converted once, not once for each pixel.

use core::cell::Cell;

use super::{
    palette::{INKS, Ink, Palette},
    span::{Line, Span},
};
use crate::{
    canvas::{Font, Rect},
    style::Color,
};

/// What paints any part of a picture.
pub(super) trait Paint {
    /// Paints the tile, which holds the background.
    fn paint(&mut self, tile: &mut Tile);
}

pub(super) struct Tile<'t> {
    rect: Rect,
    /// The part that is painted on.
    clip: Rect,
    /// Row by row.
    inks: &'t [Cell<Ink>],
    palette: &'t mut Palette,
    has_overflowed: bool,
}

impl<'t> Tile<'t> {
    pub(super) fn new(rect: Rect, inks: &'t [Cell<Ink>], palette: &'t mut Palette) -> Self {
        Self { rect, clip: rect, inks, palette, has_overflowed: false }
    }

    /// Whether the palette ran out and was begun again, which only the first pixel survives.
    pub(super) fn has_overflowed(&self) -> bool {
        self.has_overflowed
    }

    pub(super) fn rect(&self) -> Rect {
        self.rect
    }

    /// Keeps painting inside `rect` from now on. Returns the tile's part of that, if it has any.
    pub(super) fn clip_to(&mut self, rect: Rect) -> Option<Rect> {
        self.clip = self.rect.intersection(rect);
        (!self.clip.is_empty()).then_some(self.clip)
    }

    pub(super) fn clip(&self) -> Rect {
        self.clip
    }

    /// The ink of an opaque colour. It holds until another is asked for.
    pub(super) fn ink(&mut self, color: Color) -> Ink {
        self.palette.ink(color).unwrap_or_else(|| self.start_palette_again(color))
    }

    #[cold]
    fn start_palette_again(&mut self, color: Color) -> Ink {
        let first = self.inks.first().map(|first| (first, self.palette.color(first.get())));
        self.palette.clear();
        self.has_overflowed = true;
        if let Some((first, kept)) = first {
            first.set(self.palette.ink(kept).unwrap_or(Ink::Background));
        }
        self.palette.ink(color).unwrap_or(Ink::Background)
    }

    fn width(&self) -> usize {
        (self.rect.right - self.rect.left) as usize
    }

    fn index(&self, x: i32, y: i32) -> usize {
        (y - self.rect.top) as usize * self.width() + (x - self.rect.left) as usize
    }

    fn row(&self, columns: Span, y: i32) -> &'t [Cell<Ink>] {
        let first = self.index(columns.start, y);
        self.inks.get(first..first + columns.len() as usize).unwrap_or(&[])
    }

    /// Fills a rectangle with an opaque colour.
    pub(super) fn fill(&mut self, rect: Rect, color: Color) {
        let rect = rect.intersection(self.clip);
        if !rect.is_empty() {
            let ink = self.ink(color);
            for y in rect.top..rect.bottom {
                self.row(Span::columns_of(&rect), y).iter().for_each(|pixel| pixel.set(ink));
            }
        }
    }

    /// Fills a row of the clip with an opaque colour.
    pub(super) fn fill_row(&mut self, y: i32, color: Color) {
        let ink = self.ink(color);
        self.row(Span::columns_of(&self.clip), y).iter().for_each(|pixel| pixel.set(ink));
    }

    /// Fills a column of the clip, if it has that one, with an opaque colour.
    pub(super) fn fill_column(&mut self, x: i32, color: Color) {
        if Span::columns_of(&self.clip).contains(x) {
            let (ink, width, inks) = (self.ink(color), self.width(), self.inks);
            let mut index = self.index(x, self.clip.top);
            for _ in self.clip.top..self.clip.bottom {
                inks.get(index).inspect(|pixel| pixel.set(ink));
                index += width;
            }
        }
    }

    /// Fills the rows of a line in each column, from the clip's first to at most its last, with an
    /// opaque colour. Out of line, its loop has the registers to itself.
    #[inline(never)]
    pub(super) fn stroke(&mut self, lines: &[Line], color: Color) {
        let (ink, width, Rect { left, top, bottom, .. }) =
            (self.ink(color), self.width() as i32, self.clip);
        // With only the clip's rows in reach, an index that is in range is in them.
        let inks =
            self.inks.get(self.index(left, top)..self.index(self.rect.left, bottom)).unwrap_or(&[]);
        for (line, column) in lines.iter().zip(-top * width..) {
            let (first, last) = line.rows();
            if first == last {
                inks.get((column + first * width) as usize).inspect(|pixel| pixel.set(ink));
            } else {
                let mut y = first.max(top);
                while y <= last
                    && let Some(pixel) = inks.get((column + y * width) as usize)
                {
                    pixel.set(ink);
                    y += 1;
                }
            }
        }
    }

    /// Inks a small picture with its top left corner at `left`, `top`. Bit 0 of a column is its top.
    pub(super) fn stamp(&mut self, columns: &[u16], left: i32, top: i32, ink: Ink) {
        let (clip, width) = (self.clip, self.width());
        let rows = Span::new(top, top + u16::BITS as i32).within(Span::rows_of(&clip));
        if rows.is_empty() {
            return;
        }
        for (&bits, x) in columns.iter().zip(left..clip.right).skip_while(|&(_, x)| x < clip.left) {
            let mut bits = u32::from(bits) >> (rows.start - top) & !(u32::MAX << rows.len());
            let mut index = self.index(x, rows.start);
            while bits != 0 {
                if let Some(pixel) = self.inks.get(index).filter(|_| bits & 1 == 1) {
                    pixel.set(ink);
                }
                (bits, index) = (bits >> 1, index + width);
            }
        }
    }

    /// Paints the pixels in some rows of a column that `covers` picks by their row.
    pub(super) fn brush_column(
        &mut self,
        brush: &mut Brush,
        x: i32,
        rows: Span,
        covers: impl Fn(i32) -> bool,
    ) {
        let (rows, width, inks) = (rows.within(Span::rows_of(&self.clip)), self.width(), self.inks);
        if rows.is_empty() || !Span::columns_of(&self.clip).contains(x) {
            return;
        }
        let mut index = self.index(x, rows.start);
        for y in rows.start..rows.end {
            if let Some(pixel) = inks.get(index).filter(|_| covers(y)) {
                self.brush_pixel(brush, pixel);
            }
            index += width;
        }
    }

    /// Paints the pixels of a row that `covers` picks by their column.
    pub(super) fn brush_row(&mut self, brush: &mut Brush, y: i32, covers: impl Fn(i32) -> bool) {
        if Span::rows_of(&self.clip).contains(y) {
            for (pixel, x) in self.row(Span::columns_of(&self.clip), y).iter().zip(self.clip.left..)
            {
                if covers(x) {
                    self.brush_pixel(brush, pixel);
                }
            }
        }
    }

    #[inline(always)]
    fn brush_pixel(&mut self, brush: &mut Brush, pixel: &Cell<Ink>) {
        match brush.results[pixel.get() as usize] {
            Ink::Background => self.blend(brush, pixel),
            known => pixel.set(known),
        }
    }

    /// Paints a pixel whose colour the brush has not met yet.
    #[cold]
    #[inline(never)]
    fn blend(&mut self, brush: &mut Brush, pixel: &Cell<Ink>) {
        let ink = self.ink(match brush.color.alpha() {
            u8::MAX => brush.color,
            _ => brush.color.over(self.palette.color(pixel.get())),
        });
        brush.results[pixel.replace(ink) as usize] = ink;
    }

    /// Paints text with its top left corner at `left`, `top`, in an opaque colour.
    pub(super) fn text(&mut self, font: &dyn Font, text: &str, left: i32, top: i32, color: Color) {
        let (clip, ink) = (self.clip, self.ink(color));
        let window =
            Rect::new(clip.left - left, clip.top - top, clip.right - left, clip.bottom - top);
        font.rasterize(text, window, &mut |x, y| {
            if window.contains(x, y)
                && let Some(pixel) = self.inks.get(self.index(x + left, y + top))
            {
                pixel.set(ink);
            }
        });
    }
}

/// A colour that may be translucent. It remembers what it has made of each ink of one tile.
pub(super) struct Brush {
    color: Color,
    /// What each ink becomes; or the background, if that has not been worked out.
    results: [Ink; INKS],
}

impl Brush {
    pub(super) fn new(color: Color) -> Self {
        Self { color, results: [Ink::Background; INKS] }
    }
}
