use crate::{
    Error,
    canvas::{Canvas, Rect},
    forward_shape,
    shape::{Frame, Inspector, Layout, Shape},
};

/// One of two whole charts, each with its own scales: `first` in a rectangle for which `test` holds,
/// and `second` in any other. Both should have the same series; a legend lists those of `first`.
///
/// ```
/// use plotlet::prelude::*;
///
/// let data = [3, 1, 4];
/// let chart = choose(|area, _| area.width() < 100, line(data), line(data).axes());
/// ```
pub const fn choose<F, A: Shape, B: Shape>(test: F, first: A, second: B) -> Choice<F, A, B>
where
    F: Fn(Rect, &dyn Canvas) -> bool,
{
    Choice { test, first, second }
}

/// Made by [`choose`].
#[derive(Clone)]
#[must_use]
pub struct Choice<F, A, B> {
    test: F,
    first: A,
    second: B,
}

impl<F: Fn(Rect, &dyn Canvas) -> bool, A: Shape, B: Shape> Choice<F, A, B> {
    fn chosen(&self, frame: &Frame, canvas: &dyn Canvas) -> &dyn Shape {
        if (self.test)(frame.plot, canvas) { &self.first } else { &self.second }
    }
}

impl<F: Fn(Rect, &dyn Canvas) -> bool, A: Shape, B: Shape> Shape for Choice<F, A, B> {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let shape = self.chosen(frame, canvas);
        let layout = Layout::new(shape, frame.plot, frame.theme, canvas)?;
        shape.draw(&layout.frame_in(frame), canvas)
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        let shape = self.chosen(frame, canvas);
        let layout = Layout::new(shape, frame.plot, frame.theme, canvas)?;
        shape.inspect(&layout.frame_in(frame), canvas, inspector)
    }

    forward_shape!(first: series);
}
