//! The scale of dates and times.

use super::{
    Datum, Format, Mapping, Scale, Text, Tick, Time, Value,
    calendar_label::{self, Detail},
    clock,
    extent::Data,
    kind::{Kind, Run, Visit},
    linear::Linear,
    linear_ticks,
    mapping::Map,
    time::{DAY, HOUR, MINUTE, SECOND},
    value::Repr,
    zone::{Offset, Rule},
};
use crate::{
    Error,
    ticks::Step,
    value::{Decimal, Domain},
};

impl Scale<'_> {
    /// Dates and times on a clock that is so many minutes ahead of UTC, up to a day either way. Plain
    /// numbers are milliseconds since 1970. Data of [`Time`]s gets `time(0)` by itself.
    pub const fn time(utc_offset_minutes: i32) -> Self {
        Self::of_kind(&DATES, utc_offset_minutes as f64)
    }

    /// Times of day with no date: numbers are milliseconds since a midnight. A long axis names the
    /// later days `day 2` and so on.
    pub const fn time_of_day() -> Self {
        Self::of_kind(
            &Calendar {
                tick_label: calendar_label::short_clock,
                label: calendar_label::clock,
                zone: None,
            },
            0.0,
        )
    }
}

impl Datum for Time {
    fn ascends(values: &[Self]) -> bool {
        super::scan::ascends(values)
    }

    #[inline(always)]
    fn value<'s>(self) -> Value<'s> {
        Value(Repr::Time(self.millis(), &DATES))
    }
}

const WEEK: i64 = 7 * DAY;
const MONTH: i64 = 30 * DAY;
const YEAR: i64 = 365 * DAY;

/// The distance between ticks.
#[derive(Clone, Copy)]
enum Interval {
    Millis(i64),
    Months(i64),
}

impl Interval {
    fn near(span: i64, count: u32) -> Self {
        #[rustfmt::skip]
        const STEPS: [i64; 18] = [
            SECOND, 5 * SECOND, 15 * SECOND, 30 * SECOND, MINUTE, 5 * MINUTE, 15 * MINUTE,
            30 * MINUTE, HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY, 2 * DAY, WEEK, MONTH, 3 * MONTH, YEAR,
        ];
        let target = span as f64 / f64::from(count);
        match clock::nearest(STEPS.into_iter(), target) {
            _ if target < SECOND as f64 => {
                Self::Millis(Step::near(span as u64, count).size() as i64)
            }
            Some(step) if step < MONTH => Self::Millis(step),
            Some(step) => Self::Months(step / MONTH),
            None => {
                let thousandths = Step::near((span / (YEAR / 1000)) as u64, count).size() as i64;
                Self::Months(12 * (thousandths / 1000).max(1))
            }
        }
    }

    /// The number of the last tick up to a local time.
    fn index(self, time: i64) -> i64 {
        match self {
            Self::Millis(step) => (time - self.tick(0)).div_euclid(step),
            Self::Months(step) => Time::from_millis(time).month().div_euclid(step),
        }
    }

    /// The offset to count its ticks by. Short ones go evenly through an hour that is repeated.
    fn offset(self, offset: Offset, start: i64) -> Offset {
        match self {
            Self::Millis(..=HOUR) => Offset::Fixed(offset.at(start)),
            _ => offset,
        }
    }

    fn tick(self, index: i64) -> i64 {
        match self {
            // 1970 began on a Thursday, and weeks begin on Monday.
            Self::Millis(WEEK) => index * WEEK + 4 * DAY,
            Self::Millis(step) => index * step,
            Self::Months(step) => Time::from_month(index * step).millis(),
        }
    }
}

pub(super) struct Calendar {
    /// Is given the tick before, if there is one.
    tick_label: fn(Time, Option<Time>, Detail, &Format) -> Text<'static>,
    label: fn(Time, Detail, &Format) -> Text<'static>,
    zone: Option<&'static Rule>,
}

static DATES: Calendar = Calendar::of_dates(None);

impl Calendar {
    pub(super) const fn of_dates(zone: Option<&'static Rule>) -> Self {
        Self { tick_label: calendar_label::short, label: calendar_label::full, zone }
    }

    /// Its zone's, or else so many minutes.
    pub(super) fn offset(&self, minutes: f64) -> Offset {
        Offset::new(self.zone, minutes)
    }
}

fn round(domain: &mut Domain, offset: Offset, intervals: u32) {
    let Some((low, high)) = clock::bounds(domain) else { return };
    // Finer ticks are the ends if coarse ones would leave the data less than 60% of the axis.
    for count in [intervals.max(2), 3 * intervals.max(2)] {
        let interval = Interval::near(high - low, count);
        let offset = interval.offset(offset, low);
        let start = offset.utc(interval.tick(interval.index(offset.local(low)))).min(low);
        let end = offset.utc(interval.tick(interval.index(offset.local(high) - 1) + 1)).max(high);
        *domain = Domain::new(start, end, 0);
        if (high - low) as f64 >= 0.6 * (end - start) as f64 {
            return;
        }
    }
}

impl Kind for Calendar {
    fn map(&self, scale: &Scale, data: &Data, intervals: u32) -> Result<Map<'static>, Error> {
        let offset = self.offset(scale.parameter);
        if !(-DAY..=DAY).contains(&offset.at(0)) {
            return Err(Error::UtcOffsetInvalid);
        }
        let (from, to) = Linear::wanted_ends(scale, data);
        let (Some(from), Some(to)) = (clock::millis(from), clock::millis(to)) else {
            return Ok(Map::Linear(Linear::rounded(scale, data, intervals)));
        };
        let linear = if from == to || (data.range.is_none() && scale.start.and(scale.end).is_none())
        {
            // A lone date gets a day on each free side, and a lone time a minute.
            let at = if scale.end.is_some() { to } else { from };
            let reach = if offset.local(at) % DAY == 0 { DAY } else { MINUTE };
            let (is_start_fixed, is_end_fixed) = (scale.start.is_some(), scale.end.is_some());
            let start = if is_start_fixed && !is_end_fixed { at } else { at - reach };
            let end = if is_end_fixed && !is_start_fixed { at } else { at + reach };
            Linear::new(Domain::new(start, end, 0))
        } else {
            let data = Data { resolution: None, ..*data };
            Linear::rounded_by(scale, &data, &|domain| round(domain, offset, intervals))
        };
        Ok(Map::Linear(linear))
    }

    fn value_at(&self, mapping: &Mapping, share: f64) -> Value<'static> {
        let Map::Linear(linear) = &mapping.map else { return Value::GAP };
        let value = linear.value_at(share);
        value.to_time().map_or(value, Time::value)
    }

    fn ticks(&self, mapping: &Mapping, intervals: u32, minor: u8, format: &Format, visit: Visit) {
        let Some((low, high)) = clock::ends(mapping) else {
            return linear_ticks::plain(mapping, intervals, minor, format, visit);
        };
        let mut count = intervals;
        let (interval, offset, before, last) = loop {
            let interval = Interval::near(high - low, count);
            let offset = interval.offset(self.offset(mapping.parameter), low);
            let [before, last] =
                [offset.local(low) - 1, offset.local(high)].map(|time| interval.index(time));
            if last > before {
                break (interval, offset, before, last);
            }
            count += 1;
        };
        let value = |index| Value::exact(Decimal::of(offset.utc(interval.tick(index)), 0));
        for index in before..=last {
            if index > before {
                visit(&Tick::major(mapping, value(index), &Text::new));
            }
            linear_ticks::minors(mapping, value(index), value(index + 1), minor, visit);
        }
    }

    fn relabel(&self, mapping: &Mapping, format: &Format, run: Run, visit: Visit) {
        let Some((low, high)) = clock::ends(mapping) else { return run(visit) };
        let offset = self.offset(mapping.parameter);
        let unit = clock::unit_of_ticks(run, high - low, |time| offset.local(time));
        let local = |time| Time::from_millis(clock::rounded(offset.local(time), unit));
        let mut detail = Detail::Year;
        run(&mut |tick| {
            let own = clock::major_millis(tick).map(|time| Detail::of(local(time)));
            detail = detail.max(own.unwrap_or(detail));
        });
        let mut previous = None;
        run(&mut |tick| {
            let value = tick.value().to_time().map_or(tick.value(), Time::value);
            let Some(time) = clock::major_millis(tick) else {
                return visit(&tick.with(value, &Text::new));
            };
            // An hour that the clocks repeat is labelled twice.
            let before = previous.replace((local(time), offset.at(time)));
            if before != previous {
                let before = before.map(|(local, _)| local);
                visit(&tick.with(value, &|| {
                    format
                        .by_user(time as f64)
                        .unwrap_or_else(|| (self.tick_label)(local(time), before, detail, format))
                }));
            }
        });
    }

    fn label(&self, mapping: &Mapping, value: Value, format: &Format) -> Text<'static> {
        let Some(number) = value.to_decimal() else { return "-".into() };
        let (Some((low, high)), Some(time)) = (clock::ends(mapping), clock::millis(number)) else {
            return format.alone(number);
        };
        let detail = match clock::unit_within((high - low) / 100) {
            DAY => Detail::Day,
            MINUTE => Detail::Minute,
            SECOND => Detail::Second,
            _ => Detail::Millisecond,
        };
        let local = Time::from_millis(self.offset(mapping.parameter).local(time));
        format.by_user(time as f64).unwrap_or_else(|| (self.label)(local, detail, format))
    }
}
