use alloc::{string::String, vec::Vec};

use plotlet::{
    canvas::{Canvas, Position, Rect, Segment, Stroke, TextRole},
    scale::{Datum, Extent, Format, Mapping, Scale, Ticks, Value},
    shape::{
        Align, Caption, Detail, Emphasis, Frame, Inspector, Mark, Room, Series, Shape, Side, Symbol,
    },
    style::Marker,
};

use super::thin::thin;
use crate::{
    Error,
    groups::Groups,
    series::paint::{Taken, is_hidden, look},
};

/// A column of values, which has an axis in [`parallel_coordinates`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Variable {
    title: String,
    /// Numbers, milliseconds or indices of categories.
    values: Vec<f64>,
    /// The least and the greatest, or NaN.
    ends: [f64; 2],
    is_time: bool,
    categories: Option<Vec<String>>,
}

impl Variable {
    /// Numbers.
    pub fn numbers(title: &str, values: &[f64]) -> Self {
        let known = values.iter().copied().filter(|value| value.is_finite());
        let ends = [f64::min, f64::max].map(|pick| known.clone().fold(f64::NAN, pick));
        Self { title: title.into(), values: values.into(), ends, is_time: false, categories: None }
    }

    /// Dates and times, in milliseconds since 1970.
    pub fn times(title: &str, millis: &[f64]) -> Self {
        Self { is_time: true, ..Self::numbers(title, millis) }
    }

    /// Each row's index among `names`, which run down the axis. Any other index is a gap.
    pub fn categories(title: &str, indices: &[usize], names: &[&str]) -> Self {
        let value = |&index: &usize| if index < names.len() { index as f64 } else { f64::NAN };
        let categories = Some(names.iter().map(|&name| name.into()).collect());
        Self { categories, ..Self::numbers(title, &Vec::from_iter(indices.iter().map(value))) }
    }

    fn value(&self, row: usize) -> Value<'static> {
        match self.values[row] {
            index if self.categories.is_some() && !index.is_nan() => {
                Value::band(index as usize, 0.5)
            }
            value => value.value(),
        }
    }

    fn mapping<'n>(
        &self,
        names: &'n [&'n str],
        plot: Rect,
        line: i32,
    ) -> Result<Mapping<'n>, plotlet::Error> {
        let (top, bottom) = (plot.top as f32 + 0.5, plot.bottom as f32 - 0.5);
        if self.categories.is_some() {
            return Scale::categories(names).onto(top, bottom, 1);
        }
        let mut extent = Extent::new();
        self.ends.iter().for_each(|&end| extent.include(end));
        let scale = if self.is_time { Scale::time(0) } else { Scale::auto() };
        let is_round = !self.is_time && self.ends[0] < self.ends[1];
        extent.set_scale(if is_round { scale.rounded() } else { scale });
        extent.onto(bottom, top, (plot.height() / (4 * line)).clamp(2, 8) as u32)
    }
}

/// An upright axis for each variable, and a line across them for each row. A gap breaks its line.
///
/// ```
/// use plotlet_analysis::flow::{Variable, parallel_coordinates};
///
/// let chart = parallel_coordinates([
///     Variable::numbers("Volts", &[3.3, 5.0, 1.8]),
///     Variable::categories("Package", &[0, 1, 0], &["QFN", "DIP"]),
/// ])?;
/// # Ok::<(), plotlet_analysis::Error>(())
/// ```
///
/// # Errors
///
/// If there are fewer than two variables, or their lengths differ.
pub fn parallel_coordinates(
    variables: impl IntoIterator<Item = Variable>,
) -> Result<ParallelCoordinates, Error> {
    let variables = Vec::from_iter(variables);
    if variables.len() < 2 {
        return Err(Error::TooFew { what: "columns", count: variables.len(), least: 2 });
    }
    let rows = variables[0].values.len();
    if variables.iter().any(|variable| variable.values.len() != rows) {
        return Err(Error::LengthsDiffer);
    }
    Ok(ParallelCoordinates { variables, rows, groups: Groups::default(), most_lines: usize::MAX })
}

/// Made by [`parallel_coordinates`].
#[derive(Clone, Debug)]
#[must_use]
pub struct ParallelCoordinates {
    variables: Vec<Variable>,
    rows: usize,
    groups: Groups,
    most_lines: usize,
}

/// A variable with its place.
struct Upright<'u> {
    variable: &'u Variable,
    x: f32,
    mapping: Mapping<'u>,
}

impl Upright<'_> {
    fn place(&self, row: usize) -> Position {
        Position::new(self.x, self.mapping.place(self.variable.value(row)))
    }
}

/// Where the axes are across, and how their titles are set.
struct Spacing {
    first: f32,
    pitch: f32,
    /// Whether titles take turns on two lines, which gives each twice the width.
    is_staggered: bool,
    title_height: i32,
}

impl Spacing {
    fn title<'t>(&self, variable: &'t Variable, frame: &Frame, line: i32) -> Caption<'t> {
        let (pitches, lines) = if self.is_staggered { (2.0, 1) } else { (1.0, 2) };
        let caption = Caption::new(&variable.title, frame.theme.text());
        caption
            .align(Align::Middle, Align::End)
            .within((self.pitch * pitches) as i32 - line / 3, lines)
    }
}

impl ParallelCoordinates {
    /// A series for each name, and each row's index among them. A row with no such index is left out.
    pub fn groups(self, indices: &[usize], names: &[impl AsRef<str>]) -> Self {
        Self { groups: Groups::new(indices, names), ..self }
    }

    /// With more rows than this, it draws so many from all over the table. It adds the extremes of
    /// each axis, and a row for each way between two axes that those leave empty.
    pub const fn most_lines(mut self, count: usize) -> Self {
        self.most_lines = count;
        self
    }

    fn spacing(&self, frame: &Frame, canvas: &dyn Canvas) -> Spacing {
        let (line, count) = (canvas.line_height(), self.variables.len() as f32);
        let width = frame.plot.width() as f32;
        // The first axis has its labels on the left, as the others do.
        let names = self.variables[0].categories.iter().flatten();
        let widest = names.map(|name| canvas.text_width(name, TextRole::Label) + line).max();
        let left = (width / count * 0.7).min(line as f32 * 5.0);
        let left = left.max((widest.unwrap_or(0) as f32).min(width / 5.0));
        let right = (width / count * 0.5).min(line as f32 * 3.5);
        let (first, pitch) =
            (frame.plot.left as f32 + left, (width - left - right) / (count - 1.0));
        let mut spacing = Spacing { first, pitch, is_staggered: false, title_height: 0 };
        let titles = self
            .variables
            .iter()
            .map(|variable| spacing.title(variable, frame, line).measure(canvas));
        let (is_cut, height) = titles.fold((false, 0), |(is_cut, height), title| {
            (is_cut || title.is_shortened(), title.height().max(height))
        });
        spacing.is_staggered = is_cut;
        if frame.detail < Detail::Bare {
            spacing.title_height = if is_cut { 2 * line + 1 } else { height } + line * 2 / 3 + 1;
        }
        spacing
    }

    fn with_axes(
        &self,
        spacing: &Spacing,
        (plot, line): (Rect, i32),
        then: &mut dyn FnMut(&[Upright]) -> Result<(), plotlet::Error>,
    ) -> Result<(), plotlet::Error> {
        let names = Vec::from_iter(self.variables.iter().map(|variable| {
            Vec::from_iter(variable.categories.iter().flatten().map(String::as_str))
        }));
        let axes =
            self.variables.iter().zip(&names).enumerate().map(|(index, (variable, names))| {
                let x = libm::floorf(spacing.first + index as f32 * spacing.pitch) + 0.5;
                Ok(Upright { variable, x, mapping: variable.mapping(names, plot, line)? })
            });
        then(&axes.collect::<Result<Vec<_>, plotlet::Error>>()?)
    }

    /// The rows that show, each with its series.
    fn shown(&self, frame: &Frame) -> impl Iterator<Item = (usize, usize)> {
        let rows = (0..self.rows).filter_map(|row| Some((row, self.groups.of(row)?)));
        rows.filter(|&(row, series)| !is_hidden(frame, series, Some(row)))
    }

    fn draw_lines(&self, axes: &[Upright], frame: &Frame, canvas: &mut dyn Canvas) {
        let is_dimmed =
            |&(row, series): &(usize, usize)| frame.emphasis(series, Some(row)) == Emphasis::Dimmed;
        let (dimmed, bright): (Vec<_>, Vec<_>) = self.shown(frame).partition(is_dimmed);
        let (top, height) = (frame.plot.top as f32, frame.plot.height() as f32);
        let place = |row, axis: usize| (axes[axis].place(row).y - top) / height;
        let count = dimmed.len() + bright.len();
        let [dimmed, bright] =
            [dimmed, bright].map(|rows| thin(&rows, self.most_lines, axes.len(), &place));
        let drawn = dimmed.len() + bright.len();
        if drawn < count {
            canvas.note(format_args!(
                "drew {drawn} of {count} lines: an even sample, the extremes of each axis and those that stand apart; --lines sets the sample's size"
            ));
        }
        // The more lines there are, the fainter each is, so that their density shows.
        let opacity = |count: usize| (7.0 / libm::sqrtf(count as f32)).clamp(0.08, 0.9);
        let passes = [(&dimmed, opacity(drawn)), (&bright, opacity(bright.len()))];
        let mut points = Vec::with_capacity(axes.len());
        for (rows, opacity) in passes {
            let (opacity, width) =
                if canvas.is_smooth() { (opacity, 0.7 + opacity) } else { (1.0, 1.0) };
            for &(row, series, is_extreme) in rows {
                let opacity = if is_extreme { opacity.max(0.5) } else { opacity };
                let style = look(frame, series, Some(row));
                let color =
                    style.color.with_alpha((f32::from(style.color.alpha()) * opacity) as u8);
                points.clear();
                points.extend(axes.iter().map(|axis| axis.place(row)));
                for run in points.split(|at| !at.is_finite()) {
                    let path = |pen: &mut dyn FnMut(Segment)| {
                        pen(Segment::Move(run[0]));
                        run[1..].iter().for_each(|&at| pen(Segment::Line(at)));
                    };
                    match *run {
                        [] => {}
                        [lone] => canvas.draw_marker(Marker::Circle, lone, 5.0, color.into()),
                        _ => canvas.stroke_path(&path, Stroke::new(color, width).dash(style.dash)),
                    }
                }
            }
        }
    }

    fn draw_axis(
        axis: &Upright,
        room: i32,
        taken: &mut Taken,
        frame: &Frame,
        canvas: &mut dyn Canvas,
    ) -> Result<(), plotlet::Error> {
        let (plot, theme, x) = (frame.plot, frame.theme, axis.x as i32);
        let (Variable { ends, categories, .. }, line) = (axis.variable, canvas.line_height());
        canvas.fill_rect(Rect { left: x, right: x + 1, ..plot }, theme.muted().into());
        if frame.detail == Detail::Bare || ends[0].is_nan() {
            return Ok(());
        }
        let is_constant = categories.is_none() && ends[0] == ends[1];
        let ticks = if is_constant { Ticks::at(&ends[..1]) } else { Ticks::auto() };
        let (mark, plate) = (line / 5 + 1, if canvas.is_smooth() { 205 } else { 255 });
        axis.mapping.ticks(&ticks, &Format::auto(), &mut |tick| {
            let (text, y) = (tick.label(), libm::floorf(tick.position()));
            let caption = Caption::new(&text, theme.text()).align(Align::End, Align::Middle);
            let label = caption.within(room - mark - 4, 2).measure(canvas);
            let at = Position::new((x - mark - 2) as f32, y + 0.5);
            if (categories.is_some() || !label.is_shortened()) && taken.claim(&label, at) {
                let area = label.area(at);
                let area = Rect { left: area.left - 1, right: area.right + 1, ..area };
                canvas.fill_rect(area, theme.background().with_alpha(plate).into());
                canvas.fill_rect(Rect::sized(x - mark, y as i32, mark, 1), theme.muted().into());
                label.draw(canvas, at);
            }
        })
    }
}

impl Shape for ParallelCoordinates {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, plotlet::Error> {
        let height = self.spacing(frame, canvas).title_height;
        let reach = if height > 0 { canvas.line_height() * 2 / 3 } else { 0 };
        Ok(Room::NONE.taking(Side::Top, height).overhanging(Side::Bottom, reach))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        let (spacing, line) = (self.spacing(frame, canvas), canvas.line_height());
        let Frame { plot, bounds, .. } = *frame;
        if plot.is_empty() {
            return Ok(());
        }
        self.with_axes(&spacing, (plot, line), &mut |axes| {
            frame.clipped(canvas, 0, |canvas| self.draw_lines(axes, frame, canvas));
            let mut taken = Taken::new(bounds, canvas);
            for (index, axis) in axes.iter().enumerate() {
                let title = spacing.title(axis.variable, frame, line).measure(canvas);
                let lift = if spacing.is_staggered && index % 2 == 1 { line + 1 } else { 0 };
                let mut at = Position::new(axis.x, (plot.top - line * 2 / 3 - 1 - lift) as f32);
                let wanted = title.area(at);
                at.x += ((bounds.left - wanted.left).max(0) - (wanted.right - bounds.right).max(0))
                    as f32;
                if spacing.title_height > 0 && taken.claim(&title, at) {
                    title.draw(canvas, at);
                }
                let room = if index == 0 { axis.x - bounds.left as f32 } else { spacing.pitch };
                Self::draw_axis(axis, room as i32, &mut taken, frame, canvas)?;
            }
            Ok(())
        })
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.groups.list(Symbol::Line, visit);
    }

    /// Each axis is a plot with its own Y scale, on which each row has a mark named for the variable.
    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), plotlet::Error> {
        let spacing = self.spacing(frame, canvas);
        self.with_axes(&spacing, (frame.plot, canvas.line_height()), &mut |axes| {
            for axis in axes {
                let mut own = *frame;
                own.y = &axis.mapping;
                inspector.plot(&own);
                for (row, series) in
                    self.shown(frame).filter(|&(row, _)| axis.place(row).is_finite())
                {
                    let mut mark =
                        Mark::new(&own, series, row, Value::GAP, axis.variable.value(row));
                    mark.position = axis.place(row);
                    inspector.mark(&own, &mark.named(&axis.variable.title));
                }
            }
            Ok(())
        })
    }
}
