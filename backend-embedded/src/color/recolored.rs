use core::fmt;

use embedded_graphics::{prelude::*, primitives::Rectangle};

/// Makes a display take the colours `C`, through a function that gives the driver's own.
///
/// Charts choose their look from the colour type: with `BinaryColor`, where `On` is white, they
/// use dashes, hatches and dithering. A driver's own type seldom tells them that much.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
/// use plotlet_embedded::Recolored;
///
/// // A reflective LCD, on which a pixel that is on is dark.
/// let mut lcd = MockDisplay::new();
/// Pixel(Point::zero(), BinaryColor::Off).draw(&mut Recolored::new(&mut lcd, BinaryColor::invert))?;
/// lcd.assert_pattern(&["#"]);
/// # Ok::<(), core::convert::Infallible>(())
/// ```
pub struct Recolored<'a, D: DrawTarget, C> {
    display: &'a mut D,
    map: fn(C) -> D::Color,
}

impl<'a, D: DrawTarget, C: PixelColor> Recolored<'a, D, C> {
    /// Borrows a display to draw on.
    pub const fn new(display: &'a mut D, map: fn(C) -> D::Color) -> Self {
        Self { display, map }
    }
}

impl<D: DrawTarget, C> fmt::Debug for Recolored<'_, D, C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Recolored").finish_non_exhaustive()
    }
}

impl<D: DrawTarget, C> Dimensions for Recolored<'_, D, C> {
    fn bounding_box(&self) -> Rectangle {
        self.display.bounding_box()
    }
}

impl<D: DrawTarget, C: PixelColor> DrawTarget for Recolored<'_, D, C> {
    type Color = C;
    type Error = D::Error;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), D::Error> {
        let map = self.map;
        self.display.draw_iter(pixels.into_iter().map(|Pixel(at, color)| Pixel(at, map(color))))
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = C>,
    {
        self.display.fill_contiguous(area, colors.into_iter().map(self.map))
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), D::Error> {
        self.display.fill_solid(area, (self.map)(color))
    }

    fn clear(&mut self, color: C) -> Result<(), D::Error> {
        self.display.clear((self.map)(color))
    }
}
