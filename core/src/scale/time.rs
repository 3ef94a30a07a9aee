//! Moments in the Gregorian calendar.

pub(super) const SECOND: i64 = 1000;
pub(super) const MINUTE: i64 = 60 * SECOND;
pub(super) const HOUR: i64 = 60 * MINUTE;
pub(super) const DAY: i64 = 24 * HOUR;

/// The calendar repeats every 400 years.
const DAYS_PER_ERA: i64 = 146_097;

/// A moment, as milliseconds since the start of 1970 in UTC. Data of this type gets a time scale.
///
/// The calendar is Gregorian throughout, with a year 0 and no leap seconds. A part that is too large
/// carries over, so 32 January is 1 February.
///
/// ```
/// use plotlet::scale::Time;
///
/// let time = Time::from_date(2024, 2, 29).at(13, 30, 0);
/// assert_eq!(time.millis(), 1_709_213_400_000);
/// assert_eq!((time.date(), time.time_of_day()), ((2024, 2, 29), (13, 30, 0)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[must_use]
pub struct Time(i64);

/// The days from 1970 to a month that is counted from January of the year 0.
const fn days_to_month(month: i64) -> i64 {
    // Years that start in March end with their leap day.
    let (year, month) = ((month - 2).div_euclid(12), (month - 2).rem_euclid(12));
    let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    year * 365 + leap_days + (month * 306 + 5) / 10 - 719_468
}

impl Time {
    /// So many milliseconds after the start of 1970, or before it if negative.
    pub const fn from_millis(millis: i64) -> Self {
        Self(millis)
    }

    /// The same in seconds: a Unix time.
    pub const fn from_seconds(seconds: i64) -> Self {
        Self(seconds.saturating_mul(SECOND))
    }

    /// The start of a day in UTC. Months and days count from 1.
    pub const fn from_date(year: i32, month: u8, day: u8) -> Self {
        Self::from_month(year as i64 * 12 + month as i64 - 1).plus_millis((day as i64 - 1) * DAY)
    }

    /// The same day at this time in UTC.
    pub const fn at(self, hour: u8, minute: u8, second: u8) -> Self {
        let time = hour as i64 * HOUR + minute as i64 * MINUTE + second as i64 * SECOND;
        self.plus_millis(time - self.0.rem_euclid(DAY))
    }

    /// So much later, or earlier if negative.
    pub const fn plus_millis(self, millis: i64) -> Self {
        Self(self.0.saturating_add(millis))
    }

    /// The milliseconds since the start of 1970.
    pub const fn millis(self) -> i64 {
        self.0
    }

    /// The year, month and day in UTC.
    pub const fn date(self) -> (i32, u8, u8) {
        let month = self.month();
        let day = self.0.div_euclid(DAY) - days_to_month(month);
        (month.div_euclid(12) as i32, month.rem_euclid(12) as u8 + 1, day as u8 + 1)
    }

    /// The hour, minute and second in UTC.
    pub const fn time_of_day(self) -> (u8, u8, u8) {
        let seconds = (self.0.rem_euclid(DAY) / SECOND) as u32;
        ((seconds / 3600) as u8, (seconds / 60 % 60) as u8, (seconds % 60) as u8)
    }

    /// The milliseconds past the second.
    pub const fn millisecond(self) -> u16 {
        self.0.rem_euclid(SECOND) as u16
    }

    /// The start of a month that is counted from January of the year 0.
    pub(super) const fn from_month(month: i64) -> Self {
        Self(days_to_month(month).saturating_mul(DAY))
    }

    /// Its month, counted from January of the year 0.
    pub(super) const fn month(self) -> i64 {
        let day = self.0.div_euclid(DAY);
        // Months of the mean length are never out by more than one.
        let mut month = 1970 * 12 + (day * 4800).div_euclid(DAYS_PER_ERA) + 1;
        while days_to_month(month) > day {
            month -= 1;
        }
        month
    }
}
