use plotlet::{chart::MAX_BINS, prelude::*};

use crate::{Along, Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample};

/// `histogram`
pub static HISTOGRAM: ChartType = ChartType::new("histogram", "Histogram", prepare)
    .described("How the values of one column are spread")
    .with_dimensions(&[Dimension::required("x", Dimension::NUMBER, "The values to count")])
    .with_options(&[
        &[
            ChartOption::number("bins", 1.0, MAX_BINS as f64, "How many bins"),
            ChartOption::number(
                "bin-width",
                1e-300,
                1e300,
                "The width of a bin, instead of their number",
            ),
        ],
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("penguins")
            .columns(&[("x", "flipper length (mm)")])
            .options(&[("title", "Penguins by flipper length")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let column = input.column("x");
    input.note_missing(&[&column]);
    let count = input.number("bins").map(|count| Bins::Count(count as u16));
    let bins = input.number("bin-width").map(Bins::Width).or(count).unwrap_or(Bins::Auto);
    let (axes, values) =
        (Axes::new(input, Along::column(&column), Along::numbers("count"))?, column.values());
    Ok(Drawing::new(move |show| axes.show(&histogram(&values).bins(bins), show)))
}
