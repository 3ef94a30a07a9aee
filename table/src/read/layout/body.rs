//! The table below its header, a row at a time.

use std::collections::VecDeque;

use super::beside::{self, Block};
use super::details::Details;
use super::profile::Profile;
use super::runs::{Runs, is_run_label};
use super::shape::Shape;
use super::sieve::{Sieve, Sort};
use super::{Hints, opening};
use crate::Kind;
use crate::read::line::is_value;
use crate::read::output::{Former, Output};
use crate::read::row::Row;
use crate::read::sample::HEAD;
use crate::read::skipped::Fate;
use crate::read::{Cell, ReadError, ReadOptions};

/// How many rows are held back, as they may be a footer.
const TAIL: usize = 16;

pub(super) struct Body {
    sieve: Sieve,
    shape: Shape,
    runs: Runs,
    details: Details,
    beside: Vec<Block>,
    /// The first rows, in which a name that recurs is no total.
    head: Vec<Row>,
    tail: VecDeque<Row>,
    /// The last row of data, and its X if that is given as steps.
    last: (Row, f64),
    /// How many rows of a log were too long, and the error that the first would have been.
    ragged: (u64, Option<ReadError>),
    /// Whether it is numbers with no names, which may be a log though nothing else says so.
    is_bare: bool,
}

impl Body {
    pub(super) fn new(
        mut head: Vec<Row>,
        mut hints: Hints,
        options: &ReadOptions,
        output: &mut Output,
    ) -> Result<Self, ReadError> {
        let beside = if options.header.is_none() { beside::find(&head) } else { Vec::new() };
        if !beside.is_empty() {
            let written = head.clone();
            head.iter_mut().for_each(|row| beside::clear(&beside, row));
            let first = head.iter().position(|row| row.filled().next().is_some_and(is_value));
            output.former = first.map(|at| Former(written[at].clone()));
            head.retain(|row| !row.is_blank());
            (hints.numbers, hints.has_settings_beside) = (None, true);
        }
        let numbers = hints.numbers.and_then(|line| head.iter().position(|row| row.line >= line));
        let profile = Profile::new(&head, numbers, options);
        let top = profile.top(&head, numbers, &hints, options)?;
        let mut sieve = Sieve::new(profile, hints, &head, &top);
        let (top, details, shape) = opening::open(&mut sieve, &head, top, options, output)?;
        beside::describe(&beside, output);

        let is_bare = top.header.is_none()
            && sieve.profile.kinds.iter().flatten().all(|&kind| kind == Kind::Number);
        let mut body = Self {
            is_bare,
            sieve,
            shape,
            runs: Runs::default(),
            details,
            beside,
            head: head.iter().take(HEAD).cloned().collect(),
            tail: VecDeque::new(),
            last: (Row::default(), f64::NAN),
            ragged: (0, None),
        };
        let data = head[top.data..].iter().filter(|row| body.sieve.sort(row) == Sort::Data);
        let xs: Vec<_> = data.take(3).map(|row| body.x(row, f64::NAN)).collect();
        // The third may start the second run.
        let goes_on =
            |xs: &[f64]| xs[2] == xs[0] || (xs[2] > xs[1]) == (xs[1] > xs[0]) && xs[2] != xs[1];
        body.runs.is_sweep =
            xs.len() == 3 && xs[0] != xs[1] && goes_on(&xs) && body.sieve.profile.used > 1;
        // The first run's label may be above the names.
        if let Some(row) = top.start().checked_sub(1).map(|at| &head[at]) {
            let text = hints.text(row);
            if top.header.is_none() || text.contains('=') || is_run_label(&text) {
                body.runs.take_remark(&text, None, output);
            }
        }
        head.drain(top.data..).try_for_each(|mut row| body.take(&mut row, output))?;
        Ok(body)
    }

    /// Takes `row`, and leaves another in its place to be restarted.
    #[inline]
    pub(super) fn take(&mut self, row: &mut Row, output: &mut Output) -> Result<(), ReadError> {
        if !self.beside.is_empty() {
            beside::clear(&self.beside, row);
            if row.is_blank() {
                return Ok(());
            }
        }
        let mut oldest = if self.tail.len() == TAIL { self.tail.pop_front() } else { None };
        oldest.as_mut().map_or(Ok(()), |oldest| self.pass(oldest, output))?;
        let is_due = output.is_live() && !self.may_end(row);
        self.tail.push_back(std::mem::replace(row, oldest.unwrap_or_default()));
        while is_due && let Some(mut row) = self.tail.pop_front() {
            self.pass(&mut row, output)?;
        }
        Ok(())
    }

    /// Whether the table is over, if nothing but such rows follow.
    fn may_end(&self, row: &Row) -> bool {
        match self.sieve.sort(row) {
            Sort::Comment | Sort::Repeat | Sort::Header | Sort::Setting => true,
            Sort::Remark if self.sieve.hints.is_log => false,
            Sort::Data | Sort::Remark => self.sieve.profile.is_footer(row, self.head.iter()),
        }
    }

    #[inline]
    fn pass(&mut self, row: &mut Row, output: &mut Output) -> Result<(), ReadError> {
        match self.sieve.sort(row) {
            Sort::Data => self.add(row, output),
            sort => self.skip(sort, row, output),
        }
    }

    #[cold]
    fn skip(&mut self, sort: Sort, row: &Row, output: &mut Output) -> Result<(), ReadError> {
        let (line, text) = (row.line, self.sieve.hints.text(row));
        match sort {
            Sort::Comment => self.runs.take_remark(&text, Some((line, Fate::Comment)), output),
            Sort::Remark | Sort::Data => {
                self.runs.take_remark(&text, Some((line, Fate::Remark)), output);
            }
            Sort::Repeat => output.report(Fate::Repeat, line),
            Sort::Setting => {
                self.details.add_row(row, &self.sieve.hints);
                if self.details.step.as_ref().is_some_and(|step| step.line == line) {
                    self.runs.is_new_segment = true;
                }
                output.report(Fate::Repeat, line);
            }
            Sort::Header => {
                let names = if self.sieve.is_first_header(row) {
                    self.shape.first_names.clone()
                } else {
                    self.sieve.profile.names(row, &[])
                };
                if self.shape.follow(names, output)? {
                    self.sieve.profile.pure.clear();
                    output.report(Fate::Names, line);
                } else {
                    output.report(Fate::Repeat, line);
                }
            }
        }
        Ok(())
    }

    #[inline]
    fn add(&mut self, row: &mut Row, output: &mut Output) -> Result<(), ReadError> {
        let is_log = self.sieve.hints.is_log;
        if row.len() > self.shape.cells && row.used() > self.shape.cells {
            return self.refuse(row, is_log || self.is_bare || output.is_live(), output);
        }
        if is_log && !self.mend(row, output) {
            return Ok(());
        }
        if row.len() < self.shape.named {
            output.report(Fate::Short, row.line);
        }
        let mut step = f64::NAN;
        if let Some(steps) = &mut self.shape.steps {
            if self.runs.is_new_segment {
                steps.restart(&self.details);
            }
            step = steps.next(row);
        }
        if self.runs.is_waiting() {
            let (x, last) = (self.x(row, step), self.x(&self.last.0, self.last.1));
            self.runs.before_row(x, last, output);
        }
        self.shape.add(row, step, output)?;
        std::mem::swap(&mut self.last.0, row);
        self.last.1 = step;
        Ok(())
    }

    fn x(&self, row: &Row, step: f64) -> f64 {
        match self.sieve.profile.typed().next().map(|at| Cell::parse(row.cell(at))) {
            Some(Cell::Number(x) | Cell::Date(x)) if step.is_nan() => x,
            _ => step,
        }
    }

    /// A row with too many cells.
    #[cold]
    fn refuse(
        &mut self,
        row: &Row,
        is_skipped: bool,
        output: &mut Output,
    ) -> Result<(), ReadError> {
        let (cells, width) = (row.used(), self.shape.cells);
        let problem = format!("this row has {cells} cells, and the table {width} columns");
        let flag = "quotes around a cell that holds the separator, or --separator or --header";
        let error = ReadError::ambiguous(row.line, problem, flag);
        if !is_skipped {
            return Err(error);
        }
        self.ragged.0 += 1;
        self.ragged.1.get_or_insert(error);
        output.report(Fate::Ragged, row.line);
        Ok(())
    }

    /// Bytes get lost on a serial line. Tells whether enough of the row is left to keep it.
    fn mend(&self, row: &mut Row, output: &mut Output) -> bool {
        let profile = &self.sieve.profile;
        // Without one of its numbers, the others may be in the wrong columns.
        if profile.typed().any(|at| (row.len()..self.shape.cells).contains(&at)) {
            output.report(Fate::Ragged, row.line);
            return false;
        }
        let is_garbled =
            |&at: &usize| profile.pure[at] && profile.kind(row.cell(at)) == Some(Kind::Text);
        let garbled: Vec<_> = (0..profile.pure.len()).filter(is_garbled).collect();
        if !garbled.is_empty() {
            row.clear_cells(|at| garbled.contains(&at));
            output.report(Fate::Garbled, row.line);
        }
        true
    }

    pub(super) fn finish(&mut self, output: &mut Output) -> Result<(), ReadError> {
        let mut tail = Vec::from(std::mem::take(&mut self.tail));
        let data = tail.len() - tail.iter().rev().take_while(|row| self.may_end(row)).count();
        for (at, row) in tail.iter_mut().enumerate() {
            let is_row = matches!(self.sieve.sort(row), Sort::Data | Sort::Remark);
            if at >= data && is_row && output.rows() > 0 {
                output.report(Fate::Footer, row.line);
            } else {
                self.pass(row, output)?;
            }
        }
        self.runs.finish(output);
        // So many are no accident.
        let (ragged, rows) = (self.ragged.0, output.rows());
        let are_many = if self.sieve.hints.is_log {
            ragged > 2 && 4 * ragged > rows
        } else {
            9 * ragged > rows
        };
        let is_misread = are_many && !output.is_live();
        self.ragged.1.take().filter(|_| is_misread).map_or(Ok(()), Err)
    }
}
