//! What few charts ask for, and a small download therefore leaves out.

use crate::{Drawing, Error, Input, Table, charts, filter};

/// A [`Catalog`](crate::Catalog) links these only if it points to them.
#[derive(Debug)]
pub(crate) struct Extras {
    pub(crate) matching_rows: fn(&Table, &[String]) -> Result<Vec<usize>, Error>,
    pub(crate) bubbles: fn(&Input) -> Result<Drawing, Error>,
}

impl Extras {
    pub(crate) const ALL: Option<&Self> =
        Some(&Self { matching_rows: filter::matching_rows, bubbles: charts::prepare_bubbles });

    pub(crate) fn needed_for<'e>(extras: Option<&'e Self>, what: &str) -> Result<&'e Self, Error> {
        extras.ok_or_else(|| Error::Setting(format!("the basic catalogue has no {what}")))
    }
}
