//! Lines.

use plotlet::prelude::*;

use super::{
    shared::{CHANNELS, CURVE, SERIES, X},
    traces::{Freedom, ROWS, Traces},
    whiskers::with_points,
    window::{Fitted, Window},
};
use crate::{Axes, ChartOption, ChartType, Drawing, Error, Input, Sample};

/// `line`
pub static LINE: ChartType = ChartType::new("line", "Line chart", prepare)
    .described("How one or more values change along time or another sequence")
    .with_dimensions(&[X, CHANNELS, SERIES])
    .with_options(&[
        &[
            ChartOption::flag("points", "Marks each point"),
            ChartOption::number("line-width", 0.1, 32.0, "The lines' width in pixels"),
        ],
        ROWS,
        CURVE,
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("weather")
            .columns(&[("x", "date"), ("y", "high"), ("y", "low")])
            .options(&[("title", "Seattle in 2015"), ("y-label", "°C")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let Traces { key, values, list, curve, .. } = Traces::along_x(input, Freedom::Paths)?;
    let window = Window::of(input, &key.along, false)?.map(|it| it.fitting(&list, curve));
    let axes = Axes::new(input, key.along, values)?;
    let (markers, width) = (input.flag("points"), input.number("line-width"));
    Ok(Drawing::new(move |show| {
        let lines = list.iter().map(|trace| {
            with_points!(trace, |points| {
                let line = line(points).name(&trace.name).curve(curve).markers(markers);
                width.into_iter().fold(line, |line, width| line.width(width as f32))
            })
        });
        axes.show(&Fitted(&overlay(lines).round_y() as &dyn Shape, window), show);
    }))
}
