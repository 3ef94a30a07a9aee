//! Tells the rows of data from what else is below the names.

use std::collections::BTreeSet;

use super::Hints;
use super::profile::Profile;
use super::runs::is_run_label;
use super::top::Top;
use crate::Kind;
use crate::read::line::is_rule;
use crate::read::row::Row;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sort {
    Data,
    Comment,
    /// A message, a banner or a label.
    Remark,
    /// A row of the preamble or the units again.
    Repeat,
    /// A setting of the preamble, with any value.
    Setting,
    /// Names, the same or others.
    Header,
}

pub(super) struct Sieve {
    pub(super) profile: Profile,
    pub(super) hints: Hints,
    header: Option<Row>,
    /// The rows above the data, which joined files and loggers that restart repeat.
    top: Vec<Row>,
    /// The first cells of the settings above the table.
    keys: BTreeSet<String>,
    /// A column of numbers or dates, by which most rows are known for data at a glance.
    pub(super) key: Option<usize>,
}

fn starts_as_number(cell: &str) -> bool {
    matches!(cell.as_bytes(), [b'0'..=b'9', ..] | [b'-' | b'+' | b'.', b'0'..=b'9', ..])
}

impl Sieve {
    pub(super) fn new(profile: Profile, hints: Hints, head: &[Row], top: &Top) -> Self {
        let (above, names) = head[..top.data].split_at(top.start());
        let is_key = |key: &&str| hints.numbers.is_some() && profile.kind(key) == Some(Kind::Text);
        let settings = above
            .iter()
            .filter(|row| row.used() > 1 && !hints.is_spaced && !row.has_comment_mark());
        let last = head.last().filter(|_| top.data < head.len());
        let is_plain = |&at: &usize| last.is_some_and(|row| starts_as_number(row.cell(at)));
        let key = profile.typed().find(is_plain).or(profile.typed().next());
        Self {
            header: top.header.map(|at| head[at].clone()),
            top: names.iter().chain(above.iter().take(20)).cloned().collect(),
            keys: settings.map(|row| row.cell(0)).filter(is_key).map(Into::into).collect(),
            key,
            profile,
            hints,
        }
    }

    #[inline]
    pub(super) fn sort(&self, row: &Row) -> Sort {
        let is_plain = row.len() == self.profile.width
            && self.key.is_some_and(|key| starts_as_number(row.cell(key)))
            && (self.key == Some(0)
                || !row.has_comment_mark() && (self.keys.is_empty() || row.cell(0).is_empty()))
            && (row.len() > 1 || self.header.is_some() || !row.cell(0).contains(','))
            && !self.is_first_header(row)
            && !self.hints.is_log;
        if is_plain { Sort::Data } else { self.sort_any(row) }
    }

    #[inline]
    pub(super) fn is_first_header(&self, row: &Row) -> bool {
        self.header.as_ref().is_some_and(|header| row.repeats(header))
    }

    fn sort_any(&self, row: &Row) -> Sort {
        if self.is_first_header(row) {
            return Sort::Header;
        }
        let is_setting = self.keys.contains(row.cell(0));
        if is_setting && !is_run_label(&self.hints.text(row)) {
            return Sort::Setting;
        }
        if self.top.iter().any(|other| row.repeats(other)) {
            return Sort::Repeat;
        }
        if self.profile.is_comment(row) {
            return Sort::Comment;
        }
        let is_usual = row.len() == self.profile.width && !self.hints.is_log && !is_setting;
        let suits = |key: usize| self.profile.kind(row.cell(key)) != Some(Kind::Text);
        if self.key.is_none_or(|key| is_usual && suits(key) && row.used() > 1) {
            return Sort::Data;
        }
        let fit = self.profile.fit(row);
        match () {
            () if self.is_other_header(row, fit) => Sort::Header,
            () if is_setting || self.is_remark(row, fit) => Sort::Remark,
            () => Sort::Data,
        }
    }

    /// Names that start as the first did.
    fn is_other_header(&self, row: &Row, fit: (usize, usize)) -> bool {
        let first = |row: &Row| row.cells().position(|cell| !cell.is_empty());
        let starts_alike = self.header.as_ref().is_some_and(|header| {
            first(header) == first(row) && header.filled().next() == row.filled().next()
        });
        starts_alike
            && matches!(fit, (0, 1..))
            && row.filled().count() > 1
            && self.is_keyed()
            && row.filled().all(|cell| self.profile.kind(cell) == Some(Kind::Text))
    }

    /// Whether a row's first cell is no name of its own, as a country is.
    fn is_keyed(&self) -> bool {
        self.profile.kinds[0] != Some(Kind::Text)
    }

    fn is_remark(&self, row: &Row, (fits, misfits): (usize, usize)) -> bool {
        let width = self.profile.width;
        let first_is_text = self.profile.kind(row.cell(0)) == Some(Kind::Text);
        if row.len() != width && row.filled().all(is_rule) {
            return true;
        }
        if self.hints.is_log {
            return misfits > fits
                || fits == 0 && first_is_text && row.len() != width
                || first_is_text && self.is_keyed() && row.len() != width;
        }
        if !first_is_text || !self.is_keyed() {
            // Such as `INFO,link up` among the rows `DATA,1,20`.
            return self.header.is_none() && fits == 0 && misfits > 0 && row.len() < width;
        }
        let is_loose = self.header.is_none() || self.hints.is_spaced;
        let is_alone = row.used() == 1 && width > 1;
        is_alone
            || fits == 0 && row.len() != width
            || row.len() < width && misfits >= fits
            || is_loose && misfits > fits
            || self.hints.is_spaced && row.len() != width
            || row.used() != self.profile.used && is_run_label(&self.hints.text(row))
    }
}
