//! Charts with no background of their own, on top of other content.

mod around;
mod patch;
mod see_through;

pub use around::Around;
pub(crate) use patch::pixel_count;
pub use patch::{Backdrop, BufferTooSmall, Patch};
pub use see_through::SeeThrough;
