//! Filled areas: under a line, between two, and on top of each other.

mod band;
mod between;
mod stacked;
mod under;

pub use band::{Band, band};
pub use stacked::{StackedArea, stacked_area};
pub use under::{Area, area};
