//! A strip chart of white noise that the panel's controller scrolls.
#![no_std]
#![no_main]

use embedded_graphics::prelude::*;
use plotlet_scenes::{ScrollCommand, strip_scene};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; plotlet_rig::BUFFER_BYTES];
    let mut lcd = plotlet_rig::connect(&mut buffer);
    let mut scene = strip_scene!("hardware-scroll", lcd.bounding_box());
    plotlet_rig::play(|index, []| {
        scene.step(index, &mut lcd, |lcd, command| match command {
            ScrollCommand::Area { fixed_start, fixed_end } => {
                lcd.set_vertical_scroll_region(fixed_start, fixed_end)
            }
            ScrollCommand::Offset(line) => lcd.set_vertical_scroll_offset(line),
        })
    })
    .finish()
}
