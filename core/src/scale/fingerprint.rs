//! Hashes of all that decides where a scale's ticks are and what they say.

use super::{Mapping, Value, kind::Kind, mapping::Map, value::Repr};
use crate::value::{Decimal, Fingerprint};

fn of_decimal(print: Fingerprint, number: Decimal) -> Fingerprint {
    print.and((number.mantissa(), number.exponent()))
}

/// Kinds have no data, so it is the table of methods that tells them apart.
fn of_kind(print: Fingerprint, kind: &dyn Kind) -> Fingerprint {
    print.and(core::ptr::from_ref(kind))
}

impl Value<'_> {
    pub(super) fn fingerprint(self, print: Fingerprint) -> Fingerprint {
        let print = print.and(core::mem::discriminant(&self.0));
        match self.0 {
            Repr::Gap => print,
            Repr::Whole(number) => print.and(number),
            Repr::Single(number) => print.with(number.to_bits()),
            Repr::Double(number) => print.and(number.to_bits()),
            Repr::Exact(number) => of_decimal(print, number),
            Repr::Time(millis, kind) => of_kind(print.and(millis), kind),
            Repr::Named(name, fraction) => {
                print.with_bytes(name.as_bytes()).with(fraction.to_bits())
            }
            Repr::Band(index, fraction) => print.and(index).with(fraction.to_bits()),
        }
    }
}

impl Mapping<'_> {
    /// The range of the data moves more often than the scale, so it counts only `with_data`.
    pub(crate) fn fingerprint(&self, print: Fingerprint, with_data: bool) -> Fingerprint {
        let Self { start, end, ref map, kind, parameter, intervals, data, wording } = *self;
        let mut print =
            print.with(start.to_bits()).with(end.to_bits()).with(intervals).with(wording as u32);
        if let Some(kind) = kind {
            print = of_kind(print, kind).and(parameter.to_bits());
        }
        if let Some((min, max)) = data.filter(|_| with_data) {
            print = of_decimal(of_decimal(print, min), max);
        }
        match map {
            Map::Linear(linear) => print.with(0).and(linear.domain),
            Map::Bands(bands) => bands.fingerprint(print.with(1)),
            Map::Curve(curve) => curve.fingerprint(print.with(2)),
        }
    }
}
