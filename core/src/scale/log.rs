//! The logarithmic scale.

use super::{
    Scale,
    curve::{CurvedScale, Transform},
    curved::{Curved, Rules, are_apart, float, round_evenly, significant},
    even::{self, MOST},
    request::{Request, Spread},
    sink::TickSink,
};
use crate::{
    Error,
    ticks::{Count, Format, Text},
    value::{Decimal, Number},
};

const LEAST_POSITIVE: f64 = f64::from_bits(1);
/// The least ratio of the shortest bar's end to its start.
const FOOT: f64 = 1.5;

impl Scale<'_> {
    /// Equal ratios take equal room, with ticks at the powers of `base`. Zero and negative values are
    /// gaps. Drawing fails if the base is not above 1, or a fixed end is not above 0.
    pub const fn log(base: f64) -> Self {
        match base {
            10.0 => Self::of_kind(&Curved(&Log(Powers::of_ten)), base),
            _ => Self::of_kind(&Curved(&Log(Powers::of_any_base)), base),
        }
    }

    /// Counts a logarithmic scale's cycles from its lower bound and not from 1: from 3.3 in base 10,
    /// the ticks are 3.3, 33 and 330.
    pub const fn anchored(mut self) -> Self {
        self.anchored = true;
        self
    }
}

/// Works out one of the powers. Those of ten need no `pow`.
type Power = fn(&Powers, i32) -> Decimal;

struct Log(Power);

impl Rules for Log {
    fn transform(&self) -> &'static Transform {
        &Transform {
            double: |value, _| libm::log(value),
            single: |value, _| libm::logf(value),
            inverse: |logarithm, _| libm::exp(logarithm).max(LEAST_POSITIVE),
        }
    }

    fn ends(&self, request: &Request) -> Result<(f64, f64), Error> {
        let (base, data) = (request.parameters.constant, request.data);
        if !(base > 1.0 && base.is_finite()) {
            return Err(Error::LogBaseInvalid);
        }
        let fixed = [request.start, request.end];
        if fixed.iter().flatten().any(|end| end.mantissa() <= 0) {
            return Err(Error::LogRangeIncludesZero);
        }
        let range = data.least_positive.zip(data.range).map(|(least, (_, max))| (least, max));
        let (from, to) = Request { data: Spread { range, ..data }, ..*request }.wanted_ends();
        let (from, to) = (float(from).max(LEAST_POSITIVE), float(to).max(LEAST_POSITIVE));
        // Bars and areas ask for zero. From their least value, the least of them would have no height.
        let is_from_zero = data.range.is_some_and(|(min, _)| min <= Decimal::ZERO);
        let has_foot = is_from_zero && request.rounder.is_some() && fixed[0].is_none();
        let from = if has_foot && are_apart(from, to) { from / FOOT } else { from };
        let cycle = base.clamp(2.0, 10.0);
        let below = (from / cycle).clamp(LEAST_POSITIVE, f64::MAX);
        let above = (to * cycle).clamp(1e-318, f64::MAX);
        Ok(match fixed {
            [None, None] if range.is_none() => (1.0, cycle),
            _ if are_apart(from, to) => (from, to),
            [Some(_), None] if are_apart(from, above) => (from, above),
            [None, Some(_)] if are_apart(below, to) => (below, to),
            _ => (below, above),
        })
    }

    fn round(&self, request: &Request, low: f64, high: f64) -> (f64, f64) {
        let anchor = if request.is_anchored { low } else { 1.0 };
        let powers = Powers::new(anchor, request.parameters.constant, self.0);
        let (first, last) = (powers.at_or_below(low), powers.at_or_above(high));
        // Whole cycles, unless the data would be lost in them.
        if (powers.index(high) - powers.index(low)) * 4.0 >= f64::from((last - first).max(1)) {
            return (float(powers.get(first)).max(LEAST_POSITIVE), float(powers.get(last)));
        }
        let (from, to) = round_evenly(low, high, request.intervals);
        (if from > 0.0 && !request.is_anchored { from } else { low }, to)
    }

    fn ticks(&self, curve: &CurvedScale, intervals: u32, format: &Format, sink: &mut TickSink) {
        let low = curve.bounds().0;
        let anchor = if curve.is_anchored { low } else { 1.0 };
        // Among the last few floats, only powers of ten can be told apart.
        let base = if low < 1e-318 { 10.0 } else { curve.constant };
        // Powers of a small base share their first digits.
        let closest = if base < 2.0 { low.to_decimal().magnitude() - 2 } else { 1000 };
        let format = &mut format.telling_apart(closest);
        // `10k` goes better with `100k` than `10000` does.
        format.compact |= curve.bounds().1 >= 1e5 && low >= 0.01;
        Powers::new(anchor, base, self.0).ticks(curve, intervals, format, sink);
    }
}

/// An anchor times each power of a base.
pub(super) struct Powers {
    anchor: f64,
    base: f64,
    power: Power,
}

impl Powers {
    pub(super) const DECADES: Self = Self { anchor: 1.0, base: 10.0, power: Self::of_ten };
    /// The error, in cycles, that logarithms may have.
    const SLACK: f64 = 1e-10;

    fn new(anchor: f64, mut base: f64, power: Power) -> Self {
        // Closer powers would be too many to count.
        while base < 1.01 {
            base *= base;
        }
        Self { anchor, base, power }
    }

    fn index(&self, value: f64) -> f64 {
        (libm::log(value) - libm::log(self.anchor)) / libm::log(self.base)
    }

    pub(super) fn at_or_below(&self, value: f64) -> i32 {
        libm::floor(self.index(value) + Self::SLACK) as i32
    }

    pub(super) fn at_or_above(&self, value: f64) -> i32 {
        libm::ceil(self.index(value) - Self::SLACK) as i32
    }

    pub(super) fn get(&self, index: i32) -> Decimal {
        (self.power)(self, index)
    }

    fn of_ten(&self, index: i32) -> Decimal {
        if self.base == 10.0 && self.anchor == 1.0 {
            return Decimal::of(1, index as i16);
        }
        self.anchor.to_decimal().shifted(index as i16)
    }

    fn of_any_base(&self, index: i32) -> Decimal {
        if self.base == 10.0 || index == 0 {
            return self.of_ten(index);
        }
        // In parts, because the whole power may overflow where the product does not.
        let parts = [index / 3, index / 3, index - index / 3 * 2];
        let times = |value, part: &i32| value * libm::pow(self.base, (*part).into());
        significant(parts.iter().fold(self.anchor, times), 14)
    }

    fn ticks(&self, curve: &CurvedScale, intervals: u32, format: &Format, sink: &mut TickSink) {
        let (low, high) = curve.bounds();
        let (first, last) = (self.at_or_above(low), self.at_or_below(high));
        if last <= first && high / low < 6.0 {
            return even::round(&curve.domain(), Count::About(intervals), format, sink);
        } else if last <= first {
            return ones_twos_and_fives((low, high), intervals, format, sink);
        }
        let stride = stride((last - first) as u32, intervals).min(last - first + 1).max(1);
        let is_inside = |at: &f64| (low * (1.0 - 1e-13)..=high * (1.0 + 1e-13)).contains(at);
        let minors = self.base as u64;
        let has_minors =
            sink.minor.is_some() && minors.saturating_mul((last - first) as u64) <= MOST;
        for index in first - 1..=last {
            if index >= first && index % stride == 0 {
                major(self.get(index), format, sink);
            } else if index >= first && sink.minor.is_some() && stride <= 10 {
                sink.minor(self.get(index));
            }
            if has_minors && stride == 1 {
                let power = self.get(index);
                for times in 2..minors as i64 {
                    // The last digits of a long power are rounding errors.
                    let value = match power.mantissa() {
                        short @ ..1_000_000 => Decimal::of(short * times, power.exponent()),
                        _ => significant(float(power) * times as f64, 14),
                    };
                    if (first..last).contains(&index) || is_inside(&float(value)) {
                        sink.minor(value);
                    }
                }
            }
        }
    }
}

/// How many cycles to go from one label to the next, for at most `intervals` intervals.
pub(super) fn stride(cycles: u32, intervals: u32) -> i32 {
    let least = cycles.div_ceil(intervals.max(1)) as i32;
    let mut round = [1, 10, 100, 1000, 10_000, 100_000]
        .into_iter()
        .flat_map(|power| [1, 2, 3, 5].map(|digit| digit * power));
    round.find(|&stride| stride >= least).unwrap_or(least)
}

/// A tick with its own digits: all of them if they are few, and else four.
pub(super) fn major(value: Decimal, format: &Format, sink: &mut TickSink) {
    sink.major(value, &|| {
        let magnitude = value.magnitude().max(-1000);
        let shown =
            if magnitude - value.finest() < 8 { value } else { value.rounded(magnitude - 3) };
        Text::written(format.telling_apart(magnitude).alone(shown))
    });
}

/// For a range that is wide, but holds no whole cycle.
fn ones_twos_and_fives(
    (low, high): (f64, f64),
    intervals: u32,
    format: &Format,
    sink: &mut TickSink,
) {
    let decades = Powers::DECADES.at_or_below(low)..=Powers::DECADES.at_or_below(high);
    let values = decades
        .flat_map(|power| (1..10).map(move |digit| Decimal::of(digit, power as i16)))
        .filter(|&value| (low.to_decimal()..=high.to_decimal()).contains(&value));
    let is_round = |value: &Decimal| matches!(value.mantissa(), 1 | 2 | 5);
    let count = values.clone().filter(is_round).count() as u32;
    let (stride, mut seen) = (count.saturating_sub(1).div_ceil(intervals.max(1)).max(1), 0);
    for value in values {
        if is_round(&value) && seen % stride == 0 {
            major(value, format, sink);
        } else if sink.minor.is_some() && count < 30 {
            sink.minor(value);
        }
        seen += u32::from(is_round(&value));
    }
}
