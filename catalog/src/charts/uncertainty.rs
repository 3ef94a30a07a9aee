//! Values with a low and a high bound.

use plotlet::prelude::*;

use super::shared::{X, is_called, positions};
use crate::{Along, Axes, ChartType, Dimension, Drawing, Error, Input, Sample, table::Numbers};

const DIMENSIONS: &[Dimension] = &[
    X,
    Dimension::optional("y", Dimension::NUMBER, "The value; without it, the middle of the bounds"),
    Dimension::optional(
        "error",
        Dimension::NUMBER,
        "How far the bounds are from the value, instead of `low` and `high`",
    ),
    Dimension::optional("low", Dimension::NUMBER, "The lower bound")
        .preferring(|column, _| is_called(column, &["low", "min"])),
    Dimension::optional("high", Dimension::NUMBER, "The upper bound")
        .preferring(|column, _| is_called(column, &["high", "max", "upper"])),
];
const COLUMNS: &[(&str, &str)] = &[("x", "date"), ("low", "low"), ("high", "high")];

/// `error-bar`
pub static ERROR_BAR: ChartType =
    ChartType::new("error-bar", "Error bars", |input| prepare(input, false))
        .described("Values, each with a bar for its range or its uncertainty")
        .with_dimensions(DIMENSIONS)
        .with_options(&[Axes::OPTIONS])
        .with_sample(
            Sample::of("weather")
                .columns(COLUMNS)
                .filters(&["date<2015-01-22"])
                .options(&[("title", "Seattle's daily range"), ("y-label", "°C")]),
        );

/// `error-band`
pub static ERROR_BAND: ChartType =
    ChartType::new("error-band", "Error band", |input| prepare(input, true))
        .described("A line inside a band for its range or its uncertainty")
        .with_dimensions(DIMENSIONS)
        .with_options(&[Axes::OPTIONS])
        .with_sample(
            Sample::of("weather")
                .columns(COLUMNS)
                .filters(&["date<2015-05"])
                .options(&[("title", "Seattle's daily range"), ("y-label", "°C")]),
        );

fn prepare(input: &Input, is_band: bool) -> Result<Drawing, Error> {
    let [y, error, low, high] = ["y", "error", "low", "high"]
        .map(|name| input.optional(name).map(|column| column.values()));
    let combine = |a: &Numbers, b: &Numbers, by: fn(f64, f64) -> f64| {
        Numbers::from(Vec::from_iter(a.iter().zip(b.iter()).map(|(&a, &b)| by(a, b))))
    };
    let (y, low, high) = match (y, error, low, high) {
        (Some(y), Some(error), None, None) => (
            y.clone(),
            combine(&y, &error, |y, error| y - error.abs()),
            combine(&y, &error, |y, error| y + error.abs()),
        ),
        (y, None, Some(low), Some(high)) => {
            (y.unwrap_or_else(|| combine(&low, &high, f64::midpoint)), low, high)
        }
        _ => return Err(Error::Setting("give either `low` and `high`, or `y` and `error`".into())),
    };
    let (along, xs) = positions(input, "x");
    let axes =
        Axes::new(input, along, input.optional("y").map_or(Along::numbers(""), Along::column))?;
    // With a colour of its own the band takes no turn, so the line has the same hue.
    let wash = Theme::LIGHT.series(0).color;
    Ok(Drawing::new(move |show| match is_band {
        true => axes
            .show(&overlay((band(&xs, &low, &high).color(wash), line((&xs, &y)))).round_y(), show),
        false => axes.show(&error_bars((&xs, &y), Uncertainty::Between(&low, &high)), show),
    }))
}
