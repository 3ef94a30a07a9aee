//! Where a series is not joined, because nothing was measured there.

use super::{key::Key, parts::Freedom, steps::outages, trace::Trace};
use crate::{ChartOption, Input, table::Numbers};

/// For [`Gaps`].
pub(in crate::charts) const GAPS: ChartOption = ChartOption::choice(
    "gaps",
    &["auto", "missing", "join"],
    "Leaves a gap where values are missing or a steady log stops for a while, only where they are missing, or joins across both",
);

/// Finds the gaps of one series after another, and then notes them all.
pub(in crate::charts) struct Gaps<'g> {
    input: &'g Input<'g>,
    key: &'g Key,
    /// The value of [`GAPS`], or nothing in a chart that joins no rows.
    option: &'g str,
    count: usize,
    longest: [f64; 2],
    has_turns: bool,
    /// Whether any series is broken by a missing value.
    pub has_blanks: bool,
}

impl<'g> Gaps<'g> {
    pub(in crate::charts) fn new(input: &'g Input, key: &'g Key, freedom: Freedom) -> Self {
        let option = if freedom == Freedom::Unjoined { "" } else { input.text(GAPS.name) };
        Self {
            input,
            key,
            option,
            count: 0,
            longest: [0.0; 2],
            has_turns: false,
            has_blanks: false,
        }
    }

    fn are_shown(&self) -> bool {
        matches!(self.option, "auto" | "missing")
    }

    /// The keys that come after an outage.
    pub(in crate::charts) fn outages(&mut self, xs: &Numbers) -> Vec<usize> {
        let survey = xs.survey();
        if self.option != "auto" || self.key.has_categories() || !(survey.rises || xs.is_sorted()) {
            return Vec::new();
        }
        // Days that are only numbered have long weekends of four steps.
        let steps = if self.key.is_date() { 3.5 } else { 4.5 };
        let found = outages(xs, survey.longest_step, &self.key.column, steps);
        for &row in &found {
            if xs[row] - xs[row - 1] > self.longest[1] - self.longest[0] {
                self.longest = [xs[row - 1], xs[row]];
            }
        }
        self.count = self.count.max(found.len());
        found
    }

    /// Drops the blanks of a series that is to be joined across them.
    pub(super) fn close_up(&mut self, trace: &mut Trace) {
        if trace.ys.survey().is_finite || self.option.is_empty() {
            return;
        }
        let ys = &*trace.ys;
        let known = ys.iter().filter(|y| y.is_finite()).count();
        // Columns that take turns, as when each line of a log has one sensor's reading.
        let joined = ys.windows(2).filter(|pair| pair[0].is_finite() && pair[1].is_finite());
        let takes_turns = known >= 3 && 4 * joined.count() < known && !trace.has_categories;
        if (takes_turns && self.option == "auto") || !self.are_shown() {
            self.has_turns |= self.are_shown();
            trace.close_up();
        } else {
            self.has_blanks = true;
        }
    }

    /// Breaks a series at its outages, or at the categories that it lacks.
    pub(super) fn split(&mut self, trace: &mut Trace) {
        let xs = &trace.xs;
        trace.breaks = match trace.has_categories && self.are_shown() && xs.is_sorted() {
            true => (1..xs.len()).filter(|&row| xs[row] - xs[row - 1] > 1.0).collect(),
            false => self.outages(xs),
        };
    }

    /// What becomes of missing values, to follow a comma.
    pub(in crate::charts) fn fate(&self) -> &'static str {
        match self.option {
            "auto" | "missing" if self.has_blanks => {
                "which leaves gaps; `--gaps join` joins across them"
            }
            "auto" if self.has_turns => "so each series is joined from one of its own to the next",
            _ => "and left out",
        }
    }

    pub(in crate::charts) fn note(&self) {
        if self.count > 0 {
            let ([from, to], name) =
                (self.longest.map(|x| self.key.label(x)), self.key.column.name());
            let (gaps, them) = match self.count {
                1 => ("a gap".into(), "it"),
                count => (format!("{count} gaps, the longest"), "them"),
            };
            self.input.note(format!(
                "the steps of `{name}` have {gaps} from {from} to {to}; `--gaps join` joins across {them}"
            ));
        }
    }
}
