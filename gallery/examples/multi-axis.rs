//! Three series in different units, each with its own axis: two on the left and one on the right.

use crate::data::WEATHER;
use plotlet::prelude::*;

pub fn chart() -> impl Shape {
    let series = |column, color, axis: Axis<'static>| {
        let (days, values) = (WEATHER.dates("date"), WEATHER.numbers(column));
        let color = Color::hex(color);
        line((&days[273..304], &values[273..304])).color(color).round_y().axis(axis.color(color))
    };
    series("high", 0xd55e00, Axis::left().title("High (°C)"))
        .twin_y(series("wind", 0x009e73, Axis::left().title("Wind (m/s)")))
        .twin_y(series("precipitation", 0x2f8fd8, Axis::right().title("Rain (mm)")))
        .axis_bottom()
        .title("Seattle, October 2015")
}
