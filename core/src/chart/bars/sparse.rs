use core::marker::PhantomData;

use super::{
    Arrangement, Bar, Bars, Source,
    columns::{arrange, stacked_extent},
};
use crate::{
    scale::{Datum, Extent, Value},
    shape::{Series, Symbol},
};

/// The data of [`sparse_bars`].
#[derive(Clone)]
pub struct BarCells<'a, R, X> {
    names: &'a [&'a str],
    rows: R,
    arrangement: Arrangement,
    position: PhantomData<X>,
}

/// Bars of many series, of which each position has only some. A row is a position and its cells, and
/// a cell is the index of a name and a value. Cells come in the order of their names.
///
/// ```
/// use plotlet::{chart::sparse_bars, prelude::*};
///
/// let rows = [("Mon", &[(0, 3.0), (2, 1.0)][..]), ("Tue", &[(1, 5.0)])];
/// let chart = sparse_bars(&["Tea", "Milk", "Juice"], rows.into_iter(), Arrangement::Stacked).axes();
/// ```
pub const fn sparse_bars<'a, R, X: Datum>(
    names: &'a [&'a str],
    rows: R,
    arrangement: Arrangement,
) -> Bars<'a, BarCells<'a, R, X>>
where
    R: Iterator<Item = (X, &'a [(usize, f64)])> + Clone,
{
    Bars::new(BarCells { names, rows, arrangement, position: PhantomData })
}

impl<'a, R, X: Datum> Source for BarCells<'a, R, X>
where
    R: Iterator<Item = (X, &'a [(usize, f64)])> + Clone,
{
    fn extent<'s>(&self, positions: &mut Extent<'s>, values: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.rows.clone().for_each(|(position, _)| positions.include(position));
        stacked_extent(self, values);
    }

    fn positions(&self) -> impl Iterator<Item = Value<'_>> {
        self.rows.clone().map(|(position, _)| position.value())
    }

    fn bars(&self, visit: &mut dyn FnMut(&Bar)) {
        let most = if self.arrangement == Arrangement::Paired { 2 } else { usize::MAX };
        let names = &self.names[..self.names.len().min(most)];
        for (row, (position, cells)) in self.rows.clone().enumerate() {
            let cells = || {
                cells.iter().filter_map(|&(index, value)| {
                    Some((index, Series::new(names.get(index)?, Symbol::Area), value))
                })
            };
            arrange(self.arrangement, (row, position.value()), names.len(), cells, visit);
        }
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.names.iter().for_each(|name| visit(&Series::new(name, Symbol::Area)));
    }

    fn arrangement(&self) -> Arrangement {
        self.arrangement
    }
}
