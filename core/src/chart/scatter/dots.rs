use core::marker::PhantomData;

use super::markers::{Scatter, scatter};
use crate::{
    scale::{Datum, Value},
    shape::{Points, debug_without_data},
};

/// A dot for each value along one axis, [across](Scatter::sideways) by default. Pairs
/// of a category and a value give a row of dots for each category.
///
/// ```
/// use plotlet::prelude::*;
///
/// let one_row = dots([3.2, 4.1, 4.4, 7.0]).axis_bottom();
/// let two_rows = dots([("Mon", 3), ("Tue", 5), ("Mon", 4)]).jitter(true).axes();
/// ```
pub const fn dots<'a, D: Points<Form, X: 'a, Y: 'a>, Form>(
    values: D,
) -> Scatter<'a, Dots<'a, D>, (Form,)> {
    scatter(Dots { values, is_upright: false, has_jitter: false, names: PhantomData })
}

/// The points of [`dots`].
pub struct Dots<'a, D> {
    values: D,
    is_upright: bool,
    has_jitter: bool,
    names: PhantomData<&'a str>,
}

impl<D, Form> Scatter<'_, Dots<'_, D>, Form> {
    /// Whether its values run across, as they do by default, or up.
    pub const fn sideways(mut self, is_sideways: bool) -> Self {
        self.cloud.points.is_upright = !is_sideways;
        self
    }

    /// Whether the dots are spread over their band, so that equal values can be told apart.
    pub const fn jitter(mut self, has_jitter: bool) -> Self {
        self.cloud.points.has_jitter = has_jitter;
        self
    }
}

impl<'a, D: Points<Form, X: 'a, Y: 'a>, Form> Points<(Form,)> for Dots<'a, D> {
    type X = Value<'a>;
    type Y = Value<'a>;

    fn points(&self) -> impl Iterator<Item = (Value<'a>, Value<'a>)> + Clone {
        self.values.points().enumerate().map(|(row, (key, value))| {
            let (key, value): (Value<'a>, Value<'a>) = (key.value(), value.value());
            let mut band = if key.is_category() || key.is_gap() { key } else { "".value() };
            if self.has_jitter {
                // Steps of the golden ratio fill a band evenly, and are the same at every draw.
                let fraction = f32::from((row as u16).wrapping_mul(40_503)) / 65_536.0;
                band = band.at_fraction(0.2 + 0.6 * fraction);
            }
            if self.is_upright { (band, value) } else { (value, band) }
        })
    }
}

debug_without_data!(Dots<'a, D>: is_upright, has_jitter);
