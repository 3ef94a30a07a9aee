//! A firmware's strip chart on a display in memory, recorded as `animation.gif`.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet::prelude::*;
use plotlet_image::{Gif, Screen};
use std::time::Duration;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut screen = Screen::<Rgb565>::new(Size::new(320, 240))?;
    let mut gif = Gif::create("animation.gif", screen.size())?;
    let mut strip = StripChart::<f32, 140>::builder(screen.bounding_box())
        .y_range(-4.0..=4.0)
        .unit("V")
        .build();
    for step in 0..200_u8 {
        let time = f32::from(step);
        strip.push(3.5 * (time / 5.0).sin() * (-time / 150.0).exp());
        strip.update(&mut screen)?;
        gif.push(&screen.to_image(), Duration::from_millis(40))?;
    }
    gif.finish()?;
    println!("Wrote animation.gif");
    Ok(())
}
