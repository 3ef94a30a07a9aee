//! Shapes behind a reference that cannot be pointed at.
//!
//! A `&dyn Shape` links all of its shape's methods. Code that only lays out or draws takes a
//! [`&Drawn`](Drawn) instead, so that firmware with no pointer links no hit testing.

use super::{Frame, Room, Series, Shape};
use crate::{
    Error,
    canvas::{Canvas, Needs},
    scale::Extent,
};

/// What a reference to any shape that outlives `'s` coerces to.
pub(crate) type Drawn<'r, 's> = dyn Passes<'s> + 'r;

/// The methods of [`Shape`], but for `inspect`.
pub trait Passes<'s> {
    fn extent(&self, x: &mut Extent<'s>, y: &mut Extent<'s>);
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error>;
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error>;
    fn series(&self, visit: &mut dyn FnMut(&Series));
    fn needs(&self) -> Needs;
}

/// Lets a shape that is already behind a `dyn` be [`Drawn`].
pub(crate) struct AnyShape<'r, 's>(pub(crate) &'r (dyn Shape + 's));

macro_rules! passes {
    (|$this:ident| $shape:expr) => {
        fn extent(&self, x: &mut Extent<'s>, y: &mut Extent<'s>) {
            let $this = self;
            Shape::extent($shape, x, y);
        }

        fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
            let $this = self;
            Shape::measure($shape, frame, canvas)
        }

        fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
            let $this = self;
            Shape::draw($shape, frame, canvas)
        }

        fn series(&self, visit: &mut dyn FnMut(&Series)) {
            let $this = self;
            Shape::series($shape, visit);
        }

        fn needs(&self) -> Needs {
            let $this = self;
            Shape::needs($shape)
        }
    };
}

impl<'s, S: Shape + 's> Passes<'s> for S {
    passes!(|shape| shape);
}

impl<'s> Passes<'s> for AnyShape<'_, 's> {
    passes!(|any| any.0);
}
