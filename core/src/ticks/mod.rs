//! Round numbers and their text. The scales turn these into ticks.

mod elapsed;
mod format;
mod label;
mod notation;
mod step;
mod text;

pub(crate) use elapsed::ElapsedStep;
pub(crate) use format::Wording;
pub use format::{Format, Formatter};
pub(crate) use label::Label;
pub(crate) use notation::Notation;
pub(crate) use step::{Multiples, Spacing, Step};
pub use text::Text;
