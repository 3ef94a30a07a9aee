use plotlet::prelude::*;

use crate::{
    Aggregate, Along, Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Pivot, Sample,
};

/// `heatmap`
pub static HEATMAP: ChartType = ChartType::new("heatmap", "Heatmap", prepare)
    .described("A value for each pair of two categories, as a colour")
    .with_dimensions(&[
        Dimension::required("x", Dimension::SEQUENCE, "The columns of cells"),
        Dimension::optional("y", Dimension::CATEGORY, "The rows of cells")
            .preferring(Dimension::is_grouping),
        Dimension::optional(
            "value",
            Dimension::NUMBER,
            "The colour; several columns make a row each, and none counts rows",
        )
        .many(1)
        .preferring(|_, _| true),
    ])
    .with_options(&[
        &[
            ChartOption::number(
                "center",
                -1e300,
                1e300,
                "Colours values by which side of this they are on",
            ),
            ChartOption::flag("value-labels", "Writes each cell's value, if all fit"),
            Aggregate::OPTION.or("mean"),
        ],
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("unemployment")
            .columns(&[("x", "date"), ("y", "industry"), ("value", "rate")])
            .filters(&["date>=2007"])
            .options(&[("title", "US unemployment (%)")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let pivot = Pivot::new(input, ["x", "value", "y"], true)?;
    let names = pivot.series.iter().map(|(name, _)| name.clone()).collect();
    let axes = Axes::new(input, pivot.along.clone(), Along::categories("", names))?;
    let (center, has_labels) = (input.number("center"), input.flag("value-labels"));
    Ok(Drawing::new(move |show| {
        let cells = pivot.named().enumerate().flat_map(|(row, (_, values))| {
            let known = values.iter().enumerate().filter(|(_, value)| !value.is_nan());
            known.map(move |(column, &value)| {
                (Value::band(column, 0.5), Value::band(row, 0.5), value)
            })
        });
        let shape = center
            .into_iter()
            .fold(heatmap(cells).value_labels(has_labels), |shape, center| shape.diverging(center));
        axes.show(&color_bar(shape), show);
    }))
}
