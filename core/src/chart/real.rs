//! The float in which a chart calculates with its data: `f32` if that holds the data, so that such
//! firmware links no `f64` routine, and `f64` otherwise.

use core::ops::{Add, Div, Mul, Neg, Sub};

use crate::scale::{Datum, Value};

/// Whether `f32` holds every number that has so many [significant bits](Datum::SIGNIFICANT_BITS).
pub(super) const fn is_single(bits: u32) -> bool {
    bits <= f32::MANTISSA_DIGITS
}

/// `f32` or `f64`.
pub(super) trait Real:
    Datum
    + Default
    + PartialOrd
    + From<f32>
    + From<u16>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + 'static
{
    const ZERO: Self;
    const ONE: Self;
    const MAX: Self;
    /// Past this, sums and multiples may not be finite.
    const FAR: Self;
    /// The relative difference below which two of the data's numbers are meant to be the same.
    const NOISE: Self;

    /// `None` for a gap or a category.
    fn of(value: Value) -> Option<Self>;

    /// A setting that was stored in both widths.
    fn either(single: f32, double: f64) -> Self;

    /// It as a value, which is a time if `other` is one.
    fn like(self, other: Value) -> Value<'static>;

    fn from_count(count: usize) -> Self;
    fn to_count(self) -> usize;
    fn to_f32(self) -> f32;
    fn is_finite(self) -> bool;
    fn abs(self) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    fn floor(self) -> Self;
    fn round(self) -> Self;
    fn sqrt(self) -> Self;

    fn ceil(self) -> Self {
        -(-self).floor()
    }

    /// What to multiply numbers up to this size by, before any sum. It is a power of two, so nothing
    /// is rounded.
    fn prescale(self) -> Self {
        if self > Self::FAR { Self::from(1.0 / (1_u64 << 32) as f32) } else { Self::ONE }
    }
}

macro_rules! arithmetic {
    ($floor:path, $round:path, $sqrt:path) => {
        const ZERO: Self = 0.0;
        const ONE: Self = 1.0;
        const MAX: Self = Self::MAX;

        fn from_count(count: usize) -> Self {
            count as Self
        }

        fn to_count(self) -> usize {
            self as usize
        }

        fn is_finite(self) -> bool {
            Self::is_finite(self)
        }

        fn abs(self) -> Self {
            Self::abs(self)
        }

        fn min(self, other: Self) -> Self {
            Self::min(self, other)
        }

        fn max(self, other: Self) -> Self {
            Self::max(self, other)
        }

        fn floor(self) -> Self {
            $floor(self)
        }

        fn round(self) -> Self {
            $round(self)
        }

        fn sqrt(self) -> Self {
            $sqrt(self)
        }
    };
}

impl Real for f32 {
    const FAR: Self = 1e30;
    // Its neighbours may be distinct integers.
    const NOISE: Self = 0.0;

    arithmetic!(libm::floorf, libm::roundf, libm::sqrtf);

    fn of(value: Value) -> Option<Self> {
        value.to_single()
    }

    fn either(single: f32, _double: f64) -> Self {
        single
    }

    fn like(self, _other: Value) -> Value<'static> {
        self.value()
    }

    fn to_f32(self) -> f32 {
        self
    }
}

impl Real for f64 {
    const FAR: Self = 1e300;
    const NOISE: Self = 1e-15;

    arithmetic!(libm::floor, libm::round, libm::sqrt);

    fn of(value: Value) -> Option<Self> {
        value.to_f64()
    }

    fn either(_single: f32, double: f64) -> Self {
        double
    }

    fn like(self, other: Value) -> Value<'static> {
        other.with_number(self)
    }

    fn to_f32(self) -> f32 {
        self as f32
    }
}
