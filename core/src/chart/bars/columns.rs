use core::marker::PhantomData;

use super::{
    shape::Bars,
    source::{Arrangement, Bar, Source},
    stack::Stacker,
};
use crate::{
    canvas::Needs,
    chart::{real::is_single, slots::Slots},
    scale::{Datum, Extent, Mapping, Value},
    shape::{Named, Series, Symbol, debug_without_data, each_named},
    style::Color,
};

/// The data of [`grouped_bars`], [`stacked_bars`] and [`paired_bars`].
pub struct BarColumns<'a, X, I, T> {
    positions: &'a [X],
    series: I,
    arrangement: Arrangement,
    stacker: Option<Stacker>,
    colors: &'a [Color],
    value: PhantomData<T>,
}

debug_without_data!(BarColumns<'a, X, I, T>: arrangement, colors);

impl<X, I: Clone, T> Clone for BarColumns<'_, X, I, T> {
    fn clone(&self) -> Self {
        Self { series: self.series.clone(), ..*self }
    }
}

/// Bars side by side at each position, one for each named column.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = grouped_bars(&["North", "South"], [("2024", [3, 5]), ("2025", [4, 9])]).axes().legend();
/// ```
pub const fn grouped_bars<'a, X, I, V, T>(
    positions: &'a [X],
    series: I,
) -> Bars<'a, BarColumns<'a, X, I, T>>
where
    X: Datum,
    I: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
    V: AsRef<[T]>,
    T: Datum,
{
    let arrangement = Arrangement::Grouped;
    Bars::new(BarColumns {
        positions,
        series,
        arrangement,
        stacker: None,
        colors: &[],
        value: PhantomData,
    })
}

/// Bars on one another at each position, one for each named column.
pub const fn stacked_bars<'a, X, I, V, T>(
    positions: &'a [X],
    series: I,
) -> Bars<'a, BarColumns<'a, X, I, T>>
where
    X: Datum,
    I: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
    V: AsRef<[T]>,
    T: Datum,
{
    let mut bars = grouped_bars(positions, series);
    bars.source.arrangement = Arrangement::Stacked;
    bars.source.stacker = Some(match const { is_single(T::SIGNIFICANT_BITS) } {
        true => Stacker::of::<f32>(),
        false => Stacker::of::<f64>(),
    });
    bars
}

/// Two named columns back to back, the first to the left: a population pyramid.
pub const fn paired_bars<'a, X, I, V, T>(
    positions: &'a [X],
    series: I,
) -> Bars<'a, BarColumns<'a, X, I, T>>
where
    X: Datum,
    I: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
    V: AsRef<[T]>,
    T: Datum,
{
    let mut bars = stacked_bars(positions, series);
    bars.source.arrangement = Arrangement::Paired;
    bars.sideways(true)
}

impl<'a, X, I, T> Bars<'a, BarColumns<'a, X, I, T>> {
    /// How the series share a position. After [`grouped_bars`], this links `f64` arithmetic.
    pub const fn arranged(mut self, arrangement: Arrangement) -> Self {
        self.source.arrangement = arrangement;
        if self.source.stacker.is_none() {
            self.source.stacker = Some(Stacker::of::<f64>());
        }
        self
    }

    /// The colours of the first series, instead of the theme's.
    pub const fn colors(mut self, colors: &'a [Color]) -> Self {
        self.source.colors = colors;
        self
    }
}

impl<'a, X, I, V, T> BarColumns<'a, X, I, T>
where
    I: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
{
    fn stacker(&self) -> Option<Stacker> {
        self.stacker.filter(|_| self.arrangement != Arrangement::Grouped)
    }

    fn columns(&self) -> impl Iterator<Item = (Series<'a>, V)> {
        let most = if self.arrangement == Arrangement::Paired { 2 } else { usize::MAX };
        each_named(&self.series).take(most).enumerate().map(|(index, (name, column))| {
            let mut series = Series::new(name, Symbol::Area);
            series.color = self.colors.get(index).copied();
            (series, column)
        })
    }
}

impl<'a, X, I, V, T> Source for BarColumns<'a, X, I, T>
where
    X: Datum,
    I: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
    V: AsRef<[T]>,
    T: Datum,
{
    type Position = X;

    fn extent<'s>(&self, positions: &mut Extent<'s>, values: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.positions.iter().for_each(|&position| positions.include(position));
        if let Some(stacker) = self.stacker() {
            return (stacker.extent)(self, values);
        }
        for (_, column) in self.columns() {
            let shown = column.as_ref().iter().take(self.positions.len());
            shown.for_each(|&value| values.include(value));
        }
    }

    fn positions(&self, visit: &mut dyn FnMut(Value)) {
        self.positions.iter().for_each(|&position| visit(position.value()));
    }

    fn slots<'m>(&self, mapping: &'m Mapping<'m>) -> Slots<'m> {
        Slots::new::<X>(mapping, &|visit| self.positions(visit))
    }

    fn bars(&self, visit: &mut dyn FnMut(&Bar)) {
        let count = self.columns().count();
        for (row, &position) in self.positions.iter().enumerate() {
            let side_by_side = |visit: &mut dyn FnMut(&Bar)| {
                for (index, (series, column)) in self.columns().enumerate() {
                    let amount = column.as_ref().get(row).copied().value();
                    if amount.is_number() {
                        visit(&Bar::new(&series, (index, count), (row, position.value()), amount));
                    }
                }
            };
            match self.stacker() {
                Some(stacker) => (stacker.arrange)(self.arrangement, &side_by_side, visit),
                None => side_by_side(visit),
            }
        }
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.columns().for_each(|(series, _)| visit(&series));
    }

    fn needs(&self) -> Needs {
        Needs::HATCHES
    }

    fn arrangement(&self) -> Arrangement {
        self.arrangement
    }
}
