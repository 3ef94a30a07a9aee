//! Charts that count, add up or thin their rows: the values that they show, and what they say of it.

use plotlet::prelude::*;
use plotlet_catalog::{Catalog, Table, table::Column};

use super::{
    catalog::marks_as,
    catalog_names::{described, drawn, prepared, table},
};

fn values(values: impl IntoIterator<Item = f64>) -> Table {
    Table::new(vec![Column::numbers("v", values.into_iter().collect())]).unwrap()
}

fn notes(line: &str, table: &Table) -> String {
    prepared(line, table).notes().join("\n")
}

fn refusal(line: &str, table: &Table) -> String {
    Catalog::standard().prepare(&described(line), table).err().unwrap().to_string()
}

/// Each mark's name and its Y, rounded.
fn sizes(line: &str, table: &Table) -> Vec<String> {
    let size = |value: Value| value.to_f64().unwrap().round();
    marks_as(&prepared(line, table), |_, mark| format!("{}{}", mark.name, size(mark.y)))
}

/// From the left.
fn counts(line: &str, table: &Table) -> Vec<u32> {
    let bins =
        marks_as(&prepared(line, table), |_, mark| (mark.row, mark.y.to_f64().unwrap() as u32));
    bins.into_iter().map(|(_, count)| count).collect()
}

#[test]
fn a_histogram_bins_what_its_range_shows() {
    let table =
        values((-100..=100).map(|step| f64::from(step) / 100.0).chain([-400.0, 1.01, 200.0]));
    let line = |options| format!("histogram x=v {options}");
    assert_eq!(counts(&line("--x-range=-1..1 --bins=4"), &table), [50, 50, 50, 51]);
    assert_eq!(counts(&line("--x-range=1..-1 --bin-width=0.5"), &table), [50, 50, 50, 51]);
    assert_eq!(counts(&line("--x-range=0.25..0.6 --bin-width=0.5"), &table), [25, 11]);
    assert_eq!(counts(&line("--x-range=1.. --bin-width=100"), &table), [2, 1]);
    let auto = counts(&line("--x-range=-1..1"), &table);
    assert_eq!((auto.len(), auto.iter().sum()), (10, 201));
    assert!(notes(&line("--x-range=-1..1"), &table).starts_with("left out 3 of 204 rows"));
    assert!(refusal(&line("--bin-width=0.05"), &table).starts_with("--bin-width 0.05 makes over"));
}

#[test]
fn a_histogram_on_a_log_scale_loses_no_bin() {
    let table = values([1.0, 2.0, 30.0, 400.0, 500.0, 1000.0]);
    assert_eq!(counts("histogram x=v --x-scale=log --bins=3", &table), [2, 1, 3]);
    assert_eq!(counts("histogram x=v --x-scale=log --bin-width=500", &table), [4, 1, 1]);
}

#[test]
fn huge_values_are_in_their_own_bins() {
    for values in [&[1.0, 2.0, 3.0, 4.0, 1e305][..], &[-1.7e308, 0.0, 3.0, -3.0, 1.7e308]] {
        for bins in [Bins::Auto, Bins::Count(7)] {
            let mut total = 0;
            histogram(values).bins(bins).for_each_bin(|low, high, count| {
                let is_closed = bins != Bins::Auto && high >= values[4];
                let inside = values.iter().filter(|&&it| it >= low && (it < high || is_closed));
                assert_eq!(count as usize, inside.count(), "{low:e} to {high:e}");
                total += count;
            });
            assert_eq!(total, 5);
        }
    }
}

#[test]
fn the_least_bar_on_a_log_scale_has_a_length() {
    for least in [1.0, 0.001, 100.0, 10.5] {
        let table = table(&format!("n,v\na,{}\nb,{least}\n", least * 1000.0));
        let lengths = |line, length: fn(plotlet::canvas::Rect) -> i32| {
            marks_as(&prepared(line, &table), |_, mark| length(mark.area.unwrap()))
        };
        assert!(lengths("bar --y-scale=log", |area| area.height())[0] > 40);
        assert!(lengths("bar --sideways=true --x-scale=log", |area| area.width())[0] > 40);
        let area = prepared("area x=n y=v --y-scale=log", &table);
        let heights = marks_as(&area, |frame, mark| frame.plot.bottom - mark.position.y as i32);
        assert!(heights[0] > 40);
    }
    let bins = prepared("histogram x=v --y-scale=log", &values([1.0; 30].into_iter().chain([9.0])));
    assert!(marks_as(&bins, |_, mark| mark.area.unwrap().height())[0] > 40);
}

#[test]
fn a_sum_that_overflows_is_refused() {
    let table = table("n,m,v\na,x,1e308\nb,x,1e308\nc,y,1.5e308\n");
    for line in [
        "pie label=m value=v",
        "pie label=n value=v --slices=2",
        "gauge value=v --aggregate=sum",
        "treemap path=m value=v",
    ] {
        assert!(refusal(line, &table).contains("past the greatest number"), "{line}");
    }
    assert_eq!(drawn("pie label=n value=v", &table).0.matches(">29%<").count(), 2);
}

#[test]
fn a_pie_has_one_other() {
    let table = table("n,v\nOther,50\na,40\nb,30\nc,2\nd,1\n");
    assert_eq!(sizes("pie --slices=3", &table), ["Other53", "a40", "b30"]);
    assert_eq!(
        notes("pie --slices=3", &table),
        "the 2 smallest slices are added to `Other`; --slices 5 shows more"
    );
}

#[test]
fn a_gauge_says_which_reading_it_shows() {
    let table = values([3.3, 1.1, 3.2]);
    assert!(notes("gauge", &table).contains("last of 3 readings, 3.2; they run from 1.1 to 3.3"));
    assert_eq!(notes("gauge --aggregate=min", &table), "");
    assert!(notes("gauge --aggregate=max --max=3", &table).contains("stops short of 3.3"));
    assert!(notes("gauge --aggregate=max --min=10", &table).contains("stops short of 3.3"));
    assert!(notes("gauge --aggregate=min", &values([1.0, 1e9])).starts_with("the min is 1,"));
}

#[test]
fn a_parent_that_is_a_total_is_not_counted_twice() {
    let rows = |parent| table(&format!("p,v\na/x,3\na/y,4\na,{parent}\nb/z,1\n"));
    let line = |parents| format!("sunburst path=p value=v --path-separator=/ --parents={parents}");
    for (parent, parents, total, note) in [
        (7, "auto", "a7", "taken as totals"),
        (7, "own", "a14", ""),
        (2, "auto", "a9", "added to their children's"),
        (10, "total", "a10", ""),
        (2, "total", "a7", "less than their children"),
    ] {
        assert_eq!(sizes(&line(parents), &rows(parent)), [total, "b1", "x3", "y4", "z1"]);
        let notes = notes(&line(parents), &rows(parent));
        assert!(notes.contains(note) && notes.is_empty() == note.is_empty(), "{notes}");
    }
}

#[test]
fn small_nodes_are_joined_and_totals_stay() {
    let table = table("p,v\na/w,20\na/x,3\na/y,4\nb/u,2\nb/t,9\nc/r,1\nc/s,1\nd,1\n");
    let line = "sunburst path=p value=v --path-separator=/ --nodes=4";
    assert_eq!(sizes(line, &table), ["2 others3", "2 others7", "a27", "b11", "t9", "u2", "w20"]);
    assert!(notes(line, &table).starts_with("the 6 smallest nodes are joined"));
}

#[test]
fn rows_that_are_added_up_or_infinite_are_noted() {
    let table = table("from,to,v\na,b,1\na,b,2\nc,b,inf\nd,b,4\n");
    let links = notes("alluvial source=from target=to value=v", &table);
    assert!(links.contains("1 rows repeat a link") && links.contains("`v` is infinite"), "{links}");
    assert!(notes("treemap path=from value=v", &table).contains("1 rows repeat a path"));
    for line in ["histogram x=v", "box y=v", "scatter x=v y=v", "pie label=from value=v"] {
        assert!(notes(line, &table).contains("1 of 4 rows, because `v` is infinite"), "{line}");
    }
}

/// Rows that fill the unit square, and one far from it.
fn crowd(rows: usize) -> Table {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut column = |name, far| {
        Column::numbers(
            name,
            (0..rows).map(|row| if row == 777 { far } else { rng.f64() }).collect(),
        )
    };
    Table::new(vec![column("a", 10.0), column("b", -10.0)]).unwrap()
}

#[test]
fn very_many_lines_are_thinned_and_keep_the_extreme() {
    let (svg, notes) =
        drawn("parallel-coordinates columns=a columns=b --lines=200", &crowd(10_000));
    let count: usize = notes.split(' ').nth(1).unwrap().parse().unwrap();
    assert!((150..260).contains(&count) && notes.contains("of 10000 lines"), "{notes}");
    assert!(svg.len() < 40_000);

    use plotlet_analysis::flow::{Variable, parallel_coordinates};
    let ends = |far| Vec::from_iter((0..10_000).map(|row| if row == 777 { far } else { 0.0 }));
    let variables = [10.0, -10.0].map(|far| Variable::numbers("", &ends(far)));
    let shape = parallel_coordinates(variables).unwrap().most_lines(100);
    let image = plotlet_image::Picture::new(&shape, (200, 200)).to_image().unwrap();
    // All others run from the bottom left to the top right, and this one the other way.
    let is_blue = |x, y| image[(x, y)].0[2] > image[(x, y)].0[0].saturating_add(40);
    assert!((20..80).any(|y| is_blue(75, y)));
}

#[test]
fn crowds_of_points_are_noted() {
    let (svg, notes) = drawn("voronoi x=a y=b", &crowd(50_000));
    assert!(notes.starts_with("50000 points share") && svg.len() < 300_000, "{notes}");
    assert!(drawn("contour x=a y=b", &crowd(5_000)).1.starts_with("1 points lie far outside"));
    assert!(drawn("beeswarm x=a", &crowd(25_000)).1.starts_with("the 25000 dots do not fit"));
    assert_eq!(drawn("beeswarm x=a", &crowd(50)).1, "");
}

#[test]
fn what_a_range_leaves_far_outside_does_not_smooth_the_contours() {
    let with = |far: &str| {
        let table = table(&format!("a,b\n1,1\n1.1,1.2\n2,2\n2.2,2.1\n{far}"));
        drawn("contour x=a y=b --x-range=0..3 --y-range=0..3", &table).0
    };
    assert!(with("") == with("900,900\n"));
}

#[test]
fn the_axis_up_fits_the_points_that_a_range_across_leaves() {
    for chart in ["contour", "hexbin", "convex-hull", "voronoi"] {
        let chart = prepared(&format!("{chart} x=a y=b --x-range=0..1"), &crowd(1_000));
        let bottoms = marks_as(&chart, |frame, _| {
            (frame.y.invert(frame.plot.bottom as f32).to_f64().unwrap() * 100.0) as i32
        });
        assert!((-20..0).contains(&bottoms[0]), "{}", bottoms[0]);
    }
}
