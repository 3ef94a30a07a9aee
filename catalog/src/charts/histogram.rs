use plotlet::{chart::MAX_BINS, prelude::*};

use crate::{
    Along, Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample, table::Column,
};

/// A few of [`MAX_BINS`] are kept for rounding outward.
const MOST_OF_A_WIDTH: u16 = MAX_BINS - 4;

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
    let (along, values) = (Along::column(&column), column.values());
    let [mut low, high] = input.bounds("x", &along)?;
    let axes = Axes::new(input, along, Along::numbers("count"))?;
    let (is_log, width) = (input.text("x-scale") == "log", input.number("bin-width"));
    if let Some(width) = width {
        let counted =
            values.iter().filter(|&&it| (low..=high).contains(&it) && (it > 0.0 || !is_log));
        let ends = counted.fold([f64::NAN; 2], |[least, most], &it| [least.min(it), most.max(it)]);
        check_width(width, ends, &column)?;
        if input.number("bins").is_some() {
            input.note("--bins has no effect beside --bin-width");
        }
        // A bin from zero would have no start on this scale.
        if is_log && ends[0] < width {
            low = low.max(ends[0] / 2.0);
        }
    }
    let count = input.number("bins").map(|count| Bins::Count(count as u16));
    let bins = width.map(Bins::Width).or(count).unwrap_or(Bins::Auto);
    Ok(Drawing::new(move |show| {
        let shape = histogram(&values).bins(bins).within(low, high);
        axes.show(&if is_log && width.is_none() { shape.logarithmic() } else { shape }, show);
    }))
}

/// The shape would draw wider bins than these, and not say so.
fn check_width(width: f64, [least, most]: [f64; 2], column: &Column) -> Result<(), Error> {
    let limit = f64::from(MOST_OF_A_WIDTH);
    let why = if most / limit - least / limit > width {
        format!("makes over {MOST_OF_A_WIDTH} bins")
    } else if most.abs().max(least.abs()) * 1e-15 > width {
        "is finer than the digits".into()
    } else {
        return Ok(());
    };
    let [width, least, most] = [width, least, most].map(|value| column.label_of(value));
    Err(Error::Data(format!(
        "--bin-width {width} {why} of `{}`, which runs from {least} to {most}; give a greater width, or a narrower --x-range",
        column.name()
    )))
}
