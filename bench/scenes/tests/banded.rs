//! The benchmark's banded scenes show what a plain draw of the same chart does.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet::prelude::*;
use plotlet_image::Screen;
use plotlet_scenes::{Full, Months, PANEL, Scene};

fn drawn(shape: impl Shape) -> Screen<Rgb565> {
    let mut screen = Screen::new(PANEL.size).unwrap();
    shape.at(PANEL).draw(&mut screen).unwrap();
    screen
}

fn sample(index: u32) -> i16 {
    (index * index * 37 % 801) as i16 - 400
}

#[test]
fn updated_bars_equal_a_fresh_draw() {
    let names =
        ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    let (mut scene, mut values) = (Months::default(), [0; 12]);
    let mut screen = Screen::new(PANEL.size).unwrap();
    screen.clear(Rgb565::MAGENTA).unwrap();
    for index in 0..60 {
        values[index as usize % 12] = sample(index).abs();
        scene.step(index, [sample(index)], &mut screen).unwrap();
        let fresh = drawn(bars((&names, &values)).y_range(0..=400).axes());
        assert!(screen.pixels() == fresh.pixels(), "after sample {index}");
    }
}

#[test]
fn the_full_line_equals_a_plain_draw() {
    let (mut scene, mut screen) = (Full::default(), Screen::new(PANEL.size).unwrap());
    (0..250).for_each(|index| scene.step(index, [sample(index)], &mut screen).unwrap());
    let points = (-239..=0).zip((10..250).map(sample));
    let fresh =
        drawn(line(points).y_range(-400..=400).axes().margins(Margins::new(50, 20, 30, 20)));
    assert!(screen.pixels() == fresh.pixels());
}
