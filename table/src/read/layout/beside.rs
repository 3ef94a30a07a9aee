//! Settings that stand beside the data, in columns of their own.

use super::details::{Details, gives_step, plain_key};
use crate::Kind;
use crate::read::cell::looks_like;
use crate::read::line::{is_among, is_value};
use crate::read::output::Output;
use crate::read::row::Row;

/// A column of keys, one of their values and one that is empty or has their units.
const WIDTH: usize = 3;

/// The settings of the one or two columns that follow them.
pub(super) struct Block {
    keys: usize,
    details: Details,
    source: Option<String>,
    unit: Option<String>,
}

pub(super) fn find(head: &[Row]) -> Vec<Block> {
    let first = &head[0];
    let is_text = |cell: &str| looks_like(cell) == Some(Kind::Text);
    let starts_block = |&at: &usize| {
        let keys: Vec<_> =
            head.iter().map(|row| row.cell(at)).filter(|key| !key.is_empty()).take(41).collect();
        let pair = |row: &Row| format!("{}\t{}", row.cell(at), row.cell(at + 1));
        let has_ended = head.len() > 3
            && head[head.len() - 3..].iter().all(|row| pair(row) == "\t")
            && head.iter().all(|row| row.cell(at + 2).is_empty())
            && is_value(first.cell(at + WIDTH));
        // Beside names and units, the data starts two rows down.
        let has_data =
            head.len() > 2 && head[2..].iter().take(40).all(|row| is_value(row.cell(at + WIDTH)));
        (2..=40).contains(&keys.len())
            && has_data
            && keys
                .iter()
                .enumerate()
                .all(|(index, key)| is_text(key) && !keys[..index].contains(key))
            && head.iter().all(|row| !is_value(row.cell(at + 2)))
            && (has_ended && keys.len() > 2
                || head.iter().take(40).any(|row| {
                    gives_step(&pair(row)) || plain_key(row.cell(at)).0 == "recordlength"
                }))
    };
    let may_start = |&at: &usize| {
        is_text(first.cell(at))
            && !first.cell(at + WIDTH).is_empty()
            && (at == 0 || first.cell(at - 1).is_empty() || is_value(first.cell(at - 1)))
    };
    let block = |keys: usize| {
        let mut block = Block { keys, details: Details::default(), source: None, unit: None };
        for row in head.iter().filter(|row| !row.cell(keys).is_empty()) {
            let (key, value) = (row.cell(keys), row.cell(keys + 1));
            block.details.add(key, &format!("{value}\t{}", row.cell(keys + 2)), row.line);
            block.unit = block.unit.or(Details::y_unit(key, value));
            block.source = block.source.or(is_among("source channel", key).then(|| value.into()));
        }
        block
    };
    (0..first.len().min(64)).filter(may_start).filter(starts_block).map(block).collect()
}

/// Takes the settings out of a row.
pub(super) fn clear(blocks: &[Block], row: &mut Row) {
    let is_setting =
        |at: usize| blocks.iter().any(|block| (block.keys..block.keys + WIDTH).contains(&at));
    if (0..row.len()).any(|at| is_setting(at) && !row.cell(at).is_empty()) {
        row.clear_cells(is_setting);
    }
}

/// Gives the columns what their settings say of them.
pub(super) fn describe(blocks: &[Block], output: &mut Output) {
    for block in blocks {
        let (x, y) = (block.keys + WIDTH, block.keys + WIDTH + 1);
        output.note(format!("read columns {}-{x} as settings", block.keys + 1));
        if output
            .headings()
            .get(y)
            .is_none_or(|heading| heading.is_vacant || !heading.name.is_empty())
        {
            continue;
        }
        let step_unit = block.details.step.as_ref().and_then(|step| step.amount.unit.as_deref());
        let x_unit = block.details.x_unit.as_deref().or(step_unit);
        let time = match (x_unit, &block.source) {
            (Some("s") | None, Some(source)) if blocks.len() > 1 => Some(format!("{source} time")),
            (Some("s") | None, _) if block.details.step.is_some() => Some("time".into()),
            _ => None,
        };
        for (at, name, unit) in [(x, &time, x_unit), (y, &block.source, block.unit.as_deref())] {
            let heading = output.heading_mut(at);
            heading.unit = unit.unwrap_or_default().into();
            name.iter().filter(|name| !name.is_empty()).for_each(|name| heading.rename(at, name));
        }
    }
}
