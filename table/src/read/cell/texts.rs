//! A column of text as it grows.

use std::collections::{HashMap, TryReserveError};

use super::{MARKERS, looks_like};
use crate::{Cells, Column, Kind};

#[derive(Default)]
pub(super) struct Texts {
    known: HashMap<String, u32>,
    codes: Vec<u32>,
}

impl Texts {
    pub(super) fn push(&mut self, text: &str) {
        let code = match self.known.get(text) {
            Some(&code) => code,
            None if text.is_empty() => Column::MISSING,
            None => {
                let code = self.known.len() as u32;
                self.known.insert(text.into(), code);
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

    /// The cells, the kind that most of them look like, and the markers that were taken as missing.
    pub(super) fn finish(mut self) -> (Cells, Kind, Vec<String>) {
        let mut all = vec![String::new(); self.known.len()];
        for (name, code) in self.known {
            all[code as usize] = name;
        }
        // Among `DE` and `FR`, `NA` is Namibia.
        let is_code =
            |name: &&String| name.len() == 2 && name.bytes().all(|byte| byte.is_ascii_uppercase());
        let codes = all.iter().filter(is_code).count();
        let has_codes = codes > 1 && 2 * codes > all.len();

        let (mut names, mut markers, mut renumbered) = (Vec::new(), Vec::new(), Vec::new());
        for name in all {
            if MARKERS.contains(&name.as_str()) && !(has_codes && name == "NA") {
                renumbered.push(Column::MISSING);
                markers.push(name);
            } else {
                renumbered.push(names.len() as u32);
                names.push(name);
            }
        }
        let kinds: Vec<_> = names.iter().map(|name| looks_like(name)).collect();
        let (mut numbers, mut dates, mut present) = (0_usize, 0_usize, 0);
        for code in &mut self.codes {
            *code = renumbered.get(*code as usize).copied().unwrap_or(Column::MISSING);
            let kind = kinds.get(*code as usize).copied().flatten();
            numbers += usize::from(kind == Some(Kind::Number));
            dates += usize::from(kind == Some(Kind::Date));
            present += usize::from(kind.is_some());
        }
        let mostly = [(numbers, Kind::Number), (dates, Kind::Date)]
            .into_iter()
            .find(|&(count, _)| count > 0 && 2 * count >= present)
            .map_or(Kind::Text, |(_, kind)| kind);
        (Cells::Text { names, codes: self.codes }, mostly, markers)
    }
}
