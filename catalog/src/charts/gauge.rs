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
    let (column, aggregate) = (input.column("value"), input.text("aggregate"));
    input.note_missing(&[&column]);
    let values = column.values();
    let readings = values.iter().copied().filter(|value| value.is_finite());
    let [least, most] = [f64::min, f64::max].map(|pick| readings.clone().fold(f64::NAN, pick));
    let value = match aggregate {
        "last" => readings.clone().next_back().unwrap_or(f64::NAN),
        _ => Aggregate::of(input).by_group(1, &mut readings.clone().map(|value| (0, value)))[0],
    };
    if value.is_infinite() {
        return Err(Error::Data(format!(
            "the sum of `{}` is past the greatest number, 1.8e308; --aggregate mean has no such limit",
            column.name()
        )));
    }
    let is_count = aggregate == "count";
    let [start, end] = dial(input, &if is_count { [value; 3] } else { [value, least, most] })?;
    let [text, from, to] = [value, least, most].map(|value| column.label_of(value));
    if aggregate == "last" && least < most {
        input.note(format!(
            "the gauge shows the last of {} readings, {text}; they run from {from} to {to}, and --aggregate max shows the greatest",
            readings.count()
        ));
    } else if value != 0.0 && value.abs() < (end / 1e4 - start / 1e4).abs() {
        input.note(format!(
            "the {aggregate} is {text}, which is too little for this dial; --max sets its end"
        ));
    }
    if value < start.min(end) || value > start.max(end) {
        input.note(format!("the ring stops short of {text}, which is outside --min and --max"));
    }
    let unit = match (input.text("unit"), column.unit()) {
        ("", unit) if unit.is_empty() || is_count => String::new(),
        ("", unit) => format!(" {unit}"),
        (unit, _) => unit.into(),
    };
    Ok(Drawing::new(move |show| {
        show(&gauge(value, start..=end).format(Format::auto().unit(&unit)))
    }))
}

/// The ends that are given, and otherwise round ones that hold zero and these values.
fn dial(input: &Input, values: &[f64; 3]) -> Result<[f64; 2], Error> {
    let [min, max] = ["min", "max"].map(|option| input.number(option));
    let [mut low, mut high] =
        [f64::min, f64::max].map(|pick| values.iter().copied().fold(0.0, pick));
    // An end that is given alone never turns the dial around.
    match (min, max) {
        (Some(min), None) if high <= min => high = min + min.abs().max(1.0),
        (None, Some(max)) if low >= max => low = max - max.abs().max(1.0),
        _ => {}
    }
    let rounded = Scale::auto().range(low, high).rounded().onto(0.0, 1.0, 5);
    let rounded = rounded.map_err(|error| Error::Data(error.to_string()))?;
    let end = |at, otherwise| rounded.invert(at).to_f64().unwrap_or(otherwise);
    Ok([min.unwrap_or(end(0.0, low)), max.unwrap_or(end(1.0, high))])
}
