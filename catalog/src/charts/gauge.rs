use plotlet::prelude::*;

use crate::{Aggregate, ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample};

/// `gauge`
pub static GAUGE: ChartType = ChartType::new("gauge", "Gauge", prepare)
    .described("One value against its range")
    .with_dimensions(&[Dimension::required("value", Dimension::NUMBER, "The readings")])
    .with_options(&[&[
        ChartOption::choice(
            "aggregate",
            &["last", "sum", "mean", "median", "count", "min", "max"],
            "Which one value the readings give",
        ),
        ChartOption::number(
            "min",
            -1e300,
            1e300,
            "The start of the dial; by default zero or the least reading",
        ),
        ChartOption::number(
            "max",
            -1e300,
            1e300,
            "The end of the dial; by default a round number past the greatest reading",
        ),
        ChartOption::text("unit", "Text after each number"),
    ]])
    .with_sample(Sample::of("weather").columns(&[("value", "wind")]).options(&[
        ("aggregate", "mean"),
        ("unit", " m/s"),
        ("title", "Seattle's mean wind in 2015"),
    ]));

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let column = input.column("value");
    let values = column.values();
    let mut readings = values.iter().copied().filter(|value| value.is_finite());
    let value = match input.text("aggregate") {
        "last" => readings.clone().next_back().unwrap_or(f64::NAN),
        _ => Aggregate::of(input).by_group(1, &mut readings.clone().map(|value| (0, value)))[0],
    };
    let (low, high) = readings
        .by_ref()
        .chain([value])
        .fold((0.0, 0.0), |(low, high), value| (value.min(low), value.max(high)));
    let rounded = Scale::auto()
        .range(low, high)
        .rounded()
        .onto(0.0, 1.0, 5)
        .map_err(|error| Error::Data(error.to_string()))?;
    let [start, end] = [("min", 0.0), ("max", 1.0)]
        .map(|(option, at)| input.number(option).or(rounded.invert(at).to_f64()).unwrap_or(0.0));
    let unit = match (input.text("unit"), column.unit()) {
        ("", "") => String::new(),
        ("", unit) => format!(" {unit}"),
        (unit, _) => unit.into(),
    };
    Ok(Drawing::new(move |show| {
        show(&gauge(value, start..=end).format(Format::auto().unit(&unit)))
    }))
}
