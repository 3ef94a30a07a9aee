//! What a page asks of a chart beyond its description.

use plotlet::{
    Error,
    canvas::Canvas,
    forward_shape,
    scale::Extent,
    shape::{Detail, Frame, Inspector, Room, Shape},
};

pub(crate) struct Fitted<'s> {
    pub(crate) shape: &'s dyn Shape,
    /// Values that the Y scale must reach.
    pub(crate) held: [f64; 2],
    /// The most that it may have.
    pub(crate) detail: Detail,
}

impl Fitted<'_> {
    fn inner<'f>(&self, frame: &Frame<'f>) -> Frame<'f> {
        let mut inner = *frame;
        inner.detail = frame.detail.max(self.detail);
        inner
    }
}

impl Shape for Fitted<'_> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.shape.extent(x, y);
        self.held.into_iter().for_each(|value| y.include(value));
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        self.shape.measure(&self.inner(frame), canvas)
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

    forward_shape!(shape: series);
}
