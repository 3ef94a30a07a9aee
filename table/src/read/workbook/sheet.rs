//! One sheet, cell by cell, so that memory follows the table and not the sheet's declared size.

use calamine::DataRef;

use super::format::NumberFormat;
use super::merges::Merges;
use super::{Workbook, damaged, headings};
use crate::Table;
use crate::read::cell::Native;
use crate::read::decode::check_length;
use crate::read::row::Row;
use crate::read::rows::Rows;
use crate::read::{
    DateOrder, Format, Header, ReadError, ReadOptions, Reading, check_cells, check_columns,
};

/// The most rows that the format allows.
const MOST_ROWS: u64 = 1 << 20;
/// How many rows show what a sheet holds, and where its header is.
const HEAD: usize = 200;

/// A row that has cells.
#[derive(Clone, Default)]
pub(super) struct Line {
    /// From 1.
    pub(super) number: u64,
    pub(super) cells: Vec<(String, Option<Native>)>,
    /// How many of them are errors.
    errors: usize,
}

impl Line {
    pub(super) fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell.0.trim())
    }

    pub(super) fn set(&mut self, column: usize, text: String, native: Option<Native>) {
        self.cells.resize(self.cells.len().max(column + 1), Default::default());
        self.cells[column] = (text, native);
    }
}

pub(super) fn read(
    workbook: &mut Workbook<'_>,
    name: &str,
    options: &ReadOptions,
) -> Result<Reading, ReadError> {
    let merged = workbook.merge_cells_by_sheet_name(name).map_err(damaged)?;
    let mut head = head(workbook, name)?;
    let (read_to, plain) = (head.last().map_or(0, |line| line.number), trial(&head, options).ok());
    let header = plain.as_ref().and_then(|plain| plain.header_line);
    // `--header` names one row.
    let free = header.filter(|_| options.header.is_none());
    head.retain(|line| line.number > options.skip);
    let combined = free.and_then(|line| headings::combine(&mut head, line, &merged));
    let mut merges = Merges::new(merged, combined.map(|(_, last)| last).or(header).unwrap_or(0));

    let options =
        &combined.map_or(options.clone(), |(_, last)| options.clone().header(Header::Line(last)));
    let (mut feed, mut errors, mut first_error) = (Feed::new(options, &head), 0, None);
    let mut take = |mut line: Line| {
        (errors, first_error) =
            (errors + line.errors, first_error.or((line.errors > 0).then_some(line.number)));
        merges.fill(&mut line);
        feed.take(&line).map(|()| true)
    };
    let above =
        head.iter().filter(|line| combined.is_some_and(|(first, _)| line.number < first)).count();
    head.into_iter().try_for_each(|line| take(line).map(drop))?;
    for_each_line(
        workbook,
        name,
        |line| if line.number > read_to { take(line) } else { Ok(true) },
    )?;

    let mut reading = Reading { sheet: Some(name.into()), ..feed.rows.finish(Format::Xlsx)? };
    if let (Some((first, last)), Some(plain)) = (combined, plain) {
        let titles = if above > 0 { ", and skipped what is above them" } else { "" };
        let note = format!(
            "joined the names in rows {first}-{last}{titles}; --header {last} takes that row alone"
        );
        reading.notes.insert(0, note);
        reading.table = with_plain_names(reading.table, &plain.table);
    }
    reading.notes.extend(merges.notes());
    let note = |row| format!("formula errors count as missing: {errors}, the first in row {row}");
    reading.notes.extend(first_error.map(note));
    Ok(reading)
}

/// The table in a sheet's first rows.
pub(super) fn preview(
    workbook: &mut Workbook<'_>,
    name: &str,
    options: &ReadOptions,
) -> Result<Reading, ReadError> {
    trial(&head(workbook, name)?, options)
}

/// Reads `lines` for their shape alone, so that doubts about their cells do not matter.
fn trial(lines: &[Line], options: &ReadOptions) -> Result<Reading, ReadError> {
    let mut options = ReadOptions { types: Vec::new(), units: Vec::new(), ..options.clone() };
    options.decimal.get_or_insert('.');
    options.date_order.get_or_insert(DateOrder::DayFirst);
    let mut feed = Feed::new(&options, lines);
    lines.iter().try_for_each(|line| feed.take(line))?;
    feed.rows.finish(Format::Xlsx)
}

/// Lets columns answer to the names that they have without their headings.
fn with_plain_names(table: Table, plain: &Table) -> Table {
    if table.columns().len() != plain.columns().len() {
        return table;
    }
    let columns = table.columns().iter().zip(plain.columns()).map(|(column, plain)| {
        let names = std::iter::once(plain.name()).chain(plain.aliases().iter().map(String::as_str));
        names.filter(|&name| name != column.name()).fold(column.clone(), crate::Column::with_alias)
    });
    Table::new(columns.collect()).unwrap_or(table)
}

fn head(workbook: &mut Workbook<'_>, name: &str) -> Result<Vec<Line>, ReadError> {
    let mut lines = Vec::new();
    for_each_line(workbook, name, |line| {
        lines.push(line);
        Ok(lines.len() < HEAD)
    })?;
    Ok(lines)
}

/// Passes lines on as rows, with the blank ones and the empty cells that a sheet leaves out.
struct Feed {
    rows: Rows,
    row: Row,
    width: usize,
    last: u64,
}

impl Feed {
    /// A header is as wide as the rows below it, though its last cells may be empty.
    fn new(options: &ReadOptions, head: &[Line]) -> Self {
        let width = head.iter().map(|line| line.cells.len()).max().unwrap_or(0);
        Self { rows: Rows::new(options, None), row: Row::default(), width, last: 0 }
    }

    fn take(&mut self, line: &Line) -> Result<(), ReadError> {
        for blank in std::mem::replace(&mut self.last, line.number) + 1..line.number {
            self.row.restart(blank);
            self.rows.take(&mut self.row)?;
        }
        self.row.restart(line.number);
        for (text, native) in &line.cells {
            match native {
                Some(native) => self.row.push_native(text, *native),
                None => self.row.push(text),
            }
        }
        self.width = self.width.max(line.cells.len());
        (line.cells.len()..self.width).for_each(|_| self.row.push(""));
        check_length(self.row.bytes())?;
        self.rows.take(&mut self.row)
    }
}

/// Goes on while `take` returns `true`.
fn for_each_line(
    workbook: &mut Workbook<'_>,
    name: &str,
    mut take: impl FnMut(Line) -> Result<bool, ReadError>,
) -> Result<(), ReadError> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let formats: Vec<_> = cells.styles().iter().map(NumberFormat::new).collect();
    let (mut line, mut width, mut bytes) = (Line::default(), 0, 0);
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        if matches!(cell.get_value(), DataRef::Empty) {
            continue;
        }
        let (number, column) =
            (u64::from(cell.get_position().0) + 1, cell.get_position().1 as usize);
        if number > MOST_ROWS {
            return Err(ReadError::TooLarge { what: "rows in a sheet", limit: MOST_ROWS });
        }
        check_columns(column.saturating_add(1))?;
        width = width.max(column + 1);
        check_cells(number, width)?;
        if (number, column) < (line.number, line.cells.len()) {
            return Err(damaged(format!("the cells of row {number} are out of order")));
        }
        if number > line.number {
            let done = std::mem::replace(&mut line, Line { number, ..Line::default() });
            if done.number > 0 && !take(done)? {
                return Ok(());
            }
            bytes = 0;
        }
        let native = formats.get(style).copied().unwrap_or_default().apply(cell.get_value());
        let text = native.map_or_else(|| text(cell.get_value()).into(), Native::spell);
        // Every cell may refer to one long text.
        bytes += text.len();
        check_length(bytes)?;
        line.errors += usize::from(matches!(cell.get_value(), DataRef::Error(_)));
        line.set(column, text, native);
    }
    if line.number > 0 {
        take(line)?;
    }
    Ok(())
}

fn text<'v>(value: &'v DataRef<'_>) -> &'v str {
    match value {
        DataRef::SharedString(text) => text,
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text,
        DataRef::Bool(true) => "TRUE",
        DataRef::Bool(false) => "FALSE",
        // Not an empty text, which would make a row of errors a blank one.
        _ => "NaN",
    }
}
