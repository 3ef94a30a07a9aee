//! The pixel renderer: the firmware's own drawing code, on a display in memory.

use crate::{ColorDepth, DisplaySpec, Error, Picture, Screen};
use embedded_graphics::{Drawable, pixelcolor::*};
use image::RgbImage;
use plotlet::canvas::PixelFont;

impl Picture<'_> {
    /// As a display shows it, with each pixel `factor` times as wide.
    pub(crate) fn shown_by(&self, display: DisplaySpec, factor: u32) -> Result<RgbImage, Error> {
        let draw = match display.depth() {
            ColorDepth::Mono => draw_in::<BinaryColor>,
            ColorDepth::Gray2 => draw_in::<Gray2>,
            ColorDepth::Gray4 => draw_in::<Gray4>,
            ColorDepth::Gray8 => draw_in::<Gray8>,
            ColorDepth::Rgb565 => draw_in::<Rgb565>,
            ColorDepth::Rgb666 => draw_in::<Rgb666>,
            ColorDepth::Rgb888 => draw_in::<Rgb888>,
        };
        draw(self, display, factor)
    }
}

fn draw_in<C>(picture: &Picture, display: DisplaySpec, factor: u32) -> Result<RgbImage, Error>
where
    C: PixelColor + From<Rgb888> + Into<Rgb888>,
{
    let (size, placed) = (display.size(), picture.placed::<C>());
    let is_small = size.width <= 128 || size.height <= 80;
    let placed = if is_small { placed.font(&PixelFont::TINY) } else { placed };
    let mut screen = Screen::<C>::new(size)?;
    let Ok(outcome) = Drawable::draw(&placed, &mut screen);
    outcome?;
    screen.enlarged(factor)
}
