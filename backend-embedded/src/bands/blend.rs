//! One translucent colour over the pixels of a band.

use embedded_graphics::pixelcolor::{PixelColor, Rgb888};
use plotlet::style::Color;

/// Few colours lie under a grid or a tint, so the last results are kept.
#[derive(Clone, Copy)]
pub(super) struct Blend<C> {
    color: Color,
    /// A pixel before and after. The first is the backdrop's.
    known: [(C, C); 3],
}

impl<C: PixelColor + From<Rgb888> + Into<Rgb888>> Blend<C> {
    pub(super) fn new(color: Color, backdrop: Color) -> Self {
        Self { color, known: [mix(color, Rgb888::from(backdrop).into()); 3] }
    }

    pub(super) fn is_of(&self, color: Color) -> bool {
        self.color == color
    }

    /// Paints each `stride`th pixel, from the first on.
    pub(super) fn column(&mut self, pixels: &mut [C], stride: usize) {
        let ((usual, result), mut at) = (self.known[0], 0);
        while let Some(pixel) = pixels.get_mut(at) {
            *pixel = if *pixel == usual { result } else { self.over_other(*pixel) };
            at += stride;
        }
    }

    pub(super) fn row(&mut self, pixels: &mut [C]) {
        let ((usual, result), (chunks, rest)) = (self.known[0], pixels.as_chunks_mut());
        // Four at a time, as a build for size would spend half its work on the loop.
        for [a, b, c, d] in chunks {
            *a = if *a == usual { result } else { self.over_other(*a) };
            *b = if *b == usual { result } else { self.over_other(*b) };
            *c = if *c == usual { result } else { self.over_other(*c) };
            *d = if *d == usual { result } else { self.over_other(*d) };
        }
        self.column(rest, 1);
    }

    fn over_other(&mut self, pixel: C) -> C {
        let [_, last, earlier] = &mut self.known;
        if pixel != last.0 {
            if pixel == earlier.0 {
                return earlier.1;
            }
            (*earlier, *last) = (*last, mix(self.color, pixel));
        }
        last.1
    }
}

fn mix<C: PixelColor + From<Rgb888> + Into<Rgb888>>(color: Color, under: C) -> (C, C) {
    (under, Rgb888::from(color.over(under.into().into())).into())
}
