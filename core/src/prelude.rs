//! What most charts need: `use plotlet::prelude::*;`. It shares no name with embedded-graphics' prelude.

pub use crate::{
    Compose, DrawError,
    axis::{Axis, Grid},
    canvas::Margins,
    chart::{
        Arrangement, Bins, Legend, LineStyle, Order, SliceLabels, Uncertainty, ValueLabels, Zone,
        area, band, band_x, band_y, bars, bubbles, candlestick, choose, color_bar, columns,
        connected_scatter, donut, dots, error_bars, gauge, grid, grouped_bars, heatmap,
        heatmap_grid, histogram, lines, paired_bars, pie, rows, rule_x, rule_y, scatter,
        scatter_matrix, small_multiples, sparkline, stacked_area, stacked_bars,
    },
    live::{StripChart, Threshold, Trace},
    scale::{Format, Scale, Ticks, Time, Value},
    shape::{Align, Curve, Shape, Side, bubble, line, overlay, polygon, text},
    style::{Color, Dash, Hatch, Marker, Theme},
};
