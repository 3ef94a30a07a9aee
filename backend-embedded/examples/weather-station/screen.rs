//! A weather station on a 320×240 colour panel with no frame buffer, in a Cortex-M0's 16 KB.
//!
//! The strip chart updates itself. The other parts are described afresh for every frame, drawn
//! through one small buffer, and sent only where their trackers see a change.

use embedded_graphics::{
    mono_font::iso_8859_1::FONT_10X20,
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use plotlet::{
    DrawError,
    canvas::TextRole,
    live::{StripBuilder, StripChart, Trace},
    prelude::*,
};
use plotlet_embedded::{Bands, Tracker};

const READOUTS: Rectangle = Rectangle::new(Point::zero(), Size::new(320, 46));
const HISTORY: Rectangle = Rectangle::new(Point::new(4, 50), Size::new(316, 98));
/// The room above the history and to its left.
const GAPS: [Rectangle; 2] = [
    Rectangle::new(Point::new(0, 46), Size::new(320, 4)),
    Rectangle::new(Point::new(0, 50), Size::new(4, 98)),
];
const WIND: Rectangle = Rectangle::new(Point::new(0, 148), Size::new(128, 92));
const RAIN: Rectangle = Rectangle::new(Point::new(128, 148), Size::new(192, 92));

const AMBER: Color = Theme::DARK.series(1).color;
const GREEN: Color = Theme::DARK.series(2).color;
static HEADER: Theme = Theme::DARK.with_background(Color::hex(0x182431));

const DAYS: [&str; 7] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const MINUTES_A_DAY: u32 = 24 * 60;

/// What the sensors say.
#[derive(Clone, Copy, Debug)]
pub struct Weather {
    /// Minutes since the start of some Monday.
    pub minute: u32,
    /// In tenths of a degree Celsius.
    pub outdoors: i16,
    /// In tenths of a degree Celsius.
    pub indoors: i16,
    /// In per cent.
    pub humidity: u8,
    /// In hectopascals.
    pub pressure: u16,
    /// In metres a second.
    pub wind: f32,
    /// Millimetres since the last reading.
    pub rain: f32,
}

/// Three readouts, a day of temperatures, a wind gauge and a week of rain.
#[derive(Debug)]
pub struct WeatherStation {
    latest: Option<Weather>,
    rain: [f32; 7],
    history: StripChart<'static, i16, 144, 2>,
    buffer: [Rgb565; 320 * 3],
    trackers: [Tracker<60>; 3],
    are_gaps_painted: bool,
}

impl WeatherStation {
    const HISTORY: StripBuilder<'static, i16, 144, 2> = StripChart::builder(HISTORY)
        .time_window(MINUTES_A_DAY * 60_000)
        .margins(Margins::new(22, 19, 10, 18))
        .title("Last 24 hours")
        .unit("°C")
        .decimals(1)
        .legend()
        .traces([
            Trace::new().name("Out").color(AMBER).filled(),
            Trace::new().name("In").color(GREEN),
        ]);

    /// The station before its first reading.
    pub const fn empty() -> Self {
        Self {
            latest: None,
            rain: [0.0; 7],
            history: Self::HISTORY.build(),
            buffer: [Rgb565::BLACK; 320 * 3],
            trackers: [const { Tracker::new() }; 3],
            are_gaps_painted: false,
        }
    }

    /// Takes a reading, and draws nothing.
    pub fn record(&mut self, now: Weather) {
        let day = |weather: Weather| (weather.minute / MINUTES_A_DAY) as usize;
        if self.latest.is_some_and(|before| day(before) / 7 != day(now) / 7) {
            self.rain = [0.0; 7];
        }
        self.rain[day(now) % 7] += now.rain;
        self.history.push_at(now.minute.wrapping_mul(60_000), [now.outdoors, now.indoors]);
        self.latest = Some(now);
    }

    /// Sends the display what has changed.
    ///
    /// # Errors
    ///
    /// If the display fails.
    pub fn update<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color = Rgb565>,
    {
        if !self.are_gaps_painted {
            let background = Rgb888::from(Theme::DARK.background()).into();
            for gap in &GAPS {
                display.fill_solid(gap, background).map_err(DrawError::Display)?;
            }
            self.are_gaps_painted = true;
        }
        self.update_readouts(display)?;
        self.history.update(display)?;
        self.update_wind(display)?;
        self.update_rain(display)
    }

    /// Makes the next update send every pixel.
    pub fn invalidate(&mut self) {
        self.are_gaps_painted = false;
        self.history.invalidate();
        self.trackers.iter_mut().for_each(Tracker::invalidate);
    }

    // Each part stays a call of its own, so that only one chart is on the stack at a time.
    #[inline(never)]
    fn update_readouts<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color = Rgb565>,
    {
        let values = self.latest.map_or([f32::NAN; 3], |now| {
            [f32::from(now.outdoors) / 10.0, now.humidity.into(), now.pressure.into()]
        });
        let label =
            |value: f32, decimals, unit| Format::plain().decimals(decimals).unit(unit).label(value);
        let texts =
            [label(values[0], 1, "°C"), label(values[1], 0, "%"), label(values[2], 0, " hPa")];
        let row = overlay([
            readout(10, "Outdoors", &texts[0], AMBER),
            readout(126, "Humidity", &texts[1], HEADER.text()),
            readout(230, "Pressure", &texts[2], HEADER.text()),
        ]);
        let row = row.x_range(0..=320).y_scale(Scale::linear().range(46, 0));
        let chart = row.at(READOUTS).theme(&HEADER).title_font(&FONT_10X20);
        Bands::new(&mut self.buffer).update(&chart, &mut self.trackers[0], display)
    }

    #[inline(never)]
    fn update_wind<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color = Rgb565>,
    {
        const ZONES: &[Zone<i32>] = &[
            Zone::new(0, 8, GREEN),
            Zone::new(8, 14, AMBER),
            Zone::new(14, 20, Theme::DARK.alert()),
        ];
        let dial = gauge(self.latest.map(|now| now.wind), 0..=20).zones(ZONES);
        let dial = dial.format(Format::plain().decimals(1)).title("Wind (m/s)");
        let chart = dial.spacing(4).at(WIND);
        Bands::new(&mut self.buffer).smooth(true).update(&chart, &mut self.trackers[1], display)
    }

    #[inline(never)]
    fn update_rain<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color = Rgb565>,
    {
        let week = bars((&DAYS, &self.rain))
            .value_labels(ValueLabels::Outside)
            .format(Format::plain().decimals(1));
        let chart = week.axis_bottom().title("Rain (mm)").spacing(4).at(RAIN);
        Bands::new(&mut self.buffer).update(&chart, &mut self.trackers[2], display)
    }
}

/// A small name over a large value, `left` pixels into the header.
fn readout<'a>(left: i16, name: &'a str, value: &'a str, color: Color) -> impl Shape {
    let note = |top: i16, words| text(left, top, words).align(Align::Start, Align::Start);
    overlay((
        note(7, name).color(HEADER.muted()),
        note(20, value).role(TextRole::Title).color(color),
    ))
}
