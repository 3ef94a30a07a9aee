use plotlet::prelude::*;
use plotlet_analysis::series::{StackOffset, StackOrder, streamgraph};

use super::{
    scale_bar::ScaleBar,
    shared::{CURVE, SERIES, X, Y},
    traces::{
        Freedom, GAPS, Traces,
        grid::{FILL, Grid, Measured},
    },
    window::{Fitted, Window},
};
use crate::{Aggregate, Along, Axes, ChartOption, ChartType, Drawing, Error, Input, Sample};

const ROUND: &[ChartOption] = &const { [CURVE[0].or("monotone"), CURVE[1]] };

/// `streamgraph`
pub static STREAMGRAPH: ChartType = ChartType::new("streamgraph", "Streamgraph", prepare)
    .described("How the parts of a total swell and shrink along time")
    .with_dimensions(&[X, Y, SERIES])
    .with_options(&[
        &[
            ChartOption::choice(
                "offset",
                &["wiggle", "silhouette", "zero", "expand"],
                "The stack slopes least, is centred, stands on zero, or shows shares",
            ),
            ChartOption::choice(
                "sort",
                &["inside-out", "none", "descending"],
                "The order of the streams",
            ),
            ChartOption::flag("no-labels", "Leaves the names off the streams"),
            Aggregate::OPTION,
            GAPS,
            FILL,
        ],
        ROUND,
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("unemployment")
            .columns(&[("x", "date"), ("y", "thousands"), ("series", "industry")])
            .options(&[("title", "Unemployed people in the US, by industry")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let traces = Traces::along_x(input, Freedom::Sorted)?.named(input);
    let window = Window::of(input, &traces.key.along, false)?;
    let mut grid = Grid::stacked(input, &traces, window);
    let (offset, format) = match input.text("offset") {
        "silhouette" => (StackOffset::Silhouette, Format::auto()),
        "zero" => (StackOffset::Zero, Format::auto()),
        "expand" => (StackOffset::Expand, Format::percent()),
        _ => (StackOffset::Wiggle, Format::auto()),
    };
    let order = match input.text("sort") {
        "none" => StackOrder::Given,
        "descending" => StackOrder::Descending,
        _ => StackOrder::InsideOut,
    };
    let shape = streamgraph(&grid.positions(), &grid.series)?.order(order).offset(offset);
    // Curves through a few of many points would only be larger.
    let is_rough = grid.is_thinned && traces.curve != Curve::StepAfter;
    let shape = shape
        .curve(if is_rough { Curve::Straight } else { traces.curve })
        .labels(!input.flag("no-labels"));
    let window = window.map(|mut window| {
        for (series, side) in (0..grid.series.len()).flat_map(|it| [(it, 0), (it, 1)]) {
            let edge = shape.layer(series).iter().map(|edges| edges[side]);
            window.line(&mut grid.xs.iter().copied().zip(edge), traces.curve);
        }
        window
    });
    let shape = Fitted(Measured(shape, grid.take_measured()), window);
    let values = match offset {
        StackOffset::Expand => {
            Along::numbers(["share", &traces.caption].join(" of ").trim_end_matches(" of "))
        }
        _ => traces.values,
    };
    // Only a stream's thickness means anything, unless the stack stands on zero.
    let is_afloat = matches!(offset, StackOffset::Wiggle | StackOffset::Silhouette);
    let title = String::from(match input.text("y-label") {
        "" => values.title(),
        "none" => "",
        title => title,
    });
    let is_even = input.text("y-scale") == "linear";
    if is_afloat && !is_even {
        input.note("on that scale a thickness has no one value; `--offset zero` gives an axis");
    }
    let axes =
        Axes::new(input, traces.key.along, values)?.preferring(input, Format::auto(), format);
    Ok(Drawing::new(move |show| match is_afloat {
        true => {
            axes.scaled(&overlay((&shape, is_even.then_some(ScaleBar(&title)))), &mut |shape| {
                show(&shape.axis(axes.axes().0));
            })
        }
        false => axes.show(&shape, show),
    }))
}
