//! A display with no driver. `mipidsi` has panics of its own, which would hide a chart's.

use core::hint::black_box;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet_scenes::PANEL;

/// Keeps nothing. For all that the optimiser knows it reads every pixel, and may fail.
pub struct Sink;

/// The error that a [`Sink`] might give.
pub struct Fault;

impl Sink {
    /// Takes a value as if it went to the panel.
    pub fn take<T>(value: T) -> Result<(), Fault> {
        black_box(value);
        black_box(Ok(()))
    }
}

impl Dimensions for Sink {
    fn bounding_box(&self) -> Rectangle {
        black_box(PANEL)
    }
}

impl DrawTarget for Sink {
    type Color = Rgb565;
    type Error = Fault;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(&mut self, pixels: I) -> Result<(), Fault> {
        pixels.into_iter().try_for_each(Self::take)
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Fault>
    where
        I: IntoIterator<Item = Rgb565>,
    {
        Self::take(area)?;
        let count = area.size.width * area.size.height;
        colors.into_iter().take(count as usize).try_for_each(Self::take)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Fault> {
        Self::take((area, color))
    }
}
