//! Named columns of numbers, dates or text, from [`plotlet_table`].

#[doc(hidden)]
pub use plotlet_table::LineNumbers;
pub use plotlet_table::{Cells, Column, Groups, Kind, Misfit, Numbers, Table, TableError};
pub(crate) use plotlet_table::{distinct, places};
