//! The heatmap.

mod edges;
mod neighbors;
mod spacing;

use edges::Edges;
use spacing::Spacing;

use super::{Shaded, Shading};
use crate::{
    Error, Setting,
    canvas::{Canvas, Position, Rect, TextRole},
    scale::{Datum, Extent, Format, Scale, Text, Value},
    shape::{Caption, Detail, Emphasis, Frame, Inspector, Mark, Room, Series, Shape, Symbol},
    style::{Color, ColorScale, Marker},
};

/// One row of a [`heatmap`]: `(x, y, value)`, or a reference to that.
pub trait HeatmapRow {
    /// Its column, its row and its value.
    fn values<'s>(self) -> [Value<'s>; 3]
    where
        Self: 's;
}

impl<X: Datum, Y: Datum, V: Datum> HeatmapRow for (X, Y, V) {
    fn values<'s>(self) -> [Value<'s>; 3]
    where
        Self: 's,
    {
        [self.0.value(), self.1.value(), self.2.value()]
    }
}

impl<R: HeatmapRow + Copy> HeatmapRow for &R {
    fn values<'s>(self) -> [Value<'s>; 3]
    where
        Self: 's,
    {
        (*self).values()
    }
}

/// A coloured cell for each `(x, y, value)`. A coordinate is a category, a number or a time. Cells
/// reach half way to their neighbours, except across a hole in steady steps. A value that is a gap
/// gets a small cross.
///
/// ```
/// use plotlet::prelude::*;
///
/// let rows = [("Mon", "am", 3), ("Mon", "pm", 8), ("Tue", "am", 5)];
/// let chart = color_bar(heatmap(&rows).value_labels(true)).axes();
/// ```
pub const fn heatmap<'a, R: IntoIterator<Item: HeatmapRow> + Clone>(rows: R) -> Heatmap<'a, R> {
    Heatmap {
        rows,
        scale: Scale::auto(),
        colors: None,
        center: None,
        missing: None,
        sizes: [None; 2],
        has_labels: false,
        format: Format::auto(),
    }
}

/// A [`heatmap`] of values in reading order, `columns` to a row. [`Scale::categories`] names the
/// columns and rows. With no columns it is empty.
pub fn heatmap_grid<T: Datum>(
    values: &[T],
    columns: usize,
) -> Heatmap<'_, impl Iterator<Item: HeatmapRow> + Clone> {
    heatmap(values.iter().enumerate().map_while(move |(index, value)| {
        let (row, column) = (index.checked_div(columns)?, index % columns);
        Some((Value::band(column, 0.5), Value::band(row, 0.5), value))
    }))
}

/// Made by [`heatmap`] and [`heatmap_grid`].
#[derive(Clone)]
#[must_use]
pub struct Heatmap<'a, R> {
    rows: R,
    scale: Scale<'a>,
    colors: Option<ColorScale<'a>>,
    center: Option<f64>,
    missing: Option<Color>,
    /// The width and height of cells, unless they follow the data.
    sizes: [Option<f64>; 2],
    has_labels: bool,
    format: Format<'a>,
}

impl<'a, R: IntoIterator<Item: HeatmapRow> + Clone> Heatmap<'a, R> {
    /// The values' scale: a fixed range, say, or a logarithmic one.
    pub const fn scale(mut self, scale: Scale<'a>) -> Self {
        self.scale = scale;
        self
    }

    /// Its colours, instead of those that suit the theme.
    pub const fn colors(mut self, colors: ColorScale<'a>) -> Self {
        self.colors = Some(colors);
        self
    }

    /// Makes the colours diverge from a neutral value.
    pub const fn diverging(mut self, center: f64) -> Self {
        self.center = Some(center);
        self
    }

    /// Fills cells whose value is a gap, instead of crossing them.
    pub const fn missing(mut self, color: Color) -> Self {
        self.missing = Some(color);
        self
    }

    /// The width of each cell in the units of X, which for times are milliseconds. Otherwise it
    /// follows from the data. Categories ignore it.
    pub const fn cell_width(mut self, width: f64) -> Self {
        self.sizes[0] = Some(width);
        self
    }

    /// The same along Y.
    pub const fn cell_height(mut self, height: f64) -> Self {
        self.sizes[1] = Some(height);
        self
    }

    /// Whether cells show their values, if all of them fit.
    pub const fn value_labels(mut self, has_labels: bool) -> Self {
        self.has_labels = has_labels;
        self
    }

    /// How those values are written.
    pub const fn format(mut self, format: Format<'a>) -> Self {
        self.format = format;
        self
    }

    fn values<'s>(&self) -> impl Iterator<Item = [Value<'s>; 3]>
    where
        Self: 's,
    {
        self.rows.clone().into_iter().map(HeatmapRow::values)
    }

    /// The coordinates along X for 0, and along Y for 1. Categories have none.
    fn numbers(&self, axis: usize) -> impl Iterator<Item = Value<'_>> {
        let values = self.values().map(move |[x, y, _]| if axis == 0 { x } else { y });
        values.take_while(|value| !value.is_category())
    }

    fn spacing(&self, axis: usize) -> Option<Spacing> {
        let numbers = || self.numbers(axis).filter_map(Value::to_f64);
        Spacing::of(&|visit| numbers().for_each(visit), self.sizes[axis])
    }

    fn edges<'f>(&self, frame: &Frame<'f>) -> [Edges<'f>; 2] {
        [(0, frame.x), (1, frame.y)]
            .map(|(axis, mapping)| Edges::new(mapping, self.spacing(axis), &mut self.numbers(axis)))
    }

    /// Each cell that is on the plot, with its row.
    fn cells(
        &self,
        frame: &Frame,
        [across, up]: &[Edges; 2],
    ) -> impl Iterator<Item = (usize, Rect, [Value<'_>; 3])> {
        self.values().enumerate().filter_map(|(row, values @ [x, y, _])| {
            let ([left, right], [bottom, top]) = (across.of(x)?, up.of(y)?);
            let area = frame.rect(Position::new(left, bottom), Position::new(right, top));
            (!area.is_empty()).then_some((row, area, values))
        })
    }

    fn label(&self, value: Value) -> Text<'static> {
        let Some(number) = value.to_f64() else { return Text::new() };
        // Widening an `f32` would add digits that it never had.
        if f64::from(number as f32) == number && number.abs() < 1e7 {
            self.format.label(number as f32)
        } else {
            self.format.label(number)
        }
    }

    fn labels_fit(&self, frame: &Frame, edges: &[Edges; 2], canvas: &dyn Canvas) -> bool {
        let line = canvas.font_metrics(TextRole::Label).height;
        self.cells(frame, edges).all(|(_, area, [.., value])| {
            area.height() >= line + 2
                && area.width() >= canvas.text_width(&self.label(value), TextRole::Label) + 3
        })
    }
}

impl<R: IntoIterator<Item: HeatmapRow> + Clone> Shaded for Heatmap<'_, R> {
    fn shading(&self, frame: &Frame, _canvas: &dyn Canvas) -> Result<Shading<'_>, Error> {
        let mut extent = Extent::new();
        self.values().for_each(|[.., value]| extent.include(value));
        extent.set_scale(self.scale);
        Shading::new(extent, self.colors, self.center, frame)
    }
}

impl<R: IntoIterator<Item: HeatmapRow> + Clone> Shape for Heatmap<'_, R> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        for [across, up, _] in self.values() {
            x.include(across);
            y.include(up);
        }
        for (axis, extent) in [x, y].into_iter().enumerate() {
            let first = self.numbers(axis).find(|value| !value.is_gap());
            if let Some((first, spacing)) = first.zip(self.spacing(axis)) {
                spacing.reach().into_iter().for_each(|end| extent.include(first.with_number(end)));
            }
        }
    }

    fn measure(&self, _frame: &Frame, _canvas: &dyn Canvas) -> Result<Room, Error> {
        let is_valid = |size: &f64| size.is_finite() && *size > 0.0;
        let are_valid = self.sizes.iter().flatten().all(is_valid);
        if are_valid { Ok(Room::NONE) } else { Err(Error::OutOfRange(Setting::Size)) }
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (shading, clip, theme) = (self.shading(frame, canvas)?, canvas.clip(), frame.theme);
        let line = canvas.font_metrics(TextRole::Label).height;
        let edges = &self.edges(frame);
        let has_labels =
            self.has_labels && frame.detail < Detail::Bare && self.labels_fit(frame, edges, canvas);
        // Decided once, since cells differ by a pixel.
        let first = self.cells(frame, edges).next();
        let is_roomy = first.is_some_and(|(_, area, _)| area.width().min(area.height()) >= line);
        let shown = self.cells(frame, edges).filter(|cell| cell.1.overlaps(clip));
        for (row, mut area, [.., value]) in shown {
            if is_roomy {
                area.right -= i32::from(area.right < frame.plot.right && area.width() > 1);
                area.bottom -= i32::from(area.bottom < frame.plot.bottom && area.height() > 1);
            }
            let Some(color) = shading.color(value).or(self.missing) else {
                let size = (area.width().min(area.height()) - 2).min(line / 2);
                if size >= 3 {
                    let color = frame.tint(theme.axis(), 0, Some(row));
                    let size = ((size - 1) | 1) as f32;
                    canvas.draw_marker(Marker::Cross, area.center(), size, color.into());
                }
                continue;
            };
            canvas.fill_rect(area, frame.tint(color, 0, Some(row)).into());
            if has_labels && frame.emphasis(0, Some(row)) == Emphasis::Normal {
                let (text, at) = (self.label(value), area.center());
                let ink = color.over(theme.background()).readable_text();
                let ink = if canvas.is_monochrome() { theme.text() } else { ink };
                let label = Caption::new(&text, ink).measure(canvas);
                if canvas.is_monochrome() && !text.is_empty() {
                    let backing = label.area(at).grown(1).intersection(area);
                    canvas.fill_rect(backing, theme.background().into());
                }
                label.draw(canvas, at);
            }
        }
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        visit(&Series::new("", Symbol::Area));
    }

    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        for (row, area, [x, y, value]) in self.cells(frame, &self.edges(frame)) {
            // A mark has two coordinates, so the value goes in its name.
            let name = self.label(value);
            inspector.mark(frame, &Mark::new(frame, 0, row, x, y).named(&name).covering(area));
        }
        Ok(())
    }
}
