use embedded_graphics::pixelcolor::{self, Rgb888, RgbColor};

/// An sRGB colour with opacity. Each display converts it to its own format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Color(u32);

impl Color {
    /// Opaque black.
    pub const BLACK: Self = Self::hex(0x000000);
    /// Opaque white.
    pub const WHITE: Self = Self::hex(0xffffff);
    /// Draws nothing.
    pub const TRANSPARENT: Self = Self(0);

    /// An opaque colour from its channels.
    pub const fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self(u32::from_be_bytes([255, red, green, blue]))
    }

    /// An opaque colour written as `0xRRGGBB`.
    pub const fn hex(rgb: u32) -> Self {
        Self(rgb | 0xff00_0000)
    }

    /// The same colour with another opacity, from 0 (invisible) to 255 (opaque).
    #[must_use]
    pub const fn with_alpha(self, alpha: u8) -> Self {
        Self(self.0 & 0x00ff_ffff | (alpha as u32) << 24)
    }

    /// The opacity, from 0 (invisible) to 255 (opaque).
    pub const fn alpha(self) -> u8 {
        (self.0 >> 24) as u8
    }

    /// Red, green and blue, not multiplied by the opacity.
    pub const fn channels(self) -> [u8; 3] {
        [(self.0 >> 16) as u8, (self.0 >> 8) as u8, self.0 as u8]
    }

    /// The opaque colour that this one gives when painted over `backdrop`.
    #[must_use]
    pub const fn over(self, backdrop: Self) -> Self {
        let alpha = self.alpha() as u32;
        let (mut mixed, mut shift) = (0, 0);
        while shift < 24 {
            let (top, bottom) = (self.0 >> shift & 255, backdrop.0 >> shift & 255);
            let sum = top * alpha + bottom * (255 - alpha) + 128;
            // Division by 255, for chips that have no divider.
            mixed |= ((sum + (sum >> 8)) >> 8) << shift;
            shift += 8;
        }
        Self::hex(mixed)
    }

    /// Perceived brightness, from 0 (black) to 255 (white).
    pub const fn luma(self) -> u8 {
        let [red, green, blue] = self.channels();
        ((red as u32 * 77 + green as u32 * 150 + blue as u32 * 29 + 128) >> 8) as u8
    }

    /// Black or white, whichever reads better on this colour, taken as opaque. The contrast is at
    /// least the 4.5 to 1 that WCAG asks of text.
    #[must_use]
    pub fn readable_text(self) -> Self {
        // A cubic follows the sRGB curve to 0.002, and needs no `powf`.
        let [red, green, blue] = self.channels().map(|channel| {
            let level = f32::from(channel) / 255.0;
            level * (0.0125 + level * (0.6822 + level * 0.3053))
        });
        let luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
        if luminance > 0.179 { Self::BLACK } else { Self::WHITE }
    }
}

macro_rules! from {
    ($($color:ident),+) => {$(
        impl From<pixelcolor::$color> for Color {
            fn from(color: pixelcolor::$color) -> Self {
                let color = Rgb888::from(color);
                Self::rgb(color.r(), color.g(), color.b())
            }
        }
    )+};
}

from!(
    Rgb888,
    Rgb666,
    Rgb565,
    Rgb555,
    Bgr888,
    Bgr666,
    Bgr565,
    Bgr555,
    Gray8,
    Gray4,
    Gray2,
    BinaryColor
);

impl From<Color> for Rgb888 {
    fn from(color: Color) -> Self {
        let [red, green, blue] = color.channels();
        Self::new(red, green, blue)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blending_rounds_like_real_arithmetic() {
        for alpha in 0..=255 {
            for (top, bottom) in [(0, 255), (255, 0), (17, 203), (255, 255)] {
                let fraction = f64::from(alpha) / 255.0;
                let expected = (f64::from(top) * fraction + f64::from(bottom) * (1.0 - fraction))
                    .round() as u8;
                let mixed =
                    Color::rgb(top, 0, top).with_alpha(alpha).over(Color::rgb(bottom, 0, bottom));
                assert_eq!(mixed, Color::rgb(expected, 0, expected));
            }
        }
    }
}
