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
        let mut start = 0;
        while start < self.ys.len() {
            let column =
                |row| Some(across(row)).filter(|x| x.is_finite()).map(|x| tracer.thinner.column(x));
            let (this, mut end) = (column(start), start + 1);
            let mut beyond = if this.is_some() { self.ys.len() } else { end };
            while end < beyond {
                let middle = end.midpoint(beyond);
                if column(middle) == this { end = middle + 1 } else { beyond = middle }
            }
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
