//! Sending bands from an async task.

use core::{fmt, future::poll_fn, mem::swap, pin::pin, task::Poll};

use embedded_graphics::{
    geometry::{Point, Size},
    pixelcolor::{PixelColor, Rgb888},
    primitives::Rectangle,
};
use plotlet::{DrawError, Error, live::StripChart, scale::Sample, shape::Shape};

use super::frame::BandFrame;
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
        flush(self, buffers, sink).await
    }
}

/// One update of a strip chart, for a [`BandSink`].
///
/// ```
/// use embedded_graphics::pixelcolor::Rgb565;
/// use plotlet::{DrawError, live::StripChart};
/// use plotlet_embedded::{BandSink, StripFrame};
///
/// async fn show<K: BandSink<Rgb565>>(
///     strip: &mut StripChart<'_, i16, 280>,
///     [front, back]: &mut [[Rgb565; 1024]; 2],
///     panel: &mut K,
/// ) -> Result<(), DrawError<K::Error>> {
///     StripFrame::new(strip).flush([front, back], panel).await
/// }
/// ```
pub struct StripFrame<'f, 'a, T: Sample, const COLUMNS: usize, const TRACES: usize> {
    chart: &'f mut StripChart<'a, T, COLUMNS, TRACES>,
    screen: Rectangle,
    /// Whether the chart has handed out a band that may not have arrived.
    is_in_flight: bool,
}

impl<'f, 'a, T: Sample, const COLUMNS: usize, const TRACES: usize>
    StripFrame<'f, 'a, T, COLUMNS, TRACES>
{
    /// What has changed since the chart's last update.
    pub fn new(chart: &'f mut StripChart<'a, T, COLUMNS, TRACES>) -> Self {
        let everywhere = Rectangle::new(Point::new_equal(i32::MIN), Size::new_equal(u32::MAX));
        Self { chart, screen: everywhere, is_in_flight: false }
    }

    /// Leaves out what is off the screen.
    #[must_use]
    pub fn within(mut self, screen: Rectangle) -> Self {
        self.screen = screen;
        self
    }

    /// Sends the windows that [`StripChart::update`] would, cut to fit the buffers. Each band is
    /// painted in one buffer while the one before leaves the other. It works on any executor.
    ///
    /// If it fails or is dropped before the last band has gone, the next update sends every pixel.
    ///
    /// # Errors
    ///
    /// If the sink fails, a setting is bad, or a buffer is empty.
    pub async fn flush<C: PixelColor + From<Rgb888>, K: BandSink<C>>(
        mut self,
        buffers: [&mut [C]; 2],
        sink: &mut K,
    ) -> Result<(), DrawError<K::Error>> {
        flush(&mut self, buffers, sink).await?;
        self.is_in_flight = false;
        Ok(())
    }
}

impl<T: Sample, const COLUMNS: usize, const TRACES: usize> fmt::Debug
    for StripFrame<'_, '_, T, COLUMNS, TRACES>
{
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("StripFrame").field("screen", &self.screen).finish_non_exhaustive()
    }
}

impl<T: Sample, const COLUMNS: usize, const TRACES: usize> Drop
    for StripFrame<'_, '_, T, COLUMNS, TRACES>
{
    fn drop(&mut self) {
        if self.is_in_flight {
            self.chart.invalidate();
        }
    }
}

/// A frame that paints one band after another.
trait Banded<C> {
    fn next(&mut self, buffer: &mut [C]) -> Result<Option<Rectangle>, Error>;

    /// Whether the next band may be asked for before the last has arrived.
    fn can_go_ahead(&self) -> bool;
}

impl<S: Shape, C: PixelColor + From<Rgb888> + Into<Rgb888>> Banded<C> for BandFrame<'_, S, C> {
    fn next(&mut self, buffer: &mut [C]) -> Result<Option<Rectangle>, Error> {
        BandFrame::next(self, buffer)
    }

    /// Asking past the last band tells the tracker that all has arrived, so that waits.
    fn can_go_ahead(&self) -> bool {
        self.has_more()
    }
}

impl<T: Sample, C: PixelColor + From<Rgb888>, const COLUMNS: usize, const TRACES: usize> Banded<C>
    for StripFrame<'_, '_, T, COLUMNS, TRACES>
{
    fn next(&mut self, buffer: &mut [C]) -> Result<Option<Rectangle>, Error> {
        let band = self.chart.next_band(self.screen, buffer)?;
        self.is_in_flight |= band.is_some();
        Ok(band)
    }

    fn can_go_ahead(&self) -> bool {
        true
    }
}

async fn flush<C, K: BandSink<C>>(
    frame: &mut impl Banded<C>,
    buffers: [&mut [C]; 2],
    sink: &mut K,
) -> Result<(), DrawError<K::Error>> {
    let [mut front, mut back] = buffers;
    if back.is_empty() {
        return Err(Error::BufferEmpty.into());
    }
    let mut band = frame.next(front)?;
    while let Some(area) = band {
        sink.open(area).await.map_err(DrawError::Display)?;
        let ahead = {
            let mut transfer = pin!(sink.send(&front[..pixel_count(area)]));
            let started = poll_fn(|context| Poll::Ready(transfer.as_mut().poll(context))).await;
            let ahead = frame.can_go_ahead().then(|| frame.next(back));
            match started {
                Poll::Ready(outcome) => outcome,
                Poll::Pending => transfer.await,
            }
            .map_err(DrawError::Display)?;
            ahead
        };
        band = ahead.unwrap_or_else(|| frame.next(back))?;
        swap(&mut front, &mut back);
    }
    Ok(())
}
