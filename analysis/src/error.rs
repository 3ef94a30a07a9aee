use alloc::string::String;
use core::fmt;

/// Why data cannot be laid out. Each message names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// Links lead from the node of this name back to itself.
    Cycle(String),
    /// What has this name has a size below zero.
    NegativeSize(String),
    /// The task of this name ends before it starts.
    EndsBeforeStart(String),
    /// Columns that belong together differ in length.
    LengthsDiffer,
    /// No column varies, so there is nothing to tell the rows apart by.
    NothingVaries,
    /// The setting of this name is out of its range.
    OutOfRange(&'static str),
    /// There is not enough of something.
    #[non_exhaustive]
    TooFew {
        /// Such as `rows`.
        what: &'static str,
        /// How many there are.
        count: usize,
        /// How many it takes.
        least: usize,
    },
    /// There is more of something than the layout's limit.
    #[non_exhaustive]
    TooMany {
        /// Such as `rows`.
        what: &'static str,
        /// How many there are.
        count: usize,
        /// The limit.
        most: usize,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cycle(name) => write!(formatter, "the links lead from `{name}` back to itself"),
            Self::NegativeSize(name) => write!(formatter, "`{name}` has a size below zero"),
            Self::EndsBeforeStart(name) => write!(formatter, "`{name}` ends before it starts"),
            Self::LengthsDiffer => formatter.write_str("the columns differ in length"),
            Self::NothingVaries => formatter.write_str("every row has the same values"),
            Self::OutOfRange(name) => write!(formatter, "`{name}` is out of range"),
            Self::TooFew { what, count, least } => {
                write!(formatter, "too few {what}: {count}, where it takes {least}")
            }
            Self::TooMany { what, count, most } => {
                write!(formatter, "too many {what}: {count}, where the limit is {most}")
            }
        }
    }
}

impl core::error::Error for Error {}
