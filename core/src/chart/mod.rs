//! Titles and legends. They use nothing that a shape of your own cannot.

mod arrange;
mod candlestick;
mod gauge;
mod histogram;
mod legend;
mod pie;
mod title;

pub use arrange::{Cells, SmallMultiples, columns, grid, rows, small_multiples};
mod bars;
mod choice;

pub use bars::{
    Arrangement, BarColumns, BarRows, Bars, Order, ValueLabels, bars, grouped_bars, paired_bars,
    stacked_bars,
};
pub use candlestick::{Candlestick, candlestick};
pub use choice::{Choice, choose};
pub use gauge::{Gauge, gauge};
pub use histogram::{Bins, Histogram, MAX_BINS, histogram};
pub use legend::{Legend, WithLegend};
pub use pie::{Pie, SliceLabels, donut, pie};
pub use title::Titled;
