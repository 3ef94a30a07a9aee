//! Charts that follow a running signal and send the display only what changed.
//!
//! Nothing remembers the pixels. A chart works out where its new picture differs from the old one,
//! groups those places into the windows that cost least to send, and paints each window in full,
//! a small tile at a time.

mod budget;
mod chain;
mod palette;
mod span;
mod stream;
mod strip;
mod tile;
mod windows;

pub use budget::Progress;
pub use strip::{Reading, StripBuilder, StripChart, Threshold, Trace};
