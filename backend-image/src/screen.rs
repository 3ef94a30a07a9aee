use crate::{Error, save_png};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use image::{Rgb, RgbImage};
use std::{convert::Infallible, path::Path};

/// The longest side, in pixels, of a screen or an enlarged picture of one.
pub const MAX_SIDE: u32 = 8192;

/// A display in memory. It keeps pixels of colour type `C`, so its picture has exactly the
/// colours that such a panel shows. Like a panel, it ignores what falls outside it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Screen<C> {
    size: Size,
    pixels: Vec<C>,
}

impl<C: PixelColor> Screen<C> {
    /// A black screen. Fails if a side is longer than [`MAX_SIDE`].
    pub fn new(size: Size) -> Result<Self, Error>
    where
        C: From<Rgb888>,
    {
        let size = scaled(size, 1)?;
        Ok(Self { size, pixels: vec![Rgb888::BLACK.into(); (size.width * size.height) as usize] })
    }

    /// The colour at `point`, if that is on the screen.
    pub fn pixel(&self, point: Point) -> Option<C> {
        self.index(point).map(|index| self.pixels[index])
    }

    /// Every pixel, row by row from the top left.
    pub fn pixels(&self) -> &[C] {
        &self.pixels
    }

    fn index(&self, point: Point) -> Option<usize> {
        let (x, y) = (u32::try_from(point.x).ok()?, u32::try_from(point.y).ok()?);
        (x < self.size.width && y < self.size.height).then(|| (y * self.size.width + x) as usize)
    }
}

impl<C: PixelColor + Into<Rgb888>> Screen<C> {
    /// The picture at its real size.
    pub fn to_image(&self) -> RgbImage {
        self.sample(self.size, 1)
    }

    /// The picture with each pixel as a square of `factor` pixels a side. Fails if a side would be
    /// longer than [`MAX_SIDE`].
    pub fn enlarged(&self, factor: u32) -> Result<RgbImage, Error> {
        Ok(self.sample(scaled(self.size, factor)?, factor))
    }

    /// Saves the picture at its real size as a PNG file.
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        save_png(&self.to_image(), path)
    }

    fn sample(&self, size: Size, factor: u32) -> RgbImage {
        RgbImage::from_fn(size.width, size.height, |x, y| {
            let color: Rgb888 =
                self.pixels[(y / factor * self.size.width + x / factor) as usize].into();
            Rgb([color.r(), color.g(), color.b()])
        })
    }
}

/// `size` times `factor`, if that is within the limit.
pub(crate) fn scaled(size: Size, factor: u32) -> Result<Size, Error> {
    let [width, height] = [size.width, size.height].map(|side| u64::from(side) * u64::from(factor));
    if width.max(height) > u64::from(MAX_SIDE) {
        return Err(Error::TooLarge { width, height });
    }
    Ok(size * factor)
}

impl<C> OriginDimensions for Screen<C> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<C: PixelColor> DrawTarget for Screen<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some(index) = self.index(point) {
                self.pixels[index] = color;
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
        let visible = |start: i32, length: u32, limit: u32| {
            let clamp = |edge: i64| edge.clamp(0, limit.into()) as usize;
            clamp(start.into())..clamp(i64::from(start) + i64::from(length))
        };
        let columns = visible(area.top_left.x, area.size.width, self.size.width);
        for row in visible(area.top_left.y, area.size.height, self.size.height) {
            self.pixels[row * self.size.width as usize..][columns.clone()].fill(color);
        }
        Ok(())
    }
}
