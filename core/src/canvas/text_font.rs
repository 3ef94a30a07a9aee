use core::convert::Infallible;

use embedded_graphics::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{Dimensions, Point, Size},
    pixelcolor::PixelColor,
    primitives::Rectangle,
    text::{Baseline, renderer::TextRenderer},
};

use super::{Font, FontMetrics, Rect};

/// Any embedded-graphics text renderer as a [`Font`], such as `U8g2TextStyle` from u8g2-fonts.
///
/// Only its shapes are used: the chart picks the colour, and a background is left out.
///
/// ```
/// use embedded_graphics::pixelcolor::BinaryColor;
/// use plotlet::canvas::{Font, TextFont};
/// use u8g2_fonts::{U8g2TextStyle, fonts::u8g2_font_helvR08_tf};
///
/// let font = TextFont::new(U8g2TextStyle::new(u8g2_font_helvR08_tf, BinaryColor::On));
/// assert!(font.width("WWW") > font.width("iii"));
/// ```
#[derive(Clone, Debug)]
pub struct TextFont<R: TextRenderer> {
    renderer: R,
    background: Option<R::Color>,
    /// From the top of the line to the renderer's alphabetic baseline.
    baseline: i32,
    metrics: FontMetrics,
}

impl<R: TextRenderer> TextFont<R> {
    /// Measures the renderer by drawing the Latin-1 characters and a few of other scripts, so make
    /// it once and keep it. A glyph that is taller than all of those is cropped.
    pub fn new(renderer: R) -> Self {
        let metrics = FontMetrics { height: 0, ascent: 0 };
        let mut font = Self { background: background(&renderer), renderer, baseline: 0, metrics };
        let characters = (' '..='~').chain('¡'..='ÿ').chain("ĄŠΩβДЙ中あ한".chars());
        if let Some((top, bottom)) = font.inked_rows(characters) {
            let underside = font.inked_rows("1".chars()).map_or(1, |(_, bottom)| bottom);
            font.baseline = -top;
            font.metrics = FontMetrics { height: bottom - top, ascent: underside - top };
        }
        font
    }

    /// The first inked row and one past the last, counted from the baseline.
    fn inked_rows(&self, characters: impl Iterator<Item = char>) -> Option<(i32, i32)> {
        let (mut top, mut bottom) = (i32::MAX, i32::MIN);
        for character in characters {
            self.trace(character.encode_utf8(&mut [0; 4]), Point::zero(), &mut |at| {
                (top, bottom) = (top.min(at.y), bottom.max(at.y + 1));
            });
        }
        (top < bottom).then_some((top, bottom))
    }

    /// The columns that hold both the advance and any ink that overhangs it, counted from the pen.
    fn columns(&self, text: &str) -> (i32, i32) {
        let measured = self.renderer.measure_string(text, Point::zero(), Baseline::Alphabetic);
        let Rectangle { top_left, size } = measured.bounding_box;
        let right = top_left.x.saturating_add_unsigned(size.width);
        (top_left.x.min(0), right.max(measured.next_position.x).max(0))
    }

    fn trace(&self, text: &str, pen: Point, ink: &mut dyn FnMut(Point)) {
        render(&self.renderer, text, pen, &mut |Pixel(at, color)| {
            if Some(color) != self.background {
                ink(at);
            }
        });
    }
}

impl<R: TextRenderer<Color: Sync> + Sync> Font for TextFont<R> {
    fn metrics(&self) -> FontMetrics {
        self.metrics
    }

    fn width(&self, text: &str) -> i32 {
        let (left, right) = self.columns(text);
        right.saturating_sub(left)
    }

    fn rasterize(&self, text: &str, window: Rect, ink: &mut dyn FnMut(i32, i32)) {
        let (left, right) = self.columns(text);
        let extent = Rect::new(0, 0, right.saturating_sub(left), self.metrics.height);
        let window = window.intersection(extent);
        if !window.is_empty() {
            self.trace(text, Point::new(-left, self.baseline), &mut |at| {
                if window.contains(at.x, at.y) {
                    ink(at.x, at.y);
                }
            });
        }
    }
}

/// The colour that fills a space, if any does. An underline alone covers too little to count.
fn background<R: TextRenderer>(renderer: &R) -> Option<R::Color> {
    let (mut first, mut count) = (None, 0);
    render(renderer, " ", Point::zero(), &mut |Pixel(_, color)| {
        count += u32::from(*first.get_or_insert(color) == color);
    });
    let advance = renderer.measure_string(" ", Point::zero(), Baseline::Alphabetic).next_position.x;
    first.filter(|_| count * 2 > advance.unsigned_abs() * renderer.line_height())
}

fn render<R: TextRenderer>(
    renderer: &R,
    text: &str,
    pen: Point,
    pixel: &mut dyn FnMut(Pixel<R::Color>),
) {
    let Ok(_) = renderer.draw_string(text, pen, Baseline::Alphabetic, &mut Probe(pixel));
}

/// A boundless display that hands on each pixel.
struct Probe<'a, C: PixelColor>(&'a mut dyn FnMut(Pixel<C>));

impl<C: PixelColor> Dimensions for Probe<'_, C> {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::new(Point::new_equal(-(1 << 29)), Size::new_equal(1 << 30))
    }
}

impl<C: PixelColor> DrawTarget for Probe<'_, C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        pixels.into_iter().for_each(&mut self.0);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use embedded_graphics::{
        mono_font::{MonoTextStyleBuilder, iso_8859_1::FONT_6X10},
        pixelcolor::{BinaryColor, Rgb565, RgbColor},
    };
    use u8g2_fonts::{U8g2TextStyle, fonts};

    use super::*;

    fn pixels(font: &dyn Font, text: &str) -> BTreeSet<(i32, i32)> {
        let mut pixels = BTreeSet::new();
        font.rasterize(text, Rect::new(-99, -99, 999, 99), &mut |x, y| _ = pixels.insert((y, x)));
        pixels
    }

    #[test]
    fn every_pixel_of_the_renderer_lands_inside_the_box() {
        for style in [
            U8g2TextStyle::new(fonts::u8g2_font_helvR08_tf, BinaryColor::On),
            U8g2TextStyle::new(fonts::u8g2_font_luBIS14_tf, BinaryColor::Off),
        ] {
            let font = TextFont::new(style.clone());
            let FontMetrics { height, ascent } = font.metrics();
            for text in ["°", "µ", "é", "jÅf", "-21.5 °C", "gy|_"] {
                let mut drawn = BTreeSet::new();
                render(&style, text, Point::zero(), &mut |Pixel(at, _)| _ = drawn.insert(at));
                let (ours, extent) =
                    (pixels(&font, text), Rect::new(0, 0, font.width(text), height));
                assert!(!ours.is_empty() && ours.len() == drawn.len(), "{text}");
                assert!(ours.iter().all(|&(y, x)| extent.contains(x, y)), "{text}");
            }
            assert_eq!(pixels(&font, "0").last().unwrap().0, ascent - 1);
            assert!(pixels(&font, "µ").last().unwrap().0 >= ascent);
            assert_eq!(font.width(""), 0);
            assert!(pixels(&font, "\u{1f600}").is_empty());
        }
    }

    #[test]
    fn a_background_is_not_ink() {
        let style = MonoTextStyleBuilder::new()
            .font(&FONT_6X10)
            .text_color(Rgb565::RED)
            .background_color(Rgb565::BLUE);
        let font = TextFont::new(style.build());
        assert_eq!(font.metrics(), FONT_6X10.metrics());
        assert_eq!(font.width("5 µé°"), 30);
        assert_eq!(pixels(&font, "5 µé°"), pixels(&FONT_6X10, "5 µé°"));
    }
}
