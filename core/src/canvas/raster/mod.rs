//! The span rasteriser. Every pixel is worked out from the shape alone, never stepped to from the
//! edge of the clip, so a picture drawn in bands equals one drawn at once.

mod brush;
mod edges;
pub(super) mod grid;
mod marker;
mod mask;
mod polygon;
#[cfg(test)]
mod tests;
mod text;
mod thick;
mod thin;

use super::{
    Canvas, Fill, Font, FontMetrics, Path, Position, Rect, Stroke, Surface, TextRole, TextStyle,
};
use crate::style::{Color, Marker};
use brush::{Brush, Ink};
pub use edges::stroke_edges;
pub use polygon::crossings;

/// A [`Canvas`] that draws on a [`Surface`] in runs and rectangles, without anti-aliasing.
///
/// Shapes may lie anywhere, but only pixels within 32,000 of the origin are drawn. Line widths and
/// marker sizes are rounded to whole pixels. A point that is not finite breaks a line, and is left
/// out of a filled path.
///
/// On a monochrome surface, translucent and mid-tone fills are dithered. Lines, text, hatches and
/// small or open markers are solid, in whichever of black and white stands out from the backdrop.
///
/// ```
/// use embedded_graphics::{
///     mock_display::MockDisplay, mono_font::ascii::FONT_6X10, pixelcolor::Rgb888, prelude::*,
/// };
/// use plotlet::canvas::{Canvas, DisplaySurface, Position, Raster, Stroke};
/// use plotlet::style::Color;
///
/// let mut display = MockDisplay::<Rgb888>::new();
/// let area = display.bounding_box();
/// let mut surface = DisplaySurface::new(&mut display, area);
/// let line = [Position::new(0.5, 0.5), Position::new(3.5, 1.5)];
/// Raster::new(&mut surface, &FONT_6X10, &FONT_6X10)
///     .stroke_path(&line, Stroke::new(Color::WHITE, 1.0));
/// surface.finish()?;
/// display.assert_pattern(&["WW  ", "  WW"]);
/// # Ok::<(), core::convert::Infallible>(())
/// ```
pub struct Raster<'a> {
    surface: &'a mut dyn Surface,
    label_font: &'a dyn Font,
    title_font: &'a dyn Font,
    bounds: Rect,
    clip: Rect,
    backdrop: Color,
}

impl<'a> Raster<'a> {
    /// A canvas over the whole of `surface`, with a black backdrop.
    pub fn new(
        surface: &'a mut dyn Surface,
        label_font: &'a dyn Font,
        title_font: &'a dyn Font,
    ) -> Self {
        let bounds = surface.bounds().intersection(grid::DRAWABLE);
        Self { surface, label_font, title_font, bounds, clip: bounds, backdrop: Color::BLACK }
    }

    fn font(&self, role: TextRole) -> &'a dyn Font {
        match role {
            TextRole::Label => self.label_font,
            TextRole::Title => self.title_font,
        }
    }

    /// Lends `draw` a brush, unless nothing could show. Dithering would break up `fine` shapes.
    fn paint(&mut self, fill: Fill, fine: bool, draw: &mut dyn FnMut(&mut Brush)) {
        if fill.color.alpha() > 0 && !self.clip.is_empty() {
            let ink = Ink::new(self.surface, fill, fine, self.backdrop);
            let mut brush = Brush::new(self.surface, self.clip, ink);
            draw(&mut brush);
            brush.flush();
        }
    }
}

impl Canvas for Raster<'_> {
    fn clip(&self) -> Rect {
        self.clip
    }

    fn set_clip(&mut self, clip: Rect) {
        self.clip = clip.intersection(self.bounds);
    }

    fn fill_rect(&mut self, rect: Rect, fill: Fill) {
        if !rect.intersection(self.clip).is_empty() {
            self.paint(fill, false, &mut |brush| brush.fill(rect));
        }
    }

    fn fill_path(&mut self, path: &dyn Path, fill: Fill) {
        self.paint(fill, false, &mut |brush| polygon::fill(brush, path));
    }

    fn stroke_path(&mut self, path: &dyn Path, stroke: Stroke) {
        self.paint(stroke.color.into(), true, &mut |brush| {
            if stroke.width >= 1.5 {
                thick::stroke(brush, path, stroke.width, stroke.dash);
            } else if stroke.width > 0.0 {
                thin::stroke(brush, path, stroke.dash);
            }
        });
    }

    fn draw_marker(&mut self, marker: Marker, center: Position, size: f32, fill: Fill) {
        let frame = marker::frame(center, size);
        if !frame.intersection(self.clip).is_empty() {
            let fine = frame.width() <= marker::SMALL
                || matches!(marker, Marker::Cross | Marker::Plus | Marker::Ring);
            self.paint(fill, fine, &mut |brush| marker::draw(brush, marker, frame));
        }
    }

    fn font_metrics(&self, role: TextRole) -> FontMetrics {
        self.font(role).metrics()
    }

    fn text_width(&self, text: &str, role: TextRole) -> i32 {
        self.font(role).width(text)
    }

    fn draw_text(&mut self, text: &str, corner: Position, style: TextStyle) {
        let font = self.font(style.role);
        if corner.is_finite() {
            self.paint(style.color.into(), true, &mut |brush| {
                text::draw(brush, font, text, corner, style.angle);
            });
        }
    }

    fn set_backdrop(&mut self, color: Color) {
        self.backdrop = color;
    }

    fn is_monochrome(&self) -> bool {
        self.surface.is_monochrome()
    }
}
