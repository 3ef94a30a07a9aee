//! A see-through strip chart on an animation.
//!
//! `screen.rs` is the part to copy into a firmware. This file stands in for the hardware, and saves
//! the display as `process.png`. `cargo xtask sim process` plays it in a window.

pub mod screen;
pub mod signal;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet_image::{Screen, save_png};
use screen::ProcessView;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut display = Screen::<Rgb565>::new(Size::new(320, 240))?;
    let mut view = ProcessView::empty();
    for frame in 0..150 {
        view.record(signal::plant(frame));
    }
    view.update(&mut display)?;
    save_png(&display.enlarged(2)?, "process.png")?;
    println!("Wrote process.png");
    Ok(())
}
