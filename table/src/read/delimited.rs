//! CSV and its kin.

use std::io::Read;

use super::cell::looks_like;
use super::decode::{Text, check_length};
use super::row::{Row, has_comment_mark, mode};
use super::rows::Rows;
use super::split::{NO_SEPARATOR, Splitter};
use super::{Format, Header, ReadError, ReadOptions, Reading};
use crate::Kind;

/// How many lines the separator is found from.
const SAMPLE: usize = 200;

pub(super) fn read(
    text: &mut Text<impl Read>,
    options: &ReadOptions,
) -> Result<Reading, ReadError> {
    let declared = declared_separator(&text.pending);
    let separator = match options.separator.or(declared) {
        Some(given) if given.is_ascii() && !"\"\r\n".contains(given) => given as u8,
        Some(given) => {
            let problem = format!("{given:?} cannot separate cells");
            return Err(ReadError::ambiguous(None, problem, "--separator with an ASCII character"));
        }
        None => find_separator(&sample(text, options)?, options)?,
    };
    let shown = (separator != NO_SEPARATOR).then_some(separator.into());
    let (mut splitter, mut rows) = (Splitter::new(separator), Rows::new(options, shown));
    text.for_each_line(|number, line| {
        if number == 1 && declared.is_some() {
            return Ok(());
        }
        if rows.skips(number) || !splitter.split(number, line)? {
            return Ok(());
        }
        rows.take(&mut splitter.row)
    })?;
    splitter.finish()?;
    Ok(Reading { separator: shown, ..rows.finish(Format::Delimited)? })
}

/// Excel's first line, `sep=;`.
fn declared_separator(text: &str) -> Option<char> {
    let line = text.lines().next()?.trim_matches('"');
    let mut rest = line.strip_prefix("sep=").or(line.strip_prefix("SEP="))?.chars();
    rest.next().filter(|&separator| rest.all(|letter| letter == separator || letter == ' '))
}

/// The first lines that may belong to the table.
fn sample<'t>(
    text: &'t mut Text<impl Read>,
    options: &ReadOptions,
) -> Result<Vec<&'t str>, ReadError> {
    let skip = usize::try_from(options.lines_to_skip()).unwrap_or(usize::MAX);
    let has_enough = |text: &str| text.len() > 1 << 24 || text.lines().skip(skip).nth(20).is_some();
    loop {
        text.pending.lines().try_for_each(|line| check_length(line.len()))?;
        if text.is_done() || has_enough(&text.pending) {
            break;
        }
        text.advance()?;
    }
    let lines = text.pending.lines().skip(skip);
    let lines = lines.filter(|line| !line.trim().is_empty());
    let plain: Vec<_> = lines.clone().filter(|line| !has_comment_mark(line)).take(SAMPLE).collect();
    Ok(if plain.len() > 1 { plain } else { lines.take(SAMPLE).collect() })
}

/// How well a separator suits some lines.
struct Trial {
    separator: u8,
    /// The share of rows that have the usual number of cells.
    even: f64,
    /// The share of rows that it splits at all.
    split: f64,
    /// The share of cells that are numbers or dates.
    typed: f64,
    splits_first: bool,
}

fn is_typed(cell: &str) -> bool {
    matches!(looks_like(cell), Some(Kind::Number | Kind::Date))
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
        let share = |part: usize, whole: usize| part as f64 / whole.max(1) as f64;
        Self {
            separator,
            even: share(mode(split.clone().map(Row::len)).1, rows.len()),
            split: share(split.count(), rows.len()),
            typed: share(cells.clone().filter(|cell| is_typed(cell)).count(), cells.count()),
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

fn find_separator(lines: &[&str], options: &ReadOptions) -> Result<u8, ReadError> {
    // The last wins a tie: commas are the likelier to be part of a cell.
    let trials = b" ,|;\t".map(|separator| Trial::new(separator, lines));
    let likely = trials.iter().filter(|trial| trial.is_likely());
    let Some(best) = likely.max_by(|one, other| one.score().total_cmp(&other.score())) else {
        return Ok(NO_SEPARATOR);
    };
    // One column of `12,5` or `3 May 2020` splits as well as two do.
    let values =
        lines.get(1..).unwrap_or_default().iter().filter(|line| looks_like(line).is_some());
    let kinds = values.map(|line| looks_like(line));
    let are_all = |kind| kinds.clone().next().is_some() && kinds.clone().all(|is| is == Some(kind));
    let is_named_once = !best.splits_first && options.header != Some(Header::None);
    match best.separator {
        b' ' | b',' if are_all(Kind::Date) && (is_named_once || is_typed(lines[0])) => {
            Ok(NO_SEPARATOR)
        }
        b' ' if is_named_once && (best.typed < 0.9 || are_all(Kind::Number)) => Ok(NO_SEPARATOR),
        b',' if are_all(Kind::Number) && options.decimal == Some(',') => Ok(NO_SEPARATOR),
        // One name heads one column, so its commas are in the numbers.
        b',' if are_all(Kind::Number) && is_named_once => Ok(NO_SEPARATOR),
        separator => Ok(separator),
    }
}
