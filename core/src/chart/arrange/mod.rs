//! Several charts in one picture.

mod cells;
mod facets;
mod matrix;
mod multiples;
mod panel;

pub use cells::{Cells, columns, grid, rows};
pub use facets::{FacetGrid, facet_grid};
pub use matrix::{ScatterMatrix, scatter_matrix};
pub use multiples::{SmallMultiples, small_multiples};
