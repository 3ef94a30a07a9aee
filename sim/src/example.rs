//! The example screens, with the mouse as a finger.

use crate::{
    options::Options,
    player::{self, Show, Step},
    scene::Panel,
};
use anyhow::{Result, bail};
use embedded_graphics::geometry::Point;
use plotlet_scenes::Demo;
use plotlet_scenes::examples::{
    e_paper::SolarDay, oled::AirMonitor, oscilloscope::Oscilloscope, process::ProcessView,
    weather_station::WeatherStation,
};

type Play = fn(&Options) -> Result<()>;

const EXAMPLES: &[(&str, Play)] = &[
    ("weather-station", |options| run(WeatherStation::empty(), "rgb565", options)),
    ("oscilloscope", |options| run(Oscilloscope::empty(), "rgb565", options)),
    ("oled", |options| run(AirMonitor::empty(), "mono", options)),
    ("e-paper", |options| run(SolarDay::empty(), "black-white-red", options)),
    ("process", |options| run(ProcessView::empty(), "rgb565", options)),
];

pub(crate) fn play(name: &str, options: &Options) -> Result<()> {
    let Some((_, play)) = EXAMPLES.iter().find(|(known, _)| *known == name) else {
        let names: Vec<_> = EXAMPLES.iter().map(|(name, _)| *name).collect();
        bail!("there is no example {name:?}; the examples are {}", names.join(", "));
    };
    play(options)
}

fn run<E: Demo>(demo: E, colors: &str, options: &Options) -> Result<()> {
    let display = format!("{}x{}:{colors}", E::SIZE.width, E::SIZE.height);
    let example = Example { demo, frame: 0, is_counted: options.frames.is_some() };
    player::play(example, E::SIZE, &display, options)
}

struct Example<E> {
    demo: E,
    frame: u32,
    /// Whether the user has said how many frames to play.
    is_counted: bool,
}

impl<E: Demo> Show<E::Color> for Example<E> {
    fn step(&mut self, mouse: Option<Option<Point>>, panel: &mut Panel<E::Color>) -> Result<Step> {
        if self.frame == E::FRAMES && mouse.is_none() && !self.is_counted {
            return Ok(Step::Ended);
        }
        self.demo.advance(self.frame);
        self.demo.point(mouse.unwrap_or_else(|| E::tour(self.frame)))?;
        self.demo.show(panel, false)?;
        self.frame += 1;
        Ok(Step::Drew { rows: 0 })
    }
}
