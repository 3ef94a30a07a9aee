//! Charts that follow a running signal and send the display only what changed.

mod strip;

pub use strip::{Reading, StripBuilder, StripChart, Threshold, Trace};
