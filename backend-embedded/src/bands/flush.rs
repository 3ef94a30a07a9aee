//! Sending bands from an async task.

use core::{future::poll_fn, mem::swap, pin::pin, task::Poll};

use embedded_graphics::{
    pixelcolor::{PixelColor, Rgb888},
    primitives::Rectangle,
};
use plotlet::{DrawError, shape::Shape};

use super::BandFrame;
use crate::over::pixel_count;

/// A panel that takes a band while the processor does something else, as with DMA.
// The futures of a microcontroller's drivers are not `Send`, and need not be.
#[allow(async_fn_in_trait)]
pub trait BandSink<C> {
    /// How the bus can fail.
    type Error;

    /// Makes the panel ready for the pixels of `area`. Send the commands here.
    async fn open(&mut self, area: Rectangle) -> Result<(), Self::Error>;

    /// Sends that area's pixels, row by row. The next band is drawn when this first waits, so
    /// start the whole transfer before that.
    async fn send(&mut self, pixels: &[C]) -> Result<(), Self::Error>;
}

impl<S: Shape, C: PixelColor + From<Rgb888> + Into<Rgb888>> BandFrame<'_, S, C> {
    /// Sends the frame, drawing each band in one buffer while the one before leaves the other.
    /// It works on any executor.
    ///
    /// If it fails or is dropped before the last band has gone, a tracker's next frame is whole.
    ///
    /// # Errors
    ///
    /// If the sink fails, a setting is bad, or a buffer is empty.
    pub async fn flush<K: BandSink<C>>(
        &mut self,
        buffers: [&mut [C]; 2],
        sink: &mut K,
    ) -> Result<(), DrawError<K::Error>> {
        let [mut front, mut back] = buffers;
        if back.is_empty() {
            return Err(plotlet::Error::BufferEmpty.into());
        }
        let mut band = self.next(front)?;
        while let Some(area) = band {
            sink.open(area).await.map_err(DrawError::Display)?;
            let ahead = {
                let mut transfer = pin!(sink.send(&front[..pixel_count(area)]));
                let started = poll_fn(|context| Poll::Ready(transfer.as_mut().poll(context))).await;
                // Asking past the last band tells the tracker that all has arrived, so that waits.
                let ahead = self.has_more().then(|| self.next(back));
                match started {
                    Poll::Ready(outcome) => outcome,
                    Poll::Pending => transfer.await,
                }
                .map_err(DrawError::Display)?;
                ahead
            };
            band = ahead.unwrap_or_else(|| self.next(back))?;
            swap(&mut front, &mut back);
        }
        Ok(())
    }
}
