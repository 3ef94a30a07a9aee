use core::marker::PhantomData;

use super::{
    shape::Bars,
    source::{Arrangement, Bar, Source},
    stack::Stacker,
};
use crate::{
    canvas::Needs,
    chart::slots::Slots,
    scale::{Datum, Extent, Mapping, Value},
    shape::{Series, Symbol, debug_without_data},
};

const STACKER: Stacker = Stacker::of::<f64>();

/// The data of [`sparse_bars`].
#[derive(Clone)]
pub struct BarCells<'a, R, X> {
    names: &'a [&'a str],
    rows: R,
    arrangement: Arrangement,
    position: PhantomData<X>,
}

debug_without_data!(BarCells<'a, R, X>: names, arrangement);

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
    type Position = X;

    fn extent<'s>(&self, positions: &mut Extent<'s>, values: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.rows.clone().for_each(|(position, _)| positions.include(position));
        (STACKER.extent)(self, values);
    }

    fn positions(&self, visit: &mut dyn FnMut(Value)) {
        self.rows.clone().for_each(|(position, _)| visit(position.value()));
    }

    fn slots<'m>(&self, mapping: &'m Mapping<'m>) -> Slots<'m> {
        Slots::new::<X>(mapping, &|visit| self.positions(visit))
    }

    fn bars(&self, visit: &mut dyn FnMut(&Bar)) {
        let most = if self.arrangement == Arrangement::Paired { 2 } else { usize::MAX };
        let count = self.names.len().min(most);
        for (row, (position, cells)) in self.rows.clone().enumerate() {
            let side_by_side = |visit: &mut dyn FnMut(&Bar)| {
                for &(index, amount) in cells.iter().filter(|cell| cell.0 < count) {
                    let (series, at) =
                        (Series::new(self.names[index], Symbol::Area), position.value());
                    visit(&Bar::new(&series, (index, count), (row, at), amount.value()));
                }
            };
            (STACKER.arrange)(self.arrangement, &side_by_side, visit);
        }
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.names.iter().for_each(|name| visit(&Series::new(name, Symbol::Area)));
    }

    fn needs(&self) -> Needs {
        Needs::HATCHES
    }

    fn arrangement(&self) -> Arrangement {
        self.arrangement
    }
}
