use embedded_graphics::{
    geometry::{OriginDimensions, Point},
    image::GetPixel,
    mono_font::MonoFont,
    pixelcolor::BinaryColor,
};

use super::Rect;

/// The vertical measures of a line of text, in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FontMetrics {
    /// From the top of the tallest letter to the bottom of the lowest descender.
    pub height: i32,
    /// From the top to the underside of a digit.
    pub ascent: i32,
}

impl FontMetrics {
    /// A line's height, and its ascent.
    pub const fn new(height: i32, ascent: i32) -> Self {
        Self { height, ascent }
    }
}

/// A bitmap font. Every embedded-graphics `MonoFont` is one.
pub trait Font: Sync {
    /// The height and baseline of a line.
    fn metrics(&self) -> FontMetrics;

    /// The width of one line of text.
    fn width(&self, text: &str) -> i32;

    /// Calls `ink(x, y)` for each inked pixel of `text` inside `window`, both measured from the
    /// top left corner of the text.
    fn rasterize(&self, text: &str, window: Rect, ink: &mut dyn FnMut(i32, i32));
}

impl Font for MonoFont<'_> {
    fn metrics(&self) -> FontMetrics {
        FontMetrics { height: self.character_size.height as i32, ascent: self.baseline as i32 + 1 }
    }

    fn width(&self, text: &str) -> i32 {
        let advance = (self.character_size.width + self.character_spacing) as i32;
        // `chars().count()` would link a word-at-a-time routine of several hundred bytes.
        text.bytes()
            .filter(|byte| byte & 0xc0 != 0x80)
            .fold(0, |width, _| width.saturating_add(advance))
    }

    fn rasterize(&self, text: &str, window: Rect, ink: &mut dyn FnMut(i32, i32)) {
        let (width, height) = (self.character_size.width as i32, self.character_size.height as i32);
        let per_row = self.image.size().width.checked_div(width as u32).unwrap_or(0);
        if per_row == 0 {
            return;
        }
        let mut left = 0;
        for character in text.chars() {
            if left >= window.right {
                break;
            }
            let part = Rect::sized(left, 0, width, height).intersection(window);
            if !part.is_empty() {
                let index = self.glyph_mapping.index(character) as u32;
                let (atlas_x, atlas_y) =
                    ((index % per_row) as i32 * width, (index / per_row) as i32 * height);
                for y in part.top..part.bottom {
                    for x in part.left..part.right {
                        if self.image.pixel(Point::new(atlas_x + (x - left), atlas_y + y))
                            == Some(BinaryColor::On)
                        {
                            ink(x, y);
                        }
                    }
                }
            }
            left = left.saturating_add(width + self.character_spacing as i32);
        }
    }
}
