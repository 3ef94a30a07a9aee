//! Bands and change tracking against a chart drawn at once.

#[path = "bands/needs.rs"]
mod needs;

use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use plotlet::{DrawError, Error, prelude::*};
use plotlet_embedded::{BandFrame, Bands, BusMeter, Tracker};
use plotlet_image::Screen;

const SCREEN: Size = Size::new(160, 120);
const AREA: Rectangle = Rectangle::new(Point::new(-9, 7), Size::new(150, 130));
/// The part of the area that is on the screen.
const PIXELS: u64 = 141 * 113;

fn screen<C: PixelColor + From<Rgb888>>() -> BusMeter<Screen<C>> {
    BusMeter::new(Screen::new(SCREEN).unwrap())
}

fn values(seed: u32) -> [i32; 40] {
    std::array::from_fn(|index| {
        ((index as u32 + 1).wrapping_mul(2_654_435_761 + seed * (index as u32 / 30)) >> 25) as i32
    })
}

/// Every kind of drawing call, all opaque.
fn medley(seed: u32) -> impl Shape {
    let values = values(seed);
    let marks = (
        bars([(5, 30), (12, seed as i32 % 90)]),
        polygon([(20, 0), (25, 60 + seed as i32 % 3), (30, 0)]),
        line(values),
        line(values.map(|value| value / 2)).dash(Dash::Dashed),
        line([(0, 120), (39, values[39])]).width(3.0),
        bubble(33, values[35], 7.0),
    );
    overlay(marks)
        .y_range(0..=128)
        .axis(Axis::left().title("Up"))
        .axis(Axis::bottom().label_angle(30))
        .title("Medley")
}

fn equals_direct<C: PixelColor + From<Rgb888> + Into<Rgb888>>() {
    let (chart, mut direct) = (medley(1).at(AREA), screen::<C>());
    chart.draw(&mut direct).unwrap();
    for (length, notes) in [(1_000, 0), (1_000, 100), (141, 9_000), (50, 9_000), (99_999, 9_000)] {
        let (mut banded, mut buffer) = (screen(), vec![Rgb888::RED.into(); length]);
        Bands::new(&mut buffer).notes(&mut vec![0; notes]).draw(&chart, &mut banded).unwrap();
        assert!(
            banded.inner().pixels() == direct.inner().pixels(),
            "a buffer of {length}, {notes} bytes of notes"
        );
        assert_eq!(banded.traffic().pixels, PIXELS, "each pixel once");
    }
}

#[test]
fn bands_give_the_picture_with_each_pixel_once() {
    equals_direct::<Rgb888>();
    equals_direct::<BinaryColor>();
}

#[test]
fn translucency_blends_and_lines_are_smooth() {
    let wash = |color: u32| {
        polygon([(0, 0), (9, 0), (9, 9), (0, 9)]).color(Color::hex(color).with_alpha(128))
    };
    // Half way between the middles of rows 4 and 5.
    let level = line([(0.0, 4.5), (9.0, 4.5)]).color(Color::BLACK);
    let area = Rectangle::new(Point::zero(), Size::new(10, 10));
    let (mut display, mut buffer) = (screen::<Rgb888>(), [Rgb888::BLACK; 20]);
    let chart = overlay((wash(0xff0000), wash(0x0000ff), level)).at(area).theme(&Theme::LIGHT);
    Bands::new(&mut buffer).smooth(true).draw(&chart, &mut display).unwrap();
    let column = [3, 4, 5, 6].map(|y| display.inner().pixel(Point::new(5, y)).unwrap());
    let (both, shaded) = (Rgb888::new(127, 63, 191), Rgb888::new(63, 31, 95));
    assert_eq!(column, [both, shaded, shaded, both]);
}

#[test]
fn tracked_frames_equal_fresh_ones() {
    for (notes, is_smooth) in [(0, false), (9_000, false), (9_000, true)] {
        let (mut display, mut tracker) = (screen::<Rgb565>(), Tracker::<300>::new());
        let (mut buffer, mut notes) = ([Rgb565::BLACK; 600], vec![0; notes]);
        for seed in 0..25 {
            let (chart, mut fresh) = (medley(seed * 7_919).at(AREA), screen());
            let mut bands = Bands::new(&mut buffer).notes(&mut notes).smooth(is_smooth);
            bands.update(&chart, &mut tracker, &mut display).unwrap();
            bands.draw(&chart, &mut fresh).unwrap();
            assert!(display.inner().pixels() == fresh.inner().pixels(), "seed {seed}");
            let sent = display.take_traffic().pixels;
            assert_eq!(
                tracker
                    .changed()
                    .map(|rect| u64::from(rect.size.width * rect.size.height))
                    .sum::<u64>(),
                sent
            );
            assert!(if seed == 0 { sent == PIXELS } else { sent < PIXELS * 2 / 3 }, "{sent}");
            bands.update(&chart, &mut tracker, &mut display).unwrap();
            assert_eq!(display.take_traffic().pixels, 0, "nothing is new");
        }
    }
}

#[test]
fn a_growing_bar_sends_only_its_end() {
    let area = Rectangle::new(Point::zero(), Size::new(64, 101));
    let (mut display, mut tracker, mut buffer) =
        (screen::<Rgb565>(), Tracker::<104>::new(), [Rgb565::BLACK; 64]);
    for height in [80, 82] {
        let chart = bars([("a", height)]).y_range(0..=100).at(area);
        Bands::new(&mut buffer).update(&chart, &mut tracker, &mut display).unwrap();
    }
    // Rows 18 and 19, which are in the third row of 8-pixel tiles.
    let changed: Vec<_> =
        tracker.changed().map(|rect| (rect.top_left.y, rect.size.height)).collect();
    assert_eq!(changed, [(16, 8)]);
}

#[test]
fn an_unfinished_frame_or_an_invalidation_makes_the_next_whole() {
    let (chart, mut display) = (medley(0).at(AREA), screen::<Rgb565>());
    let (mut tracker, mut buffer) = (Tracker::<40>::new(), [Rgb565::BLACK; 600]);
    Bands::new(&mut buffer).update(&chart, &mut tracker, &mut display).unwrap();
    for abandons in [true, false] {
        if abandons {
            BandFrame::new(&chart)
                .within(display.bounding_box())
                .tracked(&mut tracker)
                .prepare()
                .unwrap();
        } else {
            tracker.invalidate();
        }
        display.take_traffic();
        Bands::new(&mut buffer).update(&chart, &mut tracker, &mut display).unwrap();
        assert_eq!(display.traffic().pixels, PIXELS);
    }
    assert_eq!(
        Bands::new(&mut []).draw(&chart, &mut display),
        Err(DrawError::Chart(Error::BufferEmpty))
    );
}
