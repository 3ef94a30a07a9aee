use core::marker::PhantomData;

use embedded_graphics::{
    Drawable,
    draw_target::DrawTarget,
    geometry::Dimensions,
    pixelcolor::{PixelColor, Rgb888},
    primitives::Rectangle,
};

use super::{Focus, Layout, Shape};
use crate::{
    DrawError, Error,
    canvas::{Canvas, DisplaySurface, Font, PixelFont, Raster, Rect},
    style::Theme,
};

/// A shape with a rectangle of its own on a display whose colours are `C`. It writes no pixel
/// outside that. Made by [`Compose::at`](crate::Compose::at).
#[must_use]
pub struct Placed<'a, S, C> {
    shape: S,
    area: Rectangle,
    pub(crate) theme: &'a Theme,
    fonts: [&'a dyn Font; 2],
    pub(crate) focus: Option<&'a dyn Focus>,
    has_background: bool,
    color: PhantomData<C>,
}

impl<'a, S: Shape, C> Placed<'a, S, C> {
    pub(crate) const fn new(shape: S, area: Rectangle) -> Self {
        let fonts: [&dyn Font; 2] = [&PixelFont::REGULAR, &PixelFont::BOLD];
        Self {
            shape,
            area,
            theme: &Theme::DARK,
            fonts,
            focus: None,
            has_background: true,
            color: PhantomData,
        }
    }

    /// The colours, instead of [`Theme::DARK`].
    pub const fn theme(mut self, theme: &'a Theme) -> Self {
        self.theme = theme;
        self
    }

    /// The font of all text, instead of [`PixelFont::REGULAR`] and [`PixelFont::BOLD`].
    pub const fn font(mut self, font: &'a dyn Font) -> Self {
        self.fonts = [font; 2];
        self
    }

    /// The font of titles alone. Set it after [`font`](Self::font).
    pub const fn title_font(mut self, font: &'a dyn Font) -> Self {
        self.fonts[1] = font;
        self
    }

    /// What is highlighted or hidden.
    pub const fn focus(mut self, focus: &'a dyn Focus) -> Self {
        self.focus = Some(focus);
        self
    }

    /// Leaves what is on the display beneath the chart.
    pub const fn without_background(mut self) -> Self {
        self.has_background = false;
        self
    }

    /// The shape.
    #[doc(hidden)]
    pub const fn shape(&self) -> &S {
        &self.shape
    }

    /// The font of labels.
    #[doc(hidden)]
    pub const fn label_font(&self) -> &dyn Font {
        self.fonts[0]
    }

    /// A canvas with its fonts on any surface, whose origin is the chart's top left corner.
    #[doc(hidden)]
    pub fn canvas<'c>(&'c self, surface: &'c mut dyn crate::canvas::Surface) -> Raster<'c> {
        Raster::new(surface, self.fonts[0], self.fonts[1])
    }

    /// [`fit`](Self::fit) with the text sizes of another canvas.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    #[doc(hidden)]
    pub fn fit_on<'s>(&self, layout: &mut Layout<'s>, canvas: &dyn Canvas) -> Result<(), Error>
    where
        Self: 's,
    {
        layout.theme = self.theme;
        layout.fit_drawn(&self.shape, self.rect(), canvas)
    }

    /// Whether it covers all of its rectangle.
    #[doc(hidden)]
    pub const fn has_background(&self) -> bool {
        self.has_background && self.theme.background().alpha() == 255
    }

    /// Draws the background and the chart, as far as they are inside the canvas's clip.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    #[doc(hidden)]
    pub fn paint(&self, layout: &Layout, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (mut frame, outer) = (layout.frame(), canvas.clip());
        frame.focus = self.focus;
        canvas.set_clip(outer.intersection(self.rect()));
        canvas.set_backdrop(frame.theme.background());
        if self.has_background {
            canvas.fill_rect(self.rect(), frame.theme.background().into());
        }
        let outcome = self.shape.draw(&frame, canvas);
        canvas.set_clip(outer);
        outcome
    }

    pub(crate) fn rect(&self) -> Rect {
        let side = |length: u32| length.min(i32::MAX as u32) as i32;
        Rect::new(0, 0, side(self.area.size.width), side(self.area.size.height))
    }

    /// Draws it straight to a display, back to front.
    ///
    /// # Errors
    ///
    /// If the display fails, or a setting is bad; then nothing is drawn.
    pub fn draw<D>(&self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color = C>,
        C: PixelColor + From<Rgb888>,
    {
        let mut surface = DisplaySurface::new(display, self.area);
        let canvas = &mut self.canvas(&mut surface);
        let mut layout = Layout::blank(self.theme);
        layout.fit_drawn(&self.shape, self.rect(), canvas)?;
        self.paint(&layout, canvas)?;
        surface.finish().map_err(DrawError::Display)
    }
}

impl<S, C> Dimensions for Placed<'_, S, C> {
    fn bounding_box(&self) -> Rectangle {
        self.area
    }
}

impl<S: Shape, C: PixelColor + From<Rgb888>> Drawable for Placed<'_, S, C> {
    type Color = C;
    /// A bad setting.
    type Output = Result<(), Error>;

    fn draw<D: DrawTarget<Color = C>>(&self, display: &mut D) -> Result<Self::Output, D::Error> {
        match Placed::draw(self, display) {
            Ok(()) => Ok(Ok(())),
            Err(DrawError::Chart(error)) => Ok(Err(error)),
            Err(DrawError::Display(error)) => Err(error),
        }
    }
}
