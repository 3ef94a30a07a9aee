//! Hashes of all that decides where a scale's ticks are and what they say.

use super::{
    Mapping, Ticks, Value,
    kind::Kind,
    map::Form,
    tick::{Given, TickRule},
    value::Repr,
};
use crate::{
    ticks::Count,
    value::{Decimal, Fingerprint},
};

fn of_decimal(print: Fingerprint, number: Decimal) -> Fingerprint {
    print.and((number.mantissa(), number.exponent()))
}

/// Kinds have no data to hash, so their addresses tell them apart.
fn of_kind(print: Fingerprint, kind: &dyn Kind) -> Fingerprint {
    print.and(core::ptr::from_ref(kind))
}

fn of_value(print: Fingerprint, value: &Value) -> Fingerprint {
    match value.0 {
        Repr::Named(name, fraction, _) => {
            print.with_bytes(name.as_bytes()).with(fraction.to_bits())
        }
        Repr::Band(index, fraction, _) => print.and(index).with(fraction.to_bits()),
        _ => value.to_decimal().map_or(print.with(0), |number| of_decimal(print, number)),
    }
}

pub(super) fn of_given(given: &Given, print: Fingerprint) -> Fingerprint {
    let print = print.and(core::mem::discriminant(given));
    match *given {
        Given::Intervals(count) => print.with(count),
        Given::Every(None) => print,
        Given::Every(Some((step, origin))) => of_decimal(of_decimal(print, step), origin),
        Given::At(numbers) => numbers.iter().fold(print, |print, at| print.and(at.to_bits())),
        Given::AtValues(values) => values.iter().fold(print, of_value),
    }
}

impl Ticks<'_> {
    pub(crate) fn fingerprint(&self, print: Fingerprint) -> Fingerprint {
        let print = print.with(self.minor.map_or(0, |(count, _)| count.into()));
        match &self.rule {
            TickRule::Round(Some(Count::About(intervals))) => print.with(0).with(*intervals),
            TickRule::Round(_) => print,
            TickRule::Given(given, _, hash) => hash(given, print.with(1)),
        }
    }
}

impl Mapping<'_> {
    /// The range of the data moves more often than the scale, so it counts only `with_data`. The
    /// scale's format is left to that of the axis, which [takes it over](Self::format).
    pub(crate) fn fingerprint(&self, print: Fingerprint, with_data: bool) -> Fingerprint {
        let Self { ref map, kind, intervals, data, format: _, is_reversed: _, resettle: _ } = *self;
        let (start, end) = map.linear.ends;
        let mut print = print.with(start.to_bits()).with(end.to_bits()).with(intervals);
        if let Some(kind) = kind {
            print = of_kind(print, kind).with(map.utc_offset_minutes as u32);
        }
        if let Some((min, max)) = data.filter(|_| with_data) {
            print = of_decimal(of_decimal(print, min), max);
        }
        match &map.form {
            Form::Straight(..) => print.with(0).and(map.linear.domain),
            Form::Bands(bands) => bands.fingerprint(print.with(1)),
            Form::Curve(curve, _) => curve.fingerprint(print.with(2)),
        }
    }
}
