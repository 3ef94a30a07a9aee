//! Bands on top of other content.

use embedded_graphics::{
    draw_target::DrawTarget,
    pixelcolor::{PixelColor, Rgb888},
};
use plotlet::{DrawError, shape::Shape};

use super::frame::BandFrame;
use crate::over::{Backdrop, Patch, pixel_count};

impl<S: Shape, C: PixelColor + From<Rgb888> + Into<Rgb888>> BandFrame<'_, S, C> {
    /// Draws a chart made `without_background` on top of `backdrop`, and sends each pixel once.
    ///
    /// # Errors
    ///
    /// If the display fails, or a setting is bad.
    pub fn draw_over<D: DrawTarget<Color = C>>(
        self,
        backdrop: &mut dyn Backdrop<C>,
        buffer: &mut [C],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        let mut frame = self.within(display.bounding_box());
        let mut beneath = |area, pixels: &mut [C]| backdrop.paint(&mut Patch { area, pixels });
        while let Some(area) = frame.next_over(buffer, &mut beneath)? {
            let band =
                Patch { area, pixels: buffer.get_mut(..pixel_count(area)).unwrap_or(&mut []) };
            band.restore(display).map_err(DrawError::Display)?;
        }
        Ok(())
    }
}
