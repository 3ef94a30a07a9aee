use core::fmt;

use embedded_graphics::{
    draw_target::DrawTarget,
    pixelcolor::{PixelColor, Rgb888},
};
use plotlet::{
    DrawError,
    shape::{Placed, Shape},
};

use super::{
    frame::BandFrame,
    playback::{RECORDER, Recorder},
    smooth::{self, Smooth},
    tracker::Tracker,
};
use crate::over::pixel_count;

/// Draws charts to a display through a buffer that you lend. [`BandFrame`] does it step by step.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use plotlet::{DrawError, prelude::*};
/// use plotlet_embedded::Bands;
///
/// fn show<D: DrawTarget<Color = Rgb565>>(lcd: &mut D, values: &[i16]) -> Result<(), DrawError<D::Error>> {
///     let mut buffer = [Rgb565::BLACK; 320 * 4];
///     Bands::new(&mut buffer).draw(&line(values).axes().at(lcd.bounding_box()), lcd)
/// }
/// ```
#[must_use]
pub struct Bands<'b, C> {
    buffer: &'b mut [C],
    notes: &'b mut [u8],
    recorder: Option<&'static Recorder>,
    smooth: Option<Smooth>,
    notes_overflow: Option<usize>,
}

impl<'b, C: PixelColor + From<Rgb888> + Into<Rgb888>> Bands<'b, C> {
    /// With a buffer of any length. A few rows is usual; a longer one means fewer passes.
    pub const fn new(buffer: &'b mut [C]) -> Self {
        Self { buffer, notes: &mut [], recorder: None, smooth: None, notes_overflow: None }
    }

    /// See [`BandFrame::smooth`].
    pub const fn smooth(mut self, is_smooth: bool) -> Self {
        self.smooth = smooth::if_wanted(is_smooth);
        self
    }

    /// See [`BandFrame::notes`].
    pub const fn notes(mut self, notes: &'b mut [u8]) -> Self {
        (self.notes, self.recorder, self.notes_overflow) = (notes, Some(RECORDER), None);
        self
    }

    /// If the notes were too short for any frame since they were lent, the most bytes that one
    /// needed. See [`BandFrame::notes_overflow`].
    pub const fn notes_overflow(&self) -> Option<usize> {
        self.notes_overflow
    }

    /// Sends every pixel of the chart.
    ///
    /// # Errors
    ///
    /// If the display fails, a setting is bad, the buffer is empty, or a shape draws what its needs
    /// do not name.
    pub fn draw<S: Shape, D: DrawTarget<Color = C>>(
        &mut self,
        chart: &Placed<S, C>,
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        let mut frame = BandFrame::with(chart, self.smooth, self.recorder, self.notes);
        send(&mut frame, self.buffer, &mut self.notes_overflow, display)
    }

    /// Sends the tiles that differ from the last frame that `tracker` saw.
    ///
    /// # Errors
    ///
    /// As for [`draw`](Self::draw). The next update then sends every pixel.
    pub fn update<S: Shape, D: DrawTarget<Color = C>, const TILES: usize>(
        &mut self,
        chart: &Placed<S, C>,
        tracker: &mut Tracker<TILES>,
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        let mut frame = BandFrame::with(chart, self.smooth, self.recorder, self.notes);
        frame.track(tracker);
        send(&mut frame, self.buffer, &mut self.notes_overflow, display)
    }
}

impl<C> fmt::Debug for Bands<'_, C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Bands");
        fields.field("pixels", &self.buffer.len()).field("notes", &self.notes.len());
        fields.field("is_smooth", &self.smooth.is_some()).finish_non_exhaustive()
    }
}

fn send<S: Shape, C, D: DrawTarget<Color = C>>(
    frame: &mut BandFrame<S, C>,
    buffer: &mut [C],
    notes_overflow: &mut Option<usize>,
    display: &mut D,
) -> Result<(), DrawError<D::Error>>
where
    C: PixelColor + From<Rgb888> + Into<Rgb888>,
{
    frame.limit_to(display.bounding_box());
    frame.prepare()?;
    *notes_overflow = frame.notes_overflow().max(*notes_overflow);
    while let Some(area) = frame.next(buffer)? {
        let pixels = buffer.get(..pixel_count(area)).unwrap_or(&[]);
        display.fill_contiguous(&area, pixels.iter().copied()).map_err(DrawError::Display)?;
    }
    Ok(())
}
