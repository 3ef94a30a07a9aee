//! Composed charts, each drawn once. Two are the gallery's own files.

#[allow(unreachable_pub)]
#[path = "../../../gallery/examples/election.rs"]
mod election;
#[allow(unreachable_pub)]
#[path = "../../../gallery/examples/exchange-rates.rs"]
mod exchange_rates;

use crate::{PANEL, Scene};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet::{DrawError, prelude::*};

/// A chart that is drawn at the first sample and then stays.
#[derive(Debug)]
pub struct Still<S>(S);

impl<S: Shape> Scene<1> for Still<S> {
    fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        index: u32,
        _sample: [i16; 1],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        if index == 0 { (&self.0).at(PANEL).draw(display) } else { Ok(()) }
    }
}

/// Polygons and padding on a scale of categories.
pub fn election() -> Still<impl Shape> {
    Still(election::chart())
}

/// Nested lines over translucent bands.
pub fn exchange_rates() -> Still<impl Shape> {
    Still(exchange_rates::chart())
}

/// A line on logarithmic and calendar axes.
pub fn log_and_time() -> Still<impl Shape> {
    let days = (0..60).map(|day| (Time::from_seconds(day * 86_400), day * day));
    Still(line(days).y_scale(Scale::log(10.0)).axes())
}
