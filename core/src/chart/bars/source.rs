//! Bars in data values.

use crate::{
    canvas::Needs,
    chart::slots::Slots,
    scale::{Datum, Extent, Mapping, Value},
    shape::Series,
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
    /// Stacked, as fractions of the sum of their sizes. An axis reads in percent.
    Shares,
    /// The first two back to back, on a symmetric scale. Signs are ignored, and an axis has none.
    Paired,
}

/// One bar.
#[derive(Clone, Copy, Debug)]
pub struct Bar<'b> {
    /// That of its series.
    pub(super) index: usize,
    pub(super) series: &'b Series<'b>,
    /// Its own, instead of that of its series.
    pub(super) color: Option<Color>,
    pub(super) row: usize,
    pub(super) position: Value<'b>,
    /// Which of how many bars side by side at its position.
    pub(super) lane: (usize, usize),
    /// Where it starts, if it stands on another.
    pub(super) base: Option<Value<'b>>,
    pub(super) end: Value<'b>,
    /// What its label says.
    pub(super) amount: Value<'b>,
}

impl<'b> Bar<'b> {
    /// From zero, in the lane of the series at `index` of `count`.
    pub(super) const fn new(
        series: &'b Series<'b>,
        (index, count): (usize, usize),
        (row, position): (usize, Value<'b>),
        amount: Value<'b>,
    ) -> Self {
        let lane = (index, count);
        Self { index, series, color: None, row, position, lane, base: None, end: amount, amount }
    }
}

/// Where bars come from. Other crates cannot name it.
pub trait Source {
    type Position: Datum
    where
        Self: Sized;

    fn extent<'s>(&self, positions: &mut Extent<'s>, values: &mut Extent<'s>)
    where
        Self: 's;

    /// One for each row.
    fn positions(&self, visit: &mut dyn FnMut(Value));

    fn slots<'m>(&self, mapping: &'m Mapping<'m>) -> Slots<'m>;

    /// Row by row.
    fn bars(&self, visit: &mut dyn FnMut(&Bar));

    fn series(&self, visit: &mut dyn FnMut(&Series));

    fn needs(&self) -> Needs;

    fn arrangement(&self) -> Arrangement {
        Arrangement::Grouped
    }
}
