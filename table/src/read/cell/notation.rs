//! Notations that count only where a whole column agrees on them, as a cell alone may be a label.

use super::finish::Context;
use super::gaps::Words;
use super::name::{Name, is_among};
use super::quantity::{self, Quantity};
use super::texts::Labels;
use super::{ColumnType, DecimalMark, duration, number, pair, year};
use crate::{Cells, Column};

/// A column of text as values.
pub(super) struct Found {
    pub(super) column: Column,
    /// The second value of each cell.
    pub(super) second: Option<Column>,
    pub(super) words: Words,
    /// What was done, for a note.
    pub(super) what: String,
    /// Whether these are values rather than labels that can serve as such.
    pub(super) is_sure: bool,
}

struct Reader<'r> {
    labels: &'r Labels,
    name: &'r str,
    words: Name,
    mark: Option<DecimalMark>,
}

/// The column in the first notation that all of it is in, among those that suit its given type.
pub(super) fn read(
    labels: &Labels,
    context: &Context<'_>,
    mark: Option<DecimalMark>,
) -> Option<Found> {
    let reader = Reader { labels, name: context.name, words: context.words(), mark };
    let numbers = || {
        (reader.fiscal_years().or_else(|| reader.pairs()).or_else(|| reader.hex())).or_else(|| {
            reader.quantities().or_else(|| reader.durations()).or_else(|| reader.truths())
        })
    };
    match context.given {
        None => (numbers().or_else(|| reader.switches_among_readings()))
            .or_else(|| reader.ordinal_dates())
            .or_else(|| reader.codes()),
        Some(ColumnType::Number) => numbers().or_else(|| reader.switches_among_readings()),
        Some(ColumnType::Date) => reader.ordinal_dates(),
        Some(_) => None,
    }
}

/// `1F` or `0x1f`.
pub(super) fn hex(text: &str) -> Option<f64> {
    let digits = text.strip_prefix("0x").or(text.strip_prefix("0X")).unwrap_or(text);
    let value = u64::from_str_radix(digits, 16).ok()?;
    (value <= 1 << 53 && !digits.starts_with('+')).then_some(value as f64)
}

impl Reader<'_> {
    fn found(column: Column, words: Words, what: &str) -> Found {
        Found { column, second: None, words, what: what.into(), is_sure: true }
    }

    fn spread(&self, values: impl IntoIterator<Item = Option<f64>>) -> Vec<f64> {
        self.labels
            .spread(&Vec::from_iter(values.into_iter().map(|value| value.unwrap_or(f64::NAN))))
    }

    fn numbers(&self, parse: impl Fn(&str) -> Option<f64>, what: &str) -> Option<Found> {
        let (values, words) = self.labels.read_all(parse)?;
        Some(Self::found(Column::numbers(self.name, self.spread(values)), words, what))
    }

    /// Whether the cells name things: by the column's name, or as the few levels of an experiment,
    /// which all occur equally often.
    fn are_labels(&self) -> bool {
        let counts = self.labels.counts();
        let are_levels =
            counts.len() > 1 && counts.iter().all(|&count| count == counts[0] && count > 2);
        self.words.is_identifier() || are_levels
    }

    fn fiscal_years(&self) -> Option<Found> {
        let first =
            self.labels.names.iter().take(20).find_map(|name| Some((name, year::fiscal(name)?)));
        let what =
            first.map(|(text, year)| format!("read fiscal years, with `{text}` as {year}"))?;
        let found = self.numbers(|text| year::fiscal(text).map(f64::from), &what)?;
        Some(Found { is_sure: !self.words.is_identifier(), ..found })
    }

    fn ordinal_dates(&self) -> Option<Found> {
        let (days, words) = self.labels.read_all(year::ordinal)?;
        // Invoices and samples are counted from 1 in each year.
        let is_past_one = !self.labels.names[0].ends_with("-001");
        let is_named = self.words.has("date day doy time ordinal when datum t");
        let is_unnamed = self.words.has_only("column x d key value");
        let column = Column::new(self.name, Cells::Date(self.spread(days)));
        let found = Self::found(column, words, "read its cells as a year and a day of it");
        Some(Found { is_sure: is_named || is_unnamed && is_past_one, ..found })
    }

    fn pairs(&self) -> Option<Found> {
        let (pairs, words) = self.labels.read_all(|text| pair::parse(text, &self.words))?;
        let form = pairs.iter().flatten().next()?.0;
        // `2j` alone may be a label.
        let has_two = self.labels.names.iter().any(|name| name.contains([',', '/', '∠', '+', '-']));
        (has_two && pairs.iter().flatten().all(|pair| pair.0 == form)).then_some(())?;
        let [first, second] = [0, 1].map(|at| {
            let (part, unit) = form.parts()[at];
            let values = self.spread(pairs.iter().map(|pair| pair.map(|pair| pair.1[at])));
            Column::numbers(format!("{} {part}", self.name), values).with_unit(unit)
        });
        let what = format!("split its cells into `{}` and `{}`", first.name(), second.name());
        let found = Self::found(first.with_alias(self.name), words, &what);
        Some(Found { second: Some(second), ..found })
            .filter(|_| form != pair::Form::Point || !self.are_labels())
    }

    fn hex(&self) -> Option<Found> {
        let is_marked = |text: &str| text.starts_with("0x") || text.starts_with("0X");
        self.labels.names.iter().take(20).any(|name| is_marked(name)).then_some(())?;
        let parse = |text: &str| hex(text).filter(|_| is_marked(text) || text == "0");
        let found = self.numbers(parse, "read its numbers as hexadecimal")?;
        Some(Found { is_sure: !self.are_labels(), ..found })
    }

    fn quantities(&self) -> Option<Found> {
        let (cells, words) = self.labels.read_all(|text| Quantity::parse(text, self.mark))?;
        let (values, unit) = quantity::in_one_unit(&cells)?;
        let is_named =
            self.words.contains("temp volt curr power time dist height length depth weight");
        let is_evident = is_named || cells.iter().flatten().any(|cell| cell.is_evident());
        let mut what: String = match &*unit {
            "" => "read the letters after its numbers as SI prefixes".into(),
            unit => format!("read its cells as numbers with the unit `{unit}`"),
        };
        // The header was found from cells alone, among which these were words.
        if Quantity::parse(self.name, self.mark).is_some_and(Quantity::is_evident) {
            what += "; if its name is one of them, use --header none";
        }
        let column = Column::numbers(self.name, self.labels.spread(&values)).with_unit(unit);
        Some(Found {
            is_sure: is_evident && !self.are_labels(),
            ..Self::found(column, words, &what)
        })
    }

    /// Those in different units, such as `45s` and `2 min`.
    fn durations(&self) -> Option<Found> {
        let parse = |text: &str| {
            duration::parse(text).filter(|&(_, parts)| parts > 1 || !text.contains(':'))
        };
        let (lengths, words) = self.labels.read_all(parse)?;
        let millis =
            self.spread(lengths.iter().map(|length| length.map(|(nanos, _)| nanos as f64 / 1e6)));
        let column = duration::column(self.name, millis);
        let what = format!("read its cells as durations, in {}", column.unit());
        Some(Found { is_sure: !self.are_labels(), ..Self::found(column, words, &what) })
    }

    /// States, which stay text until a chart needs numbers.
    fn truths(&self) -> Option<Found> {
        [("true", "false"), ("on", "off"), ("yes", "no"), ("high", "low")].iter().find_map(
            |(one, zero)| {
                let parse = |text: &str| {
                    (is_among(one, text) || is_among(zero, text))
                        .then(|| f64::from(is_among(one, text)))
                };
                let found = self.numbers(parse, "")?;
                found.words.are_markers().then_some(Found { is_sure: false, ..found })
            },
        )
    }

    /// The states of a home's sensors and switches, in one column.
    fn switches_among_readings(&self) -> Option<Found> {
        let states = ["off", "on"];
        let reading = |text: &str| {
            let (value, unit) = Quantity::parse(text, self.mark)?.parts();
            unit.is_empty().then_some(value)
        };
        let names = || self.labels.names.iter();
        states.iter().all(|state| names().any(|name| is_among(state, name))).then_some(())?;
        // A number or two are further settings.
        names().filter_map(|name| reading(name)).nth(2)?;
        let state = |text: &str| states.iter().position(|state| is_among(state, text));
        let parse = |text: &str| state(text).map(|at| at as f64).or_else(|| reading(text));
        self.numbers(parse, "read `on` and `off` among its numbers as 1 and 0")
    }

    /// Digits with leading zeros, which likewise stay text.
    fn codes(&self) -> Option<Found> {
        let whole = |text: &str| {
            number::parse(text, None).filter(|_| text.bytes().all(|byte| byte.is_ascii_digit()))
        };
        let has_code = self.labels.names.iter().any(|name| name.len() > 2 && name.starts_with('0'));
        let found = has_code.then(|| self.numbers(|text| Some(whole(text)?.value), ""))??;
        Some(Found { is_sure: false, ..found })
    }
}
