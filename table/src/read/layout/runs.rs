//! Labelled runs of one sweep, one below the other.

use crate::read::line::{is_among, uncommented};
use crate::read::output::Output;
use crate::read::skipped::Fate;

/// Whether it says that a run starts, as `Step Information: R=1K` and `Sweep 2` do.
pub(in crate::read) fn is_run_label(text: &str) -> bool {
    const WORDS: &str = "run step sweep trial segment curve trace scan cycle pass case dataset";
    let text = uncommented(text).trim_start_matches(['.', '-', '=', '[', ' ']);
    let (word, rest) =
        text.split_at(text.find(|letter: char| !letter.is_alphabetic()).unwrap_or(text.len()));
    let rest = rest.trim_start_matches([' ', '\t', ':', '=', '#', '_']);
    let next = rest.split([' ', '\t', ':', '/', ',', ']']).next().unwrap_or_default();
    is_among(WORDS, word)
        && (next.parse::<u32>().is_ok() || next.contains('=') || next == "Information")
}

/// `R=1K` for `Step Information: R=1K  (Run: 1/3)`.
fn label(text: &str) -> String {
    let text = uncommented(text).trim_matches(['-', '=', '*', '#', ':', '"', ' ']);
    let text =
        text.strip_prefix("Step Information:").or(text.strip_prefix(".step ")).unwrap_or(text);
    let counted = ["(Run:", "(Step:"].iter().find_map(|count| text.split_once(count));
    let text =
        counted.map(|(start, _)| start).filter(|start| !start.trim().is_empty()).unwrap_or(text);
    Vec::from_iter(text.split_whitespace()).join(" ")
}

/// A line that is a label if a run starts after it.
struct Candidate {
    /// Its line and what it is otherwise, unless that has been said.
    place: Option<(u64, Fate)>,
    label: String,
    is_evident: bool,
}

#[derive(Default)]
pub(super) struct Runs {
    /// Whether X only rises or only falls at first, so that its return means something.
    pub(super) is_sweep: bool,
    /// Whether settings for a new segment have come since the last row.
    pub(super) is_new_segment: bool,
    candidate: Option<Candidate>,
    first_x: Option<f64>,
    /// The label of the rows so far.
    current: Option<String>,
    is_evident: bool,
    count: usize,
}

impl Runs {
    /// Takes a line that is no row, and reports its fate once that is known.
    pub(super) fn take_remark(
        &mut self,
        text: &str,
        place: Option<(u64, Fate)>,
        output: &mut Output,
    ) {
        let mut new = Candidate { place, label: label(text), is_evident: is_run_label(text) };
        let is_better =
            new.is_evident || !self.candidate.as_ref().is_some_and(|old| old.is_evident);
        // A stream's message is told at once, as the next row may be long in coming.
        if output.is_live() && !new.is_evident || !is_better || new.label.is_empty() {
            new.place.take().into_iter().for_each(|(line, fate)| output.report(fate, line));
        }
        if is_better && !new.label.is_empty() {
            self.finish(output);
            self.candidate = Some(new);
        }
    }

    /// Whether the next row has to be shown to `before_row`.
    pub(super) fn is_waiting(&self) -> bool {
        self.first_x.is_none() || self.candidate.is_some() || self.is_new_segment
    }

    /// `x` is the row's, and `last` that of the one before.
    pub(super) fn before_row(&mut self, x: f64, last: f64, output: &mut Output) {
        let (candidate, is_first) = (self.candidate.take(), self.first_x.is_none());
        let first = *self.first_x.get_or_insert(x);
        let is_back = self.is_sweep && x == first && last != first;
        let is_segment = std::mem::take(&mut self.is_new_segment) && !is_first && x <= last;
        let is_label = candidate.as_ref().is_some_and(|new| match new.is_evident {
            true => {
                is_first || self.is_evident || is_back || self.is_sweep && x < last && x < first
            }
            false => is_back && self.current.as_ref().is_some_and(|label| *label != new.label),
        });
        if let Some((line, fate)) = candidate.as_ref().and_then(|new| new.place) {
            output.report(if is_label { Fate::Run } else { fate }, line);
        }
        match candidate {
            Some(new) if is_label => {
                self.is_evident |= new.is_evident;
                self.start(Some(new.label), is_first, output);
            }
            _ if is_segment => self.start(None, false, output),
            Some(new) if is_first => self.current = Some(new.label),
            _ => {}
        }
    }

    fn start(&mut self, label: Option<String>, is_first: bool, output: &mut Output) {
        self.count = if is_first { 1 } else { self.count.max(1) + 1 };
        let earlier = self.current.take().filter(|_| label.is_some());
        let label = match label {
            Some(label) if Some(&label) == earlier.as_ref() => format!("{label} ({})", self.count),
            label => label.unwrap_or_else(|| format!("run {}", self.count)),
        };
        output.start_run(&label, earlier.as_deref().unwrap_or("run 1"));
        self.current = Some(label);
    }

    pub(super) fn finish(&mut self, output: &mut Output) {
        if let Some((line, fate)) = self.candidate.take().and_then(|old| old.place) {
            output.report(fate, line);
        }
    }
}
