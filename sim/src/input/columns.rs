//! Chooses the columns to draw, and the one that tells the time.

use super::clock::Clock;
use anyhow::{Context, Result, bail, ensure};
use plotlet_table::read::Cell;

/// More than this crowd a small display, so no more are chosen unasked.
const DEFAULT_COLUMNS: usize = 3;

/// The rows by which the columns are chosen.
const SAMPLE_ROWS: usize = 200;

pub(super) struct Column {
    /// Its name and its unit, such as `Speed (m/s)`.
    pub(super) heading: String,
    /// Its cells in the first rows.
    pub(super) cells: Vec<Cell>,
}

impl Column {
    pub(super) fn new(name: &str, unit: &str, cells: impl Iterator<Item = Cell>) -> Self {
        let heading = if name.contains(unit) && (unit.len() != 1 || name.ends_with([')', ']'])) {
            name.into()
        } else {
            format!("{name} ({unit})")
        };
        Self { heading, cells: cells.take(SAMPLE_ROWS).map(finite).collect() }
    }

    /// The heading's name and unit: `Speed (m/s)` and `Speed [m/s]` give `Speed` and `m/s`.
    pub(super) fn name_and_unit(&self) -> (&str, &str) {
        let split = |open, close| self.heading.strip_suffix(close)?.rsplit_once(open);
        match split('(', ')').or_else(|| split('[', ']')) {
            Some((name, unit)) if !name.trim().is_empty() => (name.trim(), unit.trim()),
            _ => (&self.heading, ""),
        }
    }

    /// Whether it has numbers, and more of them than of anything else.
    pub(super) fn is_numeric(&self) -> bool {
        let numbers = self.cells.iter().filter(|cell| matches!(cell, Cell::Number(_))).count();
        let present = self.cells.iter().filter(|&&cell| cell != Cell::Missing).count();
        numbers > 0 && 2 * numbers >= present
    }
}

/// An infinity is a gap.
pub(super) fn finite(cell: Cell) -> Cell {
    if matches!(cell, Cell::Number(number) if !number.is_finite()) { Cell::Missing } else { cell }
}

/// The first column that holds dates, times of day, or numbers under a name for time.
pub(super) fn find_time(columns: &[Column]) -> Option<(usize, Clock)> {
    columns.iter().enumerate().find_map(|(index, column)| {
        let times = column.cells.iter().filter_map(|cell| match cell {
            Cell::Number(time) | Cell::Date(time) => Some(*time),
            _ => None,
        });
        let times: Vec<_> = times.collect();
        let (first, (name, unit)) = (*times.first()?, column.name_and_unit());
        let clock =
            if column.is_numeric() { Clock::named(name, unit, first)? } else { Clock::MILLIS };
        // A `t` that goes up and down is a temperature, and a date that stands still says nothing.
        let mut trial = clock;
        let jumps = times.iter().filter(|&&time| !trial.advance(time)).count();
        let runs = times.len() == 1 || trial.elapsed() > 0.0 && 5 * jumps < times.len();
        runs.then_some((index, clock))
    })
}

/// The column that `wanted` names: its heading, its name without the unit, or its number from 1.
pub(super) fn find(columns: &[Column], wanted: &str) -> Result<usize> {
    let folded = wanted.trim().to_lowercase();
    let position = |matches: &dyn Fn(&Column) -> bool| columns.iter().position(matches);
    let number = folded.parse::<usize>().ok();
    let found = position(&|column| column.heading == wanted)
        .or_else(|| position(&|column| column.heading.to_lowercase() == folded))
        .or_else(|| position(&|column| column.name_and_unit().0.to_lowercase() == folded))
        .or_else(|| number?.checked_sub(1).filter(|&index| index < columns.len()));
    let Some(index) = found else {
        let likeness = |column: &&Column| {
            (strsim::jaro_winkler(&column.heading.to_lowercase(), &folded) * 1e6) as u32
        };
        let hint = match columns.iter().rev().max_by_key(likeness) {
            Some(nearest) if number.is_none() => format!("; the nearest is {:?}", nearest.heading),
            _ => String::new(),
        };
        bail!("there is no column {wanted:?}{hint}. {}", list(columns));
    };
    let column = &columns[index];
    let is_empty_so_far = column.cells.iter().all(|&cell| cell == Cell::Missing);
    ensure!(
        column.is_numeric() || is_empty_so_far,
        "column {:?} does not hold numbers. {}",
        column.heading,
        list(columns)
    );
    Ok(index)
}

/// The first few numeric columns that are not the time or a row counter.
pub(super) fn choose(columns: &[Column], time: Option<usize>) -> Result<Vec<usize>> {
    let numeric = || (0..columns.len()).filter(|&index| columns[index].is_numeric());
    let is_counter = |cells: &[Cell]| {
        let counts =
            |pair: &[Cell]| matches!(pair, [Cell::Number(a), Cell::Number(b)] if b - a == 1.0);
        cells.len() > 2 && cells.windows(2).all(counts)
    };
    let is_signal =
        |&index: &usize| Some(index) != time && (index > 0 || !is_counter(&columns[0].cells));
    let signals: Vec<_> = numeric().filter(is_signal).take(DEFAULT_COLUMNS).collect();
    if !signals.is_empty() {
        return Ok(signals);
    }
    let only = numeric().next_back();
    Ok(vec![only.with_context(|| format!("no column holds numbers. {}", list(columns)))?])
}

fn list(columns: &[Column]) -> String {
    let entry = |(column, number): (&Column, usize)| format!("\n  {number}  {}", column.heading);
    format!("The columns are:{}", columns.iter().zip(1..).map(entry).collect::<String>())
}
