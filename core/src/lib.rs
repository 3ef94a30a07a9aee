//! Charts with no heap and no frame buffer, for any embedded-graphics `DrawTarget`.
//!
//! For a running signal, start with [`live::StripChart`]. For any other chart, start with the
//! [`shape`]s and the ways to [`Compose`] them.
#![cfg_attr(not(test), no_std)]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

mod annotate;
pub mod axis;
pub mod canvas;
pub mod chart;
mod compose;
mod error;
pub mod interact;
pub mod live;
pub mod prelude;
pub mod scale;
pub mod shape;
pub mod style;
mod ticks;
mod value;

pub use compose::Compose;
pub use error::{DrawError, Error, Setting};
