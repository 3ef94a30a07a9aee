//! How the values in each category are spread.

use plotlet_analysis::points::{beeswarm, box_plot};

use super::{
    density::{drawing, sized},
    shared::{COLOR, color_groups},
};
use crate::{
    Along, Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample,
    table::{Groups, Kind},
};

/// `beeswarm`
pub static BEESWARM: ChartType = ChartType::new("beeswarm", "Beeswarm", prepare_beeswarm)
    .described("Every value of one measure as a dot, moved aside so that none hides another")
    .marking_rows()
    .with_dimensions(&[
        Dimension::required("x", Dimension::CONTINUOUS, "The values"),
        Dimension::optional("y", Dimension::CATEGORY, "A swarm for each of its values")
            .preferring(Dimension::is_grouping),
        Dimension::optional(COLOR.name, COLOR.kinds, COLOR.help),
        Dimension::optional("area", Dimension::NUMBER, "The area of each dot"),
    ])
    .with_options(&[
        &[
            ChartOption::number(
                "point-size",
                0.5,
                200.0,
                "The largest dot's diameter in pixels, if it fits",
            ),
            ChartOption::flag("upright", "Runs the values upward"),
        ],
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("penguins")
            .columns(&[("x", "body mass (g)"), ("y", "species"), ("color", "sex")])
            .filters(&["sex!="])
            .options(&[("title", "Every penguin, by its mass")]),
    );

/// `box`
pub static BOX: ChartType = ChartType::new("box", "Box plot", prepare_box)
    .described("The median, the quartiles, the range and the outliers of each category")
    .with_dimensions(&[
        Dimension::required(
            "y",
            Dimension::CONTINUOUS,
            "The values; several columns make a box each",
        )
        .many(1),
        Dimension::optional("x", Dimension::CATEGORY, "A box for each of its values")
            .preferring(Dimension::is_grouping),
        Dimension::optional("series", Dimension::CATEGORY, "A colour for each of its values"),
    ])
    .with_options(&[&[ChartOption::flag("sideways", "Lays the boxes across")], Axes::OPTIONS])
    .with_sample(
        Sample::of("penguins")
            .columns(&[("x", "species"), ("y", "beak length (mm)"), ("series", "sex")])
            .filters(&["sex!="])
            .options(&[("title", "Length of penguins' beaks")]),
    );

/// The groups of a dimension. Without a column, all rows are in one that has no name.
fn groups_or_one(input: &Input, dimension: &str) -> Result<Groups, Error> {
    let mut groups = color_groups(input, dimension)?;
    if groups.names.is_empty() {
        (groups.names, groups.indices) = (vec![String::new()], vec![0; input.rows()]);
    }
    Ok(groups)
}

fn axes(input: &Input, values: Along, bands: Vec<String>, is_upright: bool) -> Result<Axes, Error> {
    let bands = Along::categories("", bands);
    if is_upright { Axes::new(input, bands, values) } else { Axes::new(input, values, bands) }
}

fn prepare_beeswarm(input: &Input) -> Result<Drawing, Error> {
    let (x, area, is_upright) = (input.column("x"), input.optional("area"), input.flag("upright"));
    input.note_missing(&Vec::from_iter([&x].into_iter().chain(area)));
    let (bands, groups) = (groups_or_one(input, "y")?, color_groups(input, "color")?);
    let mut shape = beeswarm(&x.values())
        .bands(&bands.indices)
        .groups(&groups.indices, &groups.names)
        .sideways(!is_upright);
    if let Some(areas) = area.map(|column| column.values()) {
        let too_small = areas.iter().filter(|&&area| area <= 0.0 && area.is_finite()).count();
        input.note_left_out(too_small, "their area is not above zero");
        shape = shape.areas(&areas);
    }
    let shape = sized(shape, input, "point-size", |shape, pixels| shape.point_size(pixels));
    Ok(drawing(axes(input, Along::column(&x), bands.names, is_upright)?, shape))
}

fn prepare_box(input: &Input) -> Result<Drawing, Error> {
    let (columns, first, is_sideways) =
        (input.columns("y"), input.column("y"), input.flag("sideways"));
    if let Some(other) = columns.iter().find(|column| column.kind() != first.kind()) {
        let (first, other) = (first.name(), other.name());
        return Err(Error::Data(format!(
            "`{first}` and `{other}` cannot share an axis: only one has dates"
        )));
    }
    let (bands, series) = (groups_or_one(input, "x")?, groups_or_one(input, "series")?);
    // Several columns take the bands if those are free, and else multiply the series.
    let are_bands = columns.len() > 1 && input.optional("x").is_none();
    let is_log = input.text(if is_sideways { "x-scale" } else { "y-scale" }) == "log";
    let is_shared = columns.len() > 1 && first.kind() == Kind::Number;
    let mut rows = Vec::new();
    for (index, column) in columns.iter().enumerate() {
        input.note_missing(&[column]);
        if is_log && is_shared {
            // An axis that has only one column says this itself.
            let why = format!("a log scale cannot show `{}` at or below zero", column.title());
            input
                .note_left_out(column.values().iter().filter(|&&value| value <= 0.0).count(), &why);
        }
        for (row, &value) in
            column.values().iter().enumerate().filter(|(_, value)| !is_log || **value > 0.0)
        {
            let (band, own) = (bands.indices[row], series.indices[row]);
            rows.push(match are_bands {
                true => (index, own, value),
                false => (band, index * series.names.len() + own, value),
            });
        }
    }
    let titles = Vec::from_iter(columns.iter().map(|column| column.title()));
    let names = match (columns.len() > 1 && !are_bands, input.optional("series")) {
        (false, None) => Vec::new(),
        (false, Some(_)) => series.names,
        (true, None) => titles.clone(),
        (true, Some(_)) => Vec::from_iter(
            titles
                .iter()
                .flat_map(|title| series.names.iter().map(move |name| format!("{title}, {name}"))),
        ),
    };
    let values = if is_shared { Along::numbers("") } else { Along::column(&first) };
    let axes = axes(input, values, if are_bands { titles } else { bands.names }, !is_sideways)?;
    Ok(drawing(axes, box_plot(rows).names(&names).sideways(is_sideways)))
}
