//! How much room a frame's notes take, and what happens when they have less.

use embedded_graphics::{
    pixelcolor::{BinaryColor, Gray2, Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use plotlet::{
    Error,
    canvas::{Canvas, Rect, Surface},
    prelude::*,
    shape::{Frame, Layout},
};
use plotlet_embedded::{BandFrame, Bands, Tracker};
use plotlet_image::Screen;
use std::cell::Cell;

const PANEL: Rectangle = Rectangle::new(Point::zero(), Size::new(320, 240));

fn gridded(minor: u8) -> impl Shape {
    let ticks = Ticks::auto().minor(minor);
    let values: [i32; 60] = std::array::from_fn(|at| (at as i32 * 7 % 60 - 30).abs() * 11);
    line(values).axis(Axis::left().ticks(ticks)).axis(Axis::bottom().ticks(ticks))
}

fn screen<C: PixelColor + From<Rgb888>>() -> Screen<C> {
    Screen::new(PANEL.size).unwrap()
}

/// The picture and the report of a frame with so many bytes of notes.
fn drawn<C>(shape: impl Shape, notes: usize) -> (Screen<C>, Option<usize>)
where
    C: PixelColor + From<Rgb888> + Into<Rgb888>,
{
    let (mut buffer, mut notes) = (vec![Rgb888::RED.into(); 320 * 4], vec![0; notes]);
    let (mut bands, mut screen) = (Bands::new(&mut buffer).notes(&mut notes), screen());
    bands.draw(&shape.at(PANEL), &mut screen).unwrap();
    (screen, bands.notes_overflow())
}

fn needed(shape: impl Shape) -> usize {
    drawn::<Rgb565>(shape, 1).1.unwrap()
}

#[test]
fn an_overflow_is_reported_with_the_exact_size() {
    fn check(shape: impl Shape) {
        let (size, (expected, report)) = (needed(&shape), drawn::<Rgb565>(&shape, 0));
        assert_eq!(report, None, "none were lent");
        for notes in [17, size / 3, size - 1, size] {
            let (picture, report) = drawn::<Rgb565>(&shape, notes);
            assert_eq!(report, (notes < size).then_some(size));
            assert!(picture.pixels() == expected.pixels(), "with {notes} bytes");
        }
    }
    check(gridded(4));
    check(gauge(37, 0..=100));
    check(line([(0, 0), (1, 5), (2, 3), (90, 4)]).axes().title("A long last step"));
    check(scatter([(1, 2), (3, 4), (5, 1)]).axes());
}

#[test]
fn a_tracked_frame_fits_in_the_size_that_it_reports() {
    let report = |notes: usize| {
        let (chart, mut tracker) = (gridded(1).at::<Rgb565>(PANEL), Tracker::<80>::new());
        let mut notes = vec![0; notes];
        let mut frame = BandFrame::new(&chart).notes(&mut notes).tracked(&mut tracker);
        frame.prepare().unwrap();
        frame.notes_overflow()
    };
    let size = report(64).unwrap();
    assert_eq!((report(size - 1), report(size)), (Some(size), None));
}

#[test]
fn bands_keep_the_greatest_need() {
    let (mut buffer, mut notes, mut screen) = ([Rgb565::BLACK; 640], [0; 100], screen());
    let mut bands = Bands::new(&mut buffer).notes(&mut notes);
    bands.draw(&gridded(0).at(PANEL), &mut screen).unwrap();
    bands.draw(&line([1, 2]).at(PANEL), &mut screen).unwrap();
    assert_eq!(bands.notes_overflow(), Some(needed(gridded(0))));
}

/// Counts how often the chart is gone through.
struct Passes<'p>(&'p Cell<u32>);

impl Shape for Passes<'_> {
    fn draw(&self, _: &Frame, _: &mut dyn Canvas) -> Result<(), Error> {
        self.0.set(self.0.get() + 1);
        Ok(())
    }
}

#[test]
fn short_notes_cost_a_few_passes_and_not_one_for_each_band() {
    let passes = Cell::new(0);
    let shape = overlay((gridded(4), Passes(&passes)));
    let size = needed(&shape);
    for (notes, expected) in [(size, 1..=1), (size - 1, 2..=6), (size / 2, 3..=20), (0, 60..=60)] {
        passes.set(0);
        drawn::<Rgb565>(&shape, notes);
        assert!(expected.contains(&passes.get()), "{} with {notes} of {size}", passes.get());
    }
}

#[test]
fn a_grid_takes_about_a_byte_a_line() {
    let plain = needed(gridded(0));
    for (minor, most) in [(1, 80), (4, 130), (9, 250)] {
        let more = needed(gridded(minor)) - plain;
        assert!(more <= most, "{more} bytes for {minor} minor ticks");
    }
    let dotted = drawn::<BinaryColor>(gridded(0), 1).1.unwrap();
    assert!(dotted < 3 * plain, "{dotted} against {plain}");
}

/// Blends each pixel by itself.
struct Plain(Vec<Rgb565>);

impl Surface for Plain {
    fn bounds(&self) -> Rect {
        Rect::new(0, 0, 320, 240)
    }

    fn fill(&mut self, rect: Rect, color: Color) {
        for y in rect.top..rect.bottom {
            for pixel in &mut self.0[y as usize * 320..][rect.left as usize..rect.right as usize] {
                *pixel = Rgb888::from(color.over((*pixel).into())).into();
            }
        }
    }

    fn write(&mut self, _: Rect, _: &[Color]) {
        panic!("only dithering writes pixels");
    }

    fn blends(&self) -> bool {
        true
    }
}

#[test]
fn a_minor_grid_in_bands_equals_one_drawn_line_by_line() {
    for minor in [1, 4, 9, 200] {
        let shape = overlay((band_x(10..=20, Color::hex(0xff0000)), gridded(minor)));
        let (chart, mut plain) = ((&shape).at::<Rgb565>(PANEL), Plain(vec![Rgb565::RED; 76_800]));
        let (canvas, mut layout) = (&mut chart.canvas(&mut plain), Layout::blank(&Theme::DARK));
        chart.fit_on(&mut layout, canvas).unwrap();
        chart.paint(&layout, canvas).unwrap();
        for notes in [0, 4_096] {
            assert!(drawn::<Rgb565>(&shape, notes).0.pixels() == plain.0, "{minor}, {notes}");
        }
        // These cannot blend.
        let (mut gray, mut mono) = (screen::<Gray2>(), screen::<BinaryColor>());
        (&shape).at(PANEL).draw(&mut gray).unwrap();
        (&shape).at(PANEL).draw(&mut mono).unwrap();
        assert!(drawn::<Gray2>(&shape, 4_096).0.pixels() == gray.pixels());
        assert!(drawn::<BinaryColor>(&shape, 4_096).0.pixels() == mono.pixels());
    }
}
