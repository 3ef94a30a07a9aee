//! The symmetric logarithmic scale.

use super::{
    Scale,
    curve::{CurvedScale, Transform},
    curved::{Curved, Rules, float, plain_ends, round_evenly},
    even,
    log::{Powers, major, stride},
    request::Request,
    sink::TickSink,
};
use crate::{
    Error, Setting,
    ticks::{Count, Format},
    value::Decimal,
};

impl Scale<'_> {
    /// Logarithmic both ways from zero, and nearly linear within `constant` of it, which must be
    /// above 0. Ticks are at zero and the powers of ten.
    pub const fn symlog(constant: f64) -> Self {
        Self::of_kind(&Curved(&Symlog), constant)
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

fn symlog(value: f64, constant: f64) -> f64 {
    let ratio = value.abs() / constant;
    let size = match ratio.is_finite() {
        true => libm::log1p(ratio),
        false => libm::log(value.abs()) - libm::log(constant),
    };
    size.copysign(value)
}

fn symexp(logarithm: f64, constant: f64) -> f64 {
    let ratio = libm::expm1(logarithm.abs());
    let size = match ratio.is_finite() {
        true => ratio * constant,
        false => libm::exp(logarithm.abs() + libm::log(constant)),
    };
    size.copysign(logarithm)
}

impl Rules for Symlog {
    fn transform(&self) -> &'static Transform {
        &Transform {
            double: symlog,
            single: |value, constant| libm::log1pf(value.abs() / constant).copysign(value),
            inverse: symexp,
        }
    }

    fn ends(&self, request: &Request) -> Result<(f64, f64), Error> {
        let constant = request.parameters.constant;
        let is_valid = constant > 0.0 && constant.is_finite();
        is_valid.then(|| plain_ends(request)).ok_or(Error::OutOfRange(Setting::Constant))
    }

    fn round(&self, request: &Request, low: f64, high: f64) -> (f64, f64) {
        let constant = request.parameters.constant;
        if !has_decades(low, high, constant) {
            return round_evenly(low, high, request.intervals);
        }
        let (decades, first) = (Powers::DECADES, first_decade(constant));
        let up = |end: f64| match end {
            _ if end > 0.0 => float(decades.get(decades.at_or_above(end).max(first))),
            _ if -end < float(decades.get(first)) => 0.0,
            _ => -float(decades.get(decades.at_or_below(-end))),
        };
        (0.0 - up(-low), up(high))
    }

    fn ticks(&self, curve: &CurvedScale, intervals: u32, format: &Format, sink: &mut TickSink) {
        let ((low, high), constant) = (curve.bounds(), curve.constant);
        if !has_decades(low, high, constant) {
            return even::round(&curve.domain(), Count::About(intervals), format, sink);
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
        let tick = |(from, to, _): (i32, i32, i32), digit: i64, power: i32, sink: &mut TickSink| {
            let value = Decimal::of(digit, power as i16);
            let is_power = digit.abs() == 1 && (from..=to).contains(&power);
            let is_clear_of_zero = !has_zero || (power - first + 1) * 3 >= stride * 2;
            if is_power && power % stride == 0 && is_clear_of_zero {
                major(value, format, sink);
            } else if sink.minor.is_some()
                && power >= first
                && stride <= if is_power { 10 } else { 1 }
            {
                sink.minor(value);
            }
        };
        let values = |(from, to, _)| {
            (from - 1..=to).flat_map(|power: i32| (1..10).map(move |digit: i64| (digit, power)))
        };
        values(below).rev().for_each(|(digit, power)| tick(below, -digit, power, sink));
        if has_zero {
            major(Decimal::ZERO, format, sink);
        }
        values(above).for_each(|(digit, power)| tick(above, digit, power, sink));
    }
}
