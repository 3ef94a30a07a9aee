use std::convert::Infallible;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

/// A display in memory.
pub(crate) struct Panel<C> {
    size: Size,
    colors: Vec<C>,
}

impl<C: PixelColor + From<Rgb888> + Into<Rgb888>> Panel<C> {
    pub(crate) fn new(size: Size) -> Self {
        Self { size, colors: vec![Rgb888::BLACK.into(); (size.width * size.height) as usize] }
    }

    pub(crate) fn to_rgba(&self) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(4 * self.colors.len());
        for &color in &self.colors {
            let color: Rgb888 = color.into();
            bytes.extend_from_slice(&[color.r(), color.g(), color.b(), u8::MAX]);
        }
        bytes
    }
}

impl<C> OriginDimensions for Panel<C> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<C: PixelColor> DrawTarget for Panel<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let area = self.bounding_box();
        for Pixel(at, color) in pixels.into_iter().filter(|pixel| area.contains(pixel.0)) {
            self.colors[at.y as usize * self.size.width as usize + at.x as usize] = color;
        }
        Ok(())
    }
}
