//! Which column each cell of a row goes to, and which columns come from elsewhere.

use super::steps::Steps;
use crate::read::ReadError;
use crate::read::output::{Heading, Output};
use crate::read::row::{Native, Row};

#[derive(Clone, Copy, PartialEq)]
enum Source {
    Cell(usize),
    Stamp,
    Step,
    Nothing,
}

pub(super) struct Shape {
    /// By column, its name as the header has it and where its values come from.
    columns: Vec<(String, Source)>,
    pub(super) first_names: Vec<String>,
    /// How many cells the current header has, and how many a row needs to reach its last name.
    pub(super) cells: usize,
    pub(super) named: usize,
    /// Whether a row is its columns as they are.
    is_plain: bool,
    pub(super) steps: Option<Steps>,
    shaped: Row,
}

impl Shape {
    pub(super) fn new(names: Vec<String>) -> Self {
        let (cells, named) = (names.len(), named(&names));
        let columns = names.iter().cloned().zip((0..).map(Source::Cell)).collect();
        Self {
            columns,
            first_names: names,
            cells,
            named,
            is_plain: true,
            steps: None,
            shaped: Row::default(),
        }
    }

    /// The column for the rows' stamps is at this index.
    pub(super) fn insert_stamps(&mut self, at: usize) {
        self.columns.insert(at, (String::new(), Source::Stamp));
        self.is_plain = false;
    }

    pub(super) fn set_steps(&mut self, steps: Steps, column: usize) {
        self.columns.resize(self.columns.len().max(column + 1), (String::new(), Source::Step));
        self.columns[column].1 = Source::Step;
        (self.steps, self.is_plain) = (Some(steps), false);
    }

    /// Follows a later header, whose names may be in another order or new. Tells whether they are.
    pub(super) fn follow(
        &mut self,
        names: Vec<String>,
        output: &mut Output,
    ) -> Result<bool, ReadError> {
        if self.is_plain && names.iter().eq(self.columns.iter().map(|column| &column.0)) {
            return Ok(false);
        }
        let before = self.columns.clone();
        for (_, source) in &mut self.columns {
            if matches!(source, Source::Cell(_)) {
                *source = Source::Nothing;
            }
        }
        (self.cells, self.named) = (names.len(), named(&names));
        for (at, name) in names.into_iter().enumerate() {
            let is_free = |(known, source): &(String, Source)| {
                *known == name && (*source == Source::Nothing || *source == Source::Step && at == 0)
            };
            match self.columns.iter_mut().find(|column| is_free(column)) {
                Some((_, Source::Step)) => {}
                Some((_, source)) => *source = Source::Cell(at),
                None => {
                    output.add_column(Heading { is_vacant: true, ..Heading::new(&name, "") })?;
                    self.columns.push((name, Source::Cell(at)));
                }
            }
        }
        self.is_plain =
            self.columns.iter().zip(0..).all(|(column, at)| column.1 == Source::Cell(at));
        Ok(self.columns != before)
    }

    /// Adds `row`, whose X is `step` if the file gives it so.
    #[inline]
    pub(super) fn add(
        &mut self,
        row: &Row,
        step: f64,
        output: &mut Output,
    ) -> Result<(), ReadError> {
        if self.is_plain {
            return output.add(row);
        }
        self.shaped.restart(row.line);
        for (_, source) in &self.columns {
            match *source {
                Source::Cell(at) => self.shaped.push_from(row, at),
                Source::Stamp => self.shaped.push(&row.stamp),
                Source::Step if output.is_live() => self.shaped.push(&format!("{step:e}")),
                Source::Step => self.shaped.push_native("", Native::Number(step)),
                Source::Nothing => self.shaped.push(""),
            }
        }
        output.add(&self.shaped)
    }
}

/// A last column for comments is left off where there is none.
fn named(names: &[String]) -> usize {
    let is_needed = |name: &String| !name.is_empty() && name != "Comment";
    names.iter().rposition(is_needed).map_or(0, |last| last + 1)
}
