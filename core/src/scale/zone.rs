//! Local time, with daylight saving.

use core::{fmt, panic::RefUnwindSafe};

use super::{Scale, Time, calendar::Calendar};

/// A clock whose distance from UTC changes, as with daylight saving. The rule is yours to supply.
///
/// ```
/// use plotlet::scale::{Scale, Time, TimeZone};
///
/// const SPRING: Time = Time::from_date(2024, 3, 31).at(1, 0, 0);
/// static BERLIN: TimeZone = TimeZone::new(&|time| if time < SPRING { 3_600_000 } else { 7_200_000 });
///
/// assert_eq!(BERLIN.local(SPRING).time_of_day(), (3, 0, 0));
/// let scale = Scale::time_in(&BERLIN);
/// ```
pub struct TimeZone(Calendar);

impl TimeZone {
    /// From the milliseconds that it is ahead of UTC at each moment, up to a day either way.
    pub const fn new(offset: &'static (dyn Fn(Time) -> i64 + Sync + RefUnwindSafe)) -> Self {
        Self(Calendar::of_dates(Some(offset)))
    }

    /// What its clocks show at a moment.
    pub fn local(&self, time: Time) -> Time {
        Time::from_millis(self.0.offset(0).local(time.millis()))
    }

    /// The first moment at which its clocks show a time. One that they skip is taken as if they had
    /// yet to be put forward.
    pub fn utc(&self, local: Time) -> Time {
        Time::from_millis(self.0.offset(0).utc(local.millis()))
    }
}

/// Rules cannot be compared, so a zone equals only itself.
impl PartialEq for TimeZone {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self, other)
    }
}

impl fmt::Debug for TimeZone {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("TimeZone").finish_non_exhaustive()
    }
}

impl Scale<'_> {
    /// Dates and times in a zone. Equal times still take equal room, so a day on which the clocks
    /// change is shorter or longer than the others.
    pub const fn time_in(zone: &'static TimeZone) -> Self {
        Self::of_kind(&zone.0, 0.0)
    }
}
