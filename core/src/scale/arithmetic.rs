//! What each type of number brings to a scale, so that firmware links only that of its own data.
//!
//! A number is handed over as its *rank*: an integer that is ordered as the numbers of its type are.

use super::linear::Linear;
use crate::value::{Decimal, Domain, Number, div_rem, float};

/// Whether there is an operating system, and so room for the code of every type. Loops over data
/// then call that code directly.
pub(super) const IS_HOSTED: bool = !cfg!(target_os = "none");

/// How many types there are.
pub(super) const TYPES: usize = 4;

/// The types that some numbers have, each at its index.
pub(super) type Types = [Option<&'static Arithmetic>; TYPES];

pub(super) struct Arithmetic {
    /// Its place among the types. A later one tells more numbers apart.
    pub(super) index: usize,
    /// How many steps it can tell apart; `None` for integers.
    pub(super) resolution: Option<i64>,
    pub(super) to_decimal: fn(i64) -> Decimal,
    /// Works out what `place` needs of a domain.
    pub(super) prepare: fn(&mut Floats, &Domain),
    pub(super) place: fn(&Linear, &Floats, i64) -> f32,
    /// Adds two floats, and stops at the greatest. `None` for integers.
    pub(super) sum: Option<fn(i64, i64) -> i64>,
}

/// From floats to fractions of a domain. The origin is subtracted in each float's own type, and only
/// the difference is narrowed. Without this, a float is placed exactly but slowly, as a decimal.
#[derive(Clone, Copy, Debug)]
pub(super) struct Floats {
    single: Option<Single>,
    double: Option<Double>,
}

#[derive(Clone, Copy, Debug)]
struct Single {
    /// Near the domain's start, and the fraction that it has.
    origin: (f32, f32),
    factor: f32,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Double {
    /// Brings huge or tiny numbers to where differences neither overflow nor vanish.
    pub(super) prescale: f64,
    pub(super) origin: f64,
    pub(super) factor: f64,
}

pub(super) const INTEGER: &Arithmetic = &Arithmetic {
    index: 0,
    resolution: None,
    to_decimal: |integer| Decimal::new(integer, 0),
    prepare: |_, _| {},
    place: |linear, _, integer| linear.place_integer(integer),
    sum: None,
};

/// For a `u64` past the greatest `i64`, whose bits are its rank. Its domain counts in tens.
pub(super) const HUGE: &Arithmetic = &Arithmetic {
    index: 1,
    resolution: None,
    to_decimal: |rank| (rank as u64).to_decimal(),
    prepare: |_, _| {},
    place: |linear, _, rank| match (linear.domain.exponent, div_rem(rank as u64, 10)) {
        (1, (tens, ones)) => linear.interpolation.position_between(tens as i64, ones, 10),
        _ => linear.place((rank as u64).to_decimal()),
    },
    sum: None,
};

pub(super) const SINGLE: &Arithmetic = &Arithmetic {
    index: 2,
    resolution: Some(f32::RESOLUTION),
    to_decimal: |rank| single_of(rank).to_decimal(),
    prepare: |floats, domain| floats.single = Single::new(domain).or(floats.single),
    place: |linear, floats, rank| floats.place_single(linear, single_of(rank)),
    sum: Some(|a, b| {
        let most = float::rank(f32::MAX);
        float::rank(single_of(a) + single_of(b)).clamp(-most, most).into()
    }),
};

pub(super) const DOUBLE: &Arithmetic = &Arithmetic {
    index: 3,
    resolution: Some(f64::RESOLUTION),
    to_decimal: |rank| double_of(rank).to_decimal(),
    prepare: |floats, domain| {
        // A host has done it already.
        let double = floats.double.unwrap_or_else(|| Double::new(domain));
        *floats = Floats { single: double.narrowed(domain), double: Some(double) };
    },
    place: |linear, floats, rank| floats.place_double(linear, double_of(rank)),
    sum: Some(|a, b| {
        let most = double_rank(f64::MAX);
        double_rank(double_of(a) + double_of(b)).clamp(-most, most)
    }),
};

#[inline]
pub(super) fn single_rank(value: f32) -> i64 {
    float::rank(value).into()
}

#[inline]
pub(super) const fn double_rank(value: f64) -> i64 {
    let size = (value.to_bits() & !(1 << 63)) as i64;
    if value.is_sign_negative() { -size } else { size }
}

pub(super) fn single_of(rank: i64) -> f32 {
    f32::from_bits(rank.unsigned_abs() as u32 | u32::from(rank < 0) << 31)
}

pub(super) fn double_of(rank: i64) -> f64 {
    f64::from_bits(rank.unsigned_abs() | u64::from(rank < 0) << 63)
}

impl Floats {
    pub(super) const NONE: Self = Self { single: None, double: None };

    /// Prepares for any float, whatever the data has.
    pub(super) fn complete(&mut self, domain: &Domain) {
        (DOUBLE.prepare)(self, domain);
    }

    #[inline]
    pub(super) fn place_single(&self, linear: &Linear, value: f32) -> f32 {
        match self.single {
            Some(Single { origin, factor }) => linear.along((value - origin.0) * factor + origin.1),
            None => place_exactly(linear, value),
        }
    }

    #[inline]
    pub(super) fn place_double(&self, linear: &Linear, value: f64) -> f32 {
        match self.double {
            Some(Double { prescale, origin, factor }) => {
                linear.along(((value * prescale - origin) * factor) as f32)
            }
            None => place_exactly(linear, value),
        }
    }
}

#[cold]
fn place_exactly(linear: &Linear, value: impl Number) -> f32 {
    linear.place(value.to_decimal())
}

impl Single {
    /// Unless the domain is out of an `f32`'s reach.
    fn new(domain: &Domain) -> Option<Self> {
        let start = f32::from_decimal(domain.value(domain.start));
        let span = f32::from_decimal(domain.value(domain.end)) - start;
        (span.abs() > 1e-30 && domain.magnitude() < 30)
            .then(|| Self { origin: (start, 0.0), factor: span.recip() })
    }
}

impl Double {
    pub(super) fn new(domain: &Domain) -> Self {
        let (power, prescale) = match domain.magnitude() {
            300.. => (-10, 1e-10),
            ..-280 => (30, 1e30),
            _ => (0, 1.0),
        };
        let origin = f64::from_decimal(domain.value(domain.start).shifted(power));
        let unit = f64::from_decimal(Decimal::of(1, domain.exponent + power));
        let sign = if domain.end < domain.start { -1.0 } else { 1.0 };
        Self { prescale, origin, factor: sign / (domain.span() as f64 * unit) }
    }

    fn narrowed(&self, domain: &Domain) -> Option<Single> {
        let Self { origin, factor, .. } = *self;
        let fraction = (f64::from(origin as f32) - origin) * factor;
        (factor.abs() < 1e30 && (-280..30).contains(&domain.magnitude()))
            .then_some(Single { origin: (origin as f32, fraction as f32), factor: factor as f32 })
    }
}
