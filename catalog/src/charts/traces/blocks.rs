//! Files that hold one table after another: each goes over the same keys, with columns of its own.

use std::ops::Range;

use super::parts::Part;
use crate::table::{Column, Kind};

/// From the first of a part's rows that has a value to the last.
pub(super) fn span(part: &Part, column: &Column) -> Option<Range<usize>> {
    let (mut rows, is_known) = (0..part.xs.len(), |&at: &usize| !column.is_missing(part.row(at)));
    Some(rows.clone().find(is_known)?..rows.rfind(is_known)? + 1)
}

/// Whether the keys go back only where other columns take over from those of `values`.
pub(super) fn are_blocks(part: &Part, values: &[Column], others: &[Column]) -> bool {
    let ends = [0, part.xs.len() - 1].map(|at| part.row(at));
    let lacks = |wanted: [bool; 2]| {
        values.iter().chain(others).any(|it| ends.map(|row| it.is_missing(row)) == wanted)
    };
    !values.is_empty()
        && lacks([false, true])
        && lacks([true, false])
        && values.iter().all(|it| span(part, it).is_some_and(|rows| part.xs[rows].is_sorted()))
}

/// Names numbered tables, as in an export of InfluxDB, by the words that tell them apart.
pub(super) fn name_tables(parts: &mut [Part], others: &[Column]) {
    if parts.iter().any(|part| part.xs.is_empty()) {
        return;
    }
    let tags = Vec::from_iter(others.iter().filter(|column| {
        let label = |part: &Part, at| column.label(part.row(at));
        let holds =
            |part: &Part| (1..part.xs.len().min(64)).all(|at| label(part, at) == label(part, 0));
        column.kind() == Kind::Text
            && parts.iter().all(holds)
            && parts.iter().any(|part| label(part, 0) != label(&parts[0], 0))
    }));
    let name = |part: &Part| {
        let labels = Vec::from_iter(tags.iter().map(|it| it.label(part.row(0))));
        Vec::from_iter(labels.iter().map(String::as_str)).join(", ")
    };
    let names = Vec::from_iter(parts.iter().map(name));
    if names.iter().enumerate().all(|(at, name)| !name.is_empty() && !names[..at].contains(name)) {
        parts.iter_mut().zip(names).for_each(|(part, name)| part.name = name);
    }
}
