use super::whole::{draw_whole, inspect_whole};
use crate::{
    Error,
    canvas::{Canvas, Needs, Rect},
    forward_shape,
    shape::{Drawn, Frame, Inspector, Shape, debug_without_data},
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

impl<F: Fn(Rect, &dyn Canvas) -> bool, A: Shape, B: Shape> Shape for Choice<F, A, B> {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let shape: &Drawn =
            if (self.test)(frame.plot, canvas) { &self.first } else { &self.second };
        draw_whole(shape, frame.plot, frame, canvas)
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        let shape: &dyn Shape =
            if (self.test)(frame.plot, canvas) { &self.first } else { &self.second };
        inspect_whole(shape, frame.plot, frame, canvas, inspector)
    }

    fn needs(&self) -> Needs {
        self.first.needs().and(self.second.needs())
    }

    forward_shape!(first: series);
}

debug_without_data!(Choice<F, A, B>);
