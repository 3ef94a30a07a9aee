//! The seam between charts and whatever shows them.
//!
//! Charts draw on a [`Canvas`]. Vector backends implement it directly. For pixels, the span
//! rasteriser implements it on top of a [`Surface`], which every embedded-graphics `DrawTarget`
//! becomes through [`DisplaySurface`].
//!
//! Coordinates are pixels from the chart's top left corner. Pixel `i` covers `i..i + 1`, so its
//! centre is at `i + 0.5`.

mod arc;
mod arithmetic;
mod builtin;
mod crowded;
mod font;
mod geometry;
mod guard_band;
mod interface;
mod paint;
mod path;
mod raster;
mod surface;
mod text_font;

pub use arc::Wedge;
pub(crate) use builtin::Numerals;
pub use builtin::PixelFont;
pub use crowded::split_crowded;
pub use font::{Font, FontMetrics};
pub(crate) use geometry::sine;
pub use geometry::{MAX_SIDE, Margins, Position, Rect};
pub use guard_band::trace_guarded;
pub use interface::Canvas;
pub use paint::{Fill, Stroke, TextRole, TextStyle};
pub use path::{Path, Segment};
#[doc(hidden)]
pub use raster::{Crossings, stroke_edges};
pub use raster::{Needs, Raster};
pub use surface::{DisplaySurface, Surface, next_part, on_display, visible_part};
pub(crate) use surface::{RasterSurface, is_monochrome};
pub use text_font::TextFont;

#[doc(hidden)]
pub use crate::value::{Fingerprint, Fixed};
