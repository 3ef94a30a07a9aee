//! The scale of durations.

use super::{
    Scale, clock, even,
    kind::{Kind, Run},
    map::Map,
    request::{Categories, Request},
    sink::{TickSink, Visit},
    time::{DAY, HOUR, MINUTE, SECOND},
};
use crate::{
    Error,
    ticks::{Count, ElapsedStep, Format, Text, round_outward},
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
    let step = ElapsedStep::near(span as u64, count).map(|step| i64::from(step.0));
    let days = || ElapsedStep::days_near(span as u64, count) as i64;
    Some(step.unwrap_or_else(|| days() * DAY)).filter(|&step| step >= SECOND)
}

fn round(domain: &mut Domain, intervals: u32) {
    let (low, high) = clock::bounds(domain).unwrap_or((0, 0));
    let Some(step) = step(high - low, intervals.max(2)) else {
        return round_outward(domain, intervals);
    };
    let down = |end: Decimal| end.floor_at(0).unwrap_or(0).div_euclid(step) * step;
    let ends = [down(domain.value(domain.start)), -down(-domain.value(domain.end))];
    if let [Some(start), Some(end)] = ends.map(|end| Decimal::of(end, 0).floor_at(domain.exponent))
    {
        (domain.start, domain.end) = (start, end);
    }
}

/// The text of the nearest multiple of `unit`, with so many decimals of a second, on an axis that
/// reaches `reach`.
fn text(time: i64, unit: i64, decimals: u32, reach: i64, format: &Format) -> Text<'static> {
    if let Some(label) = format.by_user(time) {
        return Text::written(label);
    }
    let time = clock::rounded(time, unit);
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
    fn settle<'a>(
        &self,
        request: &Request,
        _: &Categories<'_, 'a>,
        map: &mut Map<'a>,
    ) -> Result<(), Error> {
        let domain = request.domain(Some(&|domain| round(domain, request.intervals)));
        map.straighten(domain, &request.types);
        Ok(())
    }

    fn ticks(&self, map: &Map, count: Count, format: &Format, sink: &mut TickSink) {
        let ((low, high), domain) = (clock::ends(map).unwrap_or((0, 0)), &map.linear.domain);
        if let Count::About(intervals) = count
            && let Some(step) = (intervals..)
                .map_while(|count| step(high - low, count))
                .find(|&step| (high - 1).div_euclid(step) > low.div_euclid(step))
        {
            return even::every(domain, (Decimal::of(step, 0), Decimal::ZERO), format, sink);
        }
        even::round(domain, count, format, sink);
    }

    fn relabel(&self, map: &Map, format: &Format, run: Run, visit: Visit) {
        let (mut decimals, mut previous, mut are_whole, mut are_far) = (0, None, true, true);
        run(&mut |tick| {
            let Some(time) = clock::major_millis(tick) else { return };
            let finest = tick.value.finest();
            decimals = decimals.max(3 - finest.clamp(0, 3) as u32);
            let gap = previous.replace(time).map_or(i64::MAX, |previous| (time - previous).abs());
            are_whole &= finest >= 0;
            are_far &= gap >= 30;
        });
        let Some((low, high)) = clock::ends(map).filter(|_| are_whole || are_far) else {
            // No clock shows these, so they stay numbers of milliseconds.
            return run(&mut |tick| visit(&tick.reworded(&|| in_millis(tick.label(), format))));
        };
        let unit = clock::unit_of_ticks(run, high - low, |time| time);
        let decimals = if unit < SECOND { decimals } else { 0 };
        run(&mut |tick| match clock::major_millis(tick) {
            Some(time) => {
                visit(&tick.reworded(&|| text(time, unit, decimals, high.max(-low), format)))
            }
            None => visit(tick),
        });
    }

    fn label<'a>(&self, map: &Map<'a>, number: Decimal, format: &Format) -> Text<'a> {
        let ends = clock::ends(map).filter(|(low, high)| high - low >= 100);
        let (Some((low, high)), Some(time)) = (ends, clock::millis(number)) else {
            return in_millis(Text::written(map.linear.label(number, format)), format);
        };
        let unit = clock::unit_within((high - low) / 100);
        text(time, unit, if unit < SECOND { 3 } else { 0 }, high.max(-low), format)
    }
}

fn in_millis<'t>(mut number: Text<'t>, format: &Format) -> Text<'t> {
    if !format.is_custom() {
        number.push(" ms");
    }
    number
}
