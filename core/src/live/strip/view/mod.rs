//! What a strip chart shows of its history: its settings, its layout and the text around its plot.

mod axes;
mod caption;
mod frame;
mod header;
mod lane;
mod layout;
mod legend;
mod picture;
mod prepare;
mod readout;
mod rows;
mod scaled;
mod settings;
mod x_axis;
mod y_axis;

pub(crate) use caption::TitleRow;
pub(crate) use frame::{BITE, Viewport};
pub(crate) use lane::Lane;
pub(crate) use layout::FixedMargins;
pub(crate) use legend::WithLegend;
pub(crate) use picture::{Config, Shown, View};
pub(crate) use readout::OwnDigits;
pub(crate) use rows::{LinearRows, Rows};
pub(crate) use scaled::Scaled;
pub(crate) use settings::{Settings, YStyle};
pub(crate) use x_axis::{Clock, Samples, Stopwatch};
pub(crate) use y_axis::Inputs;
