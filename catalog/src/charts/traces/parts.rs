//! The rows of each series and run, and the order in which they are drawn.

use std::cell::LazyCell;

use plotlet_table::sort_by;

use super::{blocks, course::Course, key::Key};
use crate::{
    ChartOption, Error, Input,
    table::{Column, Kind, Numbers},
};

/// For [`parts`].
pub(in crate::charts) const ORDER: ChartOption = ChartOption::choice(
    "order",
    &["auto", "rows", "x"],
    "Joins rows in their own order or by X; `auto` sorts them unless they sweep back or start again",
);

/// The most series.
const MOST_SERIES: usize = 1_000;
/// The most runs that each get a name and a colour.
const MOST_RUNS: usize = 8;

/// What a chart can draw besides one value for each key, in ascending order.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(in crate::charts) enum Freedom {
    /// Nothing, and it joins no rows, so their order is of no interest.
    Unjoined,
    /// Nothing.
    Sorted,
    /// Runs apart.
    Runs,
    /// Those, and paths that go there and back.
    Paths,
}

/// Rows that belong together.
pub(in crate::charts) struct Part {
    pub name: String,
    /// `None` is all of them.
    rows: Option<Vec<u32>>,
    pub xs: Numbers,
    /// Whether the rows are to stay as they are.
    pub is_path: bool,
    /// Whether it is one of several runs of a series.
    pub is_run: bool,
    /// Whether it goes under the name and colour of the part before.
    pub continues: bool,
    /// Whether each column has its values in one [block](blocks) of the rows, which is in order.
    pub has_blocks: bool,
}

impl Part {
    fn new(name: String, rows: Option<Vec<u32>>, key: &Key) -> Self {
        let (is_path, is_run, continues, has_blocks) = Default::default();
        let part = Self { name, rows, xs: key.xs.clone(), is_path, is_run, continues, has_blocks };
        Self { xs: part.gather(&key.xs), ..part }
    }

    /// The table's row for one of its own.
    pub(in crate::charts) fn row(&self, index: usize) -> usize {
        self.rows.as_ref().map_or(index, |rows| rows[index] as usize)
    }

    /// Its rows of a column.
    pub(in crate::charts) fn gather(&self, values: &Numbers) -> Numbers {
        let Some(rows) = &self.rows else { return values.clone() };
        Vec::from_iter(rows.iter().map(|&row| values[row as usize])).into()
    }

    /// Puts its rows in order of their keys, unless it is a path. Equal keys stay in order of time.
    pub(in crate::charts) fn sort(&mut self, key: &Key) {
        if self.is_path || self.has_blocks || self.xs.is_sorted() {
            return;
        }
        let mut rows = Vec::from_iter((0..self.xs.len()).map(|index| self.row(index) as u32));
        if self.xs.iter().rev().is_sorted() {
            rows.reverse();
        } else {
            let x = |row: &u32| key.xs[*row as usize] + 0.0;
            sort_by(&mut rows, |a, b| x(a).total_cmp(&x(b)).then(a.cmp(b)));
        }
        self.rows = Some(rows);
        self.xs = self.gather(&key.xs);
    }

    /// A column that the chart does not use, and that has another value in each run.
    fn names_of_runs<'c>(&self, others: &'c [Column], starts: &[usize]) -> Option<&'c Column> {
        let ends = || starts.windows(2).take(64).map(|run| (run[0], run[1]));
        let fitting = others.iter().filter(|column| {
            let label = |index| column.label(self.row(index));
            ends().all(|(start, end)| {
                [start.midpoint(end), end - 1].iter().all(|&index| label(index) == label(start))
                    && (start == 0 || label(start - 1) != label(start))
            })
        });
        fitting.min_by_key(|column| column.kind() != Kind::Text)
    }

    /// Its runs, unless they are the series of a long table or many rounds of the same keys.
    fn runs(&self, others: &[Column], key: &Key, cuts: &[usize]) -> Option<(Vec<Self>, String)> {
        let starts = [&[0], cuts, &[self.xs.len()]].concat();
        let (first, second) = (&self.xs[..starts[1]], &self.xs[starts[1]..starts[2]]);
        let repeats = second.iter().take(3).all(|x| first.contains(x));
        let by = self.names_of_runs(others, &starts);
        let is_table = by.as_ref().is_some_and(|by| !by.name().eq_ignore_ascii_case("run"));
        if repeats && (is_table || (cuts.len() >= MOST_RUNS && !key.is_clock && by.is_none())) {
            return None;
        }
        let runs = starts.windows(2).enumerate().map(|(index, run)| {
            let name = match &by {
                Some(by) if by.kind() == Kind::Text => by.label(self.row(run[0])),
                Some(by) => format!("{} {}", by.name(), by.label(self.row(run[0]))),
                None => format!("run {}", index + 1),
            };
            let rows = (run[0]..run[1]).map(|index| self.row(index) as u32).collect();
            let part = Self::new(joined(&self.name, &name), Some(rows), key);
            Self { is_run: true, continues: index > 0, ..part }
        });
        let (name, place) = (key.column.name(), key.place(self.row(cuts[0])));
        let cause = match &by {
            Some(by) => format!("`{name}` went back at {place}, where `{}` changes", by.name()),
            None if key.is_clock => format!("the clock `{name}` went back at {place}"),
            None => format!("`{name}` went back at {place}"),
        };
        Some((runs.collect(), cause))
    }
}

/// Two names as one, of which either may be empty.
pub(super) fn joined(first: &str, second: &str) -> String {
    [first, second].join(if first.is_empty() || second.is_empty() { "" } else { ", " })
}

/// A part for each value of `by`, without the rows that have no key.
fn groups(key: &Key, by: Option<&Column>, columns: usize) -> Result<Vec<Part>, Error> {
    let groups = by.map(|by| by.groups().with_rest("(none)"));
    let count = groups.as_ref().map_or(1, |groups| groups.names.len()) * columns;
    if count > MOST_SERIES {
        let message = format!("that makes {count} series, and the limit is {MOST_SERIES}");
        return Err(Error::Data(message));
    }
    let known = (0..key.xs.len() as u32).filter(|&row| key.xs[row as usize].is_finite());
    let Some(groups) = groups else {
        let is_whole = key.xs.survey().is_finite;
        return Ok(vec![Part::new(String::new(), (!is_whole).then(|| known.collect()), key)]);
    };
    let mut rows = vec![Vec::new(); groups.names.len()];
    known.for_each(|row| rows[groups.indices[row as usize]].push(row));
    drop(groups.indices);
    let parts = groups.names.into_iter().zip(rows);
    Ok(parts.map(|(name, rows)| Part::new(name, Some(rows), key)).collect())
}

/// The rows of each series and run, as [`ORDER`] has them, with a note unless they were in order.
/// Each part will be drawn for each column of `values`, or once.
///
/// # Errors
///
/// If that makes over 1,000 series.
pub(in crate::charts) fn parts(
    input: &Input,
    key: &Key,
    (by, values): (Option<&Column>, &[Column]),
    freedom: Freedom,
) -> Result<Vec<Part>, Error> {
    let columns = values.len().max(1);
    let (mut groups, order) = (groups(key, by, columns)?, input.text(ORDER.name));
    let others = LazyCell::new(|| Vec::from_iter(input.other_columns()));
    if by.is_some_and(|by| by.name() == "table" && by.kind() == Kind::Number) {
        blocks::name_tables(&mut groups, &others);
    }
    // To ask for an aggregate is to ask for the rows of a key to meet.
    let is_combined = input.is_given("aggregate") && input.text("aggregate") != "none";
    groups.iter_mut().for_each(|part| part.is_path = order == "rows");
    if matches!(order, "rows" | "x") || key.has_categories() || freedom == Freedom::Unjoined {
        return Ok(groups);
    }
    let (name, mut parts, mut names) = (key.column.name(), Vec::new(), Vec::new());
    let (mut path, mut restart, mut shuffle) = (None, None, None);
    let sorted = |cause: &str| {
        let flag = if order.is_empty() { "" } else { "; `--order rows` keeps their order" };
        Some(format!("{cause}, and the rows are sorted by it{flag}"))
    };
    for mut part in groups {
        let rises = part.xs.survey().rises;
        match if rises { Course::OneWay } else { Course::of(&part.xs, key) } {
            Course::OneWay => {}
            _ if blocks::are_blocks(&part, values, &others) => part.has_blocks = true,
            Course::Path if freedom == Freedom::Paths && !is_combined => {
                part.is_path = true;
                path = Some(format!(
                    "`{name}` goes there and back, so the rows keep their order; `--order x` sorts them"
                ));
            }
            Course::Path => path = sorted(&format!("`{name}` goes there and back")),
            Course::Runs(cuts) => match part.runs(&others, key, &cuts) {
                Some((runs, cause)) if freedom >= Freedom::Runs && !is_combined => {
                    restart = restart.or(Some(format!(
                        "{cause}, so {} runs are drawn apart; `--order x` sorts them into one",
                        runs.len()
                    )));
                    names.push((parts.len(), part.name));
                    parts.extend(runs);
                    continue;
                }
                Some((_, cause)) => restart = restart.or(sorted(&cause)),
                // The note on rows that share a key says it.
                None => {}
            },
            Course::Shuffled(index) => {
                let cause =
                    || format!("`{name}` is out of order at {}", key.place(part.row(index)));
                shuffle = shuffle.or_else(|| sorted(&cause()));
            }
        }
        parts.push(part);
    }
    [path, restart, shuffle].iter().filter_map(Option::as_deref).for_each(|note| input.note(note));
    // Rows and panels need no colours, and have no room for runs that lie over each other.
    let most = if freedom == Freedom::Runs { MOST_SERIES } else { MOST_RUNS };
    if parts.len() * columns <= most {
        parts.iter_mut().for_each(|part| part.continues = false);
    } else {
        names.into_iter().for_each(|(first, name)| parts[first].name = name);
    }
    Ok(parts)
}
