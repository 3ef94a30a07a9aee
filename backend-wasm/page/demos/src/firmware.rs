use embedded_graphics::prelude::*;
use plotlet_scenes::Demo;
use plotlet_scenes::examples::{
    e_paper::SolarDay, oled::AirMonitor, oscilloscope::Oscilloscope, process::ProcessView,
    weather_station::WeatherStation,
};
use wasm_bindgen::{Clamped, prelude::*};

use crate::{panel::Panel, thrown};

/// One of the firmware's example screens, on its simulated signal.
#[wasm_bindgen]
pub struct Firmware {
    screen: Box<dyn Screen>,
    frame: u32,
}

impl std::fmt::Debug for Firmware {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Firmware").field("frame", &self.frame).finish_non_exhaustive()
    }
}

#[wasm_bindgen]
impl Firmware {
    /// By the name that the simulator knows it by.
    #[wasm_bindgen(constructor)]
    pub fn new(name: &str) -> Result<Self, JsError> {
        let screen = match name {
            "weather-station" => on_panel(WeatherStation::empty()),
            "oscilloscope" => on_panel(Oscilloscope::empty()),
            "oled" => on_panel(AirMonitor::empty()),
            "e-paper" => on_panel(SolarDay::empty()),
            "process" => on_panel(ProcessView::empty()),
            _ => return Err(thrown(format!("there is no example `{name}`"))),
        };
        Ok(Self { screen, frame: 0 })
    }

    /// Takes in the signal of the next frame.
    pub fn advance(&mut self) {
        self.screen.advance(self.frame);
        self.frame += 1;
    }

    /// Puts a finger on a pixel, or moves it there.
    pub fn press(&mut self, x: i32, y: i32) -> Result<(), JsError> {
        self.screen.point(Some(Point::new(x, y)))
    }

    /// Lifts the finger.
    pub fn release(&mut self) -> Result<(), JsError> {
        self.screen.point(None)
    }

    /// Brings the panel up to date, and gives its pixels as RGBA.
    pub fn show(&mut self) -> Result<Clamped<Vec<u8>>, JsError> {
        self.screen.show().map(Clamped)
    }
}

/// A [`Demo`] and its panel, whatever their colours.
trait Screen {
    fn advance(&mut self, frame: u32);
    fn point(&mut self, finger: Option<Point>) -> Result<(), JsError>;
    fn show(&mut self) -> Result<Vec<u8>, JsError>;
}

fn on_panel<E: Demo + 'static>(demo: E) -> Box<dyn Screen> {
    Box::new((demo, Panel::new(E::SIZE)))
}

impl<E: Demo> Screen for (E, Panel<E::Color>) {
    fn advance(&mut self, frame: u32) {
        self.0.advance(frame);
    }

    fn point(&mut self, finger: Option<Point>) -> Result<(), JsError> {
        self.0.point(finger).map_err(thrown)
    }

    fn show(&mut self) -> Result<Vec<u8>, JsError> {
        let (demo, panel) = self;
        demo.show(panel, false).map_err(thrown)?;
        Ok(panel.to_rgba())
    }
}
