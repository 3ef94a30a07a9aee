//! Columns that can be read in a second way.

use crate::{Column, Kind};

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(not(feature = "read"), allow(dead_code, reason = "only the reader makes them"))]
pub(crate) enum Alternative {
    /// Dates that were written as counts of this many nanoseconds.
    Epoch(u32),
    Column(Box<Column>),
}

impl Alternative {
    pub(crate) fn select(&self, rows: &[usize]) -> Self {
        match self {
            Self::Epoch(unit) => Self::Epoch(*unit),
            Self::Column(column) => Self::Column(Box::new(column.select(rows))),
        }
    }
}

impl Column {
    /// The same cells as another kind, where the reader had a choice: epoch times as numbers, `3.3V`
    /// as text, `on` and `off` as 1 and 0.
    pub fn alternative(&self) -> Option<Self> {
        let mut other = match self.alternative.as_ref()? {
            Alternative::Column(column) => (**column).clone(),
            Alternative::Epoch(unit) if self.kind() == Kind::Date => {
                let (millis, nanos) = (self.values(), self.nanos().unwrap_or(&[]));
                let count = |row: usize| {
                    let nanos = f64::from(nanos.get(row).copied().unwrap_or(0));
                    (millis[row] + nanos / 1e6) * 1e3 / (f64::from(*unit) / 1e3)
                };
                Self::numbers(self.name(), (0..millis.len()).map(count).collect())
            }
            Alternative::Epoch(_) => return None,
        };
        other.source = self.source.clone();
        Some(other)
    }

    #[doc(hidden)]
    #[must_use]
    pub fn with_alternative(mut self, other: Self) -> Self {
        self.alternative = Some(Alternative::Column(Box::new(other)));
        self
    }
}
