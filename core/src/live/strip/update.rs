//! The calls that bring a display up to date.

use embedded_graphics::{
    draw_target::DrawTarget,
    pixelcolor::{PixelColor, Rgb888},
    primitives::Rectangle,
};

use super::{
    chart::StripChart,
    painter::{Painter, Scratch},
    send::{next_window, within},
};
use crate::{
    DrawError, Error,
    canvas::Rect,
    live::budget::{Budget, Progress},
    scale::Sample,
};

impl<T: Sample, const COLUMNS: usize, const TRACES: usize> StripChart<'_, T, COLUMNS, TRACES> {
    /// Sends what has changed since the last update, each pixel once and in its final colour.
    ///
    /// If [`update_within`](Self::update_within) has left a picture half sent and samples have come
    /// since, this sends all of the columns that it had not reached. Calling that until it is done
    /// costs less.
    ///
    /// # Errors
    ///
    /// With a bad setting nothing is drawn. If the display fails, the next update sends every pixel.
    pub fn update<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        self.state.meet::<D::Color>(display.bounding_box());
        let start = self.state.begin(&mut self.lanes)?;
        self.send(display, start, next_window)
    }

    /// Sends every pixel of the chart, each once and in its final colour.
    ///
    /// # Errors
    ///
    /// As for [`update`](Self::update).
    pub fn redraw<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        self.invalidate();
        self.update(display)
    }

    /// Does a part of an [`update`](Self::update), and tells whether more is left. It is for a loop
    /// that has only so much time to spare.
    ///
    /// The budget is in pixels. Each that is sent counts as one, each window as its
    /// [`window_cost`](super::StripBuilder::window_cost), and each column of a trace that is compared
    /// as four. A window never counts as more than half the budget, so every call gets somewhere.
    /// That bounds the time on the bus. The processor's follows it, with layout and labels on top.
    ///
    /// Samples may be pushed between calls. The picture that was begun is finished first, from left
    /// to right, and the next one takes them all in.
    ///
    /// # Errors
    ///
    /// As for [`update`](Self::update).
    pub fn update_within<D>(
        &mut self,
        display: &mut D,
        budget: u32,
    ) -> Result<Progress, DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        self.state.meet::<D::Color>(display.bounding_box());
        let start = self.state.resume(&mut self.lanes)?;
        let budget = Budget::new(budget, self.state.view.config.settings.window_cost);
        self.send(display, start, within(budget))?;
        Ok(if self.state.is_up_to_date() { Progress::Done } else { Progress::Pending })
    }

    /// Paints the next rectangle of an update into `buffer`, row by row, and tells where on the
    /// screen it goes; or that the screen is up to date. It is for a display that is fed by DMA, and
    /// `plotlet_embedded::StripFrame` is built on it.
    ///
    /// `screen` is the display's bounding box. Samples may be pushed between calls, as with
    /// [`update_within`](Self::update_within). If a rectangle does not reach the display, call
    /// [`invalidate`](Self::invalidate).
    ///
    /// # Errors
    ///
    /// If a setting is bad, or the buffer is empty.
    pub fn next_band<C>(
        &mut self,
        screen: Rectangle,
        buffer: &mut [C],
    ) -> Result<Option<Rectangle>, Error>
    where
        C: PixelColor + From<Rgb888>,
    {
        if buffer.is_empty() {
            return Err(Error::BufferEmpty);
        }
        self.state.meet::<C>(screen);
        while !self.state.is_up_to_date() {
            let start = self.state.resume(&mut self.lanes)?;
            let mut scratch: [_; TRACES] = core::array::from_fn(|_| Scratch::new());
            if let Some(band) = self.strip().paint_band(&mut scratch, start, buffer) {
                return Ok(Some(band));
            }
        }
        Ok(None)
    }

    /// Out of line, its stack does not add to that of a new layout.
    #[inline(never)]
    pub(super) fn send<D: DrawTarget<Color: From<Rgb888>>>(
        &mut self,
        display: &mut D,
        start: Option<i32>,
        next_window: impl FnMut(&mut Painter<T>) -> Option<Rect>,
    ) -> Result<(), DrawError<D::Error>> {
        let mut scratch: [_; TRACES] = core::array::from_fn(|_| Scratch::new());
        self.strip().send(&mut scratch, display, start, next_window).map_err(DrawError::Display)
    }
}
