//! How the charts of points and their spread use a table's columns.

use plotlet_catalog::{Catalog, Chart, Description, Table, table::Column};

fn prepare(description: Description) -> Result<Chart, String> {
    let table = Table::new(vec![
        Column::text("site", ["a", "b", "a", "b"]),
        Column::numbers("rain", vec![0.0, 2.0, f64::NAN, 7.0]),
        Column::numbers("wind", vec![3.0, 1.0, 4.0, 1.5]),
        Column::dates(
            "day",
            [1, 2, 3, 5].map(|day| Some(plotlet::scale::Time::from_date(2020, 1, day))),
        ),
    ]);
    Catalog::standard().prepare(&description, &table.unwrap()).map_err(|error| error.to_string())
}

fn series(chart: &Chart) -> Vec<String> {
    let mut names = Vec::new();
    chart.with_shape(|shape| shape.series(&mut |series| names.push(series.name.into())));
    names
}

#[test]
fn each_picks_its_columns_and_tells_of_missing_cells() {
    for name in ["contour", "hexbin", "convex-hull", "voronoi", "beeswarm", "box"] {
        let chart = prepare(Description::new(name)).unwrap();
        assert_eq!(chart.notes(), ["left out 1 of 4 rows, because `rain` is missing"], "{name}");
    }
}

#[test]
fn several_columns_of_boxes_are_bands_or_else_series() {
    let both = || Description::new("box").column("y", "rain").column("y", "wind");
    assert_eq!(series(&prepare(both()).unwrap()), [""]);
    assert_eq!(series(&prepare(both().column("series", "site")).unwrap()), ["a", "b"]);
    assert_eq!(series(&prepare(both().column("x", "site")).unwrap()), ["rain", "wind"]);
    let all = prepare(both().column("x", "day").column("series", "site")).unwrap();
    assert_eq!(series(&all), ["rain, a", "rain, b", "wind, a", "wind, b"]);

    let notes = prepare(both().option("y-scale", "log")).unwrap().notes().join("\n");
    assert_eq!(notes.matches("a log scale cannot show `rain`").count(), 1);
    assert!(prepare(both().column("y", "day")).err().unwrap().contains("only one has dates"));
}

#[test]
fn the_basic_catalogue_names_what_it_lacks() {
    let table = Table::new(vec![Column::numbers("a", vec![1.0, 2.0])]).unwrap();
    let points = || Description::new("scatter").column("x", "a").column("y", "a");
    assert!(Catalog::basic().prepare(&points(), &table).is_ok());
    for (description, what) in [
        (points().filter("a>1"), "filters"),
        (points().column("area", "a"), "`area`"),
        (points().column("label", "a"), "`label`"),
    ] {
        let error = Catalog::basic().prepare(&description, &table).unwrap_err();
        assert_eq!(error.to_string(), format!("the basic catalogue has no {what}"));
        let own = Catalog::default().with(&plotlet_catalog::charts::SCATTER);
        assert!(own.prepare(&description, &table).is_ok());
    }
}

#[test]
fn the_basic_catalogue_takes_what_the_standard_one_does() {
    let declared = |chart: &plotlet_catalog::ChartType| {
        let options = chart.options().map(|it| (it.name, it.kind, it.default));
        let dimensions = chart.dimensions.iter().map(|it| (it.name, it.kinds, it.is_required));
        (Vec::from_iter(options), Vec::from_iter(dimensions), chart.marks_rows)
    };
    for name in ["line", "bar", "scatter"] {
        let [basic, standard] =
            [Catalog::basic(), Catalog::standard()].map(|it| it.find(name).unwrap());
        assert_eq!(declared(basic), declared(standard), "{name}");
    }
}

#[test]
fn a_swarm_tells_of_areas_that_it_cannot_show() {
    let chart = prepare(Description::new("beeswarm").column("x", "wind").column("area", "rain"));
    assert!(chart.unwrap().notes()[1].ends_with("their area is not above zero"));
}
