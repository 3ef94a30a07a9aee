//! The ways in which a column can be told to be read.

/// How to read a column, in place of what its cells suggest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ColumnType {
    /// Numbers, whatever their size or their leading zeros. Other cells are gaps.
    Number,
    /// The cells as they are written.
    Text,
    /// Dates. Numbers may be years, `20200304`, a spreadsheet's days or epoch times. Other cells are gaps.
    Date,
    /// Times on one day, in whatever order the rows have.
    TimeOfDay,
    /// Lengths of time, as numbers. `1:30` is an hour and a half.
    Duration,
    /// Seconds since 1970.
    EpochSeconds,
    /// Milliseconds since 1970.
    EpochMillis,
    /// Microseconds since 1970.
    EpochMicros,
    /// Nanoseconds since 1970.
    EpochNanos,
    /// Hexadecimal numbers, with or without `0x`.
    Hex,
    /// Numbers that parentheses make negative, even if all have them.
    Accounting,
}

impl ColumnType {
    /// Every one.
    pub const ALL: &[Self] = &[
        Self::Number,
        Self::Text,
        Self::Date,
        Self::TimeOfDay,
        Self::Duration,
        Self::EpochSeconds,
        Self::EpochMillis,
        Self::EpochMicros,
        Self::EpochNanos,
        Self::Hex,
        Self::Accounting,
    ];

    /// Its name in flags and descriptions, such as `epoch-ms`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Number => "number",
            Self::Text => "text",
            Self::Date => "date",
            Self::TimeOfDay => "time-of-day",
            Self::Duration => "duration",
            Self::EpochSeconds => "epoch-s",
            Self::EpochMillis => "epoch-ms",
            Self::EpochMicros => "epoch-us",
            Self::EpochNanos => "epoch-ns",
            Self::Hex => "hex",
            Self::Accounting => "accounting",
        }
    }

    /// Whether it cannot be worked out from the values that cells seemed to have.
    pub(super) fn needs_text(self) -> bool {
        matches!(self, Self::Text | Self::Hex)
    }

    /// The flag that asks for it, ready for a shell.
    pub(super) fn flag(self, column: &str) -> String {
        let is_plain =
            column.chars().all(|letter| letter.is_alphanumeric() || "_.-".contains(letter));
        let quote = if is_plain {
            ""
        } else if column.contains('\'') {
            "\""
        } else {
            "'"
        };
        format!("--column-type {quote}{column}={}{quote}", self.name())
    }
}
