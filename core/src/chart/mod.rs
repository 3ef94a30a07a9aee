//! The everyday charts, arrangements of them, and titles and legends.

mod area;
mod arrange;
mod bars;
mod candlestick;
mod choice;
mod color_bar;
mod error_bars;
mod gauge;
mod heatmap;
mod histogram;
mod lines;
mod pie;
mod real;
mod reference;
mod scatter;
mod slots;
mod sparkline;
mod whole;

pub use crate::annotate::{Legend, Titled, WithLegend};
pub use area::{Area, Band, StackedArea, area, band, stacked_area};
pub use arrange::{
    Cells, FacetGrid, ScatterMatrix, SmallMultiples, columns, facet_grid, grid, rows,
    scatter_matrix, small_multiples,
};
pub use bars::{
    Arrangement, BarCells, BarColumns, BarRows, Bars, Order, ValueLabels, bars, grouped_bars,
    paired_bars, sparse_bars, stacked_bars,
};
pub use candlestick::{Candlestick, candlestick};
pub use choice::{Choice, choose};
pub use color_bar::{ColorBar, Shaded, Shading, color_bar};
pub use error_bars::{ErrorBars, Uncertainty, error_bars};
pub use gauge::{Gauge, Zone, gauge};
pub use heatmap::{Heatmap, HeatmapRow, heatmap, heatmap_grid};
pub use histogram::{Bins, Histogram, MAX_BINS, histogram};
pub use lines::{LineStyle, Lines, lines};
pub use pie::{Pie, SliceLabels, donut, pie};
pub use reference::{Rule, Span, band_x, band_y, rule_x, rule_y};
pub use scatter::{Bubbles, Dots, Scatter, bubbles, connected_scatter, dots, scatter};
pub use sparkline::{Sparkline, sparkline};
