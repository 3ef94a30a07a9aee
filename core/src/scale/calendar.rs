//! The scale of dates and times.

use super::{
    Datum, Scale, Time, Value,
    calendar_label::{self, Detail},
    clock, even,
    kind::{Kind, Run},
    map::Map,
    offset::{Offset, ZoneRule},
    request::{Categories, Request},
    scan,
    sink::{TickSink, Visit},
    time::{DAY, HOUR, MINUTE, SECOND},
    value::Repr,
};
use crate::{
    Error,
    ticks::{Count, Format, Step, Text, nearest},
    value::{Decimal, Domain},
};

impl Scale<'_> {
    /// Dates and times on a clock that is so many minutes ahead of UTC, up to a day either way. Plain
    /// numbers are milliseconds since 1970. Data of [`Time`]s gets `time(0)` by itself.
    pub const fn time(utc_offset_minutes: i32) -> Self {
        let mut scale = Self::of_kind(&DATES, 0.0);
        scale.parameters.utc_offset_minutes = utc_offset_minutes;
        scale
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
        scan::ascends(values)
    }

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
        let steps = STEPS.iter().map(|&step| step as u64);
        match nearest(steps, span as u64, count).map(|step| step as i64) {
            _ if span < SECOND * i64::from(count) => {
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
    zone: Option<&'static ZoneRule>,
}

static DATES: Calendar = Calendar::of_dates(None);

impl Calendar {
    pub(super) const fn of_dates(zone: Option<&'static ZoneRule>) -> Self {
        Self { tick_label: calendar_label::short, label: calendar_label::full, zone }
    }

    /// Its zone's, or else so many minutes.
    pub(super) fn offset(&self, minutes: i32) -> Offset {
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
        if (high - low) as u64 * 5 >= (end - start) as u64 * 3 {
            return;
        }
    }
}

impl Kind for Calendar {
    fn settle<'a>(
        &self,
        request: &Request,
        _: &Categories<'_, 'a>,
        map: &mut Map<'a>,
    ) -> Result<(), Error> {
        map.utc_offset_minutes = request.parameters.utc_offset_minutes;
        let offset = self.offset(map.utc_offset_minutes);
        if !(-DAY..=DAY).contains(&offset.at(0)) {
            return Err(Error::UtcOffsetInvalid);
        }
        let (from, to) = request.wanted_ends();
        let (is_start_fixed, is_end_fixed) = (request.start.is_some(), request.end.is_some());
        let is_known = request.data.range.is_some() || (is_start_fixed && is_end_fixed);
        let domain = match clock::millis(from).zip(clock::millis(to)) {
            None => request.domain(None),
            Some((from, to)) if from == to || !is_known => {
                // A lone date gets a day on each free side, and a lone time a minute.
                let at = if is_end_fixed { to } else { from };
                let reach = if offset.local(at) % DAY == 0 { DAY } else { MINUTE };
                let start = if is_start_fixed && !is_end_fixed { at } else { at - reach };
                let end = if is_end_fixed && !is_start_fixed { at } else { at + reach };
                Domain::new(start, end, 0)
            }
            Some(_) => Request { resolution: None, ..*request }
                .domain(Some(&|domain| round(domain, offset, request.intervals))),
        };
        map.straighten(domain, &request.types);
        Ok(())
    }

    fn ticks(&self, map: &Map, count: Count, format: &Format, sink: &mut TickSink) {
        let (Some((low, high)), Count::About(mut count)) = (clock::ends(map), count) else {
            return even::round(&map.linear.domain, count, format, sink);
        };
        let (interval, offset, before, last) = loop {
            let interval = Interval::near(high - low, count);
            let offset = interval.offset(self.offset(map.utc_offset_minutes), low);
            let [before, last] =
                [offset.local(low) - 1, offset.local(high)].map(|time| interval.index(time));
            if last > before {
                break (interval, offset, before, last);
            }
            count += 1;
        };
        let value = |index| Decimal::of(offset.utc(interval.tick(index)), 0);
        for index in before..=last {
            if index > before {
                sink.major(value(index), &Text::new);
            }
            sink.between(value(index), value(index + 1));
        }
    }

    fn relabel(&self, map: &Map, format: &Format, run: Run, visit: Visit) {
        let Some((low, high)) = clock::ends(map) else { return run(visit) };
        let offset = self.offset(map.utc_offset_minutes);
        let unit = clock::unit_of_ticks(run, high - low, |time| offset.local(time));
        let local = |time| Time::from_millis(clock::rounded(offset.local(time), unit));
        let mut detail = Detail::Year;
        run(&mut |tick| {
            let own = clock::major_millis(tick).map(|time| Detail::of(local(time)));
            detail = detail.max(own.unwrap_or(detail));
        });
        let mut previous = None;
        run(&mut |tick| {
            let Some(time) = clock::major_millis(tick) else {
                return visit(&tick.reworded(&Text::new));
            };
            // An hour that the clocks repeat is labelled twice.
            let before = previous.replace((local(time), offset.at(time)));
            if before != previous {
                let before = before.map(|(local, _)| local);
                let usual = || (self.tick_label)(local(time), before, detail, format);
                visit(&tick.reworded(&|| format.by_user(time).map_or_else(usual, Text::written)));
            }
        });
    }

    fn label<'a>(&self, map: &Map<'a>, number: Decimal, format: &Format) -> Text<'a> {
        let (Some((low, high)), Some(time)) = (clock::ends(map), clock::millis(number)) else {
            return Text::written(format.alone(number));
        };
        let detail = match clock::unit_within((high - low) / 100) {
            DAY => Detail::Day,
            MINUTE => Detail::Minute,
            SECOND => Detail::Second,
            _ => Detail::Millisecond,
        };
        let local = Time::from_millis(self.offset(map.utc_offset_minutes).local(time));
        format.by_user(time).map_or_else(|| (self.label)(local, detail, format), Text::written)
    }

    fn of_values(&self) -> Option<&'static dyn Kind> {
        Some(&DATES)
    }
}
