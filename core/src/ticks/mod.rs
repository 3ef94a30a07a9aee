//! Where ticks go, and what their labels say.

mod elapsed;
mod label;
mod notation;
mod step;

pub(crate) use elapsed::ElapsedStep;
pub(crate) use label::Label;
pub(crate) use notation::Notation;
pub(crate) use step::{Multiples, Spacing, Step};
