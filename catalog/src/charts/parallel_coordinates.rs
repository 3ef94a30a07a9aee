use plotlet::scale::Time;
use plotlet_analysis::flow::{Variable, parallel_coordinates};

use super::shared::{COLOR, color_groups};
use crate::{
    ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample,
    table::{Column, Kind},
};

/// `parallel-coordinates`
pub static PARALLEL_COORDINATES: ChartType =
    ChartType::new("parallel-coordinates", "Parallel coordinates", prepare)
        .described("Many measures at once, with an axis for each and a line for each row")
        .marking_rows()
        .with_dimensions(&[
            Dimension::required(
                "columns",
                &[Kind::Number, Kind::Date, Kind::Text],
                "An axis for each",
            )
            .many(8),
            COLOR,
        ])
        .with_options(&[&[ChartOption::number(
            "lines",
            100.0,
            1e5,
            "With more rows, this many are drawn, and those that stand apart",
        )
        .or("5000")]])
        .with_sample(
            Sample::of("penguins")
                .columns(&[
                    ("columns", "island"),
                    ("columns", "beak length (mm)"),
                    ("columns", "beak depth (mm)"),
                    ("columns", "flipper length (mm)"),
                    ("columns", "body mass (g)"),
                    ("color", "species"),
                ])
                .options(&[("title", "Palmer penguins")]),
        );

fn variable(input: &Input, column: &Column) -> Variable {
    match column.kind() {
        Kind::Number => Variable::numbers(&column.title(), &column.values()),
        Kind::Date => {
            // Its axes are in UTC, so they are given what the zone's clocks read.
            let local = |&millis: &f64| match column.zone().filter(|_| millis.is_finite()) {
                Some(zone) => zone.local(Time::from_millis(millis as i64)).millis() as f64,
                None => millis,
            };
            Variable::times(&column.title(), &Vec::from_iter(column.values().iter().map(local)))
        }
        _ => {
            let groups = column.groups();
            input.expect_names("categories", groups.names.clone());
            Variable::categories(&column.title(), &groups.indices, &groups.name_list())
        }
    }
}

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let (columns, groups) = (input.columns("columns"), color_groups(input, "color")?);
    let shape = parallel_coordinates(columns.iter().map(|column| variable(input, column)))?;
    input.expect_names("axes' titles", columns.iter().map(Column::title).collect());
    let shape = shape.groups(&groups.indices, &groups.name_list());
    let shape = shape.most_lines(input.number("lines").unwrap_or(5e3) as usize);
    let is_gap = |column: &Column, row: usize| {
        column.is_missing(row) || column.values().get(row).is_some_and(|value| value.is_infinite())
    };
    let broken =
        (0..input.rows()).filter(|&row| columns.iter().any(|column| is_gap(column, row))).count();
    if broken > 0 {
        input.note(format!(
            "the lines of {broken} of {} rows break where a cell is missing",
            input.rows()
        ));
    }
    Ok(Drawing::new(move |show| show(&shape)))
}
