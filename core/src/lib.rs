//! Charts with no heap and no frame buffer, for any embedded-graphics `DrawTarget`.
//!
//! For a running signal, start with [`live::StripChart`]. For any other chart, start with the
//! [`shape`]s and the ways to [`Compose`] them.
//!
//! ```
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use plotlet::prelude::*;
//!
//! fn show<D: DrawTarget<Color = Rgb565>>(display: &mut D) -> Result<(), DrawError<D::Error>> {
//!     let chart = bars([("May", 12), ("June", 26)]).axes().title("Rain");
//!     chart.at(display.bounding_box()).draw(display)
//! }
//! ```
//!
//! | Feature | What it adds |
//! |---|---|
//! | `alloc` | A `Vec` as data, a `&String` as a category and a `Box` as a shape |
//! | `defmt` | `defmt::Format` for the errors |
//! | `micromath` | Smaller and less exact sines for arcs |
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
