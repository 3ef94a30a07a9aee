//! What plotlet's charts need on real display panels, with no heap.
//!
//! [`BusMeter`] tells what any drawing costs on the bus to the panel.
#![no_std]

mod bus_meter;
mod color;

pub use bus_meter::{BusMeter, Traffic};
pub use color::{BlackWhiteRed, Dither, Dithered, GRAY_ON_BLACK, GRAY_ON_WHITE, Recolored};
