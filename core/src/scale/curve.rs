//! The map of the logarithmic, symmetric logarithmic and square root scales.

use super::scalar::Scalar;
use crate::value::{Decimal, Domain, Fingerprint};

/// A rising function whose results are laid out evenly. Each of these also gets the scale's constant.
#[derive(Debug)]
pub(crate) struct Transform {
    /// Not finite for a value that cannot be shown.
    pub(crate) double: fn(f64, f64) -> f64,
    /// The same, cheaply. Where it is not finite, `double` decides.
    pub(crate) single: fn(f32, f32) -> f32,
    pub(super) inverse: fn(f64, f64) -> f64,
}

impl Transform {
    pub(crate) const IDENTITY: Self =
        Self { double: |value, _| value, single: |value, _| value, inverse: |value, _| value };

    pub(super) fn invert(&self, value: f64, constant: f64) -> f64 {
        (self.inverse)(value, constant).clamp(f64::MIN, f64::MAX)
    }
}

/// A [`Transform`] between two ends.
#[derive(Clone, Copy, Debug)]
pub(super) struct CurvedScale {
    pub(super) transform: &'static Transform,
    pub(super) constant: f64,
    pub(super) start: f64,
    pub(super) end: f64,
    /// The transformed ends; or none for a sliver, whose bend is too slight to see or to calculate.
    pub(super) transformed: Option<(f64, f64)>,
    /// The transformed start, the factor and the constant, if `f32` is precise enough.
    single: Option<(f32, f32, f32)>,
    pub(super) is_anchored: bool,
}

impl CurvedScale {
    pub(super) fn new(
        transform: &'static Transform,
        constant: f64,
        (start, end): (f64, f64),
        is_anchored: bool,
    ) -> Self {
        let [from, to] = [start, end].map(|end| (transform.double)(end, constant));
        let (span, size) = ((to - from).abs(), from.abs().max(to.abs()));
        let is_bent = span > (size * 1e-8).max(1e-300) && (end - start).abs() > start.abs() * 1e-6;
        let fits_single = span > size.max(1.0) / 100.0
            && size < 1e30
            && (constant == 0.0 || (constant as f32).is_normal());
        Self {
            transform,
            constant,
            start,
            end,
            transformed: is_bent.then_some((from, to)),
            single: fits_single.then(|| (from as f32, (1.0 / (to - from)) as f32, constant as f32)),
            is_anchored,
        }
    }

    /// The lesser end and the greater.
    pub(super) fn bounds(&self) -> (f64, f64) {
        (self.start.min(self.end), self.start.max(self.end))
    }

    pub(super) fn domain(&self) -> Domain {
        Domain::of(self.start, self.end)
    }

    pub(super) fn fingerprint(&self, print: Fingerprint) -> Fingerprint {
        print.and((
            self.start.to_bits(),
            self.end.to_bits(),
            self.constant.to_bits(),
            self.is_anchored,
        ))
    }

    /// How far along a number is, from 0 to 1 between the ends. NaN if it cannot be shown.
    pub(super) fn fraction(&self, number: Scalar) -> f32 {
        let single = match number {
            Scalar::Single(value, _) => Some(value),
            Scalar::Integer(value) => i32::try_from(value).ok().map(|value| value as f32),
            _ => None,
        };
        if let Some(fraction) = single.and_then(|value| self.fraction_of_single(value)) {
            return fraction;
        }
        let value = number.to_f64();
        let transformed = (self.transform.double)(value, self.constant);
        (match self.transformed {
            _ if !transformed.is_finite() => f64::NAN,
            Some((from, to)) => (transformed - from) / (to - from),
            None => (value - self.start) / (self.end - self.start),
        }) as f32
    }

    fn fraction_of_single(&self, value: f32) -> Option<f32> {
        let (origin, factor, constant) = self.single?;
        let transformed = (self.transform.single)(value, constant);
        transformed.is_finite().then_some((transformed - origin) * factor)
    }

    /// A cheaper [`fraction`](Self::fraction) for a minor tick, if there is one.
    pub(super) fn rough_fraction(&self, value: Decimal) -> Option<f32> {
        let places = Some(value.exponent().unsigned_abs()).filter(|&places| places <= 18)?;
        let (digits, power) = (value.mantissa() as f32, 10_i64.pow(places.into()) as f32);
        let single = if value.exponent() < 0 { digits / power } else { digits * power };
        // At an end, the last digit decides whether the tick is on the scale.
        self.fraction_of_single(single).filter(|at| at.abs() > 0.001 && (at - 1.0).abs() > 0.001)
    }

    /// The number at a fraction of the way from the start to the end.
    pub(super) fn number_at(&self, fraction: f64) -> f64 {
        match self.transformed {
            _ if fraction == 0.0 => self.start,
            _ if fraction == 1.0 => self.end,
            Some((from, to)) => self.transform.invert(from + fraction * (to - from), self.constant),
            None => (self.start + fraction * (self.end - self.start)).clamp(f64::MIN, f64::MAX),
        }
    }
}
