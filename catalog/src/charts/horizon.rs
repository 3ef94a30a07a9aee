use plotlet_analysis::series::{Baseline, horizon};

use super::{
    shared::{CURVE, MEAN, SERIES, X, Y, curve},
    timeline::{X_OPTIONS, bottom_axis, named_pivot},
};
use crate::{ChartOption, ChartType, Drawing, Error, Input, Sample};

/// `horizon`
pub static HORIZON: ChartType = ChartType::new("horizon", "Horizon chart", prepare)
    .described("Many series along time, each folded into a low row of bands")
    .with_dimensions(&[X, Y, SERIES])
    .with_options(&[
        &[
            ChartOption::number("bands", 1.0, 8.0, "How many bands each side has").or("4"),
            ChartOption::number(
                "center",
                -1e300,
                1e300,
                "Measures the bands from this, instead of zero",
            ),
            ChartOption::flag("from-mean", "Measures each row's bands from its mean"),
            ChartOption::flag("free-y", "Gives each row a scale of its own"),
            MEAN,
        ],
        CURVE,
        X_OPTIONS,
    ])
    .with_sample(
        Sample::of("unemployment")
            .columns(&[("x", "date"), ("y", "rate"), ("series", "industry")])
            .options(&[
                ("from-mean", "true"),
                ("free-y", "true"),
                ("title", "US unemployment rate (%), by industry"),
            ]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let baseline = match (input.number("center"), input.flag("from-mean")) {
        (Some(_), true) => {
            return Err(Error::Setting("give `center` or `from-mean`, not both".into()));
        }
        (None, true) => Baseline::Mean,
        (center, false) => Baseline::At(center.unwrap_or(0.0)),
    };
    let pivot = named_pivot(input)?;
    let shape = horizon(&pivot.positions(), pivot.named())
        .bands(input.number("bands").unwrap_or(4.0) as u8)
        .baseline(baseline)
        .shared_y(!input.flag("free-y"))
        .curve(curve(input));
    let with_axis = bottom_axis(input, pivot.along)?;
    Ok(Drawing::new(move |show| with_axis(&shape, show)))
}
