//! Charts with different scales, to show what each links.

use crate::PANEL;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet::{DrawError, prelude::*};

/// A line on linear axes.
pub fn linear_axes<D: DrawTarget<Color = Rgb565>>(
    samples: &[i16],
    display: &mut D,
) -> Result<(), DrawError<D::Error>> {
    line(samples).round_y().axes().at(PANEL).draw(display)
}

/// The same line on a logarithmic axis, a day a sample.
pub fn log_and_time_axes<D: DrawTarget<Color = Rgb565>>(
    samples: &[i16],
    display: &mut D,
) -> Result<(), DrawError<D::Error>> {
    let days = (0..).map(|day| Time::from_seconds(day * 86_400));
    line(days.zip(samples)).y_scale(Scale::log(10.0)).axes().at(PANEL).draw(display)
}
