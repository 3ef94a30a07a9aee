use super::*;
use crate::style::Dash;

#[test]
fn thin_lines_go_as_runs_and_ink_each_pixel_once() {
    let sheet = Sheet::new(9, 6).stroked(&polyline(&[(0.5, 0.5), (7.5, 1.5), (8.5, 5.5)]), 1.0);
    sheet.shows(
        "####.....
         ....####.
         .......#.
         ........#
         ........#
         ........#",
    );
    assert_eq!((sheet.calls, sheet.most_writes()), (4, 1));
}

#[test]
fn a_point_that_is_not_finite_lifts_the_pen() {
    let points = [(0.5, 0.5), (2.5, 0.5), (f32::NAN, 0.5), (5.5, 0.5), (7.5, 0.5)];
    Sheet::new(8, 1).stroked(&polyline(&points), 1.0).shows("###..###");
    Sheet::new(8, 1).stroked(&polyline(&points), 3.0).shows("##...##.");
}

#[test]
fn thin_lines_ignore_direction_and_thinning() {
    let mut random = Random(1);
    for _ in 0..200 {
        let mut points = random.points(150, -5.0, 40.0);
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut thinned = Vec::new();
        for column in points.chunk_by(|a, b| a.0.floor() == b.0.floor()) {
            let mut sorted = column.to_vec();
            sorted.sort_by(|a, b| a.1.total_cmp(&b.1));
            let last = column.len() - 1;
            thinned.extend([column[0], sorted[0], sorted[last], column[last]]);
        }
        let draw = |points: &[_]| Sheet::new(36, 36).stroked(&polyline(points), 1.0).inked();
        let whole = draw(&points);
        assert_eq!(draw(&thinned), whole);
        points.reverse();
        assert_eq!(draw(&points), whole);
    }
}

#[test]
fn dashes_run_on_round_corners_and_across_short_edges() {
    let dashed = |sheet: Sheet, points: &[_], width| {
        let stroke = Stroke::new(INK, width).dash(Dash::Dashed);
        sheet.with(|canvas| canvas.stroke_path(&polyline(points), stroke))
    };
    let corner = [(0.5, 0.5), (2.5, 0.5), (9.5, 0.5), (9.5, 4.5)];
    dashed(Sheet::new(10, 5), &corner, 1.0)
        .shows("#####...## .........# .........# .........# ..........");
    let steps: Vec<_> = (0..8).map(|at| (at as f32 * 3.0, 1.0)).collect();
    dashed(Sheet::new(22, 2), &steps, 2.0).shows("##########......#####. ##########......#####.");
}

#[test]
fn lines_are_cut_where_they_leave_the_clip() {
    // Axes of 0 to 10 at ten pixels a unit: (0, 0) to (10, 40) leaves at (2.5, 10).
    let inked =
        Sheet::new(101, 101).stroked(&polyline(&[(0.5, 100.5), (100.5, -299.5)]), 1.0).inked();
    assert_eq!((inked.len(), inked[0], inked[100]), (101, (25, 0), (0, 100)));
    // (0, 1) to (100, 9) through a window of 40 to 60 runs from 4.2 to 5.8.
    let inked =
        Sheet::new(201, 101).stroked(&polyline(&[(-399.5, 10.5), (600.5, 90.5)]), 1.0).inked();
    assert_eq!((inked.len(), inked[0], inked[200]), (201, (0, 42), (200, 58)));
    // 48, 50, 63, 2 in a range of 0 to 50 comes back in at 13/61 of the last edge.
    let trace = [(0.5, 2.5), (20.5, 0.5), (40.5, -12.5), (60.5, 48.5)];
    let inked = Sheet::new(61, 51).stroked(&polyline(&trace), 1.0).inked();
    assert!(inked.contains(&(44, 0)) && inked.contains(&(60, 48)));
    assert!(inked.iter().all(|(x, _)| !(21..44).contains(x)));
}

#[test]
fn far_ends_keep_the_slope() {
    for far in [1e3, 4e4, 1e9, 1e30, f32::MAX] {
        for start in [(0.0, 0.0), (-far, -far / 2.0), (-far / 4.0, -far / 8.0)] {
            for (width, count) in [(1.0, 40), (3.0, 117)] {
                let line = [start, (far, far / 2.0)];
                let inked = Sheet::new(40, 30).stroked(&polyline(&line), width).inked();
                assert!(inked.len().abs_diff(count) <= 2, "{line:?}: {}", inked.len());
                let near =
                    |&at| distance(at, (0.0, 0.0), (80.0, 40.0)) < f64::from(width) / 2.0 + 0.3;
                assert!(inked.iter().all(near), "{line:?}");
            }
        }
    }
}

#[test]
fn thick_lines_have_flat_ends_and_round_joins() {
    Sheet::new(12, 11).stroked(&polyline(&[(1.0, 4.0), (8.0, 4.0), (8.0, 10.0)]), 6.0).shows(
        "............
         .#########..
         .##########.
         .##########.
         .##########.
         .##########.
         .##########.
         .....######.
         .....######.
         .....######.
         ............",
    );
}

#[test]
fn a_thick_line_is_equally_heavy_all_along() {
    for (width, rise) in cells(Rect::new(2, 0, 5, 61)) {
        let line = [(-10.5, -3.5), (49.5, rise as f32 - 3.5)].map(|(x, y)| (x, y + 10.0));
        let inked = Sheet::new(40, 80).stroked(&polyline(&line), width as f32).inked();
        let expected = (f64::from(width) * f64::from(rise).hypot(60.0) / 60.0).round() as usize;
        for column in 0..40 {
            assert_eq!(
                inked.iter().filter(|at| at.0 == column).count(),
                expected,
                "{width} {rise}"
            );
        }
    }
}

#[test]
fn thick_lines_cover_what_is_within_half_their_width() {
    let mut random = Random(2);
    for round in 0..300 {
        let mut points = random.points(6, -10.0, 58.0);
        if round % 2 == 0 {
            points.iter_mut().for_each(|at| *at = (at.0.floor() + 0.5, at.1.floor() + 0.5));
        }
        let width = random.pick(&[2.0, 3.0, 4.0, 9.0, 20.0]);
        let closed = |pen: &mut dyn FnMut(Segment)| {
            polyline(&points).trace(pen);
            pen(Segment::Close);
        };
        let sheet = Sheet::new(48, 48).stroked(&closed, width);
        assert!(sheet.most_writes() <= 1);
        for at in cells(sheet.bounds) {
            let edges = (0..6).map(|index| distance(at, points[index], points[(index + 1) % 6]));
            let outside = edges.fold(f64::MAX, f64::min) - f64::from(width) / 2.0;
            let right = sheet.at(at.0, at.1).is_some() == (outside < 0.0);
            assert!(right || outside.abs() < 0.27, "{points:?} {width} {at:?}");
        }
    }
}

#[test]
fn a_thick_zigzag_crosses_the_whole_screen() {
    let points: Vec<_> = (0..=32).map(|at| (at as f32 * 10.0, (at % 2) as f32 * 240.0)).collect();
    let sheet = Sheet::new(320, 240).stroked(&polyline(&points), 3.0);
    assert_eq!(sheet.inked().iter().filter(|at| at.1 == 120).count(), 32 * 3);
}

#[test]
fn a_thin_circle_is_round_and_one_pixel_wide() {
    let sheet = Sheet::new(64, 64).stroked(&circle(32.5, 32.5, 28.0), 1.0);
    let inked = sheet.inked();
    assert!(inked.len() > 150 && sheet.most_writes() == 1);
    for &(x, y) in &inked {
        assert!((f64::from(x - 32).hypot(f64::from(y - 32)) - 28.0).abs() < 0.72);
        let around = cells(Rect::sized(x - 1, y - 1, 3, 3)).filter(|at| inked.contains(at));
        assert_eq!(around.count(), 3, "{x} {y}");
    }
}
