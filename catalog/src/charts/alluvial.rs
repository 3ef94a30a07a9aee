use std::collections::HashSet;

use plotlet_analysis::flow::{alluvial, alluvial_steps};

use super::shared::is_called;
use crate::{
    ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample,
    table::{Column, Groups, Kind},
};

const SOURCES: &[&str] = &["source", "from", "origin"];
const TARGETS: &[&str] = &["target", "to", "destination"];

/// `alluvial`
pub static ALLUVIAL: ChartType = ChartType::new("alluvial", "Alluvial diagram", prepare)
    .described("How much flows between categories, through steps or along links (a Sankey diagram)")
    .with_dimensions(&[
        Dimension::optional(
            "steps",
            Dimension::CATEGORY,
            "Two or more columns that each row passes through",
        )
        .many(4)
        .preferring(is_step),
        Dimension::optional(
            "source",
            Dimension::CATEGORY,
            "Instead of steps: where each link starts",
        )
        .preferring(|column, _| is_one_of(column, SOURCES)),
        Dimension::optional("target", Dimension::CATEGORY, "Where it ends")
            .preferring(|column, _| is_one_of(column, TARGETS)),
        Dimension::optional(
            "value",
            Dimension::NUMBER,
            "How much flows; without it, rows are counted",
        )
        .preferring(|column, chosen| {
            chosen.iter().any(|other| is_one_of(other, TARGETS))
                || is_called(column, &["value", "count", "freq", "amount"])
        }),
    ])
    .with_options(&[&[ChartOption::LEGEND.or("none")]])
    .with_sample(
        Sample::of("penguins")
            .columns(&[("steps", "island"), ("steps", "species"), ("steps", "sex")])
            .filters(&["sex!="])
            .options(&[("title", "Palmer penguins")]),
    );

fn is_one_of(column: &Column, names: &[&str]) -> bool {
    names.iter().any(|name| column.name().eq_ignore_ascii_case(name))
}

/// Text with few values, unless the ends of links are given or are there to be picked.
fn is_step(column: &Column, chosen: &[Column]) -> bool {
    let is_end = is_one_of(column, SOURCES) || is_one_of(column, TARGETS);
    let is_wanted = match chosen {
        [] => !is_end,
        [value] => value.kind() == Kind::Number,
        _ => false,
    };
    is_wanted && column.kind() == Kind::Text && column.groups().names.len() <= 50
}

/// Each row's name, which is empty if it has none.
fn cells(groups: &Groups) -> Vec<&str> {
    groups.indices.iter().map(|&index| groups.names.get(index).map_or("", String::as_str)).collect()
}

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let (source, target) = (input.optional("source"), input.optional("target"));
    let has_links = source.is_some() && target.is_some();
    let steps = if has_links { &[] } else { input.columns("steps") };
    if has_links && !input.columns("steps").is_empty() {
        input.note("`steps` is not used, because there are a `source` and a `target`");
    }
    // A lone source or target is the first step or the last.
    let columns = Vec::from_iter(source.into_iter().chain(steps).chain(target));
    if columns.len() < 2 {
        return Err(Error::Data(
            "give two or more columns as `steps`, or a `source` and a `target`".into(),
        ));
    }
    let value = input.optional("value");
    input.note_missing(&Vec::from_iter(columns.iter().copied().chain(value)));
    let sizes = value.map(Column::values);
    let zeros = sizes.iter().flat_map(|sizes| sizes.iter()).filter(|&&size| size == 0.0).count();
    input.note_left_out(zeros, "their value is zero");
    let groups = Vec::from_iter(columns.iter().map(|column| (column.title(), column.groups())));
    let cells =
        Vec::from_iter(groups.iter().map(|(title, groups)| (title.as_str(), cells(groups))));
    let shape = if has_links {
        let size = |row: usize| sizes.as_ref().map_or(1.0, |sizes| sizes[row]);
        let links = (0..input.rows()).map(|row| (cells[0].1[row], cells[1].1[row], size(row)));
        let mut seen = HashSet::new();
        let drawn = links.clone().filter(|link| ![link.0, link.1].contains(&"") && link.2 > 0.0);
        let repeats = drawn.filter(|&(from, to, _)| !seen.insert((from, to))).count();
        if repeats > 0 && value.is_some() {
            input.note(format!("{repeats} rows repeat a link, so each link shows the sum"));
        }
        alluvial(links)?
    } else {
        let steps = Vec::from_iter(cells.iter().map(|(title, cells)| (*title, &cells[..])));
        input.expect_names("steps' titles", steps.iter().map(|&(title, _)| title.into()).collect());
        alluvial_steps(&steps, sizes.as_deref())?
    };
    Ok(Drawing::new(move |show| show(&shape)))
}
