use plotlet::prelude::*;
use plotlet_analysis::{Error, flow::*};
use plotlet_tests::{Sketch, for_each_seed};

use crate::{Found, NAN, marks};

fn find<'f>(found: &'f [Found], name: &str) -> &'f Found {
    found.iter().find(|mark| mark.name == name).unwrap()
}

#[test]
fn steps_conserve_flow_in_proportion_and_nodes_keep_apart() {
    const NAMES: [[&str; 4]; 3] = [["a", "b", "c", "d"], ["e", "f", "g", ""], ["h", "i", "j", "k"]];
    for_each_seed(60, |random| {
        let sizes = Vec::from_iter((0..40).map(|_| f64::from(random.u8(1..50))));
        let cells = NAMES.map(|names| Vec::from_iter((0..40).map(|_| names[random.usize(..4)])));
        let steps = cells.each_ref().map(|cells| ("", &cells[..]));
        let found = marks(&alluvial_steps(&steps, Some(&sizes)).unwrap(), 900, 8000);
        let (nodes, links): (Vec<_>, Vec<_>) = found.iter().partition(|mark| mark.row == 0);
        let scale = nodes.iter().map(|node| f64::from(node.area.height())).sum::<f64>()
            / nodes.iter().map(|node| node.value).sum::<f64>();
        for mark in &found {
            assert!((f64::from(mark.area.height()) - mark.value * scale).abs() < 2.0, "{mark:?}");
        }
        for (index, node) in nodes.iter().enumerate() {
            let step = NAMES.iter().position(|names| names.contains(&&*node.name)).unwrap();
            let rows =
                (0..40).filter(|&row| cells[step][row] == node.name && !cells[1][row].is_empty());
            let total: f64 = rows.map(|row| sizes[row]).sum();
            let sum = |end: usize| {
                let own = links
                    .iter()
                    .filter(|link| link.name.split(" to ").nth(end) == Some(&node.name));
                own.map(|link| link.value).sum::<f64>()
            };
            let expected = [if step < 2 { total } else { 0.0 }, if step > 0 { total } else { 0.0 }];
            assert_eq!((node.value, [sum(0), sum(1)]), (total, expected));
            assert!(node.area.top >= 0 && node.area.bottom <= 8000);
            assert!(nodes[..index].iter().all(|other| !other.area.grown(1).overlaps(node.area)));
        }
    });
}

#[test]
fn ribbons_fill_their_nodes_exactly() {
    let chart =
        alluvial([("a", "m", 1.0), ("b", "m", 3.0), ("m", "x", 2.0), ("m", "y", 2.0)]).unwrap();
    let (sketch, node) =
        (Sketch::new(&chart, 1200, 400), find(&marks(&chart, 1200, 400), "m").area);
    for x in [node.left - 1, node.right] {
        let inked = Vec::from_iter((0..400).filter(|&y| sketch.color(x, y) != Color::WHITE));
        assert_eq!(inked, Vec::from_iter(node.top..node.bottom));
    }
}

#[test]
fn a_tangle_that_need_not_cross_does_not() {
    // In order of appearance the targets are x, y, z, and two links cross.
    let links =
        [("a", "x", 1.0), ("b", "y", 1.0), ("c", "z", 1.0), ("c", "x", 1.0), ("d", "y", 1.0)];
    let found = marks(&alluvial(links).unwrap(), 400, 400);
    let ends =
        links.map(|(source, target, _)| [source, target].map(|name| find(&found, name).at.y));
    for (a, b) in ends.iter().flat_map(|a| ends.iter().map(move |b| (a, b))) {
        assert!((a[0] - b[0]) * (a[1] - b[1]) >= 0.0, "{ends:?}");
    }
}

#[test]
fn links_add_up_and_run_rightward() {
    let links = [
        ("b", "c", 1.0),
        ("a", "b", 2.0),
        ("a", "d", 1.0),
        ("a", "b", 3.0),
        ("a", "e", 0.0),
        ("a", "f", NAN),
    ];
    let found = marks(&alluvial(links).unwrap(), 400, 300);
    let [a, b, c, d] = ["a", "b", "c", "d"].map(|name| find(&found, name));
    assert_eq!((found.len(), a.value, b.value), (7, 6.0, 5.0));
    assert!(a.at.x < b.at.x && b.at.x < c.at.x && c.at.x == d.at.x);
}

#[test]
fn bad_flows_name_their_cause() {
    let error =
        |links: &[(&str, &str)]| alluvial(links.iter().map(|&(a, b)| (a, b, 1.0))).unwrap_err();
    let cycle = error(&[("after", "end"), ("start", "p"), ("p", "q"), ("q", "p"), ("q", "after")]);
    assert!(matches!(cycle, Error::Cycle(name) if name == "p" || name == "q"));
    assert_eq!(error(&[("a", "a")]), Error::Cycle("a".into()));
    assert_eq!(alluvial([("a", "b", -1.0)]).unwrap_err(), Error::NegativeSize("a to b".into()));
    let names = Vec::from_iter((0..2001).map(|index| index.to_string()));
    let chain = Vec::from_iter(names.windows(2).map(|pair| (&*pair[0], &*pair[1])));
    assert!(matches!(error(&chain), Error::TooMany { what: "nodes", count: 2001, most: 2000, .. }));
    assert_eq!(alluvial_steps(&[("", &["a"]), ("", &[])], None).unwrap_err(), Error::LengthsDiffer);
}

#[test]
fn each_axis_has_its_own_scale_and_a_gap_breaks_the_line() {
    let chart = parallel_coordinates([
        Variable::numbers("Volts", &[0.0, 10.0, 5.0]),
        Variable::numbers("Constant", &[7.25, 7.25, NAN]),
        Variable::categories("Case", &[0, 1, 9], &["QFN", "DIP"]),
        Variable::times("Made", &[0.0, 1e11, 5e10]),
    ])
    .unwrap();
    let (sketch, found) = (Sketch::new(&chart, 480, 300), marks(&chart, 480, 300));
    for text in ["Volts", "10", "Constant", "7.25", "QFN", "DIP", "1972"] {
        sketch.find(text);
    }
    let heights = |name: &str| {
        Vec::from_iter(found.iter().filter(|mark| mark.name == name).map(|mark| mark.at.y))
    };
    let (top, bottom) = (sketch.plot.top as f32 + 0.5, sketch.plot.bottom as f32 - 0.5);
    let middle = top.midpoint(bottom);
    assert_eq!(heights("Volts"), [bottom, top, middle]);
    assert_eq!(heights("Made"), [bottom, top, middle]);
    assert_eq!(heights("Constant"), [middle; 2]);
    assert_eq!(heights("Case"), [top.midpoint(middle), middle.midpoint(bottom)]);
    let x = find(&found, "Volts").at.x.midpoint(find(&found, "Constant").at.x) as i32;
    assert!((-2..=2).all(|step| sketch.color(x, middle as i32 + step) == Color::WHITE));
}
