//! The mean and standard deviation of the day's high in each kind of weather.

use plotlet::prelude::*;

use crate::data::WEATHER;

pub fn chart() -> impl Shape {
    let (mut means, mut deviations) = (Vec::new(), Vec::new());
    for &(weather, highs) in WEATHER.series("weather", "high") {
        let count = highs.len() as f64;
        let mean = highs.iter().sum::<f64>() / count;
        let squares: f64 = highs.iter().map(|high| (high - mean).powi(2)).sum();
        means.push((weather, mean));
        deviations.push((squares / (count - 1.0)).sqrt());
    }
    error_bars(&*means.leak(), Uncertainty::PlusMinus(deviations.leak()))
        .axes()
        .title("Seattle's highs in 2015 (°C)")
        .subtitle("Mean and standard deviation")
}
