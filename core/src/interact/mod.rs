//! Pointing at charts, for a touch screen, a rotary encoder or a browser alike.
//!
//! A [`Probe`] answers questions about a chart. The answers go into small states that the caller
//! keeps ([`Highlight`], [`Cursor`], [`View`], [`Brush`], [`Selection`]), and the chart is drawn
//! again with them. Positions are pixels from the chart's top left corner.

mod brush;
mod cursor;
mod focus;
mod marks;
mod placed;
mod probe;
mod zoom;

pub use crate::shape::{view::View, viewed::Viewed};
pub use brush::{Brush, Brushed};
pub use cursor::{Cursor, WithCursor};
pub use focus::{Focused, Highlight, Selection};
pub use marks::{Hit, Nearest, Step};
pub use probe::{Probe, Spot};
