//! Makes the columns from the top of a table, and says what was found there.

use super::details::Details;
use super::runs::is_run_label;
use super::shape::Shape;
use super::sieve::{Sieve, Sort};
use super::steps::Steps;
use super::top::Top;
use crate::read::line::is_rule;
use crate::read::output::{Heading, Output};
use crate::read::row::Row;
use crate::read::skipped::{Fate, Lines};
use crate::read::{ReadError, ReadOptions};

/// Returns `top` as it turned out, and what the settings above the data say.
pub(super) fn open(
    sieve: &mut Sieve,
    head: &[Row],
    mut top: Top,
    options: &ReadOptions,
    output: &mut Output,
) -> Result<(Top, Details, Shape), ReadError> {
    let data: Vec<_> =
        head[top.data..].iter().filter(|row| sieve.sort(row) == Sort::Data).collect();
    sieve.hints.is_log |= has_messages(sieve, &head[top.data..]);
    let (profile, hints) = (&sieve.profile, &sieve.hints);
    let mut names = top.header.map_or(Vec::new(), |at| profile.names(&head[at], &data));
    let is_tolerant = (hints.is_log || output.is_live()) && options.header.is_none();
    if is_tolerant
        && names.len() < profile.used
        && let Some(header) = top.header
    {
        let (line, count) = (head[header].line, profile.used);
        output.note(format!("line {line} has too few names for {count} columns"));
        top = Top { data: top.data, ..Top::default() };
    }
    let mut details = Details::default();
    head[..top.start()].iter().for_each(|row| details.add_row(row, hints));
    profile.take_settings(&mut names, head, &top, &mut details);
    note_top(head, &top, output);
    if top.header.is_none() {
        names = vec![String::new(); profile.width];
    }
    if top.header.is_none() && options.header.is_none() && !hints.has_settings_beside {
        // A port is opened in the middle of a line.
        if let [first, next @ ..] = &data[..]
            && std::ptr::eq(*first, &head[top.data])
            && first.len() < profile.used
            && next.len() > 1
            && next[..2].iter().all(|row| row.len() == profile.width)
        {
            output.report(Fate::Cut, first.line);
            top.data += 1;
        }
        if let Some(first) = head.get(top.data).map(|row| row.line) {
            output.note(format!("found no header; use --header {first} if that line is one"));
        }
    }
    output.header_line = top.header.map(|at| head[at].line);

    let mut headings = profile.headings(&names, head, &top, &details);
    let mut shape = Shape::new(names);
    if let Some(unit) = hints.stamp_unit {
        // Between commas, the cells keep their places.
        let at = if hints.is_spaced || profile.width == 1 { 0 } else { headings.len() };
        headings.insert(at, Heading::new("time", unit));
        shape.insert_stamps(at);
        output.note("read the time before each line as `time`".to_owned());
    }
    headings.into_iter().try_for_each(|heading| output.add_column(heading).map(drop))?;
    if let Some((steps, column)) = Steps::find(&details, profile, &data, output)? {
        shape.set_steps(steps, column);
    }
    Ok((top, details, shape))
}

/// Whether there are messages between the rows, as only a log has.
fn has_messages(sieve: &Sieve, rows: &[Row]) -> bool {
    let is_data = |row: &Row| sieve.sort(row) == Sort::Data && sieve.profile.is_data(row);
    let (first, last) = (rows.iter().position(is_data), rows.iter().rposition(is_data));
    let between = first.zip(last).map_or(&[][..], |(first, last)| &rows[first..last]);
    let is_message = |row: &Row| {
        let text = sieve.hints.text(row);
        // A spreadsheet pads the heading of a section with empty cells.
        let is_padded = row.len() == sieve.profile.width && row.used() < row.len();
        sieve.sort(row) == Sort::Remark
            && !is_padded
            && !row.follows_blank
            && !is_run_label(&text)
            && !is_rule(&text)
    };
    between.iter().any(is_message)
}

fn note_top(head: &[Row], top: &Top, output: &mut Output) {
    let (mut above, mut below) = (Lines::default(), Lines::default());
    head[..top.start()].iter().for_each(|row| above.add(row.line));
    let is_unused = |&at: &usize| ![top.header, top.units, top.index].contains(&Some(at));
    (top.start() + 1..top.data).filter(is_unused).for_each(|at| below.add(head[at].line));
    output.note(above.note("skipped", " above the table"));
    output
        .note(top.groups.map(|at| format!("joined line {} to the names below it", head[at].line)));
    output.note(top.units.map(|at| format!("read line {} as units", head[at].line)));
    output.note(below.note("skipped", " below the names"));
}
