//! From the units of a domain to positions with fractions, in integers alone.

use super::{
    Decimal, Domain, div_rem,
    float::{binary_exponent, from_fixed, to_fixed},
    floor_div_rem,
};

/// The bits that the end further from zero has, a few more than an `f32`'s own.
const END_BITS: i32 = 27;
/// The bits that are kept of a domain's span.
const SPAN_BITS: u32 = 29;
/// Positions stop at 31 bits times this power of two, about 10<sup>30</sup>, so that sums of them
/// stay finite.
const FARTHEST: i32 = 68;

/// A straight map that takes a domain's ends exactly to two positions.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Interpolation {
    /// The domain's start, less the low bits that `shift` drops from every value.
    origin: i64,
    shift: u8,
    /// The two positions, as multiples of 2<sup>`power`</sup>.
    ends: [i32; 2],
    power: i16,
    /// From one unit to the next, in those multiples and with `bits` bits of fraction.
    slope: i32,
    bits: u8,
}

impl Interpolation {
    /// Takes everything to 0.
    pub(crate) const NONE: Self =
        Self { origin: 0, shift: 0, ends: [0; 2], power: 0, slope: 0, bits: 0 };

    pub(crate) fn new(domain: &Domain, (start, end): (f32, f32)) -> Self {
        let power = binary_exponent(start).max(binary_exponent(end)) + 1 - END_BITS;
        let ends = [to_fixed(start, -power) as i32, to_fixed(end, -power) as i32];
        let shift = (u64::BITS - domain.span().leading_zeros()).saturating_sub(SPAN_BITS);
        let origin = domain.start >> shift;
        let (span, length) = (((domain.end >> shift) - origin) as i32, ends[1] - ends[0]);
        // With these, the slope's error adds up to less than half a multiple over the whole span.
        let bits = u32::BITS + 1 - span.unsigned_abs().leading_zeros();
        let scaled = u64::from(length.unsigned_abs()) << bits;
        let size = div_rem(scaled, span.unsigned_abs().into()).0 as i32;
        let slope = if (span < 0) == (length < 0) { size } else { size.wrapping_neg() };
        Self { origin, shift: shift as u8, ends, power: power as i16, slope, bits: bits as u8 }
    }

    /// The position of a whole number of units.
    pub(crate) fn position(&self, units: i64) -> f32 {
        self.at(units, 0, 0)
    }

    /// The position of so many units and `rest` of the `parts` of another. There are at most a
    /// thousand million parts.
    pub(crate) fn position_between(&self, units: i64, rest: u64, parts: u64) -> f32 {
        let beyond = floor_div_rem((rest as i64 * i64::from(self.slope)) >> self.shift, parts).0;
        self.at(units, 0, beyond)
    }

    /// The position of any number, where a unit is 10<sup>`exponent`</sup>.
    pub(crate) fn position_of(&self, value: Decimal, exponent: i16) -> f32 {
        let (mut units, mut twos) = (value.mantissa(), 0);
        if value.exponent() < exponent {
            let finer = (exponent - value.exponent()).min(9);
            let parts = (0..finer).fold(1_u32, |parts, _| parts * 10).into();
            let (units, rest) = floor_div_rem(value.floor_at(exponent - finer).unwrap_or(0), parts);
            return self.position_between(units, rest, parts);
        }
        for _ in exponent..value.exponent() {
            // Where 64 bits do not hold the units, it is far enough away to lose its last ones.
            while units.unsigned_abs() > i64::MAX as u64 / 10 {
                (units, twos) = (units >> 1, twos + 1);
            }
            units *= 10;
        }
        self.at(units, twos, 0)
    }

    /// The position of `units` × 2<sup>`twos`</sup>, and `beyond` it in the slope's measure.
    fn at(&self, units: i64, mut twos: i32, beyond: i64) -> f32 {
        let power = i32::from(self.power);
        if power + END_BITS > f32::MAX_EXP {
            // An end is not finite.
            return f32::NAN;
        }
        let (units, origin) = match (self.shift, twos) {
            (0, 0) => (units, self.origin),
            _ => (units >> self.shift, self.origin >> twos.min(63)),
        };
        let (mut distance, bits) = (units.saturating_sub(origin), u32::from(self.bits) % 32);
        while i32::try_from(distance).is_err() {
            (distance, twos) = (distance >> 1, twos + 1);
        }
        let along = i64::from(distance as i32) * i64::from(self.slope) + beyond;
        let half = i64::from(1_u32 << bits >> 1);
        let mut digits = ((along + half) >> bits) + i64::from(self.ends[0] >> twos.min(31));
        while i32::try_from(digits).is_err() {
            (digits, twos) = (digits >> 1, twos + 1);
        }
        from_fixed(digits as i32, (power + twos).min(power.max(FARTHEST)))
    }

    /// Whether a position is between the ends, or no further out than rounding may have put it.
    pub(crate) fn reaches(&self, position: f32) -> bool {
        let ([start, end], at) = (self.ends, to_fixed(position, (-self.power).into()));
        let slack = (end - start).abs() >> 16;
        at >= (start.min(end) - slack).into() && at <= (start.max(end) + slack).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_agree_with_exact_arithmetic() {
        const MAX: i64 = i64::MAX;
        for (start, end) in
            [(0, 1), (-400, 400), (7, -3), (MAX - 9, MAX), (-MAX, MAX), (5, 1 << 40)]
        {
            for ends in [(0.5, 319.5), (200.0, 0.0), (0.0, 1.0), (-1e-9, 3e-9)] {
                let line = Interpolation::new(&Domain::new(start, end, 0), ends);
                for value in [start, end, start / 2 + end / 2, 0, 1 << 35, -MAX, MAX] {
                    let span = i128::from(end) - i128::from(start);
                    let along = (i128::from(value) - i128::from(start)) as f64 / span as f64;
                    if along.abs() < 1e18 {
                        let length = f64::from(ends.1) - f64::from(ends.0);
                        let error =
                            f64::from(line.position(value)) - f64::from(ends.0) - along * length;
                        assert!(
                            error.abs() < 3e-7 * length.abs() * along.abs().max(1.0),
                            "{value}"
                        );
                    }
                }
            }
        }
    }

    #[test]
    fn ends_and_whole_pixels_are_exact() {
        let line = Interpolation::new(&Domain::new(0, 21, 0), (70.0, 0.0));
        assert_eq!([0, 3, 9, 21].map(|units| line.position(units)), [70.0, 60.0, 40.0, 0.0]);
    }

    #[test]
    fn decimals_may_be_finer_than_a_unit_or_far_beyond_any() {
        let line = Interpolation::new(&Domain::new(0, 4, 1), (0.0, 80.0));
        let at = |mantissa, exponent| line.position_of(Decimal::new(mantissa, exponent), 1);
        assert_eq!([at(125, -1), at(-5, 0), at(1, -300), at(1, 2)], [25.0, -10.0, 0.0, 200.0]);
        assert!((at(3, 25) / 6e25 - 1.0).abs() < 1e-6);
        assert!((1e29..=1e30).contains(&-at(-1, 300)));
    }
}
