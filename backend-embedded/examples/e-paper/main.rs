//! Bars and a line on three-colour e-paper, an hour at a time.
//!
//! `screen.rs` is the part to copy into a firmware. This file stands in for the hardware, and saves
//! the display as `e-paper.png`. `cargo xtask sim e-paper` plays it in a window.

pub mod screen;
pub mod signal;
#[path = "../common/waves.rs"]
mod waves;

use embedded_graphics::prelude::*;
use plotlet_embedded::BlackWhiteRed;
use plotlet_image::{Screen, save_png};
use screen::SolarDay;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut display = Screen::<BlackWhiteRed>::new(Size::new(296, 128))?;
    let mut day = SolarDay::empty();
    for hour in 0..22 {
        let (made, used) = signal::solar(hour);
        day.record(hour as usize, made, used);
        day.update(&mut display)?;
    }
    save_png(&display.enlarged(2)?, "e-paper.png")?;
    println!("Wrote e-paper.png");
    Ok(())
}
