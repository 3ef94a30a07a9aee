use plotlet_table::read::ReadOptions as Options;

use super::{ColumnType, DateOrder, Header};

/// The [reader's options](Options), which it converts from, and their names as
/// [settings](Self::SETTINGS).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ReadOptions(Options);

impl ReadOptions {
    /// Nothing is given.
    pub fn new() -> Self {
        Self::default()
    }

    /// As [`Options::separator`].
    #[must_use]
    pub const fn separator(mut self, separator: char) -> Self {
        self.0.separator = Some(separator);
        self
    }

    /// As [`Options::encoding`].
    #[must_use]
    pub fn encoding(self, name: impl Into<String>) -> Self {
        Self(self.0.encoding(name))
    }

    /// As [`Options::decimal`].
    #[must_use]
    pub const fn decimal(mut self, mark: char) -> Self {
        self.0.decimal = Some(mark);
        self
    }

    /// As [`Options::date_order`].
    #[must_use]
    pub const fn date_order(mut self, order: DateOrder) -> Self {
        self.0.date_order = Some(order);
        self
    }

    /// As [`Options::header`].
    #[must_use]
    pub const fn header(mut self, header: Header) -> Self {
        self.0.header = Some(header);
        self
    }

    /// As [`Options::skip`].
    #[must_use]
    pub const fn skip(mut self, lines: u64) -> Self {
        self.0.skip = lines;
        self
    }

    /// As [`Options::sheet`].
    #[must_use]
    pub fn sheet(self, sheet: impl Into<String>) -> Self {
        Self(self.0.sheet(sheet))
    }

    /// As [`Options::missing`].
    #[must_use]
    pub fn missing(self, marker: impl Into<String>) -> Self {
        Self(self.0.missing(marker))
    }

    /// As [`Options::column_type`].
    #[must_use]
    pub fn column_type(self, column: impl Into<String>, read_as: ColumnType) -> Self {
        Self(self.0.column_type(column, read_as))
    }

    /// As [`Options::column_unit`].
    #[must_use]
    pub fn column_unit(self, column: impl Into<String>, unit: impl Into<String>) -> Self {
        Self(self.0.column_unit(column, unit))
    }
}

impl From<Options> for ReadOptions {
    fn from(options: Options) -> Self {
        Self(options)
    }
}

impl AsRef<Options> for ReadOptions {
    fn as_ref(&self) -> &Options {
        &self.0
    }
}
