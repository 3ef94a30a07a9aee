use plotlet::prelude::*;

use crate::{
    ChartOption, Error, Input, Show, option,
    table::{Column, Kind, Numbers},
};

/// What runs along an axis, with its title.
#[derive(Clone, Debug)]
pub struct Along {
    title: String,
    names: Option<Vec<String>>,
    is_time: bool,
    /// To tell how many of them a logarithmic scale cannot show.
    values: Option<Numbers>,
}

impl Along {
    /// Plain numbers.
    pub fn numbers(title: impl Into<String>) -> Self {
        Self { title: title.into(), names: None, is_time: false, values: None }
    }

    /// A column's numbers, or its dates as milliseconds.
    pub fn column(column: &Column) -> Self {
        Self {
            is_time: column.kind() == Kind::Date,
            values: Some(column.values()),
            ..Self::numbers(column.title())
        }
    }

    /// Categories, which shapes give as [`Value::band`].
    pub fn categories(title: impl Into<String>, names: Vec<String>) -> Self {
        Self { names: Some(names), ..Self::numbers(title) }
    }

    /// The same with another title.
    #[must_use]
    pub fn titled(self, title: impl Into<String>) -> Self {
        Self { title: title.into(), ..self }
    }

    /// Its title.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Its categories, if it has any.
    pub fn names(&self) -> Option<&[String]> {
        self.names.as_deref()
    }
}

/// The scales and axes of a chart, as the user's options have them.
#[derive(Clone, Debug)]
pub struct Axes {
    x: Part,
    y: Part,
    angle: Option<i16>,
    grid: Option<Grid>,
}

#[derive(Clone, Debug)]
struct Part {
    along: Along,
    scale: Scale<'static>,
    format: Format<'static>,
    /// Whether its values are a few neighbouring whole numbers, such as three years.
    is_counted: bool,
}

const SCALES: &[&str] = &["linear", "log", "symlog", "sqrt"];
const FORMATS: &[&str] = &["auto", "plain", "si", "percent", "scientific"];

impl Axes {
    /// The options that it reads. X is across and Y is up, whichever way the chart lies.
    pub const OPTIONS: &[ChartOption] = &[
        ChartOption::text("x-label", "The X axis's title, or `none`"),
        ChartOption::text("y-label", "The Y axis's title, or `none`"),
        ChartOption::range("x-range", "The X axis's ends"),
        ChartOption::range("y-range", "The Y axis's ends"),
        ChartOption::choice("x-scale", SCALES, "The X axis's scale"),
        ChartOption::choice("y-scale", SCALES, "The Y axis's scale"),
        ChartOption::choice("x-format", FORMATS, "How the X axis writes numbers"),
        ChartOption::choice("y-format", FORMATS, "How the Y axis writes numbers"),
        ChartOption::number(
            "label-angle",
            -90.0,
            90.0,
            "Turns the X axis's labels by this many degrees",
        ),
        ChartOption::choice(
            "grid",
            &["under", "over", "none"],
            "Grid lines under the data, or as gaps in it",
        ),
    ];

    /// For what runs across and what runs up.
    ///
    /// # Errors
    ///
    /// If a range or a scale does not suit its axis.
    pub fn new(input: &Input, x: Along, y: Along) -> Result<Self, Error> {
        let grid = match input.text("grid") {
            "over" => Some(Grid::Over),
            "none" => Some(Grid::None),
            _ => None,
        };
        let angle = input.number("label-angle").map(|degrees| degrees as i16);
        Ok(Self { x: Part::new(input, "x", x)?, y: Part::new(input, "y", y)?, angle, grid })
    }

    /// With these formats for the X and Y axes, where the user has not asked for one.
    #[must_use]
    pub fn preferring(mut self, input: &Input, x: Format<'static>, y: Format<'static>) -> Self {
        for (part, option, format) in [(&mut self.x, "x-format", x), (&mut self.y, "y-format", y)] {
            if matches!(input.text(option), "auto" | "") {
                part.format = format;
            }
        }
        self
    }

    /// Shows a shape on these scales, with the axes around it.
    pub fn show(&self, shape: &dyn Shape, show: &mut Show) {
        let (bottom, left) = self.axes();
        self.scaled(shape, &mut |shape| show(&shape.axis(left).axis(bottom)));
    }

    /// Shows a shape on these scales, with no axes.
    pub fn scaled(&self, shape: &dyn Shape, show: &mut Show) {
        let [x_names, y_names] = self.names();
        let [x, y] = self.scales(&x_names, &y_names);
        show(&shape.x_scale(x).y_scale(y));
    }

    /// The categories across and up, for [`scales`](Self::scales).
    pub fn names(&self) -> [Vec<&str>; 2] {
        [&self.x, &self.y]
            .map(|part| part.along.names.iter().flatten().map(String::as_str).collect())
    }

    /// The scales across and up.
    pub fn scales<'s>(&self, x_names: &'s [&'s str], y_names: &'s [&'s str]) -> [Scale<'s>; 2] {
        [(&self.x, x_names), (&self.y, y_names)].map(|(part, names)| {
            if part.along.names.is_some() { Scale::categories(names) } else { part.scale }
        })
    }

    /// The bottom axis and the left one.
    pub fn axes(&self) -> (Axis<'_>, Axis<'_>) {
        let [bottom, left] =
            [(&self.x, Axis::bottom()), (&self.y, Axis::left())].map(|(part, axis)| {
                let axis = axis.title(&part.along.title).format(part.format);
                self.grid
                    .filter(|_| part.along.names.is_none())
                    .map_or(axis, |grid| axis.grid(grid))
            });
        let bottom = if self.x.is_counted { bottom.ticks(Ticks::every(1.0, 0.0)) } else { bottom };
        (self.angle.map_or(bottom, |angle| bottom.label_angle(angle)), left)
    }
}

impl Part {
    fn new(input: &Input, axis: &str, mut along: Along) -> Result<Self, Error> {
        let option = |name: &str| input.text(&[axis, name].join("-"));
        let (kind, ends) = (option("scale"), option::range(option("range")).unwrap_or_default());
        let is_bent = !matches!(kind, "linear" | "");
        let what = if along.is_time { "dates" } else { "categories" };
        if is_bent && (along.is_time || along.names.is_some()) {
            return Err(Error::Setting(format!(
                "`{axis}-scale` cannot be {kind}: that axis has {what}"
            )));
        }
        let mut scale = match kind {
            _ if along.is_time => Scale::time(0),
            "log" => Scale::log(10.0),
            "symlog" => Scale::symlog(1.0),
            "sqrt" => Scale::sqrt(),
            _ => Scale::auto(),
        };
        for (index, end) in ends.into_iter().enumerate().filter(|(_, end)| !end.is_empty()) {
            let value = if along.is_time { option::date(end) } else { option::number(end) };
            let what = if along.is_time || along.names.is_some() { what } else { "numbers" };
            let value = value.filter(|_| along.names.is_none());
            let value = value.ok_or_else(|| {
                Error::Setting(format!("`{axis}-range` cannot have `{end}`: that axis has {what}"))
            })?;
            if kind == "log" && value <= 0.0 {
                return Err(Error::Setting(format!(
                    "`{axis}-range` cannot have `{end}`: a log scale cannot reach zero"
                )));
            }
            scale = if index == 0 { scale.start_at(value) } else { scale.end_at(value) };
        }
        let is_free = !is_bent && !along.is_time && ends == [""; 2];
        let is_counted = is_free && along.values.as_deref().is_some_and(are_few_and_whole);
        if let Some(values) = along.values.take().filter(|_| kind == "log") {
            let why = format!("a log scale cannot show `{}` at or below zero", along.title);
            input.note_left_out(values.iter().filter(|&&value| value <= 0.0).count(), &why);
        }
        match option("label") {
            // Dates and names speak for themselves.
            "" if along.is_time || along.names.is_some() => along.title.clear(),
            "" => {}
            "none" => along.title.clear(),
            title => along.title = title.into(),
        }
        let format = match option("format") {
            "plain" => Format::plain(),
            "si" => Format::si(),
            "percent" => Format::percent(),
            "scientific" => Format::scientific(),
            _ => Format::auto(),
        };
        Ok(Self { along, scale, format, is_counted })
    }
}

/// Over a longer span, automatic ticks are whole anyway.
fn are_few_and_whole(values: &[f64]) -> bool {
    let (mut least, mut most) = (f64::INFINITY, f64::NEG_INFINITY);
    values.iter().filter(|value| value.is_finite()).all(|&value| {
        (least, most) = (least.min(value), most.max(value));
        value.fract() == 0.0 && most - least <= 8.0
    }) && least < most
}
