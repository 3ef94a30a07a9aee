//! Charts with no heap and no frame buffer, for any embedded-graphics `DrawTarget`.
//!
//! Start with [`live::StripChart`].
#![cfg_attr(not(test), no_std)]
#![forbid(unsafe_code)]

pub mod canvas;
mod error;
pub mod live;
pub mod scale;
pub mod style;
mod ticks;
pub mod value;

pub use error::{DrawError, Error};
