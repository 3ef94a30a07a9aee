//! Which of the first rows are names, units, data or neither.

use super::Hints;
use super::details::gives_step;
use super::profile::Profile;
use super::runs::is_run_label;
use super::units::{is_axis, is_spelt_out, is_unit};
use crate::Kind;
use crate::read::cell::{is_serial, measure_alike};
use crate::read::line::is_rule;
use crate::read::row::Row;
use crate::read::sample::HEAD;
use crate::read::{Cell, Header, ReadError, ReadOptions};

/// Which of the first rows are what, by index.
#[derive(Default)]
pub(super) struct Top {
    /// A row above the names that groups them, as pandas writes for two levels.
    pub(super) groups: Option<usize>,
    pub(super) header: Option<usize>,
    pub(super) units: Option<usize>,
    /// A row that names only the index.
    pub(super) index: Option<usize>,
    pub(super) data: usize,
}

impl Top {
    /// The first row that belongs to the table.
    pub(super) fn start(&self) -> usize {
        self.groups.or(self.header).unwrap_or(self.data)
    }
}

/// A line drawn under the names.
fn is_underline(row: &Row) -> bool {
    row.filled().all(is_rule)
}

/// Whether `row` has numbers with units, such as `3.3V`, and is in every cell like the `next`.
fn is_measured(row: &Row, next: &Row) -> bool {
    let mut cells = row.cells().zip(next.cells());
    cells.clone().any(|(one, other)| measure_alike(one, other))
        && cells.all(|(one, other)| one == other || measure_alike(one, other))
}

impl Profile {
    /// `numbers` is the first row of numbers, if that is known.
    pub(super) fn top(
        &self,
        head: &[Row],
        numbers: Option<usize>,
        hints: &Hints,
        options: &ReadOptions,
    ) -> Result<Top, ReadError> {
        let header = match options.header {
            Some(Header::None) => return Ok(Top::default()),
            Some(Header::Line(line)) if head[0].line == line => Some(0),
            Some(Header::Line(line)) => {
                let problem = "there are no names here";
                return Err(ReadError::ambiguous(line, problem, "--header with another line"));
            }
            None => self.find_header(head, numbers, hints)?,
        };
        let Some(at) = header else {
            let belongs =
                |row: &Row| self.is_data(row) || (self.is_wide(row) && self.fit(row).1 == 0);
            let data = numbers.or_else(|| head.iter().position(belongs)).unwrap_or(0);
            return Ok(Top { data, ..Top::default() });
        };
        let below = &head[at + 1..];
        let is_extra = |row: &&Row| self.is_units(row) || is_underline(row);
        let extra = below.iter().take(3).take_while(is_extra).count();
        let units =
            below[..extra].iter().position(|row| !is_underline(row)).map(|index| at + 1 + index);
        let top = Top { header, units, data: at + 1 + extra, ..Top::default() };
        Ok(if options.header.is_none() { self.with_groups(head, at, top) } else { top })
    }

    fn with_groups(&self, head: &[Row], header: usize, top: Top) -> Top {
        let (Some(groups), names) = (header.checked_sub(1), &head[header]) else { return top };
        let upper = &head[groups];
        let margin = upper.cells().take_while(|cell| cell.is_empty()).count();
        let names_index = |row: &Row| {
            row.len() == names.len()
                && row.used() <= margin.max(1)
                && row.filled().all(|cell| self.kind(cell) == Some(Kind::Text))
        };
        let index = Some(top.data).filter(|&at| head.get(at).is_some_and(names_index));
        let repeats =
            |row: &Row| row.filled().zip(row.filled().skip(1)).any(|(one, next)| one == next);
        let is_level = upper.len() == names.len()
            && upper.line + 1 == names.line
            && !upper.has_comment_mark()
            && upper.filled().count() + margin == upper.len()
            && self.fit(upper).0 == 0
            && (margin > 0 && (repeats(upper) || index.is_some() && names.cell(0).is_empty())
                || (repeats(upper) || repeats(names)) && index.is_some());
        let data = top.data + usize::from(index.is_some());
        if is_level { Top { groups: Some(groups), index, data, ..top } } else { top }
    }

    fn is_units(&self, row: &Row) -> bool {
        let cells = self.typed().map(|column| row.cell(column)).filter(|cell| !cell.is_empty());
        let is_stand_in = |cell: &str| cell == "Value" && row.filled().any(is_spelt_out);
        let units = cells.clone().filter(|cell| is_unit(cell) || is_stand_in(cell)).count();
        let has_no_units = self.width > 1 && row.filled().all(|cell| cell == "-");
        has_no_units || matches!(self.fit(row), (0, 1..)) && units * 2 >= cells.count()
    }

    /// Whether the row at `above` has the names for a row of `units`.
    fn names_units(&self, head: &[Row], above: usize, units: &Row) -> bool {
        let names = &head[above];
        // Under a block of settings, `Second,Volt` may be all the names that there are.
        let is_setting = above > 0
            && !names.follows_blank
            && !head[above - 1].has_comment_mark()
            && names.used() == 2
            && units.filled().any(is_spelt_out);
        let are_channels = names.filled().skip(1).all(|name| name.parse::<u8>().is_ok());
        let is_names = match self.fit(names).0 {
            _ if is_axis(names.cell(0)) && are_channels => true,
            0 => !is_setting || is_axis(names.cell(0)),
            _ => false,
        };
        is_names && self.is_units(units)
    }

    /// Years, or the 0, 1, 2 of unnamed columns, that the next row does not resemble.
    fn has_numbers_for_names(&self, row: &Row, next: Option<&Row>) -> bool {
        let steps = |row: &Row| {
            let numbers = row.cells().skip(1).filter_map(|cell| cell.parse::<i32>().ok());
            let numbers: Vec<_> = numbers.collect();
            let are_years = numbers.iter().all(|year| (1800..2200).contains(year));
            let are_indices =
                row.cell(0).is_empty() && numbers.iter().copied().eq(0..numbers.len() as i32);
            numbers.len() >= self.typed().count().saturating_sub(1).max(2)
                && (are_years && numbers.is_sorted_by(i32::lt) || are_indices)
        };
        steps(row) && !next.is_some_and(steps)
    }

    fn find_header(
        &self,
        head: &[Row],
        numbers: Option<usize>,
        hints: &Hints,
    ) -> Result<Option<usize>, ReadError> {
        let start = self.after_details(head).min(numbers.unwrap_or(usize::MAX));
        let is_data = |row: &Row| self.is_data(row) && !self.is_comment(row);
        let Some(data) = (numbers.unwrap_or(start)..head.len()).find(|&at| is_data(&head[at]))
        else {
            let is_names = |row: &Row| self.is_wide(row) && !self.is_comment(row);
            let at = head.iter().position(is_names).unwrap_or(0);
            let is_row = head.get(at + 1).is_some_and(|next| is_measured(&head[at], next));
            return Ok((!is_row).then_some(at));
        };
        // Names may have settings after them.
        let is_step = |at: usize| {
            let (row, text) = (&head[at], hints.text(&head[at]));
            let has_names =
                text.matches('=').count() > 1 && !row.cell(0).contains('=') && !hints.is_spaced;
            !has_names && gives_step(&text)
        };
        let after_step = numbers.and_then(|end| (start..end).rfind(|&at| is_step(at)));
        let could_name = |&at: &usize| {
            let row = &head[at];
            let is_remark =
                row.has_comment_mark() && (row.cell(0) != "#" || row.len() != self.width);
            let is_names = self.is_wide(row) && self.fit(row).1 > 0;
            let is_label = || row.len() != self.width && is_run_label(&hints.text(row));
            is_names && !is_remark && !is_underline(row) && !is_label()
        };
        let mut candidates: Vec<_> =
            (after_step.map_or(start, |at| at + 1)..data).filter(could_name).collect();
        // A device may say something between its names and its first row.
        let is_exact = |&at: &usize| head[at].used() == self.used;
        if let Some(exact) =
            candidates.iter().rposition(is_exact).filter(|_| hints.is_spaced && numbers.is_some())
        {
            candidates.truncate(exact + 1);
        }
        let rows = &head[data..head.len().min(data + HEAD)];
        while let [.., above, last] = candidates[..] {
            let (row, other) = (&head[last], &head[above]);
            // The axis of a scope's channels may have no name.
            let is_as_wide = other.filled().count()
                + usize::from(other.cell(0).is_empty() && is_spelt_out(row.cell(0)))
                >= row.filled().count();
            let is_next = numbers.is_none() || head[above + 1..last].iter().all(is_underline);
            let is_below =
                is_as_wide && is_next && !row.follows_blank && !other.cell(0).ends_with(':');
            let is_spoilt = |row: &Row| {
                self.fit(row).0 > 0
                    || self.shares_text(row, rows)
                    || self.has_other_day(row, &rows[0])
            };
            if is_below && (self.names_units(head, above, row) || is_spoilt(row)) {
                candidates.pop();
            } else if is_below
                && numbers.is_none()
                && self.typed().count() == 1
                && !self.is_typed(0)
            {
                let (one, two) = (other.line, row.line);
                let problem = format!("the columns' names may be on line {one} or on line {two}");
                return Err(ReadError::ambiguous(
                    None,
                    problem,
                    format!("--header {one} or --header {two}"),
                ));
            } else {
                break;
            }
        }
        if candidates.is_empty() && self.has_numbers_for_names(&head[data], head.get(data + 1)) {
            return Ok(Some(data));
        }
        // Programs that write no header often name the columns in their last comment.
        let in_comment = data.checked_sub(1).filter(|&at| {
            let row = &head[at];
            let names =
                row.used() - usize::from(matches!(row.cell(0), "#" | "//" | "!" | ";" | "*"));
            let is_other = row.cell(0).starts_with(['`', '*'])
                || is_step(at)
                || is_run_label(&hints.text(row));
            row.has_comment_mark() && names == self.used && !is_other
        });
        // Prose in a log has some number of words too.
        let is_prose = |at: &usize| hints.is_spaced && hints.is_log && !is_exact(at);
        Ok(candidates.pop().filter(|at| !is_prose(at)).or(in_comment))
    }

    /// Whether its one misfit is a date where `data` has a spreadsheet's number for one, or the reverse.
    fn has_other_day(&self, row: &Row, data: &Row) -> bool {
        let are_days = |at| match [row, data].map(|row| Cell::parse(row.cell(at))) {
            [Cell::Date(_), Cell::Number(days)] | [Cell::Number(days), Cell::Date(_)] => {
                is_serial(days)
            }
            _ => false,
        };
        self.fit(row).1 == 1 && self.typed().any(are_days)
    }

    /// Whether one of its labels recurs in the data, as a column's name would not.
    fn shares_text(&self, row: &Row, data: &[Row]) -> bool {
        let mut labels =
            (0..self.width).filter(|&at| !self.is_typed(at) && !row.cell(at).is_empty());
        labels.any(|at| {
            data.iter().any(|other| other.cell(at) == row.cell(at) && self.is_data(other))
        })
    }

    /// Where the table starts, if details such as `Interval,10` stand apart above it.
    fn after_details(&self, head: &[Row]) -> usize {
        let starts_table = |&at: &usize| {
            let row = &head[at];
            (row.follows_blank || head[at - 1].cell(0).ends_with(':'))
                && head[..at].iter().all(|detail| {
                    detail.used() <= 2
                        && self.kind(detail.cell(0)) == Some(Kind::Text)
                        && !detail.repeats(row)
                })
                && row.filled().count() >= self.used
                && matches!(self.fit(row), (0, 1..))
                && head.len() > 2 * at
        };
        (1..head.len().min(30)).find(starts_table).unwrap_or(0)
    }
}
