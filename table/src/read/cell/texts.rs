//! A column of text as it grows.

use std::collections::{HashMap, TryReserveError};

use super::{gaps::MARKERS, looks_like, quote::Quote};
use crate::{Cells, Column, Kind};

/// A whole column of text.
pub(super) struct Labels {
    pub(super) names: Vec<String>,
    /// The line that first has each name.
    pub(super) lines: Vec<u64>,
    pub(super) codes: Vec<u32>,
    /// What was taken as missing.
    pub(super) markers: Vec<String>,
}

#[derive(Default)]
pub(super) struct Texts {
    /// Each text's code, and the line that first had it.
    known: HashMap<String, (u32, u64)>,
    codes: Vec<u32>,
}

impl Texts {
    pub(super) fn push(&mut self, text: &str, line: u64) {
        let code = match self.known.get(text) {
            Some(&(code, _)) => code,
            None if text.is_empty() => Column::MISSING,
            None => {
                let code = self.known.len() as u32;
                self.known.insert(text.into(), (code, line));
                code
            }
        };
        self.codes.push(code);
    }

    pub(super) fn reserve(&mut self, cells: usize) -> Result<(), TryReserveError> {
        self.codes.try_reserve(cells)?;
        self.known.try_reserve(cells.min(super::BATCH))
    }

    pub(super) fn len(&self) -> usize {
        self.codes.len()
    }

    pub(super) fn finish(mut self) -> Labels {
        let mut all = vec![(String::new(), 0); self.known.len()];
        for (name, (code, line)) in self.known {
            all[code as usize] = (name, line);
        }
        // Among `DE` and `FR`, `NA` is Namibia.
        let is_code =
            |name: &str| name.len() == 2 && name.bytes().all(|byte| byte.is_ascii_uppercase());
        let codes = all.iter().filter(|(name, _)| is_code(name)).count();
        let has_codes = codes > 1 && 2 * codes > all.len();

        let (mut names, mut lines, mut markers) = (Vec::new(), Vec::new(), Vec::new());
        let mut renumbered = Vec::new();
        for (name, line) in all {
            if MARKERS.contains(&name.as_str()) && !(has_codes && name == "NA") {
                renumbered.push(Column::MISSING);
                markers.push(name);
            } else {
                renumbered.push(names.len() as u32);
                names.push(name);
                lines.push(line);
            }
        }
        for code in &mut self.codes {
            *code = renumbered.get(*code as usize).copied().unwrap_or(Column::MISSING);
        }
        Labels { names, lines, codes: self.codes, markers }
    }
}

impl Labels {
    /// How many rows have each name.
    pub(super) fn counts(&self) -> Vec<usize> {
        let mut counts = vec![0; self.names.len()];
        let present = self.codes.iter().filter(|&&code| code != Column::MISSING);
        present.for_each(|&code| counts[code as usize] += 1);
        counts
    }

    /// The kind that most of the cells look like.
    pub(super) fn mostly(&self) -> Kind {
        let (mut numbers, mut dates, mut present) = (0, 0, 0);
        for (name, count) in self.names.iter().zip(self.counts()) {
            let kind = looks_like(name);
            numbers += count * usize::from(kind == Some(Kind::Number));
            dates += count * usize::from(kind == Some(Kind::Date));
            present += count * usize::from(kind.is_some());
        }
        [(numbers, Kind::Number), (dates, Kind::Date)]
            .into_iter()
            .find(|&(count, _)| count > 0 && 2 * count >= present)
            .map_or(Kind::Text, |(_, kind)| kind)
    }

    /// Each row's value, from each name's.
    pub(super) fn spread(&self, values: &[f64]) -> Vec<f64> {
        let value = |&code: &u32| values.get(code as usize).copied().unwrap_or(f64::NAN);
        self.codes.iter().map(value).collect()
    }

    /// A name, with the line that first has it.
    pub(super) fn quote(&self, index: usize) -> Quote {
        Quote { line: self.lines[index], text: self.names[index].clone() }
    }

    pub(super) fn into_column(self, name: &str) -> Column {
        Column::new(name, Cells::Text { names: self.names, codes: self.codes })
    }
}

/// Two labels that differ only in case, spacing, quotes or full stops. Free text is not searched.
pub(super) fn look_alikes(names: &[String]) -> Option<(&String, &String)> {
    let mut seen = HashMap::new();
    names.iter().take(1000).find_map(|name| {
        let letters =
            name.chars().filter(|&letter| !letter.is_whitespace() && !"'’\"“”".contains(letter));
        let plain: String = letters.flat_map(char::to_lowercase).collect();
        Some((seen.insert(plain.trim_end_matches('.').to_owned(), name)?, name))
    })
}
