//! Each fortnight's first, highest, lowest and last daily high.

use crate::data::WEATHER;
use plotlet::prelude::*;

pub fn chart() -> impl Shape {
    let starts = WEATHER.dates("date").iter().step_by(14);
    let candles = WEATHER.numbers("high").chunks_exact(14).map(|days| {
        let extreme = |pick: fn(f64, f64) -> f64| days.iter().copied().fold(f64::NAN, pick);
        [days[0], extreme(f64::max), extreme(f64::min), days[13]]
    });
    candlestick(starts.zip(candles)).axes().title("Seattle's daily high, 2015 (°C)")
}
