//! Logs with several types of record, each line starting with its type, as flight controllers write.

use std::collections::{BTreeMap, BTreeSet};

use super::Dialect;
use crate::read::line::{Line, is_value};
use crate::read::output::{Heading, Output};
use crate::read::sample::{LIVE_HEAD, Sample};
use crate::read::skipped::Fate;
use crate::read::split::Splitter;
use crate::read::{ReadError, ReadOptions};

/// The most types that a note lists.
const LISTED: usize = 60;

/// `FMT, 129, 23, IMU, Qfff, TimeUS,GyrX,GyrY,GyrZ` names the values of the type `IMU`.
fn definition(text: &str) -> Option<(&str, impl Iterator<Item = &str>)> {
    let mut cells = text.strip_prefix("FMT,")?.split(',').map(str::trim);
    let tag = cells.nth(2).filter(|tag| is_tag(tag))?;
    cells.next().map(|_| (tag, cells))
}

pub(in crate::read) fn is_definition(text: &str) -> bool {
    definition(text).is_some()
}

fn is_tag(text: &str) -> bool {
    let name = text.strip_prefix('$').unwrap_or(text);
    name.starts_with(|first: char| first.is_ascii_uppercase())
        && name.len() <= 8
        && name
            .bytes()
            .all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit() || byte == b'_')
}

fn tag(text: &str) -> Option<&str> {
    text.split_once(',').map(|(tag, _)| tag).filter(|tag| is_tag(tag))
}

/// Reads the records of one type, as one reads one sheet of a workbook.
pub(super) struct Records {
    wanted: String,
    names: Vec<String>,
    others: BTreeSet<String>,
    splitter: Splitter,
}

impl Records {
    pub(super) fn detect(
        sample: &Sample,
        options: &ReadOptions,
        output: &mut Output,
    ) -> Result<Option<Self>, ReadError> {
        let lines: Vec<_> = sample.lines().iter().map(|held| held.text()).collect();
        let is_defined = lines.iter().any(|text| is_definition(text));
        // By type: how many lines it has, and their widths.
        let (mut types, mut first) = (BTreeMap::<_, (usize, BTreeSet<_>)>::new(), None);
        for (text, tag) in lines.iter().filter_map(|text| Some((text, tag(text)?))) {
            let mut values = text.split(',').skip(1);
            if if is_defined { values.all(is_value) } else { values.any(is_value) } {
                let (count, widths) = types.entry(tag).or_default();
                *count += 1;
                widths.insert(text.matches(',').count());
                first = first.or((*count == LIVE_HEAD).then_some(tag));
            }
        }
        let recurring = types.values().filter(|(count, _)| *count > 1);
        let widths = BTreeSet::from_iter(recurring.clone().map(|(_, widths)| widths));
        let has_names =
            lines.first().is_some_and(|text| text.contains(',') && !text.split(',').any(is_value));
        let is_mixed = widths.len() > 1
            && widths.iter().all(|widths| widths.len() == 1)
            && 4 * recurring.map(|(count, _)| count).sum::<usize>() >= 3 * lines.len();
        let commonest = types.iter().rev().max_by_key(|(_, (count, _))| count).map(|(tag, _)| *tag);
        let Some(usual) = first.or(commonest).filter(|_| is_defined || is_mixed && !has_names)
        else {
            return Ok(None);
        };
        let wanted = options.sheet.as_deref().unwrap_or(usual).to_uppercase();
        output.set_separator(Some(','));
        output.sheet = Some(wanted.clone());
        if output.is_live() {
            output.note(format!("read only the records of type `{wanted}`; --sheet picks another"));
        }
        Ok(Some(Self {
            wanted,
            names: Vec::new(),
            others: BTreeSet::new(),
            splitter: Splitter::new(b','),
        }))
    }
}

impl Dialect for Records {
    fn take(&mut self, line: &Line<'_>, output: &mut Output) -> Result<(), ReadError> {
        if let Some((tag, names)) = definition(line.text) {
            if tag == self.wanted {
                self.names = names.map(Into::into).collect();
            }
            return Ok(());
        }
        match tag(line.text) {
            Some(tag) if tag == self.wanted => {}
            Some(tag) if self.others.len() < LISTED && !self.others.contains(tag) => {
                self.others.insert(tag.into());
                return Ok(());
            }
            None if !line.text.trim().is_empty() => {
                output.report(Fate::Remark, line.number);
                return Ok(());
            }
            _ => return Ok(()),
        }
        let is_whole = self.splitter.split(line.number, line.text)?;
        let row = &self.splitter.row;
        if output.headings().is_empty() {
            // The type keeps its column, so that the others have their places in the line.
            output.add_column(Heading {
                aliases: vec!["column 1".into()],
                ..Heading::new("type", "")
            })?;
            for at in 1..if self.names.is_empty() { row.len() } else { self.names.len() + 1 } {
                let mut heading = Heading::default();
                self.names.get(at - 1).into_iter().for_each(|name| heading.rename(at, name));
                heading.unit = if heading.name == "TimeUS" { "µs" } else { "" }.into();
                output.add_column(heading)?;
            }
        }
        if is_whole && row.len() == output.headings().len() {
            return output.add(row);
        }
        self.splitter.reset();
        output.report(Fate::Ragged, line.number);
        Ok(())
    }

    fn finish(&mut self, output: &mut Output) -> Result<(), ReadError> {
        let others = Vec::from_iter(self.others.iter().map(|tag| format!("`{tag}`"))).join(", ");
        let wanted = &self.wanted;
        if output.rows() == 0 {
            let problem = format!("there are no records of type `{wanted}`; the log has {others}");
            return Err(ReadError::ambiguous(None, problem, "--sheet with one of those"));
        }
        if !output.is_live() && !others.is_empty() {
            output.note(format!(
                "read only the records of type `{wanted}`; --sheet picks one of {others}"
            ));
        }
        Ok(())
    }
}
