//! Reference pictures of the strip chart on the project's sample signal.

use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use plotlet::{
    canvas::PixelFont,
    live::{StripChart, Threshold, Trace},
    scale::{Format, Scale},
    style::{Marker, Theme},
};
use plotlet_tests::{StrictDisplay, assert_picture};
use std::fmt::Debug;

const LCD: Rectangle = Rectangle::new(Point::zero(), Size::new(320, 240));
const OLED: Rectangle = Rectangle::new(Point::zero(), Size::new(128, 64));

/// The time in milliseconds, and the turn rates about Y, Z and X.
fn gyroscope() -> impl Iterator<Item = (u32, [i16; 3])> {
    include_str!("../../../data/signal.csv").lines().skip(1).map(|line| {
        let cells: Vec<f64> = line.split(',').map(|cell| cell.parse().unwrap()).collect();
        ((cells[0] * 1e3).round() as u32, [2, 3, 1].map(|column| cells[column].round() as i16))
    })
}

fn check<C, const COLUMNS: usize, const TRACES: usize>(
    name: &str,
    screen: Rectangle,
    mut strip: StripChart<i16, COLUMNS, TRACES>,
) where
    C: PixelColor + From<Rgb888> + Into<Rgb888> + Debug,
{
    let mut display = StrictDisplay::<C>::new(screen.size);
    strip.update(&mut display).unwrap();
    assert_eq!(display.end_frame() as u32, screen.size.width * screen.size.height);
    assert_picture(name, &display.to_image());
}

#[test]
fn three_traces_scrolling_in_time() {
    let mut strip = StripChart::<i16, 280, 3>::builder(LCD)
        .time_window(5_000)
        .title("Gyro")
        .unit("°/s")
        .legend()
        .traces(["Y", "Z", "X"].map(|name| Trace::new().name(name)))
        .build();
    gyroscope().take(700).for_each(|(now, rates)| strip.push_at(now, rates));
    check::<Rgb565, 280, 3>("strip-scroll", LCD, strip);
}

#[test]
fn a_light_sweep_with_fill_steps_markers_and_thresholds() {
    let thresholds = [Threshold::line(300), Threshold::band(-400, -300)];
    let traces = [Trace::new().filled().marker(Marker::Circle, 5), Trace::new().stepped().width(2)];
    let mut strip = StripChart::<i16, 40, 2>::builder(LCD)
        .y_range(-400..=400)
        .sweep()
        .theme(&Theme::LIGHT)
        .thresholds(&thresholds)
        .traces(traces)
        .build();
    gyroscope().step_by(5).take(65).for_each(|(_, [y, z, _])| strip.push([y, z]));
    check::<Rgb565, 40, 2>("strip-sweep-light", LCD, strip);
}

#[test]
fn turn_rates_on_a_logarithmic_scale() {
    let (scale, format) = (Scale::log(10.0), Format::auto().unit("°/s"));
    let mut strip = StripChart::<i16, 260, 2>::builder(LCD)
        .y_scale(&scale)
        .y_format(&format)
        .title("Turn rate")
        .legend()
        .traces([Trace::new().name("Y").filled(), Trace::new().name("Z")])
        .build();
    gyroscope().take(400).for_each(|(_, [y, z, _])| strip.push([y.abs(), z.abs()]));
    check::<Rgb565, 260, 2>("strip-log", LCD, strip);
}

#[test]
fn two_traces_in_one_bit() {
    let mut strip = StripChart::<i16, 110, 2>::builder(OLED)
        .window(220)
        .font(&PixelFont::TINY)
        .unit("°/s")
        .legend()
        .traces(["Y", "Z"].map(|name| Trace::new().name(name)))
        .build();
    gyroscope().take(400).for_each(|(_, [y, z, _])| strip.push([y, z]));
    check::<BinaryColor, 110, 2>("strip-mono", OLED, strip);
}
