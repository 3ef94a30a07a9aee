//! Bars and a line on a 128×64 OLED, within a Cortex-M0's 64 KB of flash and 8 KB of RAM.
//!
//! The `ssd1306` driver has a frame buffer, so the charts are drawn straight into it. Call its
//! `flush` after each update. The data are integers, which keeps float routines out of the firmware.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use plotlet::{canvas::PixelFont, prelude::*};

const LEFT: Rectangle = Rectangle::new(Point::zero(), Size::new(64, 64));
const RIGHT: Rectangle = Rectangle::new(Point::new(64, 0), Size::new(64, 64));
const BEDS: [&str; 4] = ["A", "B", "C", "D"];

/// How moist four beds of a greenhouse are, and how warm it has been.
#[derive(Debug, Default)]
pub struct Greenhouse {
    moisture: [i16; 4],
    /// By the hour, from the oldest.
    degrees: [i16; 25],
}

impl Greenhouse {
    /// Takes an hour's readings, in per cent and degrees Celsius, and draws nothing.
    pub fn record(&mut self, moisture: [i16; 4], degrees: i16) {
        self.moisture = moisture;
        self.degrees.copy_within(1.., 0);
        self.degrees[24] = degrees;
    }

    /// Draws both charts.
    ///
    /// # Errors
    ///
    /// If the display fails.
    pub fn update<D>(&self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        let soil = bars((&BEDS, &self.moisture)).y_range(0..=100).axes().title("Soil, %");
        let air = line((-24_i16..=0).zip(self.degrees)).y_range(0..=40).axes().title("Air, °C");
        soil.at(LEFT).font(&PixelFont::TINY).draw(display)?;
        air.at(RIGHT).font(&PixelFont::TINY).draw(display)
    }
}
