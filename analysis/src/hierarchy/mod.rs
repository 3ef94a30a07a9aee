//! Trees, as branches or as nested areas.
//!
//! Build a [`Tree`] once, and give it to any of the charts. Each keeps a copy.
//!
//! ```
//! use plotlet::prelude::*;
//! use plotlet_analysis::hierarchy::{Tree, treemap};
//!
//! let tree = Tree::from_paths([("code/main", 9.0), ("code/usb", 4.0), ("fonts", 6.0)], "/")?;
//! let chart = treemap(&tree).title("Flash");
//! # Ok::<(), plotlet_analysis::Error>(())
//! ```

mod circles;
mod circular;
mod cluster;
mod dendrogram;
mod label;
mod look;
mod packing;
mod prune;
mod squarify;
mod sunburst;
mod tree;
mod treemap;

pub use circular::{CircularDendrogram, circular_dendrogram};
pub use dendrogram::{Dendrogram, dendrogram};
pub use packing::{CirclePacking, circle_packing};
pub use sunburst::{Sunburst, sunburst};
pub use tree::Tree;
pub use treemap::{Treemap, treemap};
