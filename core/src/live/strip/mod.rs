//! The strip chart.
//!
//! Its picture is a function of the history and a small `Frame`, and the history outlasts the
//! window by a few slots. So an update can work out both the picture on the screen and the new one.
//!
//! Firmware pays only for what it uses: the header, the time axis, thresholds, fills, markers,
//! thick lines, patterns and the scaled Y axis are reached through references that only their setters store.

mod builder;
mod changes;
mod chart;
mod chrome;
mod compare;
mod extent;
mod feed;
mod frame;
mod grid;
mod header;
mod history;
mod layout;
mod legend;
mod painter;
mod pass;
mod pictures;
mod plan;
mod prepare;
mod reading;
mod readout;
mod rows;
mod ruler;
mod scaled;
mod segment;
mod settings;
mod shifted;
mod stroke;
mod threshold;
mod timeline;
mod trace;
mod track;
mod update;

pub use builder::StripBuilder;
pub use chart::StripChart;
pub use reading::Reading;
pub use threshold::Threshold;
pub use trace::Trace;
