//! Logs whose clock has no day, or no year, and so starts again.

use super::clock::DAY;
use super::date::{LEAP_YEAR, midnight};
use crate::{Cells, Column};

const HOUR: f64 = DAY / 24.0;

/// Where a clock starts again.
pub(super) struct Turns {
    /// The first row after each turn.
    rows: Vec<usize>,
    /// What each turn adds, which is negative if the latest row is first.
    period: f64,
}

impl Turns {
    /// The turns in times of day, if they are a log that runs on: not if they are shuffled, or a
    /// timetable for each of several things, which one of the `others` would name.
    pub(super) fn find<'c>(
        times: &[f64],
        mut others: impl Iterator<Item = &'c Column>,
    ) -> Option<Self> {
        let is_on_dial =
            times.iter().all(|time| time.is_nan() || (HOUR..13.0 * HOUR).contains(time));
        let periods =
            [DAY / 2.0, -DAY / 2.0, DAY, -DAY].into_iter().skip(if is_on_dial { 0 } else { 2 });
        let (turns, repeats) =
            periods.into_iter().find_map(|period| Self::with_period(times, period))?;
        (!repeats || !others.any(|other| turns.parts(other))).then_some(turns)
    }

    /// The turns, and whether the log lasts so long that its times repeat.
    fn with_period(times: &[f64], period: f64) -> Option<(Self, bool)> {
        let (length, mut last) = (period.abs(), None);
        let (mut rows, mut crossings, mut sample) = (Vec::new(), Vec::new(), Vec::new());
        let (mut span, mut longest, mut steps, mut slips) = (0.0, 0.0_f64, 0, 0);
        for (row, &time) in times.iter().enumerate().filter(|(_, time)| !time.is_nan()) {
            let step = last.replace(time).map_or(0.0, |last| (time - last) * period.signum());
            if step <= -length / 2.0 && step > -length {
                rows.push(row);
                crossings.push(step + length);
                span += length;
            } else if step < -60e3 || step > length / 2.0 {
                return None;
            } else if step > 0.0 {
                (longest, steps) = (longest.max(step), steps + 1);
                sample.extend((sample.len() < 1000).then_some(step));
            } else if step < 0.0 {
                // Threads write a little out of order, and clocks are set.
                slips += 1;
            }
            span += step;
        }
        sample.sort_by(f64::total_cmp);
        let usual = sample.get(sample.len().saturating_sub(1) / 2).copied().unwrap_or(0.0);
        let is_ordinary = |step: f64| {
            let is_usual = step <= 2.0 * usual && (step <= length / 4.0 || step == usual);
            is_usual || step <= length / 24.0 || steps >= 8 && step <= longest
        };
        // Once round, the log is the shorter way to join its ends.
        let is_brief = |step: f64| period == DAY && rows.len() == 1 && step < length - span;
        let is_log = crossings.iter().all(|&step| is_ordinary(step) || is_brief(step));
        (is_log && !rows.is_empty() && slips * 4 <= steps)
            .then_some((Self { rows, period }, span >= length))
    }

    /// Whether `column` changes at every turn and nowhere else.
    fn parts(&self, column: &Column) -> bool {
        let differs = |row: &usize| match column.cells() {
            Cells::Text { codes, .. } => codes[*row] != codes[row - 1],
            Cells::Number(values) | Cells::Date(values) => {
                values[*row].total_cmp(&values[row - 1]).is_ne()
            }
        };
        (1..column.len()).filter(differs).eq(self.rows.iter().copied())
    }

    /// `times`, going on past each turn.
    pub(super) fn apply(&self, times: &[f64]) -> Vec<f64> {
        let start = if self.period < 0.0 { -self.period * self.rows.len() as f64 } else { 0.0 };
        let (mut turns, mut added) = (self.rows.iter().peekable(), start);
        let run_on = |(row, time): (usize, &f64)| {
            added += turns.next_if_eq(&&row).map_or(0.0, |_| self.period);
            time + added
        };
        times.iter().enumerate().map(run_on).collect()
    }

    pub(super) fn note(&self) -> String {
        let what = if self.period.abs() == DAY { "midnight" } else { "12 on a 12-hour clock" };
        let (row, count) = (self.rows[0] + 1, self.rows.len());
        let often = if count > 1 { format!(" {count} times, first") } else { String::new() };
        format!("the times pass {what}{often} at row {row}, and run on from there")
    }
}

/// Turns `dates` that had no year into times since the midnight before the earliest, and returns
/// that day. February has 28 days unless a row is on the 29th.
pub(super) fn count_from_first_day(dates: &mut [f64]) -> f64 {
    let start = midnight(LEAP_YEAR, 1, 1).unwrap_or_default();
    let leap_day = start + 59.0 * DAY..start + 60.0 * DAY;
    let skipped = if dates.iter().any(|date| leap_day.contains(date)) { 0.0 } else { DAY };
    let year = 366.0 * DAY - skipped;
    let (mut last, mut added, mut earliest) = (None, 0.0, (f64::MAX, start));
    for date in dates.iter_mut().filter(|date| !date.is_nan()) {
        let (day, in_year) = (
            (*date / DAY).floor() * DAY,
            *date - if *date >= leap_day.end { skipped } else { 0.0 },
        );
        added -= last.replace(in_year).map_or(0.0, |last| ((in_year - last) / year).round() * year);
        *date = in_year + added;
        if *date < earliest.0 {
            earliest = (*date, day);
        }
    }
    let origin = (earliest.0 / DAY).floor() * DAY;
    dates.iter_mut().for_each(|date| *date -= origin);
    earliest.1
}
