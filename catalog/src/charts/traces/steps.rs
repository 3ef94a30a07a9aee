//! The spacing of keys: whether it is steady, and where a steady log stops for a while.

use plotlet_table::sort_by;

use crate::{
    charts::picks::is_clock,
    table::{Column, Kind},
};

pub(in crate::charts) const DAY: f64 = 86_400_000.0;
/// Markets close for up to a week, with its two weekends.
const LONGEST_HOLIDAY: f64 = 10.5 * DAY;
/// So many long steps in a row are a slower rate, not outages.
const NEW_RATE: usize = 4;
/// Among uneven steps, an outage is this many times the long ones. Chance waits never get there.
const DWARFS: f64 = 12.0;

/// The sizes of steps from all along the keys, in ascending order, without those of zero.
pub(in crate::charts) struct Steps(Vec<f64>);

impl Steps {
    pub(in crate::charts) fn of(xs: &[f64]) -> Self {
        // Stretches, since single steps at a stride could fall in with a rhythm of the keys.
        let (stride, mut sizes) = ((xs.len() / 64).max(64), Vec::new());
        for start in (0..xs.len()).step_by(stride) {
            let steps = xs[start..].windows(2).take(64).map(|pair| (pair[1] - pair[0]).abs());
            sizes.extend(steps.filter(|step| *step > 0.0 && step.is_finite()));
        }
        sort_by(&mut sizes, f64::total_cmp);
        Self(sizes)
    }

    /// The median, or NaN.
    pub(in crate::charts) fn usual(&self) -> f64 {
        self.0.get(self.0.len().saturating_sub(1) / 2).copied().unwrap_or(f64::NAN)
    }

    /// The size that nine in ten of those up to `limit` do not exceed, or NaN.
    fn long(&self, limit: f64) -> f64 {
        let short = self.0.partition_point(|&step| step <= limit);
        self.0.get(short.saturating_sub(1) * 9 / 10).copied().unwrap_or(f64::NAN)
    }

    /// Whether most are about the usual size, as months are.
    pub(in crate::charts) fn are_steady(&self) -> bool {
        self.are_steady_below(f64::INFINITY)
    }

    fn are_steady_below(&self, limit: f64) -> bool {
        let (usual, short) = (self.usual(), self.0.partition_point(|&step| step <= limit));
        let near = self.0.iter().filter(|&&step| (step - usual).abs() <= usual / 4.0).count();
        near >= 3 && 5 * near >= 3 * short && 5 * short >= 3 * self.0.len()
    }
}

/// Where ascending keys resume after more than `steps` of their usual steps, if they are steady,
/// or where an uneven clock does after a step that dwarfs the others. No step is over `longest`.
pub(in crate::charts) fn outages(xs: &[f64], longest: f64, key: &Column, steps: f64) -> Vec<usize> {
    let all = Steps::of(xs);
    let is_saturday = |x: &f64| ((x / DAY).floor() as i64).rem_euclid(7) == 2;
    let is_daily = key.kind() == Kind::Date && (all.usual() - DAY).abs() < DAY / 4.0;
    let has_days_off = is_daily && !xs.iter().any(is_saturday);
    let limit = if has_days_off { LONGEST_HOLIDAY } else { steps * all.usual() };
    let (is_steady, is_time) = (all.are_steady_below(limit), is_clock(key));
    let limit = match all.long(limit) {
        // A log that often skips a step or two, as one of changes does, skips a few more by chance.
        long if is_steady && long > 1.5 * all.usual() => limit.max(steps * long),
        _ if is_steady => limit,
        _ if is_time && all.0.len() > 5 => DWARFS * all.long(f64::INFINITY),
        _ => return Vec::new(),
    };
    if longest <= limit {
        return Vec::new();
    }
    // Steps that only grow, as a simulator's do, lead up to their longest.
    let is_sudden =
        |row: usize| row < 2 || xs[row] - xs[row - 1] > DWARFS * (xs[row - 1] - xs[row - 2]);
    let (mut found, mut row) = (Vec::new(), 1);
    while row < xs.len() {
        let start = row;
        while row < xs.len() && xs[row] - xs[row - 1] > limit {
            row += 1;
        }
        if row - start >= NEW_RATE {
            let slower = outages(&xs[start - 1..row], longest, key, steps);
            found.extend(slower.into_iter().map(|at| start - 1 + at));
        } else if row > start
            && (is_steady || is_sudden(start))
            && (is_time || (start > 1 && row < xs.len()))
        {
            // Settings such as 1, 2, 3, 4, 10 never go back to their step.
            found.extend(start..row);
        }
        row += 1;
    }
    found
}
