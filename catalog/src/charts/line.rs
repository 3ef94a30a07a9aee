//! Lines.

use plotlet::prelude::*;

use super::shared::{CURVE, MEAN, SERIES, X, Y, curve};
use crate::{Axes, ChartOption, ChartType, Drawing, Error, Input, Pivot, Sample};

/// `line`
pub static LINE: ChartType = ChartType::new("line", "Line chart", prepare)
    .described("How one or more values change along time or another sequence")
    .with_dimensions(&[X, Y, SERIES])
    .with_options(&[
        &[
            ChartOption::flag("points", "Marks each point"),
            ChartOption::number("line-width", 0.1, 32.0, "The lines' width in pixels"),
            MEAN,
        ],
        CURVE,
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("weather")
            .columns(&[("x", "date"), ("y", "high"), ("y", "low")])
            .options(&[("title", "Seattle in 2015"), ("y-label", "°C")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let pivot = Pivot::new(input, ["x", "y", "series"], false)?;
    let axes = Axes::new(input, pivot.along.clone(), pivot.values.clone())?;
    let (curve, markers, width) = (curve(input), input.flag("points"), input.number("line-width"));
    // A line takes either form of data, and each form is a type of its own.
    macro_rules! styled {
        ($line:expr) => {{
            let line = $line.curve(curve).markers(markers);
            match width {
                Some(width) => line.width(width as f32),
                None => line,
            }
        }};
    }
    if pivot.along.names().is_some() {
        let positions = pivot.positions();
        return Ok(Drawing::new(move |show| {
            axes.show(&styled!(lines(&positions, pivot.named())), show)
        }));
    }
    let own = |index: usize| (pivot.series[index].0.clone(), pivot.own_points(index));
    let series: Vec<_> = (0..pivot.series.len()).map(own).collect();
    Ok(Drawing::new(move |show| {
        let lines = series.iter().map(|(name, (xs, ys))| styled!(line((xs, ys)).name(name)));
        axes.show(&overlay(lines).round_y(), show);
    }))
}
