//! Charts of points.

mod bubbles;
mod builders;
mod cloud;
mod crowd;
mod dots;
mod labels;
mod markers;

pub use bubbles::{Bubbles, bubbles};
pub use dots::{Dots, dots};
pub use markers::{Scatter, connected_scatter, scatter};
