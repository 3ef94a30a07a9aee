use crate::{ChartType, Description};

/// An example of a chart type: a table, and what to make of it.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Sample {
    /// The name of a built-in table, or the text of a table.
    table: &'static str,
    columns: &'static [(&'static str, &'static str)],
    options: &'static [(&'static str, &'static str)],
    filters: &'static [&'static str],
}

macro_rules! tables {
    ($($name:literal,)+) => { &[$(($name, include_str!(concat!("../data/", $name, ".csv")))),+] };
}

impl Sample {
    /// The built-in tables: each one's name, and its text as CSV. The package's data/README.md credits them.
    pub const TABLES: &[(&str, &str)] = tables!(
        "weather",
        "penguins",
        "unemployment",
        "electricity",
        "temperature",
        "countries",
        "fortnights",
        "flare",
        "monarchs",
    );

    /// On one of the built-in [`TABLES`](Self::TABLES) by its name, or on the text of a table of your own.
    pub const fn of(table: &'static str) -> Self {
        Self { table, columns: &[], options: &[], filters: &[] }
    }

    /// Pairs of a dimension and a column.
    pub const fn columns(mut self, columns: &'static [(&'static str, &'static str)]) -> Self {
        self.columns = columns;
        self
    }

    /// Pairs of an option and a value.
    pub const fn options(mut self, options: &'static [(&'static str, &'static str)]) -> Self {
        self.options = options;
        self
    }

    /// Conditions on rows.
    pub const fn filters(mut self, filters: &'static [&'static str]) -> Self {
        self.filters = filters;
        self
    }

    /// The table's text.
    pub fn text(&self) -> &'static str {
        Self::TABLES
            .iter()
            .find(|&&(name, _)| name == self.table)
            .map_or(self.table, |&(_, text)| text)
    }
}

impl ChartType {
    /// The description of its sample, for the table in [`Sample::text`].
    pub fn sample_description(&self) -> Description {
        let Sample { columns, options, filters, .. } = self.sample;
        let pairs = |pairs: &[(&str, &str)]| {
            pairs.iter().map(|&(name, value)| (name.into(), value.into())).collect()
        };
        let filters = filters.iter().map(|&filter| filter.into()).collect();
        Description {
            columns: pairs(columns),
            options: pairs(options),
            filters,
            ..Description::new(self.name)
        }
    }
}
