use crate::Table;

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// CSV, TSV and the like.
    Delimited,
    /// One JSON value.
    Json,
    /// A JSON value on each line.
    JsonLines,
    /// An Excel workbook.
    Xlsx,
}

impl Format {
    /// `delimited`, `json`, `jsonl` or `xlsx`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Delimited => "delimited",
            Self::Json => "json",
            Self::JsonLines => "jsonl",
            Self::Xlsx => "xlsx",
        }
    }
}

/// A table, and how it was read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The table.
    pub table: Table,
    /// The kind of file.
    pub format: Format,
    /// The encoding's name, unless it is a workbook.
    pub encoding: Option<&'static str>,
    /// What is between cells. A space stands for runs of them.
    pub separator: Option<char>,
    /// The decimal mark.
    pub decimal: char,
    /// The line or row that has the columns' names, from 1.
    pub header_line: Option<u64>,
    /// The workbook's sheet.
    pub sheet: Option<String>,
    /// What was skipped or assumed, to be shown to the user.
    pub notes: Vec<String>,
}

impl Reading {
    pub(crate) fn new(table: Table, format: Format, notes: Vec<String>) -> Self {
        let (encoding, separator, header_line, sheet) = (None, None, None, None);
        Self { table, format, encoding, separator, decimal: '.', header_line, sheet, notes }
    }
}
