//! Any chart through a small buffer, so that each pixel reaches the panel once, in its final colour.

mod blend;
mod blocking;
mod calls;
mod display_list;
mod flush;
mod frame;
mod hashing;
mod over;
mod playback;
mod relay;
mod render;
mod smooth;
mod surface;
mod tiles;
mod tracker;

pub use blocking::Bands;
pub use flush::{BandSink, StripFrame};
pub use frame::BandFrame;
pub use tracker::Tracker;
