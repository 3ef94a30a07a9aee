//! What the logarithmic, symmetric logarithmic and square root scales share.

use super::{
    Format, Mapping, Scale, Text, Value,
    extent::Data,
    kind::{Kind, Visit},
    linear::Linear,
    linear_ticks,
    mapping::Map,
    value::Repr,
};
use crate::{
    Error,
    ticks::Spacing,
    value::{Decimal, Domain, Fingerprint, Number},
};

/// A rising function whose results are laid out evenly. Each gets the scale's parameter.
pub(super) trait Bend: Sync {
    /// Not finite for a value that cannot be shown.
    fn bend(value: f64, parameter: f64) -> f64;

    /// The same, cheaply. Where it is not finite, `bend` decides.
    fn bend_single(value: f32, parameter: f32) -> f32;

    fn unbend(bent: f64, parameter: f64) -> f64;

    /// The ends before padding and rounding.
    fn ends(scale: &Scale, data: &Data) -> Result<(f64, f64), Error>;

    /// Moves ascending ends outward to round values.
    fn round(_scale: &Scale, low: f64, high: f64, intervals: u32) -> (f64, f64) {
        round_evenly(low, high, intervals)
    }

    fn ticks(
        mapping: &Mapping,
        curve: &Curve,
        intervals: u32,
        minor: u8,
        format: &Format,
        visit: Visit,
    ) {
        linear_ticks::round(mapping, &curve.domain(), intervals, minor, format, visit);
    }
}

/// [`Bend::bend`] and [`Bend::bend_single`], for what cannot keep a whole [`Mapping`].
pub(crate) type Bends = (fn(f64, f64) -> f64, fn(f32, f32) -> f32);

impl Mapping<'_> {
    /// The function that shapes it and that function's parameter, unless it is as good as straight.
    pub(crate) fn bends(&self) -> Option<(Bends, f64)> {
        let Map::Curve(Curve { bent: Some(_), .. }) = self.map else { return None };
        Some((self.kind?.bends()?, self.parameter))
    }
}

/// The ends of a scale that a [`Bend`] shapes.
#[derive(Clone, Copy)]
pub(super) struct Curve {
    start: f64,
    end: f64,
    /// The bent ends; or none for a sliver, whose bend is too slight to see or to calculate.
    bent: Option<(f64, f64)>,
    /// The bent start, the factor and the parameter, if `f32` is precise enough.
    single: Option<(f32, f32, f32)>,
    pub(super) is_anchored: bool,
}

impl Curve {
    /// The lesser end and the greater.
    pub(super) fn bounds(&self) -> (f64, f64) {
        (self.start.min(self.end), self.start.max(self.end))
    }

    pub(super) fn fingerprint(&self, print: Fingerprint) -> Fingerprint {
        print.and((self.start.to_bits(), self.end.to_bits(), self.is_anchored))
    }

    pub(super) fn domain(&self) -> Domain {
        Domain::of(self.start, self.end)
    }
}

/// The nearest finite float.
pub(super) fn float(value: Decimal) -> f64 {
    f64::from_decimal(value).clamp(f64::MIN, f64::MAX)
}

/// A finite number to so many significant digits.
pub(super) fn significant(value: f64, digits: i16) -> Decimal {
    let value = value.clamp(f64::MIN, f64::MAX).to_decimal();
    value.rounded(value.magnitude().max(-1000) + 1 - digits)
}

/// The ends that a linear scale would have before padding and rounding.
pub(super) fn plain_ends(scale: &Scale, data: &Data) -> (f64, f64) {
    let (domain, is_flat) = Linear::padded_domain(&Scale { padding: None, ..*scale }, data);
    let (start, end) = (float(domain.value(domain.start)), float(domain.value(domain.end)));
    // A domain drops digits that are far below its greater end, and a bend may enlarge those.
    match Linear::wanted_ends(scale, data) {
        (from, to) if !is_flat && are_apart(float(from), float(to)) => (float(from), float(to)),
        _ if are_apart(start, end) => (start, end),
        _ => {
            let reach = (start.abs() / 100.0).max(1e-300);
            ((start - reach).max(f64::MIN), (start + reach).min(f64::MAX))
        }
    }
}

/// Whether there are enough floats between two to make an axis.
pub(super) fn are_apart(from: f64, to: f64) -> bool {
    (to - from).abs() > (from.abs() * 1e-12).max(1e-319)
}

pub(super) fn round_evenly(low: f64, high: f64, intervals: u32) -> (f64, f64) {
    let mut domain = Domain::of(low, high);
    Spacing::for_count(intervals).round(&mut domain);
    (float(domain.value(domain.start)), float(domain.value(domain.end)))
}

/// The [`Kind`] of a [`Bend`].
pub(super) struct Curved<B>(pub(super) B);

impl<B: Bend> Curved<B> {
    fn unbend(bent: f64, parameter: f64) -> f64 {
        B::unbend(bent, parameter).clamp(f64::MIN, f64::MAX)
    }

    fn settle(scale: &Scale, data: &Data, intervals: u32) -> Result<(f64, f64), Error> {
        let (mut start, mut end) = B::ends(scale, data)?;
        let parameter = scale.parameter;
        let (is_start_free, is_end_free) = (scale.start.is_none(), scale.end.is_none());
        if let Some(share) = scale.padding.filter(|&share| share > 0.0) {
            let (from, to) = (B::bend(start, parameter), B::bend(end, parameter));
            let room = (to - from) * f64::from(share);
            if is_start_free {
                start = start.min(Self::unbend(from - room, parameter));
            }
            if is_end_free {
                end = end.max(Self::unbend(to + room, parameter));
            }
        }
        if scale.rounded != Some(true) {
            return Ok((start, end));
        }
        let (low, high) = B::round(scale, start.min(end), start.max(end), intervals);
        let (low, high) = (low.min(start.min(end)), high.max(start.max(end)));
        Ok(match (is_start_free, is_end_free) {
            (false, true) => (start, high),
            (true, false) => (low, end),
            _ if start > end => (high, low),
            _ => (low, high),
        })
    }
}

impl<B: Bend> Kind for Curved<B> {
    fn map(&self, scale: &Scale, data: &Data, intervals: u32) -> Result<Map<'static>, Error> {
        let (start, end) = Self::settle(scale, data, intervals)?;
        let parameter = scale.parameter;
        let (from, to) = (B::bend(start, parameter), B::bend(end, parameter));
        let (span, size) = ((to - from).abs(), from.abs().max(to.abs()));
        let fits_single = span > size.max(1.0) / 100.0
            && size < 1e30
            && (parameter == 0.0 || (parameter as f32).is_normal());
        Ok(Map::Curve(Curve {
            start,
            end,
            bent: (span > (size * 1e-8).max(1e-300) && (end - start).abs() > start.abs() * 1e-6)
                .then_some((from, to)),
            single: fits_single
                .then(|| (from as f32, (1.0 / (to - from)) as f32, parameter as f32)),
            is_anchored: scale.anchored,
        }))
    }

    fn share(&self, mapping: &Mapping, value: Value) -> f32 {
        let Map::Curve(curve) = &mapping.map else { return f32::NAN };
        let single = match value.0 {
            Repr::Single(value) => Some(value),
            Repr::Whole(value) => i32::try_from(value).ok().map(|value| value as f32),
            _ => None,
        };
        if let (Some(value), Some((origin, factor, parameter))) = (single, curve.single) {
            let bent = B::bend_single(value, parameter);
            if bent.is_finite() {
                return (bent - origin) * factor;
            }
        }
        let Some(value) = value.to_f64() else { return f32::NAN };
        let bent = B::bend(value, mapping.parameter);
        (match curve.bent {
            _ if !bent.is_finite() => f64::NAN,
            Some((from, to)) => (bent - from) / (to - from),
            None => (value - curve.start) / (curve.end - curve.start),
        }) as f32
    }

    fn place_roughly(&self, mapping: &Mapping, value: Decimal) -> Option<f32> {
        let Map::Curve(Curve { single: Some(_), .. }) = mapping.map else { return None };
        let places = Some(value.exponent().unsigned_abs()).filter(|&places| places <= 18)?;
        let (digits, power) = (value.mantissa() as f32, 10_i64.pow(places.into()) as f32);
        let at = mapping.place(if value.exponent() < 0 { digits / power } else { digits * power });
        // At an end, the last digit decides whether the tick is on the scale.
        let hair = mapping.length() / 1000.0;
        ((at - mapping.start).abs() > hair && (at - mapping.end).abs() > hair).then_some(at)
    }

    fn bends(&self) -> Option<Bends> {
        Some((B::bend, B::bend_single))
    }

    fn value_at(&self, mapping: &Mapping, share: f64) -> Value<'static> {
        let Map::Curve(curve) = &mapping.map else { return Value::GAP };
        Value(Repr::Double(match curve.bent {
            _ if share == 0.0 => curve.start,
            _ if share == 1.0 => curve.end,
            Some((from, to)) => Self::unbend(from + share * (to - from), mapping.parameter),
            None => (curve.start + share * (curve.end - curve.start)).clamp(f64::MIN, f64::MAX),
        }))
    }

    fn ticks(&self, mapping: &Mapping, intervals: u32, minor: u8, format: &Format, visit: Visit) {
        if let Map::Curve(curve) = &mapping.map {
            B::ticks(mapping, curve, intervals, minor, format, visit);
        }
    }

    fn label(&self, mapping: &Mapping, value: Value, format: &Format) -> Text<'static> {
        let (Map::Curve(curve), Some(number)) = (&mapping.map, value.to_decimal()) else {
            return "-".into();
        };
        let span = significant(curve.end - curve.start, 1).magnitude();
        let finest = (number.magnitude().min(span) - 3).max(number.magnitude() - 16);
        format.alone(number.rounded(finest.max(-1000)))
    }
}

struct SquareRoot;

impl Bend for SquareRoot {
    fn bend(value: f64, _: f64) -> f64 {
        libm::sqrt(value.abs()).copysign(value)
    }

    fn bend_single(value: f32, _: f32) -> f32 {
        libm::sqrtf(value.abs()).copysign(value)
    }

    fn unbend(bent: f64, _: f64) -> f64 {
        bent * bent.abs()
    }

    fn ends(scale: &Scale, data: &Data) -> Result<(f64, f64), Error> {
        Ok(plain_ends(scale, data))
    }
}

impl Scale<'_> {
    /// Positions follow the square root, so that a circle's area follows the value. Negative values
    /// mirror the positive ones.
    pub const fn sqrt() -> Self {
        Self::of_kind(&Curved(SquareRoot), 0.0)
    }
}
