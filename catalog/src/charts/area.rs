use plotlet::prelude::*;

use super::{
    layers::Layers,
    shared::{CURVE, SERIES, X, Y},
    traces::{
        AGGREGATE, Freedom, GAPS, NO_RANGE, ORDER, Traces,
        grid::{FILL, Grid, Measured},
    },
    whiskers::with_points,
    window::{Fitted, Window},
};
use crate::{Axes, ChartOption, ChartType, Drawing, Error, Input, Sample};

/// `area`
pub static AREA: ChartType = ChartType::new("area", "Area chart", prepare)
    .described("How a total and its parts change along time or another sequence")
    .with_dimensions(&[X, Y, SERIES])
    .with_options(&[
        &[
            ChartOption::flag("overlap", "Draws every series from zero, instead of stacking them"),
            AGGREGATE,
            NO_RANGE,
            ORDER,
            GAPS,
            FILL,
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
    let traces = Traces::along_x(input, Freedom::Paths)?;
    let axes = Axes::new(input, traces.key.along.clone(), traces.values.clone())?;
    let (window, curve) = (Window::of(input, &traces.key.along, false)?, traces.curve);
    if traces.list.len() > 1 && !input.flag("overlap") {
        if traces.can_stack {
            let mut grid = Grid::stacked(input, &traces, window);
            if grid.series.iter().any(|(_, values)| values.iter().any(|&value| value < 0.0)) {
                input.note("values below zero are stacked downward, so the top is not the total");
            }
            let (cells, layers) = (grid.take_measured(), Layers { grid, curve });
            let window = window.map(|window| layers.fit(window));
            let shape = Fitted(Measured(layers, cells), window);
            return Ok(Drawing::new(move |show| axes.show(&shape, show)));
        }
        input.note("the areas overlap, since a stack needs one value of each series for a key");
    }
    let list = traces.list;
    let window = window.map(|window| window.fitting(&list, curve).with_zero());
    Ok(Drawing::new(move |show| {
        let areas = list
            .iter()
            .map(|trace| with_points!(trace, |points| area(points).name(&trace.name).curve(curve)));
        axes.show(&Fitted(overlay(areas), window), show);
    }))
}
