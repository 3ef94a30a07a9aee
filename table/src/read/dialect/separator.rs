//! What is between the cells of a text.

use crate::Kind;
use crate::read::cell::looks_like;
use crate::read::layout::is_run_label;
use crate::read::line::{MARKS, is_greeting, is_rule, is_value, shape};
use crate::read::row::{Row, mode};
use crate::read::sample::{HEAD, Held, Sample};
use crate::read::split::{NO_SEPARATOR, Splitter};
use crate::read::{Header, ReadError, ReadOptions};

/// `start` is the first of the sample's lines that is a row of numbers, if that is known.
pub(super) fn find(
    sample: &Sample,
    start: Option<usize>,
    options: &ReadOptions,
) -> Result<u8, ReadError> {
    match options.separator {
        Some(given) if given.is_ascii() && !"\"\r\n".contains(given) => return Ok(given as u8),
        Some(given) => {
            let problem = format!("{given:?} cannot separate cells");
            return Err(ReadError::ambiguous(None, problem, "--separator with an ASCII character"));
        }
        None => {}
    }
    let lines = sample.lines();
    if let Some(start) = start {
        return Ok(below_preamble(&lines, start, sample.is_log, options));
    }
    let mut texts: Vec<_> = lines.iter().map(|held| held.text()).collect();
    if texts.len() < 2 {
        texts = sample.held.iter().map(Held::text).filter(|text| !text.trim().is_empty()).collect();
    }
    let first = best(&texts[..texts.len().min(HEAD)], options);
    // A long preamble of prose says nothing about the table below it.
    if matches!(first, NO_SEPARATOR | b' ') && texts.len() > HEAD {
        let last = &texts[texts.len() - HEAD..];
        let separator = best(last, options);
        if separator != NO_SEPARATOR && Trial::new(separator, last).typed >= 0.3 {
            return Ok(separator);
        }
    }
    Ok(first)
}

/// Goes by the rows of numbers, and the line that is likeliest to name them.
fn below_preamble(lines: &[&Held], start: usize, is_log: bool, options: &ReadOptions) -> u8 {
    let first = lines[start].text();
    let above = lines[..start].iter().rev().take(5).map(|held| held.text());
    let mut above = above.filter(|text| !is_rule(text) && !is_run_label(text));
    let alike = above.clone().find(|text| shape(text) == shape(first));
    let is_message =
        |text: &str| !text.contains(MARKS) && (is_log || text.contains(':') || is_greeting(text));
    let nearest = above.next();
    let names = alike.or(nearest.filter(|text| !is_message(text)));
    let below = &lines[start..];
    // A quoted cell may go on in the next line.
    let has_quotes = below.iter().any(|held| held.text().matches('"').count() % 2 == 1);
    let rows = below.iter().filter(|held| held.starts_with_value || has_quotes && !is_log);
    let texts: Vec<_> = names.into_iter().chain(rows.map(|held| held.text())).take(HEAD).collect();
    // Simulators line their names up with spaces, and their numbers with tabs.
    let is_lined_up = |names: &str| names.trim().contains("  ") && !names.contains('\t');
    match best(&texts, options) {
        b'\t'
            if alike.is_none()
                && nearest.is_some_and(is_lined_up)
                && !first.trim().contains(' ') =>
        {
            b' '
        }
        separator => separator,
    }
}

/// How well a separator suits some lines.
struct Trial {
    separator: u8,
    /// The fraction of rows that have the usual number of cells.
    even: f64,
    /// The fraction of rows that it splits at all.
    split: f64,
    /// The fraction of cells that are numbers or dates.
    typed: f64,
    splits_first: bool,
}

impl Trial {
    fn new(separator: u8, lines: &[&str]) -> Self {
        let (mut splitter, mut rows) = (Splitter::new(separator), Vec::new());
        for line in lines {
            match splitter.split(0, line) {
                Ok(true) => rows.push(splitter.row.clone()),
                Ok(false) => {}
                Err(_) => splitter = Splitter::new(separator),
            }
        }
        let split = rows.iter().filter(|row| row.len() > 1);
        let cells = split.clone().flat_map(|row| row.filled().take(50));
        let fraction = |part: usize, whole: usize| part as f64 / whole.max(1) as f64;
        Self {
            separator,
            even: fraction(mode(split.clone().map(Row::len)).1, rows.len()),
            split: fraction(split.count(), rows.len()),
            typed: fraction(cells.clone().filter(|cell| is_value(cell)).count(), cells.count()),
            splits_first: rows.first().is_some_and(|row| row.len() > 1),
        }
    }

    fn is_likely(&self) -> bool {
        match self.separator {
            // Prose has spaces too.
            b' ' => self.even >= 0.5 && self.typed >= 0.2,
            _ => self.split >= 0.5 || self.typed >= 0.3,
        }
    }

    fn score(&self) -> f64 {
        let handicap = if self.separator == b' ' { 0.3 } else { 0.0 };
        self.even + self.split + self.typed - handicap
    }
}

pub(super) fn best(lines: &[&str], options: &ReadOptions) -> u8 {
    // The last wins a tie: commas are the likelier to be part of a cell.
    let trials = b" ,|;\t".map(|separator| Trial::new(separator, lines));
    let likely = trials.iter().filter(|trial| trial.is_likely());
    let Some(best) = likely.max_by(|one, other| one.score().total_cmp(&other.score())) else {
        return NO_SEPARATOR;
    };
    // One column of `12,5` or `3 May 2020` splits as well as two do.
    let values =
        lines.get(1..).unwrap_or_default().iter().filter(|line| looks_like(line).is_some());
    let kinds = values.map(|line| looks_like(line));
    let are_all = |kind| kinds.clone().next().is_some() && kinds.clone().all(|is| is == Some(kind));
    let is_named_once = !best.splits_first && options.header != Some(Header::None);
    match best.separator {
        b' ' | b',' if are_all(Kind::Date) && (is_named_once || is_value(lines[0])) => NO_SEPARATOR,
        b' ' if is_named_once && (best.typed < 0.9 || are_all(Kind::Number)) => NO_SEPARATOR,
        b',' if are_all(Kind::Number) && options.decimal == Some(',') => NO_SEPARATOR,
        // One name heads one column, so its commas are in the numbers.
        b',' if are_all(Kind::Number) && is_named_once => NO_SEPARATOR,
        separator => separator,
    }
}
