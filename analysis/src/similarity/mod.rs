//! Rows of many numbers, placed in two dimensions so that similar ones are near.
//!
//! ```
//! use plotlet_analysis::similarity::{Measurements, Method, similarity_map};
//!
//! let (length, mass) = ([39.0, 40.0, 47.0, 49.0], [3700.0, 3800.0, 5000.0, 5400.0]);
//! let rows = Measurements::new(&[&length, &mass])?.standardized();
//! let mut map = similarity_map(&rows, Method::tsne())?;
//! while map.step() { /* draw it, or show `map.progress()` */ }
//! assert_eq!(map.positions().len(), 4);
//! # Ok::<(), plotlet_analysis::Error>(())
//! ```

mod affinity;
mod eigen;
mod force;
mod map;
mod measurements;
mod method;
mod neighbors;
mod pca;
mod repulsion;
mod shape;
mod trust;
mod tsne;

pub use map::{SimilarityMap, similarity_map};
pub use measurements::Measurements;
pub use method::Method;
pub use trust::trustworthiness;

/// A number from 0 up to 1 that depends on `key` alone, and looks random.
fn scrambled(key: u64) -> f64 {
    let mix = |bits: u64| (bits ^ (bits >> 31)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mix(mix(mix(key + 1))) >> 11) as f64 / (1_u64 << 53) as f64
}
