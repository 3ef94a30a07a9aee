use super::*;
use crate::{
    canvas::{Font, TextRole, TextStyle},
    style::{Marker, Theme},
};

#[test]
fn small_markers_look_like_their_names() {
    let sheet = Sheet::new(63, 7).with(|canvas| {
        for index in 0..8 {
            let center = Position::new(index as f32 * 8.0 + 3.5, 3.5);
            canvas.draw_marker(Theme::MONO.series(index).marker, center, 7.0, INK.into());
        }
    });
    sheet.shows(
        "..###...#######....#....#.....#....#.......#......###...#######
         .#####..#######....#.....#...#....###......#.....#...#...#####.
         #######.#######...###.....#.#....#####.....#....#.....#..#####.
         #######.#######...###......#....#######.#######.#.....#...###..
         #######.#######..#####....#.#....#####.....#....#.....#...###..
         .#####..#######..#####...#...#....###......#.....#...#.....#...
         ..###...#######.#######.#.....#....#.......#......###......#...",
    );
}

#[test]
fn spans_and_pixels_give_the_same_marker() {
    for (index, size) in cells(Rect::new(0, 1, 8, 70)) {
        let marker = Theme::MONO.series(index as usize).marker;
        let center = Position::new(size as f32 / 2.0, size as f32 / 2.0);
        let sheet = Sheet::new(72, 72)
            .with(|canvas| canvas.draw_marker(marker, center, size as f32, INK.into()));
        let expected = cells(sheet.bounds).filter(|&(x, y)| marker.covers(size as u8, x, y));
        assert!(sheet.inked().into_iter().eq(expected), "{marker:?} {size}");
        assert_eq!(sheet.most_writes(), 1);
    }
}

#[test]
fn a_bubble_is_a_disc_in_few_calls() {
    let sheet = Sheet::new(400, 400).with(|canvas| {
        canvas.draw_marker(Marker::Circle, Position::new(200.0, 200.0), 400.0, INK.into());
    });
    assert!(sheet.inked().len().abs_diff(125_664) < 400 && sheet.calls < 250, "{}", sheet.calls);
}

fn written(text: &str, role: TextRole, degrees: i16) -> Sheet {
    let style = TextStyle::new(INK, role).angle(degrees);
    Sheet::new(120, 120).with(|canvas| canvas.draw_text(text, Position::new(60.0, 60.0), style))
}

#[test]
fn text_is_exact_at_right_angles() {
    let mut source = Vec::new();
    FONT_7X13_BOLD.rasterize("Fig 7", Rect::new(0, 0, 99, 99), &mut |x, y| source.push((x, y)));
    for degrees in [0, 90, 180, -90, 360] {
        let mut expected: Vec<_> = source.iter().map(|(x, y)| (60 + x, 60 + y)).collect();
        expected.sort_by_key(|&(x, y)| (y, x));
        let sheet = written("Fig 7", TextRole::Title, degrees);
        assert_eq!(sheet.inked(), expected, "{degrees}");
        assert!(sheet.calls * 3 < expected.len());
        source.iter_mut().for_each(|at| *at = (at.1, -1 - at.0));
    }
}

#[test]
fn slanted_text_has_no_holes() {
    let level = written("HEM8", TextRole::Title, 0).inked();
    for degrees in (1..360).step_by(11) {
        let sheet = written("HEM8", TextRole::Title, degrees);
        let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
        for (x, y) in cells(sheet.bounds) {
            let (right, down) = (f64::from(x) - 59.5, f64::from(y) - 59.5);
            let (u, v) = (60.0 + right * cos - down * sin, 60.0 + right * sin + down * cos);
            let within = |reach: f64| {
                let near = |at: i32, exact: f64| (f64::from(at) + 0.5 - exact).abs() < reach;
                level.iter().any(|at| near(at.0, u) && near(at.1, v))
            };
            assert!(
                if sheet.at(x, y).is_some() { within(0.72) } else { !within(0.499) },
                "{degrees}"
            );
        }
    }
}
