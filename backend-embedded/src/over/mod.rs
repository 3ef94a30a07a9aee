//! Charts with no background of their own, on top of other content.

mod around;
mod patch;
mod see_through;

pub use around::Around;
pub(crate) use patch::pixel_count;
pub use patch::{BufferTooSmall, Patch};
pub use see_through::SeeThrough;

use embedded_graphics::{
    draw_target::DrawTarget,
    pixelcolor::{PixelColor, Rgb888},
};
use plotlet::{DrawError, shape::Shape};

use crate::BandFrame;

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
            let band = Patch { area, pixels: &mut buffer[..pixel_count(area)] };
            band.restore(display).map_err(DrawError::Display)?;
        }
        Ok(())
    }
}
