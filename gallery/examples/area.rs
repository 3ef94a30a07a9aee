//! An area reaches to zero from either side. A span and a rule give it context.

use plotlet::prelude::*;

use crate::data::TEMPERATURE;

pub fn chart() -> impl Shape {
    overlay((
        band_x(1951..=1980, Color::hex(0x949ea9)),
        area((TEMPERATURE.numbers("year"), TEMPERATURE.numbers("anomaly"))),
        rule_y(1).label("1 °C warmer"),
    ))
    .axes()
    .title("Global temperature")
    .subtitle("°C from the mean of 1951 to 1980")
}
