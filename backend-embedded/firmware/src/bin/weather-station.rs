//! The weather station example, on simulated weather.
#![no_std]
#![no_main]

use plotlet_scenes::{
    Scene,
    examples::{EveryNth, weather_station::WeatherStation},
};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut scene: EveryNth<_> = const { EveryNth(WeatherStation::empty()) };
    plotlet_rig::play(|index, sample, panel| scene.step(index, sample, panel)).finish()
}
