//! What the panel shows: a strip chart above a gauge. Nothing here depends on the board.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet::{
    DrawError,
    live::{StripChart, Trace},
    prelude::*,
};
use plotlet_embedded::{Bands, Tracker};

use crate::sampler::Sample;

const STRIP: Rectangle = Rectangle::new(Point::zero(), Size::new(320, 130));
const GAUGE: Rectangle = Rectangle::new(Point::new(0, 130), Size::new(320, 110));
/// The sensor is noisy, so the gauge shows the mean of this many samples.
const SAMPLES_IN_MEAN: u16 = 50;

pub struct Screen {
    strip: StripChart<'static, i16, 280>,
    tracker: Tracker<200>,
    celsius_sum: f32,
    celsius_count: u16,
}

impl Screen {
    pub fn new() -> Self {
        let strip = StripChart::builder(STRIP)
            .time_window(10_000)
            .y_range(0..=3300)
            .title("Input")
            .unit("mV")
            .legend()
            .traces([Trace::new().name("GP26")])
            .build();
        Self { strip, tracker: Tracker::new(), celsius_sum: 0.0, celsius_count: 0 }
    }

    pub fn push(&mut self, sample: Sample) {
        self.strip.push_at(sample.milliseconds, sample.millivolts);
        self.celsius_sum += sample.celsius;
        self.celsius_count += 1;
    }

    pub fn update<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        if self.celsius_count >= SAMPLES_IN_MEAN {
            let mean = self.celsius_sum / f32::from(self.celsius_count);
            (self.celsius_sum, self.celsius_count) = (0.0, 0);
            let format = Format::auto().decimals(1).unit(" °C");
            let chart = gauge(mean, 0..=60).format(format).title("Chip temperature").at(GAUGE);
            let mut buffer = [Rgb565::BLACK; 320 * 16];
            Bands::new(&mut buffer).smooth(true).update(&chart, &mut self.tracker, display)?;
        }
        self.strip.update(display)
    }
}
