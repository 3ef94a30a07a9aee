//! Which rows are names, units, data or neither.

use super::cell::looks_like;
use super::row::{Row, mode};
use super::{Header, ReadError, ReadOptions};
use crate::Kind;

/// Units and loggers' words for them, in lower case.
const UNITS: &str = "- unit units s ms us ns sec seconds min minutes h hr hours d days m mm cm km \
    um nm in ft mi g mg kg t lb l ml v mv kv volts a ma amps w kw mw wh kwh mwh gwh twh j kj n pa \
    hpa kpa mpa bar mbar psi hz khz mhz rpm c f k deg degc degf degrees rad ppm ppb db dbm lux lx \
    ohm mph kph kn pct percent usd eur gbp count counts utc ts rn avg smp tot";

const TOTALS: &str = "total totals subtotal sum average avg mean median min max minimum maximum \
    count summe gesamt totale totaal somme suma итого 合計 合计";

fn is_among(words: &str, word: &str) -> bool {
    let word = word.to_lowercase();
    words.split(' ').any(|known| known == word)
}

fn is_unit(cell: &str) -> bool {
    let lower = cell.to_lowercase();
    let is_symbolic =
        cell.len() < 12 && cell.contains(['/', '°', '%', '^', 'µ', '²', '³', '€', '$']);
    (cell.starts_with(['(', '[']) && cell.ends_with([')', ']']))
        || (is_symbolic && !cell.contains(['(', '[']))
        || ["yyyy", "hh:mm", "deg "].iter().any(|part| lower.contains(part))
        || is_among(UNITS, cell)
}

/// A line drawn under the names.
fn is_rule(row: &Row) -> bool {
    row.filled().all(|cell| cell.len() > 2 && cell.chars().all(|letter| "-=:+".contains(letter)))
}

/// What the rows of data look like.
pub(super) struct Profile {
    /// How many cells a row usually has, and how many of them are in use.
    width: usize,
    used: usize,
    /// What each column mostly holds.
    kinds: Vec<Option<Kind>>,
    missing: Vec<String>,
}

/// Which of the first rows are what, by index.
pub(super) struct Top {
    pub(super) header: Option<usize>,
    pub(super) units: Option<usize>,
    pub(super) data: usize,
}

impl Profile {
    pub(super) fn new(head: &[Row], options: &ReadOptions) -> Self {
        let mut rows: Vec<_> = head.iter().filter(|row| !row.has_comment_mark()).collect();
        if rows.len() < 2 {
            rows = head.iter().collect();
        }
        let lengths = || rows.iter().map(|row| row.len());
        let width = mode(lengths().filter(|&length| length > 1)).0.max(1);
        rows.retain(|row| row.len() == width);
        let used = rows.iter().map(|row| row.used()).max().unwrap_or(1);
        let later = &rows[rows.len() / 2..];
        let mut profile = Self { width, used, kinds: Vec::new(), missing: options.missing.clone() };
        let usual = |column| {
            let kinds: Vec<_> =
                later.iter().filter_map(|row| profile.kind(row.cell(column))).collect();
            let count = |kind: &Kind| kinds.iter().filter(|&other| other == kind).count();
            [Kind::Text, Kind::Date, Kind::Number]
                .into_iter()
                .max_by_key(count)
                .filter(|kind| count(kind) > 0)
        };
        profile.kinds = (0..width).map(usual).collect();
        profile
    }

    pub(super) fn width(&self) -> usize {
        self.width
    }

    /// A name for each column, which may be empty.
    pub(super) fn names(&self, header: &Row, data: &[Row]) -> Vec<String> {
        let on_one_line = |name: &str| name.lines().map(str::trim).collect::<Vec<_>>().join(" ");
        let mut names: Vec<_> = header.cells().map(on_one_line).collect();
        if header.has_comment_mark() {
            let bare = names[0].trim_start_matches(['#', '/', ' ']).to_owned();
            if bare.is_empty() && names.len() > self.width {
                names.remove(0);
            } else if !bare.is_empty() && !bare.starts_with("of ") {
                names[0] = bare;
            }
        }
        // R gives no name to its column of row names.
        let counts = data.iter().zip(1..).all(|(row, number)| row.cell(0).parse() == Ok(number));
        let is_one_short = data.iter().all(|row| row.used() == names.len() + 1);
        if is_one_short && data.len() > 2 && counts {
            names.insert(0, String::new());
        }
        names
    }

    fn kind(&self, cell: &str) -> Option<Kind> {
        looks_like(cell).filter(|_| !self.missing.iter().any(|marker| marker == cell))
    }

    fn is_typed(&self, column: usize) -> bool {
        matches!(self.kinds.get(column), Some(Some(Kind::Number | Kind::Date)))
    }

    fn typed(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.width).filter(|&column| self.is_typed(column))
    }

    /// How many of the row's cells suit their column of numbers or dates, and how many do not.
    fn fit(&self, row: &Row) -> (usize, usize) {
        let kinds =
            self.typed().filter_map(|at| Some(Some(self.kind(row.cell(at))?) == self.kinds[at]));
        kinds.fold((0, 0), |(fits, misfits), is_fit| {
            (fits + usize::from(is_fit), misfits + usize::from(!is_fit))
        })
    }

    fn is_data(&self, row: &Row) -> bool {
        row.len() * 2 > self.width && matches!(self.fit(row), (1.., 0))
    }

    /// Whether it has cells enough to name the columns. An index column often has no name.
    fn is_wide(&self, row: &Row) -> bool {
        let filled = row.filled().count() + usize::from(row.cell(0).is_empty());
        let in_use = self.kinds.iter().flatten().count().min(self.used);
        filled * 2 > in_use
    }

    /// `#ff0000,3` and `#N/A,3` are data.
    pub(super) fn is_comment(&self, row: &Row) -> bool {
        row.has_comment_mark() && {
            let first = row.cell(0);
            let is_remark = first.starts_with("# ") || first.starts_with("``");
            is_remark || row.len() != self.width || self.fit(row).1 > 0
        }
    }

    /// Whether the last row is a total or a remark. `earlier` are rows of data.
    pub(super) fn is_footer<'r>(
        &self,
        row: &Row,
        mut earlier: impl Iterator<Item = &'r Row>,
    ) -> bool {
        let Some((at, label)) = row.cells().enumerate().find(|(_, cell)| !cell.is_empty()) else {
            return true;
        };
        if self.kind(label) != Some(Kind::Text) || self.typed().next().is_none() {
            return false;
        }
        let (fits, misfits) = self.fit(row);
        let is_alone = row.filled().count() == 1;
        let mut words = label.split([' ', ':']).filter(|word| !word.is_empty());
        if self.is_typed(at) {
            let is_remark = is_alone && (self.width > 1 && at == 0 || label.contains(' '));
            return is_remark
                || label.ends_with(':')
                || (fits == 0 && (row.follows_blank || row.len() != self.width))
                || words.any(|word| is_among(TOTALS, word));
        }
        // Among names, `Max` is a name, and a `Total` that recurs is a category.
        let is_total = words.all(|word| is_among(TOTALS, word) || is_among("grand", word))
            && !is_among("min max count", label);
        let is_apart = row.follows_blank || (row.len() < self.width && label.contains(' '));
        (is_total && !earlier.any(|other| other.line < row.line && other.cell(at) == label))
            || (fits == 0 && (is_alone || misfits > 0) && is_apart)
            || (is_alone && label.contains(": "))
    }

    pub(super) fn top(&self, head: &[Row], options: &ReadOptions) -> Result<Top, ReadError> {
        let header = match options.header {
            Some(Header::None) => return Ok(Top { header: None, units: None, data: 0 }),
            Some(Header::Line(line)) if head[0].line == line => Some(0),
            Some(Header::Line(line)) => {
                let problem = "there are no names here";
                return Err(ReadError::ambiguous(line, problem, "--header with another line"));
            }
            None => self.find_header(head)?,
        };
        let Some(at) = header else {
            let belongs =
                |row: &Row| self.is_data(row) || (self.is_wide(row) && self.fit(row).1 == 0);
            return Ok(Top {
                header,
                units: None,
                data: head.iter().position(belongs).unwrap_or(0),
            });
        };
        let below = &head[at + 1..];
        let extra =
            below.iter().take(3).take_while(|row| self.is_units(row) || is_rule(row)).count();
        let units = below[..extra].iter().position(|row| !is_rule(row)).map(|index| at + 1 + index);
        Ok(Top { header, units, data: at + 1 + extra })
    }

    fn is_units(&self, row: &Row) -> bool {
        let cells = self.typed().map(|column| row.cell(column)).filter(|cell| !cell.is_empty());
        let units = cells.clone().filter(|cell| is_unit(cell)).count();
        let has_no_units = self.width > 1 && row.filled().all(|cell| cell == "-");
        has_no_units || matches!(self.fit(row), (0, 1..)) && units * 2 >= cells.count()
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

    fn find_header(&self, head: &[Row]) -> Result<Option<usize>, ReadError> {
        let start = self.after_details(head);
        let is_data = |row: &Row| self.is_data(row) && !self.is_comment(row);
        let Some(data) = (start..head.len()).find(|&at| is_data(&head[at])) else {
            let is_names = |row: &Row| self.is_wide(row) && !self.is_comment(row);
            return Ok(head.iter().position(is_names).or(Some(0)));
        };
        let could_name = |&at: &usize| {
            let row = &head[at];
            let is_remark =
                row.has_comment_mark() && (row.cell(0) != "#" || row.len() != self.width);
            self.is_wide(row) && self.fit(row).1 > 0 && !is_remark && !is_rule(row)
        };
        let mut candidates: Vec<_> = (start..data).filter(could_name).collect();
        while let [.., above, last] = candidates[..] {
            let (row, other) = (&head[last], &head[above]);
            let is_as_wide = other.filled().count() >= row.filled().count();
            let is_below = is_as_wide && !row.follows_blank && !other.cell(0).ends_with(':');
            let is_spoilt = |row: &Row| self.fit(row).0 > 0 || self.shares_text(row, &head[data..]);
            if is_below && (self.is_units(row) && self.fit(other).0 == 0 || is_spoilt(row)) {
                candidates.pop();
            } else if is_below && self.typed().count() == 1 && !self.is_typed(0) {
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
            let names = row.used() - usize::from(matches!(row.cell(0), "#" | "//"));
            row.has_comment_mark() && !row.cell(0).starts_with('`') && names == self.used
        });
        Ok(candidates.pop().or(in_comment))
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
