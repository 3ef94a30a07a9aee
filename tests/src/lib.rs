//! What the tests share: a strict display, seeded random cases and reference pictures.

mod display;
mod picture;
mod random;

pub use display::{BusError, Fault, StrictDisplay};
pub use fastrand::Rng;
pub use picture::assert_picture;
pub use random::for_each_seed;

#[cfg(doctest)]
mod manual {
    include!(concat!(env!("OUT_DIR"), "/manual.rs"));
}
