//! The numbers that charts are made of.

mod binary;
mod decimal;
mod divide;
mod domain;
mod projection;
mod sample;

pub(crate) use decimal::Decimal;
pub(crate) use divide::{div_rem, floor_div_rem};
pub(crate) use domain::Domain;
pub(crate) use projection::ROUNDING;
pub(crate) use sample::Number;
pub use sample::Sample;
