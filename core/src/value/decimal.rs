use core::{cmp::Ordering, ops::Neg};

use super::{div_rem, floor_div_rem};

/// An exact decimal number: an integer times a power of ten.
///
/// Ranges and ticks are decimals, so `0.3` is never `0.30000000000000004`, 64-bit integers keep
/// their last digit, and no floating-point code is needed to lay out an axis.
#[derive(Clone, Copy, Debug)]
// Twelve bytes and not sixteen, since scales keep many on a small stack.
#[repr(Rust, packed(4))]
pub struct Decimal {
    mantissa: i64,
    exponent: i16,
}

impl Decimal {
    /// Zero.
    pub const ZERO: Self = Self::new(0, 0);

    /// `mantissa` × 10<sup>`exponent`</sup>. The exponent is held to ±1,000, far past any float's.
    pub const fn new(mantissa: i64, exponent: i16) -> Self {
        // Without `i64::MIN` every decimal can be negated.
        let mantissa = if mantissa == i64::MIN { -i64::MAX } else { mantissa };
        let exponent = if exponent < -1000 { -1000 } else { exponent };
        Self { mantissa, exponent: if exponent > 1000 { 1000 } else { exponent } }
    }

    pub(crate) const fn mantissa(self) -> i64 {
        self.mantissa
    }

    pub(crate) const fn exponent(self) -> i16 {
        self.exponent
    }

    pub(crate) const fn is_zero(self) -> bool {
        self.mantissa == 0
    }

    /// From parts that are known to be within the limits of [`new`](Self::new).
    pub(crate) const fn of(mantissa: i64, exponent: i16) -> Self {
        Self { mantissa, exponent }
    }

    /// Multiplied by 10<sup>`power`</sup>.
    pub(crate) const fn shifted(self, power: i16) -> Self {
        Self::of(self.mantissa, self.exponent + power)
    }

    /// The power of ten of the leading digit. Zero's is below every other number's.
    #[inline(never)]
    pub(crate) fn magnitude(self) -> i16 {
        if self.is_zero() {
            return -2000;
        }
        let (mut magnitude, mut limit) = (self.exponent, 10);
        while self.mantissa.unsigned_abs() >= limit {
            magnitude += 1;
            limit *= 10;
        }
        magnitude
    }

    /// The power of ten of the last digit that is not zero. Zero's is above every other number's.
    pub(crate) fn finest(mut self) -> i16 {
        if self.is_zero() {
            return 2000;
        }
        while let (mantissa, 0) = floor_div_rem(self.mantissa, 10) {
            self = Self::of(mantissa, self.exponent + 1);
        }
        self.exponent
    }

    /// How many whole 10<sup>`exponent`</sup> it holds, rounded down, unless that overflows.
    pub(crate) fn floor_at(self, exponent: i16) -> Option<i64> {
        let mut count = self.mantissa;
        for _ in exponent..self.exponent {
            if count.unsigned_abs() > i64::MAX as u64 / 10 {
                return None;
            }
            count *= 10;
        }
        // Past 19 digits only the sign is left.
        for _ in self.exponent..exponent.min(self.exponent + 20) {
            count = floor_div_rem(count, 10).0;
        }
        Some(count)
    }

    /// The sum, to 18 digits.
    pub(crate) fn plus(self, other: Self) -> Self {
        let exponent = self.exponent.min(other.exponent);
        let exponent = exponent.max(self.magnitude().max(other.magnitude()) - 17);
        let [left, right] = [self, other].map(|term| term.floor_at(exponent).unwrap_or(0));
        Self::new(left + right, exponent)
    }

    /// The nearest multiple of 10<sup>`exponent`</sup>, with halves away from zero.
    pub(crate) fn rounded(self, exponent: i16) -> Self {
        let (mut size, mut dropped) = (self.mantissa.unsigned_abs(), 0);
        for _ in self.exponent..exponent {
            (size, dropped) = div_rem(size, 10);
        }
        let size = size as i64 + i64::from(dropped as u8 >= 5);
        Self::of(if self.mantissa < 0 { -size } else { size }, exponent.max(self.exponent))
    }
}

impl Neg for Decimal {
    type Output = Self;

    fn neg(self) -> Self {
        Self { mantissa: -self.mantissa, ..self }
    }
}

impl Ord for Decimal {
    fn cmp(&self, other: &Self) -> Ordering {
        let exponent = self.exponent.min(other.exponent);
        match (self.floor_at(exponent), other.floor_at(exponent)) {
            (Some(left), Some(right)) => left.cmp(&right),
            // The one that overflows is the further from zero.
            (None, _) => self.mantissa().cmp(&0),
            (_, None) => 0.cmp(&other.mantissa()),
        }
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Decimal {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Decimal {}

#[cfg(test)]
mod tests {
    use super::*;

    const fn d(mantissa: i64, exponent: i16) -> Decimal {
        Decimal::new(mantissa, exponent)
    }

    #[test]
    fn orders_across_exponents() {
        let sorted = [
            d(-1, 300),
            d(-i64::MAX, 0),
            d(-11, -1),
            d(-1, -300),
            d(0, 50),
            d(1, -300),
            d(3, 0),
            d(1, 19),
        ];
        for (i, left) in sorted.iter().enumerate() {
            for (j, right) in sorted.iter().enumerate() {
                assert_eq!(left.cmp(right), i.cmp(&j), "{left:?} {right:?}");
            }
        }
        assert_eq!(d(1500, -3), d(15, -1));
    }

    #[test]
    fn floors_and_rounds() {
        for (value, exponent, floor, nearest) in [
            (d(25, -1), 0, Some(2), Some(3)),
            (d(-25, -1), 0, Some(-3), Some(-3)),
            (d(-24, -1), 0, Some(-3), Some(-2)),
            (d(-20, -1), 0, Some(-2), Some(-2)),
            (d(-1, -300), 0, Some(-1), Some(0)),
            (d(7, 0), -2, Some(700), Some(700)),
            (d(1, 19), 0, None, None),
        ] {
            assert_eq!(
                (value.floor_at(exponent), value.rounded(exponent).floor_at(exponent)),
                (floor, nearest),
                "{value:?}"
            );
        }
    }
}
