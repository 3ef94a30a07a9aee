use std::fmt;

use crate::table::TableError;

/// Why a description and a table do not make a chart. Each message names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// There is no such column.
    Table(TableError),
    /// There is no such chart, dimension or option, or a value or a filter is not valid.
    Setting(String),
    /// The data does not suit the chart.
    Data(String),
    /// A saved description cannot be read.
    Description(String),
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Table(error) => error.fmt(formatter),
            Self::Setting(message) | Self::Data(message) => formatter.write_str(message),
            Self::Description(message) => write!(formatter, "not a chart description: {message}"),
        }
    }
}

impl std::error::Error for Error {}

impl From<TableError> for Error {
    fn from(error: TableError) -> Self {
        Self::Table(error)
    }
}

impl From<plotlet_analysis::Error> for Error {
    fn from(error: plotlet_analysis::Error) -> Self {
        Self::Data(error.to_string())
    }
}

impl Error {
    /// `what` is not among `names`.
    pub(crate) fn unknown(what: &str, name: &str, names: &[&str]) -> Self {
        Self::Setting(match plotlet_table::nearest(name, names.iter().copied()) {
            Some(nearest) => format!("there is no {what} `{name}`; did you mean `{nearest}`?"),
            None => format!("there is no {what} `{name}`; there are: {}", names.join(", ")),
        })
    }
}
