use super::ColumnType;

/// The order of a date's parts, where its digits do not tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DateOrder {
    /// 03/04/2020 is the third of April.
    DayFirst,
    /// 03/04/2020 is the fourth of March.
    MonthFirst,
    /// 20/04/03 is the third of April 2020.
    YearFirst,
}

/// Where the columns' names are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Header {
    /// On this line or row of the file, counted from 1.
    Line(u64),
    /// Nowhere: every row is data.
    None,
}

/// What to take as given. Everything else is found from the content.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ReadOptions {
    // The catalogue sets the hidden ones in `const` functions, which cannot take a struct apart.
    #[doc(hidden)]
    pub separator: Option<char>,
    pub(crate) encoding: Option<String>,
    #[doc(hidden)]
    pub decimal: Option<char>,
    #[doc(hidden)]
    pub date_order: Option<DateOrder>,
    #[doc(hidden)]
    pub header: Option<Header>,
    #[doc(hidden)]
    pub skip: u64,
    pub(crate) sheet: Option<String>,
    pub(crate) missing: Vec<String>,
    pub(crate) types: Vec<(String, ColumnType)>,
    pub(crate) units: Vec<(String, String)>,
}

impl ReadOptions {
    /// Nothing is given.
    pub fn new() -> Self {
        Self::default()
    }

    /// The ASCII character between cells. A space stands for any run of spaces and tabs.
    #[must_use]
    pub const fn separator(mut self, separator: char) -> Self {
        self.separator = Some(separator);
        self
    }

    /// The encoding's name, such as `utf-8`, `utf-16le`, `windows-1251` or `shift_jis`.
    #[must_use]
    pub fn encoding(mut self, name: impl Into<String>) -> Self {
        self.encoding = Some(name.into());
        self
    }

    /// The decimal mark: `.` or `,`.
    #[must_use]
    pub const fn decimal(mut self, mark: char) -> Self {
        self.decimal = Some(mark);
        self
    }

    /// The order of a date's parts.
    #[must_use]
    pub const fn date_order(mut self, order: DateOrder) -> Self {
        self.date_order = Some(order);
        self
    }

    /// Where the columns' names are.
    #[must_use]
    pub const fn header(mut self, header: Header) -> Self {
        self.header = Some(header);
        self
    }

    /// Ignores this many lines or rows at the start.
    #[must_use]
    pub const fn skip(mut self, lines: u64) -> Self {
        self.skip = lines;
        self
    }

    /// A workbook's sheet, by its name or its number from 1.
    #[must_use]
    pub fn sheet(mut self, sheet: impl Into<String>) -> Self {
        self.sheet = Some(sheet.into());
        self
    }

    /// One more text that stands for a missing value, such as `-999`.
    #[must_use]
    pub fn missing(mut self, marker: impl Into<String>) -> Self {
        self.missing.push(marker.into());
        self
    }

    /// How to read a column, which goes by its name or its number from 1.
    #[must_use]
    pub fn column_type(mut self, column: impl Into<String>, read_as: ColumnType) -> Self {
        self.types.push((column.into(), read_as));
        self
    }

    /// A column's unit, in place of any that the file gives. Its values stay as they are.
    #[must_use]
    pub fn column_unit(mut self, column: impl Into<String>, unit: impl Into<String>) -> Self {
        self.units.push((column.into(), unit.into()));
        self
    }

    pub(super) fn lines_to_skip(&self) -> u64 {
        match self.header {
            Some(Header::Line(line)) => self.skip.max(line.saturating_sub(1)),
            _ => self.skip,
        }
    }
}
