//! Where points are dense, and what ground their groups cover.

use plotlet::prelude::*;
use plotlet_analysis::points::{contour, convex_hull, hexbin, voronoi};

use super::{
    row_labels::point_labels,
    scatter::{X, Y},
    shared::{COLOR, LABEL, color_groups},
    window::{Fitted, Window},
};
use crate::{
    Aggregate, Along, Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample,
    table::Numbers,
};

const POINT_SIZE: ChartOption =
    ChartOption::number("point-size", 0.5, 200.0, "The points' diameter in pixels");
const BEAKS: &[(&str, &str)] =
    &[("x", "beak length (mm)"), ("y", "beak depth (mm)"), ("color", "species")];

/// `contour`
pub static CONTOUR: ChartType = ChartType::new("contour", "Contour plot", prepare_contour)
    .described("How densely points lie, as the contours of a smooth landscape")
    .with_dimensions(&[
        X,
        Y,
        Dimension::optional(
            COLOR.name,
            COLOR.kinds,
            "Draws the points, in a colour for each value",
        ),
    ])
    .with_options(&[
        &[
            ChartOption::number("bandwidth", 1.0, 1000.0, "How far each point spreads, in pixels"),
            ChartOption::number("levels", 1.0, 100.0, "How many contours").or("9"),
            ChartOption::flag("lines", "Draws the contours as lines, with no fill"),
            ChartOption::flag("points", "Draws the points on top"),
            POINT_SIZE,
        ],
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("penguins")
            .columns(&[("x", "flipper length (mm)"), ("y", "beak length (mm)")])
            .options(&[("points", "true"), ("title", "Where penguins' measurements cluster")]),
    );

/// `hexbin`
pub static HEXBIN: ChartType = ChartType::new("hexbin", "Hexagonal bins", prepare_hexbin)
    .described("Points gathered into hexagons, coloured by their number or by a value")
    .with_dimensions(&[
        X,
        Y,
        Dimension::optional("value", Dimension::NUMBER, "The colour; without it, rows are counted"),
    ])
    .with_options(&[
        &[
            ChartOption::number("radius", 1.0, 1000.0, "The hexagons' radius in pixels"),
            ChartOption::choice("color-scale", &["linear", "log", "sqrt"], "The colours' scale"),
            super::shared::MEAN,
        ],
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("weather")
            .columns(&[("x", "low"), ("y", "high")])
            .options(&[("title", "Seattle's days in 2015, by temperature (°C)")]),
    );

/// `convex-hull`
pub static CONVEX_HULL: ChartType = ChartType::new("convex-hull", "Convex hulls", prepare_hull)
    .described("A scatter plot with an outline around each group")
    .marking_rows()
    .with_dimensions(&[X, Y, COLOR, LABEL])
    .with_options(&[&[POINT_SIZE], Axes::OPTIONS])
    .with_sample(
        Sample::of("penguins").columns(BEAKS).options(&[("title", "The range of penguins' beaks")]),
    );

/// `voronoi`
pub static VORONOI: ChartType = ChartType::new("voronoi", "Voronoi diagram", prepare_voronoi)
    .described("A cell for each point, of all that is nearer to it than to any other")
    .marking_rows()
    .with_dimensions(&[X, Y, COLOR, LABEL])
    .with_options(&[&[POINT_SIZE], Axes::OPTIONS])
    .with_sample(
        Sample::of("penguins")
            .columns(BEAKS)
            .options(&[("title", "The nearest penguin, by its beak")]),
    );

/// The axes, and the values across and up.
fn plane(input: &Input) -> Result<(Axes, Numbers, Numbers), Error> {
    let (x, y) = (input.column("x"), input.column("y"));
    input.note_missing(&Vec::from_iter([&x, &y].into_iter().chain(input.optional("value"))));
    Ok((Axes::new(input, Along::column(&x), Along::column(&y))?, x.values(), y.values()))
}

/// `shape` with an option in pixels, if that is given.
pub(super) fn sized<S>(shape: S, input: &Input, option: &str, set: fn(S, f32) -> S) -> S {
    input.number(option).into_iter().fold(shape, |shape, pixels| set(shape, pixels as f32))
}

pub(super) fn drawing(axes: Axes, shape: impl Shape + Send + Sync + 'static) -> Drawing {
    Drawing::new(move |show| axes.show(&shape, show))
}

/// With a Y axis that fits the points which a range across leaves in view.
fn fitted(
    input: &Input,
    axes: Axes,
    shape: impl Shape + Send + Sync + 'static,
) -> Result<Drawing, Error> {
    let (x, y) = (input.column("x"), input.column("y"));
    let Some(mut window) = Window::of(input, &Along::column(&x), false)? else {
        return Ok(drawing(axes, shape));
    };
    x.values().iter().zip(y.values().iter()).for_each(|(&x, &y)| window.point(x, y));
    let (shape, padded) = (Fitted(shape, Some(window)), Scale::auto().padded(0.15).tight());
    Ok(Drawing::new(move |show| axes.show(&(&shape).y_scale(padded), show)))
}

fn prepare_contour(input: &Input) -> Result<Drawing, Error> {
    let ((axes, xs, ys), groups) = (plane(input)?, color_groups(input, "color")?);
    let shape = contour(&xs, &ys)
        .groups(&groups.indices, &groups.names)
        .levels(input.number("levels").unwrap_or(9.0) as u8)
        .filled(!input.flag("lines"))
        .points(input.flag("points") || !groups.names.is_empty());
    let shape = sized(shape, input, "bandwidth", |shape, pixels| shape.bandwidth(pixels));
    fitted(input, axes, sized(shape, input, "point-size", |shape, pixels| shape.point_size(pixels)))
}

fn prepare_hexbin(input: &Input) -> Result<Drawing, Error> {
    let (axes, xs, ys) = plane(input)?;
    let mut shape = hexbin(&xs, &ys).scale(match input.text("color-scale") {
        "log" => Scale::log(10.0),
        "sqrt" => Scale::sqrt(),
        _ => Scale::auto(),
    });
    if let Some(column) = input.optional("value") {
        let aggregate = Aggregate::of(input);
        let combine = move |values: &[f64]| {
            aggregate.by_group(1, &mut values.iter().map(|&value| (0, value)))[0]
        };
        let title = format!("{} of {}", input.text("aggregate"), column.title());
        shape = shape.values(&column.values(), combine).key(Some(&title));
    }
    fitted(input, axes, sized(shape, input, "radius", |shape, pixels| shape.radius(pixels)))
}

fn prepare_hull(input: &Input) -> Result<Drawing, Error> {
    let ((axes, xs, ys), groups) = (plane(input)?, color_groups(input, "color")?);
    let shape =
        convex_hull(&xs, &ys).groups(&groups.indices, &groups.names).labels(&point_labels(input)?);
    fitted(input, axes, sized(shape, input, "point-size", |shape, pixels| shape.point_size(pixels)))
}

fn prepare_voronoi(input: &Input) -> Result<Drawing, Error> {
    let ((axes, xs, ys), groups) = (plane(input)?, color_groups(input, "color")?);
    let shape =
        voronoi(&xs, &ys).groups(&groups.indices, &groups.names).labels(&point_labels(input)?);
    fitted(input, axes, sized(shape, input, "point-size", |shape, pixels| shape.point_size(pixels)))
}
