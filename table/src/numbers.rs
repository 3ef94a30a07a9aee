//! Cells that columns and charts share, and what one pass over them finds.

use std::{
    fmt,
    ops::Deref,
    sync::{Arc, OnceLock},
};

use crate::Cells;

#[derive(Clone)]
pub(crate) struct Shared(Arc<(Cells, OnceLock<Survey>)>);

impl Shared {
    pub(crate) fn get(&self) -> &Cells {
        &self.0.0
    }
}

impl From<Cells> for Shared {
    fn from(cells: Cells) -> Self {
        Self(Arc::new((cells, OnceLock::new())))
    }
}

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl fmt::Debug for Shared {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(formatter)
    }
}

/// Numbers that are shared with their column, so that a chart can keep them without a copy.
#[derive(Clone, Debug)]
pub struct Numbers(pub(crate) Shared);

impl Numbers {
    /// It is worked out once, so that each check on a column with nothing odd in it is free.
    #[doc(hidden)]
    pub fn survey(&self) -> Survey {
        *self.0.0.1.get_or_init(|| Survey::of(self))
    }
}

impl Deref for Numbers {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        match self.0.get() {
            Cells::Number(values) | Cells::Date(values) => values,
            Cells::Text { .. } => &[],
        }
    }
}

impl AsRef<[f64]> for Numbers {
    fn as_ref(&self) -> &[f64] {
        self
    }
}

impl From<Vec<f64>> for Numbers {
    fn from(values: Vec<f64>) -> Self {
        Self(Cells::Number(values).into())
    }
}

/// From [`Numbers::survey`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Survey {
    /// Whether none is missing or infinite.
    pub is_finite: bool,
    /// Whether each is greater than the one before.
    pub rises: bool,
    /// The greatest difference between neighbours if they rise, and otherwise infinity.
    pub longest_step: f64,
}

impl Survey {
    /// Without iterators, which a build for size would call for each of a million values.
    fn of(values: &[f64]) -> Self {
        let (mut row, mut longest_step) = (1, 0.0);
        while row < values.len() && values[row - 1] < values[row] {
            let step = values[row] - values[row - 1];
            if step > longest_step {
                longest_step = step;
            }
            row += 1;
        }
        let rises = row >= values.len();
        // What rises from one finite value to another is finite throughout.
        let is_finite = values.first().is_none_or(|first| first.is_finite()) && {
            row -= 1;
            while row < values.len() && values[row].abs() < f64::INFINITY {
                row += 1;
            }
            row >= values.len()
        };
        Self { is_finite, rises, longest_step: if rises { longest_step } else { f64::INFINITY } }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_survey_agrees_with_each_check_alone() {
        let some = [f64::NEG_INFINITY, 0.0, 1.0, 4.0, f64::INFINITY, f64::NAN];
        for (length, code) in
            (0..=4).flat_map(|it| (0..6_usize.pow(it)).map(move |code| (it, code)))
        {
            let values = Vec::from_iter((0..length).map(|at| some[code / 6_usize.pow(at) % 6]));
            let rises = values.windows(2).all(|pair| pair[0] < pair[1]);
            let longest = values.windows(2).map(|pair| pair[1] - pair[0]).fold(0.0, f64::max);
            let is_finite = values.iter().all(|value| value.is_finite());
            let longest_step = if rises { longest } else { f64::INFINITY };
            assert_eq!(
                Survey::of(&values),
                Survey { is_finite, rises, longest_step },
                "{values:?}"
            );
        }
    }
}
