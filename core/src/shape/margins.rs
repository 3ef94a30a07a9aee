use super::{Detail, Frame, Inspector, Room, Shape, Side};
use crate::{
    Error,
    canvas::{Canvas, Margins},
    forward_shape,
};

/// A shape with empty room outside everything that it draws. Made by
/// [`Compose::spacing`](crate::Compose::spacing).
#[derive(Clone, Debug)]
#[must_use]
pub struct Spaced<S> {
    pub(crate) shape: S,
    pub(crate) margins: Margins,
}

impl<S: Shape> Spaced<S> {
    fn inner<'f>(&self, frame: &Frame<'f>) -> Frame<'f> {
        Frame { bounds: self.margins.inside(frame.bounds), ..*frame }
    }
}

impl<S: Shape> Shape for Spaced<S> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let (inner, own) =
            (self.shape.measure(&self.inner(frame), canvas)?, Room::from(self.margins));
        Ok(Side::ALL
            .into_iter()
            .fold(inner, |room, side| room.taking(side, inner.total(side) + own.taken(side))))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.shape.draw(&self.inner(frame), canvas)
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        self.shape.inspect(&self.inner(frame), canvas, inspector)
    }

    forward_shape!(shape: extent, series, needs);
}

/// A shape whose room around the plot is given. Made by [`Compose::margins`](crate::Compose::margins).
#[derive(Clone, Debug)]
#[must_use]
pub struct FixedMargins<S> {
    pub(crate) shape: S,
    pub(crate) margins: Margins,
}

impl<S: Shape> FixedMargins<S> {
    /// With the most detail that fits. Failing that, each part leaves out what it has no room for.
    fn inner<'f>(&self, frame: &Frame<'f>, canvas: &dyn Canvas) -> Result<Frame<'f>, Error> {
        let (mut inner, own) = (Frame { is_plot_only: false, ..*frame }, Room::from(self.margins));
        for detail in [Detail::Full, Detail::Compact, Detail::Untitled] {
            inner.detail = detail.max(frame.detail);
            let needed = self.shape.measure(&inner, canvas)?;
            if Side::ALL.iter().all(|&side| needed.taken(side) <= own.taken(side)) {
                break;
            }
        }
        Ok(inner)
    }
}

impl<S: Shape> Shape for FixedMargins<S> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let plot_only = Frame { is_plot_only: true, ..*frame };
        let height = self.shape.measure(&plot_only, canvas)?.plot_height();
        let mut room = Room::from(self.margins).wanting_height(height.unwrap_or(0));
        room.is_fixed = true;
        Ok(room)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.shape.draw(&self.inner(frame, canvas)?, canvas)
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        self.shape.inspect(&self.inner(frame, canvas)?, canvas, inspector)
    }

    forward_shape!(shape: extent, series, needs);
}
