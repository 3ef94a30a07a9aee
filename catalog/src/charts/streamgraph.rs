use plotlet::prelude::*;
use plotlet_analysis::series::{StackOffset, StackOrder, streamgraph};

use super::{
    shared::{CURVE, SERIES, X, Y, curve},
    timeline::named_pivot,
};
use crate::{Aggregate, Axes, ChartOption, ChartType, Drawing, Error, Input, Sample};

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
    let pivot = named_pivot(input)?;
    let gaps =
        pivot.named().flat_map(|(_, values)| values).filter(|value| !value.is_finite()).count();
    if gaps > 0 {
        input.note(format!("{gaps} values are missing, and their streams have no thickness there"));
    }
    let (offset, format) = match input.text("offset") {
        "silhouette" => (StackOffset::Silhouette, Format::auto().unsigned()),
        "zero" => (StackOffset::Zero, Format::auto()),
        "expand" => (StackOffset::Expand, Format::percent()),
        _ => (StackOffset::Wiggle, Format::auto()),
    };
    let order = match input.text("sort") {
        "none" => StackOrder::Given,
        "descending" => StackOrder::Descending,
        _ => StackOrder::InsideOut,
    };
    let shape = streamgraph(&pivot.positions(), pivot.named())?.order(order).offset(offset);
    let shape = shape.curve(curve(input)).labels(!input.flag("no-labels"));
    let values =
        if offset == StackOffset::Expand { pivot.values.titled("share") } else { pivot.values };
    let axes = Axes::new(input, pivot.along, values)?.preferring(input, Format::auto(), format);
    Ok(Drawing::new(move |show| axes.show(&shape, show)))
}
