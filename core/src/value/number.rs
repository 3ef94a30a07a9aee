use core::fmt::Debug;

use super::{
    Decimal, binary,
    projection::{FloatProjection, IntegerProjection, NarrowProjection},
};

/// What the crate needs of a sample. Other crates cannot name it, which seals `Sample`.
pub trait Number: Copy + PartialOrd + Debug + Send + Sync + 'static {
    const IS_INTEGER: bool;
    /// For floats, the greatest integer up to which every one can be told from the next, roughly.
    const RESOLUTION: i64 = i64::MAX;
    const ZERO: Self;
    const ONE: Self;
    const GREATEST: Self;

    type Projection: Copy + PartialEq + Debug + Send + Sync;

    fn is_finite(self) -> bool;

    /// Exact for integers up to `i64::MAX`; for finite floats, the shortest that reads back.
    fn to_decimal(self) -> Decimal;

    /// The nearest value of this type.
    fn from_decimal(value: Decimal) -> Self;

    /// Whether `inner`'s ends are less than half as far apart as `outer`'s.
    fn is_much_narrower(inner: (Self, Self), outer: (Self, Self)) -> bool;

    /// As far again from `other`, but not across zero or out of the type's range.
    fn away_from(self, other: Self) -> Self;

    fn as_f32(self) -> f32;

    fn as_f64(self) -> f64;

    /// The map that takes `start` to pixel 0 and `end` to pixel `length`.
    fn projection(start: Decimal, end: Decimal, length: i32) -> Self::Projection;

    fn project(self, projection: &Self::Projection) -> i32;

    /// Where a tick goes, if the map is too coarse to agree with exact arithmetic.
    fn project_tick(_value: Decimal, _projection: &Self::Projection) -> Option<i32> {
        None
    }
}

/// The nearest integer, for decimals up to about ten times the largest `u64`.
fn wide_integer(value: Decimal) -> i128 {
    let coarse = |exponent, unit| {
        value.rounded(exponent).floor_at(exponent).map(|count| i128::from(count) * unit)
    };
    coarse(0, 1).or_else(|| coarse(1, 10)).unwrap_or(i128::from(value.mantissa().signum()) << 67)
}

/// `far`, or zero if that is in the way from `near`.
fn on_the_side_of<T: Number>(near: T, far: T) -> T {
    if near.partial_cmp(&T::ZERO) == far.partial_cmp(&T::ZERO) { far } else { T::ZERO }
}

macro_rules! integers {
    ($projection:ty, $wide:ty, $widen:expr, $($integer:ty),*) => {$(
        impl Number for $integer {
            const IS_INTEGER: bool = true;
            const ZERO: Self = 0;
            const ONE: Self = 1;
            const GREATEST: Self = Self::MAX;

            type Projection = $projection;

            fn is_finite(self) -> bool {
                true
            }

            fn to_decimal(self) -> Decimal {
                let wide = self as i128;
                if wide > i64::MAX as i128 {
                    Decimal::new((self as u64).div_ceil(10) as i64, 1)
                } else {
                    Decimal::new(wide as i64, 0)
                }
            }

            fn from_decimal(value: Decimal) -> Self {
                wide_integer(value).clamp(Self::MIN as i128, Self::MAX as i128) as Self
            }

            fn is_much_narrower(inner: (Self, Self), outer: (Self, Self)) -> bool {
                inner.1.abs_diff(inner.0) < outer.1.abs_diff(outer.0).div_ceil(2)
            }

            fn away_from(self, other: Self) -> Self {
                let far = match self > other {
                    true => self.saturating_add(self.saturating_sub(other)),
                    false => self.saturating_sub(other.saturating_sub(self)),
                };
                on_the_side_of(self, far)
            }

            fn as_f32(self) -> f32 {
                self as f32
            }

            fn as_f64(self) -> f64 {
                self as f64
            }

            fn projection(start: Decimal, end: Decimal, length: i32) -> Self::Projection {
                Self::Projection::new($widen(start), $widen(end), length)
            }

            fn project(self, projection: &Self::Projection) -> i32 {
                projection.project(self as $wide)
            }

            fn project_tick(value: Decimal, projection: &Self::Projection) -> Option<i32> {
                Some(projection.project($widen(value)))
            }
        }
    )*};
}

// A domain of integers that fit 63 bits is in whole units.
integers!(NarrowProjection, i32, |value: Decimal| value.mantissa() as i32, i8, u8, i16, u16);
integers!(IntegerProjection<i64>, i64, Decimal::mantissa, i32, u32);
integers!(IntegerProjection<i128>, i128, wide_integer, i64, u64, isize, usize);

macro_rules! float {
    ($float:ty, $nearest:expr, $resolution:expr) => {
        impl Number for $float {
            const IS_INTEGER: bool = false;
            const RESOLUTION: i64 = $resolution;
            const ZERO: Self = 0.0;
            const ONE: Self = 1.0;
            const GREATEST: Self = Self::MAX;

            type Projection = FloatProjection<Self>;

            fn is_finite(self) -> bool {
                Self::is_finite(self)
            }

            fn to_decimal(self) -> Decimal {
                let (bits, fraction_bits) =
                    (u64::from(self.abs().to_bits()), Self::MANTISSA_DIGITS - 1);
                let (biased, fraction) = (bits >> fraction_bits, bits & ((1 << fraction_bits) - 1));
                binary::to_decimal(
                    self < 0.0,
                    biased as i32,
                    fraction,
                    fraction_bits,
                    Self::MAX_EXP - 1,
                )
            }

            fn from_decimal(value: Decimal) -> Self {
                $nearest(binary::from_decimal(value))
            }

            fn is_much_narrower(inner: (Self, Self), outer: (Self, Self)) -> bool {
                inner.1 - inner.0 < outer.1 * 0.5 - outer.0 * 0.5
            }

            fn away_from(self, other: Self) -> Self {
                on_the_side_of(self, (self + (self - other)).max(Self::MIN).min(Self::MAX))
            }

            fn as_f32(self) -> f32 {
                self as f32
            }

            fn as_f64(self) -> f64 {
                self as f64
            }

            fn projection(start: Decimal, end: Decimal, length: i32) -> Self::Projection {
                let magnitude = i32::from(start.magnitude().max(end.magnitude()));
                let (power, prescale) = match magnitude {
                    _ if magnitude > Self::MAX_10_EXP - 3 => (-10, 1e-10),
                    _ if magnitude < Self::MIN_10_EXP + 22 => (30, 1e30),
                    _ => (0, 1.0),
                };
                let (origin, end) = (
                    Self::from_decimal(start.shifted(power)),
                    Self::from_decimal(end.shifted(power)),
                );
                FloatProjection { prescale, origin, factor: length as Self / (end - origin) }
            }

            fn project(self, projection: &Self::Projection) -> i32 {
                projection.project(self)
            }
        }
    };
}

float!(f32, binary::nearest_single, 20_000_000);
float!(f64, binary::nearest_double, 9_000_000_000_000_000);
