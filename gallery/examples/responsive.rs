//! One chart at five widths. Ticks thin out, and with no room for axes it becomes a sparkline.

use plotlet::prelude::*;

use crate::data::TEMPERATURE;

pub fn chart() -> impl Shape {
    let warming =
        || line((TEMPERATURE.numbers("year"), TEMPERATURE.numbers("anomaly"))).round_y().axes();
    rows((
        warming(),
        columns([warming(), warming()]).widths(&[3, 1]).same_series(true),
        columns([warming(), warming()]).widths(&[3, 2]).same_series(true),
    ))
    .heights(&[8, 7, 1])
    .same_series(true)
}
