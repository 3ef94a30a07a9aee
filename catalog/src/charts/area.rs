use plotlet::prelude::*;

use super::shared::{CURVE, SERIES, X, Y, curve};
use crate::{Aggregate, Axes, ChartOption, ChartType, Drawing, Error, Input, Pivot, Sample};

/// `area`
pub static AREA: ChartType = ChartType::new("area", "Area chart", prepare)
    .described("How a total and its parts change along time or another sequence")
    .with_dimensions(&[X, Y, SERIES])
    .with_options(&[
        &[
            ChartOption::flag("overlap", "Draws every series from zero, instead of stacking them"),
            Aggregate::OPTION,
        ],
        CURVE,
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("electricity")
            .columns(&[("x", "year"), ("y", "GWh"), ("series", "source")])
            .options(&[("title", "Electricity made in Iowa")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let pivot = Pivot::new(input, ["x", "y", "series"], false)?;
    let axes = Axes::new(input, pivot.along.clone(), pivot.values.clone())?;
    let (curve, is_stacked) = (curve(input), pivot.series.len() > 1 && !input.flag("overlap"));
    if !is_stacked && pivot.along.names().is_none() {
        let series: Vec<_> = (0..pivot.series.len())
            .map(|index| (pivot.series[index].0.clone(), pivot.own_points(index)))
            .collect();
        return Ok(Drawing::new(move |show| {
            axes.show(
                &overlay(
                    series.iter().map(|(name, (xs, ys))| area((xs, ys)).name(name).curve(curve)),
                ),
                show,
            );
        }));
    }
    let positions = pivot.positions();
    Ok(Drawing::new(move |show| match is_stacked {
        true => axes.show(&stacked_area(&positions, pivot.named()).curve(curve), show),
        false => axes.show(
            &overlay(
                pivot.named().map(|(name, ys)| area((&positions, ys)).name(name).curve(curve)),
            ),
            show,
        ),
    }))
}
