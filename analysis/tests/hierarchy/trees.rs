use plotlet::{interact::Highlight, prelude::*};
use plotlet_analysis::Error;
use plotlet_tests::Sketch;

use super::*;

fn sizes(shape: &dyn Shape) -> Vec<String> {
    inspect(shape, 400, 300).1.iter().map(|node| format!("{} {}", node.name, node.size)).collect()
}

fn legend(shape: &dyn Shape) -> Vec<String> {
    let mut names = Vec::new();
    shape.series(&mut |series| names.extend((!series.name.is_empty()).then(|| series.name.into())));
    names
}

#[test]
fn repeats_add_up_and_a_parent_keeps_its_own_size() {
    let tree = tree_of(&[("c", 2.0), ("a/b", 1.0), (" a / b/", 3.0), ("a", 5.0), ("", 7.0)]);
    assert_eq!(tree.total(), 11.0);
    assert_eq!(sizes(&treemap(&tree)), ["a 9", "a 5", "b 4", "c 2"]);
    assert_eq!(sizes(&dendrogram(&tree)), [" 11", "c 2", "a 9", "b 4"]);
}

#[test]
fn a_common_root_takes_no_colour_and_no_room() {
    let tree = tree_of(&[("usr/share/a/x", 1.0), ("usr/share/b", 2.0)]);
    assert_eq!(legend(&sunburst(&tree)), ["b", "a"]);
    assert_eq!(sizes(&sunburst(&tree)), ["b 2", "a 1", "x 1"]);
    assert_eq!(sizes(&dendrogram(&tree)), ["usr 3", "share 3", "a 1", "x 1", "b 2"]);
}

#[test]
fn colours_rise_as_far_as_they_agree() {
    let tree = tree_of(&[("a", 0.0), ("a/x", 4.0), ("a/y", 3.0), ("b/x", 2.0), ("b/y", 1.0)]);
    assert_eq!(tree.clone().colored(["old"]).unwrap_err(), Error::LengthsDiffer);
    let chart = treemap(&tree.colored(["unused", "old", "old", "old", "new"]).unwrap());
    assert_eq!(legend(&chart), ["old", "new"]);
    let series = inspect(&chart, 400, 300).1.into_iter().map(|node| node.series);
    assert_eq!(Vec::from_iter(series), [0, 0, 0, 2, 0, 1]);
}

#[test]
fn a_hidden_series_gives_up_its_room() {
    let mut focus = Highlight::new();
    focus.toggle(0);
    let tree = tree_of(&[("a/x", 5.0), ("b/y", 2.0)]);
    for chart in charts(&tree) {
        let chart = (&*chart).focused(focus);
        assert!(sizes(&chart).ends_with(&["b 2".into(), "y 2".into()]));
        assert!(Sketch::new(&chart, 200, 200).pixels(Theme::LIGHT.series(0).color).is_empty());
    }
    let (plot, seen) = inspect(&treemap(&tree).focused(focus), 200, 200);
    assert_eq!(seen[0].area, plot);
}

#[test]
fn sizes_below_zero_are_refused_and_empty_ones_have_no_area() {
    let refused = |size, separator| Tree::from_paths([("a/b", size)], separator).unwrap_err();
    assert_eq!(refused(-1.0, "/"), Error::NegativeSize("b".into()));
    assert_eq!(refused(1.0, ""), Error::OutOfRange("separator"));
    let tree = tree_of(&[("a", 0.0), ("b/c", f64::NAN), ("d", 2.0), ("e", f64::INFINITY)]);
    assert_eq!(charts(&tree).map(|chart| sizes(&*chart).len()), [1, 1, 1, 6, 6]);
}

#[test]
fn awkward_trees_draw() {
    let (huge, tiny) = (f64::MAX, 5e-324);
    for (rows, is_blank) in [
        (&[][..], true),
        (&[("a", 1.0)], false),
        (&[("a/x", huge), ("a/x", huge), ("a/y", huge), ("b", huge), ("a", huge)], false),
        (&[("a/x", 1e300), ("a/y", 1.0), ("a/z", 1e-20), ("b", tiny), ("c", 1e100)], false),
        (&[("a", tiny), ("b", tiny)], false),
    ] {
        for chart in charts(&tree_of(rows)) {
            let sketch = Sketch::new(&&*chart, 120, 90);
            assert_eq!(
                sketch.pixels(Theme::LIGHT.series(0).color).is_empty(),
                is_blank,
                "{rows:?}"
            );
            assert!(inspect(&*chart, 120, 90).1.iter().all(|node| node.at.is_finite()));
        }
    }
}

#[test]
fn ten_thousand_levels_need_little_stack() {
    let work = || {
        let path = "a/".repeat(10_000);
        let tree = tree_of(&[(&path, 3.0), ("b", 1.0)]);
        let counts = charts(&tree).map(|chart| {
            Sketch::new(&&*chart, 160, 120);
            inspect(&*chart, 160, 120).1.len()
        });
        assert_eq!([counts[0], counts[2], counts[3], counts[4]], [10_001, 10_001, 10_002, 10_002]);
        assert!((5..16).contains(&counts[1]), "only the rings that can be seen");
    };
    std::thread::Builder::new().stack_size(128 * 1024).spawn(work).unwrap().join().unwrap();
}
