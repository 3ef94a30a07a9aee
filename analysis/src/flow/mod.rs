//! Rows across several steps or dimensions.

mod alluvial;
mod graph;
mod layout;
mod parallel;
mod thin;

pub use alluvial::{Alluvial, alluvial, alluvial_steps};
pub use parallel::{ParallelCoordinates, Variable, parallel_coordinates};
