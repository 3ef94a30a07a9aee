//! Titles and legends. They use nothing that a shape of your own cannot.

mod arrange;
mod legend;
mod title;

pub use arrange::{Cells, SmallMultiples, columns, grid, rows, small_multiples};
mod bars;
mod choice;

pub use bars::{
    Arrangement, BarColumns, BarRows, Bars, Order, ValueLabels, bars, grouped_bars, paired_bars,
    stacked_bars,
};
pub use choice::{Choice, choose};
pub use legend::{Legend, WithLegend};
pub use title::Titled;
