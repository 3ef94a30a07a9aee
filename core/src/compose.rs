use core::ops::{Bound, RangeBounds};

use embedded_graphics::primitives::Rectangle;

use crate::{
    Error,
    annotate::{Legend, Titled, WithLegend},
    axis::{Axis, WithAxis},
    canvas::{Canvas, Margins},
    interact::{Brush, Brushed, Cursor, Focused, View, Viewed, WithCursor},
    scale::{Datum, Scale},
    shape::{FixedMargins, Focus, Nest, Padded, Placed, Scaled, Shape, Side, Spaced, Twin},
};

/// The ways to build on a shape. Every [`Shape`] has them.
///
/// Each wraps what came before, so what is added later lies further out.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = line([3, 1, 4]).y_range(0..).axes().title("Flow");
/// ```
pub trait Compose: Shape + Sized {
    /// Sets the X scale, for this shape and all that share it.
    fn x_scale(self, scale: Scale<'_>) -> Scaled<'_, Self> {
        Scaled { shape: self, scale, is_vertical: false }
    }

    /// Sets the Y scale, for this shape and all that share it.
    fn y_scale(self, scale: Scale<'_>) -> Scaled<'_, Self> {
        Scaled { shape: self, scale, is_vertical: true }
    }

    /// Fixes the X scale from left to right. What lies outside is cut. An open end follows the data.
    fn x_range<'a, T: Datum + 'a>(self, range: impl RangeBounds<T>) -> Scaled<'a, Self> {
        self.x_scale(scale_over(range))
    }

    /// Fixes the Y scale from bottom to top. What lies outside is cut. An open end follows the data.
    fn y_range<'a, T: Datum + 'a>(self, range: impl RangeBounds<T>) -> Scaled<'a, Self> {
        self.y_scale(scale_over(range))
    }

    /// Grows the X scale to round ends.
    fn round_x(self) -> Scaled<'static, Self> {
        self.x_scale(Scale::auto().rounded())
    }

    /// Grows the Y scale to round ends.
    fn round_y(self) -> Scaled<'static, Self> {
        self.y_scale(Scale::auto().rounded())
    }

    /// Adds an axis, outside any that are already on its side.
    fn axis(self, axis: Axis<'_>) -> WithAxis<'_, Self> {
        WithAxis { shape: self, axis }
    }

    /// Adds the usual axis on the left.
    fn axis_left(self) -> WithAxis<'static, Self> {
        self.axis(Axis::left())
    }

    /// Adds the usual axis on the right.
    fn axis_right(self) -> WithAxis<'static, Self> {
        self.axis(Axis::right())
    }

    /// Adds the usual axis above.
    fn axis_top(self) -> WithAxis<'static, Self> {
        self.axis(Axis::top())
    }

    /// Adds the usual axis below.
    fn axis_bottom(self) -> WithAxis<'static, Self> {
        self.axis(Axis::bottom())
    }

    /// Adds the usual axes on the left and below.
    fn axes(self) -> WithAxis<'static, WithAxis<'static, Self>> {
        self.axis_left().axis_bottom()
    }

    /// Adds a title above. It wraps, and keeps its own line breaks.
    fn title(self, title: &str) -> Titled<'_, Self> {
        Titled::new(self, title)
    }

    /// Adds a legend of the named series above.
    fn legend(self) -> WithLegend<Self> {
        self.legend_at(Legend::Beside(Side::Top))
    }

    /// Adds a legend of the named series.
    fn legend_at(self, place: Legend) -> WithLegend<Self> {
        WithLegend::new(self, place)
    }

    /// Draws it some pixels inside the place that its values have, as for gaps between bars. An axis
    /// outside it does not know of this.
    fn padding(self, margins: impl Into<Margins>) -> Padded<Self> {
        Padded { shape: self, margins: margins.into() }
    }

    /// Adds empty room outside everything so far.
    fn spacing(self, margins: impl Into<Margins>) -> Spaced<Self> {
        Spaced { shape: self, margins: margins.into() }
    }

    /// Fixes the room around the plot, instead of measuring it. Text that does not fit is left out.
    fn margins(self, margins: impl Into<Margins>) -> FixedMargins<Self> {
        FixedMargins { shape: self, margins: margins.into() }
    }

    /// Gives it an X scale of its own, between two values of the outer one. The Y scale stays shared.
    fn nest_x<'a>(self, from: impl Datum + 'a, to: impl Datum + 'a) -> Nest<'a, Self> {
        Nest { shape: self, span: Some((from.value(), to.value())), along: Side::Bottom }
    }

    /// Gives it a Y scale of its own, between two values of the outer one. The X scale stays shared,
    /// and plots above one another stay aligned.
    fn nest_y<'a>(self, from: impl Datum + 'a, to: impl Datum + 'a) -> Nest<'a, Self> {
        Nest { shape: self, span: Some((from.value(), to.value())), along: Side::Left }
    }

    /// Draws `other` over it with an X scale of its own. Its axes go outside this shape's.
    fn twin_x<S: Shape>(self, other: S) -> Twin<Self, S> {
        Twin { first: self, second: Nest { shape: other, span: None, along: Side::Bottom } }
    }

    /// Draws `other` over it with a Y scale of its own. Its axes go outside this shape's.
    fn twin_y<S: Shape>(self, other: S) -> Twin<Self, S> {
        Twin { first: self, second: Nest { shape: other, span: None, along: Side::Left } }
    }

    /// Lets a view zoom and pan its scales. Put it outside any scale that you set. Charts that share
    /// a view move together.
    fn viewed(self, view: &View) -> Viewed<'_, Self> {
        Viewed { shape: self, view }
    }

    /// Dims or hides some of its data, on top of any focus from outside.
    fn focused<F: Focus>(self, focus: F) -> Focused<Self, F> {
        Focused { shape: self, focus }
    }

    /// Draws a crosshair and a readout over it, if there is a cursor. Put it around the whole chart.
    fn cursor<'a>(self, cursor: impl Into<Option<Cursor>>) -> WithCursor<'a, Self> {
        WithCursor::new(self, cursor.into())
    }

    /// Draws a brush on it, if there is one. Put it around the whole chart.
    fn brushed(self, brush: impl Into<Option<Brush>>) -> Brushed<Self> {
        Brushed { shape: self, brush: brush.into() }
    }

    /// The height that it needs at this width, with its titles and legends, for a page that can
    /// grow. `None` if any height will do. A shape asks with [`Room::wanting_height`](crate::shape::Room::wanting_height).
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    fn height_for(&self, width: i32, canvas: &dyn Canvas) -> Result<Option<i32>, Error> {
        crate::shape::height_for(self, width, canvas)
    }

    /// Places it in a rectangle of a display, which may be partly off the screen.
    fn at<'a, C>(self, area: Rectangle) -> Placed<'a, Self, C> {
        Placed::new(self, area)
    }
}

impl<S: Shape> Compose for S {}

/// A scale runs up to its end, so `0..10` is the same as `0..=10`.
fn scale_over<'a, T: Datum + 'a>(range: impl RangeBounds<T>) -> Scale<'a> {
    let mut scale = Scale::auto();
    if let Bound::Included(&start) | Bound::Excluded(&start) = range.start_bound() {
        scale = scale.start_at(start);
    }
    if let Bound::Included(&end) | Bound::Excluded(&end) = range.end_bound() {
        scale = scale.end_at(end);
    }
    scale
}
