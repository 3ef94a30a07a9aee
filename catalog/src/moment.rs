//! Dates and times in ranges and filters.

use plotlet::scale::Time;

use crate::{spelling::whole, table::Column};

/// In milliseconds.
pub(crate) const DAY: i64 = 86_400_000;

/// A date, to the nanosecond.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Moment {
    pub(crate) millis: i64,
    pub(crate) nanos: u32,
}

impl Moment {
    /// A row of a column of dates, unless it is missing.
    pub(crate) fn of_row(values: &[f64], nanos: Option<&[u32]>, row: usize) -> Option<Self> {
        let nanos = nanos.map_or(0, |nanos| nanos[row]);
        values[row].is_finite().then(|| Self { millis: values[row].floor() as i64, nanos })
    }

    pub(crate) fn is_valid(text: &str) -> bool {
        date(text).or_else(|| clock(text)).is_some()
    }

    /// An ISO date, a Unix time, or a time of day. That is taken on the first day on which it falls
    /// within `span`, the milliseconds of the first and last of the data, or else on the nearest.
    pub(crate) fn parse(text: &str, [first, last]: [i64; 2]) -> Option<Self> {
        let on_a_day = || {
            let time = clock(text)?;
            let next = first.saturating_add((time.millis - first % DAY).rem_euclid(DAY));
            let is_nearer = next.saturating_sub(last) <= DAY - (next - first);
            Some(Self { millis: if is_nearer { next } else { next - DAY }, ..time })
        };
        unix_time(text).or_else(|| date(text)).or_else(on_a_day)
    }

    /// The same by the clock of a column's zone. A Unix time, or one that ends in `Z`, needs none.
    pub(crate) fn parse_for(column: &Column, text: &str, span: [i64; 2]) -> Option<Self> {
        let is_local = unix_time(text).is_none() && !text.trim().ends_with('Z');
        let Some(zone) = column.zone().filter(|_| is_local) else { return Self::parse(text, span) };
        let local = Self::parse(text, span.map(|end| zone.local(Time::from_millis(end)).millis()))?;
        Some(Self { millis: zone.utc(Time::from_millis(local.millis)).millis(), ..local })
    }

    /// Milliseconds since 1970, with a fraction.
    pub(crate) fn to_millis(self) -> f64 {
        self.millis as f64 + f64::from(self.nanos) / 1e6
    }

    /// As [`Column::seconds_after`] has it.
    pub(crate) fn seconds_after(self, origin: Time) -> f64 {
        ((self.millis as f64 - origin.millis() as f64) * 1e6 + f64::from(self.nanos)) / 1e9
    }
}

/// The milliseconds of the first and the last of a column of dates, or of what were dates.
pub(crate) fn span(column: &Column) -> [i64; 2] {
    let (mut least, mut most) = (f64::INFINITY, f64::NEG_INFINITY);
    for &value in column.values().iter().filter(|value| value.is_finite()) {
        (least, most) = (least.min(value), most.max(value));
    }
    let (start, unit) = column.origin().map_or((0.0, 1.0), |it| (it.millis() as f64, 1e3));
    let ends = if least <= most { [least, most] } else { [0.0; 2] };
    ends.map(|end| (start + end * unit).floor() as i64)
}

/// From a year alone down to fractions of a second.
fn date(text: &str) -> Option<Moment> {
    let text = text.trim().trim_end_matches('Z');
    let (date, time) = text.split_once(['T', ' ']).unwrap_or((text, "0"));
    let mut date = date.split('-');
    let (year, month, day) = (
        whole(date.next()?)?,
        whole(date.next().unwrap_or("1"))?,
        whole(date.next().unwrap_or("1"))?,
    );
    let (midnight, time) = (Time::from_date(year, month, day), since_midnight(time)?);
    (midnight.date() == (year, month, day) && date.next().is_none())
        .then(|| Moment { millis: midnight.plus_millis(time.millis).millis(), ..time })
}

fn clock(text: &str) -> Option<Moment> {
    since_midnight(text.trim()).filter(|_| text.contains(':'))
}

/// From an hour alone down to fractions of a second.
fn since_midnight(text: &str) -> Option<Moment> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let (mut parts, mut seconds) = (whole.split(':'), 0);
    for limit in [24, 60, 60] {
        let part = parts.next().or(fraction.is_empty().then_some("0"))?;
        seconds =
            seconds * 60 + part.parse::<i64>().ok().filter(|part| (0..limit).contains(part))?;
    }
    with_fraction(seconds, fraction).filter(|_| parts.next().is_none())
}

/// Seconds, or smaller units down to nanoseconds: whichever gives a date from 1973 to 5138.
pub(crate) fn unix_time(text: &str) -> Option<Moment> {
    let (whole, fraction) = text.trim().split_once('.').unwrap_or((text.trim(), ""));
    let (seconds, less) = whole.split_at_checked(9 + whole.len().checked_sub(9)? % 3)?;
    let seconds = seconds.parse().ok().filter(|&seconds| seconds >= 100_000_000)?;
    with_fraction(seconds, &[less, fraction].concat()).filter(|_| less.len() <= 9)
}

fn with_fraction(seconds: i64, digits: &str) -> Option<Moment> {
    let digit = |at: usize| digits.as_bytes().get(at).map_or(0, |digit| u32::from(digit - b'0'));
    digits.bytes().all(|digit| digit.is_ascii_digit()).then(|| {
        let nanos = (0..9).fold(0, |nanos, at| nanos * 10 + digit(at));
        Moment { millis: seconds * 1000 + i64::from(nanos / 1_000_000), nanos: nanos % 1_000_000 }
    })
}
