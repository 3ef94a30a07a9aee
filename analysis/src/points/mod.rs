//! Many points: their density, their outlines, their cells and their spread.
//!
//! Shapes are worked out in pixels, so they are right on any scale. Times are milliseconds, on
//! [`Scale::time`](plotlet::scale::Scale::time). A row with NaN or an infinity is left out.

mod beeswarm;
mod box_plot;
mod cloud;
mod contour;
mod density;
mod hexbin;
mod hull;
mod key;
mod lanes;
mod swarm;
mod voronoi;

pub use beeswarm::{Beeswarm, beeswarm};
pub use box_plot::{BoxPlot, BoxSummary, box_plot};
pub use contour::{Contour, contour};
pub use hexbin::{Hexbin, hexbin};
pub use hull::{ConvexHull, convex_hull};
pub use voronoi::{Voronoi, voronoi};
