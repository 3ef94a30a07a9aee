use super::Shape;
use crate::{
    forward_shape,
    scale::{Extent, Scale},
};

/// A shape that asks for a scale. Made by [`Compose::x_scale`](crate::Compose::x_scale) and its kin.
#[derive(Clone, Debug)]
#[must_use]
pub struct Scaled<'a, S> {
    pub(crate) shape: S,
    pub(crate) scale: Scale<'a>,
    pub(crate) is_vertical: bool,
}

impl<S: Shape> Shape for Scaled<'_, S> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.shape.extent(x, y);
        if self.is_vertical { y } else { x }.set_scale(self.scale);
    }

    forward_shape!(shape: measure, draw, series, needs, inspect);
}
