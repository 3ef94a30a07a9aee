//! The weather station example, on simulated weather.
#![no_std]
#![no_main]

use plotlet_scenes::examples::{EveryNth, weather_station::WeatherStation};

#[cortex_m_rt::entry]
fn main() -> ! {
    plotlet_firmware::play(|_| const { EveryNth::<_>(WeatherStation::empty()) }).finish()
}
