use plotlet_table::sort_by;

use crate::{
    ChartOption, Input,
    table::{Groups, distinct, places},
};

/// How the values of rows with the same key become one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Aggregate {
    /// Their total.
    Sum,
    /// Their average.
    Mean,
    /// The middle one, or half way between the middle two.
    Median,
    /// How many there are.
    Count,
    /// The least.
    Min,
    /// The greatest.
    Max,
}

impl Aggregate {
    /// The option that picks one. Its default is the sum.
    pub const OPTION: ChartOption = ChartOption::choice(
        "aggregate",
        &["sum", "mean", "median", "count", "min", "max"],
        "How rows with the same key are combined",
    );

    /// The one that [`OPTION`](Self::OPTION) names.
    pub fn of(input: &Input) -> Self {
        match input.text(Self::OPTION.name) {
            "mean" => Self::Mean,
            "median" => Self::Median,
            "count" => Self::Count,
            "min" => Self::Min,
            "max" => Self::Max,
            _ => Self::Sum,
        }
    }

    /// The different keys in ascending order, and one number for each. Where a mean or a median
    /// stands for several rows, there is also the least and the greatest value of each key.
    pub fn by_key(
        self,
        keys: &[f64],
        values: &[f64],
    ) -> (Vec<f64>, Vec<f64>, Option<[Vec<f64>; 2]>) {
        let different = distinct(keys);
        let count = different.len();
        let has_ranges = matches!(self, Self::Mean | Self::Median) && count < keys.len();
        let mut ends = has_ranges.then(|| [vec![f64::NAN; count], vec![f64::NAN; count]]);
        let mut rows =
            places(&different, keys).zip(values.iter().copied()).inspect(|&(key, value)| {
                if let Some([lows, highs]) =
                    ends.as_mut().filter(|_| key < count && value.is_finite())
                {
                    (lows[key], highs[key]) = (lows[key].min(value), highs[key].max(value));
                }
            });
        let results = self.by_group(count, &mut rows);
        drop(rows);
        (different, results, ends)
    }

    /// One number for each of `count` groups, from pairs of a group and a value. Values that are
    /// missing are left out, and a group with none gets NaN, or a count of 0.
    pub fn by_group(self, count: usize, rows: &mut dyn Iterator<Item = (usize, f64)>) -> Vec<f64> {
        let rows = rows
            .filter(|&(group, value)| group != Groups::NONE && group < count && value.is_finite());
        let mut results = vec![if self == Self::Count { 0.0 } else { f64::NAN }; count];
        if self == Self::Median {
            let mut rows: Vec<_> = rows.collect();
            sort_by(&mut rows, |a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
            for group in rows.chunk_by(|a, b| a.0 == b.0) {
                results[group[0].0] =
                    f64::midpoint(group[(group.len() - 1) / 2].1, group[group.len() / 2].1);
            }
            return results;
        }
        let mut counts = vec![0u32; if self == Self::Mean { count } else { 0 }];
        for (group, value) in rows {
            let so_far = results[group];
            results[group] = match self {
                Self::Count => so_far + 1.0,
                Self::Mean => {
                    counts[group] += 1;
                    // A running mean cannot overflow.
                    let count = f64::from(counts[group]);
                    if count == 1.0 { value } else { so_far + (value / count - so_far / count) }
                }
                Self::Min => so_far.min(value),
                Self::Max => so_far.max(value),
                _ if so_far.is_nan() => value,
                _ => so_far + value,
            };
        }
        results
    }
}
