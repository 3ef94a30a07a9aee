use core::any::Any;

use super::{Fill, FontMetrics, Path, Position, Rect, Stroke, TextRole, TextStyle};
use crate::{
    style::{Color, Marker},
    value::Fingerprint,
};

/// Something that a chart can be drawn on.
///
/// Drawing cannot fail here: a canvas keeps the first error of its device, and its owner collects
/// it afterwards. Positions may be anywhere, or not finite; only what falls inside the clip is drawn.
///
/// # Implementing it
///
/// For a device of pixels, implement `DrawTarget` or [`Surface`](super::Surface) instead, and let
/// [`Raster`](super::Raster) do the drawing. Implement `Canvas` for one that has paths and text of
/// its own, such as a vector format, a pen plotter or a GUI toolkit.
///
/// - **Measure text as you draw it.** All layout follows from [`font_metrics`](Self::font_metrics)
///   and [`text_width`](Self::text_width).
/// - **Clip everything.** Shapes rely on it to keep data inside the plot, and skip what is outside.
/// - **Paths are not stored.** [`Path::trace`] hands over the segments, as often as you ask.
///   [`trace_guarded`](super::trace_guarded) takes out the gaps and the huge numbers.
/// - **Styles describe themselves**: see [`Dash::lengths`](crate::style::Dash::lengths),
///   [`Hatch::covers`](crate::style::Hatch::covers) and [`Marker::corners`].
///
/// [`Placed::draw_on`](crate::shape::Placed::draw_on) then draws any chart on it. This one lists the
/// steps for a pen plotter, which has one pen and outlines whatever is filled:
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
/// use plotlet::canvas::{
///     Canvas, Fill, FontMetrics, Path, Position, Rect, Segment, Stroke, TextRole, TextStyle, Wedge,
///     trace_guarded,
/// };
/// use plotlet::prelude::*;
///
/// const PAGE: Rect = Rect::new(0, 0, 300, 200);
///
/// #[derive(Debug, PartialEq)]
/// enum Step {
///     Window(Rect),
///     Pen(Segment),
///     Label(String, Position, i16),
/// }
///
/// struct Plotter {
///     clip: Rect,
///     steps: Vec<Step>,
/// }
///
/// impl Plotter {
///     fn follow(&mut self, path: &dyn Path, is_filled: bool) {
///         let pen = &mut |segment| self.steps.push(Step::Pen(segment));
///         trace_guarded(path, 1.0, self.clip.grown(2), is_filled, pen);
///     }
/// }
///
/// impl Canvas for Plotter {
///     fn clip(&self) -> Rect {
///         self.clip
///     }
///
///     fn set_clip(&mut self, clip: Rect) {
///         self.clip = clip.intersection(PAGE);
///         self.steps.push(Step::Window(self.clip));
///     }
///
///     fn fill_rect(&mut self, Rect { left, top, right, bottom }: Rect, fill: Fill) {
///         let corners = [(left, top), (right, top), (right, bottom), (left, bottom)];
///         self.fill_path(&corners.map(|(x, y)| Position::new(x as f32, y as f32)), fill);
///     }
///
///     fn fill_path(&mut self, path: &dyn Path, _fill: Fill) {
///         self.follow(path, true);
///     }
///
///     fn stroke_path(&mut self, path: &dyn Path, _stroke: Stroke) {
///         self.follow(path, false);
///     }
///
///     fn draw_marker(&mut self, marker: Marker, center: Position, size: f32, fill: Fill) {
///         if marker.corners().is_empty() {
///             let disc = Wedge::new(center, (marker.hole(size), size / 2.0), (0.0, 1.0));
///             return self.fill_path(&disc, fill);
///         }
///         let outline = |pen: &mut dyn FnMut(Segment)| {
///             for (index, (x, y)) in marker.corners().iter().enumerate() {
///                 let at = Position::new(center.x + x * size / 2.0, center.y + y * size / 2.0);
///                 pen(if index == 0 { Segment::Move(at) } else { Segment::Line(at) });
///             }
///         };
///         self.fill_path(&outline, fill);
///     }
///
///     fn font_metrics(&self, _role: TextRole) -> FontMetrics {
///         FontMetrics::new(12, 9)
///     }
///
///     fn text_width(&self, text: &str, _role: TextRole) -> i32 {
///         7 * text.chars().count() as i32
///     }
///
///     fn draw_text(&mut self, text: &str, corner: Position, style: TextStyle) {
///         self.steps.push(Step::Label(text.into(), corner, style.angle));
///     }
/// }
///
/// let mut plotter = Plotter { clip: PAGE, steps: Vec::new() };
/// let chart = bars([("May", 12), ("June", 26)]).axes();
/// let page = Rectangle::new(Point::zero(), Size::new(300, 200));
/// chart.at::<Rgb888>(page).without_background().draw_on(&mut plotter)?;
///
/// assert!(plotter.steps.contains(&Step::Pen(Segment::Close)));
/// assert!(plotter.steps.iter().any(|step| matches!(step, Step::Label(text, ..) if text == "June")));
/// # Ok::<(), plotlet::Error>(())
/// ```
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

    /// What its owner keeps for this frame, and from frame to frame, for the shapes that know the
    /// types.
    #[doc(hidden)]
    fn cache(&self) -> Option<(&dyn Any, &dyn Any)> {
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
    #[cfg_attr(target_family = "wasm", inline(never))] // Longer in WebAssembly than the compiler thinks.
    pub fn line_height(&self) -> i32 {
        self.font_metrics(TextRole::Label).height.max(1)
    }
}
