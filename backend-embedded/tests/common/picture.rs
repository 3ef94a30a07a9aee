//! A plain display in memory, which counts the writes to each pixel.

use embedded_graphics::{image::GetPixel, pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use std::{convert::Infallible, fmt::Debug};

#[derive(Clone)]
pub(crate) struct Picture<C> {
    size: Size,
    /// Row by row.
    pub(crate) pixels: Vec<C>,
    pub(crate) writes: Vec<u32>,
}

impl<C: PixelColor + Debug> Picture<C> {
    pub(crate) fn new(size: Size, color: C) -> Self {
        Self::from_fn(size, |_, _| color)
    }

    pub(crate) fn from_fn(size: Size, color: impl Fn(usize, usize) -> C) -> Self {
        let points = Rectangle::new(Point::zero(), size).points();
        let pixels: Vec<_> = points.map(|at| color(at.x as usize, at.y as usize)).collect();
        Self { size, writes: vec![0; pixels.len()], pixels }
    }

    pub(crate) fn at(&self, point: Point) -> C {
        self.pixels[(point.y * self.size.width as i32 + point.x) as usize]
    }

    pub(crate) fn count(&self, color: C) -> usize {
        self.pixels.iter().filter(|&&pixel| pixel == color).count()
    }

    #[track_caller]
    pub(crate) fn assert_same(&self, expected: &Self) {
        assert_eq!(self.size, expected.size);
        for point in self.bounding_box().points() {
            assert_eq!(self.at(point), expected.at(point), "at {point}");
        }
    }

    /// Leaves it in `target/tmp/NAME.ppm`, to be looked at.
    pub(crate) fn save(&self, name: &str)
    where
        C: Into<Rgb888>,
    {
        let mut file = format!("P6 {} {} 255\n", self.size.width, self.size.height).into_bytes();
        let colors = self.pixels.iter().map(|&pixel| pixel.into());
        file.extend(colors.flat_map(|color: Rgb888| [color.r(), color.g(), color.b()]));
        std::fs::write(format!("{}/{name}.ppm", env!("CARGO_TARGET_TMPDIR")), file).unwrap();
    }
}

impl<C> OriginDimensions for Picture<C> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<C: PixelColor + Debug> GetPixel for Picture<C> {
    type Color = C;

    fn pixel(&self, point: Point) -> Option<C> {
        self.bounding_box().contains(point).then(|| self.at(point))
    }
}

impl<C: PixelColor> DrawTarget for Picture<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            assert!(self.bounding_box().contains(point), "{point} is off the screen");
            let index = (point.y * self.size.width as i32 + point.x) as usize;
            self.pixels[index] = color;
            self.writes[index] += 1;
        }
        Ok(())
    }
}
