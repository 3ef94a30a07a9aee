//! Ticks at equal distances, and at values that the user listed.

use super::{Format, Mapping, Tick, Value, kind::Visit, mapping::Map};
use crate::{
    Error,
    ticks::{Multiples, Step},
    value::{Decimal, Domain, div_rem, floor_div_rem},
};

/// More ticks than any axis can show apart.
pub(super) const MOST: u64 = 4096;

/// What the labels of one axis share: the powers of ten of their first and last digits.
#[derive(Clone, Copy)]
struct Digits {
    magnitude: i16,
    finest: i16,
    /// That of the least distance between two ticks.
    closest: i16,
}

fn major(mapping: &Mapping, value: Decimal, digits: Digits, format: &Format, visit: Visit) {
    visit(&Tick::major(mapping, Value::exact(value), &|| {
        format.telling_apart(digits.closest).among(value, digits.magnitude, digits.finest)
    }));
}

/// The minor ticks between two values.
pub(super) fn minors(mapping: &Mapping, from: Value, to: Value, count: u8, visit: Visit) {
    if count == 0 {
        return;
    }
    let (Some(low), Some(high)) = (from.to_decimal(), to.to_decimal()) else { return };
    let [first, last] = [low, high].map(|end| mapping.place_tick(Value::exact(end)));
    let parts = u32::from(count) + 1;
    // Placing a long decimal is dear. Far from the scale, positions are too coarse to divide.
    let is_even = matches!(mapping.map, Map::Linear(_))
        && (last - first).abs() <= 4.0 * mapping.length()
        && first != last;
    let (between, each, rest) = divided(low, high, parts);
    for part in 1..parts {
        let distance = each.wrapping_mul(part.into()).wrapping_add((rest * part / parts).into());
        let value = between.value(between.start.wrapping_add(distance));
        visit(&match is_even {
            true => Tick::minor_at(first + (last - first) * part as f32 / parts as f32, value),
            false => Tick::minor(mapping, value),
        });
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

/// `count` ticks from `first` on, with the minor ticks around them.
fn series(
    mapping: &Mapping,
    domain: &Domain,
    (first, step, count): (i64, u64, u32),
    digits: Digits,
    (minor, format): (u8, &Format),
    visit: Visit,
) {
    let mut previous = first.checked_sub_unsigned(step);
    for _ in 0..=count {
        let value = previous.map_or(Some(first), |previous| previous.checked_add_unsigned(step));
        let Some(value) = value else { return };
        if let Some(previous) = previous {
            minors(
                mapping,
                Value::exact(domain.value(previous.max(-i64::MAX))),
                Value::exact(domain.value(value)),
                minor,
                visit,
            );
        }
        if value <= domain.bounds().1 {
            major(mapping, domain.value(value), digits, format, visit);
        }
        previous = Some(value);
    }
}

/// Multiples of 1, 2 or 5 times a power of ten.
pub(super) fn round(
    mapping: &Mapping,
    domain: &Domain,
    intervals: u32,
    minor: u8,
    format: &Format,
    visit: Visit,
) {
    let mut step = Step::near(domain.span(), intervals);
    while step.0 > 0 && Multiples::within(domain, step).count == 0 {
        step.0 -= 1;
    }
    let ticks = Multiples::within(domain, step);
    let last = ticks.get(ticks.count.saturating_sub(1));
    let magnitude = Domain::new(ticks.get(0), last, domain.exponent).magnitude();
    let finest = domain.exponent + ticks.power;
    let digits = Digits { magnitude: magnitude.max(finest.min(0)), finest, closest: finest };
    if ticks.count > 0 {
        series(
            mapping,
            domain,
            (ticks.get(0), ticks.size(), ticks.count),
            digits,
            (minor, format),
            visit,
        );
    }
}

/// The round ticks of a linear map.
pub(super) fn plain(mapping: &Mapping, intervals: u32, minor: u8, format: &Format, visit: Visit) {
    if let Map::Linear(linear) = &mapping.map {
        round(mapping, &linear.domain, intervals, minor, format, visit);
    }
}

/// The ends of any scale of numbers, in ascending order and fine units.
fn ends(mapping: &Mapping) -> Domain {
    let domain = match &mapping.map {
        Map::Linear(linear) => linear.domain,
        Map::Curve(curve) => curve.domain(),
        Map::Bands(_) => Domain::new(0, 1, 0),
    };
    let (low, high) = domain.bounds();
    Domain::new(low, high, domain.exponent).refined()
}

pub(super) fn intervals(mapping: &Mapping, count: u32, minor: u8, format: &Format, visit: Visit) {
    let domain = ends(mapping);
    let value = |index: u32| match (&mapping.map, mapping.kind) {
        (Map::Curve(curve), Some(kind)) => {
            let domain = curve.domain();
            let index = if domain.start > domain.end { count - index } else { index };
            let value = kind.value_at(mapping, f64::from(index) / f64::from(count));
            value.to_decimal().unwrap_or(Decimal::ZERO)
        }
        _ => {
            let (each, rest) = div_rem(domain.span(), count.into());
            let distance =
                each * u64::from(index) + div_rem(rest * u64::from(index), count.into()).0;
            domain.value(domain.start.wrapping_add_unsigned(distance))
        }
    };
    listed(
        mapping,
        count as usize + 1,
        &|index| Value::exact(value(index as u32)),
        minor,
        format,
        visit,
    );
}

pub(super) fn every(
    mapping: &Mapping,
    step: Value,
    origin: Value,
    minor: u8,
    format: &Format,
    visit: Visit,
) -> Result<(), Error> {
    let step =
        step.to_decimal().filter(|step| step.mantissa() > 0).ok_or(Error::TickStepInvalid)?;
    let origin = origin.to_decimal().ok_or(Error::TickStepInvalid)?;
    let mut domain = ends(mapping);
    let digits = Digits {
        magnitude: domain.magnitude(),
        finest: step.finest().min(origin.finest()).max(domain.exponent),
        closest: step.magnitude(),
    };
    // Units coarse enough for the origin too.
    let start = loop {
        match origin.floor_at(domain.exponent) {
            Some(start) => break start,
            None => {
                domain = Domain::new(
                    -floor_div_rem(-domain.start, 10).0,
                    floor_div_rem(domain.end, 10).0,
                    domain.exponent + 1,
                )
            }
        }
    };
    let Some(mut size) = step.floor_at(domain.exponent).map(|size| size.max(1) as u64) else {
        // So long a step leaves at most the origin on the scale.
        major(mapping, origin, digits, format, visit);
        return Ok(());
    };
    while div_rem(domain.span(), size).0 > MOST {
        size *= 10;
    }
    let [past_origin, past_start] = [start, domain.start].map(|value| floor_div_rem(value, size).1);
    let skipped = if past_origin >= past_start {
        past_origin - past_start
    } else {
        size - (past_start - past_origin)
    };
    if let Some(first) = domain.start.checked_add_unsigned(skipped) {
        let count = domain.span().checked_sub(skipped).map_or(0, |rest| div_rem(rest, size).0 + 1);
        series(mapping, &domain, (first, size, count as u32), digits, (minor, format), visit);
    }
    Ok(())
}

/// The power of ten of the distance between two numbers, if they differ.
fn gap(from: Decimal, to: Decimal) -> Option<i16> {
    let between = Domain::between(from, to, from > to, Some(i64::MAX / 2));
    (from != to).then(|| between.value(between.span() as i64).magnitude())
}

pub(super) fn listed<'v>(
    mapping: &Mapping,
    count: usize,
    value: &dyn Fn(usize) -> Value<'v>,
    minor: u8,
    format: &Format,
    visit: Visit,
) {
    let numbers = || {
        (0..count)
            .filter_map(|index| value(index).to_decimal())
            .filter(|&number| mapping.spans(mapping.place(Value::exact(number))))
    };
    let magnitude = numbers().map(Decimal::magnitude).max().unwrap_or(0).max(-1000);
    let exact = numbers().map(Decimal::finest).min().unwrap_or(0).min(1000);
    // Digits that never end, such as thirds, stop at the third that tells neighbours apart.
    let gaps = numbers().zip(numbers().skip(1)).filter_map(|(from, to)| gap(from, to));
    let closest = gaps.min().unwrap_or(magnitude);
    let finest = if exact >= closest - 5 { exact } else { closest - 2 };
    let finest =
        numbers().map(|number| number.rounded(finest).finest()).min().unwrap_or(0).min(1000);
    let digits = if magnitude == -1000 {
        Digits { magnitude: 0, finest: 0, closest: 0 }
    } else {
        Digits { magnitude, finest, closest }
    };

    for index in 0..count {
        let number = value(index).to_decimal();
        if index > 0 && number.is_some() && number == value(index - 1).to_decimal() {
            continue;
        } else if index > 0 {
            minors(mapping, value(index - 1), value(index), minor, visit);
        }
        match number {
            // Numbers that are far apart on a bent scale each have their own digits.
            Some(number) if matches!(mapping.map, Map::Curve(_)) => {
                let neighbours = [index.checked_sub(1), Some(index + 1).filter(|&at| at < count)];
                let gaps =
                    neighbours.into_iter().filter_map(|at| gap(number, value(at?).to_decimal()?));
                let (size, near) = (number.magnitude().max(-1000), gaps.min().unwrap_or(1000));
                let own = match number {
                    _ if size - number.finest() < 6 => number,
                    _ => number.rounded((size - 3).min(near - 2)),
                };
                visit(&Tick::major(mapping, value(index), &|| {
                    format.telling_apart(closest).alone(own)
                }));
            }
            Some(number) => major(mapping, number, digits, format, visit),
            None => {
                visit(&Tick::major(mapping, value(index), &|| mapping.label(value(index), format)))
            }
        }
    }
}
