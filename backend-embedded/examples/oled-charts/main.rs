//! Bars and a line on a 128×64 OLED, for the smallest chips.
//!
//! `screen.rs` is the part to copy into a firmware. This file stands in for the hardware, and saves
//! the display as `oled-charts.png`.

pub mod screen;
pub mod signal;
#[path = "../common/waves.rs"]
mod waves;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use plotlet_image::{Screen, save_png};
use screen::Greenhouse;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut display = Screen::<BinaryColor>::new(Size::new(128, 64))?;
    let mut greenhouse = Greenhouse::default();
    for hour in 0..=24 {
        let (moisture, degrees) = signal::readings(hour);
        greenhouse.record(moisture, degrees);
    }
    greenhouse.update(&mut display)?;
    save_png(&display.enlarged(4)?, "oled-charts.png")?;
    println!("Wrote oled-charts.png");
    Ok(())
}
