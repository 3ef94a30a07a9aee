use core::{cell::Cell, fmt};

use super::{
    brush::{Brush, Ink},
    curve::Flatten,
    marker,
    needs::Needs,
    pattern,
    reach::DRAWABLE,
    text,
};
use crate::{
    Error,
    canvas::{
        Canvas, Fill, Font, FontMetrics, Path, Position, Rect, Stroke, Surface, TextRole, TextStyle,
    },
    style::{Color, Hatch, Marker},
    value::float::{is_length, is_less, is_nan},
};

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
    title_font: Option<&'a dyn Font>,
    needs: &'a Needs,
    monochrome: Option<fn(Fill, bool, Color) -> Ink>,
    bounds: Rect,
    clip: Rect,
    backdrop: Color,
    /// Whether it was asked for something that it has no tool for.
    is_incomplete: bool,
}

impl<'a> Raster<'a> {
    /// A canvas over the whole of `surface`, with a black backdrop. It draws everything.
    pub fn new(
        surface: &'a mut dyn Surface,
        label_font: &'a dyn Font,
        title_font: &'a dyn Font,
    ) -> Self {
        let needs = &const { Needs::ALL.without_title_font() };
        Self::in_color(surface, label_font, Some(title_font), needs).or_monochrome()
    }

    /// One that draws and links only what `needs` names, with titles in
    /// [`PixelFont::BOLD`](crate::canvas::PixelFont::BOLD). [`finish`](Self::finish) tells whether
    /// that was enough.
    pub fn with_needs(
        surface: &'a mut dyn Surface,
        label_font: &'a dyn Font,
        needs: &'a Needs,
    ) -> Self {
        Self::in_color(surface, label_font, needs.title_font(), needs).or_monochrome()
    }

    /// Ends the drawing.
    ///
    /// # Errors
    ///
    /// [`Error::NeedUndeclared`], if something was left out because its needs do not name it.
    pub fn finish(self) -> Result<(), Error> {
        if self.is_incomplete { Err(Error::NeedUndeclared) } else { Ok(()) }
    }

    /// One that cannot draw on a monochrome surface, and so never calls [`Surface::write`].
    pub(crate) fn in_color(
        surface: &'a mut dyn Surface,
        label_font: &'a dyn Font,
        title_font: Option<&'a dyn Font>,
        needs: &'a Needs,
    ) -> Self {
        let bounds = surface.bounds().intersection(DRAWABLE);
        Self {
            surface,
            label_font,
            title_font,
            needs,
            monochrome: None,
            bounds,
            clip: bounds,
            backdrop: Color::BLACK,
            is_incomplete: false,
        }
    }

    /// Adds dithering and hatches, for a monochrome surface.
    pub(crate) fn or_monochrome(self) -> Self {
        Self { monochrome: Some(pattern::monochrome), ..self }
    }

    fn font(&self, role: TextRole) -> Option<&'a dyn Font> {
        match role {
            TextRole::Label => Some(self.label_font),
            TextRole::Title => self.title_font,
        }
    }

    fn ink(&self, mut fill: Fill, is_fine: bool) -> Option<Ink> {
        if self.surface.is_monochrome() {
            return Some(self.monochrome?(fill, is_fine, self.backdrop));
        }
        if fill.color.alpha() < 255 && !self.surface.blends() {
            fill.color = fill.color.over(self.backdrop);
        }
        Some(match fill.hatch {
            Hatch::Solid => Ink::solid(fill.color),
            _ => self.needs.tools().hatches?(fill),
        })
    }

    /// Lends `draw` a brush, unless nothing could show. It gives `None` if it lacks a tool.
    fn paint(&mut self, fill: Fill, is_fine: bool, draw: &dyn Fn(&mut Brush) -> Option<()>) {
        if fill.color.alpha() > 0 && !self.clip.is_empty() {
            let drawn = self.ink(fill, is_fine).and_then(|ink| {
                let mut brush = Brush::new(self.surface, self.clip, ink);
                let drawn = draw(&mut brush);
                brush.flush();
                drawn
            });
            self.is_incomplete |= drawn.is_none();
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
        if rect.overlaps(self.clip) {
            self.paint(fill, false, &|brush| {
                brush.fill(rect);
                Some(())
            });
        }
    }

    fn fill_path(&mut self, path: &dyn Path, fill: Fill) {
        let tool = self.needs.tools().polygons;
        self.paint(fill, false, &|brush| tool.map(|polygons| (polygons.fill)(brush, path)));
    }

    fn stroke_path(&mut self, path: &dyn Path, stroke: Stroke) {
        if is_nan(stroke.width) || !is_less(0.0, stroke.width) {
            return;
        }
        let (tools, is_thin) = (self.needs.tools(), is_less(stroke.width, 1.5));
        let tool = if is_thin { tools.thin_lines } else { tools.thick_lines };
        let (curves, lacks_curves) = (tools.curves, Cell::new(false));
        let flatten: &Flatten = &|curve, rows, line| match curves {
            Some(flatten) => flatten(curve, is_thin, rows, line),
            None => lacks_curves.set(true),
        };
        self.paint(stroke.color.into(), true, &|brush| {
            tool.map(|draw| draw(brush, path, stroke, flatten))
        });
        self.is_incomplete |= lacks_curves.get();
    }

    fn draw_marker(&mut self, marker: Marker, center: Position, size: f32, fill: Fill) {
        if center.is_finite() && is_length(size) && is_less(0.0, size) {
            let (tools, is_fine) = (self.needs.tools(), marker::is_fine(marker, size));
            let tool = tools.dots.filter(|_| marker == Marker::Circle).or(tools.markers);
            self.paint(fill, is_fine, &|brush| tool.map(|draw| draw(brush, marker, center, size)));
        }
    }

    fn font_metrics(&self, role: TextRole) -> FontMetrics {
        self.font(role).unwrap_or(self.label_font).metrics()
    }

    fn text_width(&self, text: &str, role: TextRole) -> i32 {
        self.font(role).unwrap_or(self.label_font).width(text)
    }

    fn draw_text(&mut self, text: &str, corner: Position, style: TextStyle) {
        let (font, slanted) = (self.font(style.role), self.needs.tools().slanted_text);
        if corner.is_finite() {
            self.paint(style.color.into(), true, &|brush| {
                let draw = if style.angle % 90 == 0 { text::draw } else { slanted? };
                font.map(|font| draw(brush, font, text, corner, style.angle))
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

impl fmt::Debug for Raster<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Raster");
        fields.field("bounds", &self.bounds).field("clip", &self.clip).finish_non_exhaustive()
    }
}
