//! Readouts, a gauge and bars beside a strip chart.
//!
//! `screen.rs` is the part to copy into a firmware. This file stands in for the hardware, and saves
//! the display as `weather-station.png`. `cargo xtask sim weather-station` plays it in a window.

pub mod screen;
pub mod signal;
#[path = "../common/waves.rs"]
mod waves;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet_image::{Screen, save_png};
use screen::WeatherStation;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut display = Screen::<Rgb565>::new(Size::new(320, 240))?;
    let mut station = WeatherStation::empty();
    for step in 0..800 {
        station.record(signal::weather(step));
    }
    station.update(&mut display)?;
    save_png(&display.enlarged(2)?, "weather-station.png")?;
    println!("Wrote weather-station.png");
    Ok(())
}
