use plotlet::prelude::*;

use crate::{
    Along, ChartOption, Error, Input, Show, names::CATEGORIES, range::Crop, table::Column,
};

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
            let has_unit = |column: &Column| column.origin().is_some() || column.unit() == "%";
            if matches!(input.text(option), "auto" | "")
                && !part.along.source().is_some_and(has_unit)
            {
                part.format = format;
            }
        }
        self
    }

    /// Shows a shape on these scales, with the axes around it.
    pub fn show(&self, shape: &dyn Shape, show: &mut Show) {
        let (bottom, left) = self.axes();
        self.scaled(shape, &mut |shape| show(&(&shape.axis(left) as &dyn Shape).axis(bottom)));
    }

    /// Shows a shape on these scales, with no axes.
    pub fn scaled(&self, shape: &dyn Shape, show: &mut Show) {
        let [x_names, y_names] = self.names();
        let [x, y] = self.scales(&x_names, &y_names);
        show(&shape.x_scale(x).y_scale(y));
    }

    /// The categories across and up, for [`scales`](Self::scales).
    pub fn names(&self) -> [Vec<&str>; 2] {
        [self.x.names(), self.y.names()]
    }

    /// The scales across and up.
    pub fn scales<'s>(&self, x_names: &'s [&'s str], y_names: &'s [&'s str]) -> [Scale<'s>; 2] {
        [self.x.scale(x_names), self.y.scale(y_names)]
    }

    /// The bottom axis and the left one.
    pub fn axes(&self) -> (Axis<'_>, Axis<'_>) {
        let mut bottom = self.x.axis(Axis::bottom(), self.grid);
        if self.x.is_counted {
            bottom = bottom.ticks(Ticks::every(1.0, 0.0));
        }
        if let Some(angle) = self.angle {
            bottom = bottom.label_angle(angle);
        }
        (bottom, self.y.axis(Axis::left(), self.grid))
    }
}

impl Part {
    fn new(input: &Input, axis: &'static str, along: Along) -> Result<Self, Error> {
        let option = |name: &str| input.text(&[axis, name].join("-"));
        let (kind, is_time, column) = (option("scale"), along.is_time(), along.source());
        let is_bent = !matches!(kind, "linear" | "");
        if is_bent && (is_time || along.names().is_some()) {
            let what = if is_time { "dates" } else { "categories" };
            return Err(Error::Setting(format!(
                "`{axis}-scale` cannot be {kind}: that axis has {what}"
            )));
        }
        let mut scale = match kind {
            _ if is_time && column.is_some_and(Column::is_time_of_day) => Scale::time_of_day(),
            _ if is_time => column.and_then(Column::zone).map_or(Scale::time(0), Scale::time_in),
            "log" => const { Scale::log(10.0) },
            "symlog" => Scale::symlog(1.0),
            "sqrt" => Scale::sqrt(),
            _ => Scale::auto(),
        };
        let ends = input.range(axis, &along)?;
        for (index, end) in ends.into_iter().enumerate() {
            let Some(end) = end else { continue };
            if kind == "log" && end <= 0.0 {
                return Err(Error::Setting(format!(
                    "`{axis}-range` cannot have `{}`: a log scale cannot reach zero",
                    Format::plain().label(end)
                )));
            }
            scale = if index == 0 { scale.start_at(end) } else { scale.end_at(end) };
        }
        if ends != [None; 2] {
            let mut crops = input.crops.borrow_mut();
            crops.retain(|crop| crop.axis != axis);
            crops.push(Crop { axis, along: along.clone(), ends });
        }
        let values = column.map(Column::values);
        let is_free = !is_bent && !is_time && ends == [None; 2];
        let is_counted = is_free && values.as_deref().is_some_and(are_few_and_whole);
        if let Some(values) = values.filter(|_| kind == "log") {
            let why = format!("a log scale cannot show `{}` at or below zero", along.title());
            input.note_left_out(values.iter().filter(|&&value| value <= 0.0).count(), &why);
        }
        along.names().inspect(|names| input.expect_names(CATEGORIES, names.to_vec()));
        let format = format_of(option("format"), column);
        let along = match option("label") {
            // Dates and names speak for themselves.
            "" if is_time || along.names().is_some() => along.titled(""),
            "" => along,
            "none" => along.titled(""),
            title => along.titled(title),
        };
        Ok(Self { along, scale, format, is_counted })
    }

    fn names(&self) -> Vec<&str> {
        self.along.names().unwrap_or(&[]).iter().map(String::as_str).collect()
    }

    fn scale<'s>(&self, names: &'s [&'s str]) -> Scale<'s> {
        if self.along.names().is_some() { Scale::categories(names) } else { self.scale }
    }

    fn axis<'a>(&'a self, side: Axis<'a>, grid: Option<Grid>) -> Axis<'a> {
        let axis = side.title(self.along.title()).format(self.format);
        match grid {
            Some(grid) if self.along.names().is_none() => axis.grid(grid),
            _ => axis,
        }
    }
}

/// The format that an option names, with the unit that the column's labels need.
fn format_of(name: &str, column: Option<&Column>) -> Format<'static> {
    let is_percent = column.is_some_and(|column| column.unit() == "%");
    // A scope's microseconds would otherwise read `-1.5e-6`.
    let is_brief = |it: &Column| it.unit() == "s" && !it.values().iter().any(|it| it.abs() >= 0.01);
    let seconds = column.filter(|it| it.origin().is_some() || is_brief(it)).map(Column::values);
    let format = match name {
        "plain" => Format::plain(),
        "si" => Format::si(),
        // A column of percentages has been multiplied already.
        "percent" if !is_percent => Format::percent(),
        "scientific" => Format::scientific(),
        _ if seconds.as_ref().is_some_and(|all| !all.iter().any(|&it| it >= 1000.0)) => {
            Format::si()
        }
        _ => Format::auto(),
    };
    format.unit(if seconds.is_some() {
        " s"
    } else if is_percent {
        "%"
    } else {
        ""
    })
}

/// Over a longer span, automatic ticks are whole anyway.
fn are_few_and_whole(values: &[f64]) -> bool {
    let (mut least, mut most) = (f64::INFINITY, f64::NEG_INFINITY);
    values.iter().filter(|value| value.is_finite()).all(|&value| {
        (least, most) = (least.min(value), most.max(value));
        value.fract() == 0.0 && most - least <= 8.0
    }) && least < most
}
