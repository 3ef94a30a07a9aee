//! plotlet's own chart types, a file for each. They use nothing that yours cannot.

mod alluvial;
mod area;
mod bar;
mod bar_ranges;
mod bar_rows;
mod bump;
mod candlestick;
mod density;
mod dot_plot;
mod gantt;
mod gauge;
mod heatmap;
mod hierarchy;
mod histogram;
mod horizon;
mod layers;
mod line;
mod parallel_coordinates;
mod picks;
mod pie;
mod row_labels;
mod scale_bar;
pub(crate) mod scatter;
mod scatter_matrix;
pub mod shared;
mod similarity_map;
mod slots;
mod small_multiples;
mod sparkline;
mod spread;
mod streamgraph;
mod timeline;
mod traces;
mod uncertainty;
mod whiskers;
mod window;

pub use alluvial::ALLUVIAL;
pub use area::AREA;
pub use bar::{BAR, PAIRED_BAR};
pub use bump::BUMP;
pub use candlestick::CANDLESTICK;
pub use density::{CONTOUR, CONVEX_HULL, HEXBIN, VORONOI};
pub use dot_plot::DOT_PLOT;
pub use gantt::GANTT;
pub use gauge::GAUGE;
pub use heatmap::HEATMAP;
pub use hierarchy::{CIRCLE_PACKING, CIRCULAR_DENDROGRAM, DENDROGRAM, SUNBURST, TREEMAP};
pub use histogram::HISTOGRAM;
pub use horizon::HORIZON;
pub use line::LINE;
pub use parallel_coordinates::PARALLEL_COORDINATES;
pub use pie::{DONUT, PIE};
pub use scatter::{BUBBLE, CONNECTED_SCATTER, SCATTER};
pub use scatter_matrix::SCATTER_MATRIX;
pub use similarity_map::SIMILARITY_MAP;
pub use small_multiples::SMALL_MULTIPLES;
pub use sparkline::SPARKLINE;
pub use spread::{BEESWARM, BOX};
pub use streamgraph::STREAMGRAPH;
pub use uncertainty::{ERROR_BAND, ERROR_BAR};

pub(crate) static ALL: &[&crate::ChartType] = &[
    &LINE,
    &AREA,
    &BAR,
    &PAIRED_BAR,
    &HISTOGRAM,
    &SCATTER,
    &BUBBLE,
    &CONNECTED_SCATTER,
    &CONTOUR,
    &HEXBIN,
    &CONVEX_HULL,
    &VORONOI,
    &DOT_PLOT,
    &BEESWARM,
    &BOX,
    &ERROR_BAR,
    &ERROR_BAND,
    &CANDLESTICK,
    &HEATMAP,
    &PIE,
    &DONUT,
    &GAUGE,
    &TREEMAP,
    &SUNBURST,
    &CIRCLE_PACKING,
    &DENDROGRAM,
    &CIRCULAR_DENDROGRAM,
    &SPARKLINE,
    &SMALL_MULTIPLES,
    &SCATTER_MATRIX,
    &SIMILARITY_MAP,
    &STREAMGRAPH,
    &BUMP,
    &HORIZON,
    &GANTT,
    &ALLUVIAL,
    &PARALLEL_COORDINATES,
];
