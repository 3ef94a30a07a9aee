//! A CO2 monitor on a 128×64 OLED with one bit a pixel.
//!
//! The header keeps to the top 16 rows, which many such modules show in another colour. If the
//! driver has a buffer, flush it after each update, and do not clear it.

use embedded_graphics::{
    mono_font::ascii::FONT_9X15_BOLD, pixelcolor::BinaryColor, prelude::*, primitives::Rectangle,
};
use plotlet::{
    DrawError,
    canvas::{PixelFont, TextRole},
    live::{StripBuilder, StripChart, Threshold},
    prelude::*,
};
use plotlet_embedded::{Bands, Tracker};

const HEADER: Rectangle = Rectangle::new(Point::zero(), Size::new(128, 16));
const HISTORY: Rectangle = Rectangle::new(Point::new(0, 16), Size::new(128, 48));

const STUFFY_PPM: u16 = 1000;
static LIMIT: [Threshold<u16>; 1] = [Threshold::line(STUFFY_PPM)];

/// The latest reading and a word of advice, above the last 100 minutes.
#[derive(Debug)]
pub struct AirMonitor {
    ppm: Option<u16>,
    history: StripChart<'static, u16, 100>,
    buffer: [BinaryColor; 128 * 4],
    tracker: Tracker<8>,
}

impl AirMonitor {
    const HISTORY: StripBuilder<'static, u16, 100> = StripChart::builder(HISTORY)
        .time_window(100 * 60_000)
        .y_range(500..=1500)
        .thresholds(&LIMIT)
        .without_grid()
        .window_cost(8) // the driver keeps a frame buffer
        .font(&PixelFont::TINY);

    /// The monitor before its first reading.
    pub const fn empty() -> Self {
        let buffer = [BinaryColor::Off; 128 * 4];
        Self { ppm: None, history: Self::HISTORY.build(), buffer, tracker: Tracker::new() }
    }

    /// Takes a reading in parts per million, and draws nothing.
    pub fn record(&mut self, millis: u32, ppm: u16) {
        self.ppm = Some(ppm);
        self.history.push_at(millis, ppm);
    }

    /// Sends the display what has changed.
    ///
    /// # Errors
    ///
    /// If the display fails.
    pub fn update<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        let value = Format::plain().decimals(0).label(self.ppm.map_or(f32::NAN, f32::from));
        // Dark on light, the header is an alarm.
        let is_stuffy = self.ppm.is_some_and(|ppm| ppm >= STUFFY_PPM);
        let (advice, theme) =
            if is_stuffy { ("Open up", &Theme::PAPER) } else { ("Air OK", &Theme::MONO) };
        let header = overlay((
            text(38, 1, &value).align(Align::End, Align::Start).role(TextRole::Title),
            text(41, 5, "ppm").align(Align::Start, Align::Start),
            text(125, 5, advice).align(Align::End, Align::Start),
        ));
        let header = header.x_range(0..=128).y_scale(Scale::linear().range(16, 0)).margins(0);
        let header = header.at(HEADER).theme(theme).title_font(&FONT_9X15_BOLD);
        Bands::new(&mut self.buffer).update(&header, &mut self.tracker, display)?;
        self.history.update(display)
    }

    /// Makes the next update send every pixel.
    pub fn invalidate(&mut self) {
        self.tracker.invalidate();
        self.history.invalidate();
    }
}
