//! Ticks at equal distances.

use super::sink::TickSink;
use crate::{
    ticks::{Count, Digits, Format, Multiples, Text},
    value::{Decimal, Domain, div_rem, floor_div_rem},
};

/// More ticks than any axis can show apart.
pub(super) const MOST: u64 = 4096;

pub(super) fn major(value: Decimal, digits: Digits, format: &Format, sink: &mut TickSink) {
    sink.major(value, &|| Text::written(format.write(value, digits)));
}

/// Multiples of 1, 2 or 5 times a power of ten, or the two ends.
#[inline(never)] // Names are measured on a deeper stack, which need not hold its locals.
pub(super) fn round(domain: &Domain, count: Count, format: &Format, sink: &mut TickSink) {
    let ticks = Multiples::new(domain, count);
    if ticks.count > 0 {
        series(domain, &ticks, ticks.digits(domain), format, sink);
    }
}

/// The ticks, with the minor ones between them and beyond the first and the last.
fn series(
    domain: &Domain,
    ticks: &Multiples,
    digits: Digits,
    format: &Format,
    sink: &mut TickSink,
) {
    for index in 0..ticks.count + 1 {
        let value = ticks.get(index);
        // Past the limits of the integers there is nothing to divide.
        if let Some(previous) = value.checked_sub_unsigned(ticks.size()) {
            sink.between(domain.value(previous.max(-i64::MAX)), domain.value(value));
        }
        if index < ticks.count {
            major(domain.value(value), digits, format, sink);
        }
    }
}

/// At `origin`, and at each positive `step` from there both ways.
pub(super) fn every(
    domain: &Domain,
    (step, origin): (Decimal, Decimal),
    format: &Format,
    sink: &mut TickSink,
) {
    let mut domain = ascending(domain);
    let digits = Digits {
        magnitude: domain.magnitude(),
        finest: step.finest().min(origin.finest()).max(domain.exponent),
        closest: step.magnitude(),
    };
    // Units coarse enough for the origin too.
    let start = loop {
        if let Some(start) = origin.floor_at(domain.exponent) {
            break start;
        }
        let (start, end) = (-floor_div_rem(-domain.start, 10).0, floor_div_rem(domain.end, 10).0);
        domain = Domain::new(start, end, domain.exponent + 1);
    };
    let size = step.floor_at(domain.exponent).filter(|_| domain.start <= domain.end);
    let Some(mut size) = size.map(|size| size.max(1) as u64) else {
        // So long a step leaves at most the origin on the scale.
        return major(origin, digits, format, sink);
    };
    while div_rem(domain.span(), size).0 > MOST {
        size *= 10;
    }
    let [past_origin, past_start] = [start, domain.start].map(|value| floor_div_rem(value, size).1);
    let skipped =
        past_origin.checked_sub(past_start).unwrap_or_else(|| size - (past_start - past_origin));
    if domain.start.checked_add_unsigned(skipped).is_some() {
        series(&domain, &Multiples::spaced(&domain, skipped, size, 0), digits, format, sink);
    }
}

/// The same ends in ascending order and fine units.
pub(super) fn ascending(domain: &Domain) -> Domain {
    let (low, high) = domain.bounds();
    Domain::new(low, high, domain.exponent).refined()
}

/// `count` minor ticks between two values.
pub(super) fn split(sink: &mut TickSink, from: Decimal, to: Decimal, count: u8) {
    let parts = u32::from(count) + 1;
    let (between, each, rest) = divided(from, to, parts);
    for part in 1..parts {
        let distance = each.wrapping_mul(part.into()).wrapping_add((rest * part / parts).into());
        sink.minor(between.value(between.start.wrapping_add(distance)));
    }
}

/// An interval in units fine enough to divide it evenly, or else in the finest that there is room
/// for; with the length of one part, and the units that are left over.
fn divided(from: Decimal, to: Decimal, parts: u32) -> (Domain, i64, u32) {
    const ROOM: i64 = i64::MAX / 4;
    let size = |domain: &Domain| domain.start.unsigned_abs().max(domain.end.unsigned_abs());
    let mut between = Domain::new(from.mantissa(), to.mantissa(), from.exponent());
    if from.exponent() != to.exponent() || size(&between) > ROOM as u64 {
        between = Domain::between(from, to, from > to, Some(ROOM));
    }
    let (mut each, rest) = floor_div_rem(between.end - between.start, parts.into());
    let mut rest = rest as u32;
    while rest != 0 && size(&between) <= ROOM as u64 / 10 {
        between = Domain::new(between.start * 10, between.end * 10, between.exponent - 1);
        (each, rest) = (each * 10 + i64::from(rest * 10 / parts), rest * 10 % parts);
    }
    (between, each, rest)
}
