//! The first lines of a text, held until they show what it is.

use std::collections::BTreeMap;

use super::cell::looks_like;
use super::dialect::{label_of, records};
use super::layout::{gives_step, is_run_label};
use super::line::{
    Line, is_comment, is_greeting, is_rule, is_value, rough_cells, shape, starts_with_value,
};
use super::row::mode;
use super::terminal::{Damage, prefix};
use crate::Kind;

/// How many rows a file's layout is found from.
pub(super) const HEAD: usize = 200;
/// How many a stream's is.
pub(super) const LIVE_HEAD: usize = 3;
/// The most that is held, which limits a preamble.
const MOST_LINES: usize = 10_000;
const MOST_BYTES: usize = 1 << 24;

pub(super) struct Held {
    pub(super) number: u64,
    pub(super) written: String,
    /// Where it starts after its prefix, and the unit of the time in that.
    start: usize,
    pub(super) stamp_unit: Option<&'static str>,
    pub(super) damage: Damage,
    pub(super) is_unended: bool,
    pub(super) invalid_in: Option<&'static str>,
    pub(super) starts_with_value: bool,
    /// Its first label, if it is labelled values.
    pub(super) label: Option<String>,
}

impl Held {
    pub(super) fn text(&self) -> &str {
        &self.written[self.start..]
    }
}

#[derive(Default)]
pub(super) struct Sample {
    pub(super) held: Vec<Held>,
    bytes: usize,
    /// Whether there is a sign that a terminal or firmware wrote it.
    pub(super) is_log: bool,
    values: usize,
    /// The shape of the last lines that start with a value, and how many had it.
    streak: ((char, usize), usize),
    /// How often each label or first word has come, and the most that one has.
    starts: BTreeMap<String, usize>,
    most: usize,
    recurring: usize,
    has_definitions: bool,
}

impl Sample {
    pub(super) fn push(&mut self, line: &Line<'_>, damage: Damage) {
        let prefix = prefix(line.text);
        let text = prefix.map_or(line.text, |prefix| prefix.rest);
        let is_plain = damage != Damage::Noise && !is_comment(text);
        let label = if is_plain { label_of(text) } else { None };
        let starts_with_value = is_plain && label.is_none() && starts_with_value(text);
        self.has_definitions |= records::is_definition(text);
        if starts_with_value {
            // Settings beside the data may go on after some rows without.
            let (shape, is_beside) = (shape(text), text.starts_with(",,,"));
            self.streak = (shape, if shape == self.streak.0 { self.streak.1 } else { 0 });
            self.streak.1 += usize::from(!is_beside);
            self.values += 1;
        } else if let Some(start) = label.clone().or_else(|| self.first_word(text, is_plain)) {
            let count = self.starts.entry(start).or_default();
            *count += 1;
            self.most = self.most.max(*count);
            self.recurring += usize::from(*count > 1);
        }
        self.bytes += line.text.len();
        self.held.push(Held {
            number: line.number,
            written: line.text.into(),
            start: line.text.len() - text.len(),
            stamp_unit: prefix.map(|prefix| prefix.unit),
            damage,
            is_unended: line.is_unended,
            invalid_in: line.invalid_in,
            starts_with_value,
            label,
        });
    }

    /// Of a line that has values after it. Settings have a key each, where a sensor's name recurs.
    fn first_word(&self, text: &str, is_plain: bool) -> Option<String> {
        let mut cells = rough_cells(text);
        let first = cells.next().filter(|_| is_plain)?;
        let is_row = match shape(text).0 {
            _ if self.has_definitions => cells.all(is_value),
            ' ' if text.contains([']', '#']) => true,
            ' ' => 2 * cells.clone().filter(|cell| is_value(cell)).count() >= cells.count().max(1),
            _ => cells.any(is_value),
        };
        is_row.then(|| first.into())
    }

    /// Whether it has enough rows to go by. A stream cannot wait for many.
    pub(super) fn is_enough(&self, is_live: bool) -> bool {
        let has_rows = if is_live {
            self.streak.1.max(self.most) >= LIVE_HEAD
                || self.values >= 8 * LIVE_HEAD
                || self.held.len() == 3 * LIVE_HEAD && is_even_table(&self.lines())
        } else {
            self.values.max(self.recurring) >= HEAD
        };
        has_rows || self.held.len() >= MOST_LINES || self.bytes > MOST_BYTES
    }

    /// The lines that are neither blank, nor comments, nor noise.
    pub(super) fn lines(&self) -> Vec<&Held> {
        let says_something = |held: &&Held| {
            let text = held.text();
            held.damage != Damage::Noise && !text.trim().is_empty() && !is_comment(text)
        };
        self.held.iter().filter(says_something).collect()
    }

    /// The unit of the times before the lines, if most rows have one.
    pub(super) fn stamp_unit(&self) -> Option<&'static str> {
        let rows = self.held.iter().filter(|held| held.starts_with_value || held.label.is_some());
        let mut stamped = rows.clone().filter_map(|held| held.stamp_unit);
        if 2 * stamped.clone().count() > rows.count() { stamped.next_back() } else { None }
    }

    /// Makes what looked like prefixes part of their lines.
    pub(super) fn keep_prefixes(&mut self) {
        self.held.iter_mut().for_each(|held| (held.start, held.stamp_unit) = (0, None));
    }

    pub(super) fn has_greeting(&self) -> bool {
        let mut above = self.lines().into_iter().take_while(|held| !held.starts_with_value);
        self.values > 0 && self.most < LIVE_HEAD && above.any(|held| is_greeting(held.text()))
    }
}

/// Names, and then rows that all have numbers or dates in the same places.
fn is_even_table(lines: &[&Held]) -> bool {
    let kinds = |held: &Held| Vec::from_iter(rough_cells(held.text()).map(looks_like));
    let [names, first, rest @ ..] = lines else { return false };
    let (name_kinds, row_kinds) = (kinds(names), kinds(first));
    name_kinds.iter().all(|&kind| kind == Some(Kind::Text))
        && name_kinds.len() == row_kinds.len()
        && name_kinds != row_kinds
        && rest.iter().all(|held| kinds(held) == row_kinds)
}

/// Where among `lines` rows of numbers start, if what is above them is plainly not more rows.
pub(super) fn data_start(lines: &[&Held]) -> Option<usize> {
    let values = || lines.iter().filter(|held| held.starts_with_value);
    let usual = mode(values().map(|held| shape(held.text()).1)).0;
    let is_usual = |held: &Held| shape(held.text()).1 == usual;
    let row = lines.iter().position(|held| held.starts_with_value && is_usual(held))?;
    let start = lines[..row].iter().rposition(|held| !held.starts_with_value)? + 1;
    let (above, below) = lines.split_at(start);
    // Numbers further up belong to the table, unless something stands between.
    if let Some(last) = above.iter().rposition(|held| held.starts_with_value) {
        let is_unbroken = lines[start].number - lines[last].number == (start - last) as u64;
        if is_unbroken && !above[last..].iter().any(|held| is_rule(held.text())) {
            return None;
        }
    }
    let cells = rough_cells(lines[row].text());
    let is_numeric = 2 * cells.clone().filter(|cell| is_value(cell)).count() > cells.count();
    let rows = below.iter().filter(|held| held.starts_with_value).count();
    let alike = above.iter().filter(|held| is_usual(held)).count();
    let last = above[start - 1].text();
    let ends_preamble = !rough_cells(last).any(is_value)
        || gives_step(last)
        || is_run_label(last)
        || !is_usual(above[start - 1]) && 2 * alike <= start;
    let is_most =
        if alike == start { 5 * rows >= 4 * below.len() } else { 6 * rows >= below.len() };
    let is_other_table = start > rows && start > 2 && is_even_table(&above[..start - 1]);
    (is_numeric && ends_preamble && is_most && !is_other_table).then_some(start)
}
