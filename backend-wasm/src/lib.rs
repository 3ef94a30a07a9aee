//! Draws any plotlet chart on a browser's canvas, sharp at any pixel density and at any offset.
//!
//! ```no_run
//! use plotlet::prelude::*;
//! use plotlet_wasm::Picture;
//!
//! fn show(context: &web_sys::CanvasRenderingContext2d, density: f32) -> Result<(), plotlet::Error> {
//!     let chart = line([3, 1, 4, 1, 5]).axes().title("Flow");
//!     Picture::new(&chart, (480, 300)).density(density).draw(context, (20, 20))
//! }
//! ```

mod canvas;
mod ink;
mod picture;
mod text;

pub use picture::Picture;
pub use web_sys;
