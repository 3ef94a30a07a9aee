//! Reference pictures of axes, titles and legends.

use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565, Rgb888},
    prelude::*,
};
use plotlet::{canvas::PixelFont, prelude::*};
use plotlet_image::Screen;
use plotlet_tests::assert_picture;

fn check(name: &str, shape: impl Shape, theme: &Theme) {
    let mut screen = Screen::<Rgb565>::new(Size::new(320, 240)).unwrap();
    shape.at(screen.bounding_box()).theme(theme).draw(&mut screen).unwrap();
    assert_picture(name, &screen.to_image());
}

fn wave(phase: f32) -> impl Iterator<Item = (i32, f32)> + Clone {
    (0..=120).map(move |step| (step, (step as f32 / 14.0 + phase).sin() * (1.0 + phase)))
}

fn waves() -> impl Shape {
    overlay(
        [("North", 0.0), ("East", 1.0), ("South", 2.0)]
            .map(|(name, phase)| line(wave(phase)).name(name)),
    )
    .round_y()
}

#[test]
fn titles_and_a_legend() {
    let chart =
        waves().axis(Axis::left().title("Swing (µm)")).axis(Axis::bottom().title("Time (s)"));
    check(
        "axis-titles",
        chart.legend().title("Tower sway").subtitle("Three sensors"),
        &Theme::DARK,
    );
}

#[test]
fn log_and_calendar_scales() {
    let days = (0..300).map(|day| {
        (Time::from_millis(1_700_000_000_000 + day * 86_400_000), 1.04f64.powi(day as i32))
    });
    let chart = line(days).name("Cases").y_scale(Scale::log(10.0).rounded());
    let chart =
        chart.axis(Axis::left().ticks(Ticks::auto().minor(1)).marks(true).line(true)).axis_bottom();
    check(
        "axis-log-time",
        chart.legend_at(Legend::Inside(Align::Start, Align::Start)),
        &Theme::LIGHT,
    );
}

#[test]
fn twin_axes_and_a_range_frame() {
    let [first, second] = [0, 1].map(|series| Theme::LIGHT.series(series).color);
    let power = line(wave(2.0).map(|(x, y)| (x, y * 900.0)))
        .axis(Axis::right().color(second).format(Format::si().unit("W")));
    let chart =
        line(wave(0.5)).axis(Axis::left().color(first).range_frame()).round_y().twin_y(power);
    check(
        "axis-twin",
        chart.axis(Axis::bottom().ticks(Ticks::intervals(4).minor(2))),
        &Theme::LIGHT,
    );
}

#[test]
fn slanted_names() {
    let months =
        ["January", "February", "March", "April", "May", "June", "July", "August", "September"];
    let chart = line(months.iter().zip([3, 4, 8, 11, 15, 18, 21, 20, 17])).name("Mean").round_y();
    let chart = chart
        .axis(Axis::left().format(Format::auto().unit("°")))
        .axis(Axis::bottom().label_angle(45).marks(true));
    check("axis-names", chart.legend_at(Legend::Beside(Side::Right)), &Theme::DARK);
}

#[test]
fn one_bit() {
    let mut screen = Screen::<BinaryColor>::new(Size::new(128, 64)).unwrap();
    waves()
        .axes()
        .legend()
        .at(screen.bounding_box())
        .font(&PixelFont::TINY)
        .draw(&mut screen)
        .unwrap();
    assert_eq!(Rgb888::from(screen.pixel(Point::zero()).unwrap()), Rgb888::BLACK);
    assert_picture("axis-mono", &screen.to_image());
}
