//! What a column of dates knows beyond whole milliseconds since 1970.

use std::sync::Arc;

use plotlet::scale::{Time, TimeZone};

use crate::{Cells, Column, Kind};

const NANOS_PER_MILLI: u32 = 1_000_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Clock {
    /// Each date's nanoseconds past its millisecond, unless all are zero.
    nanos: Option<Arc<Vec<u32>>>,
    is_time_of_day: bool,
    /// What its numbers are seconds after, if they were dates.
    origin: Option<Time>,
    zone: Option<&'static TimeZone>,
}

impl Clock {
    pub(crate) fn select(&self, rows: &[usize]) -> Self {
        let nanos = self.nanos.as_ref().map(|nanos| {
            Arc::new(rows.iter().map(|&row| nanos.get(row).copied().unwrap_or(0)).collect())
        });
        Self { nanos, ..*self }
    }
}

impl Column {
    /// Dates with each row's nanoseconds past its millisecond, which an `f64` has no room for.
    /// Rows past the end of `nanos` have none.
    #[must_use]
    pub fn with_nanos(mut self, mut nanos: Vec<u32>) -> Self {
        let is_needed = self.kind() == Kind::Date && nanos.iter().any(|&nanos| nanos > 0);
        self.clock.nanos = is_needed.then(|| {
            nanos.resize(self.len(), 0);
            nanos.iter_mut().for_each(|nanos| *nanos = (*nanos).min(NANOS_PER_MILLI - 1));
            Arc::new(nanos)
        });
        self
    }

    /// Each date's nanoseconds past its millisecond, if any has some.
    pub fn nanos(&self) -> Option<&[u32]> {
        self.clock.nanos.as_deref().map(Vec::as_slice)
    }

    /// Dates that were written with no day. They count from the midnight before the first, and go
    /// past 24 hours in a log that runs on to another day.
    #[must_use]
    pub fn as_time_of_day(mut self) -> Self {
        self.clock.is_time_of_day = self.kind() == Kind::Date;
        self
    }

    /// Whether its dates were written with no day, so that none is to be shown.
    pub const fn is_time_of_day(&self) -> bool {
        self.clock.is_time_of_day
    }

    /// Dates that are shown, and compared with dates that a user writes, as a zone's clocks read.
    #[must_use]
    pub fn in_zone(mut self, zone: &'static TimeZone) -> Self {
        self.clock.zone = (self.kind() == Kind::Date).then_some(zone);
        self
    }

    /// The zone of its dates. Without one they are as they were written.
    pub const fn zone(&self) -> Option<&'static TimeZone> {
        self.clock.zone
    }

    /// Its dates as numbers: seconds after `origin`, which tell nanoseconds apart for 48 days
    /// either side. Its [labels](Self::label) are still dates. Any other column stays as it is.
    #[must_use]
    pub fn seconds_after(&self, origin: Time) -> Self {
        if self.kind() != Kind::Date {
            return self.clone();
        }
        let start = origin.millis() as f64;
        let seconds = self.map_dates(|millis, nanos| ((millis - start) * 1e6 + nanos) / 1e9);
        let clock = Clock { nanos: None, origin: Some(origin), ..self.clock };
        self.recast(Cells::Number(seconds), clock)
    }

    /// The moment that its numbers count from, if it is from [`seconds_after`](Self::seconds_after).
    pub const fn origin(&self) -> Option<Time> {
        self.clock.origin
    }

    /// With its nanoseconds as fractions of its milliseconds, which keep a quarter of a microsecond.
    #[doc(hidden)]
    #[must_use]
    pub fn with_fractions(&self) -> Self {
        if self.clock.nanos.is_none() {
            return self.clone();
        }
        let cells = Cells::Date(self.map_dates(|millis, nanos| millis + nanos / 1e6));
        self.recast(cells, Clock { nanos: None, ..self.clock })
    }

    fn recast(&self, cells: Cells, clock: Clock) -> Self {
        let mut column = self.clone();
        (column.cells, column.clock) = (cells.into(), clock);
        column
    }

    fn map_dates(&self, map: impl Fn(f64, f64) -> f64) -> Vec<f64> {
        let (values, nanos) = (self.values(), self.nanos().unwrap_or(&[]));
        let nanos = |row: usize| nanos.get(row).map_or(0.0, |&nanos| nanos.into());
        (0..values.len()).map(|row| map(values[row], nanos(row))).collect()
    }

    /// The text of one of its values, with so many more nanoseconds, if they stand for moments.
    pub(crate) fn moment_label(&self, value: f64, more: u32) -> Option<String> {
        let (start, units, per_milli) = match self.origin() {
            Some(origin) => (origin, value * 1e9, 1e6),
            None if self.kind() == Kind::Date => {
                (Time::from_millis(value.floor() as i64), (value - value.floor()) * 1e3, 1e3)
            }
            None => return None,
        };
        // A fraction of a millisecond is good to a microsecond, and no further.
        let units = (units + 0.5).floor();
        let millis = (units / per_milli).floor();
        let nanos = ((units - millis * per_milli) * 1e6 / per_milli) as u32 + more;
        Some(self.spell(start.plus_millis(millis as i64), nanos))
    }

    /// With as many parts as it takes to be exact.
    fn spell(&self, time: Time, nanos: u32) -> String {
        let time = self.zone().map_or(time, |zone| zone.local(time));
        let ((year, month, day), (hour, minute, second)) = (time.date(), time.time_of_day());
        let fraction = u32::from(time.millisecond()) * NANOS_PER_MILLI + nanos;
        let mut clock = format!("{hour:02}:{minute:02}:{second:02}.{fraction:09}");
        while clock.len() > 12 && clock.ends_with("000") {
            clock.truncate(clock.len() - 3);
        }
        if fraction == 0 {
            clock.truncate(if second == 0 { 5 } else { 8 });
        }
        match time.millis().div_euclid(86_400_000) {
            0 if self.is_time_of_day() => clock,
            days if self.is_time_of_day() => format!("day {} {clock}", days + 1),
            _ if clock == "00:00" => format!("{year:04}-{month:02}-{day:02}"),
            _ => format!("{year:04}-{month:02}-{day:02} {clock}"),
        }
    }
}
