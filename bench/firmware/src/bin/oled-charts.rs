//! The example `oled-charts` through the published `ssd1306` driver, on a small chip.
#![no_std]
#![no_main]

use plotlet::DrawError;
use plotlet_rig::{DataPin, Spi};
use plotlet_scenes::examples::oled_charts::{Greenhouse, signal};
use ssd1306::{Ssd1306, prelude::*};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = SPIInterface::new(Spi, DataPin);
    let mut oled = Ssd1306::new(bus, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    if oled.init().is_err() {
        plotlet_rig::fail(c"the driver did not start\n");
    }
    let mut greenhouse = Greenhouse::default();
    plotlet_rig::play(|hour, []| {
        let (moisture, degrees) = signal::readings(hour);
        greenhouse.record(moisture, degrees);
        // A frame a day keeps the run short.
        if hour.is_multiple_of(24) {
            greenhouse.update(&mut oled)?;
        }
        oled.flush().map_err(DrawError::Display)
    })
    .finish()
}
