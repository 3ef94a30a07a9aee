use std::{fmt, io};

/// Why a table cannot be read.
#[derive(Debug)]
#[non_exhaustive]
pub enum ReadError {
    /// The input failed, or memory ran out.
    Io(io::Error),
    /// There are no rows.
    Empty,
    /// The content is damaged, or is no table.
    #[non_exhaustive]
    Invalid {
        /// The line or row, from 1, if one is to blame.
        line: Option<u64>,
        /// What is wrong.
        problem: String,
    },
    /// The content can be read in more than one way, or does not suit an option.
    #[non_exhaustive]
    Ambiguous {
        /// The line or row, from 1, if one shows it.
        line: Option<u64>,
        /// What is unclear.
        problem: String,
        /// The flag that settles it, such as `--decimal . or --decimal ,`.
        flag: String,
    },
    /// The table is past a limit.
    #[non_exhaustive]
    TooLarge {
        /// What there is too much of, such as `columns`.
        what: &'static str,
        /// The most that is read.
        limit: u64,
    },
}

impl ReadError {
    pub(crate) fn invalid(line: impl Into<Option<u64>>, problem: impl Into<String>) -> Self {
        Self::Invalid { line: line.into(), problem: problem.into() }
    }

    pub(crate) fn ambiguous(
        line: impl Into<Option<u64>>,
        problem: impl Into<String>,
        flag: impl Into<String>,
    ) -> Self {
        Self::Ambiguous { line: line.into(), problem: problem.into(), flag: flag.into() }
    }

    pub(crate) fn out_of_memory(_: std::collections::TryReserveError) -> Self {
        Self::Io(io::ErrorKind::OutOfMemory.into())
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::Invalid { line: Some(line), .. } | Self::Ambiguous { line: Some(line), .. } =
            self
        {
            write!(formatter, "line {line}: ")?;
        }
        match self {
            Self::Io(error) => error.fmt(formatter),
            Self::Empty => formatter.write_str("the table has no rows"),
            Self::Invalid { problem, .. } => formatter.write_str(problem),
            Self::Ambiguous { problem, flag, .. } => write!(formatter, "{problem}; use {flag}"),
            Self::TooLarge { what, limit } => {
                write!(formatter, "the table has more than {limit} {what}, which is the limit")
            }
        }
    }
}

impl std::error::Error for ReadError {}
