//! The rows above a strip chart's plot: its title and unit, and the legend with the latest values.

use crate::ticks::Digits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Header {
    pub(crate) left: i32,
    pub(crate) top: i32,
    /// 0 if there is no header.
    pub(crate) bottom: i32,
    /// Where the title and the unit end, or `left` for those that are left out.
    pub(crate) title_end: i32,
    pub(crate) unit_end: i32,
    pub(crate) legend: Option<Entries>,
}

impl Header {
    pub(crate) const NONE: Self =
        Self { left: 0, top: 0, bottom: 0, title_end: 0, unit_end: 0, legend: None };
}

/// A legend's entries, which are equal: a swatch, a name and a value. Values keep their room as they change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Entries {
    pub(crate) left: i32,
    pub(crate) top: i32,
    /// The room for a row of them.
    pub(crate) width: i32,
    /// The widths of an entry's parts, each with the gap after it.
    pub(crate) swatch: i32,
    pub(crate) name: i32,
    pub(crate) value: i32,
    pub(crate) digits: Digits,
}
