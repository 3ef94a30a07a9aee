//! Logs whose clock has no day, or no year, and so starts again.

use super::clock::DAY;
use super::date::{LEAP_YEAR, midnight};
use crate::{Cells, Column};

const HOUR: f64 = DAY / 24.0;

/// The most series that are looked for, one after another.
const MOST_SERIES: usize = 1000;

/// Times of day going on past midnight, and a note, if they are a log or one for each series.
pub(super) fn run_on(times: &[f64], columns: &[Column]) -> Option<(Vec<f64>, String)> {
    (!times.is_sorted()).then_some(())?;
    let whole = Turns::find(times, columns.iter());
    let by_series = columns.iter().find_map(|column| {
        let starts = series_starts(column)?;
        // The phases of one long log start at any time.
        let start_together = starts.iter().all(|&row| (times[row] - times[0]).abs() <= HOUR);
        (whole.is_none() || start_together).then_some(())?;
        let later = [DAY, -DAY].into_iter().find_map(|day| run_each_on(times, &starts, day))?;
        let name = column.name();
        Some((later, format!("the times pass midnight, and run on from there for each `{name}`")))
    });
    by_series.or_else(|| whole.map(|turns| (turns.apply(times), turns.note())))
}

fn differs(column: &Column, one: usize, other: usize) -> bool {
    match column.cells() {
        Cells::Text { codes, .. } => codes[one] != codes[other],
        Cells::Number(values) | Cells::Date(values) => {
            values[one].total_cmp(&values[other]).is_ne()
        }
    }
}

/// The rows in which `column` changes.
fn changes(column: &Column) -> impl Iterator<Item = usize> {
    (1..column.len()).filter(|&row| differs(column, row, row - 1))
}

/// The first row of each series, if `column` names several that come one after another.
fn series_starts(column: &Column) -> Option<Vec<usize>> {
    let starts = Vec::from_iter([0].into_iter().chain(changes(column)).take(MOST_SERIES + 1));
    let is_new = |at: usize| starts[..at].iter().all(|&row| differs(column, row, starts[at]));
    let are_few = (2..=MOST_SERIES.min(column.len() / 2)).contains(&starts.len());
    (are_few && (0..starts.len()).all(is_new)).then_some(starts)
}

/// `times` with each series run on alone, if all are in order and some pass midnight.
fn run_each_on(times: &[f64], starts: &[usize], period: f64) -> Option<Vec<f64>> {
    let (mut later, mut unturned) = (times.to_vec(), Vec::new());
    for (&start, &end) in starts.iter().zip(starts[1..].iter().chain([&times.len()])) {
        let own = &times[start..end];
        if let Some((turns, _)) = Turns::with_period(own, period) {
            later[start..end].copy_from_slice(&turns.apply(own));
        } else {
            let present = own.iter().filter(|time| !time.is_nan());
            present.map(|time| time * period).is_sorted().then_some(())?;
            unturned.push(start..end);
        }
    }
    (unturned.len() < starts.len()).then_some(())?;
    // One that began after midnight, while the others still ran, is on their second day.
    let last = later.iter().copied().fold(0.0, f64::max);
    for rows in unturned {
        if later[rows.clone()].iter().any(|time| time + DAY <= last) {
            later[rows].iter_mut().for_each(|time| *time += DAY);
        }
    }
    Some(later)
}

/// Where a clock starts again.
struct Turns {
    /// The first row after each turn.
    rows: Vec<usize>,
    /// What each turn adds, which is negative if the latest row is first.
    period: f64,
}

impl Turns {
    /// The turns in times of day, if they are a log that runs on: not if they are shuffled, or a
    /// timetable for each of several things, which one of the `others` would name.
    fn find<'c>(times: &[f64], mut others: impl Iterator<Item = &'c Column>) -> Option<Self> {
        let is_on_dial =
            times.iter().all(|time| time.is_nan() || (HOUR..13.0 * HOUR).contains(time));
        let periods =
            [DAY / 2.0, -DAY / 2.0, DAY, -DAY].into_iter().skip(if is_on_dial { 0 } else { 2 });
        let (turns, may_be_series) =
            periods.into_iter().find_map(|period| Self::with_period(times, period))?;
        (!may_be_series || !others.any(|other| turns.parts(other))).then_some(turns)
    }

    /// The turns, and whether they may as well be the starts of series: where the times repeat, or
    /// the log pauses overnight.
    fn with_period(times: &[f64], period: f64) -> Option<(Self, bool)> {
        let (length, mut last) = (period.abs(), None);
        let (mut rows, mut crossings, mut sample) = (Vec::new(), Vec::new(), Vec::new());
        let (mut span, mut longest, mut steps, mut slips) = (0.0, 0.0_f64, 0, 0);
        for (row, &time) in times.iter().enumerate().filter(|(_, time)| !time.is_nan()) {
            let step = last.replace(time).map_or(0.0, |last| (time - last) * period.signum());
            if (step <= -length / 2.0 || step < -60e3 && rows.is_empty()) && step > -length {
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
        // Steady steps on both sides of a pause, and no time twice.
        let is_resumed = period == DAY
            && matches!(rows[..], [row] if row > 1 && row + 1 < times.len())
            && span < length
            && steps >= 4
            && longest <= 2.0 * usual;
        ((is_log || is_resumed) && !rows.is_empty() && slips * 4 <= steps)
            .then_some((Self { rows, period }, span >= length || !is_log))
    }

    /// Whether `column` changes at every turn and nowhere else.
    fn parts(&self, column: &Column) -> bool {
        changes(column).eq(self.rows.iter().copied())
    }

    /// `times`, going on past each turn.
    fn apply(&self, times: &[f64]) -> Vec<f64> {
        let start = if self.period < 0.0 { -self.period * self.rows.len() as f64 } else { 0.0 };
        let (mut turns, mut added) = (self.rows.iter().peekable(), start);
        let run_on = |(row, time): (usize, &f64)| {
            added += turns.next_if_eq(&&row).map_or(0.0, |_| self.period);
            time + added
        };
        times.iter().enumerate().map(run_on).collect()
    }

    fn note(&self) -> String {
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
