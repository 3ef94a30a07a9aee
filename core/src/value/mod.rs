//! The numbers that charts are made of.
//!
//! The 64-bit helpers with many callers are not inlined: on a 32-bit chip each copy is large.

mod binary;
mod decimal;
mod divide;
mod domain;
mod fingerprint;
mod fixed;
pub(crate) mod float;
mod interpolation;
mod number;
mod projection;
mod turn;

pub(crate) use decimal::Decimal;
pub(crate) use divide::{div_rem, floor_div_rem};
pub(crate) use domain::Domain;
pub use fingerprint::Fingerprint;
pub use fixed::Fixed;
pub(crate) use interpolation::Interpolation;
pub(crate) use number::Number;
pub(crate) use projection::ROUNDING;
pub(crate) use turn::Turn;
