//! Runs the examples on simulated signals.

use crate::{
    PANEL, Scene,
    examples::{
        e_paper::{self, SolarDay},
        oled::{self, AirMonitor},
        oscilloscope::{self, Oscilloscope},
        process::{self, ProcessView},
        weather_station::{self, WeatherStation},
    },
};
use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565, Rgb888},
    prelude::*,
};
use plotlet::{DrawError, Error};
use plotlet_embedded::BlackWhiteRed;

/// An example with a simulated signal.
pub trait Demo {
    /// The colours of its display.
    type Color: PixelColor + From<Rgb888> + Into<Rgb888>;
    /// The size of its display.
    const SIZE: Size = PANEL.size;
    /// How many frames show all that it does.
    const FRAMES: u32 = 200;

    /// Takes in the signal of a frame. Frame 0 brings some history with it.
    fn advance(&mut self, frame: u32);

    /// Tells it where the finger is, once a frame.
    ///
    /// # Errors
    ///
    /// If a setting of a chart is bad.
    fn point(&mut self, _finger: Option<Point>) -> Result<(), Error> {
        Ok(())
    }

    /// Where a finger is in a tour of its controls.
    fn tour(_frame: u32) -> Option<Point> {
        None
    }

    /// Brings the display up to date: what changed, or with `is_whole` every pixel.
    ///
    /// # Errors
    ///
    /// If the display fails.
    fn show<D>(&mut self, display: &mut D, is_whole: bool) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color = Self::Color>;
}

/// Every example has the same two methods for drawing.
macro_rules! show {
    () => {
        fn show<D>(&mut self, display: &mut D, is_whole: bool) -> Result<(), DrawError<D::Error>>
        where
            D: DrawTarget<Color = Self::Color>,
        {
            if is_whole {
                self.invalidate();
            }
            self.update(display)
        }
    };
}

/// The steps of a signal that a frame takes in, if `history` of them come before the first.
fn steps(frame: u32, history: u32) -> impl Iterator<Item = u32> {
    (if frame == 0 { 0 } else { history + frame })..=history + frame
}

impl Demo for WeatherStation {
    type Color = Rgb565;

    fn advance(&mut self, frame: u32) {
        steps(frame, 750).for_each(|step| self.record(weather_station::signal::weather(step)));
    }

    show!();
}

impl Demo for Oscilloscope {
    type Color = Rgb565;
    const FRAMES: u32 = 150;

    fn advance(&mut self, frame: u32) {
        self.record(&oscilloscope::signal::capture(frame));
    }

    fn point(&mut self, finger: Option<Point>) -> Result<(), Error> {
        self.touch(finger)
    }

    /// Places the cursor, zooms in twice, pans, zooms out and holds.
    fn tour(frame: u32) -> Option<Point> {
        let (x, y) = match frame {
            20..23 => (162, 120),
            40..44 | 60..64 => (200, 222),
            80..100 => (220 - 3 * (frame as i32 - 80), 100),
            115..119 => (120, 222),
            135..139 => (40, 222),
            _ => return None,
        };
        Some(Point::new(x, y))
    }

    show!();
}

impl Demo for AirMonitor {
    type Color = BinaryColor;
    const SIZE: Size = Size::new(128, 64);

    fn advance(&mut self, frame: u32) {
        for minute in steps(frame, 100) {
            self.record(minute.wrapping_mul(60_000), oled::signal::carbon_dioxide(minute));
        }
    }

    show!();
}

impl Demo for SolarDay {
    type Color = BlackWhiteRed;
    const SIZE: Size = Size::new(296, 128);
    const FRAMES: u32 = 24 * 6;

    fn advance(&mut self, frame: u32) {
        if frame.is_multiple_of(6) {
            let (made, used) = e_paper::signal::solar(frame / 6);
            self.record(frame as usize / 6, made, used);
        }
    }

    show!();
}

impl Demo for ProcessView {
    type Color = Rgb565;

    fn advance(&mut self, frame: u32) {
        steps(frame, 140).for_each(|step| self.record(process::signal::plant(step)));
    }

    show!();
}

/// A demo as a [`Scene`] that draws one frame in `N`, which keeps a run under an emulator short.
#[derive(Debug)]
pub struct EveryNth<E, const N: u32 = 40>(pub E);

impl<E: Demo<Color = Rgb565>, const N: u32> Scene<1> for EveryNth<E, N> {
    fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        index: u32,
        _sample: [i16; 1],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        self.0.advance(index);
        if index.is_multiple_of(N) { self.0.show(display, false) } else { Ok(()) }
    }
}
