//! Points: plain, sized, and joined in order.

use plotlet::{chart::Scatter, prelude::*, shape::Points};

use super::{
    row_labels::point_labels,
    shared::{COLOR, LABEL, color_groups},
    window::{Fitted, Window},
};
use crate::{
    Along, Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample, Show,
    table::{Groups, Numbers},
};

pub(super) const X: Dimension =
    Dimension::required("x", Dimension::CONTINUOUS, "The position across");
pub(super) const Y: Dimension = Dimension::required("y", Dimension::CONTINUOUS, "The position up");
const SIZE_HELP: &str = "The area of each point";
const OPTIONS: &[&[ChartOption]] = &[
    &[ChartOption::number(
        "point-size",
        0.5,
        200.0,
        "The points' diameter in pixels, or the largest bubble's",
    )],
    Axes::OPTIONS,
];

/// `scatter`
pub static SCATTER: ChartType = ChartType::new("scatter", "Scatter plot", prepare)
    .described("How two measures go together, with a point for each row")
    .marking_rows()
    .with_dimensions(&[
        X,
        Y,
        COLOR,
        Dimension::optional("area", Dimension::NUMBER, SIZE_HELP),
        LABEL,
    ])
    .with_options(OPTIONS)
    .with_sample(
        Sample::of("penguins")
            .columns(&[("x", "beak length (mm)"), ("y", "beak depth (mm)"), ("color", "species")])
            .options(&[("title", "Penguins' beaks")]),
    );

/// `bubble`
pub static BUBBLE: ChartType = ChartType::new("bubble", "Bubble chart", prepare_bubbles)
    .described("A scatter plot whose points show a third measure by their area")
    .marking_rows()
    .with_dimensions(&[
        X,
        Y,
        Dimension::required("area", Dimension::NUMBER, SIZE_HELP),
        COLOR,
        LABEL,
    ])
    .with_options(OPTIONS)
    .with_sample(
        Sample::of("countries")
            .columns(&[
                ("x", "income"),
                ("y", "life expectancy"),
                ("area", "population"),
                ("color", "region"),
            ])
            .options(&[("x-scale", "log"), ("title", "Health and wealth")]),
    );

/// `connected-scatter`
pub static CONNECTED_SCATTER: ChartType =
    ChartType::new("connected-scatter", "Connected scatter plot", |input| {
        prepare_points(input, true)
    })
    .described("The path that two measures take together, in the order of the rows")
    .marking_rows()
    .with_dimensions(&[
        X,
        Y,
        Dimension::optional("color", Dimension::CATEGORY, "A path for each of its values"),
        LABEL.preferring(Dimension::is_sequence),
    ])
    .with_options(OPTIONS)
    .with_sample(
        Sample::of("weather")
            .columns(&[("x", "low"), ("y", "high"), ("label", "date")])
            .filters(&["date>=2015-06-01", "date<=2015-06-12"])
            .options(&[("title", "Twelve days in Seattle (°C)")]),
    );

/// What points of any kind have.
struct Cloud {
    axes: Axes,
    xs: Numbers,
    ys: Numbers,
    window: Option<Window>,
    groups: Groups,
    size: Option<f64>,
}

impl Cloud {
    fn new(input: &Input, is_connected: bool) -> Result<Self, Error> {
        let (x, y, area) = (input.column("x"), input.column("y"), input.optional("area"));
        match area {
            Some(area) => input.note_missing(&[&x, &y, area]),
            None => input.note_missing(&[&x, &y]),
        }
        let axes = Axes::new(input, Along::column(&x), Along::column(&y))?;
        let (xs, ys) = (x.values(), y.values());
        let window = Window::of(input, &Along::column(&x), false)?.map(|mut window| {
            let mut points = xs.iter().copied().zip(ys.iter().copied());
            match is_connected {
                true => window.line(&mut points, Curve::Straight),
                false => points.for_each(|(x, y)| window.point(x, y)),
            }
            window
        });
        let groups = color_groups(input, "color")?;
        Ok(Self { axes, xs, ys, window, groups, size: input.number("point-size") })
    }

    /// `names` are those of the groups.
    fn styled<'c, D: Points<Form>, Form>(
        &'c self,
        points: Scatter<'c, D, Form>,
        names: &'c [&'c str],
    ) -> Scatter<'c, D, Form> {
        let points = points.groups(&self.groups.indices, names);
        self.size.into_iter().fold(points, |points, size| points.point_size(size as f32))
    }

    fn show(&self, shape: &dyn Shape, show: &mut Show) {
        self.axes.show(&Fitted(shape, self.window), show);
    }
}

fn prepare(input: &Input) -> Result<Drawing, Error> {
    if input.optional("area").is_some() {
        prepare_bubbles(input)
    } else {
        prepare_points(input, false)
    }
}

/// With no labels.
pub(crate) fn prepare_plain(input: &Input) -> Result<Drawing, Error> {
    let cloud = Cloud::new(input, false)?;
    Ok(Drawing::new(move |show| {
        let names = cloud.groups.name_list();
        cloud.show(&cloud.styled(scatter((&cloud.xs, &cloud.ys)), &names), show);
    }))
}

fn prepare_points(input: &Input, is_connected: bool) -> Result<Drawing, Error> {
    let (cloud, labels) = (Cloud::new(input, is_connected)?, point_labels(input)?);
    Ok(Drawing::new(move |show| {
        let (names, labels) = (cloud.groups.name_list(), borrowed(&labels));
        let shape = scatter((&cloud.xs, &cloud.ys)).labels(&labels).connected(is_connected);
        cloud.show(&cloud.styled(shape, &names), show);
    }))
}

fn prepare_bubbles(input: &Input) -> Result<Drawing, Error> {
    let (cloud, areas) = (Cloud::new(input, false)?, input.column("area").values());
    let labels = point_labels(input)?;
    let too_small = areas.iter().filter(|&&area| area <= 0.0 && area.is_finite()).count();
    input.note_left_out(too_small, "their area is not above zero");
    Ok(Drawing::new(move |show| {
        let (names, labels) = (cloud.groups.name_list(), borrowed(&labels));
        let shape = bubbles((&cloud.xs, &cloud.ys), &areas)
            .groups(&cloud.groups.indices, &names)
            .labels(&labels)
            .size_key(true);
        let shape = cloud.size.into_iter().fold(shape, |shape, size| shape.largest(size as f32));
        let shape = Fitted(&shape as &dyn Shape, cloud.window);
        cloud.axes.show(&shape.y_scale(Scale::auto().padded(0.1)), show);
    }))
}

fn borrowed(texts: &[String]) -> Vec<&str> {
    texts.iter().map(String::as_str).collect()
}
