//! The link between a table and a chart.

mod nearest;
pub mod table;
