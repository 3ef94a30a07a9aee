//! Small proportional bitmap fonts, drawn for charts.

mod charset;
mod numerals;
mod pixel_font;
mod sheet;
#[cfg(test)]
mod tests;
mod utf8;

pub(crate) use numerals::Numerals;
pub use pixel_font::PixelFont;
