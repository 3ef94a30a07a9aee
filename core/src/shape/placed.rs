use core::{fmt, marker::PhantomData};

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
    canvas::{
        Canvas, DisplaySurface, Font, Needs, PixelFont, Raster, RasterSurface, Rect, Surface,
        is_monochrome,
    },
    style::Theme,
};

/// A shape with a rectangle of its own on a display whose colours are `C`. It writes no pixel
/// outside that. Made by [`Compose::at`](crate::Compose::at).
#[must_use]
pub struct Placed<'a, S, C> {
    shape: S,
    area: Rectangle,
    pub(crate) theme: &'a Theme,
    label_font: &'a dyn Font,
    title_font: Option<&'a dyn Font>,
    needs: Needs,
    pub(crate) focus: Option<&'a dyn Focus>,
    has_background: bool,
    color: PhantomData<C>,
}

impl<'a, S: Shape, C> Placed<'a, S, C> {
    pub(crate) fn new(shape: S, area: Rectangle) -> Self {
        let needs = shape.needs();
        Self {
            shape,
            area,
            theme: &Theme::DARK,
            label_font: &PixelFont::REGULAR,
            title_font: needs.title_font(),
            needs: needs.without_title_font(),
            focus: None,
            has_background: true,
            color: PhantomData,
        }
    }

    /// The colours, instead of [`Theme::DARK`].
    pub const fn theme(mut self, theme: &'a Theme) -> Self {
        // Its patterns may start with the first series.
        (self.theme, self.needs) = (theme, self.needs.and(Needs::HATCHES));
        self
    }

    /// The font of all text, instead of [`PixelFont::REGULAR`] and [`PixelFont::BOLD`].
    pub const fn font(mut self, font: &'a dyn Font) -> Self {
        (self.label_font, self.title_font) = (font, Some(font));
        self
    }

    /// The font of titles alone. Set it after [`font`](Self::font).
    pub const fn title_font(mut self, font: &'a dyn Font) -> Self {
        self.title_font = Some(font);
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
        self.label_font
    }

    /// The kinds of drawing that it takes.
    #[doc(hidden)]
    pub const fn needs(&self) -> Needs {
        self.needs
    }

    /// A canvas with its fonts and needs, on a surface whose origin is the chart's top left corner.
    #[doc(hidden)]
    pub fn canvas<'c>(&'c self, surface: &'c mut dyn Surface) -> Raster<'c>
    where
        C: PixelColor,
    {
        self.canvas_with(surface, &self.needs)
    }

    /// The same with other needs.
    #[doc(hidden)]
    pub fn canvas_with<'c>(&'c self, surface: &'c mut dyn Surface, needs: &'c Needs) -> Raster<'c>
    where
        C: PixelColor,
    {
        let canvas = Raster::in_color(surface, self.label_font, self.title_font, needs);
        if const { is_monochrome::<C>() } { canvas.or_monochrome() } else { canvas }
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

    /// Draws it on any canvas, in that canvas's fonts. Only the size of its rectangle counts: its top
    /// left corner is the canvas's origin.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn draw_on(&self, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let mut layout = Layout::blank(self.theme);
        layout.fit_drawn(&self.shape, self.rect(), canvas)?;
        self.paint(&layout, canvas)
    }

    /// Draws it straight to a display, back to front.
    ///
    /// # Errors
    ///
    /// If the display fails, or a setting is bad; then nothing is drawn. Also if a shape draws
    /// something that its [`Needs`] do not name; then the rest is drawn.
    pub fn draw<D>(&self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color = C>,
        C: PixelColor + From<Rgb888>,
    {
        let mut surface = RasterSurface(DisplaySurface::new(display, self.area));
        let mut canvas = self.canvas(&mut surface);
        self.draw_on(&mut canvas)?;
        canvas.finish()?;
        surface.0.finish().map_err(DrawError::Display)
    }
}

impl<S, C> fmt::Debug for Placed<'_, S, C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Placed");
        fields.field("area", &self.area).field("theme", self.theme).finish_non_exhaustive()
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
