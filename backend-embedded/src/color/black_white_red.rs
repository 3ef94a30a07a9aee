use embedded_graphics::{
    pixelcolor::{Rgb888, raw::RawU2},
    prelude::*,
};
use plotlet::style::{Color, Theme};

use super::Dither;

const RED: Color = Color::hex(0xff0000);

/// A pixel of three-colour e-paper. [`Recolored`](crate::Recolored) maps it onto a driver's type,
/// and [`Dithered`](crate::Dithered) keeps the tints that it would round away.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum BlackWhiteRed {
    /// Black ink.
    Black,
    /// Bare paper.
    #[default]
    White,
    /// The third ink, which is yellow on some panels.
    Red,
}

impl BlackWhiteRed {
    /// Black on white. Series are black and red in turn and differ by pattern; alerts are red.
    pub const THEME: Theme = Theme::PAPER.with_palette(&[Color::BLACK, RED]).with_alert(RED);
}

impl PixelColor for BlackWhiteRed {
    type Raw = RawU2;
}

/// Strong reds and oranges turn red, and the rest black or white by brightness.
impl From<Rgb888> for BlackWhiteRed {
    fn from(color: Rgb888) -> Self {
        let is_strong = color.r().saturating_sub(color.g().min(color.b())) >= 128;
        if is_strong && redness(color) >= 64 {
            Self::Red
        } else if Color::from(color).luma() < 128 {
            Self::Black
        } else {
            Self::White
        }
    }
}

impl From<BlackWhiteRed> for Rgb888 {
    fn from(color: BlackWhiteRed) -> Self {
        match color {
            BlackWhiteRed::Black => Self::BLACK,
            BlackWhiteRed::White => Self::WHITE,
            BlackWhiteRed::Red => Self::RED,
        }
    }
}

impl Dither for BlackWhiteRed {
    fn dither(color: Rgb888, threshold: u8) -> Self {
        let red = redness(color);
        let white = Color::rgb(color.r() - red, color.g(), color.b()).luma();
        if threshold < red {
            Self::Red
        } else if threshold < 255 - white {
            Self::Black
        } else {
            Self::White
        }
    }
}

/// The fraction of red ink in a colour, in 255ths.
fn redness(color: Rgb888) -> u8 {
    color.r().saturating_sub(color.g().max(color.b()))
}
