//! A day of solar power on a 2.9-inch e-paper panel of 296×128, in black, white and red.
//!
//! The axes are fixed, so an hour's reading redraws little of the frame buffer. The panel is then
//! refreshed whole: epd-waveshare's `update_partial_frame` sends nothing to this one, so use
//! `update_color_frame`. That driver has a buffer for each ink. Keep a `SolarDay` for each.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use plotlet::{DrawError, prelude::*};
use plotlet_embedded::{Bands, Tracker};

const PAGE: Rectangle = Rectangle::new(Point::zero(), Size::new(296, 128));
const RED: Color = Color::hex(0xff0000);

/// What a roof made and a house used in each hour of today.
#[derive(Debug)]
pub struct SolarDay {
    made: [f32; 24],
    used: [f32; 24],
    tracker: Tracker<160>,
}

impl SolarDay {
    /// The day at midnight. Hours to come are gaps.
    pub const fn empty() -> Self {
        Self { made: [f32::NAN; 24], used: [f32::NAN; 24], tracker: Tracker::new() }
    }

    /// Takes the kilowatt-hours of an hour. The hour after midnight starts a new page.
    pub fn record(&mut self, hour: usize, made: f32, used: f32) {
        let hour = hour % 24;
        if hour == 0 {
            (self.made, self.used) = ([f32::NAN; 24], [f32::NAN; 24]);
            self.invalidate();
        }
        (self.made[hour], self.used[hour]) = (made, used);
    }

    /// Draws what has changed. On a panel with no red, the line is black.
    ///
    /// # Errors
    ///
    /// If the display fails.
    pub fn update<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888> + Into<Rgb888>>,
    {
        let total = self.made.iter().filter(|made| made.is_finite()).sum::<f32>();
        let title = Format::plain().decimals(1).unit(" kWh today").label(total);
        let hourly = |values: [f32; 24]| (0..24).map(move |hour| (hour as f32 + 0.5, values[hour]));
        let hours = Format::plain().unit(":00");
        let chart = overlay((
            bars(hourly(self.made)).name("Solar").hatch(Hatch::Checker),
            line(hourly(self.used)).name("Used").color(RED).dash(Dash::Solid).width(2.0),
        ))
        .x_range(0..=24)
        .y_range(0..=4)
        .axis(
            Axis::left()
                .ticks(Ticks::every(1, 0))
                .format(Format::plain().unit(" kW"))
                .grid(Grid::None),
        )
        .axis(Axis::bottom().ticks(Ticks::every(6, 0).minor(5)).format(hours).grid(Grid::None))
        .legend_at(Legend::Inside(Align::Start, Align::Start))
        .title(&title)
        .spacing(2);
        let mut buffer = [D::Color::from(Rgb888::WHITE); 296 * 4];
        let chart = chart.at(PAGE).theme(&Theme::PAPER);
        Bands::new(&mut buffer).update(&chart, &mut self.tracker, display)
    }

    /// The rectangles that the last update drew. If there are none, the panel needs no refresh.
    pub fn changed(&self) -> impl Iterator<Item = Rectangle> {
        self.tracker.changed()
    }

    /// Makes the next update draw every pixel.
    pub fn invalidate(&mut self) {
        self.tracker.invalidate();
    }
}
