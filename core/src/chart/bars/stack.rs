//! Bars that are not side by side.

use super::source::{Arrangement, Bar, Source};
use crate::{
    chart::real::Real,
    scale::{Extent, Format, Scale},
};

/// Hands the bars of one row to a visitor, side by side.
type Row<'r> = &'r dyn Fn(&mut dyn FnMut(&Bar));
type Arrange = fn(Arrangement, Row, &mut dyn FnMut(&Bar));

/// The code of the arrangements, which only a chart that asks for one links.
#[derive(Clone, Copy)]
pub(super) struct Stacker {
    pub(super) arrange: Arrange,
    /// Makes room for the bars that a source has arranged.
    pub(super) extent: fn(&dyn Source, &mut Extent),
}

impl Stacker {
    /// With sums in `R`.
    pub(super) const fn of<R: Real>() -> Self {
        Self { arrange: arrange::<R>, extent: extent::<R> }
    }
}

fn extent<R: Real>(source: &dyn Source, values: &mut Extent) {
    let (arrangement, mut is_positive) = (source.arrangement(), true);
    source.bars(&mut |bar| {
        let Some(end) = R::of(bar.end) else { return };
        is_positive &= end >= R::ZERO;
        values.include(end);
        if arrangement == Arrangement::Paired {
            values.include(-end);
        }
    });
    if arrangement == Arrangement::Shares && is_positive {
        values.suggest_scale(Scale::auto().end_at(1));
    }
    values.suggest_scale(match arrangement {
        Arrangement::Shares => Scale::auto().format(const { &Format::percent() }),
        Arrangement::Paired => Scale::auto().format(const { &Format::auto().unsigned() }),
        _ => Scale::auto(),
    });
}

fn arrange<R: Real>(arrangement: Arrangement, row: Row, visit: &mut dyn FnMut(&Bar)) {
    // In parts of the count, so that the sum stays finite.
    let part = |bar: &Bar, amount: R| amount / R::from_count(bar.lane.1);
    let (mut mean, mut ends) = (R::ZERO, [R::ZERO; 2]);
    if arrangement == Arrangement::Shares {
        row(&mut |bar| mean = mean + part(bar, R::of(bar.amount).unwrap_or_default().abs()));
    }
    row(&mut |given| {
        let Some(mut amount) = R::of(given.amount) else { return };
        let mut bar = Bar { lane: (0, 1), ..*given };
        match arrangement {
            Arrangement::Grouped => bar.lane = given.lane,
            Arrangement::Paired if bar.index == 0 => bar.end = (-amount.abs()).value(),
            Arrangement::Paired => bar.end = amount.abs().value(),
            Arrangement::Stacked | Arrangement::Shares => {
                let mut limit = R::MAX;
                if mean > R::ZERO {
                    (amount, limit) = (part(given, amount) / mean, R::ONE);
                    bar.amount = amount.value();
                }
                let end = &mut ends[usize::from(amount < R::ZERO)];
                bar.base = (*end != R::ZERO).then_some((*end).value());
                *end = (*end + amount).max(-limit).min(limit);
                bar.end = (*end).value();
            }
        }
        visit(&bar);
    });
}
