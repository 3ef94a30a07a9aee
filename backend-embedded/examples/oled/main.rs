//! A readout, an alarm and a history on a 128×64 OLED.
//!
//! `screen.rs` is the part to copy into a firmware. This file stands in for the hardware, and saves
//! the display as `oled.png`. `cargo xtask sim oled` plays it in a window.

pub mod screen;
pub mod signal;
#[path = "../common/waves.rs"]
#[allow(dead_code, reason = "it needs only one")]
mod waves;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use plotlet_image::{Screen, save_png};
use screen::AirMonitor;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut display = Screen::<BinaryColor>::new(Size::new(128, 64))?;
    let mut monitor = AirMonitor::empty();
    for minute in 0..120 {
        monitor.record(minute * 60_000, signal::carbon_dioxide(minute));
        monitor.update(&mut display)?;
    }
    save_png(&display.enlarged(4)?, "oled.png")?;
    println!("Wrote oled.png");
    Ok(())
}
