//! Charts through the published `ssd1306` driver, decoded from its SPI bytes.

mod common;

use common::{
    bus::Bus,
    charts::{day, five_lines},
    picture::Picture,
    ssd1306::Controller,
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use plotlet::{Compose, canvas::PixelFont, live::StripChart};
use plotlet_embedded::{Bands, Tracker};
use ssd1306::{Ssd1306, mode::BufferedGraphicsMode, prelude::*};

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(128, 64));

type Driver =
    Ssd1306<SPIInterface<Bus, Bus>, DisplaySize128x64, BufferedGraphicsMode<DisplaySize128x64>>;

struct Oled {
    bus: Bus,
    controller: Controller,
}

impl Oled {
    fn connect() -> (Driver, Self) {
        let bus = Bus::default();
        let interface = SPIInterface::new(bus.clone(), bus.clone());
        let mut driver = Ssd1306::new(interface, DisplaySize128x64, DisplayRotation::Rotate0)
            .into_buffered_graphics_mode();
        driver.init().unwrap();
        (driver, Self { bus, controller: Controller::new() })
    }

    /// Obeys what was sent, and returns how many bytes of it were pixels.
    fn receive(&mut self) -> usize {
        self.controller.obey(self.bus.take())
    }

    fn picture(&self) -> Picture<BinaryColor> {
        Picture::from_fn(SCREEN.size, |x, y| self.controller.is_lit(x, y).into())
    }
}

#[test]
fn a_banded_chart_arrives() {
    let (mut driver, mut oled) = Oled::connect();
    let chart = five_lines().at(SCREEN).font(&PixelFont::TINY);
    Bands::new(&mut [BinaryColor::Off; 128]).draw(&chart, &mut driver).unwrap();
    driver.flush().unwrap();
    assert_eq!(oled.receive(), 128 * 64 / 8);
    let mut expected = Picture::new(SCREEN.size, BinaryColor::On);
    chart.draw(&mut expected).unwrap();
    oled.picture().assert_same(&expected);
}

#[test]
fn an_unchanged_chart_sends_no_pixels() {
    let (mut driver, mut oled) = Oled::connect();
    let (mut buffer, mut tracker) = ([BinaryColor::Off; 128 * 8], Tracker::<32>::new());
    let sent = [12, 12, 5].map(|last| {
        let chart = day(last).at(SCREEN).font(&PixelFont::TINY);
        Bands::new(&mut buffer).update(&chart, &mut tracker, &mut driver).unwrap();
        driver.flush().unwrap();
        let sent = oled.receive();
        let mut expected = Picture::new(SCREEN.size, BinaryColor::On);
        chart.draw(&mut expected).unwrap();
        oled.picture().assert_same(&expected);
        sent
    });
    assert!(sent[0] == 1024 && sent[1] == 0 && sent[2] > 0, "{sent:?}");
}

#[test]
fn strip_updates_arrive() {
    let builder = || StripChart::<i16, 100, 2>::builder(SCREEN).font(&PixelFont::TINY);
    for mut strip in [builder().build(), builder().sweep().build()] {
        let (mut driver, mut oled) = Oled::connect();
        for index in 0..150 {
            strip.push([index % 40, 60 - index % 23]);
            strip.update(&mut driver).unwrap();
            driver.flush().unwrap();
            oled.receive();
            let mut expected = Picture::new(SCREEN.size, BinaryColor::On);
            strip.clone().redraw(&mut expected).unwrap();
            oled.picture().assert_same(&expected);
        }
    }
}
