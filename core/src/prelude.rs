//! What most charts need: `use plotlet::prelude::*;`. It shares no name with embedded-graphics' prelude.

pub use crate::chart::{
    Arrangement, Order, ValueLabels, bars, choose, grouped_bars, paired_bars, stacked_bars,
};
pub use crate::chart::{Bins, SliceLabels, candlestick, donut, gauge, histogram, pie};
pub use crate::chart::{
    LineStyle, area, band, band_x, band_y, lines, rule_x, rule_y, sparkline, stacked_area,
};
pub use crate::chart::{Uncertainty, color_bar, error_bars, heatmap, heatmap_grid};
pub use crate::chart::{bubbles, connected_scatter, dots, scatter};
pub use crate::chart::{columns, grid, rows, scatter_matrix, small_multiples};
pub use crate::shape::Curve;
pub use crate::shape::{bubble, text};
pub use crate::{
    Compose,
    axis::{Axis, Grid},
    canvas::Margins,
    chart::Legend,
    scale::{Format, Scale, Ticks, Time, Value},
    shape::{Align, Shape, Side, line, overlay, polygon},
    style::{Color, Dash, Hatch, Marker, Theme},
};
