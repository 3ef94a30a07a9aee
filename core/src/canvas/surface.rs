use core::fmt;

use embedded_graphics::{
    draw_target::DrawTarget,
    geometry::{Point, Size},
    pixelcolor::{PixelColor, Rgb888, raw::RawData},
    primitives::Rectangle,
};

use super::Rect;
use crate::style::Color;

/// A grid of pixels that is written a rectangle at a time.
///
/// Callers write only rectangles that are not empty and lie inside [`bounds`](Self::bounds).
pub trait Surface {
    /// The pixels that can be written.
    fn bounds(&self) -> Rect;

    /// Fills a rectangle. The colour is opaque unless the surface [`blends`](Self::blends).
    fn fill(&mut self, rect: Rect, color: Color);

    /// Writes a rectangle of opaque pixels, row by row.
    fn write(&mut self, rect: Rect, pixels: &[Color]);

    /// Whether [`fill`](Self::fill) mixes translucent colours with what is there.
    fn blends(&self) -> bool {
        false
    }

    /// Whether only black and white can be shown.
    fn is_monochrome(&self) -> bool {
        false
    }
}

/// One rectangle of an embedded-graphics display, as a [`Surface`] with its own origin.
///
/// After the display's first error nothing more is sent; [`finish`](Self::finish) returns it.
pub struct DisplaySurface<'a, D: DrawTarget> {
    display: &'a mut D,
    origin: Point,
    bounds: Rect,
    result: Result<(), D::Error>,
}

impl<'a, D: DrawTarget> DisplaySurface<'a, D> {
    /// The part of `display` inside `area`, which may lie partly or wholly off the screen.
    pub fn new(display: &'a mut D, area: Rectangle) -> Self {
        let bounds = visible_part(area, display.bounding_box());
        Self { display, origin: area.top_left, bounds, result: Ok(()) }
    }

    /// The first error that the display returned, if any.
    pub fn finish(self) -> Result<(), D::Error> {
        self.result
    }
}

impl<D: DrawTarget> fmt::Debug for DisplaySurface<'_, D> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("DisplaySurface");
        fields.field("origin", &self.origin).field("bounds", &self.bounds).finish_non_exhaustive()
    }
}

/// The part of an area that is on a screen, measured from the area's corner.
#[doc(hidden)]
pub fn visible_part(area: Rectangle, screen: Rectangle) -> Rect {
    let origin = area.top_left;
    let (left, right) = overlap(screen.top_left.x, screen.size.width, origin.x, area.size.width);
    let (top, bottom) = overlap(screen.top_left.y, screen.size.height, origin.y, area.size.height);
    Rect::new(left, top, right, bottom)
}

/// Where on the screen a part of an area is, if the area's corner is at `origin`.
#[doc(hidden)]
pub fn on_display(rect: Rect, origin: Point) -> Rectangle {
    Rectangle::new(
        Point::new(origin.x + rect.left, origin.y + rect.top),
        Size::new((rect.right - rect.left) as u32, (rect.bottom - rect.top) as u32),
    )
}

/// The largest rectangle of at most `most` pixels that follows the first `done` of a window's, which
/// run row by row: whole rows, or else a part of one.
#[doc(hidden)]
pub fn next_part(window: &Rect, done: u32, most: u32) -> Rect {
    let width = ((window.right - window.left) as u32).max(1);
    let (top, along) = (window.top + (done / width) as i32, done % width);
    let (columns, rows) = match along == 0 && most >= width {
        true => (width, (most / width).min((window.bottom - top) as u32)),
        false => (most.min(width - along), 1),
    };
    let left = window.left + along as i32;
    Rect::new(left, top, left + columns as i32, top + rows as i32)
}

/// The stretch of the screen that an area covers along one axis, measured from the area's start.
fn overlap(screen_start: i32, screen_length: u32, start: i32, length: u32) -> (i32, i32) {
    let screen_end = screen_start.saturating_add_unsigned(screen_length);
    let length = length.min(i32::MAX as u32) as i32;
    (screen_start.saturating_sub(start).max(0), screen_end.saturating_sub(start).min(length))
}

impl<D: DrawTarget<Color: From<Rgb888>>> Surface for DisplaySurface<'_, D> {
    fn bounds(&self) -> Rect {
        self.bounds
    }

    fn fill(&mut self, rect: Rect, color: Color) {
        if self.result.is_ok() {
            self.result =
                self.display.fill_solid(&on_display(rect, self.origin), Rgb888::from(color).into());
        }
    }

    fn write(&mut self, rect: Rect, pixels: &[Color]) {
        if self.result.is_ok() {
            let colors = pixels.iter().map(|&color| Rgb888::from(color).into());
            self.result = self.display.fill_contiguous(&on_display(rect, self.origin), colors);
        }
    }

    fn is_monochrome(&self) -> bool {
        is_monochrome::<D::Color>()
    }
}

pub(crate) const fn is_monochrome<C: PixelColor>() -> bool {
    C::Raw::BITS_PER_PIXEL == 1
}

/// A display for the rasteriser alone, which writes single pixels only to dither. A colour driver's
/// code for that is then not linked.
pub(crate) struct RasterSurface<'a, D: DrawTarget>(pub(crate) DisplaySurface<'a, D>);

impl<D: DrawTarget<Color: From<Rgb888>>> Surface for RasterSurface<'_, D> {
    fn bounds(&self) -> Rect {
        self.0.bounds()
    }

    fn fill(&mut self, rect: Rect, color: Color) {
        self.0.fill(rect, color);
    }

    fn write(&mut self, rect: Rect, pixels: &[Color]) {
        if const { is_monochrome::<D::Color>() } {
            self.0.write(rect, pixels);
        }
    }

    fn is_monochrome(&self) -> bool {
        self.0.is_monochrome()
    }
}
