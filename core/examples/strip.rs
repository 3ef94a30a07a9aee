//! A signal that scrolls across the terminal for eight seconds.

mod terminal;

use embedded_graphics::prelude::*;
use plotlet::prelude::*;
use std::{
    io::{IsTerminal, stdout},
    thread,
    time::Duration,
};
use terminal::Terminal;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut display = Terminal::new();
    let mut strip =
        StripChart::<i16, 120>::builder(display.bounding_box()).y_range(-400..=400).build();
    for step in 0..200 {
        strip.push(read_sensor(step));
        strip.update(&mut display)?; // draws only what changed

        if stdout().is_terminal() {
            // The cursor goes back up, so that the next frame takes this one's place.
            print!("{display}\x1b[{}A", display.size().height / 4);
            thread::sleep(Duration::from_millis(40));
        }
    }
    print!("{display}");
    Ok(())
}

fn read_sensor(step: u16) -> i16 {
    let time = f32::from(step);
    (260.0 * (time / 9.0).sin() + 90.0 * (time / 3.5).sin()) as i16
}
