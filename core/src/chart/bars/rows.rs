use core::{cmp::Ordering, marker::PhantomData};

use super::{
    shape::Bars,
    source::{Bar, Source},
};
use crate::{
    canvas::Needs,
    chart::slots::Slots,
    scale::{Datum, Extent, MAX_CATEGORIES, Mapping, Value},
    shape::{Points, Series, Symbol, debug_without_data},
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
    Bars::new(BarRows {
        points,
        series,
        sort: None,
        colors: &[],
        needs: Needs::BASIC,
        form: PhantomData,
    })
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
    sort: Option<(Order, Sort)>,
    colors: &'a [Color],
    needs: Needs,
    form: PhantomData<Form>,
}

debug_without_data!(BarRows<'a, D, Form>: series, colors);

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
        self.source.needs = Needs::HATCHES;
        self
    }

    /// Orders named categories by value. Ties keep their order, and gaps come last. Numbers, times
    /// and the categories that a scale lists stay where their scale has them.
    pub const fn sorted(mut self, order: Order) -> Self {
        self.source.sort = Some((order, sort));
        self
    }
}

/// Hands each row's position and value to a visitor.
type Rows<'r, 's> = &'r dyn Fn(&mut dyn FnMut(Value<'s>, Value<'s>));
type Sort = for<'s> fn(Rows<'_, 's>, Order, &mut Extent<'s>);

/// A scale keeps names in order of appearance, so including the next one each time sorts them.
fn sort<'s>(rows: Rows<'_, 's>, order: Order, positions: &mut Extent<'s>) {
    let precedes = |(a, a_row): (Value, usize), (b, b_row): (Value, usize)| {
        let by_value = match a.compare(b) {
            Some(ordering) if order == Order::Descending => ordering.reverse(),
            Some(ordering) => ordering,
            None => b.is_number().cmp(&a.is_number()),
        };
        by_value.then(a_row.cmp(&b_row)) == Ordering::Less
    };
    let mut last = None;
    for _ in 0..if order == Order::Given { 0 } else { MAX_CATEGORIES } {
        let (mut next, mut row) = (None, 0);
        rows(&mut |position, value| {
            let key = (value, row);
            if last.is_none_or(|last| precedes(last, key))
                && next.is_none_or(|(next, _)| precedes(key, next))
            {
                next = Some((key, position));
            }
            row += 1;
        });
        let Some((key, position)) = next else { break };
        positions.include(position);
        last = Some(key);
    }
}

impl<D: Points<Form>, Form> Source for BarRows<'_, D, Form> {
    type Position = D::X;

    fn extent<'s>(&self, positions: &mut Extent<'s>, values: &mut Extent<'s>)
    where
        Self: 's,
    {
        if let Some((order, sort)) = self.sort {
            let rows = || self.points.points();
            sort(&|visit| rows().for_each(|(x, y)| visit(x.value(), y.value())), order, positions);
        }
        self.points.extent(positions, values);
    }

    fn positions(&self, visit: &mut dyn FnMut(Value)) {
        self.points.points().for_each(|(position, _)| visit(position.value()));
    }

    fn slots<'m>(&self, mapping: &'m Mapping<'m>) -> Slots<'m> {
        Slots::new::<D::X>(mapping, &|visit| self.positions(visit))
    }

    fn bars(&self, visit: &mut dyn FnMut(&Bar)) {
        let mut colors = self.colors.iter().copied().cycle();
        for (row, (position, value)) in self.points.points().enumerate() {
            let bar = Bar::new(&self.series, (0, 1), (row, position.value()), value.value());
            visit(&Bar { color: colors.next(), ..bar });
        }
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        visit(&self.series);
    }

    fn needs(&self) -> Needs {
        self.needs
    }
}
