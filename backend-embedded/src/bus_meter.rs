//! Counting what drawing sends to a panel.

use core::time::Duration;
use embedded_graphics::{pixelcolor::raw::RawData, prelude::*, primitives::Rectangle};

/// Column address (1 + 4 bytes), row address (1 + 4) and memory write (1), in MIPI DCS.
const WINDOW_BYTES: u64 = 11;
/// Each of those commands is one write, and its arguments another, even where it has none.
const WINDOW_WRITES: u64 = 6;

/// What a [`BusMeter`] has counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Traffic {
    /// Address windows opened.
    pub windows: u64,
    /// Pixels written.
    pub pixels: u64,
    /// Bytes on the bus: 11 a window, plus its pixels rounded up to whole bytes.
    pub bytes: u64,
    /// SPI transactions: 6 a window, plus one each time the driver sends its buffer of pixels.
    pub writes: u64,
}

impl Traffic {
    /// How long this keeps a bus of `hertz` busy, if each write takes `per_write` beyond its bytes.
    ///
    /// That is about 1 µs where registers are written directly, and 10 µs in a vendor's SPI driver.
    /// With no clock, or too long a time, it is [`Duration::MAX`].
    pub fn bus_time(&self, hertz: u32, per_write: Duration) -> Duration {
        let bits = Duration::from_secs(self.bytes).saturating_mul(8);
        let sending = bits.checked_div(hertz).unwrap_or(Duration::MAX);
        // A `Duration` multiplies only by 32 bits at a time.
        let [high, low] =
            [self.writes >> 32, self.writes].map(|n| per_write.saturating_mul(n as u32));
        let high = high.saturating_mul(1 << 16).saturating_mul(1 << 16);
        sending.saturating_add(high).saturating_add(low)
    }

    fn add_window<C: PixelColor>(&mut self, pixels: u64, source: Source, buffer_bytes: usize) {
        if pixels == 0 {
            return;
        }
        let depth = C::Raw::BITS_PER_PIXEL as u64;
        let per_write = ((buffer_bytes as u64).saturating_mul(8) / depth.max(1)).max(1);
        self.windows += 1;
        self.pixels += pixels;
        self.bytes += WINDOW_BYTES + (pixels * depth).div_ceil(8);
        self.writes += WINDOW_WRITES
            + match source {
                Source::OneColor => pixels.div_ceil(per_write),
                // The driver finds the end only when the buffer does not fill, and sends that too.
                Source::Iterator => pixels / per_write + 1,
            };
    }
}

/// Where the driver gets a window's pixels from.
#[derive(Clone, Copy)]
enum Source {
    OneColor,
    Iterator,
}

/// Wraps a display and counts the traffic that drawing would cause on an SPI panel such as the
/// ST7789 or ILI9341, behind the `mipidsi` driver.
///
/// Each fill opens one window, and so does each lone pixel, although `mipidsi`'s `batch` feature
/// joins those that are neighbours. What lies off the display is free, because drivers clip it. A
/// call that the display fails still counts.
///
/// ```
/// use core::time::Duration;
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565};
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use plotlet_embedded::BusMeter;
///
/// let mut display = BusMeter::new(MockDisplay::new());
/// display.fill_solid(&Rectangle::new(Point::zero(), Size::new(10, 2)), Rgb565::RED)?;
/// let traffic = display.take_traffic();
/// assert_eq!((traffic.bytes, traffic.writes), (11 + 20 * 2, 7));
/// let time = traffic.bus_time(40_000_000, Duration::from_micros(10));
/// assert_eq!(time, Duration::from_nanos(51 * 200 + 7 * 10_000));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Debug)]
pub struct BusMeter<D> {
    display: D,
    traffic: Traffic,
    buffer_bytes: usize,
}

impl<D> BusMeter<D> {
    /// Starts counting from zero, for a driver with a buffer of 512 bytes.
    pub const fn new(display: D) -> Self {
        Self::with_buffer(display, 512)
    }

    /// The same for a driver that gathers up to `buffer_bytes` of pixels for each write.
    pub const fn with_buffer(display: D, buffer_bytes: usize) -> Self {
        let traffic = Traffic { windows: 0, pixels: 0, bytes: 0, writes: 0 };
        Self { display, traffic, buffer_bytes }
    }

    /// The traffic so far.
    pub const fn traffic(&self) -> Traffic {
        self.traffic
    }

    /// Returns the traffic so far and starts again from zero: call it once a frame.
    pub fn take_traffic(&mut self) -> Traffic {
        core::mem::take(&mut self.traffic)
    }

    /// The wrapped display.
    pub const fn inner(&self) -> &D {
        &self.display
    }

    /// The wrapped display. Drawing on it directly is not counted.
    pub const fn inner_mut(&mut self) -> &mut D {
        &mut self.display
    }

    /// Gives the display back.
    pub fn into_inner(self) -> D {
        self.display
    }
}

impl<D: DrawTarget> BusMeter<D> {
    fn count_fill(&mut self, area: &Rectangle, source: Source) {
        let Size { width, height } = area.intersection(&self.bounding_box()).size;
        let pixels = u64::from(width) * u64::from(height);
        self.traffic.add_window::<D::Color>(pixels, source, self.buffer_bytes);
    }
}

impl<D: Dimensions> Dimensions for BusMeter<D> {
    fn bounding_box(&self) -> Rectangle {
        self.display.bounding_box()
    }
}

impl<D: DrawTarget> DrawTarget for BusMeter<D> {
    type Color = D::Color;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<D::Color>>,
    {
        let bounds = self.bounding_box();
        self.display.draw_iter(pixels.into_iter().inspect(|Pixel(point, _)| {
            let pixels = bounds.contains(*point).into();
            self.traffic.add_window::<D::Color>(pixels, Source::Iterator, self.buffer_bytes);
        }))
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = D::Color>,
    {
        self.count_fill(area, Source::Iterator);
        self.display.fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: D::Color) -> Result<(), D::Error> {
        self.count_fill(area, Source::OneColor);
        self.display.fill_solid(area, color)
    }

    fn clear(&mut self, color: D::Color) -> Result<(), D::Error> {
        self.count_fill(&self.bounding_box(), Source::OneColor);
        self.display.clear(color)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use embedded_graphics::{
        mock_display::MockDisplay,
        pixelcolor::{BinaryColor, Gray4, Rgb565, Rgb888},
    };

    fn meter<C: PixelColor>() -> BusMeter<MockDisplay<C>> {
        let mut display = MockDisplay::new();
        display.set_allow_out_of_bounds_drawing(true);
        BusMeter::new(display)
    }

    fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
        Rectangle::new(Point::new(x, y), Size::new(width, height))
    }

    fn fill<C: PixelColor>(area: Rectangle, color: C) -> (u64, u64, u64) {
        let mut meter = meter();
        meter.fill_solid(&area, color).unwrap();
        let Traffic { windows, pixels, bytes, .. } = meter.traffic();
        (windows, pixels, bytes)
    }

    #[test]
    fn pixel_bytes_follow_the_colour_depth() {
        assert_eq!(fill(area(1, 1, 3, 3), Rgb888::RED), (1, 9, 11 + 27));
        assert_eq!(fill(area(1, 1, 3, 3), Rgb565::RED), (1, 9, 11 + 18));
        assert_eq!(fill(area(1, 1, 3, 3), Gray4::WHITE), (1, 9, 11 + 5));
        assert_eq!(fill(area(1, 1, 3, 3), BinaryColor::On), (1, 9, 11 + 2));
    }

    #[test]
    fn only_what_reaches_the_panel_counts() {
        assert_eq!(fill(area(-2, 62, 5, 5), Rgb565::RED), (1, 6, 11 + 12));
        assert_eq!(fill(area(64, 0, 5, 5), Rgb565::RED), (0, 0, 0));
        assert_eq!(fill(area(3, 3, 0, 5), Rgb565::RED), (0, 0, 0));
    }

    #[test]
    fn each_lone_pixel_opens_a_window() {
        let mut meter = meter();
        let pixels = [0, 1, -1].map(|x| Pixel(Point::new(x, 0), Rgb565::RED));
        meter.draw_iter(pixels).unwrap();
        assert_eq!(meter.traffic(), Traffic { windows: 2, pixels: 2, bytes: 26, writes: 14 });
        meter.inner().assert_pattern(&["RR"]);
    }

    #[test]
    fn a_contiguous_fill_is_one_window_and_reaches_the_display() {
        let mut meter = meter();
        let colors = [Rgb565::RED, Rgb565::GREEN, Rgb565::BLUE, Rgb565::WHITE];
        meter.fill_contiguous(&area(0, 0, 2, 2), colors).unwrap();
        assert_eq!(meter.traffic(), Traffic { windows: 1, pixels: 4, bytes: 19, writes: 7 });
        meter.into_inner().assert_pattern(&["RG", "BW"]);
    }

    #[test]
    fn a_buffer_too_small_for_a_pixel_counts_as_one_that_holds_one() {
        let mut meter = BusMeter::with_buffer(MockDisplay::new(), 0);
        meter.fill_solid(&area(0, 0, 5, 1), Rgb565::RED).unwrap();
        assert_eq!(meter.traffic().writes, 6 + 5);
    }

    #[test]
    fn bus_time_holds_for_long_runs_and_saturates() {
        let traffic = Traffic { bytes: 5 << 40, writes: (3 << 32) + 7, ..Traffic::default() };
        let time = traffic.bus_time(40_000_000, Duration::from_micros(10));
        assert_eq!(time, Duration::from_micros((1 << 40) + 10 * traffic.writes));
        assert_eq!(traffic.bus_time(0, Duration::ZERO), Duration::MAX);
        assert_eq!(traffic.bus_time(1, Duration::MAX), Duration::MAX);
    }

    #[test]
    fn taking_the_traffic_starts_again() {
        let mut meter = meter();
        meter.clear(Rgb565::BLACK).unwrap();
        assert_eq!(meter.take_traffic().bytes, 11 + 64 * 64 * 2);
        assert_eq!(meter.traffic(), Traffic::default());
    }
}
