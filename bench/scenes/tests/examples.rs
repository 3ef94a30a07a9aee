//! The example screens, frame by frame.

use core::convert::Infallible;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet_embedded::BlackWhiteRed;
use plotlet_scenes::Demo;
use plotlet_scenes::examples::{
    e_paper::SolarDay, oled::AirMonitor, oscilloscope::Oscilloscope, process::ProcessView,
    weather_station::WeatherStation,
};

/// A display that refuses a second write to a pixel within a frame.
struct Glass<C> {
    size: Size,
    pixels: Vec<Option<C>>,
    written: Vec<bool>,
}

impl<C: PixelColor> Glass<C> {
    fn new(size: Size) -> Self {
        let count = (size.width * size.height) as usize;
        Self { size, pixels: vec![None; count], written: vec![false; count] }
    }

    /// Draws a frame, and returns how many pixels it wrote.
    fn show(&mut self, demo: &mut impl Demo<Color = C>, is_whole: bool) -> usize {
        self.written.fill(false);
        demo.show(self, is_whole).unwrap();
        self.written.iter().filter(|&&written| written).count()
    }

    fn index(&self, point: Point) -> usize {
        assert!(self.bounding_box().contains(point), "{point} is off the display");
        (point.y * self.size.width as i32 + point.x) as usize
    }
}

impl<C> OriginDimensions for Glass<C> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<C: PixelColor> DrawTarget for Glass<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            let index = self.index(point);
            assert!(!self.written[index], "{point} was written twice");
            (self.written[index], self.pixels[index]) = (true, Some(color));
        }
        Ok(())
    }
}

/// Plays two copies in step: one sends changes, the other draws all on a blank display.
fn assert_updates_equal_fresh_draws<E: Demo>(new: fn() -> E) {
    let (mut demos, mut glass) = ([new(), new()], Glass::new(E::SIZE));
    let all = glass.pixels.len();
    assert_eq!(glass.show(&mut demos[0], false), all, "it draws before any reading");
    let mut sent = 0;
    for frame in 0..E::FRAMES {
        for demo in &mut demos {
            demo.advance(frame);
            demo.point(E::tour(frame)).unwrap();
        }
        sent += glass.show(&mut demos[0], false);
        let mut fresh = Glass::new(E::SIZE);
        assert_eq!(fresh.show(&mut demos[1], true), all, "frame {frame} is not whole");
        assert!(glass.pixels == fresh.pixels, "frame {frame} differs from a fresh draw");
    }
    let mean = sent / E::FRAMES as usize;
    assert!((1..all / 2).contains(&mean), "{mean} of {all} pixels a frame");
}

#[test]
fn the_weather_station_updates_cleanly() {
    assert_updates_equal_fresh_draws(WeatherStation::empty);
}

#[test]
fn the_oscilloscope_updates_cleanly() {
    assert_updates_equal_fresh_draws(Oscilloscope::empty);
}

#[test]
fn the_oled_updates_cleanly() {
    assert_updates_equal_fresh_draws(AirMonitor::empty);
}

#[test]
fn the_e_paper_updates_cleanly() {
    assert_updates_equal_fresh_draws(SolarDay::empty);
}

#[test]
fn the_process_updates_cleanly() {
    assert_updates_equal_fresh_draws(ProcessView::empty);
}

#[test]
fn the_e_paper_uses_red_and_reports_what_it_drew() {
    let (mut day, mut glass) = (SolarDay::empty(), Glass::new(SolarDay::SIZE));
    (0..12).for_each(|hour| day.record(hour, 1.0, 2.0));
    glass.show(&mut day, false);
    assert!(glass.pixels.contains(&Some(BlackWhiteRed::Red)));
    day.record(12, 3.0, 1.0);
    let written = glass.show(&mut day, false);
    let reported: Vec<_> = day.changed().flat_map(|area| area.points()).collect();
    assert!(written > 0 && reported.len() == written);
    assert!(reported.iter().all(|&point| glass.written[glass.index(point)]));
}

const HOLD: (i32, i32) = (40, 222);
const ZOOM_OUT: (i32, i32) = (120, 222);
const ZOOM_IN: (i32, i32) = (200, 222);
const RESET: (i32, i32) = (280, 222);

fn running_scope() -> Oscilloscope {
    let mut scope = Oscilloscope::empty();
    scope.advance(0);
    scope
}

/// Moves a finger through `points` and lifts it.
fn stroke(scope: &mut Oscilloscope, points: &[(i32, i32)]) {
    points.iter().for_each(|&point| scope.touch(Some(point.into())).unwrap());
    scope.touch(None).unwrap();
}

fn picture(scope: &mut Oscilloscope) -> Vec<Option<Rgb565>> {
    let mut glass = Glass::new(Oscilloscope::SIZE);
    glass.show(scope, true);
    glass.pixels
}

#[track_caller]
fn assert_shows_millis(scope: &Oscilloscope, expected: [f64; 2]) {
    let (from, to) = scope.view().x_range().expect("it is zoomed");
    let shown = [from, to].map(|end| end.to_f64().unwrap());
    assert!((0..2).all(|end| (shown[end] - expected[end]).abs() < 0.03), "{shown:?}");
}

#[test]
fn the_buttons_zoom_about_the_cursor_and_a_drag_pans() {
    // 5 ms span the 268 pixels from column 32, so column 99 is at 1.25 ms.
    let mut scope = running_scope();
    let home = picture(&mut scope);
    stroke(&mut scope, &[(99, 100)]);
    stroke(&mut scope, &[ZOOM_IN]);
    assert_shows_millis(&scope, [0.625, 3.125]);
    stroke(&mut scope, &[ZOOM_IN]);
    stroke(&mut scope, &[ZOOM_OUT]);
    assert_shows_millis(&scope, [0.625, 3.125]);
    stroke(&mut scope, &[(250, 100), (200, 100), (116, 100)]);
    assert_shows_millis(&scope, [1.875, 4.375]);
    stroke(&mut scope, &[RESET]);
    assert!(picture(&mut scope) == home);
}

#[test]
fn an_unsteady_tap_puts_the_cursor_under_the_finger() {
    let mut scope = running_scope();
    let before = picture(&mut scope);
    stroke(&mut scope, &[(120, 100), (123, 102)]);
    let after = picture(&mut scope);
    let changed =
        |x: usize| (22..186).filter(|y| before[y * 320 + x] != after[y * 320 + x]).count();
    assert!((119..=121).any(|x| changed(x) > 150), "no line at the finger");
    assert!(scope.view().x_range().is_none());
}

#[test]
fn the_legend_hides_a_channel() {
    let mut scope = running_scope();
    let before = picture(&mut scope);
    let yellow = |pixels: &[Option<Rgb565>]| {
        pixels[320 * 22..].iter().flatten().filter(|color| color.r() > color.b() + 8).count()
    };
    stroke(&mut scope, &[(58, 11)]);
    assert!(yellow(&before) > 200);
    assert_eq!(yellow(&picture(&mut scope)), 0);
    stroke(&mut scope, &[(58, 11)]);
    assert!(picture(&mut scope) == before);
}

#[test]
fn hold_stops_the_traces_until_it_is_tapped_again() {
    let (mut scope, mut glass) = (running_scope(), Glass::new(Oscilloscope::SIZE));
    for (frame, is_running) in [(10, false), (20, true)] {
        stroke(&mut scope, &[HOLD]);
        glass.show(&mut scope, false);
        scope.advance(frame);
        assert_eq!(glass.show(&mut scope, false) > 0, is_running);
    }
}
