use core::marker::PhantomData;

use super::{
    AnyShape, Drawn, Frame, Inspector, Room, Series, Shape, debug_without_data, points::form,
};
use crate::{
    Error,
    canvas::{Canvas, Needs},
    scale::Extent,
};

/// Several shapes: a tuple of up to twelve, an array or a `Vec`, a reference to a slice, or an
/// iterator that is `Clone`. `Form` tells these apart, and is always inferred.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of shapes",
    note = "pass a tuple `(a, b)`, an array, `&shapes`, or an iterator of shapes that is `Clone`"
)]
pub trait Shapes<Form> {
    /// Calls `visit` with each in turn, until one fails.
    ///
    /// # Errors
    ///
    /// The first that `visit` returns.
    fn each<'s>(
        &self,
        visit: &mut dyn FnMut(&(dyn Shape + 's)) -> Result<(), Error>,
    ) -> Result<(), Error>
    where
        Self: 's,
        Form: 's;

    /// The same for all but [`Shape::inspect`], which it need not link.
    #[doc(hidden)]
    fn each_drawn<'s>(
        &self,
        visit: &mut dyn FnMut(&Drawn<'_, 's>) -> Result<(), Error>,
    ) -> Result<(), Error>
    where
        Self: 's,
        Form: 's,
    {
        self.each(&mut |shape| visit(&AnyShape(shape)))
    }
}

macro_rules! shapes {
    ([$($generics:tt)*] $form:ty, $list:ty, |$this:ident, $visit:ident| $body:expr) => {
        impl<$($generics)*> Shapes<$form> for $list {
            fn each<'s>(&self, $visit: &mut dyn FnMut(&(dyn Shape + 's)) -> Result<(), Error>) -> Result<(), Error>
            where
                Self: 's,
                $form: 's,
            {
                let $this = self;
                $body
            }

            fn each_drawn<'s>(&self, $visit: &mut dyn FnMut(&Drawn<'_, 's>) -> Result<(), Error>) -> Result<(), Error>
            where
                Self: 's,
                $form: 's,
            {
                let $this = self;
                $body
            }
        }
    };
}

shapes!([S: Shape, const N: usize] form::Array, [S; N], |list, visit| list.iter().try_for_each(|shape| visit(shape)));
#[cfg(feature = "alloc")]
shapes!([S: Shape] form::Array, alloc::vec::Vec<S>, |list, visit| list.iter().try_for_each(|shape| visit(shape)));
shapes!([S: Shape, L: AsRef<[S]> + ?Sized] form::Slice<S>, &L, |list, visit| {
    (**list).as_ref().iter().try_for_each(|shape| visit(shape))
});
shapes!([I: Iterator<Item: Shape> + Clone] form::Iter, I, |list, visit| list.clone().try_for_each(|shape| visit(&shape)));

macro_rules! tuples {
    ($($done:ident $at:tt)*;) => {};
    ($($done:ident $at:tt)*; $next:ident $next_at:tt $($rest:tt)*) => {
        shapes!([$($done: Shape,)* $next: Shape] form::Tuple, ($($done,)* $next,), |list, visit| {
            $(visit(&list.$at)?;)*
            visit(&list.$next_at)
        });
        tuples!($($done $at)* $next $next_at; $($rest)*);
    };
}

tuples!(; A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);

/// Shapes on one plot, each drawn over those before it. The scales hold all of their values.
///
/// ```
/// use plotlet::prelude::*;
///
/// let (flow, back) = ([61, 64, 70], [48, 50, 51]);
/// let chart = overlay((line(&flow).name("Flow"), line(&back).name("Return"))).axes().legend();
/// ```
pub const fn overlay<L: Shapes<Form>, Form>(shapes: L) -> Overlay<L, Form> {
    Overlay(shapes, PhantomData)
}

/// Made by [`overlay`].
#[must_use]
pub struct Overlay<L, Form>(L, PhantomData<Form>);

impl<L: Clone, Form> Clone for Overlay<L, Form> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<L: Shapes<Form>, Form> Overlay<L, Form> {
    fn each_in(
        &self,
        frame: &Frame,
        visit: &mut dyn FnMut(&Drawn, &Frame) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut frame = *frame;
        self.0.each_drawn(&mut |shape| {
            visit(shape, &frame)?;
            shape.series(&mut |_| frame.series += 1);
            Ok(())
        })
    }
}

/// What several shapes need together. Series that are past the palette are hatched.
pub(crate) fn needs_of_all<Form>(shapes: &impl Shapes<Form>) -> Needs {
    let mut needs = Needs::HATCHES;
    let _ = shapes.each_drawn(&mut |shape| {
        needs = needs.and(shape.needs());
        Ok(())
    });
    needs
}

impl<L: Shapes<Form>, Form> Shape for Overlay<L, Form> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        let _ = self.0.each_drawn(&mut |shape| {
            shape.extent(x, y);
            Ok(())
        });
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let mut room = Room::NONE;
        self.each_in(frame, &mut |shape, frame| {
            room = room.union(shape.measure(frame, canvas)?);
            Ok(())
        })?;
        Ok(room)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.each_in(frame, &mut |shape, frame| shape.draw(frame, canvas))
    }

    fn needs(&self) -> Needs {
        needs_of_all(&self.0)
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        let _ = self.0.each_drawn(&mut |shape| {
            shape.series(visit);
            Ok(())
        });
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        let mut frame = *frame;
        self.0.each(&mut |shape| {
            shape.inspect(&frame, canvas, inspector)?;
            frame = frame.after(shape);
            Ok(())
        })
    }
}

debug_without_data!(Overlay<L, Form>);

impl Frame<'_> {
    /// The frame of the shape that comes after `shape` on the same plot.
    #[must_use]
    pub fn after(mut self, shape: &(impl Shape + ?Sized)) -> Self {
        shape.series(&mut |_| self.series += 1);
        self
    }
}
