use super::{Scale, Value, extent::Data, value::Repr};
use crate::{
    ticks::Spacing,
    value::{Decimal, Domain, Number},
};

/// A straight map from a domain to the shares from 0 to 1. The origin is subtracted in each value's
/// own type, and only the difference is narrowed.
#[derive(Clone, Copy)]
pub(super) struct Linear {
    pub(super) domain: Domain,
    /// Brings huge or tiny numbers to where differences neither overflow nor vanish.
    prescale: f64,
    origin: f64,
    factor: f64,
    /// For integers and `f32`, unless the domain is out of their reach.
    narrow: Option<Narrow>,
}

#[derive(Clone, Copy)]
struct Narrow {
    factor: f32,
    /// Origins near the start, each with the share that it has.
    whole: (i128, f32),
    single: (f32, f32),
}

impl Linear {
    pub(super) fn new(domain: Domain) -> Self {
        let (power, prescale) = match domain.magnitude() {
            300.. => (-10, 1e-10),
            ..-280 => (30, 1e30),
            _ => (0, 1.0),
        };
        let origin = f64::from_decimal(domain.value(domain.start).shifted(power));
        let unit = f64::from_decimal(Decimal::of(1, domain.exponent + power));
        let span = domain.span() as f64 * unit;
        let factor = if domain.end < domain.start { -1.0 } else { 1.0 } / span;
        let narrow = (span > 1e-30 && domain.magnitude() < 30 && power == 0).then(|| {
            let whole = match domain.exponent {
                0 => (domain.start.into(), 0.0),
                1 => (i128::from(domain.start) * 10, 0.0),
                _ => ((origin as i64).into(), (((origin as i64) as f64 - origin) * factor) as f32),
            };
            let single = (origin as f32, ((f64::from(origin as f32) - origin) * factor) as f32);
            Narrow { factor: factor as f32, whole, single }
        });
        Self { domain, prescale, origin, factor, narrow }
    }

    /// The ends that are fixed, and the data's for those that are not.
    pub(super) fn wanted_ends(scale: &Scale, data: &Data) -> (Decimal, Decimal) {
        let [start, end] = [scale.start, scale.end].map(|end| end.and_then(Value::to_decimal));
        let (low, high) = data.range.unwrap_or((
            start.or(end).unwrap_or(Decimal::ZERO),
            end.or(start).unwrap_or(Decimal::of(1, 0)),
        ));
        // An end that is fixed alone never turns the axis around.
        match (start, end) {
            (Some(start), Some(end)) => (start, end),
            (Some(start), None) => (start, high.max(start)),
            (None, Some(end)) => (low.min(end), end),
            (None, None) => (low, high),
        }
    }

    /// The scale's ends with its padding, and whether they had to be moved apart.
    pub(super) fn padded_domain(scale: &Scale, data: &Data) -> (Domain, bool) {
        let (start, end) = (scale.start, scale.end);
        let (from, to) = Self::wanted_ends(scale, data);
        let mut domain = Domain::between(from, to, from > to, data.resolution);
        let unwidened = domain;
        let is_flat = domain.widen_if_flat(data.resolution.is_none());
        // At the limit of the integers there is room on one side only.
        let has_room = unwidened.start != if start.is_some() { domain.end } else { domain.start };
        if is_flat && has_room && start.is_some() != end.is_some() {
            *if start.is_some() { &mut domain.start } else { &mut domain.end } = unwidened.start;
        }
        if let Some(share) = scale.padding.filter(|_| !is_flat) {
            let room = domain.span() as f64 * f64::from_decimal(share.to_decimal());
            // Integers need a whole unit for any padding at all.
            let room = (room + if data.resolution.is_none() { 0.999 } else { 0.5 }) as u64;
            if start.is_none() {
                domain.start = domain.start.saturating_sub_unsigned(room).max(-i64::MAX);
            }
            if end.is_none() {
                domain.end = domain.end.saturating_add_unsigned(room);
            }
        }
        (domain, is_flat)
    }

    /// The scale's ends, moved outward by `round` as far as the scale allows. It gets them in
    /// ascending order.
    pub(super) fn rounded_by(scale: &Scale, data: &Data, round: &dyn Fn(&mut Domain)) -> Self {
        let (mut domain, is_flat) = Self::padded_domain(scale, data);
        if scale.rounded == Some(true) && !is_flat {
            let (low, high) = domain.bounds();
            let mut grown = Domain::new(low, high, domain.exponent);
            round(&mut grown);
            match (scale.start.is_some(), scale.end.is_some()) {
                (true, false) => domain.end = grown.end,
                (false, true) => domain.start = grown.start,
                _ if domain.start > domain.end => {
                    (domain.start, domain.end) = (grown.end, grown.start)
                }
                _ => domain = grown,
            }
        }
        Self::new(domain)
    }

    pub(super) fn rounded(scale: &Scale, data: &Data, intervals: u32) -> Self {
        Self::rounded_by(scale, data, &|domain| Spacing::for_count(intervals).round(domain))
    }

    /// NaN for a gap or a category.
    #[inline(always)]
    pub(super) fn share(&self, value: Value) -> f32 {
        match (value.0, &self.narrow) {
            (Repr::Whole(value), Some(narrow)) => narrow.whole_share(value),
            (Repr::Time(value, _), Some(narrow)) => narrow.whole_share(value.into()),
            (Repr::Single(value), Some(Narrow { factor, single, .. })) if value.is_finite() => {
                (value - single.0) * factor + single.1
            }
            (Repr::Double(value), _) if value.is_finite() => self.double_share(value),
            _ => self.other_share(value),
        }
    }

    #[inline(always)]
    fn double_share(&self, value: f64) -> f32 {
        ((value * self.prescale - self.origin) * self.factor) as f32
    }

    #[inline(never)]
    fn other_share(&self, value: Value) -> f32 {
        if let Repr::Exact(exact) = value.0 {
            if let Some(share) = self.small_share(exact) {
                return share;
            }
            let fine = self.domain.refined();
            if let Some(units) = exact.floor_at(fine.exponent) {
                let (distance, span) = (
                    i128::from(units) - i128::from(fine.start),
                    i128::from(fine.end) - i128::from(fine.start),
                );
                return (distance as f64 / span as f64) as f32;
            }
        }
        value.to_f64().map_or(f32::NAN, |value| self.double_share(value))
    }

    /// Most ticks are few enough whole units for `f32` to hold exactly.
    fn small_share(&self, exact: Decimal) -> Option<f32> {
        let Domain { start, end, exponent } = self.domain;
        let small = |units: i64| (units.unsigned_abs() < 1 << 24).then_some(units as i32 as f32);
        let units = (exact.exponent() >= exponent).then(|| exact.floor_at(exponent))??;
        Some(small(units.checked_sub(start)?)? / small(end.checked_sub(start)?)?)
    }

    pub(super) fn value_at(&self, share: f64) -> Value<'static> {
        let value = (self.origin + share / self.factor) / self.prescale;
        match self.narrow {
            _ if share == 0.0 => Value::exact(self.domain.value(self.domain.start)),
            _ if share == 1.0 => Value::exact(self.domain.value(self.domain.end)),
            // Past 2⁵³ only an integer keeps small differences.
            Some(Narrow { whole: (origin, 0.0), .. })
                if value.abs() > 9e15 && (i64::MIN as f64..=u64::MAX as f64).contains(&value) =>
            {
                let value = origin + libm::round(share / self.factor) as i128;
                Value(Repr::Whole(value.clamp(i64::MIN.into(), u64::MAX.into())))
            }
            _ => Value(Repr::Double(value.clamp(f64::MIN, f64::MAX))),
        }
    }
}

impl Narrow {
    #[inline(always)]
    fn whole_share(&self, value: i128) -> f32 {
        let distance = value - self.whole.0;
        let distance = i32::try_from(distance).map_or_else(|_| far(distance), |near| near as f32);
        distance * self.factor + self.whole.1
    }
}

/// The compiler would otherwise make this slow conversion for every value, in case it is wanted.
#[cold]
#[inline(never)]
fn far(distance: i128) -> f32 {
    core::hint::black_box(distance) as f32
}
