//! Titles and legends. They use nothing that a shape of your own cannot.

mod legend;
mod title;

pub use legend::{Legend, WithLegend};
pub use title::Titled;
