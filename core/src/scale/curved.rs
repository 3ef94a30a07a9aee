//! What the logarithmic, symmetric logarithmic and square root scales share.

use super::{
    curve::{CurvedScale, Transform},
    even,
    kind::Kind,
    map::{Form, Map},
    request::{Categories, Request},
    scalar::Scalar,
    sink::TickSink,
};
use crate::{
    Error,
    ticks::{Count, Format, Text, round_outward},
    value::{Decimal, Domain, Number},
};

/// How a scale with a [`Transform`] chooses its ends and its ticks.
pub(super) trait Rules: Sync {
    fn transform(&self) -> &'static Transform;

    /// The ends before padding and rounding.
    fn ends(&self, request: &Request) -> Result<(f64, f64), Error>;

    /// Moves ascending ends outward to round values.
    fn round(&self, request: &Request, low: f64, high: f64) -> (f64, f64) {
        round_evenly(low, high, request.intervals)
    }

    fn ticks(&self, curve: &CurvedScale, intervals: u32, format: &Format, sink: &mut TickSink) {
        even::round(&curve.domain(), Count::About(intervals), format, sink);
    }
}

/// The [`Kind`] of such a scale.
pub(super) struct Curved(pub(super) &'static dyn Rules);

/// A finite number to so many significant digits.
pub(super) fn significant(value: f64, digits: i16) -> Decimal {
    let value = value.clamp(f64::MIN, f64::MAX).to_decimal();
    value.rounded(value.magnitude().max(-1000) + 1 - digits)
}

/// The nearest finite float.
pub(super) fn float(value: Decimal) -> f64 {
    f64::from_decimal(value)
}

/// The ends that a linear scale would have before padding and rounding.
pub(super) fn plain_ends(request: &Request) -> (f64, f64) {
    let (domain, is_flat) = request.tight_domain();
    let (start, end) = (float(domain.value(domain.start)), float(domain.value(domain.end)));
    // A domain drops digits that are far below its greater end, and a transform may enlarge those.
    match request.wanted_ends() {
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
    round_outward(&mut domain, intervals);
    (float(domain.value(domain.start)), float(domain.value(domain.end)))
}

/// The power of ten of the distance between two numbers, if they differ.
pub(super) fn gap(from: Decimal, to: Decimal) -> Option<i16> {
    let between = Domain::between(from, to, from > to, Some(i64::MAX / 2));
    (from != to).then(|| between.value(between.span() as i64).magnitude())
}

/// Numbers that are far apart on a curved scale each have their own digits: all if they are few, and
/// else four, or enough beside a neighbour that is 10<sup>`near`</sup> away.
pub(super) fn with_own_digits(number: Decimal, near: i16) -> Decimal {
    let size = number.magnitude().max(-1000);
    if size - number.finest() < 6 { number } else { number.rounded((size - 3).min(near - 2)) }
}

impl Curved {
    fn ends(&self, request: &Request) -> Result<(f64, f64), Error> {
        let (mut start, mut end) = self.0.ends(request)?;
        let (transform, constant) = (self.0.transform(), request.parameters.constant);
        let (is_start_free, is_end_free) = (request.start.is_none(), request.end.is_none());
        if let Some(padding) = request.padding.filter(|padding| padding.fraction > 0.0) {
            let [from, to] = [start, end].map(|end| (transform.double)(end, constant));
            let room = (to - from) * f64::from(padding.fraction);
            if is_start_free {
                start = start.min(transform.invert(from - room, constant));
            }
            if is_end_free {
                end = end.max(transform.invert(to + room, constant));
            }
        }
        if request.rounder.is_none() {
            return Ok((start, end));
        }
        let (low, high) = self.0.round(request, start.min(end), start.max(end));
        let (low, high) = (low.min(start.min(end)), high.max(start.max(end)));
        Ok(match (is_start_free, is_end_free) {
            (false, true) => (start, high),
            (true, false) => (low, end),
            _ if start > end => (high, low),
            _ => (low, high),
        })
    }
}

impl Kind for Curved {
    fn settle<'a>(
        &self,
        request: &Request,
        _: &Categories<'_, 'a>,
        map: &mut Map<'a>,
    ) -> Result<(), Error> {
        let (ends, constant) = (self.ends(request)?, request.parameters.constant);
        let curve = CurvedScale::new(self.0.transform(), constant, ends, request.is_anchored);
        map.form = Form::Curve(curve, Request::BLANK);
        map.linear.domain = Domain::new(0, 1, 0);
        Ok(())
    }

    fn place(&self, map: &Map, number: Scalar) -> f32 {
        map.curve().map_or(f32::NAN, |curve| map.linear.along(curve.fraction(number)))
    }

    fn place_roughly(&self, map: &Map, number: Decimal) -> Option<f32> {
        Some(map.linear.along(map.curve()?.rough_fraction(number)?))
    }

    fn domain(&self, map: &Map) -> Domain {
        map.curve().map_or(map.linear.domain, CurvedScale::domain)
    }

    fn divide(&self, map: &Map, index: u32, intervals: u32) -> Option<Decimal> {
        let curve = map.curve()?;
        let index = if curve.start > curve.end { intervals - index } else { index };
        Some(curve.number_at(f64::from(index) / f64::from(intervals)).to_decimal())
    }

    fn ticks(&self, map: &Map, count: Count, format: &Format, sink: &mut TickSink) {
        let Some(curve) = map.curve() else { return };
        if let Count::About(intervals) = count {
            return self.0.ticks(curve, intervals, format, sink);
        }
        let (low, high) = (curve.bounds().0.to_decimal(), curve.bounds().1.to_decimal());
        let near = gap(low, high).unwrap_or(1000);
        let format = format.telling_apart(near);
        sink.major(low, &|| Text::written(format.alone(with_own_digits(low, near))));
        sink.between(low, high);
        sink.major(high, &|| Text::written(format.alone(with_own_digits(high, near))));
    }

    fn label<'a>(&self, map: &Map<'a>, number: Decimal, format: &Format) -> Text<'a> {
        let span = significant(map.curve().map_or(0.0, |curve| curve.end - curve.start), 1);
        let finest = (number.magnitude().min(span.magnitude()) - 3).max(number.magnitude() - 16);
        Text::written(format.alone(number.rounded(finest.max(-1000))))
    }
}
