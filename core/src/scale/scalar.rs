use super::{
    arithmetic::{
        Arithmetic, DOUBLE, Floats, HUGE, INTEGER, IS_HOSTED, SINGLE, double_of, double_rank,
        single_of, single_rank,
    },
    linear::Linear,
};
use crate::value::{Decimal, Number};

/// A finite number in the type that it came in.
///
/// Code that takes any number reaches a float's [`Arithmetic`] only through the reference that the
/// float carries.
#[derive(Clone, Copy)]
pub(super) enum Scalar {
    Integer(i64),
    Huge(u64, &'static Arithmetic),
    Single(f32, &'static Arithmetic),
    Double(f64, &'static Arithmetic),
    Exact(Decimal),
}

impl Scalar {
    #[inline]
    pub(super) fn unsigned(value: u64) -> Self {
        i64::try_from(value).map_or(Self::Huge(value, HUGE), Self::Integer)
    }

    #[inline]
    pub(super) const fn single(value: f32) -> Self {
        Self::Single(value, SINGLE)
    }

    #[inline]
    pub(super) const fn double(value: f64) -> Self {
        Self::Double(value, DOUBLE)
    }

    /// Its rank among the numbers of its type, and that type's code; or itself if it is a decimal.
    #[inline]
    pub(super) fn ranked(self) -> Result<(i64, &'static Arithmetic), Decimal> {
        match self {
            Self::Integer(value) => Ok((value, INTEGER)),
            Self::Huge(value, arithmetic) => Ok((value as i64, arithmetic)),
            Self::Single(value, arithmetic) => Ok((single_rank(value), arithmetic)),
            Self::Double(value, arithmetic) => Ok((double_rank(value), arithmetic)),
            Self::Exact(value) => Err(value),
        }
    }

    /// For a float, the shortest decimal that reads back.
    pub(super) fn to_decimal(self) -> Decimal {
        self.ranked().map_or_else(|exact| exact, |(rank, arithmetic)| (arithmetic.to_decimal)(rank))
    }

    #[inline]
    pub(super) fn to_f64(self) -> f64 {
        match self {
            Self::Integer(value) => value as f64,
            Self::Huge(value, _) => value as f64,
            Self::Single(value, _) => value.into(),
            Self::Double(value, _) => value,
            Self::Exact(value) => f64::from_decimal(value),
        }
    }

    #[inline]
    pub(super) fn is_negative(self) -> bool {
        let sign = self.ranked().map_or_else(Decimal::mantissa, |(rank, _)| rank);
        sign < 0 && !matches!(self, Self::Huge(..))
    }

    pub(super) fn place(self, linear: &Linear, floats: &Floats) -> f32 {
        match self.ranked() {
            Ok((rank, arithmetic)) => (arithmetic.place)(linear, floats, rank),
            Err(exact) => linear.place(exact),
        }
    }

    /// The sum, in the numbers' own type where they share one. It stops at the greatest number.
    #[inline]
    pub(super) fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::Integer(0), sum) | (sum, Self::Integer(0)) => sum,
            (Self::Integer(a), Self::Integer(b)) if a.checked_add(b).is_some() => {
                Self::Integer(a + b)
            }
            (Self::Single(a, own @ &Arithmetic { sum: Some(sum), .. }), Self::Single(b, _)) => {
                Self::Single(single_of(sum(single_rank(a), single_rank(b))), own)
            }
            (Self::Double(a, own @ &Arithmetic { sum: Some(sum), .. }), Self::Double(b, _)) => {
                Self::Double(double_of(sum(double_rank(a), double_rank(b))), own)
            }
            _ => self.wide_sum(other),
        }
    }

    fn wide_sum(self, other: Self) -> Self {
        let integer = |term| match term {
            Self::Integer(value) => Some(i128::from(value)),
            Self::Huge(value, _) => Some(value.into()),
            _ => None,
        };
        let sum = integer(self).zip(integer(other)).map(|(a, b)| a + b);
        match sum.map(u64::try_from) {
            Some(Ok(sum)) => Self::unsigned(sum),
            _ if IS_HOSTED => {
                Self::double((self.to_f64() + other.to_f64()).clamp(f64::MIN, f64::MAX))
            }
            // Firmware would otherwise link the addition of floats for its integers.
            _ => Self::Exact(self.to_decimal().plus(other.to_decimal())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floats_add_in_their_own_type_and_stop_at_the_greatest() {
        let (least, most) = (f32::from_bits(1), f32::MAX);
        for (a, b, sum) in [(1.5, -4.0, -2.5), (least, least, 2.0 * least), (-most, -most, -most)] {
            let found = Scalar::single(a).plus(Scalar::single(b));
            assert!(matches!(found, Scalar::Single(found, _) if found == sum), "{a} + {b}");
        }
        for (a, b, sum) in [(0.1, 0.2, 0.300_000_000_000_000_04), (1e308, 1e308, f64::MAX)] {
            let found = Scalar::double(a).plus(Scalar::double(b));
            assert!(matches!(found, Scalar::Double(found, _) if found == sum), "{a} + {b}");
        }
    }
}
