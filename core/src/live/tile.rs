//! A few hundred pixels, painted back to front before they are sent, so that the display gets each
//! once and in its final colour.
//!
//! A pixel is one byte, its ink: a place in a palette. So painting does not depend on the display's
//! colours, and each colour is blended and converted once, not once for each pixel.

use core::cell::Cell;

use super::{
    palette::{INKS, Ink, Palette},
    span::{Interval, RowSpan},
};
use crate::{
    canvas::{Font, Rect},
    style::Color,
};

/// What paints any part of a picture.
pub(crate) trait Paint {
    /// Paints the tile, which holds the background.
    fn paint(&mut self, tile: &mut Tile);
}

pub(crate) struct Tile<'t> {
    rect: Rect,
    /// The part that is painted on.
    clip: Rect,
    /// Row by row.
    inks: &'t [Cell<Ink>],
    palette: &'t mut Palette,
    has_overflowed: bool,
}

impl<'t> Tile<'t> {
    pub(crate) fn new(rect: Rect, inks: &'t [Cell<Ink>], palette: &'t mut Palette) -> Self {
        Self { rect, clip: rect, inks, palette, has_overflowed: false }
    }

    /// Whether the palette ran out and was begun again, which only the first pixel survives.
    pub(crate) fn has_overflowed(&self) -> bool {
        self.has_overflowed
    }

    pub(crate) fn rect(&self) -> Rect {
        self.rect
    }

    /// Keeps painting inside `rect` from now on. Returns the tile's part of that, if it has any.
    pub(crate) fn clip_to(&mut self, rect: Rect) -> Option<Rect> {
        self.clip = self.rect.intersection(rect);
        (!self.clip.is_empty()).then_some(self.clip)
    }

    pub(crate) fn clip(&self) -> Rect {
        self.clip
    }

    /// The ink of an opaque colour. It holds until another is asked for.
    pub(crate) fn ink(&mut self, color: Color) -> Ink {
        self.palette.ink(color).unwrap_or_else(|| self.start_palette_again(color))
    }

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

    fn row(&self, columns: Interval, y: i32) -> &'t [Cell<Ink>] {
        let first = self.index(columns.start, y);
        self.inks.get(first..first + columns.len() as usize).unwrap_or(&[])
    }

    /// From the clip's first pixel to the end of its last row, so that an index that is in range is in its rows.
    #[inline(always)]
    fn clip_rows(&self) -> &'t [Cell<Ink>] {
        let Rect { left, top, bottom, .. } = self.clip;
        self.inks.get(self.index(left, top)..self.index(self.rect.left, bottom)).unwrap_or(&[])
    }

    /// Fills a rectangle, which becomes the clip, with an opaque colour.
    pub(crate) fn fill(&mut self, rect: Rect, color: Color) {
        if let Some(clip) = self.clip_to(rect) {
            (clip.top..clip.bottom).for_each(|y| self.fill_row(y, color));
        }
    }

    /// Fills a row of the clip with an opaque colour.
    pub(crate) fn fill_row(&mut self, y: i32, color: Color) {
        let ink = self.ink(color);
        flood(self.row(Interval::columns_of(&self.clip), y), ink);
    }

    /// Fills a column of the clip, if it has that one, with an opaque colour.
    pub(crate) fn fill_column(&mut self, x: i32, color: Color) {
        if Interval::columns_of(&self.clip).contains(x) {
            let (ink, width, inks) = (self.ink(color), self.width(), self.inks);
            let mut index = self.index(x, self.clip.top);
            for _ in self.clip.top..self.clip.bottom {
                inks.get(index).inspect(|pixel| pixel.set(ink));
                index += width;
            }
        }
    }

    /// Fills the rows of a line in each column, from the clip's first to at most its last, with an
    /// opaque colour.
    pub(crate) fn stroke(&mut self, lines: &[RowSpan], color: Color) {
        let (ink, width, Rect { top, .. }) = (self.ink(color), self.width() as i32, self.clip);
        let inks = self.clip_rows();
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
    pub(crate) fn stamp(&mut self, columns: &[u16], left: i32, top: i32, ink: Ink) {
        let (clip, width) = (self.clip, self.width());
        let rows = Interval::new(top, top + u16::BITS as i32).within(Interval::rows_of(&clip));
        let shown =
            Interval::new(left, left + columns.len() as i32).within(Interval::columns_of(&clip));
        if rows.is_empty() || shown.is_empty() {
            return;
        }
        let columns = columns.get((shown.start - left) as usize..(shown.end - left) as usize);
        let (skipped, kept) = (rows.start - top, !(u32::MAX << rows.len()));
        for (&bits, mut index) in
            columns.unwrap_or(&[]).iter().zip(self.index(shown.start, rows.start)..)
        {
            let mut bits = u32::from(bits) >> skipped & kept;
            while bits != 0 {
                if let Some(pixel) = self.inks.get(index).filter(|_| bits & 1 == 1) {
                    pixel.set(ink);
                }
                (bits, index) = (bits >> 1, index + width);
            }
        }
    }

    /// Paints the pixels in some rows of a column that `covers` picks by their row.
    pub(crate) fn brush_column(
        &mut self,
        brush: &mut Brush,
        x: i32,
        rows: Interval,
        covers: impl Fn(i32) -> bool,
    ) {
        let (rows, width, inks) =
            (rows.within(Interval::rows_of(&self.clip)), self.width(), self.inks);
        if rows.is_empty() || !Interval::columns_of(&self.clip).contains(x) {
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
    pub(crate) fn brush_row(&mut self, brush: &mut Brush, y: i32, covers: impl Fn(i32) -> bool) {
        if Interval::rows_of(&self.clip).contains(y) {
            for (pixel, x) in
                self.row(Interval::columns_of(&self.clip), y).iter().zip(self.clip.left..)
            {
                if covers(x) {
                    self.brush_pixel(brush, pixel);
                }
            }
        }
    }

    #[inline(always)] // With `blend` apart, this saves a tenth of a filled trace's time.
    fn brush_pixel(&mut self, brush: &mut Brush, pixel: &Cell<Ink>) {
        match brush.results[pixel.get() as usize] {
            Ink::Background => self.blend(brush, pixel),
            known => pixel.set(known),
        }
    }

    /// Paints a pixel whose colour the brush has not met yet.
    #[cold]
    fn blend(&mut self, brush: &mut Brush, pixel: &Cell<Ink>) {
        let ink = self.ink(match brush.color.alpha() {
            u8::MAX => brush.color,
            _ => brush.color.over(self.palette.color(pixel.get())),
        });
        brush.results[pixel.replace(ink) as usize] = ink;
    }

    /// Paints text from the top left corner of `room`, which becomes the clip, in an opaque colour.
    pub(crate) fn text(&mut self, font: &dyn Font, text: &str, room: Rect, color: Color) {
        let Some(clip) = self.clip_to(room) else { return };
        let (ink, width, inks) = (self.ink(color), self.width() as i32, self.clip_rows());
        let (left, top) = (clip.left - room.left, clip.top - room.top);
        let window = Rect::new(left, top, clip.right - room.left, clip.bottom - room.top);
        font.rasterize(text, window, &mut |x, y| {
            if Interval::columns_of(&window).contains(x) {
                let index = y.wrapping_sub(top).wrapping_mul(width).wrapping_add(x - left);
                inks.get(index as usize).inspect(|pixel| pixel.set(ink));
            }
        });
    }
}

/// Out of line, firmware links one routine to set memory, and not another to clear it.
#[inline(never)]
pub(crate) fn flood(pixels: &[Cell<Ink>], ink: Ink) {
    pixels.iter().for_each(|pixel| pixel.set(ink));
}

/// A colour that may be translucent. It remembers what it has made of each ink of one tile.
pub(crate) struct Brush {
    color: Color,
    /// What each ink becomes; or the background, if that has not been worked out.
    results: [Ink; INKS],
}

impl Brush {
    pub(crate) fn new(color: Color) -> Self {
        Self { color, results: [Ink::Background; INKS] }
    }
}
