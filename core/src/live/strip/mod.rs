//! The strip chart.
//!
//! Its picture is a function of the `history` and a small `view`, and the history outlasts the
//! window by a few slots. So the `painter` can work out both the picture on the screen and the new one.
//!
//! The base is a thin line that scrolls on a fixed axis. All else is reached through references that
//! only its setter stores. Nothing that lays out or paints is generic over the chart's sizes.

mod builder;
mod chart;
mod feed;
mod history;
mod painter;
mod reading;
mod send;
mod shifted;
mod state;
mod threshold;
mod trace;
mod update;
mod view;

pub use builder::StripBuilder;
pub use chart::StripChart;
pub use reading::Reading;
pub use threshold::Threshold;
pub use trace::Trace;
