use crate::{
    Error,
    canvas::{Canvas, Position, Rect},
    scale::Value,
    shape::{Focus, Frame, Inspector, Layout, Shape, debug_without_data},
    style::Theme,
};

/// Answers questions about a chart as it is drawn in an area. It draws nothing.
///
/// Each question lays the chart out afresh, and fails only if the chart has a bad setting. On a
/// display, [`Placed::probe`](crate::shape::Placed::probe) makes one.
#[derive(Clone, Copy)]
#[must_use]
pub struct Probe<'a> {
    shape: &'a dyn Shape,
    area: Rect,
    theme: &'a Theme,
    canvas: &'a dyn Canvas,
    focus: Option<&'a dyn Focus>,
}

/// The data values at a position.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Spot {
    /// The value across. A category is a [`Value::band`].
    pub x: Value<'static>,
    /// The value up.
    pub y: Value<'static>,
    /// The plot that they belong to.
    pub plot: Rect,
}

impl<'a> Probe<'a> {
    /// For `shape` in `area`. The canvas is for measuring text.
    pub const fn new(
        shape: &'a dyn Shape,
        area: Rect,
        theme: &'a Theme,
        canvas: &'a dyn Canvas,
    ) -> Self {
        Self { shape, area, theme, canvas, focus: None }
    }

    /// The focus that the chart is drawn with, so that what is hidden is not found.
    pub const fn focus(mut self, focus: &'a dyn Focus) -> Self {
        self.focus = Some(focus);
        self
    }

    pub(super) fn ask<R>(&self, ask: impl FnOnce(Scene) -> Result<R, Error>) -> Result<R, Error> {
        let layout = Layout::new(self.shape, self.area, self.theme, self.canvas)?;
        let mut frame = layout.frame();
        frame.focus = self.focus;
        ask(Scene { shape: self.shape, frame: &frame, canvas: self.canvas })
    }

    /// Tells an inspector of your own where everything is.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn inspect(&self, inspector: &mut dyn Inspector) -> Result<(), Error> {
        self.ask(|scene| scene.inspect(inspector))
    }

    /// The values at a position, on the smallest plot that is there. Of twin scales, the first.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn values_at(&self, at: Position) -> Result<Option<Spot>, Error> {
        self.ask(|scene| scene.plot_at(at, |_, frame| Spot::on(frame, at)))
    }

    /// The series whose entry in a legend is at a position.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn legend_entry_at(&self, at: Position) -> Result<Option<usize>, Error> {
        struct Finder(Position, Option<usize>);
        impl Inspector for Finder {
            fn legend_entry(&mut self, series: usize, area: Rect) {
                if area.grown(1).covers(self.0) {
                    self.1 = Some(series);
                }
            }
        }
        let mut finder = Finder(at, None);
        self.inspect(&mut finder)?;
        Ok(finder.1)
    }

    /// The column and the row of the cell at a position, in a
    /// [`scatter_matrix`](crate::chart::scatter_matrix) or a [`facet_grid`](crate::chart::facet_grid).
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn cell_at(&self, at: Position) -> Result<Option<(usize, usize)>, Error> {
        struct Finder(Position, Option<(usize, usize)>);
        impl Inspector for Finder {
            fn cell(&mut self, cell: (usize, usize), area: Rect) {
                self.1 = self.1.or(area.covers(self.0).then_some(cell));
            }
        }
        let mut finder = Finder(at, None);
        self.inspect(&mut finder)?;
        Ok(finder.1)
    }
}

impl Spot {
    pub(super) fn on(frame: &Frame, at: Position) -> Self {
        let (x, y) = (frame.x.invert(at.x), frame.y.invert(at.y));
        Self { x: frame.x.detach(x), y: frame.y.detach(y), plot: frame.plot }
    }
}

/// A shape that has its frame.
#[derive(Clone, Copy)]
pub(super) struct Scene<'a> {
    pub(super) shape: &'a dyn Shape,
    pub(super) frame: &'a Frame<'a>,
    pub(super) canvas: &'a dyn Canvas,
}

impl Scene<'_> {
    pub(super) fn inspect(&self, inspector: &mut dyn Inspector) -> Result<(), Error> {
        self.shape.inspect(self.frame, self.canvas, inspector)
    }

    /// Calls `visit` with each plot and its number, from 1. Each shape on a plot counts.
    pub(super) fn plots(&self, visit: &mut dyn FnMut(usize, &Frame)) -> Result<(), Error> {
        struct Plots<'v>(usize, &'v mut dyn FnMut(usize, &Frame));
        impl Inspector for Plots<'_> {
            fn plot(&mut self, frame: &Frame) {
                self.0 += 1;
                self.1(self.0, frame);
            }
        }
        self.inspect(&mut Plots(0, visit))
    }

    /// Calls `visit` with each row that is counted in a bin, and its position across.
    pub(super) fn binned_rows(
        &self,
        visit: &mut dyn FnMut(&Frame, usize, f32),
    ) -> Result<(), Error> {
        struct Rows<'v>(&'v mut dyn FnMut(&Frame, usize, f32));
        impl Inspector for Rows<'_> {
            fn binned_row(&mut self, frame: &Frame, row: usize, x: Value) {
                self.0(frame, row, frame.x.place(x));
            }
        }
        self.inspect(&mut Rows(visit))
    }

    /// What `read` makes of the first of the smallest plots at a position.
    pub(super) fn plot_at<R>(
        &self,
        at: Position,
        read: impl Fn(usize, &Frame) -> R,
    ) -> Result<Option<R>, Error> {
        let (mut least, mut found) = (i64::MAX, None);
        self.plots(&mut |number, frame| {
            let size = i64::from(frame.plot.width()) * i64::from(frame.plot.height());
            if frame.plot.covers(at) && size < least {
                (least, found) = (size, Some(read(number, frame)));
            }
        })?;
        Ok(found)
    }
}

debug_without_data!(Probe<'a>: area);
