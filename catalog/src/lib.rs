//! The link between a table and a chart.
//!
//! A [`ChartType`] declares the columns and options that it takes. A [`Description`] says which to
//! use, and a [`Catalog`] turns the two and a [`Table`] into a [`Chart`].
//!
//! ```
//! use plotlet_catalog::{Catalog, Description, Table, table::Column};
//!
//! let fruit = Column::text("fruit", ["pear", "plum", "pear"]);
//! let table = Table::new(vec![fruit, Column::numbers("kg", vec![2.0, 3.0, 4.0])])?;
//! let chart = Catalog::standard().prepare(&Description::new("bar"), &table)?;
//! assert_eq!(chart.picked(), [("x", "fruit".into()), ("y", "kg".into())]);
//! chart.with_shape(|shape| { /* draw it with any backend */ });
//! # Ok::<(), plotlet_catalog::Error>(())
//! ```

mod aggregate;
mod along;
mod axes;
mod basic;
mod catalog;
mod chart;
mod chart_type;
pub mod charts;
#[cfg(feature = "json")]
mod declarations;
mod description;
mod dimension;
mod error;
mod filter;
mod input;
#[cfg(feature = "image")]
mod look;
mod moment;
mod names;
mod option;
mod pivot;
mod range;
#[cfg(feature = "read")]
pub mod read;
mod resolution;
mod sample;
#[cfg(feature = "json")]
mod saved;
mod spelling;
pub mod table;
#[cfg(feature = "image")]
mod view;

pub use aggregate::Aggregate;
pub use along::Along;
pub use axes::Axes;
pub use catalog::Catalog;
pub use chart::{Chart, Drawing, Show, Stepped};
pub use chart_type::ChartType;
pub use description::Description;
pub use dimension::{Chooser, Dimension, Preference};
pub use error::Error;
pub use input::Input;
#[cfg(feature = "image")]
pub use look::Look;
pub use option::{ChartOption, OptionKind};
pub use pivot::Pivot;
pub use sample::Sample;
pub use table::Table;
