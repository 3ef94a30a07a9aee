use core::marker::PhantomData;

use super::{Bar, Bars, Source};
use crate::{
    scale::{Datum, Extent, Scale, Value},
    shape::{Named, Series, Symbol, each_named},
    style::Color,
};

/// How several series share a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arrangement {
    /// Side by side.
    Grouped,
    /// On one another. Negative values stack the other way.
    Stacked,
    /// Stacked, as shares of the sum of their sizes. An axis reads in percent.
    Shares,
    /// The first two back to back, on a symmetric scale. Signs are ignored, and an axis has none.
    Paired,
}

/// The data of [`grouped_bars`], [`stacked_bars`] and [`paired_bars`].
pub struct BarColumns<'a, X, I, T> {
    positions: &'a [X],
    series: I,
    arrangement: Arrangement,
    colors: &'a [Color],
    value: PhantomData<T>,
}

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
    Bars::new(BarColumns { positions, series, arrangement, colors: &[], value: PhantomData })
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
    grouped_bars(positions, series).arranged(Arrangement::Stacked)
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
    grouped_bars(positions, series).arranged(Arrangement::Paired).sideways(true)
}

impl<'a, X, I, T> Bars<'a, BarColumns<'a, X, I, T>> {
    /// How the series share a position.
    pub const fn arranged(mut self, arrangement: Arrangement) -> Self {
        self.source.arrangement = arrangement;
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
    fn extent<'s>(&self, positions: &mut Extent<'s>, values: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.positions.iter().for_each(|&position| positions.include(position));
        if self.arrangement == Arrangement::Grouped {
            for (_, column) in self.columns() {
                column
                    .as_ref()
                    .iter()
                    .take(self.positions.len())
                    .for_each(|&value| values.include(value));
            }
            return;
        }
        stacked_extent(self, values);
    }

    fn positions(&self) -> impl Iterator<Item = Value<'_>> {
        self.positions.iter().map(|&position| position.value())
    }

    fn bars(&self, visit: &mut dyn FnMut(&Bar)) {
        let count = self.columns().count();
        for (row, position) in Source::positions(self).enumerate() {
            let cells = || {
                let columns = self.columns().enumerate();
                columns.map(|(index, (series, column))| {
                    (index, series, column.as_ref().get(row).copied())
                })
            };
            arrange(self.arrangement, (row, position), count, cells, visit);
        }
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.columns().for_each(|(series, _)| visit(&series));
    }

    fn arrangement(&self) -> Arrangement {
        self.arrangement
    }
}

/// Makes room for bars that are not side by side.
pub(super) fn stacked_extent(source: &impl Source, values: &mut Extent) {
    let (arrangement, mut is_positive) = (source.arrangement(), true);
    source.bars(&mut |bar| {
        let end = bar.end.to_f64();
        is_positive &= end >= Some(0.0);
        values.include(end);
        values.include(end.filter(|_| arrangement == Arrangement::Paired).map(|end| -end));
    });
    if arrangement == Arrangement::Shares && is_positive {
        values.suggest_scale(Scale::auto().end_at(1));
    }
}

/// The bars of one row, from the cells that it has of `count` series.
pub(super) fn arrange<'s, T: Datum, C: Iterator<Item = (usize, Series<'s>, T)>>(
    arrangement: Arrangement,
    (row, position): (usize, Value),
    count: usize,
    cells: impl Fn() -> C,
    visit: &mut dyn FnMut(&Bar),
) {
    // In parts of the count, so that the sum stays finite.
    let mean: f64 = match arrangement {
        Arrangement::Shares => (cells().filter_map(|(.., cell)| cell.value().to_f64()))
            .map(|value| value.abs() / count as f64)
            .sum(),
        _ => 0.0,
    };
    let mut ends = [0.0_f64; 2];
    for (index, series, cell) in cells() {
        let (amount, lane) = (cell.value(), (0, 1));
        let mut bar = Bar {
            index,
            series,
            color: None,
            row,
            position,
            lane,
            base: None,
            end: amount,
            amount,
        };
        match (arrangement, amount.to_f64()) {
            (_, None) => continue,
            (Arrangement::Grouped, _) => bar.lane = (index, count),
            (Arrangement::Paired, Some(value)) => {
                bar.end = if index == 0 { -value.abs() } else { value.abs() }.value();
            }
            (_, Some(mut value)) => {
                if mean > 0.0 {
                    value = value / count as f64 / mean;
                    bar.amount = value.value();
                }
                let limit = if mean > 0.0 { 1.0 } else { f64::MAX };
                let end = &mut ends[usize::from(value < 0.0)];
                bar.base = (*end != 0.0).then_some(*end);
                *end = (*end + value).clamp(-limit, limit);
                bar.end = (*end).value();
            }
        }
        visit(&bar);
    }
}
