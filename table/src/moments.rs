//! What a column of dates knows beyond whole milliseconds since 1970.

use std::sync::Arc;

use crate::{Column, Kind};

impl Column {
    /// Dates with each row's nanoseconds past its millisecond, which an `f64` has no room for.
    /// Rows past the end of `nanos` have none.
    #[must_use]
    pub fn with_nanos(mut self, mut nanos: Vec<u32>) -> Self {
        nanos.resize(self.len(), 0);
        nanos.iter_mut().for_each(|nanos| *nanos = (*nanos).min(999_999));
        let is_needed = self.kind() == Kind::Date && nanos.iter().any(|&nanos| nanos > 0);
        self.nanos = is_needed.then(|| Arc::new(nanos));
        self
    }

    /// Each date's nanoseconds past its millisecond, if any has some.
    pub fn nanos(&self) -> Option<&[u32]> {
        self.nanos.as_deref().map(Vec::as_slice)
    }

    /// Dates that were written with no day. They count from the midnight before the first, and go
    /// past 24 hours in a log that runs on to another day.
    #[must_use]
    pub fn as_time_of_day(mut self) -> Self {
        self.is_time_of_day = self.kind() == Kind::Date;
        self
    }

    /// Whether its dates were written with no day, so that none is to be shown.
    pub const fn is_time_of_day(&self) -> bool {
        self.is_time_of_day
    }
}
