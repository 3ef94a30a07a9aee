use plotlet::prelude::*;

use super::shared::{COLOR, color_groups};
use crate::{ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample};

const MOST_COLUMNS: usize = 32;

/// `scatter-matrix`
pub static SCATTER_MATRIX: ChartType =
    ChartType::new("scatter-matrix", "Scatterplot matrix", prepare)
        .described("Every pair of several measures, with one pair shown large if you like")
        .marking_rows()
        .with_dimensions(&[
            Dimension::required("columns", Dimension::NUMBER, "The measures").many(4),
            COLOR,
        ])
        .with_options(&[&[
            ChartOption::choice("diagonal", &["histograms", "names"], "What is on the diagonal"),
            ChartOption::number(
                "focus-column",
                1.0,
                MOST_COLUMNS as f64,
                "The column of the cell that is shown large, from 1",
            ),
            ChartOption::number("focus-row", 1.0, MOST_COLUMNS as f64, "Its row"),
        ]])
        .with_sample(Sample::of("penguins").options(&[("title", "Palmer penguins")]));

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let columns: Vec<_> =
        input.columns("columns").iter().map(|column| (column.title(), column.values())).collect();
    if !(2..=MOST_COLUMNS).contains(&columns.len()) {
        return Err(Error::Data(format!(
            "a matrix needs from 2 to {MOST_COLUMNS} columns of numbers, and has {}",
            columns.len()
        )));
    }
    input.expect_names("columns' names", columns.iter().map(|(name, _)| name.clone()).collect());
    let has_gap = |&row: &usize| columns.iter().any(|(_, values)| !values[row].is_finite());
    let gaps = (0..input.rows()).filter(has_gap).count();
    if gaps > 0 {
        input.note(format!(
            "{gaps} of {} rows lack a value, and are left out of the cells that need it",
            input.rows()
        ));
    }
    let focus = ["focus-column", "focus-row"]
        .map(|option| input.number(option).map(|place| place as usize - 1));
    let selected = match focus {
        [None, None] => None,
        [Some(column), Some(row)] if column.max(row) < columns.len() => Some((column, row)),
        _ => {
            return Err(Error::Setting(format!(
                "give both `focus-column` and `focus-row`, each from 1 to {}",
                columns.len()
            )));
        }
    };
    let (groups, histograms) =
        (color_groups(input, "color")?, input.text("diagonal") == "histograms");
    Ok(Drawing::new(move |show| {
        let matrix =
            scatter_matrix(columns.iter().map(|(name, values)| (name.as_str(), &**values)));
        show(
            &matrix
                .groups(&groups.indices, &groups.name_list())
                .histograms(histograms)
                .selected(selected),
        );
    }))
}
