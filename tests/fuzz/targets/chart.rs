//! Every chart of the catalogue on small tables, in pixels, smooth and as SVG.

use super::{Target, assert_explains, choices::Choices};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet::{prelude::*, scale::Time};
use plotlet_catalog::{
    Catalog, ChartOption, Description, OptionKind, Table,
    table::{Column, Kind},
};
use plotlet_image::Picture;
use plotlet_tests::StrictDisplay;

pub(crate) const TARGET: Target = Target {
    name: "chart",
    check: |input| {
        let mut choices = Choices(input);
        let area = choices.area();
        let (description, table) = request(&mut choices);
        // The bytes say little about a case that fails.
        if std::env::var_os("PLOTLET_FUZZ_SHOW").is_some() {
            eprintln!("{description:?}\n{table:?}\n{area:?}");
        }
        check(&description, &table, area)
    },
    example: Choices::random,
};

#[rustfmt::skip]
const TEXTS: &[&str] = &[
    "a", "b", "c", "d", "e", "", "a/b", "a/c", "a/b/c", "/", " ", "<&\"']]>", "温度", "e\u{301}\u{202e}",
    "two\nlines", "\0\u{1b}\u{ffff}", "A name that is far too long for any of these small charts",
    "1", "-2.5", "1,2,5", "0;1e308", "none", "2020-01-01", "#ff0000", "%",
];

fn request(choices: &mut Choices) -> (Description, Table) {
    let chart = choices.pick(Catalog::standard().charts());
    let mut description = Description::new(chart.name);
    description.theme = choices.pick(Description::THEMES).into();
    for option in chart.options() {
        if choices.one_in(5) {
            description = description.option(option.name, value(choices, option));
        }
    }
    let (rows, mut columns) = (choices.pick(&[3, 1, 2, 4, 5, 8, 13, 40]), Vec::new());
    for dimension in chart.dimensions {
        let is_left_out = !dimension.is_required && choices.one_in(2);
        let count = if dimension.is_many { choices.pick(&[2, 1, 3, 7]) } else { 1 };
        for _ in 0..if is_left_out { 0 } else { count } {
            let name = format!("{}{}.", choices.pick(TEXTS), columns.len());
            let kind = choices.pick(dimension.kinds);
            columns.push(column(choices, &name, kind, rows));
            if !choices.one_in(8) {
                description = description.column(dimension.name, name);
            }
        }
    }
    (description, Table::new(columns).expect("columns of one length"))
}

fn value(choices: &mut Choices, option: &ChartOption) -> String {
    match option.kind {
        OptionKind::Flag => "true".into(),
        OptionKind::Choice(words) => choices.pick(words).into(),
        OptionKind::Number(min, max) => choices.number().clamp(min, max).to_string(),
        OptionKind::Range => {
            let mut end =
                || if choices.one_in(4) { String::new() } else { choices.number().to_string() };
            format!("{}..{}", end(), end())
        }
        _ => choices.pick(TEXTS).into(),
    }
}

fn column(choices: &mut Choices, name: &str, kind: Kind, rows: usize) -> Column {
    if kind == Kind::Text {
        let variety = choices.pick(&[5, 2, 9, TEXTS.len()]);
        return Column::text(name, (0..rows).map(|_| choices.pick(&TEXTS[..variety])));
    }
    let (offset, factor) = match choices.one_in(4) {
        true => (choices.number(), choices.number()),
        false => (0.0, if kind == Kind::Date { 86_400_000.0 } else { 1.0 }),
    };
    let values = (0..rows).map(|_| offset + factor * choices.number());
    if kind == Kind::Date {
        let time = |millis: f64| millis.is_finite().then(|| Time::from_millis(millis as i64));
        return Column::dates(name, values.map(time));
    }
    Column::numbers(name, values.collect())
}

fn check(description: &Description, table: &Table, area: Rectangle) -> bool {
    let Ok(mut chart) =
        Catalog::standard().start(description, table).map_err(|error| assert_explains(&error))
    else {
        return false;
    };
    // A layout may be asked for any number of steps, and must draw after each.
    (0..3).all(|_| chart.step());
    let theme = description.find_theme().expect("it was checked");
    chart.with_shape(|shape| {
        let mut display = StrictDisplay::<Rgb565>::new(Size::new(200, 150));
        display.allow(area);
        display.allow_overdraw();
        let pixels = shape.at(area).theme(theme).draw(&mut display);
        display.end_frame();

        let picture = Picture::new(shape, area.size.into()).theme(theme);
        match picture.to_image() {
            Ok(image) => assert_eq!(image.dimensions(), area.size.into()),
            Err(error) => assert_explains(&error),
        }
        picture.to_svg().map_or_else(|error| assert_explains(&error), |svg| check_svg(&svg));
        pixels.is_ok()
    })
}

fn check_svg(svg: &str) {
    let document = roxmltree::Document::parse(svg).expect("well-formed XML");
    for attribute in document.descendants().flat_map(|node| node.attributes()) {
        let is_broken = ["NaN", "inf"].iter().any(|word| attribute.value().contains(word));
        assert!(!is_broken || attribute.name() == "aria-label", "{attribute:?}");
    }
}
