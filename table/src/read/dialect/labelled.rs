//! Values that firmware prints with their labels. Each label is a column.

use std::collections::BTreeMap;

use super::pairs::{self, Pair, Pairs};
use super::{Dialect, former};
use crate::read::cell::power_between;
use crate::read::line::{Line, is_among, is_comment, shape};
use crate::read::output::{Heading, Output};
use crate::read::row::Row;
use crate::read::sample::{Held, LIVE_HEAD, Sample};
use crate::read::skipped::Fate;
use crate::read::{Cell, ReadError, ReadOptions};

/// Lines that a terminal stamps within this many milliseconds were printed together.
const TOGETHER: f64 = 100.0;

fn parse(text: &str, has_comma: bool) -> Option<Vec<Pairs<'_>>> {
    pairs::parse_points(text).or_else(|| Some(vec![pairs::parse(text, has_comma)?]))
}

/// What tells a line of labelled values from the other sorts of them.
pub(in crate::read) fn label_of(text: &str) -> Option<String> {
    let found = parse(text, false)?.swap_remove(0);
    let first = found.pairs.iter().find(|pair| pair.is_number && !pair.is_bare)?;
    Some(format!("{}:{}", found.group, first.label))
}

/// A column: its group, its label, which value after that label it is, and any second unit.
type Key = (String, String, usize, String);

pub(super) struct Labelled {
    has_comma: bool,
    /// What is above this line is a banner.
    start: u64,
    /// The line before that, if it is the end of one like it.
    cut: Option<u64>,
    known: BTreeMap<Key, usize>,
    /// The column of the times, and their unit.
    time: (Option<usize>, &'static str),
    /// The row so far, which lines add to until they start over: its line and its cells.
    open: Option<(u64, BTreeMap<usize, String>)>,
    /// By column, how many values it has had and the length of the shortest.
    shortest: BTreeMap<usize, (usize, usize)>,
    has_joined: bool,
    has_converted: bool,
    row: Row,
}

impl Labelled {
    pub(super) fn detect(
        sample: &Sample,
        options: &ReadOptions,
        output: &mut Output,
    ) -> Result<Option<Self>, ReadError> {
        let lines = sample.lines();
        let Some(first) = first_line(&lines) else { return Ok(None) };
        let (above, below) = lines.split_at(first);
        let mut counts = BTreeMap::<_, usize>::new();
        below
            .iter()
            .filter_map(|held| held.label.as_ref())
            .for_each(|label| *counts.entry(label).or_default() += 1);
        let recurring: usize =
            counts.values().filter(|&&count| count > 1 || lines.len() == 1).sum();
        let values = lines.iter().filter(|held| held.starts_with_value).count();
        let found = |held: &'_ Held| {
            let pairs =
                parse(held.text(), false).map_or(Vec::new(), |mut all| all.swap_remove(0).pairs);
            Vec::from_iter(pairs.iter().map(|pair| (pair.label.to_owned(), pair.is_bare)))
        };
        // Under names, `chr1:100,5` is a row of two cells.
        let has_names = above.iter().take(20).any(|names| {
            let (mark, count) = shape(names.text());
            let is_all_labelled = found(below[0]).iter().filter(|pair| !pair.1).count() > count;
            mark != ' '
                && (mark, count) == shape(below[0].text())
                && !names.text().contains([':', '='])
                && !is_all_labelled
        });
        if has_names
            || recurring <= values
            || 2 * recurring <= counts.values().sum()
            || 10 * recurring < below.len()
        {
            return Ok(None);
        }
        // A port is opened in the middle of a line.
        let is_end_of = |cut: &Held, whole: &Held| {
            let (cut, whole) = (found(cut), found(whole));
            let ends_alike =
                |(part, all): (&(String, bool), &(String, bool))| all.0.ends_with(&part.0);
            cut != whole
                && !cut.is_empty()
                && cut.len() <= whole.len()
                && cut.iter().rev().zip(whole.iter().rev()).all(ends_alike)
        };
        let is_cut = first == 0
            && below.len() > 2
            && is_end_of(below[0], below[1])
            && found(below[1]) == found(below[2]);
        let first = first + usize::from(is_cut);
        let cut = first.checked_sub(1).filter(|&at| is_end_of(lines[at], lines[first]));
        output.expect_decimal_point();
        output.former = former(sample, lines[first], options);
        let note = "read labelled values, with a column for each label; --header none reads plain \
            columns instead: `column 1`, `column 2` and so on";
        output.note(note.to_owned());
        Ok(Some(Self {
            has_comma: options.decimal == Some(','),
            start: lines[first].number,
            cut: cut.map(|at| lines[at].number),
            known: BTreeMap::new(),
            time: (None, sample.stamp_unit().unwrap_or_default()),
            open: None,
            shortest: BTreeMap::new(),
            has_joined: false,
            has_converted: false,
            row: Row::default(),
        }))
    }

    /// The pair's column, and its value in that column's unit.
    fn place(
        &mut self,
        group: &str,
        pair: &Pair<'_>,
        nth: usize,
        output: &mut Output,
    ) -> Result<(usize, String), ReadError> {
        let mut key = (group.to_owned(), pair.label.to_owned(), nth, String::new());
        if let Some(&column) = self.known.get(&key) {
            let Heading { name, unit, .. } = &output.headings()[column];
            if pair.is_number
                && unit != pair.unit
                && let Some(power) = power_between(pair.unit, unit)
            {
                if power != 0 && !std::mem::replace(&mut self.has_converted, true) {
                    let written = format!("{}{}", pair.value, pair.unit);
                    output.note(format!(
                        "converted values such as `{written}` in `{name}` to the unit of their column's first"
                    ));
                }
                return Ok((column, pair.scaled(power)));
            }
            if unit.is_empty() && !pair.unit.is_empty() {
                output.heading_mut(column).unit = pair.unit.into();
            } else if !pair.unit.is_empty() && unit != pair.unit {
                // °F among °C cannot share an axis.
                key.3 = pair.unit.into();
            }
        }
        if let Some(&column) = self.known.get(&key) {
            return Ok((column, pair.value.into()));
        }
        let name = |(group, label, nth, unit): &Key, is_shared: bool| {
            let is_grouped = !group.is_empty() && (is_shared || is_among("x y z", label));
            let name = if is_grouped { format!("{group} {label}") } else { label.clone() };
            let name = if *nth > 1 && !name.is_empty() { format!("{name} {nth}") } else { name };
            if unit.is_empty() { name } else { format!("{name} in {unit}") }
        };
        let mut is_shared = false;
        for (other, &column) in
            self.known.iter().filter(|(other, _)| other.1 == key.1 && other.0 != key.0)
        {
            is_shared = true;
            if output.headings()[column].name != name(other, true) {
                output.heading_mut(column).rename(column, name(other, true));
            }
        }
        let column = output.add_column(Heading::new(name(&key, is_shared), pair.unit))?;
        self.known.insert(key, column);
        Ok((column, pair.value.into()))
    }

    fn add(
        &mut self,
        found: &Pairs<'_>,
        line: &Line<'_>,
        output: &mut Output,
    ) -> Result<(), ReadError> {
        let stamp = if found.time.is_empty() { line.stamp } else { found.time };
        if self.time.0.is_none() && !stamp.is_empty() {
            let unit = if line.text.starts_with('>') && !found.time.is_empty() {
                "ms"
            } else {
                self.time.1
            };
            self.time.0 = Some(output.add_column(Heading::new("time", unit))?);
        }
        let (mut cells, mut counts) = (BTreeMap::new(), BTreeMap::new());
        for pair in &found.pairs {
            let nth = *counts.entry(pair.label).and_modify(|nth| *nth += 1).or_insert(1);
            let (column, value) = self.place(found.group, pair, nth, output)?;
            cells.insert(column, value);
        }
        if line.is_unended && self.is_cut(&cells) {
            output.report(Fate::Cut, line.number);
            return Ok(());
        }
        for (&column, value) in &cells {
            let (count, length) = self.shortest.entry(column).or_insert((0, usize::MAX));
            (*count, *length) = (*count + 1, value.len().min(*length));
        }
        let is_whole =
            cells.len() == self.known.len() && self.shortest.values().all(|seen| seen.0 > 1);
        let tolerance = match self.time.1 {
            _ if !found.time.is_empty() && !found.time.contains(':') => 0.0,
            "s" => TOGETHER / 1e3,
            _ => TOGETHER,
        };
        if !self.goes_on(&cells, stamp, tolerance) {
            self.close(output)?;
        } else if !std::mem::replace(&mut self.has_joined, true) {
            output.note(
                "joined lines that follow one another into a row, until a label recurs".to_owned(),
            );
        }
        let time = self.time.0.map(|column| (column, stamp.to_owned()));
        self.open
            .get_or_insert_with(|| (line.number, time.into_iter().collect()))
            .1
            .append(&mut cells);
        if is_whole { self.close(output) } else { Ok(()) }
    }

    /// Whether these cells belong to the open row.
    fn goes_on(&self, cells: &BTreeMap<usize, String>, stamp: &str, tolerance: f64) -> bool {
        let Some((_, open)) = &self.open else { return false };
        let first = open.keys().find(|&&column| Some(column) != self.time.0);
        let opened = self.time.0.and_then(|column| open.get(&column)).map_or("", String::as_str);
        let is_together = match [opened, stamp].map(Cell::parse) {
            [Cell::Number(then), Cell::Number(now)] | [Cell::Date(then), Cell::Date(now)]
                if tolerance > 0.0 =>
            {
                (now - then).abs() <= tolerance
            }
            _ => opened == stamp,
        };
        is_together
            && cells.keys().next() > first
            && !cells.keys().any(|column| open.contains_key(column))
    }

    /// Whether the last value of a line that has no end is shorter than all before it.
    fn is_cut(&self, cells: &BTreeMap<usize, String>) -> bool {
        cells.last_key_value().is_some_and(|(column, value)| {
            self.shortest
                .get(column)
                .is_some_and(|&(count, length)| count > 1 && value.len() < length)
        })
    }

    fn close(&mut self, output: &mut Output) -> Result<(), ReadError> {
        let Some((line, cells)) = self.open.take() else { return Ok(()) };
        self.row.restart(line);
        for (column, value) in cells {
            (self.row.len()..column).for_each(|_| self.row.push(""));
            self.row.push(&value);
        }
        output.add(&self.row)
    }
}

/// The first of `lines` whose label recurs. It goes only by those that a stream would have seen.
fn first_line(lines: &[&Held]) -> Option<usize> {
    let mut seen = BTreeMap::new();
    for (at, label) in
        lines.iter().enumerate().filter_map(|(at, held)| Some((at, held.label.as_ref()?)))
    {
        let (_, count) = seen.entry(label).or_insert((at, 0));
        *count += 1;
        if *count == LIVE_HEAD {
            break;
        }
    }
    seen.into_values().filter(|&(_, count)| count > 1 || lines.len() == 1).map(|(at, _)| at).min()
}

impl Dialect for Labelled {
    fn take(&mut self, line: &Line<'_>, output: &mut Output) -> Result<(), ReadError> {
        let fate = match parse(line.text, self.has_comma).filter(|_| line.number >= self.start) {
            _ if line.text.trim().is_empty() => return Ok(()),
            _ if is_comment(line.text) => Fate::Comment,
            Some(all) => return all.iter().try_for_each(|found| self.add(found, line, output)),
            None if line.is_unended || self.cut == Some(line.number) => Fate::Cut,
            None => Fate::Remark,
        };
        output.report(fate, line.number);
        Ok(())
    }

    fn finish(&mut self, output: &mut Output) -> Result<(), ReadError> {
        self.close(output)
    }
}
