use plotlet::prelude::*;

use super::shared::{MEAN, SERIES, X, Y};
use crate::{ChartType, Drawing, Error, Input, Pivot, Sample};

/// `sparkline`
pub static SPARKLINE: ChartType = ChartType::new("sparkline", "Sparklines", prepare)
    .described("A small line for each series, between its first and last values, with no axes")
    .with_dimensions(&[X, Y, SERIES])
    .with_options(&[&[MEAN]])
    .with_sample(
        Sample::of("electricity")
            .columns(&[("x", "year"), ("y", "GWh"), ("series", "source")])
            .options(&[("title", "Electricity made in Iowa, 2001 to 2017 (GWh)")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let mut pivot = Pivot::new(input, ["x", "y", "series"], false)?;
    input.expect_names("names", pivot.named().map(|(name, _)| name.into()).collect());
    if pivot.along.names().is_some() {
        pivot.keys = Vec::from_iter((0..pivot.key_count()).map(|index| index as f64)).into();
    }
    let series: Vec<_> = (0..pivot.series.len())
        .map(|index| (pivot.series[index].0.clone(), pivot.own_points(index)))
        .collect();
    Ok(Drawing::new(move |show| {
        show(
            &rows(
                series.iter().map(|(name, (xs, ys))| sparkline((xs, ys)).title("").subtitle(name)),
            )
            .spacing(4),
        )
    }))
}
