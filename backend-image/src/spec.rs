use crate::MAX_SIDE;
use embedded_graphics::geometry::Size;
use std::{fmt, str::FromStr};

/// The colours that a display can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ColorDepth {
    /// One bit: `BinaryColor`.
    Mono,
    /// 4 greys.
    Gray2,
    /// 16 greys.
    Gray4,
    /// 256 greys.
    Gray8,
    /// 16-bit colour.
    Rgb565,
    /// 18-bit colour.
    Rgb666,
    /// 24-bit colour.
    Rgb888,
}

impl ColorDepth {
    const ALL: [Self; 7] = [
        Self::Mono,
        Self::Gray2,
        Self::Gray4,
        Self::Gray8,
        Self::Rgb565,
        Self::Rgb666,
        Self::Rgb888,
    ];

    /// Its name in a [`DisplaySpec`].
    pub const fn name(self) -> &'static str {
        match self {
            Self::Mono => "mono",
            Self::Gray2 => "gray2",
            Self::Gray4 => "gray4",
            Self::Gray8 => "gray8",
            Self::Rgb565 => "rgb565",
            Self::Rgb666 => "rgb666",
            Self::Rgb888 => "rgb888",
        }
    }
}

/// A display's size and colours, written `WIDTHxHEIGHT:COLOURS`.
///
/// The colours are `mono`, `gray2`, `gray4`, `gray8`, `rgb565` (if left out), `rgb666` or `rgb888`.
/// Each side is from 1 to [`MAX_SIDE`] pixels.
///
/// ```
/// use plotlet_image::{ColorDepth, DisplaySpec};
///
/// let oled: DisplaySpec = "128x64:mono".parse()?;
/// assert_eq!((oled.size().width, oled.depth()), (128, ColorDepth::Mono));
/// # Ok::<(), plotlet_image::ParseDisplayError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DisplaySpec {
    size: Size,
    depth: ColorDepth,
}

impl DisplaySpec {
    /// The size in pixels.
    pub const fn size(self) -> Size {
        self.size
    }

    /// The colours.
    pub const fn depth(self) -> ColorDepth {
        self.depth
    }
}

impl fmt::Display for DisplaySpec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}:{}", self.size.width, self.size.height, self.depth.name())
    }
}

impl FromStr for DisplaySpec {
    type Err = ParseDisplayError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (size, depth) = text.split_once(':').unwrap_or((text, "rgb565"));
        let (width, height) = size.split_once(['x', 'X', '×']).ok_or_else(|| {
            ParseDisplayError(format!("expected a display such as 320x240:rgb565, not {text:?}"))
        })?;
        let size = Size::new(parse_side("width", width)?, parse_side("height", height)?);
        Ok(Self { size, depth: parse_depth(depth)? })
    }
}

fn parse_side(side: &str, text: &str) -> Result<u32, ParseDisplayError> {
    text.trim().parse().ok().filter(|pixels| (1..=MAX_SIDE).contains(pixels)).ok_or_else(|| {
        ParseDisplayError(format!("the {side} must be from 1 to {MAX_SIDE} pixels, not {text:?}"))
    })
}

fn parse_depth(text: &str) -> Result<ColorDepth, ParseDisplayError> {
    let name = text.trim().to_lowercase().replace("grey", "gray");
    ColorDepth::ALL.into_iter().find(|depth| depth.name() == name).ok_or_else(|| {
        let known = ColorDepth::ALL.map(ColorDepth::name).join(", ");
        ParseDisplayError(format!("unknown colours {text:?}: choose from {known}"))
    })
}

/// Why a text is not a [`DisplaySpec`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseDisplayError(String);

impl fmt::Display for ParseDisplayError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for ParseDisplayError {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_every_spelling() {
        for (text, canonical) in [
            ("128x64:mono", "128x64:mono"),
            ("320x240", "320x240:rgb565"),
            ("480X320:RGB666", "480x320:rgb666"),
            ("256 × 64: grey4", "256x64:gray4"),
            ("1x8192:rgb888", "1x8192:rgb888"),
        ] {
            assert_eq!(text.parse::<DisplaySpec>().unwrap().to_string(), canonical);
        }
    }

    #[test]
    fn errors_name_the_cause() {
        for (text, cause) in [
            ("", "such as 320x240:rgb565"),
            ("mono", "such as 320x240:rgb565"),
            ("0x64", "width must be from 1 to 8192"),
            ("-1x64", "width must be"),
            ("64x8193", "height must be from 1 to 8192"),
            ("64x99999999999999", "height must be"),
            ("64x64:cmyk", "\"cmyk\": choose from mono, gray2"),
        ] {
            let message = text.parse::<DisplaySpec>().unwrap_err().to_string();
            assert!(message.contains(cause), "{text}: {message}");
        }
    }
}
