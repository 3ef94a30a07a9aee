//! The driver and one rectangle. Flash is measured over this.
#![no_std]
#![no_main]

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; plotlet_rig::BUFFER_BYTES];
    let mut lcd = plotlet_rig::connect(&mut buffer);
    plotlet_rig::play(|_, [sample]| {
        let area = Rectangle::new(Point::new(sample.into(), 0), Size::new(10, 10));
        lcd.fill_solid(&area, Rgb565::RED)
    })
    .finish()
}
