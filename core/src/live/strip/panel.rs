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
// Rust's prebuilt library has a routine to clear memory for each alignment, and the chart uses this one.
#[repr(align(8))]
pub(super) struct Stencil {
    pub(super) rect: Rect,
    /// Bit 0 is the leftmost pixel.
    rows: [u32; HEIGHT as usize],
}

impl Stencil {
    #[inline(always)]
    fn ink(&mut self, bits: u32, row: i32) {
        if let Some(inked) = self.rows.get_mut(row as usize) {
            *inked |= bits;
        }
    }

    #[inline(never)]
    pub(super) fn fill(&mut self, left: i32, top: i32, width: i32, height: i32) {
        let rect = Rect::new(left, top, left + width, top + height).intersection(self.rect);
        if rect.left < rect.right {
            let bit = |x: i32| 1u32.wrapping_shl((x - self.rect.left) as u32);
            let bits = bit(rect.right) - bit(rect.left);
            (rect.top..rect.bottom).for_each(|y| self.ink(bits, y - self.rect.top));
        }
    }

    /// Paints text with its top left corner at `left`, `top`.
    #[inline(never)]
    pub(super) fn text(&mut self, font: &dyn Font, text: &str, left: i32, top: i32) {
        let own = self.rect;
        let window = Rect::new(own.left - left, own.top - top, own.right - left, own.bottom - top);
        font.rasterize(text, window, &mut move |x, y| {
            self.ink(1u32.wrapping_shl((x - window.left) as u32), y - window.top)
        });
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
        let Rect { top, bottom, .. } = stencil.rect;
        let is_blank = |y: i32| stencil.rows.get((y - top) as usize) == Some(&0);
        let mut rect = stencil.rect;
        while rect.top < bottom && is_blank(rect.top) {
            rect.top += 1;
        }
        while rect.bottom > rect.top && is_blank(rect.bottom - 1) {
            rect.bottom -= 1;
        }
        if rect.top > top {
            self.panel.fill(&Rect { top, bottom: rect.top, ..rect }, self.background);
        }
        if rect.top < rect.bottom {
            let rows = stencil.rows.get((rect.top - top) as usize..(rect.bottom - top) as usize);
            self.panel.send(&rect, rows.unwrap_or(&[]), ink, self.background);
        }
        if rect.bottom < bottom {
            self.panel.fill(&Rect { top: rect.bottom, bottom, ..rect }, self.background);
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
