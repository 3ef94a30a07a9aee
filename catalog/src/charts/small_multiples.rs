use plotlet::prelude::*;

use super::{
    picks,
    shared::{CURVE, X},
    traces::{Freedom, ROWS, Trace, Traces},
    whiskers::with_points,
    window::{Fitted, Window},
};
use crate::{Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample};

/// `small-multiples`
pub static SMALL_MULTIPLES: ChartType =
    ChartType::new("small-multiples", "Small multiples", prepare)
        .described("A small chart for each series, all on the same scales")
        .with_dimensions(&[
            X,
            Dimension::required(
                "y",
                Dimension::NUMBER,
                "The values; several columns make a panel each",
            )
            .many(8)
            .choosing(picks::channels),
            Dimension::optional("series", Dimension::CATEGORY, "A panel for each of its values")
                .choosing(picks::panels),
        ])
        .with_options(&[
            &[
                ChartOption::choice("mark", &["line", "bar", "area"], "What each panel draws"),
                ChartOption::flag("free-y", "Gives each panel a Y scale of its own"),
                ChartOption::number(
                    "cell-width",
                    20.0,
                    4000.0,
                    "The least width of a panel in pixels",
                )
                .or("200"),
            ],
            ROWS,
            CURVE,
            Axes::OPTIONS,
        ])
        .with_sample(
            Sample::of("unemployment")
                .columns(&[("x", "date"), ("y", "rate"), ("series", "industry")])
                .options(&[("title", "US unemployment (%)")]),
        );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let (mark, is_shared) = (String::from(input.text("mark")), !input.flag("free-y"));
    let freedom = if mark == "bar" { Freedom::Runs } else { Freedom::Paths };
    let Traces { key, values, caption, list, curve, .. } = Traces::along_x(input, freedom)?;
    input.expect_names("panels' titles", list.iter().map(|trace| trace.name.clone()).collect());
    let window = Window::of(input, &key.along, false)?;
    let fit = |traces: &[Trace]| {
        let window = window?.fitting(traces, curve);
        Some(if mark == "line" { window } else { window.with_zero() })
    };
    // A panel with nothing in view must not widen the scale of the others.
    let windows = match is_shared {
        true => vec![fit(&list); list.len()],
        false => list.chunks(1).map(fit).collect(),
    };
    let axes = Axes::new(input, key.along.titled(""), values.titled(""))?;
    let width = input.number("cell-width").unwrap_or(200.0) as u16;
    Ok(Drawing::new(move |show| {
        let ([x_names, y_names], (bottom, left)) = (axes.names(), axes.axes());
        let [x, y] = axes.scales(&x_names, &y_names);
        let panels = list.iter().zip(&windows).map(|(trace, &window)| {
            let is = |kind: &str| mark == kind;
            let marks = with_points!(trace, |points| overlay((
                is("line").then(|| line(Clone::clone(&points)).curve(curve)),
                is("bar").then(|| bars(Clone::clone(&points))),
                is("area").then(|| area(points).curve(curve)),
            )));
            (&trace.name, Fitted(marks, window).round_y().x_scale(x).y_scale(y))
        });
        let panels = small_multiples(panels).shared_y(is_shared).min_cell_width(width);
        show(&panels.with_axes(bottom, left).title("").subtitle(&caption));
    }))
}
