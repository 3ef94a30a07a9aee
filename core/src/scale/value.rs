use core::{cmp::Ordering, fmt, mem::discriminant};

use super::{Time, categorical::Categorical, kind::Kind, scalar::Scalar, scan};
use crate::value::Decimal;

/// One coordinate: a number in the type that it came in, a time, or a place in a category's band.
#[derive(Clone, Copy)]
pub struct Value<'a>(pub(super) Repr<'a>);

#[derive(Clone, Copy)]
pub(super) enum Repr<'a> {
    Gap,
    Number(Scalar),
    /// Milliseconds since 1970. It brings its scale, so that only charts of times link the calendar.
    Time(i64, &'static dyn Kind),
    /// With a fraction of its band. Categories bring their scale too.
    Named(&'a str, f32, ThinKind),
    Band(usize, f32, ThinKind),
}

/// One word, so that a name takes no more room than a time.
type ThinKind = &'static &'static dyn Kind;

const CATEGORICAL: ThinKind = &(&Categorical as &dyn Kind);

impl<'a> Value<'a> {
    /// No value. It breaks a line, as NaN does.
    pub const GAP: Self = Self(Repr::Gap);

    /// A place in a category's band, from 0 at its start to 1 at its end. A plain name is its middle.
    pub const fn category(name: &'a str, fraction: f32) -> Self {
        Self(Repr::Named(name, fraction, CATEGORICAL))
    }

    /// The same, by its position among those of [`Scale::categories`](super::Scale::categories).
    /// It needs no search, however many there are.
    pub const fn band(index: usize, fraction: f32) -> Self {
        Self(Repr::Band(index, fraction, CATEGORICAL))
    }

    /// Whether it is [`GAP`](Self::GAP), NaN or infinite.
    pub fn is_gap(self) -> bool {
        matches!(self.0, Repr::Gap)
    }

    /// Whether it belongs to a category.
    pub const fn is_category(self) -> bool {
        matches!(self.0, Repr::Named(..) | Repr::Band(..))
    }

    /// The number, or a time's milliseconds since 1970. `None` for a category or a gap.
    pub fn to_f64(self) -> Option<f64> {
        self.number().map(Scalar::to_f64)
    }

    /// The time, or for a number, the time that is so many milliseconds after the start of 1970.
    pub fn to_time(self) -> Option<Time> {
        match self.0 {
            Repr::Time(millis, _) => Some(Time::from_millis(millis)),
            _ => self.to_decimal()?.rounded(0).floor_at(0).map(Time::from_millis),
        }
    }

    /// The name and the fraction of a named category.
    pub const fn to_category(self) -> Option<(&'a str, f32)> {
        match self.0 {
            Repr::Named(name, fraction, _) => Some((name, fraction)),
            _ => None,
        }
    }

    /// The same category at another fraction of its band. Anything else stays as it is.
    #[must_use]
    pub const fn at_fraction(self, fraction: f32) -> Self {
        match self.0 {
            Repr::Named(name, _, kind) => Self(Repr::Named(name, fraction, kind)),
            Repr::Band(index, _, kind) => Self(Repr::Band(index, fraction, kind)),
            _ => self,
        }
    }

    /// Whether it is a [`Time`].
    pub const fn is_time(self) -> bool {
        matches!(self.0, Repr::Time(..))
    }

    /// Another number, which is a time if this is one: the way back from [`to_f64`](Self::to_f64).
    #[must_use]
    pub fn with_number(self, number: f64) -> Value<'static> {
        match self.0 {
            Repr::Time(_, kind) => Value(Repr::Time(libm::floor(number) as i64, kind)),
            _ => number.value(),
        }
    }

    /// Whether it is a finite number below zero.
    pub fn is_negative(self) -> bool {
        self.number().is_some_and(Scalar::is_negative)
    }

    /// The sum, in the numbers' own type where they share one. It stops at the greatest number, and
    /// a gap or a category counts as nothing.
    #[must_use]
    pub fn plus(self, other: Value) -> Value<'static> {
        let [a, b] = [self.number(), other.number()].map(|term| term.unwrap_or(Scalar::Integer(0)));
        Value(Repr::Number(a.plus(b)))
    }

    /// Whether it is a number or a time.
    pub(crate) const fn is_number(self) -> bool {
        self.number().is_some()
    }

    /// The number, if it came in a type that `f32` holds.
    pub(crate) const fn to_single(self) -> Option<f32> {
        match self.0 {
            Repr::Number(Scalar::Integer(value)) => Some(value as i32 as f32),
            Repr::Number(Scalar::Single(value, _)) => Some(value),
            _ => None,
        }
    }

    /// The exact order of two numbers or times.
    pub(crate) fn compare(self, other: Value) -> Option<Ordering> {
        let (a, b) = (self.number()?, other.number()?);
        Some(match (a.ranked(), b.ranked()) {
            (Ok((left, _)), Ok((right, _))) if discriminant(&a) == discriminant(&b) => {
                left.cmp(&right)
            }
            _ => a.to_decimal().cmp(&b.to_decimal()),
        })
    }

    pub(super) const fn exact(value: Decimal) -> Self {
        Self(Repr::Number(Scalar::Exact(value)))
    }

    /// The number, or a time's milliseconds.
    pub(super) const fn number(self) -> Option<Scalar> {
        match self.0 {
            Repr::Number(number) => Some(number),
            Repr::Time(millis, _) => Some(Scalar::Integer(millis)),
            Repr::Gap | Repr::Named(..) | Repr::Band(..) => None,
        }
    }

    /// For floats, the shortest decimal that reads back.
    pub(crate) fn to_decimal(self) -> Option<Decimal> {
        self.number().map(Scalar::to_decimal)
    }
}

impl fmt::Debug for Value<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Repr::Gap => formatter.write_str("gap"),
            Repr::Number(Scalar::Integer(value)) => value.fmt(formatter),
            Repr::Number(Scalar::Huge(value, _)) => value.fmt(formatter),
            Repr::Number(number) => number.to_f64().fmt(formatter),
            Repr::Time(value, _) => write!(formatter, "{value} ms"),
            Repr::Named(name, fraction, _) => write!(formatter, "{name:?} at {fraction}"),
            Repr::Band(index, fraction, _) => write!(formatter, "band {index} at {fraction}"),
        }
    }
}

/// What can be a coordinate: a number, a time, a category's name, a [`Value`], or an `Option` of one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a coordinate",
    note = "use a number, a `Time`, a `&str` that names a category, a `Value`, or an `Option` of one"
)]
pub trait Datum: Copy {
    /// The most bits that its numbers have, or 0 if it has none. A chart that calculates with them
    /// picks its type of float by this.
    #[doc(hidden)]
    const SIGNIFICANT_BITS: u32 = u64::BITS;

    /// It as a value.
    fn value<'s>(self) -> Value<'s>
    where
        Self: 's;

    /// Calls `include` with enough of a column's values to give its extent.
    #[doc(hidden)]
    fn summarize(values: &[Self], include: impl FnMut(Self)) {
        values.iter().copied().for_each(include);
    }

    /// The rows of the least and the greatest value, if they are quick to find and there is no gap.
    #[doc(hidden)]
    fn extreme_rows(_values: &[Self]) -> Option<[usize; 2]> {
        None
    }

    /// Whether a column is known to be in order.
    #[doc(hidden)]
    fn ascends(_values: &[Self]) -> bool {
        false
    }
}

// Once `value` is inlined, whatever takes the value keeps only the code for its type.
macro_rules! numbers {
    ($($number:ty),* => $bits:expr, |$this:ident| $scalar:expr) => {$(
        impl Datum for $number {
            const SIGNIFICANT_BITS: u32 = $bits;

            #[inline]
            fn value<'s>(self) -> Value<'s> {
                let $this = self;
                Value($scalar.map_or(Repr::Gap, Repr::Number))
            }

            fn summarize(values: &[Self], include: impl FnMut(Self)) {
                scan::summarize(values, include);
            }

            fn extreme_rows(values: &[Self]) -> Option<[usize; 2]> {
                scan::extreme_rows(values)
            }

            fn ascends(values: &[Self]) -> bool {
                scan::ascends(values)
            }
        }
    )*};
}

numbers!(i8, u8, i16, u16, i32, u32, i64, isize => Self::BITS, |value| Some(Scalar::Integer(value as i64)));
numbers!(u64, usize => Self::BITS, |value| Some(Scalar::unsigned(value as u64)));
numbers!(f32 => Self::MANTISSA_DIGITS, |value| value.is_finite().then_some(Scalar::single(value)));
numbers!(f64 => Self::MANTISSA_DIGITS, |value| value.is_finite().then_some(Scalar::double(value)));

impl Datum for &str {
    const SIGNIFICANT_BITS: u32 = 0;

    #[inline]
    fn value<'s>(self) -> Value<'s>
    where
        Self: 's,
    {
        Value::category(self, 0.5)
    }
}

#[cfg(feature = "alloc")]
impl Datum for &alloc::string::String {
    const SIGNIFICANT_BITS: u32 = 0;

    fn value<'s>(self) -> Value<'s>
    where
        Self: 's,
    {
        self.as_str().value()
    }
}

impl Datum for Value<'_> {
    #[inline]
    fn value<'s>(self) -> Value<'s>
    where
        Self: 's,
    {
        self
    }
}

impl<T: Datum> Datum for Option<T> {
    const SIGNIFICANT_BITS: u32 = T::SIGNIFICANT_BITS;

    #[inline]
    fn value<'s>(self) -> Value<'s>
    where
        Self: 's,
    {
        self.map_or(Value::GAP, T::value)
    }
}

impl<T: Datum> Datum for &T {
    const SIGNIFICANT_BITS: u32 = T::SIGNIFICANT_BITS;

    #[inline]
    fn value<'s>(self) -> Value<'s>
    where
        Self: 's,
    {
        (*self).value()
    }
}
