//! What the firmware binaries share.
#![no_std]

mod sink;

pub use sink::Sink;

use embedded_graphics::{prelude::*, primitives::Rectangle};
use plotlet_rig::{BUFFER_BYTES, Report};
use plotlet_scenes::Scene;

/// The `main` of a user's firmware: sets the driver up, builds a scene on the whole panel, and
/// feeds it the signal.
pub fn play<const SIGNALS: usize, S: Scene<SIGNALS>>(new: impl FnOnce(Rectangle) -> S) -> Report {
    let mut buffer = [0; BUFFER_BYTES];
    let mut lcd = plotlet_rig::connect(&mut buffer);
    let mut scene = new(lcd.bounding_box());
    plotlet_rig::play(|index, sample| scene.step(index, sample, &mut lcd))
}
