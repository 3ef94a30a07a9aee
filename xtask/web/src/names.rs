//! Shortens the names by which a module and its glue call each other. Many end in a hash, which gzip
//! cannot shrink.

use std::collections::HashMap;
use walrus::{ExportItem, Module};

/// Renames the module's imports and the functions that it exports, and gives the glue to match.
pub(crate) fn shorten(module: &mut Module, glue: &str) -> String {
    // The glue has each import as a key of an object, and each export as a member of `wasm`.
    let mut renamed = HashMap::new();
    for (index, import) in module.imports.iter_mut().enumerate() {
        let old = std::mem::replace(&mut import.name, short(index));
        renamed.insert(old, short(index));
    }
    let functions =
        module.exports.iter_mut().filter(|it| matches!(it.item, ExportItem::Function(_)));
    for (index, export) in functions.enumerate() {
        let old = std::mem::replace(&mut export.name, short(index));
        renamed.insert(format!("wasm.{old}"), format!("wasm.{}", short(index)));
    }
    let is_between = |letter: char| !(letter.is_ascii_alphanumeric() || "_.".contains(letter));
    let pieces = glue.split_inclusive(is_between).flat_map(|piece| {
        let (path, rest) = piece.split_at(piece.trim_end_matches(is_between).len());
        [renamed.get(path).map_or(path, String::as_str), rest]
    });
    pieces.collect()
}

/// `a` to `Z`, then `a1` and so on.
fn short(index: usize) -> String {
    let letters = Vec::from_iter(('a'..='z').chain('A'..='Z'));
    match (letters[index % letters.len()], index / letters.len()) {
        (letter, 0) => letter.into(),
        (letter, round) => format!("{letter}{round}"),
    }
}
