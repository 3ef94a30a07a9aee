use plotlet::scale::Value;
use plotlet_table::sort_by;

use crate::{
    Aggregate, Along, Error, Input,
    table::{Column, Groups, Kind, Numbers, distinct, places},
};

/// The most values in all series together.
const MOST_CELLS: usize = 50_000_000;
/// The most series.
const MOST_SERIES: usize = 1_000;

/// Series that share their keys, from a long table or a wide one: one value for each key and series.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Pivot {
    /// What the keys are.
    pub along: Along,
    /// Numbers or dates in ascending order. Categories have none: their names are in `along`.
    pub keys: Numbers,
    /// Each series' name and values, with NaN where it has none. A lone series has no name.
    pub series: Vec<(String, Numbers)>,
    /// What the values are.
    pub values: Along,
    /// For a long table, whether each series has any row at each key.
    has_rows: Vec<bool>,
}

impl Pivot {
    /// From the dimensions with these names: keys, one or more columns of values, and optionally a
    /// column that names series. Without values, rows are counted. It uses [`Aggregate::OPTION`].
    ///
    /// # Errors
    ///
    /// If there would be over 1,000 series or 50 million values.
    pub fn new(
        input: &Input,
        [key, value, series]: [&str; 3],
        as_categories: bool,
    ) -> Result<Self, Error> {
        let (key, columns, by) = (input.column(key), input.columns(value), input.optional(series));
        let aggregate = if columns.is_empty() { Aggregate::Count } else { Aggregate::of(input) };
        let values = match columns {
            _ if aggregate == Aggregate::Count => Along::numbers("count"),
            [column] => Along::column(column),
            _ => Along::numbers(""),
        };
        let name = |column: &Column| if columns.len() > 1 { column.title() } else { String::new() };
        let is_categorical = as_categories || key.kind() == Kind::Text;
        let is_ready = !is_categorical && by.is_none() && aggregate != Aggregate::Count;
        if is_ready && key.values().survey().rises {
            let series = columns.iter().map(|column| (name(column), column.values())).collect();
            return Ok(Self {
                along: Along::column(&key),
                keys: key.values(),
                series,
                values,
                has_rows: Vec::new(),
            });
        }

        let (along, keys, indices) = if is_categorical {
            let Groups { names, indices, .. } = key.groups();
            (Along::categories(key.title(), names), Vec::new(), indices)
        } else {
            (Along::column(&key), distinct(&key.values()), Vec::new())
        };
        input.note_missing(&[&key]);
        let count = along.names().map_or(keys.len(), <[_]>::len);
        let groups = by.map(|by| by.groups().with_rest("(none)"));
        let group_count = groups.as_ref().map_or(1, |groups| groups.names.len());
        if group_count * columns.len().max(1) > MOST_SERIES.min(MOST_CELLS / count.max(1)).max(1) {
            let limit = MOST_SERIES.min(MOST_CELLS / count.max(1)).max(1);
            return Err(Error::Data(format!(
                "that makes {} series, and with {count} keys the limit is {limit}",
                group_count * columns.len().max(1)
            )));
        }
        // The places of numbers are found anew at each pass, as a list of them would be a third of the memory.
        let numbers = if is_categorical { Vec::new().into() } else { key.values() };
        let cells = || {
            indices.iter().copied().chain(places(&keys, &numbers)).enumerate().map(|(row, key)| {
                match key {
                    Groups::NONE => Groups::NONE,
                    key => groups.as_ref().map_or(0, |groups| groups.indices[row]) * count + key,
                }
            })
        };
        let mut has_rows = vec![false; group_count * count];
        let known = cells().filter(|&cell| cell != Groups::NONE);
        let repeats = known.filter(|&cell| std::mem::replace(&mut has_rows[cell], true)).count();
        if repeats > 0 && aggregate != Aggregate::Count {
            input.note(format!(
                "{repeats} rows repeat a value of `{}`, so each key shows the {}",
                key.name(),
                input.text(Aggregate::OPTION.name)
            ));
        }

        let mut series = Vec::new();
        for column in columns.iter().map(Some).chain(columns.is_empty().then_some(None)) {
            let numbers = column.map(Column::values);
            let value = |row: usize| numbers.as_ref().map_or(1.0, |numbers| numbers[row]);
            let all = aggregate.by_group(
                has_rows.len(),
                &mut cells().enumerate().map(|(row, cell)| (cell, value(row))),
            );
            let name = column.map(name).unwrap_or_default();
            let Some(groups) = &groups else {
                series.push((name, all.into()));
                continue;
            };
            for (index, group) in groups.names.iter().enumerate() {
                let name = if name.is_empty() { group.clone() } else { format!("{name}, {group}") };
                series.push((name, all[index * count..][..count].to_vec().into()));
            }
        }
        Ok(Self { along, keys: keys.into(), series, values, has_rows })
    }

    /// How many keys there are.
    pub fn key_count(&self) -> usize {
        self.along.names().map_or(self.keys.len(), <[_]>::len)
    }

    /// The keys, whatever they are.
    pub fn positions(&self) -> Vec<Value<'static>> {
        use plotlet::scale::Datum;
        let position =
            |index| self.keys.get(index).map_or(Value::band(index, 0.5), |&key| key.value());
        (0..self.key_count()).map(position).collect()
    }

    /// The series, as charts borrow them.
    pub fn named(&self) -> impl Iterator<Item = (&str, &[f64])> + Clone {
        self.series.iter().map(|(name, values)| (name.as_str(), &**values))
    }

    /// One series without the keys that only others have, so that its line is not broken there.
    pub fn own_points(&self, series: usize) -> (Numbers, Numbers) {
        let (values, count) = (&self.series[series].1, self.keys.len());
        let has_rows = self
            .has_rows
            .chunks(count.max(1))
            .cycle()
            .nth(series)
            .filter(|rows| rows.contains(&false));
        let Some(has_rows) = has_rows else { return (self.keys.clone(), values.clone()) };
        let own = |all: &[f64]| {
            Vec::from_iter(
                all.iter().zip(has_rows).filter(|(_, has)| **has).map(|(&value, _)| value),
            )
            .into()
        };
        (own(&self.keys), own(values))
    }

    /// Orders categories by the total of their values.
    pub fn sort(&mut self, is_descending: bool) {
        let Some(names) = self.along.names() else { return };
        let total = |key: usize| {
            self.series
                .iter()
                .map(|(_, values)| values[key])
                .filter(|value| value.is_finite())
                .sum::<f64>()
        };
        let mut order: Vec<_> = (0..names.len())
            .map(|key| (key, if is_descending { -total(key) } else { total(key) }))
            .collect();
        sort_by(&mut order, |a, b| a.1.total_cmp(&b.1).then(a.0.cmp(&b.0)));
        self.along = Along::categories(
            self.along.title(),
            order.iter().map(|&(key, _)| names[key].clone()).collect(),
        );
        for (_, values) in &mut self.series {
            *values = Vec::from_iter(order.iter().map(|&(key, _)| values[key])).into();
        }
    }
}
