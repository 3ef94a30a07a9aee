//! What plotlet's charts need on real display panels, with no heap.
//!
//! [`Bands`] draws any chart without flicker, and with a [`Tracker`] sends only what changed.
//! [`BusMeter`] tells what any drawing costs on the bus to the panel.
#![no_std]

mod bands;
mod bus_meter;
mod color;
mod hardware_scroll;
mod over;

pub use bands::{BandFrame, BandSink, Bands, StripFrame, Tracker};
pub use bus_meter::{BusMeter, Traffic};
pub use color::{BlackWhiteRed, Dither, Dithered, GRAY_ON_BLACK, GRAY_ON_WHITE, Recolored};
pub use hardware_scroll::{HardwareScroll, ScrollAxis, ScrollCommand};
pub use over::{Around, Backdrop, BufferTooSmall, Patch, SeeThrough};
