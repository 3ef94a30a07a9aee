//! Two channels on a touch screen, with a cursor, zoom and pan.
//!
//! `screen.rs` is the part to copy into a firmware. This file stands in for the hardware, and saves
//! the display as `oscilloscope.png`. `cargo xtask sim oscilloscope` plays it in a window.

pub mod screen;
pub mod signal;
#[path = "../common/waves.rs"]
mod waves;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet_image::{Screen, save_png};
use screen::Oscilloscope;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut display = Screen::<Rgb565>::new(Size::new(320, 240))?;
    let mut scope = Oscilloscope::empty();
    scope.record(&signal::capture(0));
    // A tap on the plot places the cursor.
    scope.touch(Some(Point::new(162, 120)))?;
    scope.touch(None)?;
    scope.update(&mut display)?;
    save_png(&display.enlarged(2)?, "oscilloscope.png")?;
    println!("Wrote oscilloscope.png");
    Ok(())
}
