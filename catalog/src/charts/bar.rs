use plotlet::{chart::sparse_bars, prelude::*};
use plotlet_table::sorted_indices;

use super::{
    bar_ranges::WithRanges,
    bar_rows::Rows,
    picks,
    shared::SERIES,
    slots::{REVERSE, rises_upward},
    traces::{Freedom, Key, NO_RANGE, Traces, position},
    window::{Fitted, Window},
};
use crate::{
    Aggregate, Along, Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample,
    table::Kind,
};

const CATEGORY: Dimension =
    Dimension::required("x", Dimension::CATEGORY, "What each bar stands for")
        .choosing(picks::category);
const LENGTH: Dimension =
    Dimension::optional("y", Dimension::NUMBER, "The bars' lengths; without it, rows are counted")
        .many(1)
        .choosing(picks::values);
const VALUE_LABELS: ChartOption =
    ChartOption::choice("value-labels", &["none", "outside", "inside"], "Writes each bar's value");

/// `bar`
pub static BAR: ChartType = ChartType::new("bar", "Bar chart", prepare)
    .described("Amounts by category: single, grouped or stacked, upright or sideways")
    .with_dimensions(&[CATEGORY, LENGTH, SERIES.preferring(Dimension::is_series)])
    .with_options(&[
        &[
            ChartOption::choice(
                "arrange",
                &["grouped", "stacked", "shares"],
                "How several series share a category",
            ),
            ChartOption::choice(
                "sort",
                &["none", "descending", "ascending"],
                "Orders the categories by their totals",
            ),
            ChartOption::flag("sideways", "Lays the bars across"),
            VALUE_LABELS,
            Aggregate::OPTION,
            NO_RANGE,
            REVERSE,
        ],
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("penguins")
            .columns(&[("x", "species"), ("y", "body mass (g)"), ("series", "sex")])
            .filters(&["sex!="])
            .options(&[("aggregate", "mean"), ("title", "Mean mass of penguins")]),
    );

/// `paired-bar`
pub static PAIRED_BAR: ChartType = ChartType::new("paired-bar", "Paired bars", prepare_paired)
    .described("Two series back to back, as in a population pyramid")
    .with_dimensions(&[
        CATEGORY,
        Dimension::required("y", Dimension::NUMBER, "Two columns of lengths, or one with `series`")
            .many(2),
        Dimension::optional(
            "series",
            Dimension::CATEGORY,
            "The column whose two values name the sides",
        ),
    ])
    .with_options(&[&[VALUE_LABELS, Aggregate::OPTION, NO_RANGE, REVERSE], Axes::OPTIONS])
    .with_sample(
        Sample::of("electricity")
            .columns(&[("x", "year"), ("y", "GWh"), ("series", "source")])
            .filters(&["source!=Nuclear Energy"])
            .options(&[("title", "Electricity made in Iowa")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let (sort, key) = (input.text("sort"), input.column("x"));
    // Dates keep their spacing, and so do numbers that are too many to name.
    let is_spaced =
        key.kind() == Kind::Date || (key.kind() == Kind::Number && are_many(&key.values()));
    let key = Key::new(input, sort != "none" || input.flag(REVERSE.name) || !is_spaced);
    let traces = Traces::new(input, key, ["y", "series"], Freedom::Unjoined)?;
    let mut rows = Rows::new(&traces);
    if sort != "none" {
        let sign = if sort == "descending" { -1.0 } else { 1.0 };
        let total = |&key: &u32| sign * rows.cells(key).iter().map(|cell| cell.1).sum::<f64>();
        let totals = Vec::from_iter(rows.order.iter().map(total));
        let sorted = sorted_indices(totals.len(), &|a, b| totals[a].total_cmp(&totals[b]));
        rows.order.iter_mut().zip(sorted).for_each(|(key, sorted)| *key = sorted as u32);
    }
    if input.flag(REVERSE.name) {
        rows.order.reverse();
    }
    let arrangement = match input.text("arrange") {
        "stacked" => Arrangement::Stacked,
        "shares" => Arrangement::Shares,
        _ => Arrangement::Grouped,
    };
    let is_stacked = arrangement != Arrangement::Grouped && traces.list.len() > 1;
    if is_stacked && rows.cells.iter().any(|cell| cell.1 < 0.0) {
        input.note("values below zero are stacked the other way, so a bar's end is not the total");
    }
    drawing(input, traces, rows, arrangement, input.flag("sideways"))
}

/// Whether over 60 of them differ.
fn are_many(values: &[f64]) -> bool {
    let mut seen = Vec::new();
    values.iter().filter(|value| value.is_finite()).any(|value| {
        if !seen.contains(value) {
            seen.push(*value);
        }
        seen.len() > 60
    })
}

fn prepare_paired(input: &Input) -> Result<Drawing, Error> {
    let traces = Traces::new(input, Key::new(input, true), ["y", "series"], Freedom::Unjoined)?;
    if traces.list.len() != 2 {
        let count = traces.list.len();
        return Err(Error::Data(format!(
            "paired bars need two series, and there are {count}: give `y` two columns, or `series` a column with two values"
        )));
    }
    for trace in traces.list.iter().filter(|trace| trace.ys.iter().any(|&y| y < 0.0)) {
        input.note(format!(
            "`{}` has values below zero, which are drawn without their sign",
            trace.name
        ));
    }
    let (mut rows, names) = (Rows::new(&traces), traces.key.along.names().unwrap_or(&[]));
    // Groups such as `0-4`, `5-9` and `85+` are numbers too.
    let number = |name: &String| {
        name.split(|it: char| !it.is_ascii_digit()).find_map(|it| it.parse::<u32>().ok())
    };
    let numbers = Option::<Vec<_>>::from_iter(names.iter().map(number));
    let is_text = traces.key.column.kind() == Kind::Text;
    let are_groups = is_text
        && numbers.is_some_and(|numbers| numbers.is_sorted() && numbers.first() < numbers.last());
    if rises_upward(input, &traces.key.column) != are_groups {
        rows.order.reverse();
    }
    drawing(input, traces, rows, Arrangement::Paired, true)
}

fn drawing(
    input: &Input,
    traces: Traces,
    rows: Rows,
    arrangement: Arrangement,
    is_sideways: bool,
) -> Result<Drawing, Error> {
    let Traces { key: Key { mut along, .. }, values, list, .. } = traces;
    let has_categories = along.names().is_some();
    if let Some(names) = along.names() {
        let name = |&key: &u32| names[rows.keys[key as usize] as usize].clone();
        along = Along::categories(along.title(), rows.order.iter().map(name).collect());
    }
    let is_stacked = arrangement == Arrangement::Shares
        || (arrangement == Arrangement::Stacked && list.len() > 1);
    let window =
        Window::of(input, &along, is_sideways)?.filter(|_| arrangement != Arrangement::Shares);
    let window = window.map(|window| rows.fit(window, &list, is_stacked));
    let is_paired = arrangement == Arrangement::Paired;
    let ranges = if is_stacked { Vec::new() } else { rows.ranges(&list, is_paired) };
    let axes = match is_sideways {
        true => Axes::new(input, values, along)?,
        false => Axes::new(input, along, values)?,
    };
    let labels = match input.text("value-labels") {
        "outside" => ValueLabels::Outside,
        "inside" => ValueLabels::Inside,
        _ => ValueLabels::Off,
    };
    let names = Vec::from_iter(list.into_iter().map(|trace| trace.name));
    Ok(Drawing::new(move |show| {
        let names = Vec::from_iter(names.iter().map(String::as_str));
        let cells = rows.order.iter().enumerate().map(|(row, &key)| {
            let x = if has_categories { row as f64 } else { rows.keys[key as usize] };
            (position(x, has_categories), rows.cells(key))
        });
        let bars =
            &sparse_bars(&names, cells, arrangement).sideways(is_sideways).value_labels(labels);
        let is_aside = labels != ValueLabels::Off;
        let shape = WithRanges { bars, ranges: &ranges, is_sideways, is_aside };
        axes.show(&Fitted(&shape as &dyn Shape, window), show);
    }))
}
