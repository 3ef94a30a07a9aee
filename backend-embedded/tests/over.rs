//! Charts on top of other content.

mod common;

use std::convert::Infallible;

use common::picture::Picture;
use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::{Circle, PrimitiveStyle, Rectangle},
};
use plotlet::{live::StripChart, prelude::*};
use plotlet_embedded::{Around, BandFrame, Patch, SeeThrough};

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(120, 90));
const INSIDE: Rectangle = Rectangle::new(Point::new(15, 10), Size::new(90, 60));
const PARTLY_OFF: Rectangle = Rectangle::new(Point::new(-20, 50), Size::new(90, 60));

/// Neighbouring pixels differ, so a backdrop that is out of place shows.
fn scenery(target: &mut impl DrawTarget<Color = Rgb565, Error = Infallible>) {
    let shade = |at: Point| Rgb565::new(at.x as u8 % 32, at.y as u8 % 64, 20);
    let Ok(()) = target.fill_contiguous(&SCREEN, SCREEN.points().map(shade));
    let Ok(()) = Circle::new(Point::new(0, 30), 45)
        .into_styled(PrimitiveStyle::with_fill(Rgb565::YELLOW))
        .draw(target);
}

fn painted() -> Picture<Rgb565> {
    let mut screen = Picture::new(SCREEN.size, Rgb565::MAGENTA);
    scenery(&mut screen);
    screen.writes.fill(0);
    screen
}

fn once_inside(area: Rectangle) -> Vec<u32> {
    SCREEN.points().map(|point| area.contains(point).into()).collect()
}

#[test]
fn a_chart_lies_on_a_saved_or_repainted_backdrop_and_leaves_no_trace() {
    for (place, length) in [(INSIDE, 1), (INSIDE, 500), (PARTLY_OFF, 37)] {
        let chart = |values| line(values).axis_left().at(place).without_background();
        let mut expected = painted();
        chart([5, 1, 4]).draw(&mut expected).unwrap();
        assert!(expected.pixels != painted().pixels);

        let (mut screen, mut store) = (painted(), vec![Rgb565::BLACK; 90 * 60]);
        let mut buffer = vec![Rgb565::BLACK; length];
        let mut saved = Patch::new(place, &mut store).unwrap();
        saved.save(&screen);
        BandFrame::new(&chart([1, 9, 2])).draw_over(&mut saved, &mut buffer, &mut screen).unwrap();
        assert!(screen.writes == once_inside(place));
        BandFrame::new(&chart([5, 1, 4])).draw_over(&mut saved, &mut buffer, &mut screen).unwrap();
        assert!(screen.pixels == expected.pixels);
        saved.restore(&mut screen.clipped(&SCREEN)).unwrap();
        assert!(screen.pixels == painted().pixels);

        let mut repaint = |patch: &mut Patch<Rgb565>| scenery(patch);
        BandFrame::new(&chart([5, 1, 4]))
            .draw_over(&mut repaint, &mut buffer, &mut screen)
            .unwrap();
        assert!(screen.pixels == expected.pixels);
    }
}

#[test]
fn a_strip_chart_shows_the_backdrop_wherever_it_has_background() {
    let key = Rgb565::from(Rgb888::from(Theme::DARK.background()));
    for (place, length) in [(INSIDE, 0), (INSIDE, 7), (INSIDE, 400), (PARTLY_OFF, 64)] {
        let mut strip = StripChart::<i16, 40>::builder(place).build();
        let (mut plain_strip, mut plain, mut screen) = (strip.clone(), painted(), painted());
        let (mut store, mut buffer) = (vec![key; 90 * 60], vec![key; length]);
        let mut saved = Patch::new(place, &mut store).unwrap();
        scenery(&mut saved);
        let beneath = painted().pixels;
        for sample in (0..60).map(|index| index * 37 % 23) {
            strip.push(sample);
            plain_strip.push(sample);
            plain_strip.update(&mut plain).unwrap();
            screen.writes.fill(0);
            strip
                .update(&mut SeeThrough::new(&mut screen, &Theme::DARK, &mut saved, &mut buffer))
                .unwrap();
            assert!(screen.writes.iter().all(|&count| count <= 1));
            assert!(plain.pixels.contains(&key));
            let expected = plain
                .pixels
                .iter()
                .zip(&beneath)
                .map(|(top, under)| if *top == key { under } else { top });
            assert!(screen.pixels.iter().eq(expected));
        }
    }
}

#[test]
fn drawing_around_a_hole_changes_everything_else() {
    for hole in [INSIDE, PARTLY_OFF, SCREEN, Rectangle::zero()] {
        let mut screen = Picture::new(SCREEN.size, Rgb565::MAGENTA);
        Around::new(&mut screen, hole).clear(Rgb565::RED).unwrap();
        assert!(screen.writes.iter().zip(once_inside(hole)).all(|(out, inside)| out + inside == 1));
        scenery(&mut Around::new(&mut screen, hole));
        let expected = SCREEN.points().zip(painted().pixels);
        let expected =
            expected.map(|(at, color)| if hole.contains(at) { Rgb565::MAGENTA } else { color });
        assert!(expected.eq(screen.pixels));
    }
}

#[test]
fn a_short_buffer_is_an_error_that_names_the_length() {
    assert_eq!(Patch::new(INSIDE, &mut [Rgb565::BLACK; 5399]).unwrap_err().needed(), 5400);
}
