//! What the calendar and elapsed time scales share.

use super::{
    kind::Run,
    map::Map,
    sink::{RawTick, Visit},
    time::{DAY, MINUTE, SECOND},
};
use crate::value::{Decimal, Domain};

/// Milliseconds beyond this, some 30 million years, are written as plain numbers.
const LIMIT: i64 = 1_000_000_000_000_000_000;

/// The nearest whole millisecond, if it is within the limit.
pub(super) fn millis(value: Decimal) -> Option<i64> {
    value.rounded(0).floor_at(0).filter(|millis| millis.abs() <= LIMIT)
}

/// The lesser end and the greater in milliseconds, if they are within the limit and apart.
pub(super) fn bounds(domain: &Domain) -> Option<(i64, i64)> {
    let (low, high) = domain.bounds();
    millis(domain.value(low)).zip(millis(domain.value(high))).filter(|(low, high)| low < high)
}

pub(super) fn ends(map: &Map) -> Option<(i64, i64)> {
    bounds(&map.linear.domain)
}

/// The longest of a day, a minute, a second and a millisecond that is no longer than `millis`.
pub(super) fn unit_within(millis: i64) -> i64 {
    [DAY, MINUTE, SECOND].into_iter().find(|&unit| unit <= millis).unwrap_or(1)
}

/// The millisecond of a labelled tick.
pub(super) fn major_millis(tick: &RawTick) -> Option<i64> {
    millis(tick.value).filter(|_| tick.is_major)
}

/// The unit that labels need: the longest that all ticks fall on once they are `local`, or failing
/// that, one that is small beside the distance between them.
pub(super) fn unit_of_ticks(run: Run, span: i64, local: impl Fn(i64) -> i64) -> i64 {
    let (mut unit, mut closest, mut previous) = (DAY, span, None);
    let survey: Visit = &mut |tick| {
        let Some(time) = major_millis(tick) else { return };
        let shown = local(time);
        while shown % unit != 0 {
            unit = unit_within(unit - 1);
        }
        if let Some(previous) = previous.replace(time) {
            closest = closest.min((time - previous).abs());
        }
    };
    run(survey);
    unit.max(unit_within(closest / 30))
}

/// The nearest multiple of `unit`.
pub(super) fn rounded(millis: i64, unit: i64) -> i64 {
    (millis + unit / 2).div_euclid(unit) * unit
}
