//! Whole screens to copy. Each file stands alone, and needs no heap.
//!
//! [`Demo`] runs them on [`simulated`] signals, for the simulator, the tests and the firmware.

mod demo;
pub mod e_paper;
pub mod oled;
pub mod oscilloscope;
pub mod process;
pub mod simulated;
pub mod weather_station;

pub use demo::{Demo, EveryNth};
