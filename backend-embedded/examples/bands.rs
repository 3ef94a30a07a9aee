//! Any chart on a panel with no frame buffer: drawn in bands, and then sent only where it changes.
//!
//! It prints what each frame costs on an SPI bus, and saves the last as `bands.png`.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet::prelude::*;
use plotlet_embedded::{Bands, BusMeter, Tracker};
use plotlet_image::{Screen, save_png};

const TANKS: [&str; 5] = ["North", "East", "South", "West", "Yard"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // In a firmware this is the driver, such as mipidsi's `Display`.
    let mut lcd = BusMeter::new(Screen::<Rgb565>::new(Size::new(320, 240))?);
    let mut buffer = [Rgb565::BLACK; 320 * 4];
    let mut tracker = Tracker::<300>::new();

    let mut levels = [62, 35, 80, 47, 18];
    for frame in 0..4 {
        levels[1] += 5;
        let chart = bars((&TANKS, &levels)).y_range(0..=100).axes().title("Tanks (% full)");
        Bands::new(&mut buffer).update(&chart.at(lcd.bounding_box()), &mut tracker, &mut lcd)?;
        println!("Frame {frame} sent {} bytes", lcd.take_traffic().bytes);
    }

    save_png(&lcd.inner().enlarged(2)?, "bands.png")?;
    println!("Wrote bands.png");
    Ok(())
}
