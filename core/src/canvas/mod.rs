//! The seam between charts and whatever shows them.
//!
//! Charts draw on a [`Canvas`]. Vector backends implement it directly. For pixels, the span
//! rasteriser implements it on top of a [`Surface`], which every embedded-graphics `DrawTarget`
//! becomes through [`DisplaySurface`].
//!
//! Coordinates are pixels from the chart's top left corner. Pixel `i` covers `i..i + 1`, so its
//! centre is at `i + 0.5`.

mod arc;
mod builtin;
mod crowded;
mod fence;
mod font;
mod geometry;
mod needs;
mod paint;
mod path;
mod raster;
mod surface;
mod text_font;

pub use arc::Wedge;
pub(crate) use builtin::Numerals;
pub use builtin::PixelFont;
pub use crowded::split_crowded;
pub use fence::trace_fenced;
pub use font::{Font, FontMetrics};
pub(crate) use geometry::sine;
pub use geometry::{MAX_SIDE, Margins, Position, Rect};
pub use needs::Needs;
pub use paint::{Fill, Stroke, TextRole, TextStyle};
pub use path::{Path, Segment};
pub use raster::Raster;
pub(crate) use raster::grid::{first_center, floor};
#[doc(hidden)]
pub use raster::{crossings, stroke_edges};
pub use surface::{DisplaySurface, Surface};
pub(crate) use surface::{placed, visible_part};
pub use text_font::TextFont;

use core::any::Any;

use crate::style::{Color, Marker};
#[doc(hidden)]
pub use crate::value::Fingerprint;

/// Something that a chart can be drawn on.
///
/// Drawing cannot fail here: a canvas keeps the first error of its device, and its owner collects
/// it afterwards. Positions may be anywhere, or not finite; only what falls inside the clip is drawn.
pub trait Canvas {
    /// The rectangle outside which nothing is drawn.
    fn clip(&self) -> Rect;

    /// Replaces the clip. It never grows past the canvas's own bounds.
    fn set_clip(&mut self, clip: Rect);

    /// Fills whole pixels.
    fn fill_rect(&mut self, rect: Rect, fill: Fill);

    /// Fills the inside of a path by the even-odd rule. Each part is closed.
    fn fill_path(&mut self, path: &dyn Path, fill: Fill);

    /// Draws a line along a path, with round joins and flat ends.
    fn stroke_path(&mut self, path: &dyn Path, stroke: Stroke);

    /// Draws a symbol `size` pixels across.
    fn draw_marker(&mut self, marker: Marker, center: Position, size: f32, fill: Fill);

    /// The height and baseline of a line of text.
    fn font_metrics(&self, role: TextRole) -> FontMetrics;

    /// The width of a line of text in pixels, rounded up.
    fn text_width(&self, text: &str, role: TextRole) -> i32;

    /// Draws one line of text with the top left corner of its box at `corner`, turned about that corner.
    fn draw_text(&mut self, text: &str, corner: Position, style: TextStyle);

    /// Names the colour that lies beneath what follows. A canvas that cannot blend mixes
    /// translucent colours with it.
    fn set_backdrop(&mut self, _color: Color) {}

    /// Whether only black and white can be shown.
    fn is_monochrome(&self) -> bool {
        false
    }

    /// Whether edges are anti-aliased, so that text reads well at any angle.
    fn is_smooth(&self) -> bool {
        false
    }

    /// Device pixels to one of ours: the finest detail worth drawing.
    fn density(&self) -> f32 {
        1.0
    }

    /// What its owner keeps from frame to frame, for the shapes that know its type.
    #[doc(hidden)]
    fn cache(&self) -> Option<&dyn Any> {
        None
    }

    /// Offers to leave out drawing that stays inside `area` and is the same whenever `key` is. A
    /// canvas that only looks for changes accepts.
    #[doc(hidden)]
    fn skip(&mut self, _area: Rect, _key: Fingerprint) -> bool {
        false
    }

    /// Another wording for a name that is too long, if cutting its end would make it like others.
    #[cfg(feature = "alloc")]
    #[doc(hidden)]
    fn abbreviate(&self, _: &str, _fits: &dyn Fn(&str) -> bool) -> Option<alloc::string::String> {
        None
    }

    /// Says which label the text that follows stands for, be that wrapped or shortened.
    #[cfg(feature = "alloc")]
    #[doc(hidden)]
    fn start_label(&mut self, _whole: &str) {}

    /// Says what a shape has left out or moved for lack of room.
    #[cfg(feature = "alloc")]
    #[doc(hidden)]
    fn note(&mut self, _note: core::fmt::Arguments) {}
}

impl dyn Canvas + '_ {
    /// The height of a line of labels, at least 1: the unit in which charts size their parts.
    #[inline]
    pub fn line_height(&self) -> i32 {
        self.font_metrics(TextRole::Label).height.max(1)
    }
}
