//! `similarity-map`, and charts that are stepped.

use plotlet_catalog::{Catalog, Description, Table, table::Column};

fn table() -> Table {
    let column = |name, cell: fn(f64) -> f64| {
        Column::numbers(name, (0..12).map(|row| cell(row.into())).collect())
    };
    Table::new(vec![
        column("no", |row| row + 1.0),
        column("plant_id", |row| 900.0 - row * row),
        column("height", f64::sin),
        column("target", |row| row % 3.0),
        column("mass", |row| (row - 1.0).ln()),
        Column::text("name", "a b c d e f g h i j k l".split(' ')),
    ])
    .unwrap()
}

#[test]
fn picks_the_measures_but_no_keys_and_notes_what_it_leaves() {
    let description = Description::new("similarity-map").option("perplexity", "2");
    let chart = Catalog::standard().prepare(&description, &table()).unwrap();
    let picked =
        [("columns", "height"), ("columns", "mass"), ("color", "target"), ("label", "name")];
    assert_eq!(chart.picked(), picked.map(|(dimension, name)| (dimension, name.into())));
    assert_eq!(
        chart.notes(),
        [
            "left out 1 of 12 rows, because `mass` is missing",
            "left out 1 of 12 rows, because `mass` is infinite",
            "`perplexity` has no effect unless `method` is `tsne`"
        ]
    );
    let description = description.option("method", "tsne").option("perplexity", "4");
    let error = Catalog::standard().start(&description, &table()).err().unwrap();
    assert_eq!(error.to_string(), "too few rows for t-SNE's perplexity: 10, where it takes 13");
}

#[test]
fn only_a_started_map_has_steps() {
    let (catalog, table) = (Catalog::standard(), table());
    let map = Description::new("similarity-map").option("method", "tsne").option("iterations", "9");
    let mut started = catalog.start(&map, &table).unwrap();
    assert_eq!(started.progress(), 0.0);
    assert!(started.step() && started.progress() > 0.0 && started.progress() < 1.0);
    started.settle();
    let others =
        [catalog.prepare(&map, &table), catalog.start(&Description::new("scatter"), &table)];
    for mut chart in others.map(Result::unwrap).into_iter().chain([started]) {
        assert!(chart.progress() == 1.0 && !chart.step());
    }
}
