//! The link between a table and a chart.

mod nearest;
#[cfg(feature = "read")]
pub mod read;
pub mod table;
