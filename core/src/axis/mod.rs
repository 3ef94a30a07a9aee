//! Axes: a line, tick marks, labels, a grid and a title along any side of a plot.

mod cache;
mod labels;
mod layout;
mod plan;
mod range_frame;
mod render;
mod settings;
mod title;

#[doc(hidden)]
pub use cache::{FittedLabels, LabelCache};
pub(crate) use layout::AxisLayout;
pub use render::WithAxis;
pub use settings::{Axis, Grid};
