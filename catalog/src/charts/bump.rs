use plotlet_analysis::series::{bump, bump_ribbons};

use super::{
    shared::{SERIES, X, Y},
    timeline::{X_OPTIONS, bottom_axis, named_pivot},
};
use crate::{Aggregate, ChartOption, ChartType, Drawing, Error, Input, Sample};

/// `bump`
pub static BUMP: ChartType = ChartType::new("bump", "Bump chart", prepare)
    .described("How the ranks of several series change along time")
    .with_dimensions(&[X, Y, SERIES])
    .with_options(&[
        &[
            ChartOption::choice(
                "mark",
                &["line", "ribbon"],
                "Lines of ranks, or ribbons as thick as the values",
            ),
            ChartOption::choice(
                "sort",
                &["descending", "ascending"],
                "Whether the greatest value or the least is first",
            ),
            Aggregate::OPTION,
            ChartOption::LEGEND.or("none"),
        ],
        X_OPTIONS,
    ])
    .with_sample(
        Sample::of("unemployment")
            .columns(&[("x", "date"), ("y", "rate"), ("series", "industry")])
            .filters(&["date>=2008", "date<2009"])
            .options(&[("title", "US industries ranked by unemployment rate, 2008")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let pivot = named_pivot(input)?;
    let shape = match input.text("mark") {
        "ribbon" => bump_ribbons(&pivot.positions(), pivot.named())?,
        _ => bump(&pivot.positions(), pivot.named()),
    };
    let shape = shape.least_first(input.text("sort") == "ascending");
    let with_axis = bottom_axis(input, pivot.along)?;
    Ok(Drawing::new(move |show| with_axis(&shape, show)))
}
