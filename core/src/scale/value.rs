use core::fmt;

use super::{Extent, Time, kind::Kind, scan};
use crate::value::{Decimal, Number};

/// One coordinate: a number in the type that it came in, a time, or a place in a category's band.
#[derive(Clone, Copy)]
pub struct Value<'a>(pub(super) Repr<'a>);

#[derive(Clone, Copy)]
pub(super) enum Repr<'a> {
    Gap,
    Whole(i128),
    Single(f32),
    Double(f64),
    Exact(Decimal),
    /// Milliseconds since 1970. It brings its scale, so that only charts of times link the calendar.
    Time(i64, &'static dyn Kind),
    Named(&'a str, f32),
    Band(usize, f32),
}

impl<'a> Value<'a> {
    /// No value. It breaks a line, as NaN does.
    pub const GAP: Self = Self(Repr::Gap);

    /// A place in a category's band, from 0 at its start to 1 at its end. A plain name is its middle.
    pub const fn category(name: &'a str, fraction: f32) -> Self {
        Self(Repr::Named(name, fraction))
    }

    /// The same, by its position among those of [`Scale::categories`](super::Scale::categories).
    /// It needs no search, however many there are.
    pub const fn band(index: usize, fraction: f32) -> Self {
        Self(Repr::Band(index, fraction))
    }

    /// Whether it is [`GAP`](Self::GAP), NaN or infinite.
    #[inline]
    pub fn is_gap(self) -> bool {
        match self.0 {
            Repr::Gap => true,
            Repr::Single(value) => !value.is_finite(),
            Repr::Double(value) => !value.is_finite(),
            _ => false,
        }
    }

    /// Whether it belongs to a category.
    #[inline]
    pub const fn is_category(self) -> bool {
        matches!(self.0, Repr::Named(..) | Repr::Band(..))
    }

    /// The number, or a time's milliseconds since 1970. `None` for a category or a gap.
    #[inline]
    pub fn to_f64(self) -> Option<f64> {
        let number = match self.0 {
            Repr::Whole(value) => value as f64,
            Repr::Single(value) => value.into(),
            Repr::Double(value) => value,
            Repr::Exact(value) => f64::from_decimal(value).clamp(f64::MIN, f64::MAX),
            Repr::Time(value, _) => value as f64,
            Repr::Gap | Repr::Named(..) | Repr::Band(..) => return None,
        };
        number.is_finite().then_some(number)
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
            Repr::Named(name, fraction) => Some((name, fraction)),
            _ => None,
        }
    }

    /// The same category at another fraction of its band. Anything else stays as it is.
    #[must_use]
    #[inline]
    pub const fn at_fraction(self, fraction: f32) -> Self {
        match self.0 {
            Repr::Named(name, _) => Self::category(name, fraction),
            Repr::Band(index, _) => Self::band(index, fraction),
            _ => self,
        }
    }

    /// Whether it is a [`Time`].
    pub const fn is_time(self) -> bool {
        matches!(self.0, Repr::Time(..))
    }

    /// Another number, which is a time if this is one.
    pub(crate) fn with_number(self, number: f64) -> Value<'static> {
        Value(match self.0 {
            Repr::Time(_, kind) => Repr::Time(libm::floor(number) as i64, kind),
            _ => Repr::Double(number),
        })
    }

    /// Whether it is a finite number below zero.
    #[inline]
    pub fn is_negative(self) -> bool {
        match self.0 {
            Repr::Whole(value) => value < 0,
            Repr::Single(value) => (f32::MIN..0.0).contains(&value),
            _ => self.to_f64().is_some_and(|value| value < 0.0),
        }
    }

    /// The sum, in the numbers' own type where they share one. It stops at the greatest number, and
    /// a gap or a category counts as nothing.
    #[must_use]
    #[inline]
    pub fn plus(self, other: Value) -> Value<'static> {
        let finite = |value: f32| if value.is_finite() { value } else { 0.0 };
        Value(match (self.0, other.0) {
            (Repr::Whole(a), Repr::Whole(b))
                if (i64::MIN.into()..=u64::MAX.into()).contains(&(a + b)) =>
            {
                Repr::Whole(a + b)
            }
            (Repr::Whole(a), Repr::Gap) => Repr::Whole(a),
            (Repr::Whole(0), Repr::Single(a)) | (Repr::Single(a), Repr::Gap) => {
                Repr::Single(finite(a))
            }
            (Repr::Single(a), Repr::Single(b)) => {
                Repr::Single((finite(a) + finite(b)).clamp(f32::MIN, f32::MAX))
            }
            _ => {
                let sum = self.to_f64().unwrap_or(0.0) + other.to_f64().unwrap_or(0.0);
                Repr::Double(sum.clamp(f64::MIN, f64::MAX))
            }
        })
    }

    pub(super) const fn exact(value: Decimal) -> Self {
        Self(Repr::Exact(value))
    }

    /// For floats, the shortest decimal that reads back.
    pub(crate) fn to_decimal(self) -> Option<Decimal> {
        Some(match self.0 {
            _ if self.is_gap() => return None,
            Repr::Whole(value) => match i64::try_from(value) {
                Ok(value) => value.to_decimal(),
                Err(_) => (value as u64).to_decimal(),
            },
            Repr::Single(value) => value.to_decimal(),
            Repr::Double(value) => value.to_decimal(),
            Repr::Exact(value) => value,
            Repr::Time(value, _) => value.to_decimal(),
            Repr::Gap | Repr::Named(..) | Repr::Band(..) => return None,
        })
    }
}

impl fmt::Debug for Value<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Repr::Gap => formatter.write_str("gap"),
            Repr::Whole(value) => value.fmt(formatter),
            Repr::Time(value, _) => write!(formatter, "{value} ms"),
            Repr::Named(name, fraction) => write!(formatter, "{name:?} at {fraction}"),
            Repr::Band(index, fraction) => write!(formatter, "band {index} at {fraction}"),
            _ => self.to_f64().unwrap_or(f64::NAN).fmt(formatter),
        }
    }
}

/// What can be a coordinate: a number, a time, a category's name, a [`Value`], or an `Option` of one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a coordinate",
    note = "use a number, a `Time`, a `&str` that names a category, a `Value`, or an `Option` of one"
)]
pub trait Datum: Copy {
    /// It as a value.
    fn value<'s>(self) -> Value<'s>
    where
        Self: 's;

    /// Makes room for a whole column.
    #[doc(hidden)]
    fn include_all<'s>(values: &[Self], extent: &mut Extent<'s>)
    where
        Self: 's,
    {
        values.iter().for_each(|&value| extent.include(value));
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

macro_rules! numbers {
    ($variant:ident as $wide:ty: $($number:ty),*) => {$(
        impl Datum for $number {
            #[inline(always)]
            fn value<'s>(self) -> Value<'s> {
                Value(Repr::$variant(self as $wide))
            }

            fn include_all<'s>(values: &[Self], extent: &mut Extent<'s>) where Self: 's {
                scan::include(values, extent);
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

numbers!(Whole as i128: i8, u8, i16, u16, i32, u32, i64, u64, isize, usize);
numbers!(Single as f32: f32);
numbers!(Double as f64: f64);

impl Datum for &str {
    #[inline(always)]
    fn value<'s>(self) -> Value<'s>
    where
        Self: 's,
    {
        Value::category(self, 0.5)
    }
}

#[cfg(feature = "alloc")]
impl Datum for &alloc::string::String {
    fn value<'s>(self) -> Value<'s>
    where
        Self: 's,
    {
        self.as_str().value()
    }
}

impl Datum for Value<'_> {
    #[inline(always)]
    fn value<'s>(self) -> Value<'s>
    where
        Self: 's,
    {
        self
    }
}

impl<T: Datum> Datum for Option<T> {
    #[inline(always)]
    fn value<'s>(self) -> Value<'s>
    where
        Self: 's,
    {
        self.map_or(Value::GAP, T::value)
    }
}

impl<T: Datum> Datum for &T {
    #[inline(always)]
    fn value<'s>(self) -> Value<'s>
    where
        Self: 's,
    {
        (*self).value()
    }
}
