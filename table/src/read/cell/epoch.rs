//! Numbers that count from 1970, and how to tell them from measurements of the same size.

use super::finish::Context;
use super::{ColumnType, date};
use crate::alternative::Alternative;
use crate::{Cells, Column};

/// What is counted.
#[derive(Clone, Copy)]
pub(super) struct Unit {
    pub(super) read_as: ColumnType,
    pub(super) nanos: u32,
    /// Its name, and then how columns' names shorten that.
    words: &'static str,
}

const UNITS: [Unit; 4] = [
    Unit { read_as: ColumnType::EpochSeconds, nanos: 1_000_000_000, words: "seconds s sec secs" },
    Unit {
        read_as: ColumnType::EpochMillis,
        nanos: 1_000_000,
        words: "milliseconds ms msec millis",
    },
    Unit {
        read_as: ColumnType::EpochMicros,
        nanos: 1000,
        words: "microseconds us µs μs usec micros",
    },
    Unit { read_as: ColumnType::EpochNanos, nanos: 1, words: "nanoseconds ns nsec nanos" },
];

/// The starts of some years, in seconds.
const YEAR_1: f64 = -62_135_596_800.0;
const YEAR_1980: f64 = 315_532_800.0;
const YEAR_2000: f64 = 946_684_800.0;
const YEAR_2010: f64 = 1_262_304_000.0;
const YEAR_2015: f64 = 1_420_070_400.0;
const YEAR_2040: f64 = 2_208_988_800.0;
const YEAR_2100: f64 = 4_102_444_800.0;
const YEAR_10000: f64 = 253_402_300_800.0;
const DAY: f64 = 86_400.0;

/// What a column's numbers may be.
pub(super) enum Guess {
    Dates(Unit),
    /// They have the name and the size of dates, but the steps of a device's own clock.
    Uptime(Unit),
}

impl Unit {
    pub(super) fn of(read_as: ColumnType) -> Option<Self> {
        UNITS.into_iter().find(|unit| unit.read_as == read_as)
    }

    /// The one in which the greatest of `values` falls in 1973 to 5138.
    pub(super) fn by_size(values: &[f64]) -> Option<Self> {
        let greatest = values.iter().fold(0.0, |greatest, value| value.abs().max(greatest));
        UNITS.into_iter().find(|unit| (1e8..1e11).contains(&unit.seconds(greatest)))
    }

    pub(super) fn name(self) -> &'static str {
        self.words.split(' ').next().unwrap_or_default()
    }

    fn seconds(self, count: f64) -> f64 {
        count / (1e9 / f64::from(self.nanos))
    }

    /// The first of `values` that is no date of the years 1 to 9999.
    pub(super) fn misfit(self, values: &[f64]) -> Option<f64> {
        let mut present = values.iter().copied().filter(|value| !value.is_nan());
        present.find(|&value| !(YEAR_1..YEAR_10000).contains(&self.seconds(value)))
    }

    /// `values` as dates, each with its excess.
    pub(super) fn dates(self, name: &str, mut values: Vec<f64>, excess: Vec<f32>) -> Column {
        let mut rests = Vec::new();
        let (rows, mut excess) = (values.len(), excess.into_iter());
        for (row, value) in values.iter_mut().enumerate() {
            let excess = excess.next().unwrap_or(f32::NAN);
            if excess.is_nan() && self.nanos >= 1_000_000 && (*value as i64) as f64 == *value {
                *value *= f64::from(self.nanos / 1_000_000);
            } else if !value.is_nan() {
                let rest;
                (*value, rest) = date::split(nanos(*value, excess, self.nanos));
                if rest > 0 {
                    rests.resize(rows, 0);
                    rests[row] = rest;
                }
            }
        }
        let mut column = Column::new(name, Cells::Date(values)).with_nanos(rests);
        column.alternative = Some(Alternative::Epoch(self.nanos));
        column
    }
}

/// The nanoseconds in a count of `unit`s. One with no `excess` had at most 15 digits, and what its
/// `f64` has past those is noise.
pub(super) fn nanos(count: f64, excess: f32, unit: u32) -> i128 {
    let whole = if count.abs() < 9e18 { i128::from(count as i64) } else { count as i128 };
    if excess.is_nan() && count.abs() >= 9e15 {
        let step = 10_i128.pow(whole.unsigned_abs().ilog10() - 14);
        return ((whole + step / 2).div_euclid(step) * step) * i128::from(unit);
    }
    let fraction = if count.abs() < 9e15 { count - (count as i64) as f64 } else { 0.0 };
    let rest = if excess.is_nan() {
        let digits = (count.abs() as u64).checked_ilog10().unwrap_or(0) + unit.ilog10();
        let step = 10_i64.pow(digits.saturating_sub(14));
        nearest(fraction * f64::from(unit) / step as f64) * step
    } else {
        nearest((fraction + f64::from(excess)) * f64::from(unit))
    };
    whole * i128::from(unit) + i128::from(rest)
}

/// Quicker than `round`, which is a call on many processors.
fn nearest(value: f64) -> i64 {
    (value + 0.5_f64.copysign(value)) as i64
}

/// Whether `values` count from 1970. A column with no name that says so may still be a log's clock
/// if it is the first, and called nothing else.
pub(super) fn guess(context: &Context<'_>, values: &[f64]) -> Option<Guess> {
    let (name, is_key) = (context.words(), context.is_key && context.unit.is_empty());
    let is_certain = name.contains("epoch unix posix datetime") || name.has("date datum fecha utc");
    let is_stamp = name.contains("stamp")
        || name.has("ts lu lc created updated modified changed expires seen")
        || name.ends_with("at");
    let is_time = name.has("t dt time zeit when opentime closetime starttime endtime systime");
    // Satellites and atomic clocks count from other years.
    let is_other = name.is_duration()
        || name.has("boot monotonic ticks cycles cpu total count bytes size id gps tai ntp")
        || name.has("latency delay response exec execution processing wait")
        || name.contains("hz freq");
    if is_other || !(is_certain || is_stamp || is_time || is_key) {
        return None;
    }
    let present = values.iter().copied().filter(|value| !value.is_nan());
    let (least, greatest) =
        present.clone().fold((f64::MAX, f64::MIN), |(least, greatest), value| {
            (value.min(least), value.max(greatest))
        });
    // pandas writes days of any year in milliseconds.
    let are_days = || present.clone().all(|value| value % (DAY * 1e3) == 0.0);
    let is_far = least.abs().max(greatest.abs()) > 1e10 && least < greatest;
    if (is_certain || is_key) && is_far && least.abs().max(greatest) < YEAR_2100 * 1e3 && are_days()
    {
        return Some(Guess::Dates(UNITS[1]));
    }
    let years = match () {
        () if is_certain => YEAR_1980..YEAR_2100,
        () if is_stamp || is_time => YEAR_2000..YEAR_2040,
        () => YEAR_2010..YEAR_2040,
    };
    let fits =
        |unit: &Unit| [least, greatest].iter().all(|&end| years.contains(&unit.seconds(end)));
    let unit = UNITS.into_iter().find(fits)?;
    // `time_us` that has the size of seconds counts from a start of its own.
    if !name.has(unit.words) && UNITS.iter().any(|other| name.has(other.words)) {
        return None;
    }
    let first: Vec<_> = present.clone().take(1000).collect();
    let mut steps: Vec<_> = first.windows(2).map(|pair| unit.seconds(pair[1] - pair[0])).collect();
    steps.retain(|&step| step != 0.0);
    steps.sort_by(f64::total_cmp);
    let usual = steps.get(steps.len() / 2).copied().unwrap_or(0.0);
    let rising = steps.iter().filter(|&&step| step > 0.0).count();
    let is_ordered = rising.max(steps.len() - rising) * 5 >= steps.len() * 4;
    let is_round = is_decimal_step(&steps, usual);
    let is_decimal = is_round && usual >= 980.0;
    let start = unit.seconds(least);
    // A device's clock does not start on a quarter of an hour, other than by a round count.
    let is_on_the_clock = start % 900.0 == 0.0 && start % 1e6 != 0.0;
    let is_uptime = match () {
        () if name.has(unit.words) => false,
        // No control loop takes minutes.
        () if context.is_beside_loop => {
            is_round || usual >= 100.0 && (3.0..57.0).contains(&(usual % 60.0))
        }
        () if is_on_the_clock => false,
        () if start < YEAR_2015 => is_round,
        () if is_stamp => is_decimal && usual > 1020.0,
        () => is_decimal,
    };
    match () {
        () if is_certain => Some(Guess::Dates(unit)),
        () if (is_stamp || is_time) && is_uptime => Some(Guess::Uptime(unit)),
        () if is_stamp => Some(Guess::Dates(unit)),
        () if is_time => {
            // Timings of a second or two, in nanoseconds, scatter over years.
            let is_brief =
                unit.seconds(greatest - least) < 31.0 * DAY && unit.seconds(least) > YEAR_2010;
            let is_log = is_ordered && steps.len() > 2 && usual.abs() <= 31.0 * DAY;
            (is_brief || is_log || usual != 0.0 && usual % DAY == 0.0).then_some(Guess::Dates(unit))
        }
        () => {
            let is_clock = usual > 0.0 && (usual <= DAY && !is_decimal || usual % DAY == 0.0);
            (is_clock && present.is_sorted()).then_some(Guess::Dates(unit))
        }
    }
}

/// Whether most `steps` are near a round number such as 4,000 or 100,000. No log is kept every 4,000
/// seconds, but many are every 4,000 microseconds, and a sweep has such steps in hertz.
fn is_decimal_step(steps: &[f64], usual: f64) -> bool {
    let leading = usual / 10_f64.powf(usual.log10().floor());
    let is_near = |value: f64, other: f64, fraction: f64| (value - other).abs() <= fraction * other;
    usual >= 98.0
        && usual % 900.0 != 0.0
        && [1.0, 1.25, 2.0, 2.5, 4.0, 5.0, 8.0, 10.0]
            .iter()
            .any(|&round| is_near(leading, round, 0.02))
        && steps.iter().filter(|&&step| is_near(step, usual, 0.05)).count() * 5 >= steps.len() * 4
}
