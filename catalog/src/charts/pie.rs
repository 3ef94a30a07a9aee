use plotlet::prelude::*;

use crate::{Aggregate, ChartOption, ChartType, Dimension, Drawing, Error, Input, Pivot, Sample};

const MOST_SLICES: usize = 100;
const OTHER: &str = "Other";

const DIMENSIONS: &[Dimension] = &[
    Dimension::required("label", Dimension::CATEGORY, "What each slice stands for")
        .preferring(Dimension::is_grouping),
    Dimension::optional(
        "value",
        Dimension::NUMBER,
        "The slices' sizes; without it, rows are counted",
    )
    .preferring(|_, _| true),
];
const SLICES: &[ChartOption] = &[
    ChartOption::number(
        "slices",
        2.0,
        MOST_SLICES as f64,
        "The most slices; the smallest are joined as `Other`",
    )
    .or("8"),
    ChartOption::choice("labels", &["shares", "names", "none"], "What is written by the slices"),
    Aggregate::OPTION,
];
const HOLE: ChartOption =
    ChartOption::number("hole", 0.0, 0.95, "The hole's share of the diameter");

/// `pie`
pub static PIE: ChartType = ChartType::new("pie", "Pie chart", prepare)
    .described("The shares of a whole")
    .with_dimensions(DIMENSIONS)
    .with_options(&[SLICES, &[HOLE.or("0")]])
    .with_sample(
        Sample::of("weather")
            .columns(&[("label", "weather")])
            .options(&[("title", "Seattle's days in 2015")]),
    );

/// `donut`
pub static DONUT: ChartType = ChartType::new("donut", "Donut chart", prepare)
    .described("The shares of a whole, around a hole")
    .with_dimensions(DIMENSIONS)
    .with_options(&[
        SLICES,
        &[HOLE.or("0.6"), ChartOption::text("center-text", "Text in the hole")],
    ])
    .with_sample(
        Sample::of("electricity")
            .columns(&[("label", "source"), ("value", "GWh")])
            .filters(&["year=2017"])
            .options(&[("title", "Electricity made in Iowa"), ("center-text", "2017")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let mut pivot = Pivot::new(input, ["label", "value", ""], true)?;
    input.note_missing(&Vec::from_iter(input.optional("value")));
    pivot.sort(true);
    let all =
        pivot.along.names().into_iter().flatten().cloned().zip(pivot.series[0].1.iter().copied());
    let (mut slices, rest): (Vec<_>, Vec<_>) =
        all.filter(|(_, value)| !value.is_nan()).partition(|&(_, value)| value > 0.0);
    if slices.is_empty() {
        return Err(Error::Data("no value is above zero, so there are no slices".into()));
    } else if !rest.is_empty() {
        input.note(format!(
            "left out {} slices that are not above zero, such as `{}`",
            rest.len(),
            rest[0].0
        ));
    }
    let most = input.number("slices").unwrap_or(8.0) as usize;
    if slices.len() > most {
        // Two slices of one name could not be told apart.
        let own = slices[..most - 1].iter().position(|(name, _)| name == OTHER);
        let own = own.map(|index| slices.remove(index));
        let joined = Vec::from_iter(slices.drain(most - 1..));
        let (count, verb) = (joined.len(), if own.is_some() { "added to" } else { "joined as" });
        let needed = (slices.len() + count + usize::from(own.is_some())).min(MOST_SLICES);
        let more =
            if most < needed { format!("; --slices {needed} shows more") } else { "".into() };
        input.note(format!("the {count} smallest slices are {verb} `{OTHER}`{more}"));
        slices.push((OTHER.into(), joined.iter().chain(&own).map(|(_, value)| value).sum()));
    }
    if let Some((name, _)) = slices.iter().find(|(_, value)| value.is_infinite()) {
        return Err(Error::Data(format!(
            "the sum for `{name}` is past the greatest number, 1.8e308; give the values in a larger unit"
        )));
    }
    let labels = match input.text("labels") {
        "shares" => SliceLabels::Shares,
        "none" => SliceLabels::Off,
        _ => SliceLabels::Names,
    };
    let (hole, center) =
        (input.number("hole").unwrap_or(0.0) as f32, String::from(input.text("center-text")));
    input.expect_names("texts", vec![center.clone()]);
    Ok(Drawing::new(move |show| {
        show(
            &pie(slices.iter().map(|(name, value)| (name.as_str(), *value)))
                .hole(hole)
                .labels(labels)
                .center_text(&center),
        );
    }))
}
