//! From the columns of `path` to each row's names.

use std::collections::HashSet;

use super::SEPARATOR;
use crate::{
    Input,
    table::{Column, Groups, Kind},
};

/// What paths are split at, the likeliest first: a file's path has dots too.
const SEPARATORS: [&str; 9] = ["/", "\\", "->", ">", "→", "::", "|", ";", "."];

/// The first separator that most of the names have, and that shows some to share a parent.
fn guess_separator(names: &[String]) -> Option<&'static str> {
    SEPARATORS.into_iter().find(|separator| {
        let paths = names.iter().filter(|name| name.contains(separator)).count();
        let tops = names.iter().map(|name| name.split(separator).next().map(str::trim));
        2 * paths >= names.len() && tops.collect::<HashSet<_>>().len() < names.len()
    })
}

/// One column of the path, and what its cells are split at.
pub(super) struct Level<'i> {
    groups: Groups,
    separator: Option<&'i str>,
}

impl<'i> Level<'i> {
    pub(super) fn new(input: &'i Input, column: &Column) -> Self {
        let groups = column.groups();
        let separator = match input.text(SEPARATOR.name) {
            "" if column.kind() == Kind::Text => guess_separator(&groups.names).inspect(|guess| {
                let (name, option) = (column.name(), SEPARATOR.name);
                input.note(format!("split `{name}` at `{guess}`; `{option}` changes that"));
            }),
            "" | "none" => None,
            given => Some(given),
        };
        Self { groups, separator }
    }

    fn names(&self, row: usize) -> Vec<&str> {
        let cell = self.groups.names.get(self.groups.indices[row]).map_or("", String::as_str);
        let mut names = self.separator.map_or_else(|| vec![cell], |at| cell.split(at).collect());
        names.iter_mut().for_each(|name| *name = name.trim());
        names.retain(|name| !name.is_empty());
        names
    }
}

/// Each row's names. A gap above a name is filled, so that the name keeps its level.
pub(super) fn paths<'l>(input: &Input, levels: &'l [Level]) -> Vec<Vec<&'l str>> {
    let path = |row| {
        let mut parts = Vec::from_iter(levels.iter().map(|level| level.names(row)));
        parts.truncate(parts.iter().rposition(|part| !part.is_empty()).map_or(0, |last| last + 1));
        parts.iter_mut().filter(|part| part.is_empty()).for_each(|part| part.push("(none)"));
        parts.concat()
    };
    (0..input.rows()).map(path).collect()
}
