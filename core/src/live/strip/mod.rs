//! Charts that follow a running signal and send the display only what changed.
//!
//! Nothing remembers the pixels. The picture is a function of the history and a small `Frame`, and
//! the history outlasts the window by a few slots, so an update can work out both the picture on
//! the screen and the new one. Where they differ it paints a few pixels in full and sends those.
//!
//! Firmware pays only for what it uses: the header, the time axis, the decorated painter, the
//! sweep's short cut and the scaled Y axis are reached through references that only their
//! builders set.

mod builder;
mod chart;
mod chrome;
mod comparison;
mod decorated;
mod feed;
mod frame;
mod header;
mod history;
mod layout;
mod legend;
mod panel;
mod plain;
mod reading;
mod readout;
mod ruler;
mod runs;
mod scaled;
mod segment;
mod settings;
mod shifted;
mod span;

mod sweep;
mod timeline;
mod trace;
mod track;
mod update;

pub use builder::StripBuilder;
pub use chart::StripChart;
pub use reading::Reading;
pub use trace::{Threshold, Trace};
