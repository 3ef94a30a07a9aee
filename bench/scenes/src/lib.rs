//! The screens that the firmware draws, on a 320×240 RGB565 panel.
//!
//! They build for the host too, where tests compare the pixels.
#![no_std]

mod banded;
mod charts;
mod demo;
pub mod examples;
pub mod strip;
#[path = "../../../backend-embedded/examples/common/waves.rs"]
mod waves;

pub use banded::{Full, Months};
pub use charts::{Still, election, exchange_rates, log_and_time};
pub use demo::{Demo, EveryNth};
pub use plotlet_embedded::ScrollCommand;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet::DrawError;

/// The whole panel.
pub const PANEL: Rectangle = Rectangle::new(Point::zero(), Size::new(320, 240));

/// A screen fed by `SIGNALS` signals.
pub trait Scene<const SIGNALS: usize> {
    /// Takes sample number `index` and brings the display up to date.
    fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        index: u32,
        sample: [i16; SIGNALS],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>>;
}
