use plotlet::prelude::*;

use super::shared::{MEAN, X};
use crate::{Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Pivot, Sample};

/// `small-multiples`
pub static SMALL_MULTIPLES: ChartType =
    ChartType::new("small-multiples", "Small multiples", prepare)
        .described("A small chart for each series, all on the same scales")
        .with_dimensions(&[
            X,
            Dimension::required(
                "y",
                Dimension::NUMBER,
                "The values; several columns make a panel each",
            )
            .many(1),
            Dimension::optional("series", Dimension::CATEGORY, "A panel for each of its values")
                .preferring(Dimension::is_grouping),
        ])
        .with_options(&[
            &[
                ChartOption::choice("mark", &["line", "bar", "area"], "What each panel draws"),
                ChartOption::flag("free-y", "Gives each panel a Y scale of its own"),
                ChartOption::number(
                    "cell-width",
                    20.0,
                    4000.0,
                    "The least width of a panel in pixels",
                )
                .or("200"),
                MEAN,
            ],
            Axes::OPTIONS,
        ])
        .with_sample(
            Sample::of("unemployment")
                .columns(&[("x", "date"), ("y", "rate"), ("series", "industry")])
                .options(&[("title", "US unemployment (%)")]),
        );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let pivot = Pivot::new(input, ["x", "y", "series"], false)?;
    input.expect_names("panels' titles", pivot.named().map(|(name, _)| name.into()).collect());
    let axes = Axes::new(input, pivot.along.clone().titled(""), pivot.values.clone().titled(""))?;
    let (mark, is_shared) = (String::from(input.text("mark")), !input.flag("free-y"));
    let (positions, width) =
        (pivot.positions(), input.number("cell-width").unwrap_or(200.0) as u16);
    Ok(Drawing::new(move |show| {
        let ([x_names, y_names], (bottom, left)) = (axes.names(), axes.axes());
        let [x, y] = axes.scales(&x_names, &y_names);
        let panels = pivot.named().map(|(name, values)| {
            // A key that only other panels have does not break this one's line.
            let points = positions.iter().zip(values).filter(|(_, value)| !value.is_nan());
            let is = |kind: &str| mark == kind;
            let marks = (
                is("line").then(|| line(points.clone())),
                is("bar").then(|| bars(points.clone())),
                is("area").then(|| area(points)),
            );
            (name, overlay(marks).round_y().x_scale(x).y_scale(y))
        });
        show(
            &small_multiples(panels)
                .shared_y(is_shared)
                .min_cell_width(width)
                .with_axes(bottom, left),
        );
    }))
}
