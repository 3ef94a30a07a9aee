//! The span rasteriser. Every pixel is worked out from the shape alone, never stepped to from the
//! edge of the clip, so a picture drawn in bands equals one drawn at once.

mod brush;
mod canvas;
mod curve;
mod edges;
mod grid;
mod marker;
mod mask;
mod needs;
mod pattern;
mod polygon;
mod reach;
mod slanted;
#[cfg(test)]
mod tests;
mod text;
mod thick;
mod thin;

pub use canvas::Raster;
pub use edges::stroke_edges;
pub use needs::{Crossings, Needs};
