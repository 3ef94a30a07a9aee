//! Rows and columns of whole charts, each with its own scales.

use plotlet::prelude::*;

use crate::data::WEATHER;

pub fn chart() -> impl Shape {
    let daily = |column| line((WEATHER.dates("date"), WEATHER.numbers(column)));
    let temperature = overlay((daily("low").name("Low"), daily("high").name("High")));
    let panel = |column, title| daily(column).round_y().axes().title(title);
    rows((
        temperature.round_y().axes().legend().title("Seattle in 2015 (°C)"),
        columns((panel("precipitation", "Rain (mm)"), panel("wind", "Wind (m/s)"))),
    ))
    .heights(&[3, 2])
}
