use std::f32::consts::TAU;

use plotlet::{
    canvas::{Canvas, TextRole},
    prelude::*,
};
use plotlet_tests::{Sketch, ask_reference, for_each_seed};

use super::*;

/// Each case is a question for d3, and our answer.
fn agree(slack: f64, case: impl Fn(&mut Rng) -> (String, Vec<f64>)) {
    let (mut questions, mut ours) = (Vec::new(), Vec::new());
    for_each_seed(200, |rng| {
        let (question, answer) = case(rng);
        questions.push(question);
        ours.push(answer);
    });
    for ((ours, theirs), question) in
        ours.iter().zip(ask_reference("hierarchy.js", &questions)).zip(&questions)
    {
        assert_eq!(ours.len(), theirs.len());
        let is_near = ours.iter().zip(&theirs).all(|(a, b)| (a - b).abs() <= slack);
        assert!(is_near, "{question}: {ours:?}, d3 {theirs:?}");
    }
}

#[test]
#[ignore = "needs Node.js: run `cargo xtask test`"]
fn tiles_are_those_of_d3_rounded_to_pixels() {
    agree(0.500_001, |rng| {
        let random = Random::new(rng);
        let chart = treemap(&random.tree).headers(false);
        let (plot, seen) = random.rows(&chart, rng.i32(500..9000), rng.i32(500..9000));
        let edges = seen.iter().flat_map(|Seen { area, .. }| {
            [
                area.left - plot.left,
                area.top - plot.top,
                area.right - plot.left,
                area.bottom - plot.top,
            ]
        });
        (
            format!("treemap {} {} {}", plot.width(), plot.height(), random.pairs()),
            edges.map(f64::from).collect(),
        )
    });
}

#[test]
#[ignore = "needs Node.js: run `cargo xtask test`"]
fn both_dendrograms_are_the_cluster_of_d3() {
    agree(1e-4, |rng| {
        let random = Random::new(rng);
        let chart = dendrogram(&random.tree);
        // Tall enough that no families are drawn closer for the sake of their names.
        let ((plot, seen), root) =
            (random.rows(&chart, 800, 4000), inspect(&chart, 800, 4000).1[0].at);
        let line = with_canvas(|canvas| canvas.font_metrics(TextRole::Label).height) as f32;
        let right = seen.iter().fold(0.0, |most, node| node.at.x.max(most));
        let places = seen.iter().flat_map(|Seen { at, .. }| {
            [
                (at.y - plot.top as f32 - line / 2.0) / (plot.height() as f32 - line),
                (at.x - root.x) / (right - root.x),
            ]
        });
        (format!("cluster {}", random.pairs()), places.map(f64::from).collect())
    });
    agree(1e-4, |rng| {
        let random = Random::new(rng);
        let (plot, seen) = random.rows(&circular_dendrogram(&random.tree), 800, 600);
        let places = Vec::from_iter(seen.iter().map(|node| polar(plot, node.at)));
        let radius = places.iter().fold(0.0, |most, place| place.1.max(most));
        let places = places.iter().flat_map(|&(turns, out)| [turns, out / radius]);
        (format!("cluster {}", random.pairs()), places.map(f64::from).collect())
    });
}

/// Turns clockwise from the top, and the distance from the middle.
fn polar(plot: Rect, at: Position) -> (f32, f32) {
    let x = at.x - (plot.left + plot.right) as f32 / 2.0;
    let y = at.y - (plot.top + plot.bottom) as f32 / 2.0;
    ((x.atan2(-y) / TAU).rem_euclid(1.0), x.hypot(y))
}

#[test]
fn tiles_are_in_proportion_and_nest() {
    for_each_seed(100, |rng| {
        let random = Random::new(rng);
        for has_headers in [false, true] {
            let (plot, seen) = random.rows(&treemap(&random.tree).headers(has_headers), 4000, 3000);
            for (row, Seen { area, size, .. }) in seen.iter().enumerate() {
                let due = size / random.tree.total() * f64::from(plot.width() * plot.height());
                let error = (f64::from(area.width() * area.height()) - due).abs();
                assert!(has_headers || error <= f64::from(area.width() + area.height() + 1));
                assert!(random.parents[row].map_or(plot, |parent| seen[parent].area).holds(*area));
                let mut siblings =
                    (0..row).filter(|&other| random.parents[other] == random.parents[row]);
                assert!(siblings.all(|other| !seen[other].area.overlaps(*area)));
            }
        }
    });
}

#[test]
fn angles_are_in_proportion() {
    // A half, of which b has a quarter to itself, then 3/8 and 1/8.
    let tree = tree_of(&[("c", 1.0), ("b/x", 1.0), ("b/y", 2.0), ("b", 1.0), ("a", 3.0)]);
    let (plot, seen) = inspect(&sunburst(&tree), 400, 400);
    let middles = seen.iter().map(|node| (&*node.name, (polar(plot, node.at).0 * 1600.0).round()));
    assert_eq!(
        Vec::from_iter(middles),
        [("b", 400.0), ("y", 200.0), ("x", 500.0), ("a", 1100.0), ("c", 1500.0)]
    );

    let tree = tree_of(&[("a", 3.0), ("b", 1.0)]);
    let sketch = Sketch::new(&sunburst(&tree), 400, 400);
    let [a, b] = [0, 1].map(|series| sketch.pixels(Theme::LIGHT.series(series).color).len() as f32);
    assert!((a / b - 3.0).abs() < 0.06, "{a} {b}");
}

#[test]
fn circles_are_in_proportion_apart_and_inside_their_parents() {
    for_each_seed(200, |rng| {
        let random = Random::new(rng);
        let (plot, seen) =
            random.rows(&circle_packing(&random.tree), 16_000, rng.i32(6000..16_000));
        let radius = |row: usize| seen[row].area.width() as f32 / 2.0;
        let apart =
            |a: usize, b: usize| (seen[a].at.x - seen[b].at.x).hypot(seen[a].at.y - seen[b].at.y);
        let largest =
            (0..seen.len()).max_by(|&a, &b| random.sizes[a].total_cmp(&random.sizes[b])).unwrap();
        for (row, &parent) in random.parents.iter().enumerate() {
            let due = radius(largest) * (random.sizes[row] / random.sizes[largest]).sqrt() as f32;
            assert!(due == 0.0 || (radius(row) - due).abs() <= 1.5);
            assert!(plot.grown(1).holds(seen[row].area));
            assert!(parent.is_none_or(|parent| apart(row, parent) + radius(row) < radius(parent)));
            for other in (0..row).filter(|&other| random.parents[other] == parent) {
                assert!(apart(row, other) > radius(row) + radius(other));
            }
        }
    });
}

#[test]
fn seven_equal_circles_pack_into_three_times_their_radius() {
    let rows = ["p/a", "p/b", "p/c", "p/d", "p/e", "p/f", "p/g", "q"].map(|path| (path, 1.0));
    let (_, seen) = inspect(&circle_packing(&tree_of(&rows)), 4000, 4000);
    let ratio = seen[0].area.width() as f32 / seen[1].area.width() as f32;
    assert!((3.0..3.2).contains(&ratio), "{ratio}");
}

#[test]
fn a_long_dendrogram_wishes_for_height_and_else_names_its_largest_leaves() {
    let paths = Vec::from_iter((0..250).map(|leaf| format!("g{}/leaf {leaf}", leaf / 25)));
    let rows = paths.iter().zip(1..).map(|(path, size)| (path.as_str(), f64::from(size)));
    let chart = dendrogram(&Tree::from_paths(rows, "/").unwrap());
    let height = with_canvas(|canvas| chart.height_for(400, canvas)).unwrap().unwrap();
    let leaves =
        |sketch: &Sketch| sketch.all().iter().filter(|text| text.starts_with("leaf")).count();
    assert_eq!(leaves(&Sketch::new(&chart, 400, height as u32)), 250);
    let short = Sketch::new(&chart, 400, 300);
    assert!((15..30).contains(&leaves(&short)));
    short.find("leaf 249");
}

#[test]
fn labels_stay_in_their_tiles_and_contrast() {
    for_each_seed(10, |rng| {
        let random = Random::new(rng);
        let chart = treemap(&random.tree);
        let (sketch, (_, seen)) = (Sketch::new(&chart, 480, 320), inspect(&chart, 480, 320));
        assert!(!sketch.texts.is_empty());
        for text in &sketch.texts {
            assert!(
                seen.iter()
                    .all(|node| node.area.holds(text.area) || !node.area.overlaps(text.area))
            );
            let beneath = sketch.color(text.area.left - 1, text.area.top);
            assert!(beneath.luma().abs_diff(text.style.color.luma()) > 90, "{}", text.text);
        }
    });
}

#[test]
fn text_is_whole_at_every_size() {
    for_each_seed(12, |rng| {
        for chart in charts(&Random::new(rng).tree) {
            for (width, height) in
                [(0, 0), (1, 1), (rng.u32(..30), 90), (90, rng.u32(..30)), (128, 64), (320, 240)]
            {
                Sketch::new(&(&*chart).legend(), width, height);
            }
        }
    });
}
