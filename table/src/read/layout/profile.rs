//! What the rows of data look like, and which rows do not.

use crate::Kind;
use crate::read::ReadOptions;
use crate::read::cell::looks_like;
use crate::read::line::is_among;
use crate::read::row::{Row, mode};
use crate::read::sample::HEAD;

const TOTALS: &str = "total totals subtotal sum average avg mean median min max minimum maximum \
    count summe gesamt totale totaal somme suma итого 合計 合计";

pub(super) struct Profile {
    /// How many cells a row usually has, and how many of them are in use.
    pub(super) width: usize,
    pub(super) used: usize,
    /// What each column mostly holds.
    pub(super) kinds: Vec<Option<Kind>>,
    /// Whether each has nothing at all.
    pub(super) vacant: Vec<bool>,
    /// Whether each has numbers or dates with hardly an exception.
    pub(super) pure: Vec<bool>,
    missing: Vec<String>,
}

impl Profile {
    /// `start` is the first row of numbers, if that is known.
    pub(super) fn new(head: &[Row], start: Option<usize>, options: &ReadOptions) -> Self {
        let is_text = |row: &Row| row.filled().next().and_then(looks_like) == Some(Kind::Text);
        let may_be_data = |row: &&Row| !(row.has_comment_mark() || start.is_some() && is_text(row));
        let mut rows: Vec<_> = head[start.unwrap_or(0)..].iter().filter(may_be_data).collect();
        if rows.len() < 2 - usize::from(start.is_some()) {
            rows = head.iter().collect();
        }
        let lengths = || rows.iter().map(|row| row.len());
        let width = mode(lengths().filter(|&length| length > 1)).0.max(1);
        rows.retain(|row| row.len() == width);
        rows.truncate(HEAD);
        let used = rows.iter().map(|row| row.used()).max().unwrap_or(1);
        let later = &rows[if start.is_some() { 0 } else { rows.len() / 2 }..];
        let (kinds, vacant, pure) = Default::default();
        let missing = options.missing.clone();
        let mut profile = Self { width, used, kinds, vacant, pure, missing };
        for column in 0..width {
            let kinds: Vec<_> =
                later.iter().filter_map(|row| profile.kind(row.cell(column))).collect();
            let count = |kind: &Kind| kinds.iter().filter(|&other| other == kind).count();
            let usual = [Kind::Text, Kind::Date, Kind::Number].into_iter().max_by_key(count);
            profile.kinds.push(usual.filter(|kind| count(kind) > 0));
            profile.vacant.push(later.iter().all(|row| row.cell(column).is_empty()));
            let is_pure = count(&Kind::Text) <= (kinds.len() / 10).max(1);
            profile.pure.push(is_pure && profile.is_typed(column));
        }
        profile
    }

    pub(super) fn kind(&self, cell: &str) -> Option<Kind> {
        looks_like(cell).filter(|_| !self.missing.iter().any(|marker| marker == cell))
    }

    pub(super) fn is_typed(&self, column: usize) -> bool {
        matches!(self.kinds.get(column), Some(Some(Kind::Number | Kind::Date)))
    }

    pub(super) fn typed(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.width).filter(|&column| self.is_typed(column))
    }

    /// How many of the row's cells suit their column of numbers or dates, and how many do not.
    pub(super) fn fit(&self, row: &Row) -> (usize, usize) {
        let kinds =
            self.typed().filter_map(|at| Some(Some(self.kind(row.cell(at))?) == self.kinds[at]));
        kinds.fold((0, 0), |(fits, misfits), is_fit| {
            (fits + usize::from(is_fit), misfits + usize::from(!is_fit))
        })
    }

    pub(super) fn is_data(&self, row: &Row) -> bool {
        row.len() * 2 > self.width && matches!(self.fit(row), (1.., 0))
    }

    /// Whether it has cells enough to name the columns. An index column often has no name.
    pub(super) fn is_wide(&self, row: &Row) -> bool {
        let filled = row.filled().count() + usize::from(row.cell(0).is_empty());
        let in_use = self.kinds.iter().flatten().count().min(self.used);
        filled * 2 > in_use
    }

    /// `#ff0000,3` and `#N/A,3` are data.
    pub(super) fn is_comment(&self, row: &Row) -> bool {
        row.has_comment_mark() && {
            let first = row.cell(0);
            let is_remark = ["# ", "! ", "``"].iter().any(|mark| first.starts_with(mark));
            is_remark || row.len() != self.width || self.fit(row).1 > 0
        }
    }

    /// Whether the last row is a total or a remark. `earlier` are rows of data.
    pub(super) fn is_footer<'r>(
        &self,
        row: &Row,
        mut earlier: impl Iterator<Item = &'r Row>,
    ) -> bool {
        let Some((at, label)) = row.cells().enumerate().find(|(_, cell)| !cell.is_empty()) else {
            return true;
        };
        if self.kind(label) != Some(Kind::Text) || self.typed().next().is_none() {
            return false;
        }
        let (fits, misfits) = self.fit(row);
        let is_alone = row.filled().count() == 1;
        let mut words = label.split([' ', ':']).filter(|word| !word.is_empty());
        if self.is_typed(at) {
            let is_remark = is_alone && (self.width > 1 && at == 0 || label.contains(' '));
            return is_remark
                || label.ends_with(':')
                || (fits == 0 && (row.follows_blank || row.len() != self.width))
                || words.any(|word| is_among(TOTALS, word));
        }
        // Among names, `Max` is a name, and a `Total` that recurs is a category.
        let is_total = words.all(|word| is_among(TOTALS, word) || is_among("grand", word))
            && !is_among("min max count", label);
        let is_apart = row.follows_blank || (row.len() < self.width && label.contains(' '));
        (is_total && !earlier.any(|other| other.line < row.line && other.cell(at) == label))
            || (fits == 0 && (is_alone || misfits > 0) && is_apart)
            || (is_alone && label.contains(": "))
    }
}
