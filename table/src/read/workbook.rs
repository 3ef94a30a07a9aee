//! Tables in xlsx workbooks.

use std::fmt::Display;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::cell::{DAY, State, midnight, spell};
use super::decode::check_length;
use super::row::{Native, Row};
use super::rows::Rows;
use super::{
    Format, MAX_DOCUMENT_BYTES, ReadError, ReadOptions, Reading, check_cells, check_columns,
};

/// The most rows that the format allows.
const MOST_ROWS: u64 = 1 << 20;

type Workbook<'b> = Xlsx<Cursor<&'b [u8]>>;

pub(super) fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    let names: Vec<_> = sheets.iter().map(|sheet| format!("`{}`", sheet.name)).collect();
    let names = names.join(", ");
    if let Some(wanted) = &options.sheet {
        let named = sheets.iter().find(|sheet| sheet.name.to_lowercase() == wanted.to_lowercase());
        let sheet = named.or_else(|| sheets.get(wanted.parse::<usize>().ok()?.checked_sub(1)?));
        let problem = format!("there is no sheet `{wanted}`; the workbook has {names}");
        let sheet = sheet.ok_or_else(|| ReadError::invalid(None, problem))?;
        return read_sheet(&mut workbook, &sheet.name, options);
    }
    sheets.sort_by_key(|sheet| sheet.visible != SheetVisible::Visible);
    for sheet in sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        let mut reading = match read_sheet(&mut workbook, &sheet.name, options) {
            Err(ReadError::Empty) => continue,
            other => other?,
        };
        if sheets.len() > 1 {
            let note = format!("read sheet `{}` of {names}; --sheet picks another", sheet.name);
            reading.notes.insert(0, note);
        }
        return Ok(reading);
    }
    Err(ReadError::Empty)
}

fn damaged(error: impl Display) -> ReadError {
    ReadError::invalid(None, format!("this is no xlsx workbook, or a damaged one: {error}"))
}

/// Checks the sizes that the parts declare, and then that none is larger than it declares.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), ReadError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut total, limit) = (0_u64, 4 * MAX_DOCUMENT_BYTES as u64);
    for index in 0..archive.len() {
        total = total.saturating_add(archive.by_index_raw(index).map_err(damaged)?.size());
    }
    if total > limit {
        return Err(ReadError::TooLarge { what: "bytes when unpacked", limit });
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let declared = part.size();
        let (mut part, mut head) = (part.take(declared + 1), Vec::new());
        part.by_ref().take(1 << 16).read_to_end(&mut head).map_err(damaged)?;
        if head.len() as u64 + io::copy(&mut part, &mut io::sink()).map_err(damaged)? > declared {
            return Err(damaged("a part is larger than it says"));
        }
        if declared_texts(&String::from_utf8_lossy(&head)).is_some_and(|count| count > declared) {
            return Err(damaged("it claims more texts than it has room for"));
        }
    }
    Ok(())
}

/// How many shared texts a part says it has. calamine reserves memory for them on trust.
fn declared_texts(head: &str) -> Option<u64> {
    let value = head.split_once("uniqueCount")?.1.trim_start().strip_prefix('=')?;
    value.split(['"', '\'']).nth(1)?.parse().ok()
}

/// Goes cell by cell, so that memory follows the table and not the sheet's declared size.
fn read_sheet(
    workbook: &mut Workbook<'_>,
    name: &str,
    options: &ReadOptions,
) -> Result<Reading, ReadError> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let (mut rows, mut row, mut width) = (Rows::new(options, None), Row::default(), 0);
    let (mut errors, mut first_error) = (0, None);
    // A sheet leaves out the empty cells that end a row.
    let mut take = |row: &mut Row, width| {
        (row.len()..width).for_each(|_| row.push(""));
        rows.take(row)
    };
    let mut current = 1;
    row.restart(current);
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        if matches!(cell.get_value(), DataRef::Empty) {
            continue;
        }
        let (line, column) = (u64::from(cell.get_position().0) + 1, cell.get_position().1 as usize);
        if line > MOST_ROWS {
            return Err(ReadError::TooLarge { what: "rows in a sheet", limit: MOST_ROWS });
        }
        check_columns(column.saturating_add(1))?;
        check_cells(line, width.max(column + 1))?;
        if (line, column) < (current, row.len()) {
            return Err(damaged(format!("the cells of row {line} are out of order")));
        }
        while current < line {
            let width = if row.is_blank() { 0 } else { width };
            take(&mut row, width)?;
            current += 1;
            row.restart(current);
        }
        width = width.max(column + 1);
        (row.len()..column).for_each(|_| row.push(""));
        if let DataRef::Error(_) = cell.get_value() {
            errors += 1;
            first_error.get_or_insert(line);
        }
        push(&mut row, cell.get_value());
        // Every cell may refer to one long text.
        check_length(row.bytes())?;
    }
    take(&mut row, width)?;
    let mut reading = Reading { sheet: Some(name.into()), ..rows.finish(Format::Xlsx)? };
    let note = |row| format!("formula errors count as missing: {errors}, the first in row {row}");
    reading.notes.extend(first_error.map(note));
    Ok(reading)
}

fn push(row: &mut Row, value: &DataRef<'_>) {
    let (state, value) = match value {
        DataRef::Int(value) => (State::Numbers, *value as f64),
        DataRef::Float(value) => (State::Numbers, *value),
        DataRef::DateTime(time) => moment(time),
        DataRef::SharedString(text) => return row.push(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            return row.push(text);
        }
        DataRef::Bool(value) => return row.push(if *value { "TRUE" } else { "FALSE" }),
        // Not an empty text, which would make a row of errors a blank one.
        DataRef::Error(_) => return row.push("NaN"),
        DataRef::Empty => return row.push(""),
    };
    let native = match state {
        State::Dates => Native::Date(value),
        State::TimesOfDay => Native::Time(value),
        _ => Native::Number(value),
    };
    row.push_native(&spell(state, value), native);
}

/// A cell that is formatted as a date, a time of day or a duration.
fn moment(time: &ExcelDateTime) -> (State, f64) {
    /// The first day of the year 10000.
    const END: f64 = 2_958_466.0;
    let days = time.as_f64();
    if time.is_duration() || (0.0..1.0).contains(&days) {
        return (State::TimesOfDay, (days * DAY).round());
    }
    let date = (1.0..END).contains(&days).then(|| {
        let (year, month, day, hour, minute, second, milli) = time.to_ymd_hms_milli();
        let seconds = f64::from(hour) * 3600.0 + f64::from(minute) * 60.0 + f64::from(second);
        Some(midnight(year.into(), month.into(), day.into())? + seconds * 1e3 + f64::from(milli))
    });
    date.flatten().map_or((State::Numbers, days), |millis| (State::Dates, millis))
}
