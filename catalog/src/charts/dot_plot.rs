use plotlet::prelude::*;

use super::{
    shared::{COLOR, color_groups},
    slots::{REVERSE, rises_upward},
};
use crate::{
    Along, Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample, table::Groups,
};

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
        &[
            ChartOption::flag(
                "jitter",
                "Spreads the dots across their row, so that fewer hide each other",
            ),
            REVERSE,
        ],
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
        Some(column) => {
            let Groups { mut names, mut indices, .. } = column.groups().with_rest("(none)");
            if rises_upward(input, column) {
                names.reverse();
                indices.iter_mut().for_each(|index| *index = names.len() - 1 - *index);
            }
            let rows = indices.into_iter().map(|index| Value::band(index, 0.5));
            (Along::categories(column.title(), names), rows.collect())
        }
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
