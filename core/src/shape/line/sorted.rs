//! Finds the few rows that matter in each pixel column of a long series whose X ascends, without
//! placing the others.

use super::curve::Tracer;
use crate::{
    canvas::Position,
    scale::{Datum, scan},
    shape::{Frame, points::Columns},
};

/// With fewer rows than this to a column, searching costs more than it saves.
const CROWDED: usize = 16;

impl<X: Datum, Y: Datum> Columns<'_, X, Y> {
    pub(super) fn is_long_and_sorted(&self, frame: &Frame) -> bool {
        scan::IS_WORTHWHILE
            && self.ys.len() > CROWDED * frame.plot.width() as usize
            && self.xs.is_none_or(X::ascends)
    }

    pub(super) fn trace(&self, frame: &Frame, tracer: &mut Tracer) {
        let across = |row| self.xs.map_or_else(|| frame.x.place(row), |xs| frame.x.place(xs[row]));
        let place = |row| Position::new(across(row), frame.y.place(self.ys[row]));
        let (mut start, mut length) = (0, 1);
        while start < self.ys.len() {
            let column =
                |row| Some(across(row)).filter(|x| x.is_finite()).map(|x| tracer.thinner.column(x));
            let this = column(start);
            let rows = if this.is_some() { self.ys.len() - start } else { 1 };
            length = run_length(rows, length, |offset| column(start + offset) == this);
            let end = start + length;
            // The two rows at each end stay, since they shape a curve into the next column.
            let inner = self.ys.get(start + 2..end.saturating_sub(2));
            let extremes = inner.filter(|rows| rows.len() > 2).and_then(Y::extreme_rows);
            // On a logarithmic scale the least value may be a gap.
            match extremes.map(|rows| rows.map(|row| start + 2 + row)) {
                Some([low, high]) if place(low).is_finite() && place(high).is_finite() => {
                    let rows = [start, start + 1, low.min(high), low.max(high), end - 2, end - 1];
                    rows.into_iter().for_each(|row| tracer.push(place(row)));
                }
                _ => (start..end).for_each(|row| tracer.push(place(row))),
            }
            start = end;
        }
    }
}

/// How many of `rows` rows belong to a run that begins with the first. The search spreads from
/// `guess`, since a column mostly has as many rows as the one before.
fn run_length(rows: usize, guess: usize, belongs: impl Fn(usize) -> bool) -> usize {
    let (mut least, mut most, mut probe, mut stride) = (1, rows, guess, 1_usize);
    while least < most {
        if !(least..most).contains(&probe) {
            probe = least.midpoint(most);
        }
        if belongs(probe) {
            (least, probe) = (probe + 1, probe.saturating_add(stride));
        } else {
            (most, probe) = (probe, probe.saturating_sub(stride));
        }
        stride = stride.saturating_mul(2);
    }
    least
}

#[cfg(test)]
mod tests {
    use super::run_length;

    #[test]
    fn a_run_is_measured_whatever_the_guess() {
        for length in 1..=40 {
            for guess in 0..50 {
                assert_eq!(run_length(40, guess, |row| row < length), length);
            }
        }
    }
}
