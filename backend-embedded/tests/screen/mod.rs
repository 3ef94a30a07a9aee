//! A display that keeps its pixels and counts the writes to each.

use std::convert::Infallible;

use embedded_graphics::{image::GetPixel, pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

pub(crate) const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(120, 90));

pub(crate) struct Screen {
    pub(crate) pixels: Vec<Rgb565>,
    pub(crate) writes: Vec<u32>,
}

impl Screen {
    pub(crate) fn new() -> Self {
        let count = SCREEN.points().count();
        Self { pixels: vec![Rgb565::MAGENTA; count], writes: vec![0; count] }
    }
}

fn index(point: Point) -> Option<usize> {
    SCREEN.contains(point).then(|| (point.y * SCREEN.size.width as i32 + point.x) as usize)
}

impl OriginDimensions for Screen {
    fn size(&self) -> Size {
        SCREEN.size
    }
}

impl GetPixel for Screen {
    type Color = Rgb565;

    fn pixel(&self, point: Point) -> Option<Rgb565> {
        index(point).map(|index| self.pixels[index])
    }
}

impl DrawTarget for Screen {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some(index) = index(point) {
                self.pixels[index] = color;
                self.writes[index] += 1;
            }
        }
        Ok(())
    }
}
