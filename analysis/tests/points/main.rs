//! The charts of points: what must be true of their geometry, on ordinary and awkward data.

mod d3;
mod record;

use embedded_graphics::geometry::Size;
use plotlet::{Error, Setting, canvas::PixelFont, prelude::*, shape::Emphasis};
use plotlet_analysis::points::{beeswarm, box_plot, contour, convex_hull, hexbin, voronoi};
use plotlet_tests::{Rng, Sketch, for_each_seed};
use record::{Point, Record, area, distance, edges};

const NAN: f64 = f64::NAN;

/// Three heaps, well inside the plot.
fn clusters(rng: &mut Rng, count: usize) -> Vec<Point> {
    let mut off = || (rng.f64() + rng.f64() - 1.0) * 50.0;
    let middles = [(110.0, 110.0), (200.0, 190.0), (290.0, 120.0)];
    middles.iter().cycle().take(count).map(|(x, y)| (x + off(), y + off())).collect()
}

fn columns(points: &[Point]) -> (Vec<f64>, Vec<f64>) {
    points.iter().copied().unzip()
}

/// Heaps, a lattice with repeats, a line, a circle, or points that are mostly off the plot.
fn any_points(rng: &mut Rng) -> Vec<Point> {
    let (count, kind, slope) = (rng.usize(1..80), rng.u8(..5), f64::from(rng.i8(-2..3)) / 3.0);
    let mut point = || match (kind, rng.f64()) {
        (0, _) => clusters(rng, 3)[rng.usize(..3)],
        (1, _) => (f64::from(rng.u8(1..8)) * 50.0, f64::from(rng.u8(1..6)) * 50.0),
        (2, share) => (20.0 + 200.0 * share, 150.0 + 200.0 * share * slope),
        (3, share) => (200.0 + 99.0 * (share * 7.0).cos(), 150.0 + 99.0 * (share * 7.0).sin()),
        (_, share) => (share * 4000.0 - 2000.0, rng.f64() * 900.0 - 300.0),
    };
    (0..count).map(|_| point()).collect()
}

#[test]
fn cells_tile_the_plot_and_each_is_nearest_to_one_site() {
    for_each_seed(200, |rng| {
        let sites = any_points(rng);
        let (xs, ys) = columns(&sites);
        let cells = Record::in_pixels(voronoi(&xs, &ys)).fills.concat();
        let covered: f64 = cells.iter().map(|cell| area(cell)).sum();
        assert!((covered - 401.0 * 301.0).abs() < 0.5, "{covered}");
        assert!(cells.len() <= sites.len());
        let least = |at| sites.iter().map(|&site| distance(site, at)).fold(f64::MAX, f64::min);
        for cell in cells {
            // Cells are convex, so their corners speak for the rest.
            let excess =
                |site| cell.iter().map(|&at| distance(site, at) - least(at)).fold(0.0, f64::max);
            assert!(sites.iter().any(|&site| excess(site) < 0.025), "{cell:?}");
        }
    });
}

#[test]
fn hulls_hold_their_points_and_have_them_as_corners() {
    for_each_seed(200, |rng| {
        let points = any_points(rng);
        let ((xs, ys), groups) =
            (columns(&points), Vec::from_iter((0..points.len()).map(|row| row % 2)));
        let hulls = Record::in_pixels(convex_hull(&xs, &ys).groups(&groups, &["a", "b"])).fills;
        assert_eq!(hulls.len(), 2);
        for (group, hull) in hulls.iter().map(|rings| rings.concat()).enumerate() {
            let own = Vec::from_iter(points.iter().skip(group).step_by(2));
            assert_eq!(hull.is_empty(), own.iter().all(|at| at == &own[0]));
            for (a, b) in edges(&hull) {
                assert!(own.iter().any(|&&at| distance(at, a) < 1e-3));
                assert!(own.iter().all(|&&at| area(&[a, b, at]) > -1e-3 * distance(a, b)));
            }
        }
    });
}

#[test]
fn a_hull_on_a_log_scale_holds_its_points_in_the_picture() {
    // The last point is inside on a linear scale.
    let hull = convex_hull(&[1.0, 100.0, 100.0, 60.0], &[1.0, 100.0, 10.0, 20.0]);
    assert_eq!(Record::of(&hull).fills[0][0].len(), 3);
    assert_eq!(Record::of(&hull.y_scale(Scale::log(10.0))).fills[0][0].len(), 4);
}

#[test]
fn swarms_keep_their_values_and_bands_and_do_not_overlap() {
    for_each_seed(60, |rng| {
        let (count, step) = (rng.usize(1..300), [0.01, 1.0, 20.0][rng.usize(..3)]);
        let values =
            Vec::from_iter(clusters(rng, count).iter().map(|at| (at.0 / step).round() * step));
        let bands = Vec::from_iter((0..count).map(|row| row % 2));
        let areas = Vec::from_iter((0..count).map(|_| 1.0 + rng.f64() * 3.0));
        let (swarm, has_areas) = (beeswarm(&values).bands(&bands), rng.bool());
        let swarm = if has_areas { swarm.areas(&areas) } else { swarm };
        let record =
            Record::of(&swarm.x_range(0.5..=400.5).y_scale(Scale::categories(&["a", "b"])));
        assert_eq!((record.markers.len(), record.marks.len()), (count, count));
        let unit = |index: usize| {
            record.markers[index].1.powi(2)
                / if has_areas { areas[record.marks[index].0] } else { 1.0 }
        };
        for (index, (&(at, size), (row, _, marked))) in
            record.markers.iter().zip(&record.marks).enumerate()
        {
            assert!(at == *marked && (at.0 - values[*row]).abs() < 1e-3);
            assert!((at.1 - 150.5 * (bands[*row] as f64 + 0.5)).abs() + size / 2.0 <= 75.25);
            assert!((unit(index) / unit(0) - 1.0).abs() < 1e-3);
            for &(other, other_size) in &record.markers[..index] {
                assert!(distance(at, other) >= (size + other_size) / 2.0);
            }
        }
    });
}

#[test]
fn a_swarm_that_cannot_fit_is_as_wide_as_its_numbers() {
    let values = [vec![100.0; 2000], vec![200.0; 2000], vec![300.0; 500]].concat();
    let markers = Record::of(&beeswarm(&values).x_range(0.5..=400.5)).markers;
    assert_eq!(markers.len(), 4500);
    let reach = |x: f64| {
        let column = markers.iter().filter(|(at, _)| (at.0 - x).abs() < 1e-3);
        column.map(|(at, _)| (at.1 - 150.5).abs()).fold(0.0, f64::max)
    };
    assert!((135.0..150.0).contains(&reach(100.0)));
    assert!((reach(100.0) / reach(300.0) - 4.0).abs() < 0.02);
}

#[test]
fn a_large_dot_at_the_end_of_the_scale_shrinks_to_stay_whole() {
    let swarm = beeswarm(&[20.5, 200.0]).areas(&[9.0, 1.0]).point_size(100.0);
    let (_, size) = Record::of(&swarm.x_range(0.5..=400.5)).markers[0];
    assert!((40.0..55.0).contains(&size), "{size}");
}

#[test]
fn a_box_has_tukeys_whiskers() {
    let values = [60.0, 100.0, 110.0, 120.0, NAN, 130.0, 140.0, 150.0, 210.0, 211.0, 9.0];
    let plot = box_plot(values.map(|value| (0, 0, value)));
    let summary = &plot.summaries()[0];
    // The fences are 1.5 × 45 from the box, at 35 and 215.
    assert_eq!(summary.quartiles, [102.5, 125.0, 147.5]);
    assert_eq!((summary.whiskers, &summary.outliers[..]), ([60.0, 211.0], &[9.0][..]));
    let record = Record::of(&plot.sideways(true).x_range(0.5..=400.5));
    assert!(record.rects.iter().any(|rect| (rect.left, rect.right) == (102, 148)));
    assert!(distance(record.markers[0].0, (9.0, 150.5)) < 1e-3);
    assert_eq!((record.marks[2].1.as_str(), record.marks[5].1.as_str()), ("median", "outlier"));

    let huge = box_plot([(0, 0, f64::MIN), (0, 0, f64::MAX)]);
    assert_eq!(huge.summaries()[0].quartiles[1], 0.0);
}

#[test]
fn one_point_has_circles_for_contours() {
    let fills = Record::in_pixels(contour(&[200.0], &[150.0]).bandwidth(30.0).levels(3)).fills;
    assert_eq!(fills.len(), 3);
    for (rings, share) in fills.iter().zip([0.25, 0.5, 0.75]) {
        let radius = 30.0 * (-2.0 * f64::ln(share)).sqrt();
        assert_eq!(rings.len(), 1);
        assert!(rings[0].iter().all(|&at| (distance(at, (200.0, 150.0)) - radius).abs() < 0.4));
    }
}

#[test]
fn hexagons_combine_their_values() {
    let shape = hexbin(&[30.0, 31.0, 32.0, 300.0], &[60.0; 4]).radius(20.0);
    let marks =
        Record::in_pixels(shape.values(&[1.0, NAN, 4.0, 7.0], |all| all.iter().sum())).marks;
    assert_eq!(Vec::from_iter(marks.iter().map(|mark| &mark.1)), ["5", "7"]);
}

#[test]
fn a_hidden_group_is_not_drawn() {
    let focus = |series, _| if series == 0 { Emphasis::Hidden } else { Emphasis::Normal };
    let (values, groups, names) = ([1.0, 2.0, 3.0], [0, 0, 1], ["a", "b"]);
    let shapes: [&dyn Shape; 4] = [
        &beeswarm(&values).groups(&groups, &names),
        &voronoi(&values, &values).groups(&groups, &names),
        &convex_hull(&values, &values).groups(&groups, &names),
        &contour(&values, &values).groups(&groups, &names).points(true),
    ];
    for shape in shapes {
        assert_eq!(Record::focused(shape, Some(&focus)).markers.len(), 1);
    }
}

#[test]
fn bad_settings_are_refused() {
    let shapes: [&dyn Shape; 4] = [
        &hexbin(&[], &[]).radius(0.0),
        &contour(&[], &[]).bandwidth(f32::NAN),
        &contour(&[], &[]).levels(0),
        &beeswarm(&[]).point_size(-1.0),
    ];
    let named = [Setting::Size, Setting::Size, Setting::Levels, Setting::Size];
    for (shape, setting) in shapes.into_iter().zip(named) {
        let outcome = Sketch::try_new(&shape, Size::new(99, 99), &PixelFont::REGULAR);
        assert_eq!(outcome.err(), Some(Error::OutOfRange(setting)));
    }
}

#[test]
fn awkward_data_draws_at_every_size() {
    let tables: [&[f64]; 6] = [
        &[],
        &[NAN, f64::INFINITY],
        &[3.0],
        &[2.0; 5],
        &[-1.0, 0.0, 1.0, 9.0],
        &[f64::MIN, 1e-300, f64::MAX],
    ];
    for values in tables {
        let (groups, names) = ([0, 1, 0, 7], ["a", "b"]);
        let shapes: [&dyn Shape; 6] = [
            &contour(values, values).levels(2).points(true),
            &hexbin(values, values),
            &convex_hull(values, values).groups(&groups, &names),
            &voronoi(values, values).labels(&names),
            &beeswarm(values).areas(values).sideways(false),
            &box_plot(values.iter().map(|&value| (0, 0, value))),
        ];
        for shape in shapes {
            for (width, height) in
                [(0, 0), (1, 1), (2, 40), (40, 3), (24, 24), (64, 48), (200, 120)]
            {
                Sketch::new(&shape.axes().legend(), width, height);
            }
            Sketch::new(&shape.y_scale(Scale::log(10.0)).axes(), 120, 90);
        }
    }
}
