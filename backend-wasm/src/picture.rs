use std::fmt;

use plotlet::{
    Compose, Error, Setting,
    canvas::{Canvas, Rect},
    interact::Probe,
    shape::{Focus, Layout, Shape},
    style::Theme,
};
use web_sys::CanvasRenderingContext2d as Context;

use crate::{canvas::Browser, text::Fonts};

/// A shape with a size and a look, for a canvas. Lengths are CSS pixels unless they say otherwise.
///
/// It leaves the context's transform, clip and styles as it found them, but not its current path.
#[derive(Clone, Copy)]
#[must_use]
pub struct Picture<'a> {
    shape: &'a dyn Shape,
    size: (u32, u32),
    theme: &'a Theme,
    density: f32,
    font: &'a str,
    font_size: Option<f32>,
    focus: Option<&'a dyn Focus>,
    has_background: bool,
}

impl fmt::Debug for Picture<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Picture");
        fields.field("size", &self.size).field("density", &self.density).field("font", &self.font);
        fields.finish_non_exhaustive()
    }
}

impl<'a> Picture<'a> {
    /// In the light theme and the system's font, with one pixel of the canvas to a CSS pixel.
    pub const fn new(shape: &'a dyn Shape, size: (u32, u32)) -> Self {
        Self {
            shape,
            size,
            theme: &Theme::LIGHT,
            density: 1.0,
            font: "system-ui, sans-serif",
            font_size: None,
            focus: None,
            has_background: true,
        }
    }

    /// The colours.
    pub const fn theme(mut self, theme: &'a Theme) -> Self {
        self.theme = theme;
        self
    }

    /// Pixels of the canvas to a CSS pixel: usually `devicePixelRatio`.
    pub const fn density(mut self, density: f32) -> Self {
        self.density = density;
        self
    }

    /// A CSS font family.
    pub const fn font(mut self, family: &'a str) -> Self {
        self.font = family;
        self
    }

    /// The labels' size, from 4 to 200. Otherwise it grows with the picture's width, from 11 to 16.
    pub const fn font_size(mut self, pixels: f32) -> Self {
        self.font_size = Some(pixels);
        self
    }

    /// What is highlighted or hidden.
    pub const fn focus(mut self, focus: &'a dyn Focus) -> Self {
        self.focus = Some(focus);
        self
    }

    /// Leaves what is on the canvas beneath the chart.
    pub const fn without_background(mut self) -> Self {
        self.has_background = false;
        self
    }

    /// Draws it with its corner at `offset`, in the canvas's own pixels, and nothing outside its size.
    ///
    /// # Errors
    ///
    /// If a setting is bad; then nothing is drawn.
    pub fn draw(&self, context: &Context, offset: (i32, i32)) -> Result<(), Error> {
        let (canvas, area) = (&mut self.canvas(context, offset)?, self.area());
        let layout = Layout::new(self.shape, area, self.theme, canvas)?;
        if self.has_background {
            canvas.fill_rect(area, self.theme.background().into());
        }
        let mut frame = layout.frame();
        frame.focus = self.focus;
        self.shape.draw(&frame, canvas)
    }

    /// Lends `ask` a probe, for pointing at it. Positions are from the picture's corner.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn probe<R>(
        &self,
        context: &Context,
        ask: impl FnOnce(&Probe) -> Result<R, Error>,
    ) -> Result<R, Error> {
        let canvas = &self.canvas(context, (0, 0))?;
        let probe = Probe::new(self.shape, self.area(), self.theme, canvas);
        ask(&self.focus.map_or(probe, |focus| probe.focus(focus)))
    }

    /// The height that it wishes for at its width, as small multiples do; or `None` if any will do.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn wanted_height(&self, context: &Context) -> Result<Option<u32>, Error> {
        let height = self.shape.height_for(self.area().width(), &self.canvas(context, (0, 0))?)?;
        Ok(height.map(i32::unsigned_abs))
    }

    fn area(&self) -> Rect {
        let side = |length: u32| length.min(i32::MAX as u32) as i32;
        Rect::new(0, 0, side(self.size.0), side(self.size.1))
    }

    fn canvas(&self, context: &'a Context, offset: (i32, i32)) -> Result<Browser<'a>, Error> {
        // By the width alone, since the height may follow from the text's size.
        let usual = (10 + self.size.0 / 250).clamp(11, 16) as f32;
        let size = self.font_size.unwrap_or(usual);
        // A page that is zoomed out has a lower density than any image needs.
        if !(0.05..=64.0).contains(&self.density) {
            return Err(Error::OutOfRange(Setting::Density));
        } else if !(4.0..=200.0).contains(&size) {
            return Err(Error::OutOfRange(Setting::FontSize));
        }
        let fonts = Fonts::new(self.font, size, self.density);
        Ok(Browser::new(context, offset, self.area(), self.density, fonts))
    }
}
