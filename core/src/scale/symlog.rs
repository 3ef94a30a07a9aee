//! The symmetric logarithmic scale.

use super::{
    Format, Mapping, Scale, Tick,
    curve::{Bend, Curve, Curved, float, plain_ends, round_evenly},
    extent::Data,
    kind::Visit,
    linear_ticks,
    log::{Powers, major, stride},
};
use crate::{Error, Setting, value::Decimal};

impl Scale<'_> {
    /// Logarithmic both ways from zero, and nearly linear within `constant` of it, which must be
    /// above 0. Ticks are at zero and the powers of ten.
    pub const fn symlog(constant: f64) -> Self {
        Self::of_kind(&Curved(Symlog), constant)
    }
}

struct Symlog;

/// Whether a range reaches far enough past the linear part, and its own near end, to show decades.
fn has_decades(low: f64, high: f64, constant: f64) -> bool {
    let near = low.max(-high).max(float(Powers::DECADES.get(first_decade(constant))));
    high.max(-low) / near >= 10.0
}

fn first_decade(constant: f64) -> i32 {
    Powers::DECADES.at_or_above(constant)
}

impl Bend for Symlog {
    fn bend(value: f64, constant: f64) -> f64 {
        let ratio = value.abs() / constant;
        let size = if ratio.is_finite() {
            libm::log1p(ratio)
        } else {
            libm::log(value.abs()) - libm::log(constant)
        };
        size.copysign(value)
    }

    fn bend_single(value: f32, constant: f32) -> f32 {
        libm::log1pf(value.abs() / constant).copysign(value)
    }

    fn unbend(bent: f64, constant: f64) -> f64 {
        let ratio = libm::expm1(bent.abs());
        let size = if ratio.is_finite() {
            ratio * constant
        } else {
            libm::exp(bent.abs() + libm::log(constant))
        };
        size.copysign(bent)
    }

    fn ends(scale: &Scale, data: &Data) -> Result<(f64, f64), Error> {
        let is_valid = scale.parameter > 0.0 && scale.parameter.is_finite();
        is_valid.then(|| plain_ends(scale, data)).ok_or(Error::OutOfRange(Setting::Constant))
    }

    fn round(scale: &Scale, low: f64, high: f64, intervals: u32) -> (f64, f64) {
        if !has_decades(low, high, scale.parameter) {
            return round_evenly(low, high, intervals);
        }
        let (decades, first) = (Powers::DECADES, first_decade(scale.parameter));
        let up = |end: f64| match end {
            _ if end > 0.0 => float(decades.get(decades.at_or_above(end).max(first))),
            _ if -end < float(decades.get(first)) => 0.0,
            _ => -float(decades.get(decades.at_or_below(-end))),
        };
        (0.0 - up(-low), up(high))
    }

    fn ticks(
        mapping: &Mapping,
        curve: &Curve,
        intervals: u32,
        minor: u8,
        format: &Format,
        visit: Visit,
    ) {
        let ((low, high), constant) = (curve.bounds(), mapping.parameter);
        if !has_decades(low, high, constant) {
            return linear_ticks::round(mapping, &curve.domain(), intervals, minor, format, visit);
        }
        let first = first_decade(constant);
        // The decades of one side, and how many steps they take from zero or the near end.
        let side = |near: f64, far: f64| {
            let from = if near > constant { Powers::DECADES.at_or_above(near) } else { first };
            let to = if far > 0.0 { Powers::DECADES.at_or_below(far) } else { first - 1 };
            (from, to, (to - from + i32::from(near <= 0.0)).max(0))
        };
        let (below, above) = (side(-high, -low), side(low, high));
        let has_zero = low <= 0.0 && high >= 0.0;
        let stride = stride((below.2 + above.2) as u32, intervals);
        let stride = if has_zero { stride } else { stride.min(below.2 + above.2 + 1) };
        let tick = |(from, to, _): (i32, i32, i32), digit: i64, power: i32, visit: Visit| {
            let value = Decimal::of(digit, power as i16);
            let is_power = digit.abs() == 1 && (from..=to).contains(&power);
            let is_clear_of_zero = !has_zero || (power - first + 1) * 3 >= stride * 2;
            if is_power && power % stride == 0 && is_clear_of_zero {
                major(mapping, value, format, visit);
            } else if minor > 0 && power >= first && stride <= if is_power { 10 } else { 1 } {
                visit(&Tick::minor(mapping, value));
            }
        };
        let values = |(from, to, _)| {
            (from - 1..=to).flat_map(|power: i32| (1..10).map(move |digit: i64| (digit, power)))
        };
        values(below).rev().for_each(|(digit, power)| tick(below, -digit, power, visit));
        if has_zero {
            major(mapping, Decimal::ZERO, format, visit);
        }
        values(above).for_each(|(digit, power)| tick(above, digit, power, visit));
    }
}
