use super::{Shaded, Shading};
use crate::{
    Error,
    canvas::{Canvas, Rect, TextRole},
    scale::{Datum, Extent, Format, Scale, Text, Value},
    shape::{Caption, Detail, Emphasis, Frame, Inspector, Mark, Series, Shape, Symbol},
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

/// A coloured cell for each `(x, y, value)`. A coordinate is a category, or a number at the middle of
/// a cell that is 1 wide. A value that is a gap gets a small cross.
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

    /// Each cell that is on the plot, with its row.
    fn cells(&self, frame: &Frame) -> impl Iterator<Item = (usize, Rect, [Value<'_>; 3])> {
        self.values().enumerate().filter_map(|(row, values @ [x, y, _])| {
            let corner = |fraction| frame.place(edge(x, fraction), edge(y, fraction));
            let area = frame.rect(corner(0.0), corner(1.0));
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

    fn labels_fit(&self, frame: &Frame, canvas: &dyn Canvas) -> bool {
        let line = canvas.font_metrics(TextRole::Label).height;
        self.cells(frame).all(|(_, area, [.., value])| {
            area.height() >= line + 2
                && area.width() >= canvas.text_width(&self.label(value), TextRole::Label) + 3
        })
    }
}

/// The start of a cell for 0, and its end for 1.
fn edge(middle: Value<'_>, fraction: f32) -> Value<'_> {
    let shifted = |number: f64| (number + f64::from(fraction) - 0.5).value();
    middle.to_f64().map_or(middle.at_fraction(fraction), shifted)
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
            for fraction in [0.0, 1.0] {
                x.include(edge(across, fraction));
                y.include(edge(up, fraction));
            }
        }
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (shading, clip, theme) = (self.shading(frame, canvas)?, canvas.clip(), frame.theme);
        let line = canvas.font_metrics(TextRole::Label).height;
        let has_labels =
            self.has_labels && frame.detail < Detail::Bare && self.labels_fit(frame, canvas);
        // Decided once, since cells differ by a pixel.
        let first = self.cells(frame).next();
        let is_roomy = first.is_some_and(|(_, area, _)| area.width().min(area.height()) >= line);
        for (row, mut area, [.., value]) in self.cells(frame).filter(|cell| cell.1.overlaps(clip)) {
            if is_roomy {
                area.right -= i32::from(area.right < frame.plot.right);
                area.bottom -= i32::from(area.bottom < frame.plot.bottom);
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
        for (row, area, [x, y, value]) in self.cells(frame) {
            // A mark has two coordinates, so the value goes in its name.
            let name = self.label(value);
            inspector.mark(frame, &Mark::new(frame, 0, row, x, y).named(&name).covering(area));
        }
        Ok(())
    }
}
