//! The numbers that charts are made of.

mod binary;
mod decimal;
mod projection;
mod sample;

pub(crate) use decimal::{Decimal, floor_divide};
pub(crate) use projection::ROUNDING;
pub use sample::Sample;
