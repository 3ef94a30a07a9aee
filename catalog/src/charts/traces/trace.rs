//! One series, with keys of its own.

use plotlet::scale::Value;

use super::key::position;
use crate::table::Numbers;

/// The points of a series, in the order in which they are joined.
#[derive(Clone)]
pub(in crate::charts) struct Trace {
    /// A lone series has none.
    pub name: String,
    pub xs: Numbers,
    pub ys: Numbers,
    /// The points that are not joined to the one before. To put NaN there would copy the columns.
    pub breaks: Vec<usize>,
    /// For each run, the keys and the least and greatest of the rows that were averaged there.
    pub ranges: Vec<[Numbers; 3]>,
    pub has_categories: bool,
}

impl Trace {
    /// Its points, and one with no value at each break.
    pub(in crate::charts) fn points(&self) -> impl Iterator<Item = (f64, f64)> + Clone {
        let (xs, ys, mut breaks, mut row) = (&*self.xs, &*self.ys, &self.breaks[..], 0);
        std::iter::from_fn(move || {
            let x = *xs.get(row)?;
            if let [first, rest @ ..] = breaks
                && *first == row
            {
                breaks = rest;
                return Some((x, f64::NAN));
            }
            row += 1;
            Some((x, ys[row - 1]))
        })
    }

    /// The same as coordinates.
    pub(in crate::charts) fn positions(
        &self,
    ) -> impl Iterator<Item = (Value<'static>, f64)> + Clone {
        self.points().map(|(x, y)| (position(x, self.has_categories), y))
    }

    /// Its columns, if they say it all. They are quicker to draw.
    pub(in crate::charts) fn columns(&self) -> Option<(&Numbers, &Numbers)> {
        (self.breaks.is_empty() && !self.has_categories).then_some((&self.xs, &self.ys))
    }

    /// Each key whose rows differ, with their least and greatest.
    pub(in crate::charts) fn spreads(&self) -> impl Iterator<Item = [f64; 3]> + Clone {
        let all = self.ranges.iter().flat_map(|[xs, lows, highs]| {
            xs.iter().zip(lows.iter().zip(highs.iter())).map(|(&x, (&low, &high))| [x, low, high])
        });
        all.filter(|[_, low, high]| low < high)
    }

    /// Without the points that have no value.
    pub(super) fn close_up(&mut self) {
        let known = self.xs.iter().zip(self.ys.iter()).filter(|(_, y)| y.is_finite());
        let (xs, ys): (Vec<f64>, Vec<f64>) = known.unzip();
        (self.xs, self.ys) = (xs.into(), ys.into());
    }

    /// Runs as one series, with a break before each.
    pub(super) fn of_runs(runs: &[Self]) -> Self {
        let mut whole = runs[0].clone();
        if runs.len() > 1 {
            let (mut xs, mut ys) = (whole.xs.to_vec(), whole.ys.to_vec());
            for run in runs[1..].iter().filter(|run| !run.xs.is_empty()) {
                whole.breaks.extend([0].iter().chain(&run.breaks).map(|row| xs.len() + row));
                whole.ranges.extend_from_slice(&run.ranges);
                xs.extend_from_slice(&run.xs);
                ys.extend_from_slice(&run.ys);
            }
            (whole.xs, whole.ys) = (xs.into(), ys.into());
        }
        whole
    }
}
