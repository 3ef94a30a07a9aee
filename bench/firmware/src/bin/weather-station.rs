//! The weather station example, on simulated weather.
#![no_std]
#![no_main]

use plotlet_scenes::{EveryNth, examples::weather_station::WeatherStation};

plotlet_firmware::main!(|_| const { EveryNth::<_>(WeatherStation::empty()) });
