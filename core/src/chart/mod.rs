//! Titles and legends. They use nothing that a shape of your own cannot.

mod arrange;
mod legend;
mod title;

pub use arrange::{Cells, SmallMultiples, columns, grid, rows, small_multiples};
pub use legend::{Legend, WithLegend};
pub use title::Titled;
