//! Pointing at a chart on a display.

use embedded_graphics::{
    geometry::{Dimensions, Point},
    pixelcolor::PixelColor,
};

use super::{Hit, Nearest, Probe, Spot, View};
use crate::{
    Error,
    canvas::{Position, Rect, Surface, is_monochrome},
    shape::{Layout, Placed, Shape},
    style::Color,
};

/// A surface with no pixels, to measure text on.
struct Nowhere {
    is_monochrome: bool,
}

impl Surface for Nowhere {
    fn bounds(&self) -> Rect {
        Rect::default()
    }

    fn fill(&mut self, _rect: Rect, _color: Color) {}

    fn write(&mut self, _rect: Rect, _pixels: &[Color]) {}

    fn is_monochrome(&self) -> bool {
        self.is_monochrome
    }
}

impl<S: Shape, C: PixelColor> Placed<'_, S, C> {
    /// Works out the layout, to keep for later frames. It is written in place, which spares a small
    /// stack a copy.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn fit<'s>(&self, layout: &mut Layout<'s>) -> Result<(), Error>
    where
        Self: 's,
    {
        let mut surface = Nowhere { is_monochrome: is_monochrome::<C>() };
        self.fit_on(layout, &self.canvas(&mut surface))
    }

    /// The middle of a pixel of the display, as a position on the chart.
    pub fn locate(&self, point: Point) -> Position {
        let corner = self.bounding_box().top_left;
        let from = |at: i32, start: i32| at.saturating_sub(start) as f32 + 0.5;
        Position::new(from(point.x, corner.x), from(point.y, corner.y))
    }

    /// Calls `ask` with a probe of the chart, in its fonts, theme and focus.
    pub fn probe<R>(&self, ask: impl FnOnce(&Probe) -> R) -> R {
        let mut surface = Nowhere { is_monochrome: is_monochrome::<C>() };
        let canvas = self.canvas(&mut surface);
        let probe = Probe::new(self.shape(), self.rect(), self.theme, &canvas);
        ask(&self.focus.map_or(probe, |focus| probe.focus(focus)))
    }

    /// [`Probe::values_at`] a point of the display.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn values_at(&self, point: Point) -> Result<Option<Spot>, Error> {
        self.probe(|probe| probe.values_at(self.locate(point)))
    }

    /// [`Probe::nearest`] to a point of the display.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn nearest(&self, point: Point, nearest: Nearest) -> Result<Option<Hit>, Error> {
        self.probe(|probe| probe.nearest(self.locate(point), nearest))
    }

    /// [`Probe::legend_entry_at`] a point of the display.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn legend_entry_at(&self, point: Point) -> Result<Option<usize>, Error> {
        self.probe(|probe| probe.legend_entry_at(self.locate(point)))
    }

    /// [`Probe::zoom`] about a point of the display.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn zoom(&self, view: &View, point: Point, factor: f32) -> Result<(), Error> {
        self.probe(|probe| probe.zoom(view, self.locate(point), factor))
    }

    /// [`Probe::pan`] between points of the display.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn pan(&self, view: &View, from: Point, to: Point) -> Result<(), Error> {
        self.probe(|probe| probe.pan(view, self.locate(from), self.locate(to)))
    }
}
