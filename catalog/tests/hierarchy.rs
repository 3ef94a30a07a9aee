//! From columns to trees.

use plotlet_catalog::{Catalog, Description, Table, table::Column};

/// The legend's names and the notes, or the error.
fn outcome(description: Description, columns: Vec<Column>) -> String {
    match Catalog::standard().prepare(&description, &Table::new(columns).unwrap()) {
        Ok(chart) => {
            let mut words = Vec::new();
            chart
                .with_shape(|shape| shape.series(&mut |series| words.push(series.name.to_owned())));
            words.retain(|name| !name.is_empty());
            [&words, chart.notes()].concat().join(", ")
        }
        Err(error) => error.to_string(),
    }
}

#[test]
fn separators_are_guessed_only_from_paths() {
    let split = |at| format!("a, b, split `name` at `{at}`; `path-separator` changes that");
    for (names, given, expected) in [
        (["r.a.x", "r.a.y", "r.b"], "", split(".")),
        (["a/x.rs", "a/y.rs", "b"], "", split("/")),
        (["a > x", "a > y", "b > x"], "", split(">")),
        (["a.rs", "b.rs", "c.rs"], "", "a.rs, b.rs, c.rs".into()),
        (["a.x", "a.y", "b"], "none", "a.x, a.y, b".into()),
        (["a-x", "a-y", "b"], "-", "a, b".into()),
    ] {
        let description = Description::new("treemap").option("path-separator", given);
        assert_eq!(outcome(description, vec![Column::text("name", names)]), expected);
    }
}

#[test]
fn picked_levels_go_from_coarse_to_fine_and_given_ones_stay() {
    let columns =
        || vec![Column::text("town", ["x", "y", "z"]), Column::text("land", ["a", "b", "b"])];
    let chart = || Description::new("sunburst");
    assert_eq!(outcome(chart(), columns()), "b, a");
    assert_eq!(
        outcome(chart().column("path", "town").column("path", "land"), columns()),
        "x, y, z"
    );
}

#[test]
fn colours_and_gaps_are_explained() {
    let columns = |sizes: [f64; 4]| {
        let texts = [("name", ["a", "a", "b", ""]), ("kind", ["p", "q", "p", "p"])];
        let [name, kind] = texts.map(|(name, cells)| Column::text(name, cells));
        vec![name, kind, Column::numbers("size", sizes.into())]
    };
    let chart =
        || Description::new("circle-packing").column("path", "name").column("value", "size");
    for (description, sizes, expected) in [
        (chart(), [1.0; 4], "a, b, left out 1 of 4 rows, because the path is missing"),
        (
            chart(),
            [0.0, f64::NAN, 1.0, 1.0],
            "left out 2 of 4 rows, because `size` is zero or missing",
        ),
        (chart(), [1.0, 1.0, -1.0, 1.0], "`b` has a size below zero"),
        (chart(), [0.0; 4], "no `size` is above zero"),
        (
            chart().column("color", "kind"),
            [1.0; 4],
            "differ in `color`, so that is a further level",
        ),
    ] {
        let outcome = outcome(description, columns(sizes));
        assert!(outcome.contains(expected), "{outcome}");
    }
}
