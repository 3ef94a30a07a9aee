//! Bars: one series, or several that are grouped, stacked or paired.

mod columns;
mod labels;
mod layout;
mod rows;
mod shape;
mod source;
mod sparse;
mod stack;

pub use columns::{BarColumns, grouped_bars, paired_bars, stacked_bars};
pub use labels::ValueLabels;
pub use rows::{BarRows, Order, bars};
pub use shape::Bars;
pub use source::Arrangement;
pub use sparse::{BarCells, sparse_bars};
