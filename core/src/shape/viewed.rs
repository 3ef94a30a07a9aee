use super::{Frame, Inspector, Room, Shape, Side, view::View};
use crate::{
    Error,
    canvas::Canvas,
    forward_shape,
    scale::{Extent, Scale},
};

/// A shape whose scales follow a [`View`]. Made by [`Compose::viewed`](crate::Compose::viewed).
#[derive(Clone, Debug)]
#[must_use]
pub struct Viewed<'a, S> {
    pub(crate) shape: S,
    pub(crate) view: &'a View,
}

impl<S: Shape> Shape for Viewed<'_, S> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.shape.extent(x, y);
        for (extent, range) in [(x, self.view.x_range()), (y, self.view.y_range())] {
            if let Some((start, end)) = range.filter(|_| !extent.is_categorical()) {
                extent.set_scale(Scale::auto().range(start, end).tight());
            }
        }
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.view(frame, self.view);
        self.shape.inspect(frame, canvas, inspector)
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let room = self.shape.measure(frame, canvas)?;
        let (kept, bounds) = (self.view.margins(), frame.bounds);
        Ok(Side::ALL.into_iter().filter(|_| !room.is_fixed).fold(room, |room, side| {
            let across = if side.is_vertical() { bounds.width() } else { bounds.height() };
            room.overhanging(side, kept[side as usize].min(across / 4))
        }))
    }

    forward_shape!(shape: draw, series, needs);
}
