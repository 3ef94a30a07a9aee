//! Round numbers, their text, and how many of them fit. The scales turn these into ticks.

mod elapsed;
mod fit;
mod format;
mod label;
mod notation;
mod step;
mod text;
mod wrap;

pub(crate) use elapsed::ElapsedStep;
pub(crate) use fit::{Footprint, Labelling, Space, Survey, Surveyor, find_count};
pub use format::{Format, Formatter};
pub(crate) use label::Label;
pub(crate) use notation::{Digits, Notation};
pub(crate) use step::{Count, Multiples, Step, nearest, round_outward};
pub use text::Text;
pub(crate) use wrap::{ELLIPSIS, Measure, TextLine, Wrap};
