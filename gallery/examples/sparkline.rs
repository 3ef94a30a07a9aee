//! Lines with no axes, between their first and last values.

use plotlet::prelude::*;

use crate::data::WEATHER;

pub fn chart() -> impl Shape {
    let row = |column, unit, bottom: u8| {
        sparkline(&WEATHER.numbers(column)[..120])
            .format(Format::auto().decimals(1).unit(unit))
            .nest_y(bottom, bottom + 4)
    };
    overlay((row("high", " °C", 10), row("wind", " m/s", 5), row("precipitation", " mm", 0)))
        .spacing(2)
}
