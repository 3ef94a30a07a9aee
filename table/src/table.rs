use std::fmt;

use crate::{
    Column,
    nearest::{lower_case, nearest},
};

/// Columns of equal length.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    columns: Vec<Column>,
}

/// Why a table cannot be made, or a column found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableError {
    /// A column's length differs from the first's.
    #[non_exhaustive]
    Ragged {
        /// Its name.
        column: String,
        /// Its length.
        rows: usize,
        /// The first's.
        expected: usize,
    },
    /// No column has this name or number.
    #[non_exhaustive]
    NoSuchColumn {
        /// What was asked for.
        name: String,
        /// The name that is most like it, if any is.
        nearest: Option<String>,
        /// The names that there are.
        names: Vec<String>,
    },
}

impl Table {
    /// A table of these columns.
    ///
    /// # Errors
    ///
    /// If their lengths differ.
    pub fn new(columns: Vec<Column>) -> Result<Self, TableError> {
        let expected = columns.first().map_or(0, Column::len);
        match columns.iter().find(|column| column.len() != expected) {
            Some(column) => Err(TableError::Ragged {
                column: column.name().into(),
                rows: column.len(),
                expected,
            }),
            None => Ok(Self { columns }),
        }
    }

    /// How many rows it has.
    pub fn rows(&self) -> usize {
        self.columns.first().map_or(0, Column::len)
    }

    /// Its columns, in order.
    pub fn columns(&self) -> &[Column] {
        &self.columns
    }

    /// The column with this name, or else with this name in another letter case or spacing, or else
    /// with it as an [alias](Column::with_alias), or else with this number, counted from 1.
    ///
    /// # Errors
    ///
    /// If there is none.
    pub fn find(&self, name: &str) -> Result<&Column, TableError> {
        let plain = |name: &str| {
            let mut plain = lower_case(name);
            plain.retain(|letter| !letter.is_whitespace());
            plain
        };
        let (columns, wanted) = (self.columns.iter(), plain(name));
        let exact = columns.clone().find(|column| column.name() == name);
        let found = exact.or_else(|| columns.clone().find(|column| plain(column.name()) == wanted));
        let has_alias = |column: &&Column| column.aliases().iter().any(|it| plain(it) == wanted);
        found
            .or_else(|| columns.clone().find(has_alias))
            .or_else(|| {
                self.columns.get(usize::try_from(wanted.parse::<i64>().ok()?).ok()?.checked_sub(1)?)
            })
            .ok_or_else(|| {
                let names = columns.map(Column::name);
                TableError::NoSuchColumn {
                    name: name.into(),
                    nearest: nearest(name, names.clone()).map(Into::into),
                    names: names.map(Into::into).collect(),
                }
            })
    }
}

impl fmt::Display for TableError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ragged { column, rows, expected } => {
                write!(formatter, "column `{column}` has {rows} rows, and the first has {expected}")
            }
            Self::NoSuchColumn { name, nearest: Some(nearest), .. } => {
                write!(formatter, "there is no column `{name}`; did you mean `{nearest}`?")
            }
            Self::NoSuchColumn { name, names, .. } => {
                let more = if names.len() > 20 { ", ..." } else { "" };
                write!(
                    formatter,
                    "there is no column `{name}`; the table has {}: {}{more}",
                    names.len(),
                    Vec::from_iter(names.iter().take(20).map(String::as_str)).join(", ")
                )
            }
        }
    }
}

impl std::error::Error for TableError {}
