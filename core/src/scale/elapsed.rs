//! The scale of durations.

use super::{
    Datum, Format, Mapping, Scale, Text, Value, clock,
    extent::Data,
    kind::{Kind, Run, Visit},
    linear::Linear,
    linear_ticks,
    mapping::Map,
    time::{DAY, HOUR, MINUTE, SECOND},
};
use crate::{
    Error,
    ticks::{ElapsedStep, Spacing, Step},
    value::{Decimal, Domain},
};

impl Scale<'_> {
    /// Numbers are milliseconds on a stopwatch, and read `2.5s`, `1:30`, `2h00` or `3d`.
    pub const fn elapsed() -> Self {
        Self::of_kind(&Elapsed, 0.0)
    }
}

struct Elapsed;

/// A step of the clock. There is none below a second, where steps are decimal.
fn step(span: i64, count: u32) -> Option<i64> {
    let steps = (0..32).filter_map(ElapsedStep::nth).map(|step| i64::from(step.0));
    let step = clock::nearest(steps.filter(|&step| step <= DAY), span as f64 / f64::from(count));
    let days = || (Step::near((span / (DAY / 1000)) as u64, count).size() as i64 / 1000).max(1);
    Some(step.unwrap_or_else(|| days() * DAY)).filter(|&step| step >= SECOND)
}

fn round(domain: &mut Domain, intervals: u32) {
    let (low, high) = clock::bounds(domain).unwrap_or((0, 0));
    let Some(step) = step(high - low, intervals.max(2)) else {
        return Spacing::for_count(intervals).round(domain);
    };
    let down = |end: Decimal| end.floor_at(0).unwrap_or(0).div_euclid(step) * step;
    let ends = [down(domain.value(domain.start)), -down(-domain.value(domain.end))];
    if let [Some(start), Some(end)] = ends.map(|end| Decimal::of(end, 0).floor_at(domain.exponent))
    {
        (domain.start, domain.end) = (start, end);
    }
}

/// The text of a multiple of `unit` with so many decimals of a second, on an axis that reaches `reach`.
fn text(time: i64, unit: i64, decimals: u32, reach: i64, format: &Format) -> Text<'static> {
    let (mut text, size) = (Text::new(), time.abs());
    let sign = if time < 0 { format.minus() } else { "" };
    if unit == DAY && reach >= DAY {
        text.push_number(sign, size / DAY, 1);
        text.push("d");
    } else if reach >= HOUR {
        text.push_number(sign, size / HOUR, 1);
        text.push_number(if unit >= MINUTE { "h" } else { ":" }, size / MINUTE % 60, 2);
        if unit < MINUTE {
            text.push_number(":", size / SECOND % 60, 2);
        }
    } else if reach >= MINUTE {
        text.push_number(sign, size / MINUTE, 1);
        text.push_number(":", size / SECOND % 60, 2);
    } else {
        text.push_number(sign, size / SECOND, 1);
    }
    if decimals > 0 {
        text.push_number(format.point(), size % SECOND / 10_i64.pow(3 - decimals), decimals as i32);
    }
    text.push(if reach < MINUTE { "s" } else { "" });
    text
}

impl Kind for Elapsed {
    fn map(&self, scale: &Scale, data: &Data, intervals: u32) -> Result<Map<'static>, Error> {
        Ok(Map::Linear(Linear::rounded_by(scale, data, &|domain| round(domain, intervals))))
    }

    fn value_at(&self, mapping: &Mapping, share: f64) -> Value<'static> {
        let Map::Linear(linear) = &mapping.map else { return Value::GAP };
        linear.value_at(share)
    }

    fn ticks(&self, mapping: &Mapping, intervals: u32, minor: u8, format: &Format, visit: Visit) {
        let (low, high) = clock::ends(mapping).unwrap_or((0, 0));
        let mut steps = (intervals..).map_while(|count| step(high - low, count));
        match steps.find(|&step| (high - 1).div_euclid(step) > low.div_euclid(step)) {
            // The step is valid.
            Some(step) => {
                _ = linear_ticks::every(mapping, step.value(), 0.value(), minor, format, visit)
            }
            None => linear_ticks::plain(mapping, intervals, minor, format, visit),
        }
    }

    fn relabel(&self, mapping: &Mapping, format: &Format, run: Run, visit: Visit) {
        let (mut decimals, mut previous, mut are_whole, mut are_far) = (0, None, true, true);
        run(&mut |tick| {
            let Some(time) = clock::major_millis(tick) else { return };
            let finest = tick.value().to_decimal().map_or(0, Decimal::finest);
            decimals = decimals.max(3 - finest.clamp(0, 3) as u32);
            let gap = previous.replace(time).map_or(i64::MAX, |previous| (time - previous).abs());
            are_whole &= finest >= 0;
            are_far &= gap >= 30;
        });
        let Some((low, high)) = clock::ends(mapping).filter(|_| are_whole || are_far) else {
            // No clock shows these, so they stay numbers of milliseconds.
            return run(&mut |tick| {
                visit(&tick.with(tick.value(), &|| in_millis(tick.label(), format)))
            });
        };
        let unit = clock::unit_of_ticks(run, high - low, |time| time);
        let decimals = if unit < SECOND { decimals } else { 0 };
        run(&mut |tick| match clock::major_millis(tick) {
            Some(time) => visit(&tick.with(tick.value(), &|| {
                format.by_user(time as f64).unwrap_or_else(|| {
                    text(clock::rounded(time, unit), unit, decimals, high.max(-low), format)
                })
            })),
            None => visit(tick),
        });
    }

    fn label(&self, mapping: &Mapping, value: Value, format: &Format) -> Text<'static> {
        let Some(number) = value.to_decimal() else { return "-".into() };
        let ends = clock::ends(mapping).filter(|(low, high)| high - low >= 100);
        let (Some((low, high)), Some(time)) = (ends, clock::millis(number)) else {
            return in_millis(mapping.number_label(number, format), format);
        };
        let unit = clock::unit_within((high - low) / 100);
        let decimals = if unit < SECOND { 3 } else { 0 };
        format.by_user(time as f64).unwrap_or_else(|| {
            text(clock::rounded(time, unit), unit, decimals, high.max(-low), format)
        })
    }
}

fn in_millis<'t>(mut number: Text<'t>, format: &Format) -> Text<'t> {
    if !format.is_custom() {
        number.push(" ms");
    }
    number
}
