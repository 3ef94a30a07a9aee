use plotlet::scale::{Format, Time};

use crate::{Cells, Column, sort::sort_by};

/// A column as categories: its different values, and which of them each row has.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Groups {
    /// Text in order of appearance; numbers and dates in ascending order.
    pub names: Vec<String>,
    /// Indices into `names`, or [`NONE`](Self::NONE).
    pub indices: Vec<usize>,
}

impl Groups {
    /// The index of a row that is in no group.
    pub const NONE: usize = usize::MAX;

    /// The names, as charts borrow them.
    pub fn name_list(&self) -> Vec<&str> {
        self.names.iter().map(String::as_str).collect()
    }

    /// With a group of this name for the rows that had none, if there are any.
    #[must_use]
    pub fn with_rest(mut self, name: &str) -> Self {
        if self.indices.contains(&Self::NONE) {
            self.indices.iter_mut().for_each(|index| *index = self.names.len().min(*index));
            self.names.push(name.into());
        }
        self
    }
}

impl Column {
    /// It as categories.
    pub fn groups(&self) -> Groups {
        if let Cells::Text { names, codes } = self.cells() {
            let index =
                |&code: &u32| if code == Self::MISSING { Groups::NONE } else { code as usize };
            return Groups { names: names.clone(), indices: codes.iter().map(index).collect() };
        }
        let values = self.values();
        if let (Some(_), Some(&first)) = (self.nanos(), values.iter().find(|it| it.is_finite())) {
            return self.seconds_after(Time::from_millis(first as i64)).groups();
        }
        let keys = distinct(&values);
        let indices = places(&keys, &values).collect();
        Groups { names: keys.iter().map(|&key| self.label_of(key)).collect(), indices }
    }

    /// One cell as text, which is empty if it is missing.
    pub fn label(&self, row: usize) -> String {
        match self.cells() {
            Cells::Text { names, codes } => {
                codes.get(row).and_then(|&code| names.get(code as usize)).cloned()
            }
            Cells::Number(values) | Cells::Date(values) => {
                values.get(row).filter(|value| !value.is_nan()).map(|&value| {
                    let exact = self.nanos().and_then(|nanos| self.moment_label(value, nanos[row]));
                    exact.unwrap_or_else(|| self.label_of(value))
                })
            }
        }
        .unwrap_or_default()
    }

    /// The text of a value like its own: a number, or a date.
    #[doc(hidden)]
    pub fn label_of(&self, value: f64) -> String {
        self.moment_label(value, 0).unwrap_or_else(|| {
            let (digits, is_whole) = (Format::plain(), value.fract() == 0.0 && value.abs() < 1e15);
            String::from(&*if is_whole { digits.label(value as i64) } else { digits.label(value) })
        })
    }
}

/// The different finite values in ascending order.
pub fn distinct(values: &[f64]) -> Vec<f64> {
    // Adding zero makes the two zeros one.
    let mut keys: Vec<f64> =
        values.iter().filter(|value| value.is_finite()).map(|value| value + 0.0).collect();
    sort_by(&mut keys, f64::total_cmp);
    keys.dedup();
    keys.shrink_to_fit();
    keys
}

/// Which of the [`distinct`] keys each value is.
pub fn places(keys: &[f64], values: &[f64]) -> impl Iterator<Item = usize> {
    let mut last = 0;
    values.iter().map(move |&value| {
        // Rows are usually in order already.
        let near = (last..last + 2).find(|&at| keys.get(at) == Some(&value));
        last = near.unwrap_or_else(|| keys.partition_point(|&key| key < value));
        if value.is_finite() { last } else { Groups::NONE }
    })
}
