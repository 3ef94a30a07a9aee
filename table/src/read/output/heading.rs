//! What columns are called, and what they used to be.

use std::collections::BTreeSet;

use crate::read::line::is_value;
use crate::read::row::Row;

/// A column of a [`Stream`](crate::read::Stream).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Heading {
    pub(in crate::read) name: String,
    pub(in crate::read) unit: String,
    pub(in crate::read) aliases: Vec<String>,
    /// The number that selects it, if that may not be its place.
    pub(in crate::read) number: Option<usize>,
    /// Whether the first rows had nothing in it.
    pub(in crate::read) is_vacant: bool,
}

impl Heading {
    pub(in crate::read) fn new(name: impl Into<String>, unit: impl Into<String>) -> Self {
        Self { name: name.into(), unit: unit.into(), ..Self::default() }
    }

    /// Its name, which no other column has.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its unit, which may be empty.
    pub fn unit(&self) -> &str {
        &self.unit
    }

    /// Gives the column at this index a better name. The one that it had still selects it.
    pub(in crate::read) fn rename(&mut self, at: usize, name: impl Into<String>) {
        let old = std::mem::replace(&mut self.name, name.into());
        self.aliases.push(if old.is_empty() { format!("column {}", at + 1) } else { old });
    }
}

/// `column 3` for a name that is empty, and `v (3)` for one that is taken.
pub(in crate::read) fn unique_names<'n>(
    names: impl Iterator<Item = &'n str> + Clone,
) -> Vec<String> {
    let (given, mut taken) = (BTreeSet::from_iter(names.clone()), BTreeSet::new());
    let unique = |(name, number): (&str, usize)| {
        let mut unique = if name.is_empty() { format!("column {number}") } else { name.into() };
        while taken.contains(&unique) || (unique != name && given.contains(unique.as_str())) {
            unique = format!("{unique} ({number})");
        }
        taken.insert(unique.clone());
        unique
    };
    names.zip(1..).map(unique).collect()
}

/// A row with its labels, prefix or settings still among the cells. Commands and saved descriptions
/// may select a value by its place there.
pub(in crate::read) struct Former(pub(in crate::read) Row);

impl Former {
    /// Lets those places select the columns that the values in `row` went to.
    pub(super) fn mark(&self, row: &Row, headings: &mut [Heading]) {
        // Empty columns have a name, and no number.
        let mut places = self.0.cells().zip(1..).filter(|(cell, _)| !cell.is_empty()).zip(1..);
        for (value, heading) in row.cells().zip(headings).filter(|(value, _)| is_value(value)) {
            let mut later = places.clone();
            let is_same = |cell: &str| cell.strip_suffix('%').unwrap_or(cell) == value;
            let Some(((_, place), number)) = later.find(|((cell, _), _)| is_same(cell)) else {
                continue;
            };
            places = later;
            heading.number = Some(number);
            if heading.name.is_empty() {
                heading.name = format!("column {place}");
            } else {
                heading.aliases.push(format!("column {place}"));
            }
        }
    }
}
