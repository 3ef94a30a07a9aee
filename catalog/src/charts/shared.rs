//! Dimensions, options and steps that several charts have. A chart of your own can use them too.

use plotlet::{prelude::*, scale::Datum};

use super::picks;
use crate::{
    Aggregate, Along, ChartOption, Dimension, Error, Input,
    table::{Column, Groups, Kind},
};

/// The most colours that a column may ask for.
const MOST_GROUPS: usize = 1_000;

/// `x`: a sequence, or else the row's number.
pub const X: Dimension = Dimension::optional(
    "x",
    Dimension::SEQUENCE,
    "The position across; without it, the row's number",
)
.choosing(picks::sequence);
/// `y`: one series or several.
pub const Y: Dimension =
    Dimension::required("y", Dimension::NUMBER, "The values; several columns make a series each")
        .many(1)
        .choosing(picks::values);
/// The same, where all the channels of an instrument make a good first picture.
pub(super) const CHANNELS: Dimension = Y.many(8).choosing(picks::channels);
/// `series`: for a long table.
pub const SERIES: Dimension =
    Dimension::optional("series", Dimension::CATEGORY, "A series for each of its values")
        .choosing(picks::series);
/// `color`: for [`color_groups`].
pub const COLOR: Dimension =
    Dimension::optional("color", Dimension::CATEGORY, "A colour for each of its values")
        .preferring(Dimension::is_grouping);
/// `label`: for [`labels`].
pub const LABEL: Dimension = Dimension::optional(
    "label",
    Dimension::CATEGORY,
    "Text beside each point, where there is room",
);

/// `aggregate`, where a sum would make no sense.
pub const MEAN: ChartOption = Aggregate::OPTION.or("mean");
/// For [`curve`].
pub const CURVE: &[ChartOption] = &[
    ChartOption::choice(
        "curve",
        &["auto", "straight", "smooth", "monotone", "step"],
        "How points are joined; `auto` is straight, or steps for logged edges, and a monotone curve never overshoots",
    ),
    ChartOption::number("tension", 0.0, 1.0, "How round a smooth curve is").or("0.5"),
];

/// The curve that [`CURVE`] names.
pub fn curve(input: &Input) -> Curve {
    match input.text("curve") {
        "smooth" => Curve::Smooth(input.number("tension").unwrap_or(0.5) as f32),
        "monotone" => Curve::Monotone,
        "step" => Curve::StepAfter,
        _ => Curve::Straight,
    }
}

/// Whether a column's name has one of these words in it, in any letter case.
pub fn is_called(column: &Column, words: &[&str]) -> bool {
    let name = column.name().to_ascii_lowercase();
    // `contains` would link a string searcher of 3 KB.
    let is_at = |at: usize, word: &str| name.as_bytes()[at..].starts_with(word.as_bytes());
    words.iter().any(|word| (0..=name.len()).any(|at| is_at(at, word)))
}

/// The groups of an optional dimension, with one for the rows that lack a value; or none.
///
/// # Errors
///
/// If there are over 1,000.
pub fn color_groups(input: &Input, dimension: &str) -> Result<Groups, Error> {
    let Some(column) = input.optional(dimension) else { return Ok(Groups::default()) };
    let groups = column.groups().with_rest("(none)");
    match groups.names.len() {
        ..=MOST_GROUPS => Ok(groups),
        count => Err(Error::Data(format!(
            "`{}` has {count} different values, and `{dimension}` takes at most {MOST_GROUPS}",
            column.name()
        ))),
    }
}

/// Each row's [`LABEL`], or none.
pub fn labels(input: &Input) -> Vec<String> {
    input
        .optional(LABEL.name)
        .map(|column| (0..column.len()).map(|row| column.label(row)).collect())
        .unwrap_or_default()
}

/// A column as categories, and each row's band.
pub fn bands(column: &Column) -> (Along, Vec<Value<'static>>) {
    let Groups { names, indices, .. } = column.groups().with_rest("(none)");
    (
        Along::categories(column.title(), names),
        indices.into_iter().map(|index| Value::band(index, 0.5)).collect(),
    )
}

/// A dimension's values row by row, whatever their kind.
pub fn positions(input: &Input, dimension: &str) -> (Along, Vec<Value<'static>>) {
    let column = input.column(dimension);
    if column.kind() == Kind::Text {
        return bands(&column);
    }
    input.note_missing(&[&column]);
    (Along::column(&column), column.values().iter().map(|&value| value.value()).collect())
}
