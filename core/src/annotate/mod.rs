//! Titles and legends. They lie beneath [`Compose`](crate::Compose), which the charts use.

mod legend;
mod title;

pub(crate) use legend::{Flow, line_swatch};
pub use legend::{Legend, WithLegend};
pub use title::Titled;
