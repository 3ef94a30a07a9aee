use plotlet::prelude::*;

use super::shared::{COLOR, bands, color_groups};
use crate::{Along, Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample};

/// `dot-plot`
pub static DOT_PLOT: ChartType = ChartType::new("dot-plot", "Dot plot", prepare)
    .described("Every value of one measure along an axis, in a row for each category")
    .marking_rows()
    .with_dimensions(&[
        Dimension::required("x", Dimension::CONTINUOUS, "The values"),
        Dimension::optional("y", Dimension::CATEGORY, "A row for each of its values")
            .preferring(Dimension::is_grouping),
        Dimension::optional(COLOR.name, COLOR.kinds, COLOR.help),
    ])
    .with_options(&[
        &[ChartOption::flag(
            "jitter",
            "Spreads the dots across their row, so that fewer hide each other",
        )],
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("penguins")
            .columns(&[("x", "body mass (g)"), ("y", "species"), ("color", "sex")])
            .options(&[("jitter", "true"), ("title", "Mass of penguins")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let x = input.column("x");
    input.note_missing(&[&x]);
    let (along, rows) = match input.optional("y") {
        Some(column) => bands(column),
        None => {
            (Along::categories("", vec![String::new()]), vec![Value::band(0, 0.5); input.rows()])
        }
    };
    let (axes, values) = (Axes::new(input, Along::column(&x), along)?, x.values());
    let (groups, jitter) = (color_groups(input, "color")?, input.flag("jitter"));
    Ok(Drawing::new(move |show| {
        axes.show(
            &dots((&rows, &values)).jitter(jitter).groups(&groups.indices, &groups.name_list()),
            show,
        )
    }))
}
