use core::{cmp::Ordering, marker::PhantomData};

use super::{Bar, Bars, Source};
use crate::{
    scale::{Datum, Extent, MAX_CATEGORIES, Value},
    shape::{Points, Series, Symbol},
    style::{Color, Hatch},
};

/// A bar from zero to each value, at a category, a number or a time.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = bars([("Pears", 3), ("Plums", 7)]).sorted(Order::Descending).axes();
/// ```
pub const fn bars<'a, D: Points<Form>, Form>(points: D) -> Bars<'a, BarRows<'a, D, Form>> {
    let series = Series::new("", Symbol::Area);
    Bars::new(BarRows { points, series, order: Order::Given, colors: &[], form: PhantomData })
}

/// The order of named categories.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Order {
    /// As in the data.
    #[default]
    Given,
    /// The least value first.
    Ascending,
    /// The greatest value first.
    Descending,
}

/// The data of [`bars()`].
pub struct BarRows<'a, D, Form> {
    points: D,
    series: Series<'a>,
    order: Order,
    colors: &'a [Color],
    form: PhantomData<Form>,
}

impl<D: Clone, Form> Clone for BarRows<'_, D, Form> {
    fn clone(&self) -> Self {
        Self { points: self.points.clone(), ..*self }
    }
}

impl<'a, D, Form> Bars<'a, BarRows<'a, D, Form>> {
    /// Its name in the legend.
    pub const fn name(mut self, name: &'a str) -> Self {
        self.source.series.name = name;
        self
    }

    /// Its colour, instead of the theme's.
    pub const fn color(mut self, color: Color) -> Self {
        self.source.series.color = Some(color);
        self
    }

    /// A colour for each row, repeated if they run out. Patterned themes ignore them.
    pub const fn colors(mut self, colors: &'a [Color]) -> Self {
        self.source.colors = colors;
        self
    }

    /// Its pattern, instead of the theme's.
    pub const fn hatch(mut self, hatch: Hatch) -> Self {
        self.source.series.hatch = Some(hatch);
        self
    }

    /// Orders named categories by value. Ties keep their order, and gaps come last. Numbers, times
    /// and the categories that a scale lists stay where their scale has them.
    pub const fn sorted(mut self, order: Order) -> Self {
        self.source.order = order;
        self
    }
}

impl<D: Points<Form>, Form> Source for BarRows<'_, D, Form> {
    fn extent<'s>(&self, positions: &mut Extent<'s>, values: &mut Extent<'s>)
    where
        Self: 's,
    {
        // A scale keeps names in order of appearance, so picking the next one each time sorts them.
        let sign = if self.order == Order::Descending { -1.0 } else { 1.0 };
        let mut last = None;
        for _ in 0..if self.order == Order::Given { 0 } else { MAX_CATEGORIES } {
            let keyed = self.points.points().enumerate().map(|(row, (position, value))| {
                (
                    (value.value().to_f64().map_or(f64::INFINITY, |value| value * sign), row),
                    position,
                )
            });
            let next = keyed
                .filter(|&(key, _)| Some(key) > last)
                .min_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(Ordering::Equal));
            let Some((key, position)) = next else { break };
            positions.include(position);
            last = Some(key);
        }
        self.points.extent(positions, values);
    }

    fn positions(&self) -> impl Iterator<Item = Value<'_>> {
        self.points.points().map(|(position, _)| position.value())
    }

    fn bars(&self, visit: &mut dyn FnMut(&Bar)) {
        let mut colors = self.colors.iter().copied().cycle();
        for (row, (position, value)) in self.points.points().enumerate() {
            let (position, end) = (position.value(), value.value());
            let (series, color) = (self.series, colors.next());
            visit(&Bar {
                index: 0,
                series,
                color,
                row,
                position,
                lane: (0, 1),
                base: None,
                end,
                amount: end,
            });
        }
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        visit(&self.series);
    }
}
