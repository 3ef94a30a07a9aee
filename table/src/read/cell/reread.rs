//! A second look at a column that became text, once all its cells are known.

use super::builder::{ColumnBuilder, State};
use super::finish::{Context, Finished};
use super::gaps::{Words, is_missing};
use super::notation::{self, Found};
use super::texts::{Labels, look_alikes};
use super::{ColumnType, Native, Settings, date, duration, number};
use crate::read::ReadError;
use crate::{Column, Kind, Misfit};

impl ColumnBuilder {
    pub(super) fn finish_text(
        mut self,
        context: &Context<'_>,
        notes: &mut Vec<String>,
    ) -> Finished {
        let (labels, name) = (std::mem::take(&mut self.texts).finish(), context.name);
        let found = match context.given {
            Some(ColumnType::Text) => return Ok((labels.into_column(name), None)),
            _ => notation::read(&labels, context, self.settings.decimal),
        };
        match (found, context.given) {
            (Some(Found { column, second, words, what, .. }), Some(_))
            | (Some(Found { column, second, words, what, is_sure: true }), None) => {
                notes.extend(
                    context.given.is_none().then(|| context.guessed(&what, ColumnType::Text)),
                );
                notes.extend(words.note());
                Ok((column.with_alternative(labels.into_column(name)), second))
            }
            (_, Some(given)) => {
                let builder = force(&labels, given, self.settings, context, notes)?;
                Ok((builder.finish_values(context, notes)?, None))
            }
            (found, None) => match numbers_among_words(&labels, &self.settings) {
                Some(builder) => builder.finish(context, notes),
                None => Ok((self.keep_as_text(labels, found, context, notes), None)),
            },
        }
    }

    /// `found` is what its cells would be as numbers.
    fn keep_as_text(
        self,
        labels: Labels,
        found: Option<Found>,
        context: &Context<'_>,
        notes: &mut Vec<String>,
    ) -> Column {
        if let Some((one, other)) = look_alikes(&labels.names) {
            notes.push(format!("{one:?} and {other:?} look alike, and count as different"));
        }
        if !labels.markers.is_empty() {
            notes.push(format!("took `{}` as missing", labels.markers.join("`, `")));
        }
        let (expected, flag) = (labels.mostly(), |read_as: ColumnType| read_as.flag(context.name));
        // A word such as `ERR` would have been a gap, so a slip is what to point at.
        let slip = labels.names.iter().position(|name| {
            !super::gaps::is_word(name) && super::looks_like(name) == Some(Kind::Text)
        });
        let quote = match (expected, self.firsts.misfit, self.firsts.code) {
            (Kind::Text, ..) => None,
            (Kind::Number, _, Some(code)) => {
                let flag = flag(ColumnType::Number);
                notes.push(format!(
                    "kept as text, because {code} has a leading zero; {flag} reads numbers"
                ));
                None
            }
            (Kind::Number, ..) if slip.is_some() => slip.map(|at| labels.quote(at)),
            (Kind::Number, Some((quote, State::Numbers)), _) => Some(quote),
            (Kind::Date, Some((quote, state)), _)
                if !matches!(state, State::Empty | State::Numbers) =>
            {
                Some(quote)
            }
            _ => self.firsts.present,
        };
        let mut column = labels.into_column(context.name);
        if let Some(found) = found {
            column = column.with_alternative(found.column);
        }
        let Some(quote) = quote else { return column };
        let all = flag(if expected == Kind::Date { ColumnType::Date } else { ColumnType::Number });
        notes.push(format!(
            "read as text, because {quote} is not a {} like the others; --missing can name it as a \
             gap, and {all} makes gaps of all such cells",
            expected.name()
        ));
        column.with_misfit(Misfit::new(expected, (quote.line, context.number), quote.text))
    }
}

/// The numbers, if words for no reading came before the first of them and hid what they were.
fn numbers_among_words(labels: &Labels, settings: &Settings) -> Option<ColumnBuilder> {
    let is_number =
        |text: &str| number::parse(text, settings.decimal).filter(|number| !number.is_code);
    labels.read_all(is_number)?;
    let mut builder = ColumnBuilder::new(settings.clone());
    builder.state = State::Numbers;
    for &code in &labels.codes {
        match labels.names.get(code as usize) {
            Some(text) => builder.push(text, labels.lines[code as usize]),
            None => builder.push_missing(),
        }
    }
    Some(builder).filter(|builder| builder.state == State::Numbers)
}

/// The cells that are of the `given` type. The others are gaps.
fn force(
    labels: &Labels,
    given: ColumnType,
    settings: Settings,
    context: &Context<'_>,
    notes: &mut Vec<String>,
) -> Result<ColumnBuilder, ReadError> {
    let wants_times =
        matches!(given, ColumnType::Date | ColumnType::TimeOfDay | ColumnType::Duration);
    let has_dates = wants_times && (given != ColumnType::Date || labels.mostly() != Kind::Number);
    let (mut builder, mut first, mut count) = (ColumnBuilder::new(settings), None, 0);
    for &code in &labels.codes {
        let Some(text) = labels.names.get(code as usize).filter(|text| !is_missing(text)) else {
            builder.push_missing();
            continue;
        };
        let (line, rows) = (labels.lines[code as usize], builder.len());
        let bare = super::within_brackets(text).unwrap_or(text);
        if given == ColumnType::Hex {
            notation::hex(bare)
                .into_iter()
                .for_each(|value| builder.push_native(Native::Number(value), line));
        } else if !has_dates {
            number::parse(bare, builder.settings.decimal)
                .into_iter()
                .for_each(|it| builder.add_number(it, text, line));
        } else if let Some(date) = date::parse(bare, builder.settings.date_order) {
            if builder.admits(date.form.into()) {
                builder.add_date(date, text, line);
            }
        } else if let Some((nanos, _)) = duration::parse(bare).filter(|_| given != ColumnType::Date)
            && builder.admits(State::TimesOfDay)
        {
            builder.values.push(nanos as f64 / 1e6);
        }
        if builder.len() == rows {
            (first, count) = (first.or(Some(code as usize)), count + 1);
            builder.push_missing();
        } else {
            super::quote::remember(&mut builder.firsts.present, true, text, line);
        }
    }
    let Some(quote) = first.map(|at| labels.quote(at)) else { return Ok(builder) };
    if builder.state == State::Empty {
        return Err(context.refusal(Some(quote.line), &quote.text));
    }
    let more = if count > 1 { format!(" and {} more", count - 1) } else { String::new() };
    notes.push(format!("left out what is no {}: {quote}{more}", given.name()));
    Ok(builder)
}

impl Labels {
    /// What `parse` makes of each name, if the only ones that it does not read mean no reading.
    pub(super) fn read_all<'l, T>(
        &'l self,
        parse: impl Fn(&'l str) -> Option<T>,
    ) -> Option<(Vec<Option<T>>, Words)> {
        // Most text fails at once, and is spared the counting.
        self.names.iter().take(20).any(|name| parse(name).is_some()).then_some(())?;
        let (mut values, mut words, mut readings) = (Vec::new(), Words::default(), 0);
        for ((name, &line), count) in self.names.iter().zip(&self.lines).zip(self.counts()) {
            let value = parse(name);
            readings += count * usize::from(value.is_some());
            (value.is_some() || super::gaps::is_usual(name) || words.add_many(name, line, count))
                .then_some(())?;
            values.push(value);
        }
        words.first_value(readings).is_none().then_some((values, words))
    }
}
