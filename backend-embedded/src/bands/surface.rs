use embedded_graphics::pixelcolor::{PixelColor, Rgb888, raw::RawData};
use plotlet::{
    canvas::{Rect, Surface},
    style::Color,
};

/// One band of a chart, in the lent buffer.
pub(super) struct Band<'b, C> {
    pub(super) rect: Rect,
    /// Row by row.
    pub(super) pixels: &'b mut [C],
}

impl<C> Band<'_, C> {
    /// Where a rectangle's first pixel is.
    #[inline(always)]
    fn index(&self, rect: Rect) -> usize {
        let Rect { left, top, right, .. } = self.rect;
        ((rect.top - top) * (right - left) + rect.left - left) as usize
    }

    /// Calls `paint` with each row of a rectangle, or once for rows that follow each other.
    #[inline(always)]
    fn rows(&mut self, rect: Rect, mut paint: impl FnMut(&mut [C])) {
        let stride = (self.rect.right - self.rect.left) as usize;
        let (width, height) =
            ((rect.right - rect.left) as usize, (rect.bottom - rect.top) as usize);
        let (length, count) = if width == stride { (width * height, 1) } else { (width, height) };
        let mut start = self.index(rect);
        for _ in 0..count {
            if let Some(row) = self.pixels.get_mut(start..start + length) {
                paint(row);
            }
            start += stride;
        }
    }
}

impl<C: PixelColor + From<Rgb888> + Into<Rgb888>> Surface for Band<'_, C> {
    fn bounds(&self) -> Rect {
        self.rect
    }

    fn fill(&mut self, rect: Rect, color: Color) {
        let native = |color: Color| C::from(Rgb888::from(color));
        if color.alpha() < 255 {
            // Neighbours are mostly alike, and then share one blend.
            let mut last = None;
            return self.rows(rect, |row| {
                for pixel in row {
                    let known = last.filter(|&(under, _)| under == *pixel);
                    *pixel = last
                        .insert(known.unwrap_or_else(|| {
                            (*pixel, native(color.over((*pixel).into().into())))
                        }))
                        .1;
                }
            });
        }
        let color = native(color);
        if rect.right - rect.left == 1 {
            // Steep lines come as many of these.
            let stride = (self.rect.right - self.rect.left) as usize;
            let mut at = self.index(rect);
            for _ in rect.top..rect.bottom {
                if let Some(pixel) = self.pixels.get_mut(at) {
                    *pixel = color;
                }
                at += stride;
            }
            return;
        }
        let pair = core::hint::black_box([color; 2]);
        self.rows(rect, |row| {
            // Optimising for size would otherwise leave a loop of one store for each pixel.
            let (pairs, odd) = row.as_chunks_mut::<2>();
            let (chunks, rest) = pairs.as_chunks_mut::<16>();
            for [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] in chunks {
                (*a, *b, *c, *d, *e, *f, *g, *h) = (pair, pair, pair, pair, pair, pair, pair, pair);
                (*i, *j, *k, *l, *m, *n, *o, *p) = (pair, pair, pair, pair, pair, pair, pair, pair);
            }
            rest.fill(pair);
            odd.fill(color);
        });
    }

    fn write(&mut self, rect: Rect, pixels: &[Color]) {
        let mut colors = pixels.iter().map(|&color| C::from(Rgb888::from(color)));
        self.rows(rect, |row| {
            row.iter_mut().zip(&mut colors).for_each(|(pixel, color)| *pixel = color)
        });
    }

    fn blends(&self) -> bool {
        // With only a few colours, a blend would be rounded away.
        C::Raw::BITS_PER_PIXEL > 2
    }

    fn is_monochrome(&self) -> bool {
        C::Raw::BITS_PER_PIXEL == 1
    }
}
