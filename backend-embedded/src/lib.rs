//! What plotlet's charts need on real display panels, with no heap.
//!
//! [`BusMeter`] tells what any drawing costs on the bus to the panel.
#![no_std]

mod bus_meter;

pub use bus_meter::{BusMeter, Traffic};
