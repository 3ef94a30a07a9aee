use crate::{
    canvas::{Font, Rect, Surface},
    style::Color,
};

const PIXELS: i32 = 64;

/// A few pixels that are painted back to front and then sent, so that the display gets each once.
pub(super) struct Tile<'s> {
    surface: &'s mut dyn Surface,
    bounds: Rect,
    background: Color,
    pub(super) rect: Rect,
    /// Until something is painted the pixels are stale, and the tile is all background.
    painted: bool,
    pixels: [Color; PIXELS as usize],
}

impl<'s> Tile<'s> {
    #[inline(always)]
    pub(super) fn new(surface: &'s mut dyn Surface, bounds: Rect, background: Color) -> Self {
        Self {
            surface,
            bounds,
            background,
            rect: bounds,
            painted: false,
            pixels: [Color::TRANSPARENT; PIXELS as usize],
        }
    }

    /// Sends every pixel of `rect`, calling `paint` for each tile that it takes.
    pub(super) fn cover(&mut self, rect: Rect, paint: &dyn Fn(&mut Tile)) {
        let rect = rect.intersection(self.bounds);
        if rect.is_empty() {
            return;
        }
        let height = (rect.bottom - rect.top).clamp(1, PIXELS);
        let width = PIXELS / height;
        let (mut left, mut top) = (rect.left, rect.top);
        while left < rect.right {
            self.rect =
                Rect::new(left, top, rect.right.min(left + width), rect.bottom.min(top + height));
            self.painted = false;
            paint(self);
            match self.pixels.get(..self.area()) {
                Some(pixels) if self.painted => self.surface.write(self.rect, pixels),
                _ => self.surface.fill(self.rect, self.background),
            }
            (left, top) = if top + height < rect.bottom {
                (left, top + height)
            } else {
                (left + width, rect.top)
            };
        }
    }

    #[inline(always)]
    fn area(&self) -> usize {
        ((self.rect.right - self.rect.left) * (self.rect.bottom - self.rect.top)) as usize
    }

    #[inline(always)]
    fn prepare(&mut self) {
        if !core::mem::replace(&mut self.painted, true) {
            let area = self.area();
            self.pixels.iter_mut().take(area).for_each(|pixel| *pixel = self.background);
        }
    }

    #[inline(always)]
    fn pixel(&mut self, x: i32, y: i32) -> &mut Color {
        let index = (y - self.rect.top) * (self.rect.right - self.rect.left) + x - self.rect.left;
        &mut self.pixels[index as usize % PIXELS as usize]
    }

    /// Paints an opaque rectangle.
    pub(super) fn fill(&mut self, rect: Rect, color: Color) {
        let rect = rect.intersection(self.rect);
        if !rect.is_empty() {
            self.prepare();
            for x in rect.left..rect.right {
                for y in rect.top..rect.bottom {
                    *self.pixel(x, y) = color;
                }
            }
        }
    }

    /// Paints the pixels of a rectangle that `covers` picks, in a colour that may be translucent.
    pub(super) fn stencil(&mut self, rect: Rect, color: Color, covers: &dyn Fn(i32, i32) -> bool) {
        let rect = rect.intersection(self.rect);
        for y in rect.top..rect.bottom {
            for x in (rect.left..rect.right).filter(|&x| covers(x, y)) {
                self.prepare();
                let pixel = self.pixel(x, y);
                *pixel = color.over(*pixel);
            }
        }
    }

    /// Paints text with its top left corner at `left`, `top`.
    pub(super) fn text(&mut self, font: &dyn Font, text: &str, left: i32, top: i32, color: Color) {
        let tile = self.rect;
        let window =
            Rect::new(tile.left - left, tile.top - top, tile.right - left, tile.bottom - top);
        font.rasterize(text, window, &mut |x, y| {
            self.prepare();
            *self.pixel(left + x, top + y) = color;
        });
    }
}
