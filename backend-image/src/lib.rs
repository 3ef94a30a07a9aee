//! Charts as images and files. A [`Picture`] is smooth, or exactly what a display shows; [`save`]
//! writes one in a line. For firmware there are an in-memory [`Screen`] and animated [`Gif`]s.
//!
//! A file is written beside its destination and then renamed, so an existing one is never left
//! half-written.
//!
//! ```
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
//! use plotlet_image::Screen;
//!
//! let mut screen = Screen::<Rgb565>::new(Size::new(320, 240))?;
//! screen.fill_solid(&Rectangle::new(Point::new(10, 10), Size::new(4, 4)), Rgb565::RED)?;
//! assert_eq!(screen.to_image().get_pixel(12, 12).0, [255, 0, 0]);
//! # let folder = tempfile::tempdir()?;
//! # let path = folder.path().join("screen.png");
//! plotlet_image::save_png(&screen.enlarged(2)?, path)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod animation;
mod destination;
mod error;
mod file;
mod marker;
mod picture;
mod pixel;
mod screen;
mod smooth;
mod spec;
mod svg;
mod typeface;

pub use animation::Gif;
pub use error::Error;
pub use file::{Draft, save_bytes, save_png};
pub use image;
pub use picture::{ImagePixel, Picture, save};
pub use screen::{MAX_SIDE, Screen};
pub use spec::{ColorDepth, DisplaySpec, ParseDisplayError};
pub use typeface::Typeface;
