//! Names stay apart when they are shortened, and a note tells of what a picture has no room for.

use std::{cell::Cell, collections::BTreeSet};

use plotlet::{
    canvas::{Canvas, DisplaySurface, Font, FontMetrics, Raster, Rect},
    shape::Caption,
    style::Color,
};
use plotlet_catalog::{Catalog, Chart, Description, Look, Sample, Table, read, table::Column};

pub(super) fn table(text: &str) -> Table {
    read::read(text.as_bytes(), &Default::default()).unwrap().table
}

/// From a chart's name and settings: `x=a` is a column, `--bins=3` an option, `@size=…` the picture's.
pub(super) fn described(line: &str) -> Description {
    let mut words = line.split(' ');
    let mut description = Description::new(words.next().unwrap());
    for (name, value) in words.map(|word| word.split_once('=').unwrap()) {
        match (name.strip_prefix("--"), name.strip_prefix('@')) {
            (Some(name), _) => description = description.option(name, value),
            (_, Some("size")) => {
                let (width, height) = value.split_once('x').unwrap();
                description.size = (width.parse().unwrap(), height.parse().unwrap());
            }
            (_, Some(name)) => description.picture.push((name.into(), value.into())),
            _ => description = description.column(name, value),
        }
    }
    description
}

pub(super) fn prepared(line: &str, table: &Table) -> Chart {
    Catalog::standard().prepare(&described(line), table).unwrap()
}

/// The SVG, and the notes on it.
pub(super) fn drawn(line: &str, table: &Table) -> (String, String) {
    let look = Look::new(&described(line)).unwrap();
    let (svg, notes) = look.draw_svg(&prepared(line, table)).unwrap();
    (svg, notes.join("\n"))
}

fn texts(svg: &str) -> Vec<&str> {
    svg.split("<text ").skip(1).map(|text| text.split(['>', '<']).nth(1).unwrap()).collect()
}

/// Two rows for each name.
fn named(names: impl IntoIterator<Item = String>) -> Table {
    let rows =
        names.into_iter().flat_map(|name| [1, 2].map(|t| format!("{name},{t},{},all\n", t + 2)));
    table(&(String::from("name,t,v,whole\n") + &String::from_iter(rows)))
}

#[test]
fn long_names_keep_the_word_in_which_they_differ() {
    const SHARED: &str = "building_north_ground_floor_workshop_socket_energy_meter_reading";
    let tools = ["lathe", "drill", "saw", "oven", "fan", "lamp"];
    for (before, after) in [(SHARED, ""), ("", SHARED), (SHARED, SHARED)] {
        let table = named(tools.map(|tool| format!("{before}_{tool}_{after}")));
        for line in [
            "bar x=name y=v",
            "bar x=name y=v --sideways=true",
            "box x=name y=v",
            "line x=t y=v series=name --legend=right",
            "small-multiples x=t y=v series=name",
            "bump x=t y=v series=name",
            "gantt lane=name start=t end=v",
            "alluvial source=name target=whole @size=400x300",
            "treemap path=name --path-separator=none --legend=none @size=500x300",
            "dendrogram path=name --path-separator=none --legend=none",
        ] {
            let (svg, notes) = drawn(line, &table);
            for tool in tools {
                assert!(texts(&svg).iter().any(|text| text.contains(tool)), "{line}: {tool}");
            }
            assert_eq!(notes, "", "{line}");
        }
    }
}

#[test]
fn a_note_counts_the_names_that_are_not_written() {
    let table = named((0..150).map(|index| format!("item{index}")));
    for (line, what) in [
        ("bar x=name y=v", "categories"),
        ("heatmap x=t y=name value=v", "categories"),
        ("line x=t y=v series=name", "series' names"),
        ("gantt lane=name start=t end=v", "lanes"),
        ("dendrogram path=name", "names"),
        ("circular-dendrogram path=name", "names"),
    ] {
        let (svg, notes) = drawn(line, &table);
        let missing = 150 - texts(&svg).iter().filter(|text| text.starts_with("item")).count();
        assert!(notes.contains(&format!("no room for {missing} of 150 {what}")), "{line}: {notes}");
    }
    assert_eq!(drawn("bar x=name y=v --sideways=true @size=800x2400", &table).1, "");
    assert_eq!(drawn("line x=t y=v series=name --legend=none", &table).1, "");
    assert!(drawn("line x=t y=v series=name", &table).1.contains("110 of 150 series look like"));
    assert!(
        drawn("bar x=t y=v --title=Loads @size=60x30", &table).1.contains("no room for `Loads`")
    );
}

#[test]
fn samples_have_room_for_their_names() {
    let crowded = ["treemap", "sunburst", "circle-packing"];
    for chart in Catalog::standard().charts().iter().filter(|chart| chart.name != "similarity-map")
    {
        let description = chart.sample_description();
        let prepared = Catalog::standard().prepare(&description, &table(chart.sample.text()));
        let (_, notes) = Look::new(&description).unwrap().draw_svg(&prepared.unwrap()).unwrap();
        assert_eq!(
            notes.len(),
            usize::from(crowded.contains(&chart.name)),
            "{}: {notes:?}",
            chart.name
        );
    }
}

#[test]
fn thinned_years_need_no_note_unless_they_are_out_of_order() {
    let rows = (0..55).map(|row| format!("{},{}\n", 1960 + row, row * 7 % 11));
    let table = table(&(String::from("year,v\n") + &String::from_iter(rows)));
    assert_eq!(drawn("bar x=year y=v", &table).1, "");
    assert!(drawn("bar x=year y=v --sort=descending", &table).1.contains("of 55 categories"));
}

#[test]
fn a_tall_dendrogram_has_every_name() {
    let text = Sample::of("flare").text();
    let paths = text.lines().skip(1).map(|line| line.split(',').next().unwrap());
    let (svg, notes) = drawn("dendrogram path=class value=size @size=1000x3000", &table(text));
    let written = BTreeSet::from_iter(texts(&svg));
    assert!(paths.flat_map(|path| path.split('.')).all(|name| written.contains(name)));
    assert_eq!(notes, "");
    let fixed = "dendrogram path=class value=size @size=1000x3000 @font-size=20";
    assert!(drawn(fixed, &table(text)).1.contains("of 252 names"));
}

#[test]
fn letters_that_become_boxes_are_named() {
    let rooms = table("room,temp\n厨房,19\nКухня,18\nKüche,21\n");
    let notes =
        |line| Look::new(&described(line)).unwrap().draw_png(&prepared(line, &rooms)).unwrap().1;
    assert!(notes("bar")[0].starts_with("the font lacks `厨 房`, so boxes stand in; --font"));
    assert!(notes("histogram x=temp --title=温")[0].starts_with("the font lacks `温`"));
    assert!(notes("bar @display=320x240:mono")[0].contains("lacks `К н у х я 厨 房`"));
    assert!(notes("histogram x=temp").is_empty());
    assert_eq!(drawn("bar", &rooms).1, "");
}

#[test]
fn nine_groups_of_points_look_different() {
    let table = named((0..64).map(|index| format!("g{index}")));
    assert!(!drawn("scatter x=t y=v color=name", &table).1.contains("look like"));
}

#[test]
fn labels_of_rows_outside_a_range_are_not_missed() {
    let table = Table::new(vec![
        Column::text("name", ["a", "b", "c", "d"]),
        Column::numbers("x", vec![1.0, 2.0, 50.0, f64::NAN]),
    ]);
    assert_eq!(drawn("scatter x=x y=x label=name --x-range=0..3", &table.unwrap()).1, "");
}

#[test]
fn fitting_text_measures_each_letter_a_few_times() {
    thread_local!(static MEASURED: Cell<usize> = const { Cell::new(0) });
    struct Counting;
    impl Font for Counting {
        fn metrics(&self) -> FontMetrics {
            FontMetrics::new(10, 8)
        }

        fn width(&self, text: &str) -> i32 {
            MEASURED.set(MEASURED.get() + text.len());
            text.len() as i32
        }

        fn rasterize(&self, _: &str, _: Rect, _: &mut dyn FnMut(i32, i32)) {}
    }
    use embedded_graphics::{geometry::Size, pixelcolor::Rgb888};
    let mut screen = plotlet_image::Screen::<Rgb888>::new(Size::zero()).unwrap();
    let mut surface = DisplaySurface::new(&mut screen, Default::default());
    let canvas: &dyn Canvas = &Raster::new(&mut surface, &Counting, &Counting);
    let text = "x".repeat(1_700);
    for (room, width) in [(i32::MAX, 403), (390, 390), (20, 20)] {
        MEASURED.set(0);
        let label = Caption::new(&text, Color::BLACK).within(room, 1).measure(canvas);
        assert_eq!(label.width(), width);
        assert!(MEASURED.get() < 20 * 400, "{}", MEASURED.get());
    }
}
