//! Objects whose keys name the rows.

use super::columns::Columns;
use super::value::{Members, Value};
use crate::Kind;
use crate::read::{ReadError, cell::looks_like};

/// Adds an object that has no arrays: rows by key, columns by key as pandas writes them, or one row.
pub(super) fn add_keyed<'j>(
    columns: &mut Columns<'j>,
    object: Value<'j>,
    members: &Members<'j>,
) -> Result<(), ReadError> {
    let is_index = |members: &Members<'_>| {
        members.iter().all(|(key, _)| matches!(looks_like(key), Some(Kind::Number | Kind::Date)))
    };
    let inner: Option<Vec<_>> = members.iter().map(|(_, value)| value.members()).collect();
    match inner {
        Some(inner) if !is_index(members) && inner.iter().all(is_index) || are_columns(&inner) => {
            let mut rows = std::collections::HashMap::new();
            for ((name, _), cells) in members.iter().zip(&inner) {
                let mut placed = Vec::new();
                for (key, value) in cells {
                    let next = rows.len();
                    let row = *rows.entry(key).or_insert(next);
                    if row == next {
                        columns.put_key("key", row, (key, *value))?;
                    }
                    placed.push((row, *value));
                }
                placed.sort_by_key(|&(row, _)| row);
                placed.into_iter().try_for_each(|(row, value)| columns.put(name, row, value))?;
            }
            Ok(())
        }
        None if !is_index(members) => columns.put("", 0, object),
        _ => members.iter().enumerate().try_for_each(|(row, (key, value))| {
            columns.put_key("key", row, (key, *value))?;
            columns.put("", row, *value)
        }),
    }
}

/// Whether each object keeps to one type and they differ in it, as columns do and rows do not.
fn are_columns(objects: &[Members<'_>]) -> bool {
    let is_text = |members: &Members<'_>| {
        let values = members.iter().map(|(_, value)| value).filter(|value| value.0 != "null");
        let mut kinds = values.map(|value| (!value.is_nested()).then(|| value.string().is_some()));
        let first = kinds.next().filter(|_| members.len() > 1)??;
        kinds.all(|kind| kind == Some(first)).then_some(first)
    };
    let kinds: Option<Vec<_>> = objects.iter().map(is_text).collect();
    kinds.is_some_and(|kinds| kinds.contains(&true) && kinds.contains(&false))
}
