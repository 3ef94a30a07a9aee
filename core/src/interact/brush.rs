//! Selects rows with a dragged rectangle.

use super::{Probe, Selection, Spot, probe::Scene};
use crate::{
    Error,
    canvas::{Canvas, Position, Rect},
    forward_shape,
    scale::{Datum, Value},
    shape::{Frame, Shape, Side},
};

/// A rectangle on one plot of a chart. It is kept in data values, so it follows a zoom or a resize.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Brush {
    plot: usize,
    corners: [(Value<'static>, Value<'static>); 2],
}

impl Brush {
    /// Between two corners on a chart's first plot. [`Probe::brush`] makes one from a drag.
    pub fn between<X: Datum + 'static, Y: Datum + 'static>(from: (X, Y), to: (X, Y)) -> Self {
        Self { plot: 1, corners: [from, to].map(|(x, y)| (x.value(), y.value())) }
    }

    /// The values at its two corners.
    pub const fn corners(&self) -> [(Value<'static>, Value<'static>); 2] {
        self.corners
    }

    /// Its plot, its corners there, and its pixels.
    fn locate(&self, scene: Scene) -> Result<Option<(Rect, [Position; 2], Rect)>, Error> {
        let mut found = None;
        scene.plots(&mut |number, frame| {
            if number == self.plot {
                let [from, to] = self.corners.map(|(x, y)| frame.place(x, y));
                found = Some((frame.plot, [from, to], frame.rect(from, to)));
            }
        })?;
        Ok(found)
    }
}

impl Probe<'_> {
    /// The brush of a drag, cut to the plot on which it began. On a matrix's diagonal, where only X
    /// counts, it is as high as the plot.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn brush(&self, from: Position, to: Position) -> Result<Option<Brush>, Error> {
        let to = if to.is_finite() { to } else { from };
        self.ask(|scene| {
            let mut has_bins = false;
            scene.binned_rows(&mut |frame, _, _| has_bins |= frame.plot.covers(from))?;
            scene.plot_at(from, |plot, frame| {
                let Rect { left, top, right, bottom } = frame.plot;
                let (x, y) = (to.x.max(left as f32), to.y.max(top as f32));
                let mut ends = [from, Position::new(x.min(right as f32), y.min(bottom as f32))];
                if has_bins {
                    (ends[0].y, ends[1].y) = (top as f32, bottom as f32);
                }
                Brush { plot, corners: ends.map(|at| Spot::on(frame, at)).map(|at| (at.x, at.y)) }
            })
        })
    }

    /// Replaces the selection with the rows under a brush: points inside it, bars that it touches,
    /// and on a matrix's diagonal the rows in its range.
    ///
    /// # Errors
    ///
    /// If a setting is bad, or the selection has no room for one of the rows.
    pub fn select<B: AsRef<[u8]> + AsMut<[u8]>>(
        &self,
        brush: &Brush,
        selection: &mut Selection<B>,
    ) -> Result<(), Error> {
        // Rounding must not lose a point that is exactly on the edge.
        let is_between = |at: f32, a: f32, b: f32| at >= a.min(b) - 1e-3 && at <= a.max(b) + 1e-3;
        selection.start();
        self.ask(|scene| {
            let Some((plot, [from, to], pixels)) = brush.locate(scene)? else { return Ok(()) };
            let mut outcome = Ok(());
            scene.marks(&mut |_, frame, mark| {
                let Position { x, y } = mark.position;
                let is_inside = is_between(x, from.x, to.x) && is_between(y, from.y, to.y);
                if frame.plot == plot && mark.area.map_or(is_inside, |area| area.overlaps(pixels)) {
                    outcome = outcome.and(selection.insert(mark.row));
                }
            })?;
            scene.binned_rows(&mut |frame, row, x| {
                if frame.plot == plot && is_between(x, from.x, to.x) {
                    outcome = outcome.and(selection.insert(row));
                }
            })?;
            outcome
        })
    }
}

/// A chart with a brush drawn on it. Made by [`Compose::brushed`](crate::Compose::brushed).
#[derive(Clone, Debug)]
#[must_use]
pub struct Brushed<S> {
    pub(crate) shape: S,
    pub(crate) brush: Option<Brush>,
}

impl<S: Shape> Shape for Brushed<S> {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let scene = Scene { shape: &self.shape, frame, canvas };
        let found = self.brush.map_or(Ok(None), |brush| brush.locate(scene))?;
        let Some((.., area)) = found.filter(|(.., area)| !area.is_empty()) else {
            return self.shape.draw(frame, canvas);
        };
        // Under the data, since not every canvas can blend.
        if !frame.theme.is_patterned() {
            canvas.fill_rect(area, frame.theme.text().with_alpha(20).into());
        }
        self.shape.draw(frame, canvas)?;
        for side in Side::ALL {
            canvas.fill_rect(side.strip(area, -1, 0), frame.theme.muted().into());
        }
        Ok(())
    }

    forward_shape!(shape: extent, measure, series, needs, inspect);
}
