//! From rows of any file, titles and totals included, to a table.

use std::collections::{BTreeSet, VecDeque};

use super::cell::{BATCH, ColumnBuilder, Draft, Settings, finish_columns};
use super::layout::Profile;
use super::row::Row;
use super::skipped::Lines;
use super::{Format, ReadError, ReadOptions, Reading, check_cells, check_columns};
use crate::{LineNumbers, Table};

/// How many rows the layout is found from.
const HEAD: usize = 200;
/// How many rows are held back, as they may be a footer.
const TAIL: usize = 16;

/// Takes every row of a file or a sheet in order.
pub(crate) struct Rows<'o> {
    options: &'o ReadOptions,
    settings: Settings,
    head: Vec<Row>,
    body: Option<Body>,
    follows_blank: bool,
    /// Blank rows since the last that was not.
    blanks: Option<(u64, u64)>,
    blank: Lines,
}

/// The table below its header.
struct Body {
    profile: Profile,
    header_line: Option<u64>,
    names: Vec<String>,
    units: Row,
    columns: Vec<ColumnBuilder>,
    /// The rows from the header to the data, which joined files repeat.
    top: Vec<Row>,
    tail: VecDeque<Row>,
    rows: u64,
    lines: LineNumbers,
    /// How many columns the last row reached. The rest are filled in when they are next needed, so
    /// that short rows under a vast header meet the limit before they take the memory.
    reached: usize,
    notes: Vec<String>,
    comments: Lines,
    repeats: Lines,
    short: Lines,
}

impl<'o> Rows<'o> {
    /// `separator` hints at the decimal mark.
    pub(crate) fn new(options: &'o ReadOptions, separator: Option<char>) -> Self {
        Self {
            options,
            settings: Settings::new(options, separator),
            head: Vec::new(),
            body: None,
            follows_blank: false,
            blanks: None,
            blank: Lines::default(),
        }
    }

    /// Whether the options leave this line out.
    pub(super) fn skips(&self, line: u64) -> bool {
        line <= self.options.lines_to_skip()
    }

    /// Takes `row`, and leaves another in its place to be restarted.
    #[inline]
    pub(crate) fn take(&mut self, row: &mut Row) -> Result<(), ReadError> {
        if self.skips(row.line) {
            return Ok(());
        }
        if row.is_blank() {
            self.follows_blank = true;
            self.blanks = Some((self.blanks.map_or(row.line, |blanks| blanks.0), row.line));
            return Ok(());
        }
        row.follows_blank = std::mem::take(&mut self.follows_blank);
        if let Some((first, last)) = self.blanks.take() {
            (first..=last).for_each(|line| self.blank.add(line));
        }
        check_columns(row.len())?;
        if let Some(body) = &mut self.body {
            return body.take(row);
        }
        self.head.push(row.clone());
        if self.head.len() == HEAD {
            self.body = Some(Body::new(&self.head, self.options, &self.settings)?);
        }
        Ok(())
    }

    pub(crate) fn finish(self, format: Format) -> Result<Reading, ReadError> {
        let mut body = match self.body {
            Some(body) => body,
            None if self.head.is_empty() => return Err(ReadError::Empty),
            None => Body::new(&self.head, self.options, &self.settings)?,
        };
        body.notes.extend(self.blank.note("skipped blank", ""));
        body.finish(&self.head, format, self.options)
    }
}

impl Body {
    fn new(head: &[Row], options: &ReadOptions, settings: &Settings) -> Result<Self, ReadError> {
        let profile = Profile::new(head, options);
        let top = profile.top(head, options)?;
        let (start, data) = (top.header.unwrap_or(top.data), &head[top.data..]);
        let (mut above, mut below) = (Lines::default(), Lines::default());
        head[..start].iter().for_each(|row| above.add(row.line));
        let unused = (start + 1..top.data).filter(|&at| Some(at) != top.units);
        unused.for_each(|at| below.add(head[at].line));
        let mut notes = Vec::from_iter(above.note("skipped", " above the table"));
        notes.extend(top.units.map(|at| format!("read line {} as units", head[at].line)));
        notes.extend(below.note("skipped", " below the names"));

        let mut names = top.header.map_or(Vec::new(), |at| profile.names(&head[at], data));
        if top.header.is_none() {
            names.resize(profile.width(), String::new());
            if options.header.is_none() {
                let line = head[start].line;
                notes.push(format!("found no header; use --header {line} if that line is one"));
            }
        }
        let mut body = Self {
            profile,
            header_line: top.header.map(|at| head[at].line),
            columns: names.iter().map(|_| ColumnBuilder::new(settings.clone())).collect(),
            names,
            units: top.units.map(|at| head[at].clone()).unwrap_or_default(),
            top: head[start..top.data].to_vec(),
            tail: VecDeque::new(),
            rows: 0,
            lines: LineNumbers::default(),
            reached: 0,
            notes,
            comments: Lines::default(),
            repeats: Lines::default(),
            short: Lines::default(),
        };
        // A logger that restarts writes its preamble again.
        body.top.extend(head[..start].iter().take(20).cloned());
        data.iter().try_for_each(|row| body.take(&mut row.clone()))?;
        Ok(body)
    }

    #[inline]
    fn take(&mut self, row: &mut Row) -> Result<(), ReadError> {
        if self.top.iter().any(|other| row.repeats(other)) {
            self.repeats.add(row.line);
        } else if self.profile.is_comment(row) {
            self.comments.add(row.line);
        } else {
            let oldest = if self.tail.len() == TAIL { self.tail.pop_front() } else { None };
            oldest.as_ref().map_or(Ok(()), |oldest| self.add(oldest))?;
            self.tail.push_back(std::mem::replace(row, oldest.unwrap_or_default()));
        }
        Ok(())
    }

    #[inline]
    fn add(&mut self, row: &Row) -> Result<(), ReadError> {
        let width = self.columns.len();
        if row.len() > width && row.used() > width {
            let problem =
                format!("this row has {} cells, and the table {width} columns", row.used());
            let flag = "quotes around a cell that holds the separator, or --separator or --header";
            return Err(ReadError::ambiguous(row.line, problem, flag));
        }
        if row.len() < width && !self.names[row.len()..].iter().all(String::is_empty) {
            self.short.add(row.line);
        }
        check_cells(self.rows + 1, width)?;
        let (before, columns) = (self.rows as usize, &mut self.columns[..row.len().min(width)]);
        if columns.len() > self.reached || before.is_multiple_of(BATCH) {
            columns.iter_mut().try_for_each(|column| column.fill_to(before))?;
        }
        self.lines.set(before, row.line);
        (self.rows, self.reached) = (self.rows + 1, columns.len());
        for (at, column) in columns.iter_mut().enumerate() {
            match row.native(at) {
                None => column.push(row.cell(at), row.line),
                Some(native) => column.push_native(native, row.line),
            }
        }
        Ok(())
    }

    fn finish(
        mut self,
        head: &[Row],
        format: Format,
        options: &ReadOptions,
    ) -> Result<Reading, ReadError> {
        let mut tail = Vec::from(std::mem::take(&mut self.tail));
        let footers = tail.iter().rev().take_while(|row| self.profile.is_footer(row, head.iter()));
        let data = (tail.len() - footers.count()).max(usize::from(self.rows == 0)).min(tail.len());
        let mut footer = Lines::default();
        tail.drain(data..).for_each(|row| footer.add(row.line));
        tail.iter().try_for_each(|row| self.add(row))?;
        if self.rows == 0 {
            return Err(ReadError::Empty);
        }
        let short = &mut self.columns[self.reached..];
        short.iter_mut().try_for_each(|column| column.fill_to(self.rows as usize))?;
        let mut notes = self.notes;
        notes.extend(self.comments.note("skipped comments on", ""));
        notes.extend(self.repeats.note("skipped the repeated header on", ""));
        notes.extend(self.short.note("too few cells on", ": the rest count as missing"));
        notes.extend(footer.note("skipped", " below the table, as totals or remarks"));

        let (mut drafts, mut taken) = (Vec::new(), BTreeSet::new());
        let given: BTreeSet<_> = self.names.iter().collect();
        for (at, (builder, name)) in self.columns.into_iter().zip(&self.names).enumerate() {
            let number = at + 1;
            let mut unique =
                if name.is_empty() { format!("column {number}") } else { name.clone() };
            while taken.contains(&unique) || (unique != *name && given.contains(&unique)) {
                unique = format!("{unique} ({number})");
            }
            if !name.is_empty() && unique != *name {
                notes.push(format!("column {number} repeats a name, and is called `{unique}`"));
            }
            taken.insert(unique.clone());
            let unit = self.units.cell(at);
            let bare = unit.strip_prefix(['(', '[']).and_then(|unit| unit.strip_suffix([')', ']']));
            let unit = Some(bare.unwrap_or(unit)).filter(|&unit| unit != "-").unwrap_or("").into();
            drafts.push(Draft { unit, is_named: !name.is_empty(), ..Draft::new(unique, builder) });
        }
        let (columns, decimal) = finish_columns(drafts, options, &mut notes)?;
        if columns.is_empty() {
            return Err(ReadError::Empty);
        }
        let lines = std::sync::Arc::new(self.lines);
        let columns = columns.into_iter().map(|column| column.with_lines(lines.clone())).collect();
        let table =
            Table::new(columns).map_err(|error| ReadError::invalid(None, error.to_string()))?;
        Ok(Reading { decimal, header_line: self.header_line, ..Reading::new(table, format, notes) })
    }
}
