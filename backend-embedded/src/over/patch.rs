use core::{convert::Infallible, fmt};

use embedded_graphics::{image::GetPixel, prelude::*, primitives::Rectangle};

/// What lies beneath a chart: a [`Patch`] that has saved it, or a closure that repaints it.
pub trait Backdrop<C> {
    /// Sets every pixel of `patch`. What is drawn outside it is dropped.
    fn paint(&mut self, patch: &mut Patch<'_, C>);
}

impl<C, F: FnMut(&mut Patch<'_, C>)> Backdrop<C> for F {
    fn paint(&mut self, patch: &mut Patch<'_, C>) {
        self(patch);
    }
}

/// A rectangle of the screen, kept in a buffer that the caller lends.
///
/// It is a display with the screen's coordinates, and drops what falls outside its rectangle. So
/// the code that draws on the screen can draw on it unchanged.
#[derive(Debug)]
pub struct Patch<'a, C> {
    pub(crate) area: Rectangle,
    /// Exactly the area's, row by row.
    pub(crate) pixels: &'a mut [C],
}

/// A buffer holds fewer pixels than the rectangle that it is to keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BufferTooSmall {
    needed: usize,
}

impl BufferTooSmall {
    /// The number of pixels that would do.
    #[must_use]
    pub const fn needed(self) -> usize {
        self.needed
    }
}

impl fmt::Display for BufferTooSmall {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "the buffer is too small: {} pixels are needed", self.needed)
    }
}

impl core::error::Error for BufferTooSmall {}

pub(crate) fn pixel_count(area: Rectangle) -> usize {
    (area.size.width as usize).saturating_mul(area.size.height as usize)
}

impl<'a, C: PixelColor> Patch<'a, C> {
    /// Keeps `area` at the start of `buffer`, whose pixels it leaves as they are.
    ///
    /// # Errors
    ///
    /// If the buffer is shorter than the area's width times its height.
    pub fn new(area: Rectangle, buffer: &'a mut [C]) -> Result<Self, BufferTooSmall> {
        let needed = pixel_count(area);
        Ok(Self { area, pixels: buffer.get_mut(..needed).ok_or(BufferTooSmall { needed })? })
    }

    /// Copies its rectangle from a display that can be read, such as a frame buffer.
    pub fn save(&mut self, display: &impl GetPixel<Color = C>) {
        for (point, pixel) in self.area.points().zip(self.pixels.iter_mut()) {
            *pixel = display.pixel(point).unwrap_or(*pixel);
        }
    }

    /// Puts its pixels on a display, which removes a chart that was drawn there.
    ///
    /// # Errors
    ///
    /// If the display fails.
    pub fn restore<D: DrawTarget<Color = C>>(&self, display: &mut D) -> Result<(), D::Error> {
        if self.pixels.is_empty() {
            return Ok(());
        }
        display.fill_contiguous(&self.area, self.pixels.iter().copied())
    }

    fn index(&self, point: Point) -> Option<usize> {
        self.area.contains(point).then(|| {
            let offset = point - self.area.top_left;
            offset.y as usize * self.area.size.width as usize + offset.x as usize
        })
    }

    /// The pixels of `part`, a row at a time. There are none unless it starts inside the patch.
    fn rows(&mut self, part: Rectangle) -> impl Iterator<Item = &mut [C]> {
        let start = self.index(part.top_left).unwrap_or(self.pixels.len());
        let rows = self.pixels[start..].chunks_mut(self.area.size.width.max(1) as usize);
        rows.take(part.size.height as usize).map(move |row| &mut row[..part.size.width as usize])
    }
}

/// Pixels that it did not save are left as they are.
impl<C: PixelColor> Backdrop<C> for Patch<'_, C> {
    fn paint(&mut self, patch: &mut Patch<'_, C>) {
        let shared = self.area.intersection(&patch.area);
        for (saved, row) in self.rows(shared).zip(patch.rows(shared)) {
            row.copy_from_slice(saved);
        }
    }
}

impl<C> Dimensions for Patch<'_, C> {
    fn bounding_box(&self) -> Rectangle {
        self.area
    }
}

impl<C: PixelColor> DrawTarget for Patch<'_, C> {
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
        self.rows(self.area.intersection(area)).for_each(|row| row.fill(color));
        Ok(())
    }
}
