use embedded_graphics::pixelcolor::{PixelColor, Rgb888, raw::RawData};
use plotlet::{
    canvas::{Rect, Surface},
    style::Color,
};

use super::{blend::Blend, calls::Lines};

/// One band of a chart, in the lent buffer.
pub(super) struct Band<'b, C> {
    pub(super) rect: Rect,
    /// Row by row.
    pub(super) pixels: &'b mut [C],
    /// The colour that most pixels have.
    pub(super) backdrop: Color,
    /// The last translucent colour.
    pub(super) blend: Option<Blend<C>>,
}

/// A colour, ready for a band's pixels.
enum Ink<'i, C> {
    Opaque(C),
    Translucent(&'i mut Blend<C>),
}

impl<'i, C: PixelColor + From<Rgb888> + Into<Rgb888>> Ink<'i, C> {
    fn new(color: Color, backdrop: Color, blend: &'i mut Option<Blend<C>>) -> Self {
        if color.alpha() == 255 {
            return Self::Opaque(Rgb888::from(color).into());
        }
        blend.take_if(|blend| !blend.is_of(color));
        Self::Translucent(blend.get_or_insert_with(|| Blend::new(color, backdrop)))
    }

    fn row(&mut self, pixels: &mut [C]) {
        match self {
            Self::Opaque(color) => fill(pixels, *color),
            Self::Translucent(blend) => blend.row(pixels),
        }
    }

    /// Paints each `stride`th pixel, from the first on.
    fn column(&mut self, pixels: &mut [C], stride: usize) {
        match self {
            Self::Opaque(color) => {
                let mut at = 0;
                while let Some(pixel) = pixels.get_mut(at) {
                    (*pixel, at) = (*color, at + stride);
                }
            }
            Self::Translucent(blend) => blend.column(pixels, stride),
        }
    }
}

/// Most of a frame's pixels come here, and a build for size would spend a turn of a loop on each.
fn fill<C: Copy>(pixels: &mut [C], color: C) {
    let (chunks, rest) = pixels.as_chunks_mut::<16>();
    for [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] in chunks {
        (*a, *b, *c, *d, *e, *f, *g, *h) = (color, color, color, color, color, color, color, color);
        (*i, *j, *k, *l, *m, *n, *o, *p) = (color, color, color, color, color, color, color, color);
    }
    rest.fill(color);
}

/// The pixels of `band` from a rectangle's first to its last, and the length of a row of them.
fn span<C>(pixels: &mut [C], band: Rect, rect: Rect) -> (&mut [C], usize) {
    let stride = band.right - band.left;
    let index = |x: i32, y: i32| ((y - band.top) * stride + x - band.left) as usize;
    let range = index(rect.left, rect.top)..index(rect.right, rect.bottom - 1);
    (pixels.get_mut(range).unwrap_or(&mut []), stride.max(1) as usize)
}

impl<C: PixelColor + From<Rgb888> + Into<Rgb888>> Band<'_, C> {
    /// One with no pixels, to measure text on.
    pub(super) fn empty() -> Self {
        Self { rect: Rect::default(), pixels: &mut [], backdrop: Color::BLACK, blend: None }
    }

    /// Whether [`fill`](Surface::fill) shows a colour as the rasteriser would.
    pub(super) fn takes(&self, color: Color) -> bool {
        !self.is_monochrome() && (color.alpha() == 255 || (color.alpha() > 0 && self.blends()))
    }

    /// Draws lines that span `area`, in a colour that it [takes](Self::takes).
    pub(super) fn lines(&mut self, area: Rect, lines: Lines) {
        let mut ink = Ink::new(lines.color, self.backdrop, &mut self.blend);
        let shown = area.intersection(self.rect);
        let (pixels, stride) = span(self.pixels, self.rect, shown);
        let (width, mut steps) = (shown.width() as usize, lines.steps.iter());
        let (mut at, end) = match lines.are_vertical {
            true => (area.left - shown.left, width),
            false => (area.top - shown.top, shown.height() as usize),
        };
        while at < 0 {
            let Some(&step) = steps.next() else { return };
            at += i32::from(step);
        }
        let mut next = |at: usize| steps.next().map_or(end, |&step| at + usize::from(step));
        let mut at = at as usize;
        while at < end && lines.are_vertical {
            ink.column(pixels.get_mut(at..).unwrap_or(&mut []), stride);
            at = next(at);
        }
        while at < end {
            ink.row(pixels.get_mut(at * stride..at * stride + width).unwrap_or(&mut []));
            at = next(at);
        }
    }
}

impl<C: PixelColor + From<Rgb888> + Into<Rgb888>> Surface for Band<'_, C> {
    fn bounds(&self) -> Rect {
        self.rect
    }

    fn fill(&mut self, rect: Rect, color: Color) {
        let mut ink = Ink::new(color, self.backdrop, &mut self.blend);
        let (pixels, stride) = span(self.pixels, self.rect, rect);
        match (rect.right - rect.left) as usize {
            width if width == stride => ink.row(pixels),
            1 => ink.column(pixels, stride),
            width => {
                for row in pixels.chunks_mut(stride) {
                    ink.row(row.get_mut(..width).unwrap_or(&mut []));
                }
            }
        }
    }

    fn write(&mut self, rect: Rect, colors: &[Color]) {
        // Only dithering asks for this.
        if const { C::Raw::BITS_PER_PIXEL > 1 } {
            return;
        }
        let mut colors = colors.iter().map(|&color| C::from(Rgb888::from(color)));
        let (pixels, stride) = span(self.pixels, self.rect, rect);
        for row in pixels.chunks_mut(stride) {
            let row = row.iter_mut().take(rect.width() as usize);
            row.zip(&mut colors).for_each(|(pixel, color)| *pixel = color);
        }
    }

    fn blends(&self) -> bool {
        // With only a few colours, a blend would be rounded away.
        C::Raw::BITS_PER_PIXEL > 2
    }

    fn is_monochrome(&self) -> bool {
        C::Raw::BITS_PER_PIXEL == 1
    }
}
