//! The heatmap.

mod edges;
mod neighbors;
mod row;
mod spacing;

use edges::{Edges, band};
use row::GridCell;
pub use row::HeatmapRow;
use spacing::Spacing;

use super::{
    Shaded, Shading,
    real::{Real, is_single},
};
use crate::{
    Error, Setting,
    canvas::{Canvas, Needs, Position, Rect, TextRole},
    scale::{Datum, Extent, Format, Scale, Text, Value},
    shape::{
        Caption, Detail, Emphasis, Frame, Inspector, Mark, Room, Series, Shape, Symbol,
        debug_without_data,
    },
    style::{Color, ColorScale, Marker, Theme},
};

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
        scale: None,
        colors: None,
        center: None,
        missing: None,
        sizes: [None; 2],
        labeller: None,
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
        Some(GridCell(column, row, value))
    }))
}

/// Made by [`heatmap`] and [`heatmap_grid`].
#[derive(Clone)]
#[must_use]
pub struct Heatmap<'a, R> {
    rows: R,
    scale: Option<Scale<'a>>,
    colors: Option<ColorScale<'a>>,
    /// With what makes it a value, since that links `f64` arithmetic.
    center: Option<(f64, ToValue)>,
    missing: Option<Color>,
    /// The width and height of cells, unless they follow the data.
    sizes: [Option<(f32, f64)>; 2],
    labeller: Option<Labeller>,
    format: Format<'a>,
}

type ToValue = fn(f64) -> Value<'static>;
/// What words a cell's value, and what writes that.
type Labeller =
    (fn(Value, &Format) -> Text<'static>, fn(Rect, Color, &str, &Theme, &mut dyn Canvas));
/// The pixels of the cell at two coordinates, unless it cannot show.
type Locate<'l> = &'l dyn Fn(Value, Value) -> Option<Rect>;
type VisitCell<'v> = dyn FnMut(usize, Rect, &[Value; 3]) -> bool + 'v;

const fn in_both_widths(size: f64) -> (f32, f64) {
    (size.min(f32::MAX as f64) as f32, size)
}

fn label(value: Value, format: &Format) -> Text<'static> {
    let Some(number) = value.to_f64() else { return Text::new() };
    // Widening an `f32` would add digits that it never had.
    if f64::from(number as f32) == number && number.abs() < 1e7 {
        format.label(number as f32)
    } else {
        format.label(number)
    }
}

fn area_between(frame: &Frame, [left, right]: [f32; 2], [bottom, top]: [f32; 2]) -> Option<Rect> {
    let area = frame.rect(Position::new(left, bottom), Position::new(right, top));
    (!area.is_empty()).then_some(area)
}

/// Marks a cell whose value is a gap.
fn cross_out(area: Rect, row: usize, frame: &Frame, canvas: &mut dyn Canvas) {
    let size = (area.width().min(area.height()) - 2).min(canvas.line_height() / 2);
    if size >= 3 {
        let color = frame.tint(frame.theme.axis(), 0, Some(row));
        canvas.draw_marker(Marker::Cross, area.center(), ((size - 1) | 1) as f32, color.into());
    }
}

/// Writes on a cell of a colour.
fn write_on(area: Rect, color: Color, text: &str, theme: &Theme, canvas: &mut dyn Canvas) {
    let (at, ink) = (area.center(), color.over(theme.background()).readable_text());
    let ink = if canvas.is_monochrome() { theme.text() } else { ink };
    let label = Caption::new(text, ink).measure(canvas);
    if canvas.is_monochrome() && !text.is_empty() {
        let backing = label.area(at).grown(1).intersection(area);
        canvas.fill_rect(backing, theme.background().into());
    }
    label.draw(canvas, at);
}

impl<'a, R: IntoIterator<Item: HeatmapRow> + Clone> Heatmap<'a, R> {
    /// The values' scale: a fixed range, say, or a logarithmic one.
    pub const fn scale(mut self, scale: Scale<'a>) -> Self {
        self.scale = Some(scale);
        self
    }

    /// Its colours, instead of those that suit the theme.
    pub const fn colors(mut self, colors: ColorScale<'a>) -> Self {
        self.colors = Some(colors);
        self
    }

    /// Makes the colours diverge from a neutral value.
    pub const fn diverging(mut self, center: f64) -> Self {
        self.center = Some((center, Datum::value));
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
        self.sizes[0] = Some(in_both_widths(width));
        self
    }

    /// The same along Y.
    pub const fn cell_height(mut self, height: f64) -> Self {
        self.sizes[1] = Some(in_both_widths(height));
        self
    }

    /// Whether cells show their values, if all of them fit.
    pub const fn value_labels(mut self, has_labels: bool) -> Self {
        self.labeller = if has_labels { Some((label, write_on)) } else { None };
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

    fn spacing<N: Real>(&self, axis: usize) -> Option<Spacing<N>> {
        let numbers = || self.numbers(axis).filter_map(N::of);
        let size = self.sizes.get(axis).copied().flatten();
        Spacing::of(&|visit| numbers().for_each(visit), size.map(|size| N::either(size.0, size.1)))
    }

    /// Makes room for the outer edges of cells at numbers.
    fn include_edges<N: Real>(&self, axis: usize, extent: &mut Extent) {
        let first = self.numbers(axis).find(|value| !value.is_gap());
        if let Some((first, spacing)) = first.zip(self.spacing::<N>(axis)) {
            spacing.reach().into_iter().for_each(|end| extent.include(end.like(first)));
        }
    }

    #[inline(never)] // The rows' iterator must be off the stack while the scale is settled.
    fn survey<'s>(&'s self, extent: &mut Extent<'s>) {
        for row in &mut self.rows.clone().into_iter() {
            extent.include(row.values()[2]);
        }
        if let Some(scale) = self.scale {
            extent.set_scale(scale);
        }
    }

    /// Apart, so that the extent is off the stack before the cells are drawn.
    #[inline(never)]
    fn shade<'s>(&'s self, shading: &mut Shading<'s>, frame: &Frame) -> Result<(), Error> {
        let mut extent = Extent::new();
        self.survey(&mut extent);
        let center = self.center.map(|(number, to_value)| to_value(number));
        shading.fit(&mut extent, self.colors, center, frame)
    }

    /// Calls `then` with what finds the cells. The coordinates' type decides which code that takes.
    #[inline(never)] // What draws the cells must be off the stack while they are shaded.
    fn locating(&self, frame: &Frame, then: &mut dyn FnMut(Locate)) {
        if R::Item::significant_bits() == 0 {
            then(&|x, y| area_between(frame, band(frame.x, x), band(frame.y, y)));
        } else if is_single(R::Item::significant_bits()) {
            self.locating_in::<f32>(frame, then);
        } else {
            self.locating_in::<f64>(frame, then);
        }
    }

    fn locating_in<N: Real>(&self, frame: &Frame, then: &mut dyn FnMut(Locate)) {
        let across = Edges::<N>::new(frame.x, self.spacing(0), &mut self.numbers(0));
        let up = Edges::<N>::new(frame.y, self.spacing(1), &mut self.numbers(1));
        then(&|x, y| area_between(frame, across.of(x)?, up.of(y)?));
    }

    /// Visits each cell that is on the plot, with its row, while `visit` says so. Tells whether it
    /// always did.
    #[inline(never)] // Or each caller has its own copy of the rows' iterator on the stack.
    fn all_cells(&self, locate: Locate, visit: &mut VisitCell) -> bool {
        self.values().enumerate().all(|(row, values)| {
            locate(values[0], values[1]).is_none_or(|area| visit(row, area, &values))
        })
    }

    fn draw_cells(
        &self,
        locate: Locate,
        shading: &Shading,
        frame: &Frame,
        canvas: &mut dyn Canvas,
    ) {
        let (clip, line) = (canvas.clip(), canvas.line_height());
        let all_fit = |(label, _): &Labeller| {
            self.all_cells(locate, &mut |_, area, &[.., value]| {
                let width = canvas.text_width(&label(value, &self.format), TextRole::Label);
                area.height() >= line + 2 && area.width() >= width + 3
            })
        };
        let labeller = self.labeller.filter(|_| frame.detail < Detail::Bare).filter(all_fit);
        // Decided once, since cells differ by a pixel.
        let mut is_roomy = None;
        self.all_cells(locate, &mut |row, mut area, &[.., value]| {
            let is_roomy = *is_roomy.get_or_insert(area.width().min(area.height()) >= line);
            if !area.overlaps(clip) {
                return true;
            } else if is_roomy {
                area.right -= i32::from(area.right < frame.plot.right && area.width() > 1);
                area.bottom -= i32::from(area.bottom < frame.plot.bottom && area.height() > 1);
            }
            let Some(color) = shading.color(value).or(self.missing) else {
                cross_out(area, row, frame, canvas);
                return true;
            };
            canvas.fill_rect(area, frame.tint(color, 0, Some(row)).into());
            if let Some((label, write)) = labeller
                && frame.emphasis(0, Some(row)) == Emphasis::Normal
            {
                write(area, color, &label(value, &self.format), frame.theme, canvas);
            }
            true
        });
    }
}

impl<R: IntoIterator<Item: HeatmapRow> + Clone> Shaded for Heatmap<'_, R> {
    fn shading(&self, frame: &Frame, _canvas: &dyn Canvas) -> Result<Shading<'_>, Error> {
        let mut shading = Shading::blank();
        self.shade(&mut shading, frame)?;
        Ok(shading)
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
            if !is_single(R::Item::significant_bits()) {
                self.include_edges::<f64>(axis, extent);
            } else if R::Item::significant_bits() > 0 {
                self.include_edges::<f32>(axis, extent);
            }
        }
    }

    fn measure(&self, _frame: &Frame, _canvas: &dyn Canvas) -> Result<Room, Error> {
        // Above zero and finite, by its bits.
        let is_valid = |(_, size): &(f32, f64)| (1..=f64::MAX.to_bits()).contains(&size.to_bits());
        let are_valid = self.sizes.iter().flatten().all(is_valid);
        if are_valid { Ok(Room::NONE) } else { Err(Error::OutOfRange(Setting::Size)) }
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let mut shading = Shading::blank();
        self.shade(&mut shading, frame)?;
        self.locating(frame, &mut |locate| self.draw_cells(locate, &shading, frame, canvas));
        Ok(())
    }

    fn needs(&self) -> Needs {
        // For the cross on a gap.
        Needs::MARKERS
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
        self.locating(frame, &mut |locate| {
            self.all_cells(locate, &mut |row, area, &[x, y, value]| {
                // A mark has two coordinates, so the value goes in its name.
                let name = label(value, &self.format);
                inspector.mark(frame, &Mark::new(frame, 0, row, x, y).named(&name).covering(area));
                true
            });
        });
        Ok(())
    }
}

debug_without_data!(Heatmap<'a, R>: scale, colors, missing);
