use plotlet::prelude::*;

use super::shared::SERIES;
use crate::{
    Aggregate, Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Pivot, Sample,
    table::Kind,
};

const CATEGORY: Dimension =
    Dimension::required("x", Dimension::CATEGORY, "What each bar stands for");
const LENGTH: Dimension =
    Dimension::optional("y", Dimension::NUMBER, "The bars' lengths; without it, rows are counted")
        .many(1)
        .preferring(|_, _| true);
const VALUE_LABELS: ChartOption =
    ChartOption::choice("value-labels", &["none", "outside", "inside"], "Writes each bar's value");

/// `bar`
pub static BAR: ChartType = ChartType::new("bar", "Bar chart", prepare)
    .described("Amounts by category: single, grouped or stacked, upright or sideways")
    .with_dimensions(&[CATEGORY, LENGTH, SERIES])
    .with_options(&[
        &[
            ChartOption::choice(
                "arrange",
                &["grouped", "stacked", "shares"],
                "How several series share a category",
            ),
            ChartOption::choice(
                "sort",
                &["none", "descending", "ascending"],
                "Orders the categories by their totals",
            ),
            ChartOption::flag("sideways", "Lays the bars across"),
            VALUE_LABELS,
            Aggregate::OPTION,
        ],
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("penguins")
            .columns(&[("x", "species"), ("y", "body mass (g)"), ("series", "sex")])
            .filters(&["sex!="])
            .options(&[("aggregate", "mean"), ("title", "Mean mass of penguins")]),
    );

/// `paired-bar`
pub static PAIRED_BAR: ChartType = ChartType::new("paired-bar", "Paired bars", prepare_paired)
    .described("Two series back to back, as in a population pyramid")
    .with_dimensions(&[
        CATEGORY,
        Dimension::required("y", Dimension::NUMBER, "Two columns of lengths, or one with `series`")
            .many(2),
        Dimension::optional(
            "series",
            Dimension::CATEGORY,
            "The column whose two values name the sides",
        ),
    ])
    .with_options(&[&[VALUE_LABELS, Aggregate::OPTION], Axes::OPTIONS])
    .with_sample(
        Sample::of("electricity")
            .columns(&[("x", "year"), ("y", "GWh"), ("series", "source")])
            .filters(&["source!=Nuclear Energy"])
            .options(&[("title", "Electricity made in Iowa")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let (sort, key) = (input.text("sort"), input.column("x"));
    // Dates keep their spacing, and so do numbers that are too many to name.
    let is_spaced =
        key.kind() == Kind::Date || (key.kind() == Kind::Number && key.groups().names.len() > 60);
    let mut pivot = Pivot::new(input, ["x", "y", "series"], sort != "none" || !is_spaced)?;
    if sort != "none" {
        pivot.sort(sort == "descending");
    }
    let arrangement = match input.text("arrange") {
        "stacked" => Arrangement::Stacked,
        "shares" => Arrangement::Shares,
        _ => Arrangement::Grouped,
    };
    drawing(input, pivot, arrangement, input.flag("sideways"))
}

fn prepare_paired(input: &Input) -> Result<Drawing, Error> {
    let pivot = Pivot::new(input, ["x", "y", "series"], true)?;
    if pivot.series.len() != 2 {
        let count = pivot.series.len();
        return Err(Error::Data(format!(
            "paired bars need two series, and there are {count}: give `y` two columns, or `series` a column with two values"
        )));
    }
    drawing(input, pivot, Arrangement::Paired, true)
}

fn drawing(
    input: &Input,
    pivot: Pivot,
    arrangement: Arrangement,
    is_sideways: bool,
) -> Result<Drawing, Error> {
    let (keys, values) = (pivot.along.clone(), pivot.values.clone());
    let axes = match is_sideways {
        true => Axes::new(input, values, keys)?,
        false => Axes::new(input, keys, values)?,
    };
    let labels = match input.text("value-labels") {
        "outside" => ValueLabels::Outside,
        "inside" => ValueLabels::Inside,
        _ => ValueLabels::Off,
    };
    let positions = pivot.positions();
    Ok(Drawing::new(move |show| {
        axes.show(
            &grouped_bars(&positions, pivot.named())
                .arranged(arrangement)
                .sideways(is_sideways)
                .value_labels(labels),
            show,
        );
    }))
}
