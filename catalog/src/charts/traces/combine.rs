//! Rows that share a key.

use plotlet::scale::Format;

use super::{key::Key, trace::Trace};
use crate::{Aggregate, ChartOption, Dimension, Input, table::Numbers};

/// [`Aggregate::OPTION`], for a chart that can also draw every row.
pub(in crate::charts) const AGGREGATE: ChartOption = ChartOption::choice(
    Aggregate::OPTION.name,
    &["sum", "mean", "median", "count", "min", "max", "none"],
    "How rows with the same key are combined; `none` draws every row",
);
/// For a chart that draws the range of what it averages.
pub(in crate::charts) const NO_RANGE: ChartOption =
    ChartOption::flag("no-range", "Leaves out the range of the rows behind a mean or a median");

/// Combines the rows of one series after another, and then notes what it did.
pub(super) struct Combiner {
    pub aggregate: Aggregate,
    /// The most rows in any one column that have the key of an earlier one.
    pub repeats: usize,
    /// The row that lies furthest from its average: by how much, its key and its value.
    furthest: [f64; 3],
}

impl Combiner {
    pub(super) fn new(aggregate: Aggregate) -> Self {
        Self { aggregate, repeats: 0, furthest: [0.0; 3] }
    }

    /// Gives a series one value for each key, in ascending order.
    pub(super) fn combine(&mut self, trace: &mut Trace) {
        let (keys, values, ranges) = self.aggregate.by_key(&trace.xs, &trace.ys);
        (trace.xs, trace.ys) = (keys.into(), values.into());
        let Some([lows, highs]) = ranges.map(|ends| ends.map(Numbers::from)) else { return };
        for (row, (&x, &y)) in trace.xs.iter().zip(trace.ys.iter()).enumerate() {
            for end in [lows[row], highs[row]] {
                if (end - y).abs() > self.furthest[0] {
                    self.furthest = [(end - y).abs(), x, end];
                }
            }
        }
        trace.ranges.push([trace.xs.clone(), lows, highs]);
    }

    pub(super) fn note(&self, input: &Input, key: &Key, can_draw_all: bool) {
        if self.repeats == 0 || self.aggregate == Aggregate::Count {
            return;
        }
        let (name, how) = (key.column.name(), input.text(AGGREGATE.name));
        let mut note = match self.repeats {
            1 => format!("1 row repeats a value of `{name}`, so each key shows the {how}"),
            rows => format!("{rows} rows repeat a value of `{name}`, so each key shows the {how}"),
        };
        if let [distance, x, y] = self.furthest
            && distance > 0.0
        {
            let (value, at) = (Format::auto().label(y), key.label(x));
            note += &format!(", and the row furthest from it has {value}, at {at}");
        }
        if can_draw_all {
            let is_series =
                |column: &_| Dimension::is_series(column, std::slice::from_ref(&key.column));
            // The hint names every key, which a long table should not pay for.
            let is_lone = input.optional("series").is_none() && input.rows() <= 200_000;
            note += "; `--aggregate none` draws every row";
            if let Some(column) = is_lone.then(|| input.other_columns().find(is_series)).flatten() {
                let quote = if column.name().contains(' ') { "\"" } else { "" };
                note += &format!(", and `--series {quote}{}{quote}` parts them", column.name());
            }
        }
        input.note(note);
    }
}
