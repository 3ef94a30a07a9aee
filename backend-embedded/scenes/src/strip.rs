//! The strip chart's scenes.

use crate::{PANEL, Scene};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet::{
    DrawError,
    canvas::Margins,
    live::{StripBuilder, StripChart, Trace},
};
use plotlet_embedded::{HardwareScroll, ScrollAxis, ScrollCommand};

/// Where every library's plot lies on the panel.
pub const PLOT: Rectangle = Rectangle::new(Point::new(50, 20), Size::new(240, 200));

pub(crate) const MARGINS: Margins = Margins::new(50, 20, 30, 20);
const SAMPLES: usize = 240;
const MS_PER_SAMPLE: u32 = 10;

/// One trace on a Y axis fixed at ±400.
pub struct Strip(pub StripChart<'static, i16, SAMPLES>);

impl Strip {
    const CHART: StripBuilder<'static, i16, SAMPLES> =
        StripChart::builder(PANEL).margins(MARGINS).y_range(-400..=400);

    /// The trace moves left.
    pub const fn scroll() -> Self {
        Self(Self::CHART.build())
    }

    /// The newest sample overwrites the oldest.
    pub const fn sweep() -> Self {
        Self(const { Self::CHART.sweep() }.build())
    }
}

impl Scene<1> for Strip {
    fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        _index: u32,
        [value]: [i16; 1],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        self.0.push(value);
        self.0.update(display)
    }
}

/// [`Strip::scroll`], moved by the panel's controller.
pub struct ScrolledStrip(Strip, HardwareScroll);

impl ScrolledStrip {
    /// The chart before its first sample.
    pub const fn empty() -> Self {
        Self(Strip::scroll(), HardwareScroll::new(ScrollAxis::LeftToRight))
    }

    /// Takes a sample and brings the display up to date.
    pub fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        value: i16,
        display: &mut D,
        send: impl FnMut(&mut D, ScrollCommand) -> Result<(), D::Error>,
    ) -> Result<(), DrawError<D::Error>> {
        let Self(Strip(chart), scroll) = self;
        chart.push(value);
        scroll.update(chart, display, send)
    }
}

/// Three traces, an automatic Y range, a legend, and time ticks that travel with the data.
pub struct Dashboard(pub StripChart<'static, i16, SAMPLES, 3>);

impl Dashboard {
    const CHART: StripBuilder<'static, i16, SAMPLES, 3> = StripChart::builder(PANEL)
        .margins(MARGINS)
        .time_window(SAMPLES as u32 * MS_PER_SAMPLE)
        .traces([Trace::new().name("X"), Trace::new().name("Y"), Trace::new().name("Z")])
        .legend();

    /// The dashboard before its first sample.
    pub const fn empty() -> Self {
        Self(Self::CHART.build())
    }
}

impl Scene<3> for Dashboard {
    fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        index: u32,
        sample: [i16; 3],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        self.0.push_at(index * MS_PER_SAMPLE, sample);
        self.0.update(display)
    }
}
