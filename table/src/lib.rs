//! Named columns of numbers, dates or text, and the reader that makes them from files and streams.
//!
//! ```
//! use plotlet_table::read::{ReadOptions, read};
//!
//! let reading = read("t;volts\n0;3,3\n1;1,1\n".as_bytes(), &ReadOptions::new())?;
//! assert_eq!(*reading.table.find("volts")?.values(), [3.3, 1.1]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod alternative;
mod column;
mod groups;
mod moments;
mod nearest;
mod numbers;
#[cfg(feature = "read")]
pub mod read;
mod sort;
mod source;
mod table;

pub use column::{Cells, Column, Kind, Misfit};
pub use groups::Groups;
pub use numbers::Numbers;
pub use table::{Table, TableError};
#[doc(hidden)]
pub use {
    groups::{distinct, places},
    nearest::nearest,
    numbers::Survey,
    sort::{sort_by, sorted_indices},
    source::LineNumbers,
};
