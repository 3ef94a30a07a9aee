//! A line inside a band: each week's mean temperature, and one standard deviation either way.

use plotlet::prelude::*;

use crate::data::WEATHER;

pub fn chart() -> impl Shape {
    let weeks = Vec::from_iter(WEATHER.dates("date").chunks_exact(7).map(|week| week[3])).leak();
    let [low, mean, high] = [-1.0, 0.0, 1.0].map(|deviations| {
        let level = |week: &[f64]| {
            let mean = week.iter().sum::<f64>() / 7.0;
            let variance = week.iter().map(|day| (day - mean).powi(2)).sum::<f64>() / 6.0;
            mean + deviations * variance.sqrt()
        };
        &*Vec::from_iter(WEATHER.numbers("high").chunks_exact(7).map(level)).leak()
    });
    overlay((
        band(weeks, low, high).color(Color::hex(0x3a8fcb)).curve(Curve::Monotone),
        line((&*weeks, mean)).curve(Curve::Monotone),
    ))
    .axes()
    .title("Seattle's daily high, °C")
}
