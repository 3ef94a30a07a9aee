use plotlet::prelude::*;

use super::{
    shared::{CHANNELS, CURVE, SERIES, X},
    traces::{Freedom, ROWS, Traces},
    whiskers::with_points,
};
use crate::{ChartType, Drawing, Error, Input, Sample};

/// `sparkline`
pub static SPARKLINE: ChartType = ChartType::new("sparkline", "Sparklines", prepare)
    .described("A small line for each series, between its first and last values, with no axes")
    .with_dimensions(&[X, CHANNELS, SERIES])
    .with_options(&[ROWS, CURVE])
    .with_sample(
        Sample::of("electricity")
            .columns(&[("x", "year"), ("y", "GWh"), ("series", "source")])
            .options(&[("title", "Electricity made in Iowa, 2001 to 2017 (GWh)")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let Traces { mut list, caption, curve, .. } = Traces::along_x(input, Freedom::Paths)?;
    // With no axis, categories are only an order.
    list.iter_mut().for_each(|trace| trace.has_categories = false);
    input.expect_names("names", list.iter().map(|trace| trace.name.clone()).collect());
    Ok(Drawing::new(move |show| {
        let lines = list.iter().map(|trace| {
            let line = with_points!(trace, |points| sparkline(points).curve(curve));
            line.title("").subtitle(&trace.name)
        });
        show(&rows(lines).spacing(4).title("").subtitle(&caption));
    }))
}
