//! Charts that follow a running signal and send the display only what changed.
//!
//! Nothing remembers the pixels. The picture is a function of the history and a small `Frame`, and
//! the history outlasts the window by a few slots, so an update can work out both the picture on
//! the screen and the new one. Where they differ it paints a small tile in full and sends that.

mod chrome;
mod damage;
mod frame;
mod header;
mod history;
mod layout;
mod plot;
mod reading;
mod repaint;
mod settings;
mod strip;
mod tile;
mod timeline;
mod trace;
mod track;

pub use reading::Reading;
pub use strip::StripChart;
pub use trace::{Threshold, Trace};
