//! The language that charts are made of: a few primitives, and ways to put shapes together.
//!
//! A shape is described in data values and handled in passes. It reports its [extent](Shape::extent),
//! which settles the scales; it is [measured](Shape::measure) for the room that it needs around the
//! plot; and then it is [drawn](Shape::draw) or [inspected](Shape::inspect) in a [`Frame`].

mod bubble;
mod caption;
mod debug;
mod drawn;
mod focus;
mod frame;
mod inspect;
mod layout;
pub(crate) mod line;
mod margins;
mod named;
mod nest;
mod overlay;
mod padding;
mod placed;
mod placer;
mod points;
mod polygon;
pub mod prelude;
mod room;
mod scaled;
pub(crate) mod series;
mod text;
pub(crate) mod view;
pub(crate) mod viewed;

pub use bubble::{Bubble, bubble};
pub(crate) use caption::Anchor;
pub use caption::{Align, Caption, Measured};
pub(crate) use debug::debug_without_data;
pub(crate) use drawn::{AnyShape, Drawn};
pub use focus::{Emphasis, Focus};
pub use frame::{Detail, Frame};
pub use inspect::{Inspector, Mark};
pub use layout::Layout;
pub(crate) use layout::height_for;
pub use line::{Curve, Line, line};
pub use margins::{FixedMargins, Spaced};
pub use named::Named;
pub(crate) use named::each_named;
pub use nest::{Nest, Twin};
pub(crate) use overlay::needs_of_all;
pub use overlay::{Overlay, Shapes, overlay};
pub use padding::Padded;
pub use placed::Placed;
pub use placer::LabelPlacer;
pub use points::{Points, Row};
pub use polygon::{Polygon, polygon};
pub use room::{Room, Side};
pub use scaled::Scaled;
pub use series::{Series, Symbol};
pub use text::{Note, text};

use crate::{
    Error,
    canvas::{Canvas, Needs},
    scale::Extent,
};

/// Anything that can be part of a chart: its data, an axis, a title, or other shapes put together.
///
/// # Implementing it
///
/// A shape keeps its data in data values, and stores nothing about pixels. A chart asks it things in
/// this order, most of them several times, and must get the same answers:
///
/// | Pass | Method | Without it |
/// |---|---|---|
/// | What values have you? | [`extent`](Self::extent) | The scales do not make room for them |
/// | What room do you need around the plot? | [`measure`](Self::measure) | None |
/// | Draw. | [`draw`](Self::draw) | It is the one method that must be written |
///
/// Three more make it a full member of a chart. [`series`](Self::series) gives it its turn of the
/// theme's styles and an entry in the legend, [`inspect`](Self::inspect) lets a pointer find its
/// data, and [`needs`](Self::needs) keeps what it never draws out of firmware.
///
/// In `draw`, the [`Frame`] turns values into positions and has the theme. A position is NaN for a
/// gap, and may be far outside the plot: [`Frame::clipped`] and [`Frame::shows`] deal with both.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb888, prelude::*};
/// use plotlet::{Error, prelude::*, shape::prelude::*};
///
/// /// A stroke from each day's low to its high.
/// struct Ranges<'a>(&'a [(i16, i16)]);
///
/// const SERIES: Series = Series::new("Range", Symbol::Line);
///
/// impl Shape for Ranges<'_> {
///     fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
///     where
///         Self: 's,
///     {
///         for (day, &(low, high)) in self.0.iter().enumerate() {
///             x.include(day);
///             y.include(low);
///             y.include(high);
///         }
///         y.suggest_scale(Scale::auto().rounded());
///     }
///
///     fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
///         let color = frame.style(0, &SERIES).color;
///         for (day, &(low, high)) in self.0.iter().enumerate() {
///             let pixels = frame.rect(frame.place(day, low), frame.place(day, high));
///             canvas.fill_rect(pixels, frame.tint(color, 0, Some(day)).into());
///         }
///         Ok(())
///     }
///
///     fn series(&self, visit: &mut dyn FnMut(&Series)) {
///         visit(&SERIES);
///     }
///
///     fn needs(&self) -> Needs {
///         Needs::BASIC
///     }
///
///     fn inspect(
///         &self,
///         frame: &Frame,
///         _canvas: &dyn Canvas,
///         inspector: &mut dyn Inspector,
///     ) -> Result<(), Error> {
///         inspector.plot(frame);
///         for (day, &(_, high)) in self.0.iter().enumerate() {
///             inspector.mark(frame, &Mark::new(frame, 0, day, day, high).named(SERIES.name));
///         }
///         Ok(())
///     }
/// }
///
/// let mut display = MockDisplay::<Rgb888>::new();
/// display.set_allow_overdraw(true);
/// let week = Ranges(&[(0, 10), (5, 20), (10, 15)]);
/// (&week).at(display.bounding_box()).draw(&mut display)?;
///
/// // The last day is in the last column, from half of the height to three quarters.
/// let ink = Some(Theme::DARK.series(0).color.into());
/// let inked = (0..64).filter(|&y| display.get_pixel(Point::new(63, y)) == ink);
/// assert!(inked.eq(16..=32));
///
/// // It takes axes, a legend and all the rest as any other shape does.
/// let chart = week.axes().legend().title("This week");
/// # Ok::<(), DrawError<core::convert::Infallible>>(())
/// ```
///
/// # Wrapping another shape
///
/// A shape that holds another calls that one's methods, and [`forward_shape!`](crate::forward_shape)
/// writes the calls that change nothing. To add something around the plot, as a title does, return
/// the inner shape's [`Room`] from `measure` with more taken, and draw outside that room.
#[diagnostic::on_unimplemented(
    note = "to draw several shapes together, put them in `overlay((a, b))`"
)]
pub trait Shape {
    /// Reports its values along both axes, and any scales that it asks for.
    fn extent<'s>(&self, _x: &mut Extent<'s>, _y: &mut Extent<'s>)
    where
        Self: 's,
    {
    }

    /// The room that it needs outside `frame.plot`. The canvas is for measuring text.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    fn measure(&self, _frame: &Frame, _canvas: &dyn Canvas) -> Result<Room, Error> {
        Ok(Room::NONE)
    }

    /// Draws it.
    ///
    /// # Errors
    ///
    /// If a setting is bad. Bad data is never an error.
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error>;

    /// Lists its series, in order. Each takes the theme's next style, and a named one is in the legend.
    fn series(&self, _visit: &mut dyn FnMut(&Series)) {}

    /// The kinds of drawing that it asks of a canvas, so that firmware can leave out the rest.
    fn needs(&self) -> Needs {
        Needs::ALL
    }

    /// Reports its plots and its marks, for pointing at them.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        Ok(())
    }
}

/// Writes the named methods of [`Shape`] as calls to those of a field, for a shape that wraps another.
///
/// `forward_shape!(inner: extent, series, inspect);` goes inside the `impl`.
#[macro_export]
macro_rules! forward_shape {
    ($field:tt: $($method:ident),+) => { $($crate::forward_shape!(@$method $field);)+ };
    (@extent $field:tt) => {
        fn extent<'s>(&self, x: &mut $crate::scale::Extent<'s>, y: &mut $crate::scale::Extent<'s>)
        where
            Self: 's,
        {
            $crate::shape::Shape::extent(&self.$field, x, y);
        }
    };
    (@measure $field:tt) => {
        fn measure(
            &self,
            frame: &$crate::shape::Frame,
            canvas: &dyn $crate::canvas::Canvas,
        ) -> ::core::result::Result<$crate::shape::Room, $crate::Error> {
            $crate::shape::Shape::measure(&self.$field, frame, canvas)
        }
    };
    (@draw $field:tt) => {
        fn draw(
            &self,
            frame: &$crate::shape::Frame,
            canvas: &mut dyn $crate::canvas::Canvas,
        ) -> ::core::result::Result<(), $crate::Error> {
            $crate::shape::Shape::draw(&self.$field, frame, canvas)
        }
    };
    (@series $field:tt) => {
        fn series(&self, visit: &mut dyn FnMut(&$crate::shape::Series)) {
            $crate::shape::Shape::series(&self.$field, visit);
        }
    };
    (@needs $field:tt) => {
        fn needs(&self) -> $crate::canvas::Needs {
            $crate::shape::Shape::needs(&self.$field)
        }
    };
    (@inspect $field:tt) => {
        fn inspect(
            &self,
            frame: &$crate::shape::Frame,
            canvas: &dyn $crate::canvas::Canvas,
            inspector: &mut dyn $crate::shape::Inspector,
        ) -> ::core::result::Result<(), $crate::Error> {
            $crate::shape::Shape::inspect(&self.$field, frame, canvas, inspector)
        }
    };
}

macro_rules! pointer {
    ($pointer:ty) => {
        impl<S: Shape + ?Sized> Shape for $pointer {
            fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
            where
                Self: 's,
            {
                S::extent(self, x, y);
            }

            fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
                S::measure(self, frame, canvas)
            }

            fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
                S::draw(self, frame, canvas)
            }

            fn series(&self, visit: &mut dyn FnMut(&Series)) {
                S::series(self, visit);
            }

            fn needs(&self) -> Needs {
                S::needs(self)
            }

            fn inspect(
                &self,
                frame: &Frame,
                canvas: &dyn Canvas,
                inspector: &mut dyn Inspector,
            ) -> Result<(), Error> {
                S::inspect(self, frame, canvas, inspector)
            }
        }
    };
}

pointer!(&S);
#[cfg(feature = "alloc")]
pointer!(alloc::boxed::Box<S>);

/// `None` is nothing at all.
impl<S: Shape> Shape for Option<S> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.iter().for_each(|shape| shape.extent(x, y));
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        self.as_ref().map_or(Ok(Room::NONE), |shape| shape.measure(frame, canvas))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.as_ref().map_or(Ok(()), |shape| shape.draw(frame, canvas))
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.iter().for_each(|shape| shape.series(visit));
    }

    fn needs(&self) -> Needs {
        self.as_ref().map_or(Needs::BASIC, S::needs)
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        self.as_ref().map_or(Ok(()), |shape| shape.inspect(frame, canvas, inspector))
    }
}
