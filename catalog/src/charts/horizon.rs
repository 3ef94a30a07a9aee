use plotlet::prelude::*;
use plotlet_analysis::series::{Baseline, Horizon, horizon};

use super::{
    shared::{CHANNELS, CURVE, SERIES, X},
    timeline::{X_OPTIONS, bottom_axis},
    traces::{AGGREGATE, Freedom, GAPS, ORDER, Trace, Traces, position},
    window::Window,
};
use crate::{ChartOption, ChartType, Drawing, Error, Input, Sample};

/// `horizon`
pub static HORIZON: ChartType = ChartType::new("horizon", "Horizon chart", prepare)
    .described("Many series along time, each folded into a low row of bands")
    .with_dimensions(&[X, CHANNELS, SERIES])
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
            AGGREGATE.or("mean"),
            ORDER,
            GAPS,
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

/// What shows of a series, with a missing value at each break.
fn shown(trace: &Trace, window: Option<Window>, curve: Curve) -> (Vec<Value<'static>>, Vec<f64>) {
    let (mut xs, mut ys) = (Vec::new(), Vec::new());
    let mut push = |x, y| {
        xs.push(position(x, trace.has_categories));
        ys.push(y);
    };
    match window {
        Some(window) => window.clip(&mut trace.points(), curve, &mut push),
        None => trace.points().for_each(|(x, y)| push(x, y)),
    }
    (xs, ys)
}

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let baseline = match (input.number("center"), input.flag("from-mean")) {
        (Some(_), true) => {
            return Err(Error::Setting("give `center` or `from-mean`, not both".into()));
        }
        (None, true) => Baseline::Mean,
        (center, false) => Baseline::At(center.unwrap_or(0.0)),
    };
    let traces = Traces::along_x(input, Freedom::Runs)?.named(input);
    let window = Window::of(input, &traces.key.along, false)?;
    let is_like = |a: &Trace, b: &Trace| a.breaks == b.breaks && *a.xs == *b.xs;
    let sheets = traces.list.chunk_by(is_like).map(|group| {
        let xs = shown(&group[0], window, traces.curve).0;
        horizon(&xs, group.iter().map(|it| (&it.name, shown(it, window, traces.curve).1)))
    });
    let shape = sheets.reduce(Horizon::above).map(|shape| {
        shape
            .bands(input.number("bands").unwrap_or(4.0) as u8)
            .baseline(baseline)
            .shared_y(!input.flag("free-y"))
            .curve(traces.curve)
    });
    let (with_axis, caption) = (bottom_axis(input, traces.key.along)?, traces.caption);
    Ok(Drawing::new(move |show| {
        with_axis(&shape, &mut |shape| show(&shape.title("").subtitle(&caption)));
    }))
}
