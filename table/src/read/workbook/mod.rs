//! Tables in xlsx workbooks.

mod archive;
mod format;
mod headings;
mod merges;
mod sheet;

use std::fmt::Display;
use std::io::Cursor;

use calamine::{Reader, Sheet, SheetType, SheetVisible, Xlsx};

use super::{ReadError, ReadOptions, Reading};
use crate::Kind;

type Workbook<'b> = Xlsx<Cursor<&'b [u8]>>;

pub(super) fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    archive::check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let sheets = workbook.sheets_metadata().to_vec();
    let name = |sheet: &Sheet| {
        format!("`{}`{}", sheet.name, if is_shown(sheet) { "" } else { " (hidden)" })
    };
    let names = Vec::from_iter(sheets.iter().map(name)).join(", ");
    if let Some(wanted) = &options.sheet {
        let named = sheets.iter().find(|sheet| sheet.name.to_lowercase() == wanted.to_lowercase());
        let sheet = named.or_else(|| sheets.get(wanted.parse::<usize>().ok()?.checked_sub(1)?));
        let problem = format!("there is no sheet `{wanted}`; the workbook has {names}");
        let sheet = sheet.ok_or_else(|| ReadError::invalid(None, problem))?;
        return sheet::read(&mut workbook, &sheet.name, options);
    }
    let chosen = choose(&mut workbook, &sheets, options).ok_or(ReadError::Empty)?;
    let mut reading = sheet::read(&mut workbook, &chosen.name, options)?;
    if sheets.len() > 1 {
        let note = format!("read sheet `{}`, out of {names}; --sheet picks another", chosen.name);
        reading.notes.insert(0, note);
    }
    Ok(reading)
}

fn is_shown(sheet: &Sheet) -> bool {
    sheet.visible == SheetVisible::Visible
}

/// The first sheet whose first rows are data, or else the first with any table. Hidden sheets count
/// only if all others are empty.
fn choose<'s>(
    workbook: &mut Workbook<'_>,
    sheets: &'s [Sheet],
    options: &ReadOptions,
) -> Option<&'s Sheet> {
    let sheets: Vec<_> = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).collect();
    if let [only] = sheets[..] {
        return Some(only);
    }
    [true, false].into_iter().find_map(|shown| {
        let mut fallback: Option<(&Sheet, bool)> = None;
        for &sheet in sheets.iter().filter(|sheet| is_shown(sheet) == shown) {
            let has_values = match sheet::preview(workbook, &sheet.name, options) {
                Err(ReadError::Empty) => continue,
                Ok(reading) => has_values(&reading),
                // What is wrong with it is for the user to hear.
                Err(_) => true,
            };
            if has_values && !is_preface(&sheet.name) {
                return Some(sheet);
            }
            if fallback.is_none_or(|(_, had_values)| has_values && !had_values) {
                fallback = Some((sheet, has_values));
            }
        }
        fallback.map(|(sheet, _)| sheet)
    })
}

/// Whether some column is mostly numbers or dates, as none is in prose or a list of details.
fn has_values(reading: &Reading) -> bool {
    reading.table.columns().iter().any(|column| {
        let is_typed =
            column.kind() != Kind::Text || column.misfit().is_some() && column.len() > 10;
        is_typed && column.len() - column.missing() > usize::from(reading.header_line.is_none())
    })
}

fn is_preface(name: &str) -> bool {
    #[rustfmt::skip]
    const NAMES: [&str; 16] = [
        "readme", "notes", "cover", "coversheet", "about", "contents", "tableofcontents", "info",
        "information", "instructions", "metadata", "introduction", "legend", "help", "title", "toc",
    ];
    NAMES.contains(&&*name.to_lowercase().replace([' ', '_', '-'], ""))
}

fn damaged(error: impl Display) -> ReadError {
    ReadError::invalid(None, format!("this is no xlsx workbook, or a damaged one: {error}"))
}
