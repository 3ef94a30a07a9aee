//! From tables to charts, with values worked out from the rows.

use plotlet::{
    canvas::{DisplaySurface, PixelFont, Raster, Rect},
    prelude::*,
    shape::{Frame, Inspector, Layout, Mark},
};
use plotlet_catalog::{
    Catalog, Chart, Description, Table,
    table::{Column, Kind, Misfit},
};
use plotlet_image::Screen;
use plotlet_tests::Sketch;

const NAN: f64 = f64::NAN;

fn sales() -> Table {
    Table::new(vec![
        Column::text("Shop", ["north", "south", "north", "south", "north", "north"]),
        Column::numbers("Year", vec![2021.0, 2020.0, 2020.0, 2022.0, 2021.0, 2021.0]),
        Column::numbers("Sold", vec![1.0, 5.0, 4.0, NAN, 10.0, 4.0]),
    ])
    .unwrap()
}

fn prepare(description: Description) -> Result<Chart, String> {
    Catalog::standard().prepare(&description, &sales()).map_err(|error| error.to_string())
}

/// Each mark as its name, its X and its Y.
pub(crate) fn marks(chart: &Chart) -> Vec<String> {
    marks_as(chart, |frame, mark| {
        let (x, y) =
            (frame.x.label(mark.x, &Format::plain()), frame.y.label(mark.y, &Format::plain()));
        format!("{} {x} {y}", mark.name).trim().into()
    })
}

/// What `read` makes of each mark, sorted.
pub(super) fn marks_as<T: Ord>(chart: &Chart, read: impl Fn(&Frame, &Mark) -> T) -> Vec<T> {
    struct List<'r, T>(Vec<T>, &'r dyn Fn(&Frame, &Mark) -> T);
    impl<T> Inspector for List<'_, T> {
        fn mark(&mut self, frame: &Frame, mark: &Mark) {
            self.0.push(self.1(frame, mark));
        }
    }
    use embedded_graphics::{geometry::*, pixelcolor::Rgb888};
    let mut screen = Screen::<Rgb888>::new(Size::zero()).unwrap();
    let mut surface = DisplaySurface::new(&mut screen, Default::default());
    let (canvas, mut list) =
        (Raster::new(&mut surface, &PixelFont::REGULAR, &PixelFont::BOLD), List(Vec::new(), &read));
    chart.with_shape(|shape| {
        let layout = Layout::new(shape, Rect::new(0, 0, 400, 300), &Theme::LIGHT, &canvas).unwrap();
        shape.inspect(&layout.frame(), &canvas, &mut list).unwrap();
    });
    list.0.sort();
    list.0
}

#[test]
fn repeated_keys_aggregate() {
    for (aggregate, north, south) in [
        ("sum", 19.0, 5),
        ("mean", 4.75, 5),
        ("median", 4.0, 5),
        ("count", 4.0, 1),
        ("min", 1.0, 5),
        ("max", 10.0, 5),
    ] {
        let chart = prepare(
            Description::new("bar")
                .column("x", "shop")
                .column("y", "3")
                .option("aggregate", aggregate),
        )
        .unwrap();
        assert_eq!(
            marks(&chart),
            [format!("north {north}"), format!("south {south}")],
            "{aggregate}"
        );
        let repeats = chart.notes().iter().filter(|note| note.starts_with("4 rows repeat"));
        assert_eq!(repeats.count(), usize::from(aggregate != "count"));
        assert_eq!(chart.notes().last().unwrap(), "1 value of `Sold` is missing, and left out");
    }
    assert_eq!(
        marks(&prepare(Description::new("bar").column("x", "shop")).unwrap()),
        ["north 4", "south 2"]
    );
}

#[test]
fn a_long_table_draws_as_the_wide_one_does() {
    let long = prepare(
        Description::new("line").column("x", "year").column("y", "sold").column("series", "shop"),
    )
    .unwrap();
    let columns =
        [("x", [2020.0, 2021.0, 2022.0]), ("north", [4.0, 5.0, NAN]), ("south", [5.0, NAN, NAN])];
    let table =
        Table::new(columns.map(|(name, values)| Column::numbers(name, values.into())).into())
            .unwrap();
    let wide = Catalog::standard()
        .prepare(&Description::new("line").column("y", "north").column("y", "south"), &table)
        .unwrap();
    assert_eq!(marks(&long), ["north 2020 4", "north 2021 5", "south 2020 5"]);
    assert_eq!(marks(&wide), marks(&long));
    assert_eq!(wide.picked(), [("x", "x".into())]);
}

#[test]
fn filters_keep_rows() {
    let kept = |filter| {
        marks(
            &prepare(
                Description::new("scatter").column("x", "year").column("y", "sold").filter(filter),
            )
            .unwrap(),
        )
        .join(", ")
    };
    assert_eq!(kept("shop = SOUTH"), "2020 5");
    assert_eq!(kept("sold>=5"), "2020 5, 2021 10");
    assert_eq!(kept("sold=1|10"), "2021 1, 2021 10");
    assert_eq!(kept("year!=2021"), "2020 4, 2020 5");
}

#[test]
fn options_reach_the_picture() {
    let description =
        Description::new("bar").column("x", "shop").column("y", "sold").option("sort", "ascending");
    let chart = prepare(
        description.option("y-range", "0..40").option("title", "Sales").option("y-label", "Crates"),
    )
    .unwrap();
    let sketch = chart.with_shape(|shape| Sketch::new(&shape, 320, 200));
    assert_eq!(sketch.below(), ["south", "north"]);
    assert_eq!(sketch.left(), ["0", "10", "20", "30", "40", "Crates"]);
    assert!(sketch.find("Sales").area.bottom < sketch.plot.top);
}

#[test]
fn errors_name_their_cause() {
    let line = || Description::new("line");
    for (description, expected) in [
        (Description::new("lien"), "did you mean `line`?"),
        (line().column("y", "Slod"), "did you mean `Sold`?"),
        (line().column("y", "4"), "there is no column `4`"),
        (line().column("y", "shop"), "`Shop` is a text column, and `y` needs a number"),
        (line().column("x", "1").column("x", "2"), "`x` takes one column"),
        (line().option("curve", "wavy"), "must be one of auto, straight"),
        (line().option("y-range", "1-2"), "must be a range"),
        (line().option("y-range", "0..9").option("y-scale", "log"), "cannot reach zero"),
        (line().filter("shop=nroth"), "did you mean `north`?"),
        (line().filter("sold>99"), "no row meets sold>99"),
        (line().filter("sold"), "needs one of"),
        (Description::new("paired-bar").column("y", "sold"), "need two series"),
    ] {
        let error = prepare(description).expect_err(expected);
        assert!(error.contains(expected), "{error}");
    }
    let misfit = Misfit::new(Kind::Number, (7, 2), "1O");
    let table = Table::new(vec![
        Column::numbers("t", vec![1.0, 2.0, 3.0]),
        Column::text("v", ["1", "1O", "3"]).with_misfit(misfit),
    ])
    .unwrap();
    for description in [line(), line().column("y", "v")] {
        let error = Catalog::standard().prepare(&description, &table).err().unwrap().to_string();
        assert!(error.starts_with("line 7, column 2 (`v`): \"1O\" is not a number"), "{error}");
    }
}

#[test]
fn a_saved_description_has_a_version() {
    let saved = Description::new("line").column("y", "b").column("y", "a").filter("a>1").to_json();
    assert!(saved.contains("\"version\": 1"));
    assert_eq!(
        Description::from_json(&saved).unwrap().columns,
        [("y".into(), "b".into()), ("y".into(), "a".into())]
    );
    for (text, expected) in [
        (r#"{"version": 2, "chart": "x"}"#, "version is 2"),
        (r#"{"chart": "x"}"#, "version"),
        (r#"{"version": 1, "chart": "x", "size": 3}"#, "`size` must be"),
        ("[", "EOF"),
    ] {
        assert!(Description::from_json(text).unwrap_err().to_string().contains(expected), "{text}");
    }
}

#[test]
fn every_chart_draws_awkward_tables_or_says_why_not() {
    let numbers = [
        vec![1.0],
        vec![NAN; 3],
        vec![0.0; 3],
        vec![-1.0, f64::MAX, f64::MIN],
        vec![f64::INFINITY, 2.0, 2.0],
    ];
    let catalog = Catalog::standard();
    for chart in catalog.charts() {
        let mut drawn = 0;
        for values in numbers.iter().chain([&vec![3.0, 1.0, 2.0, 5.0]]) {
            let texts = [["a", "", "a", "b"], ["c", "d", "d", "e"]].into_iter().zip(["s", "t"]);
            let mut columns =
                Vec::from_iter(texts.map(|(texts, name)| {
                    Column::text(name, texts[..values.len()].iter().copied())
                }));
            columns.extend(
                ["open", "low", "high", "close"].map(|name| Column::numbers(name, values.clone())),
            );
            match catalog.prepare(&Description::new(chart.name), &Table::new(columns).unwrap()) {
                Ok(prepared) => {
                    for (width, height) in [(0, 0), (40, 20), (320, 240)] {
                        prepared.with_shape(|shape| Sketch::new(&shape, width, height));
                    }
                    drawn += 1;
                }
                Err(error) => assert!(error.to_string().len() > 15, "{}", chart.name),
            }
        }
        assert!(drawn > 0, "{} drew nothing", chart.name);
    }
}

#[test]
fn marks_that_are_rows_keep_their_rows_past_gaps_and_filters() {
    let column = |name: &str, step: f64| {
        let mut values = Vec::from_iter((0..12).map(|row| 1.0 + (f64::from(row) * step) % 7.3));
        values[3] = NAN;
        Column::numbers(name, values)
    };
    let kept = Column::text("kept", (0..12).map(|row| if row == 1 { "no" } else { "yes" }));
    let table =
        Table::new(vec![column("a", 1.7), column("b", 2.9), column("c", 4.1), kept]).unwrap();
    let catalog = Catalog::standard();
    let linked = Vec::from_iter(catalog.charts().iter().filter(|chart| chart.marks_rows));
    assert_eq!(linked.len(), 10);
    for chart_type in linked {
        let name = chart_type.name;
        let chart = catalog.prepare(&Description::new(name).filter("kept=yes"), &table).unwrap();
        let mut rows = marks_as(&chart, |_, mark| chart.table_row(mark.row));
        rows.dedup();
        // Parallel coordinates draw what a row with gaps has left.
        rows.retain(|&row| row != 3 || name != "parallel-coordinates");
        assert_eq!(rows, [0, 2, 4, 5, 6, 7, 8, 9, 10, 11], "{name}");
    }
}
