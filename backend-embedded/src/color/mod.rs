//! Panels with few colours: grey, three-colour e-paper, and drivers with a colour type of their own.

mod black_white_red;
mod dithered;
mod recolored;

pub use black_white_red::BlackWhiteRed;
pub use dithered::{Dither, Dithered};
use plotlet::style::{Color, Theme};
pub use recolored::Recolored;

// The middle levels of a 2-bit panel, which 4-bit and 8-bit panels have too.
const DARK_GRAY: Color = Color::hex(0x555555);
const LIGHT_GRAY: Color = Color::hex(0xaaaaaa);

/// A theme for grey OLEDs. It uses only the levels of `Gray2`, and series differ by pattern.
pub const GRAY_ON_BLACK: Theme = Theme::MONO
    .with_palette(&[Color::WHITE, LIGHT_GRAY])
    .with_muted(LIGHT_GRAY)
    .with_axis(LIGHT_GRAY)
    .with_grid(DARK_GRAY);

/// A theme for grey e-paper and LCDs. It uses only the levels of `Gray2`, and series differ by pattern.
pub const GRAY_ON_WHITE: Theme = Theme::PAPER
    .with_palette(&[Color::BLACK, DARK_GRAY])
    .with_muted(DARK_GRAY)
    .with_axis(DARK_GRAY)
    .with_grid(LIGHT_GRAY);
