use core::fmt;

use embedded_graphics::{
    pixelcolor::{Rgb888, raw::RawData},
    prelude::*,
    primitives::Rectangle,
};
use plotlet::style::Theme;

use super::patch::{Backdrop, Patch, pixel_count};

/// A display on which a theme's background colour shows a [`Backdrop`] instead.
///
/// It puts a strip chart on top of other content, still with each pixel written once.
pub struct SeeThrough<'a, D: DrawTarget> {
    display: &'a mut D,
    key: D::Color,
    backdrop: &'a mut dyn Backdrop<D::Color>,
    buffer: &'a mut [D::Color],
}

impl<'a, D: DrawTarget<Color: From<Rgb888>>> SeeThrough<'a, D> {
    /// `theme` is the chart's. The backdrop paints into `buffer`: any length does, and a longer
    /// one means fewer calls.
    pub fn new(
        display: &'a mut D,
        theme: &Theme,
        backdrop: &'a mut dyn Backdrop<D::Color>,
        buffer: &'a mut [D::Color],
    ) -> Self {
        let is_one_bit = <D::Color as PixelColor>::Raw::BITS_PER_PIXEL == 1;
        let theme = if is_one_bit { theme.monochrome() } else { theme };
        Self { display, key: Rgb888::from(theme.background()).into(), backdrop, buffer }
    }
}

impl<D: DrawTarget> fmt::Debug for SeeThrough<'_, D> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("SeeThrough").finish_non_exhaustive()
    }
}

/// Cuts `area` into rectangles of at most `capacity` pixels, which follow its pixels' order.
fn pieces(area: Rectangle, capacity: usize) -> impl Iterator<Item = Rectangle> {
    let width = capacity.min(area.size.width.max(1) as usize);
    let height = (capacity / width).min(area.size.height.max(1) as usize);
    let size = Size::new(width as u32, height as u32);
    area.rows().step_by(height).flat_map(move |y| {
        let lefts = area.columns().step_by(width);
        lefts.map(move |x| Rectangle::new(Point::new(x, y), size).intersection(&area))
    })
}

impl<D: DrawTarget> Dimensions for SeeThrough<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.display.bounding_box()
    }
}

impl<D: DrawTarget> DrawTarget for SeeThrough<'_, D> {
    type Color = D::Color;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<D::Color>>,
    {
        self.display.draw_iter(pixels.into_iter().map(|Pixel(point, color)| {
            let mut pixels = [color];
            if color == self.key {
                let area = Rectangle::new(point, Size::new(1, 1));
                self.backdrop.paint(&mut Patch { area, pixels: &mut pixels });
            }
            Pixel(point, pixels[0])
        }))
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = D::Color>,
    {
        let (key, mut colors, mut spare) = (self.key, colors.into_iter(), [self.key]);
        let buffer = if self.buffer.is_empty() { &mut spare } else { &mut *self.buffer };
        for area in pieces(*area, buffer.len()) {
            let pixels = &mut buffer[..pixel_count(area)];
            pixels.fill(key);
            self.backdrop.paint(&mut Patch { area, pixels });
            // Merged here, because a display need not read the pixels that are off its screen.
            let mut count = 0;
            for (pixel, color) in pixels.iter_mut().zip(&mut colors) {
                *pixel = if color == key { *pixel } else { color };
                count += 1;
            }
            self.display.fill_contiguous(&area, pixels[..count].iter().copied())?;
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: D::Color) -> Result<(), D::Error> {
        if color != self.key {
            return self.display.fill_solid(area, color);
        }
        self.fill_contiguous(&area.intersection(&self.bounding_box()), core::iter::repeat(color))
    }
}
