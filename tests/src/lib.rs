//! What the tests share: a strict display, seeded random cases, reference pictures and a text reader.

mod display;
mod picture;
mod random;
mod reference;
mod sketch;
mod text;

pub use display::{BusError, Fault, StrictDisplay};
pub use fastrand::Rng;
pub use picture::assert_picture;
pub use random::for_each_seed;
pub use reference::ask_reference;
pub use sketch::{Sketch, Written};
pub use text::{Word, read_text};

#[cfg(doctest)]
mod manual {
    include!(concat!(env!("OUT_DIR"), "/manual.rs"));
}
