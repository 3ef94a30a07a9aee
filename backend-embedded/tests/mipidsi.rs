//! Charts through the published `mipidsi` driver, decoded from its SPI bytes.

mod common;

use common::{
    bus::{Bus, Idle, byte_count},
    charts::{day, five_lines},
    picture::Picture,
    st7789::St7789,
};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use mipidsi::{
    Builder,
    interface::{InterfacePixelFormat, SpiInterface},
    models::{ILI9341Rgb666, Model, ST7789},
    options::Rotation,
};
use plotlet::{Compose, live::StripChart};
use plotlet_embedded::{Bands, BusMeter, Tracker};

const ROTATIONS: [Rotation; 4] =
    [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

#[test]
fn a_window_costs_eleven_bytes_and_a_pixel_two() {
    let (mut driver, mut panel) = St7789::connect(Rotation::Deg0);
    driver.fill_solid(&Rectangle::new(Point::new(3, 300), Size::new(7, 5)), Rgb565::RED).unwrap();
    assert_eq!(panel.receive(), 11 + 2 * 35);
    Pixel(Point::new(239, 0), Rgb565::BLUE).draw(&mut driver).unwrap();
    assert_eq!(panel.receive(), 11 + 2);
    let picture = panel.picture();
    assert_eq!(picture.count(Rgb565::RED), 35);
    assert_eq!(picture.at(Point::new(9, 304)), Rgb565::RED);
    assert_eq!(picture.at(Point::new(239, 0)), Rgb565::BLUE);
}

/// Draws in every way, with lengths on both sides of each multiple of the buffer's.
fn assert_metered<M: Model<ColorFormat: InterfacePixelFormat<u8>>>(model: M, buffer_bytes: usize) {
    let (bus, mut buffer) = (Bus::default(), vec![0; buffer_bytes]);
    let interface = SpiInterface::new(bus.clone(), bus.clone(), &mut buffer);
    let driver = Builder::new(model, interface).init(&mut Idle).unwrap();
    let mut meter = BusMeter::with_buffer(driver, buffer_bytes);
    bus.take();
    bus.take_writes();
    let mut check = |draw: &dyn Fn(&mut BusMeter<_>) -> Result<(), _>| {
        draw(&mut meter).unwrap();
        let (traffic, sent) = (meter.take_traffic(), (byte_count(&bus.take()), bus.take_writes()));
        assert_eq!((traffic.bytes, traffic.writes), sent, "{traffic:?} through {buffer_bytes}");
    };
    let color = M::ColorFormat::RED;
    // The tallest are clipped.
    for (width, height) in (0..=2).flat_map(|width| (0..330).map(move |height| (width, height))) {
        let area = Rectangle::new(Point::zero(), Size::new(width, height));
        check(&|meter| meter.fill_solid(&area, color));
        check(&|meter| meter.fill_contiguous(&area, std::iter::repeat(color)));
    }
    check(&|meter| meter.draw_iter([0, 5].map(|x| Pixel(Point::new(x, x), color))));
    check(&|meter| meter.clear(color));
}

#[test]
fn the_meter_counts_the_drivers_bytes_and_writes() {
    for buffer_bytes in [3, 64, 511, 512] {
        assert_metered(ST7789, buffer_bytes);
        assert_metered(ILI9341Rgb666, buffer_bytes);
    }
}

#[test]
fn the_decoder_scrolls_between_the_fixed_areas() {
    let (mut driver, mut panel) = St7789::connect(Rotation::Deg90);
    let marks = [5, 12, 100, 310].map(|x| Pixel(Point::new(x, 7), Rgb565::RED));
    driver.draw_iter(marks).unwrap();
    driver.set_vertical_scroll_region(10, 20).unwrap();
    driver.set_vertical_scroll_offset(10 + 4).unwrap();
    let picture = panel.picture();
    let shown = (0..320).filter(|&x| picture.at(Point::new(x, 7)) == Rgb565::RED);
    assert_eq!(shown.collect::<Vec<_>>(), [5, 96, 298, 310]);
}

#[test]
fn strip_updates_arrive_and_cost_what_the_meter_says() {
    for (rotation, sweeps) in ROTATIONS.into_iter().zip([false, true, true, false]) {
        let (driver, mut panel) = St7789::connect(rotation);
        let mut meter = BusMeter::new(driver);
        // Partly off the screen, where a driver's coordinates would wrap.
        let area = Rectangle::new(Point::new(-7, 20), Size::new(260, 200));
        let builder = StripChart::<i16, 60>::builder(area).legend();
        let mut strip = if sweeps { builder.sweep() } else { builder }.build();
        for index in 0..90 {
            strip.push(index * 37 % 101 + index);
            strip.update(&mut meter).unwrap();
            let sent = panel.receive();
            assert!(sent > 0);
            let traffic = meter.take_traffic();
            assert_eq!((sent, panel.take_writes()), (traffic.bytes, traffic.writes));
            if index % 11 == 1 {
                let mut expected = Picture::new(meter.bounding_box().size, Rgb565::MAGENTA);
                strip.clone().redraw(&mut expected).unwrap();
                panel.picture().assert_same(&expected);
            }
        }
    }
}

#[test]
fn a_banded_chart_arrives_with_each_pixel_once() {
    for rotation in ROTATIONS {
        let (driver, mut panel) = St7789::connect(rotation);
        let mut meter = BusMeter::new(driver);
        let chart = five_lines().at(meter.bounding_box());
        Bands::new(&mut [Rgb565::BLACK; 960 * 2]).draw(&chart, &mut meter).unwrap();
        // 76,800 pixels make 40 bands of 1,920.
        assert_eq!(panel.receive(), 40 * 11 + 76_800 * 2);
        assert_eq!(meter.traffic().bytes, 40 * 11 + 76_800 * 2);
        let mut expected = Picture::new(meter.bounding_box().size, Rgb565::MAGENTA);
        chart.draw(&mut expected).unwrap();
        panel.picture().assert_same(&expected);
    }
}

#[test]
fn tracked_updates_leave_the_picture_of_a_whole_draw() {
    let (driver, mut panel) = St7789::connect(Rotation::Deg90);
    let mut meter = BusMeter::new(driver);
    let (mut buffer, mut tracker) = ([Rgb565::BLACK; 320 * 6], Tracker::<300>::new());
    let sent = [12, 12, 15].map(|last| {
        let chart = day(last).at(meter.bounding_box());
        Bands::new(&mut buffer).smooth(true).update(&chart, &mut tracker, &mut meter).unwrap();
        let sent = panel.receive();
        let traffic = meter.take_traffic();
        assert_eq!((sent, panel.take_writes()), (traffic.bytes, traffic.writes));
        let mut expected = Picture::new(meter.bounding_box().size, Rgb565::MAGENTA);
        Bands::new(&mut buffer).smooth(true).draw(&chart, &mut expected).unwrap();
        panel.picture().assert_same(&expected);
        sent
    });
    assert!(sent[1] == 0 && 0 < sent[2] && sent[2] < sent[0], "{sent:?}");
}
