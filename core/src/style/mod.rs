//! How things look: colours, dashes, markers, hatches and the themes that hand them out.

mod color;
mod color_scale;
mod dash;
mod hatch;
mod marker;
mod theme;

pub use color::Color;
pub use color_scale::ColorScale;
pub use dash::Dash;
pub use hatch::Hatch;
pub use marker::Marker;
pub use theme::{SeriesStyle, Theme};
