//! Two-colour rectangles, which is what everything around the plot is made of.

use embedded_graphics::{draw_target::DrawTarget, pixelcolor::Rgb888};

use crate::{
    canvas::{DisplaySurface, Font, Rect},
    style::Color,
};

/// A row's bits leave room for one that marks its end.
const WIDTH: i32 = 31;
const HEIGHT: i32 = 12;

/// A few pixels that are each inked or not. They are painted and then sent, so that the display
/// gets each once.
pub(super) struct Stencil {
    pub(super) rect: Rect,
    /// Bit 0 is the leftmost pixel.
    rows: [u32; HEIGHT as usize],
}

impl Stencil {
    #[inline(always)]
    fn ink(&mut self, column: i32, row: i32) {
        if let Some(bits) = self.rows.get_mut(row as usize) {
            *bits |= 1u32.wrapping_shl(column as u32);
        }
    }

    #[inline(never)]
    pub(super) fn fill(&mut self, left: i32, top: i32, width: i32, height: i32) {
        let rect = Rect::new(left, top, left + width, top + height).intersection(self.rect);
        for y in rect.top..rect.bottom {
            for x in rect.left..rect.right {
                self.ink(x - self.rect.left, y - self.rect.top);
            }
        }
    }

    /// Paints text with its top left corner at `left`, `top`.
    #[inline(never)]
    pub(super) fn text(&mut self, font: &dyn Font, text: &str, left: i32, top: i32) {
        let own = self.rect;
        let window = Rect::new(own.left - left, own.top - top, own.right - left, own.bottom - top);
        font.rasterize(text, window, &mut move |x, y| self.ink(x - window.left, y - window.top));
    }
}

/// A display, whatever its type.
pub(super) trait Panel {
    fn fill(&mut self, rect: &Rect, color: Color);

    fn write(&mut self, rect: Rect, pixels: &[Color]);

    /// Sends a [`Stencil`]'s rows.
    fn send(&mut self, rect: &Rect, rows: &[u32], ink: Color, background: Color);
}

impl<D: DrawTarget<Color: From<Rgb888>>> Panel for DisplaySurface<'_, D> {
    fn fill(&mut self, rect: &Rect, color: Color) {
        self.fill_native(*rect, Self::native(color));
    }

    fn write(&mut self, rect: Rect, pixels: &[Color]) {
        self.write_native(rect, pixels.iter().map(|&color| Self::native(color)));
    }

    fn send(&mut self, rect: &Rect, rows: &[u32], ink: Color, background: Color) {
        let (colors, mut rows) = ([Self::native(background), Self::native(ink)], rows.iter());
        let (end, mut bits) = (1u32.wrapping_shl((rect.right - rect.left) as u32), 1);
        let pixels = core::iter::from_fn(move || {
            if bits == 1 {
                bits = rows.next()? | end;
            }
            let color = colors[bits as usize & 1];
            bits >>= 1;
            Some(color)
        });
        self.write_native(*rect, pixels);
    }
}

/// Sends two-colour rectangles of any size.
pub(super) struct Stamp<'s> {
    pub(super) panel: &'s mut dyn Panel,
    /// Nothing outside it is sent.
    pub(super) clip: Rect,
    pub(super) background: Color,
}

impl Stamp<'_> {
    /// Blank rows above and below the ink go as solid fills.
    #[inline(always)]
    fn send(&mut self, stencil: &Stencil, ink: Color) {
        let mut rect = stencil.rect;
        let mut rows = stencil.rows.get(..(rect.bottom - rect.top) as usize).unwrap_or(&[]);
        while let [0, rest @ ..] = rows {
            (rows, rect.top) = (rest, rect.top + 1);
        }
        while let [rest @ .., 0] = rows {
            (rows, rect.bottom) = (rest, rect.bottom - 1);
        }
        if rect.top > stencil.rect.top {
            self.panel.fill(&Rect { bottom: rect.top, ..stencil.rect }, self.background);
        }
        if !rows.is_empty() {
            self.panel.send(&rect, rows, ink, self.background);
        }
        if rect.bottom < stencil.rect.bottom {
            self.panel.fill(&Rect { top: rect.bottom, ..stencil.rect }, self.background);
        }
    }

    /// Sends every pixel of `rect`, calling `paint` for each stencil that it takes.
    #[inline(never)]
    pub(super) fn cover(&mut self, rect: &Rect, ink: Color, paint: &dyn Fn(&mut Stencil)) {
        let rect = rect.intersection(self.clip);
        let mut top = rect.top;
        while top < rect.bottom {
            let mut left = rect.left;
            while left < rect.right {
                let (right, bottom) = (rect.right.min(left + WIDTH), rect.bottom.min(top + HEIGHT));
                let mut stencil = Stencil {
                    rect: Rect::new(left, top, right, bottom),
                    rows: [0; HEIGHT as usize],
                };
                paint(&mut stencil);
                self.send(&stencil, ink);
                left = right;
            }
            top += HEIGHT;
        }
    }
}
