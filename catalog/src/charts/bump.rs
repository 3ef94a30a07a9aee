use plotlet::prelude::*;
use plotlet_analysis::series::{bump, bump_ribbons};

use super::{
    shared::{SERIES, X, Y},
    timeline::{X_OPTIONS, bottom_axis},
    traces::{
        Freedom, GAPS, Traces,
        grid::{FILL, Grid, Measured},
    },
    window::Window,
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
            GAPS,
            FILL,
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
    let traces = Traces::along_x(input, Freedom::Sorted)?.named(input);
    let mut grid = Grid::ranked(input, &traces, Window::of(input, &traces.key.along, false)?);
    let shape = match input.text("mark") {
        "ribbon" => bump_ribbons(&grid.positions(), &grid.series)?,
        _ => bump(&grid.positions(), &grid.series),
    };
    let shape =
        Measured(shape.least_first(input.text("sort") == "ascending"), grid.take_measured());
    let (with_axis, caption) = (bottom_axis(input, traces.key.along)?, traces.caption);
    Ok(Drawing::new(move |show| {
        with_axis(&shape, &mut |shape| show(&shape.title("").subtitle(&caption)));
    }))
}
