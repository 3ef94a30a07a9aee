//! From the cells of every column to a table's columns.

use super::builder::{ColumnBuilder, State};
use super::doubt::{set_pairs_apart, share_evidence};
use super::finish::Context;
use super::join::{is_clock, join};
use super::{ColumnType, clock::DAY, midnight, name::Name};
use crate::alternative::Alternative;
use crate::read::{ReadError, ReadOptions};
use crate::{Cells, Column, Kind, Table};

/// One of a file's columns, with all its cells.
pub(crate) struct Draft {
    pub(crate) cells: ColumnBuilder,
    /// No other column has it.
    pub(crate) name: String,
    /// Whether the file gave it that name. If not, and it is empty, it is left out.
    pub(crate) is_named: bool,
    pub(crate) aliases: Vec<String>,
    /// What the file gave apart from its name and its cells, which may be empty.
    pub(crate) unit: String,
}

impl Draft {
    pub(crate) fn new(name: String, cells: ColumnBuilder) -> Self {
        Self { cells, name, is_named: true, aliases: Vec::new(), unit: String::new() }
    }

    /// Whether it holds the times of day for a neighbour's days.
    fn is_clock(&self) -> bool {
        self.cells.state == State::TimesOfDay && !self.cells.is_elapsed && is_clock(&self.name)
    }
}

/// Types `drafts`, which are the file's columns in order, and says in `notes` what was assumed.
/// Returns the columns and the file's decimal mark.
///
/// Dates are joined with their times. Where cells hold two values, the second's column comes last.
pub(crate) fn finish_columns(
    drafts: Vec<Draft>,
    options: &ReadOptions,
    notes: &mut Vec<String>,
) -> Result<(Vec<Column>, char), ReadError> {
    // Trailing separators and a sheet's margins make columns of nothing.
    let is_something = |(_, draft): &(usize, Draft)| draft.is_named || !draft.cells.is_blank();
    let (numbers, mut drafts): (Vec<_>, Vec<_>) = (1..).zip(drafts).filter(is_something).unzip();
    let mut types = given_types(&drafts, options)?;
    let mut cells = Vec::from_iter(drafts.iter_mut().map(|draft| &mut draft.cells));
    let pairs = if options.decimal.is_none() { set_pairs_apart(&mut cells) } else { Vec::new() };
    let decimal = share_evidence(&mut cells);
    for at in pairs {
        if types[at].is_none() {
            types[at] = Some(ColumnType::Text);
            notes.push(format!(
                "column `{}`: kept as text, because its cells look like pairs; --decimal , reads numbers",
                drafts[at].name
            ));
        }
    }
    let is_beside_loop = drafts.iter().any(|draft| Name::new(&draft.name).contains("loop gyro"));
    let (mut columns, mut seconds) = (Vec::<(Column, Option<ColumnType>)>::new(), Vec::new());
    let mut drafts = drafts.into_iter().zip(numbers).zip(types).peekable();
    while let Some(((draft, number), given)) = drafts.next() {
        let clock = drafts.peek().map(|((next, _), _)| next).filter(|next| next.is_clock());
        let context = Context {
            name: &draft.name,
            unit: &draft.unit,
            number,
            is_key: draft.name == "index"
                || columns.is_empty()
                    && (!draft.is_named || matches!(&*draft.name, "key" | "column 1")),
            is_beside_loop,
            given,
            times: clock.map_or(&[], |clock| &clock.cells.values),
        };
        // Dates with no year have their days already, so nothing more is to be guessed.
        let given =
            given.or((draft.cells.state == State::DatesWithoutYear).then_some(ColumnType::Date));
        let mut said = Vec::new();
        let (mut column, second) = draft.cells.finish(&context, &mut said)?;
        notes.extend(said.iter().map(|note| format!("column `{}`: {note}", draft.name)));
        if column.unit().is_empty() && !matches!(column.alternative, Some(Alternative::Epoch(_))) {
            column = column.with_unit(&*draft.unit);
        }
        let column = draft.aliases.iter().fold(column, Column::with_alias);
        seconds.extend(second);
        let is_apart = |given| given == Some(ColumnType::TimeOfDay);
        let last = columns.last_mut().filter(|(_, other)| !is_apart(given) && !is_apart(*other));
        match last.and_then(|(last, _)| Some((join(last, &column)?, last))) {
            Some((joined, last)) => {
                let (date, time) = (last.name(), column.name());
                notes.push(format!("joined the times in `{time}` to the dates in `{date}`"));
                *last = joined;
            }
            None => columns.push((column, given)),
        }
    }
    let (mut columns, types): (Vec<_>, Vec<_>) = columns.into_iter().unzip();
    for at in (0..columns.len()).filter(|&at| types[at].is_none()) {
        notes.extend(run_on(&mut columns, at).or_else(|| count_truths(&mut columns, at)));
    }
    for second in seconds {
        let is_taken = columns.iter().any(|column| column.name() == second.name());
        let name = format!("{} ({})", second.name(), columns.len() + 1);
        columns.push(if is_taken {
            Column::new(name, second.cells().clone()).with_unit(second.unit())
        } else {
            second
        });
    }
    if !options.units.is_empty() {
        let names = names_of(columns.iter().map(|column| (column.name(), column.aliases())));
        for (wanted, unit) in &options.units {
            let at = find(&names, wanted, "--column-unit")?;
            columns[at] = columns[at].clone().with_unit(unit);
        }
    }
    Ok((columns, decimal))
}

/// A table with no rows, in which columns can be found as they are in the real one.
fn names_of<'n>(names: impl Iterator<Item = (&'n str, &'n [String])>) -> Table {
    let column = |(name, aliases): (&str, &[String])| {
        aliases.iter().fold(Column::numbers(name, Vec::new()), Column::with_alias)
    };
    Table::new(names.map(column).collect()).unwrap_or_default()
}

fn find(names: &Table, wanted: &str, flag: &str) -> Result<usize, ReadError> {
    let found =
        names.find(wanted).map_err(|why| ReadError::invalid(None, format!("{flag}: {why}")))?;
    Ok(names.columns().iter().take_while(|&column| !std::ptr::eq(column, found)).count())
}

/// The type that the options give each draft.
fn given_types(
    drafts: &[Draft],
    options: &ReadOptions,
) -> Result<Vec<Option<ColumnType>>, ReadError> {
    let mut types = vec![None; drafts.len()];
    if options.types.is_empty() {
        return Ok(types);
    }
    // Times that will join their dates have no number of their own.
    let has_days =
        |at: usize| drafts.get(at).is_some_and(|draft| draft.cells.state == State::Dates);
    let mut order: Vec<_> = (0..drafts.len()).collect();
    order.sort_by_key(|&at| {
        drafts[at].is_clock() && (has_days(at.wrapping_sub(1)) || has_days(at + 1))
    });
    let names = names_of(order.iter().map(|&at| (&*drafts[at].name, &*drafts[at].aliases)));
    for (wanted, read_as) in &options.types {
        types[order[find(&names, wanted, "--column-type")?]] = Some(*read_as);
    }
    Ok(types)
}

/// Lets times of day go on past midnight, if they are a log that does.
fn run_on(columns: &mut [Column], at: usize) -> Option<String> {
    let column = Some(&columns[at]).filter(|column| column.is_time_of_day())?;
    let times = column.values();
    let (later, note) = midnight::run_on(&times, columns).unzip();
    // A zone may have put some on the day before.
    let is_early = times.iter().any(|&time| time < 0.0);
    (later.is_some() || is_early).then_some(())?;
    let mut times = later.unwrap_or_else(|| times.to_vec());
    let start = times.iter().fold(0.0, |start, time| (time / DAY).floor().min(start)) * DAY;
    times.iter_mut().for_each(|time| *time -= start);
    let (name, nanos) = (column.name().to_owned(), column.nanos().unwrap_or(&[]).to_vec());
    let later = Column::new(&name, Cells::Date(times)).with_unit(column.unit());
    let later = column.aliases().iter().fold(later.as_time_of_day(), Column::with_alias);
    columns[at] = later.with_nanos(nanos);
    let flag = ColumnType::TimeOfDay.flag(&name);
    Some(format!("column `{name}`: {}; {flag} keeps them on one day", note?))
}

/// Makes `true` and `false` numbers in a log that has no others to draw.
fn count_truths(columns: &mut [Column], at: usize) -> Option<String> {
    let Cells::Text { names, .. } = columns[at].cells() else { return None };
    let is_truth = |name: &String| super::name::is_among("true false", name);
    (!names.is_empty() && names.iter().all(is_truth)).then_some(())?;
    let is_measured =
        |column: &Column| column.kind() == Kind::Number && column.alternative.is_none();
    let is_ordered = columns[0].kind() != Kind::Text && columns[0].values().is_sorted();
    (is_ordered && !columns[1..].iter().any(is_measured)).then_some(())?;
    let mut text = columns[at].clone();
    let numbers = text.alternative()?;
    let (name, flag) = (numbers.name(), ColumnType::Text.flag(numbers.name()));
    let note =
        format!("column `{name}`: read true and false as 1 and 0; {flag} keeps them as text");
    text.alternative = None;
    columns[at] = numbers.with_alternative(text);
    Some(note)
}
