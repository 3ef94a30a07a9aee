use plotlet_analysis::similarity::{Measurements, Method, SimilarityMap, similarity_map};

use super::{
    row_labels::row_labels,
    shared::{COLOR, LABEL, color_groups},
};
use crate::{
    ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample, Show, Stepped,
    table::{Column, Kind},
};

/// What a column of numbers is called if it names the rows or their classes.
const KEY_NAMES: [&str; 10] =
    ["id", "index", "row", "class", "label", "target", "cluster", "group", "species", "year"];
/// Labels are picked only for a table that has room for them all.
const MOST_LABELED: usize = 64;

/// `similarity-map`
pub static SIMILARITY_MAP: ChartType = ChartType::new("similarity-map", "Similarity map", prepare)
    .described("Rows of many measures, placed so that similar ones are near")
    .marking_rows()
    .with_dimensions(&[
        Dimension::required("columns", Dimension::NUMBER, "The measures; without it, all of them")
            .many(usize::MAX)
            .preferring(|column, chosen| {
                Dimension::is_measurement(column, chosen) && !is_key(column)
            }),
        COLOR.preferring(|column, chosen| {
            Dimension::is_grouping(column, chosen)
                || (is_key(column) && (2..=16.min(column.len() / 2)).contains(&kinds_of(column)))
        }),
        LABEL.preferring(|column, _| {
            column.kind() == Kind::Text
                && column.misfit().is_none()
                && column.len() <= MOST_LABELED
                && kinds_of(column) == column.len()
        }),
    ])
    .with_options(&[&[
        ChartOption::choice(
            "method",
            &["pca", "force", "tsne"],
            "Principal components, forces on cosine similarity, or t-SNE",
        ),
        ChartOption::flag("standardize", "Make all columns count alike, whatever their units")
            .or("true"),
        ChartOption::number(
            "perplexity",
            1.0,
            1e3,
            "About how many neighbours t-SNE keeps near; 30 if the rows allow",
        ),
        ChartOption::number("learning-rate", 0.01, 1e6, "The size of t-SNE's steps"),
        ChartOption::number("iterations", 1.0, 1e5, "How many t-SNE makes, or the forces at most")
            .or("1000"),
        ChartOption::number("point-size", 0.5, 200.0, "The points' diameter in pixels"),
    ]])
    .with_sample(
        Sample::of("penguins").options(&[
            ("method", "tsne"),
            ("title", "Penguins, by four measures of their bodies"),
        ]),
    );

fn is_key(column: &Column) -> bool {
    let name = column.name().to_ascii_lowercase();
    KEY_NAMES.contains(&&*name) || name.ends_with("_id") || name.ends_with(" id")
}

fn kinds_of(column: &Column) -> usize {
    column.groups().names.len()
}

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let columns = input.columns("columns");
    input.note_missing(&Vec::from_iter(columns));
    let values = Vec::from_iter(columns.iter().map(Column::values));
    let mut rows = Measurements::new(&Vec::from_iter(values.iter().map(|values| &**values)))?;
    if input.flag("standardize") {
        rows = rows.standardized();
    }
    let groups = color_groups(input, "color")?;
    let mut map = similarity_map(&rows, method(input))?
        .groups(&groups.indices, &groups.names)
        .labels(&row_labels(input, [columns, &[]])?);
    if let Some(size) = input.number("point-size") {
        map = map.point_size(size as f32);
    }
    Ok(Drawing::stepped(Settling(map)))
}

fn method(input: &Input) -> Method {
    let mut method = match input.text("method") {
        "force" => Method::force(),
        "tsne" => Method::tsne(),
        _ => Method::pca(),
    };
    if let Some(count) = input.number("iterations") {
        method = method.iterations(count as u32);
    }
    let mut set = |option, set: fn(Method, f32) -> Method| match input.number(option) {
        Some(value) if input.text("method") == "tsne" => method = set(method, value as f32),
        Some(_) => input.note(format!("`{option}` has no effect unless `method` is `tsne`")),
        None => {}
    };
    set("perplexity", Method::perplexity);
    set("learning-rate", Method::learning_rate);
    method
}

struct Settling(SimilarityMap);

impl Stepped for Settling {
    fn show(&self, show: &mut Show) {
        show(&self.0);
    }

    fn step(&mut self) -> bool {
        self.0.step()
    }

    fn progress(&self) -> f32 {
        self.0.progress()
    }
}
