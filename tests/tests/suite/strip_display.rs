//! What a strip chart leaves alone: the display on a bad setting, and its neighbours always.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet::{
    DrawError, Error,
    live::{StripBuilder, StripChart, Trace},
    style::Theme,
};
use plotlet_tests::StrictDisplay;

type Display = StrictDisplay<Rgb565>;
type Strip = StripChart<'static, f32, 50>;

const SCREEN: Rectangle = area(0, 0, 200, 120);

const fn area(left: i32, top: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(left, top), Size::new(width, height))
}

#[track_caller]
fn assert_refused(strip: &mut Strip, error: Error) {
    let mut display = Display::new(SCREEN.size);
    for now in [0, 1, 500] {
        strip.push_at(now, 1.0);
        assert_eq!(strip.update(&mut display), Err(DrawError::Chart(error)));
    }
    assert_eq!(strip.redraw(&mut display), Err(DrawError::Chart(error)));
    assert_eq!(display.calls(), 0, "nothing is drawn");
}

#[track_caller]
fn assert_fresh(strip: &Strip, display: &Display, area: Rectangle) {
    let mut fresh = Display::new(SCREEN.size);
    strip.clone().redraw(&mut fresh).unwrap();
    display.assert_same(&fresh, area);
}

#[test]
fn a_range_must_be_finite() {
    for range in [f32::NAN..=1.0, 0.0..=f32::NAN, 0.0..=f32::INFINITY, f32::NEG_INFINITY..=0.0] {
        assert_refused(&mut Strip::builder(SCREEN).y_range(range).build(), Error::RangeNotFinite);
    }
}

#[test]
fn a_window_must_span_two() {
    for window in [StripBuilder::window, StripBuilder::time_window] {
        let strip = |length| window(Strip::builder(SCREEN), length).build();
        assert_refused(&mut strip(0), Error::WindowTooShort);
        assert_refused(&mut strip(1), Error::WindowTooShort);
        strip(2).update(&mut Display::new(SCREEN.size)).unwrap();
    }
}

#[test]
fn an_area_has_a_largest_size() {
    for (width, height) in [(16_385, 100), (100, 16_385), (u32::MAX, u32::MAX)] {
        assert_refused(&mut Strip::builder(area(0, 0, width, height)).build(), Error::AreaTooLarge);
    }
    Strip::builder(area(0, 0, 16_384, 16_384))
        .build()
        .update(&mut Display::new(SCREEN.size))
        .unwrap();
}

#[test]
fn a_running_chart_recovers_from_a_bad_setting() {
    let (mut strip, mut display) = (Strip::builder(SCREEN).build(), Display::new(SCREEN.size));
    [0.0, 3.0, 2.0].into_iter().for_each(|sample| strip.push(sample));
    strip.update(&mut display).unwrap();
    display.end_frame();

    strip.set_y_range(0.0..=f32::NAN);
    strip.push(4.0);
    assert_eq!(strip.update(&mut display), Err(DrawError::Chart(Error::RangeNotFinite)));
    assert_eq!(display.calls(), 0, "nothing is drawn");

    strip.set_auto_y_range();
    strip.update(&mut display).unwrap();
    assert_fresh(&strip, &display, SCREEN);
}

#[test]
fn several_charts_share_a_display() {
    // They touch, cover the screen between them, and two hang over its edges.
    let areas = [area(0, 0, 200, 61), area(-15, 61, 112, 59), area(97, 61, 120, 70)];
    let mut strips = [
        Strip::builder(areas[0]).time_window(900).title("Load").legend().build(),
        Strip::builder(areas[1])
            .sweep()
            .theme(&Theme::LIGHT)
            .traces([Trace::new().filled()])
            .build(),
        Strip::builder(areas[2]).bare().y_range(-5.0..=5.0).traces([Trace::new().width(9)]).build(),
    ];
    let mut display = Display::new(SCREEN.size);
    for step in 0..120 {
        let mut written = 0;
        for (strip, area) in strips.iter_mut().zip(areas) {
            strip.push_at(step * 20, (step as f32 * 0.3).sin() * step as f32 * 0.1);
            display.allow(area);
            strip.update(&mut display).unwrap();
            written += display.end_frame();
        }
        assert!(step > 0 || written == 200 * 120, "the first frame wrote {written} pixels");
        strips.iter().zip(areas).for_each(|(strip, area)| assert_fresh(strip, &display, area));
    }
}
