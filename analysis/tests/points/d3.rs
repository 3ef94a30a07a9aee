//! Against d3's modules.

use plotlet_analysis::points::{box_plot, contour, hexbin};
use plotlet_tests::{Rng, ask_reference};

use crate::{
    clusters, columns,
    record::{Point, Record, area, distance},
};

fn ask(name: &str, lists: impl IntoIterator<Item = Vec<f64>>) -> Vec<Vec<f64>> {
    let question = |list: Vec<f64>| {
        list.iter().fold(name.into(), |line: String, number| format!("{line} {number}"))
    };
    ask_reference("points.js", &Vec::from_iter(lists.into_iter().map(question)))
}

fn flat(setting: f64, points: &[Point]) -> Vec<f64> {
    [setting].into_iter().chain(points.iter().flat_map(|&(x, y)| [x, y])).collect()
}

#[test]
#[ignore = "needs Node.js: run `cargo xtask test`"]
fn quartiles() {
    let mut rng = Rng::with_seed(1);
    let samples =
        Vec::from_iter((1..80).map(|count| {
            Vec::from_iter((0..count).map(|_| (rng.f64() * 400.0).round() / 8.0 - 9.1))
        }));
    for (sample, expected) in samples.iter().zip(ask("quartiles", samples.clone())) {
        let plot = box_plot(sample.iter().map(|&value| (0, 0, value)));
        for (ours, theirs) in plot.summaries()[0].quartiles.iter().zip(&expected[..3]) {
            assert!((ours - theirs).abs() < 1e-12, "{ours} for {theirs} in {sample:?}");
        }
    }
}

/// d3 compares distances in columns and rows, which are not equally long, so along the slanted edges
/// it puts a few points in the hexagon next to theirs.
#[test]
#[ignore = "needs Node.js: run `cargo xtask test`"]
fn hexagons() {
    let (points, radii) = (clusters(&mut Rng::with_seed(2), 600), [4.0, 11.5, 30.0]);
    for (radius, centers) in
        radii.into_iter().zip(ask("hexbin", radii.map(|radius| flat(radius, &points))))
    {
        let mut agreed = Vec::new();
        for (&at, theirs) in points.iter().zip(centers.chunks(2).map(|pair| (pair[0], pair[1]))) {
            let ours = Record::in_pixels(hexbin(&[at.0], &[at.1]).radius(radius as f32)).marks[0].2;
            match distance(ours, theirs) < 1e-3 {
                true => agreed.push((at, theirs)),
                false => assert!(distance(at, ours) < distance(at, theirs), "{at:?}"),
            }
        }
        assert!(agreed.len() > 580, "{}", agreed.len());
        let (xs, ys) = columns(&Vec::from_iter(agreed.iter().map(|pair| pair.0)));
        let mut total = 0;
        for (_, count, center) in Record::in_pixels(hexbin(&xs, &ys).radius(radius as f32)).marks {
            let expected = agreed.iter().filter(|pair| distance(pair.1, center) < 1e-3).count();
            assert_eq!(count, expected.to_string());
            total += expected;
        }
        assert_eq!(total, agreed.len());
    }
}

/// The script sums the kernels exactly at every pixel, and d3 traces the contours.
#[test]
#[ignore = "needs Node.js: run `cargo xtask test`"]
fn contours() {
    let (points, bandwidths) = (clusters(&mut Rng::with_seed(3), 120), [7.0, 15.0]);
    let (xs, ys) = columns(&points);
    for (bandwidth, answer) in
        bandwidths.into_iter().zip(ask("contours", bandwidths.map(|width| flat(width, &points))))
    {
        let fills =
            Record::in_pixels(contour(&xs, &ys).bandwidth(bandwidth as f32).levels(4)).fills;
        assert_eq!((fills.len(), answer.len()), (4, 4 * 6));
        for (rings, expected) in fills.iter().zip(answer.chunks(6)) {
            assert_eq!(rings.len(), expected[0] as usize);
            let inside = rings.iter().map(|ring| area(ring)).sum::<f64>().abs();
            assert!((inside / expected[1] - 1.0).abs() < 0.02, "{inside} for {expected:?}");
            let ends = |along: fn(&Point) -> f64| {
                let all = rings.iter().flatten().map(along);
                [all.clone().fold(f64::MAX, f64::min), all.fold(f64::MIN, f64::max)]
            };
            for (ours, theirs) in
                [ends(|at| at.0), ends(|at| at.1)].concat().iter().zip(&expected[2..])
            {
                assert!((ours - theirs).abs() < 0.5, "{ours} for {theirs}");
            }
        }
    }
}
