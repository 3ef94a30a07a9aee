use super::*;
use crate::typeface::{REGULAR, SizedFont};
use image::RgbImage;
use plotlet::style::{Color, Dash, Hatch};

/// What `draw` makes of a black canvas of 40×40.
fn drawn(density: f32, draw: impl FnOnce(&mut dyn Canvas)) -> RgbImage {
    let side = (40.0 * density).round() as u32;
    let mut image = RgbImage::new(side, side);
    let font = || SizedFont::new(&REGULAR, &REGULAR, 13.0);
    let target = Target::new(&mut image, (side, side), 3, (0, 0), (side, side));
    draw(&mut Smooth::new(target, (40, 40), density, &Fonts { label: font(), title: font() }));
    image
}

/// In whole device pixels.
fn ink(image: &RgbImage) -> f32 {
    image.pixels().map(|pixel| f32::from(pixel[0]) / 255.0).sum()
}

fn row(image: &RgbImage, y: u32) -> String {
    let symbol = |x| match image[(x, y)][0] {
        0 => '.',
        255 => '#',
        _ => '?',
    };
    (0..16).map(symbol).collect()
}

fn at(x: f32, y: f32) -> Position {
    Position::new(x, y)
}

fn white() -> Fill {
    Color::WHITE.into()
}

#[test]
fn rules_are_crisp_and_equally_thick() {
    for (density, expected) in [
        (1.0, ".#..#..........."),
        (1.25, ".#...#.........."),
        (1.5, "..##..##........"),
        (2.0, "..##....##......"),
    ] {
        let filled = drawn(density, |canvas| {
            [1, 4].into_iter().for_each(|x| canvas.fill_rect(Rect::sized(x, 0, 1, 40), white()));
        });
        let stroked = drawn(density, |canvas| {
            for x in [1.5, 4.5] {
                canvas.stroke_path(&[at(x, 0.0), at(x, 40.0)], Stroke::new(Color::WHITE, 1.0));
            }
        });
        assert_eq!([row(&filled, 9), row(&stroked, 9)], [expected; 2], "{density}");
    }
}

#[test]
fn abutting_columns_neither_part_nor_overlap() {
    for density in [1.25, 1.5] {
        let image = drawn(density, |canvas| {
            for x in 0..40 {
                canvas.fill_rect(Rect::sized(x, 0, 1, 40), Color::WHITE.with_alpha(100).into());
            }
        });
        assert!(image.iter().all(|&value| value == 100), "{density}");
    }
}

#[test]
fn shapes_cover_their_area() {
    let pi = std::f32::consts::PI;
    for (marker, size, area) in [
        (Marker::Circle, 4.0, 4.0 * pi),
        (Marker::Circle, 36.0, 324.0 * pi),
        (Marker::Diamond, 10.0, 50.0),
        (Marker::Ring, 24.0, (144.0 - 100.0) * pi),
    ] {
        let image = drawn(2.0, |canvas| canvas.draw_marker(marker, at(20.3, 19.6), size, white()));
        assert!((ink(&image) / 4.0 / area - 1.0).abs() < 0.02, "{marker:?}: {}", ink(&image));
    }
    let slanted = [at(5.0, 5.0), at(23.0, 29.0)];
    let line = drawn(1.0, |canvas| canvas.stroke_path(&slanted, Stroke::new(Color::WHITE, 2.0)));
    assert!((ink(&line) - 60.0).abs() < 1.5);
}

#[test]
fn thin_lines_have_round_joins_and_flat_ends() {
    let corner = [at(4.0, 4.0), at(12.0, 4.0), at(12.0, 20.0)];
    let image = drawn(1.0, |canvas| canvas.stroke_path(&corner, Stroke::new(Color::WHITE, 4.0)));
    assert_eq!([row(&image, 2), row(&image, 19)], ["....########??..", "..........####.."]);
    // Two bars that share a square of 2×2, and a quarter of a disc.
    assert!((ink(&image) - (32.0 + 64.0 - 4.0 + std::f32::consts::PI)).abs() < 0.3);
    let ring =
        |pen: &mut dyn FnMut(Segment)| marker::trace(Marker::Circle, at(20.0, 20.0), 30.0, pen);
    let image = drawn(1.0, |canvas| canvas.stroke_path(&ring, Stroke::new(Color::WHITE, 1.5)));
    assert!((ink(&image) / (45.0 * std::f32::consts::PI) - 1.0).abs() < 0.02);
}

#[test]
fn patterns_and_the_clip_apply() {
    let image = drawn(2.0, |canvas| {
        canvas.fill_rect(Rect::new(0, 0, 40, 1), Fill::new(Color::WHITE, Hatch::Vertical));
        canvas.set_clip(Rect::new(1, 2, 3, 3));
        canvas.fill_path(&[at(-99.0, -9.0), at(99.0, -9.0), at(0.0, 99.0)], white());
    });
    assert_eq!([row(&image, 0), row(&image, 4)], ["##..##..##..##..", "..####.........."]);
    let dashed = Stroke::new(Color::WHITE, 1.0).dash(Dash::Dashed);
    let image = drawn(1.0, |canvas| canvas.stroke_path(&[at(0.0, 0.5), at(40.0, 0.5)], dashed));
    assert_eq!(row(&image, 0), "#####...#####...");
}

#[test]
fn text_stands_on_its_baseline_and_turns_about_its_corner() {
    let style = TextStyle::new(Color::WHITE, TextRole::Label);
    let level = drawn(1.0, |canvas| canvas.draw_text("HEH", at(0.0, 0.0), style));
    assert!(row(&level, 10) != row(&level, 30) && row(&level, 11) == row(&level, 30));
    let upright = drawn(1.0, |canvas| canvas.draw_text("HEH", at(0.0, 40.0), style.angle(90)));
    let back = image::imageops::rotate90(&upright);
    assert!(level.iter().zip(back.iter()).all(|(a, b)| a.abs_diff(*b) <= 2));
}

#[test]
fn a_line_from_far_away_crosses_in_the_right_place() {
    let stroke = Stroke::new(Color::WHITE, 2.0);
    let draw = |x, y| drawn(1.0, |canvas| canvas.stroke_path(&[at(4.0, 4.0), at(x, y)], stroke));
    let (near, far) = (draw(104.0, 54.0), draw(2e30, 1e30));
    assert!(ink(&near) > 78.0 && near.iter().zip(far.iter()).all(|(a, b)| a.abs_diff(*b) <= 16));
}

#[test]
fn any_number_draws_inside_the_clip() {
    let numbers = [f32::NAN, f32::INFINITY, f32::MIN, f32::MAX, -1e9, 1e-30, 0.0, 20.0];
    let image = drawn(1.5, |canvas| {
        canvas.set_clip(Rect::new(10, 10, 30, 30));
        for (a, b) in numbers.into_iter().flat_map(|a| numbers.map(|b| (a, b))) {
            let path = |pen: &mut dyn FnMut(Segment)| {
                pen(Segment::Move(at(a, b)));
                pen(Segment::Line(at(15.0, 15.0)));
                pen(Segment::Curve(at(b, a), at(-a, b), at(a, -b)));
            };
            canvas.fill_path(&path, white());
            canvas.stroke_path(&path, Stroke::new(Color::WHITE, a).dash(Dash::Dotted));
            canvas.draw_marker(Marker::Ring, at(a, 20.0), b, white());
            canvas.draw_text("x", at(a, b), TextStyle::new(Color::WHITE, TextRole::Title));
            canvas.fill_rect(Rect::new(a as i32, b as i32, i32::MAX, i32::MAX), white());
        }
    });
    assert_eq!(ink(&image), 900.0);
}
