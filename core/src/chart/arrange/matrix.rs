use core::marker::PhantomData;

use super::panel::{Border, Lattice, needs_of_axes, within};
use crate::{
    Compose, Error,
    axis::{Axis, Grid},
    canvas::{Canvas, Needs, Position, Rect, TextRole},
    chart::{
        histogram, scatter,
        whole::{draw_whole, inspect_whole},
    },
    scale::{Datum, Extent, Scale},
    shape::{
        Align, Caption, Detail, Frame, Inspector, Layout, Named, Room, Series, Shape, Side,
        debug_without_data, each_named, overlay,
    },
};

/// Every pair of some named columns of numbers, as scatter plots. The cells of a column share their X
/// scale, and those of a row their Y scale.
///
/// ```
/// use plotlet::prelude::*;
///
/// let (height, mass) = ([1.6, 1.8, 1.7], [58.0, 81.0, 70.0]);
/// let chart = scatter_matrix([("Height", &height), ("Mass", &mass)]).selected(Some((0, 1)));
/// ```
pub const fn scatter_matrix<'a, C, V, T>(columns: C) -> ScatterMatrix<'a, C, T>
where
    C: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
    V: AsRef<[T]>,
    T: Datum,
{
    ScatterMatrix {
        columns,
        groups: (&[], &[]),
        has_histograms: false,
        selected: None,
        datum: PhantomData,
    }
}

/// Made by [`scatter_matrix`].
#[derive(Clone)]
#[must_use]
pub struct ScatterMatrix<'a, C, T> {
    columns: C,
    groups: (&'a [usize], &'a [&'a str]),
    has_histograms: bool,
    selected: Option<(usize, usize)>,
    datum: PhantomData<T>,
}

/// A column's name and its values.
type Column<'c, T> = (&'c str, &'c [T]);
type Visit<'v, T> =
    &'v mut dyn for<'c> FnMut((usize, usize), Column<'c, T>, Column<'c, T>) -> Result<(), Error>;

/// The padding keeps points off the cell's border.
fn extent_of<T: Datum>(values: &[T]) -> Extent<'_> {
    let mut extent = Extent::new();
    values.iter().for_each(|value| extent.include(value));
    extent.set_scale(Scale::auto().padded(0.07));
    extent
}

const AXES: [Axis; 2] = [
    Axis::bottom().line(false).marks(false).grid(Grid::None),
    Axis::left().line(false).marks(false).grid(Grid::None),
];

impl<'a, C, V, T> ScatterMatrix<'a, C, T>
where
    C: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
    V: AsRef<[T]>,
    T: Datum,
{
    /// Colours each row by its group: an index into `names`, which the legend lists.
    pub const fn groups(mut self, indices: &'a [usize], names: &'a [&'a str]) -> Self {
        self.groups = (indices, names);
        self
    }

    /// Whether the diagonal has a histogram under each name.
    pub const fn histograms(mut self, are_shown: bool) -> Self {
        self.has_histograms = are_shown;
        self
    }

    /// The column and the row of a cell to outline and to show large: beside the matrix in a wide
    /// picture, and above it in a narrow one. One that the matrix does not have is ignored.
    pub const fn selected(mut self, cell: Option<(usize, usize)>) -> Self {
        self.selected = cell;
        self
    }

    fn count(&self) -> usize {
        each_named(&self.columns).count()
    }

    fn has_focus(&self) -> bool {
        self.selected.is_some_and(|(column, row)| column.max(row) < self.count())
    }

    fn each_cell(&self, visit: Visit<T>) -> Result<(), Error> {
        for (row, y) in each_named(&self.columns).enumerate() {
            for (column, x) in each_named(&self.columns).enumerate() {
                visit((column, row), (x.0, x.1.as_ref()), (y.0, y.1.as_ref()))?;
            }
        }
        Ok(())
    }

    fn points<'p>(&'p self, xs: &'p [T], ys: &'p [T], size: Option<i32>) -> impl Shape + 'p {
        let points = scatter(xs.iter().copied().zip(ys.iter().copied()));
        let points = points.groups(self.groups.0, self.groups.1);
        match size {
            Some(size) => points.point_size(size as f32),
            None => points,
        }
    }

    /// The areas of the matrix and of the focus view.
    fn split(&self, area: Rect, line: i32) -> (Rect, Rect) {
        let (width, height) = (area.width(), area.height());
        if !self.has_focus() {
            (area, Rect::default())
        } else if width >= height {
            let edge = area.left + (height + 2 * line).min(width * 3 / 5).max(width / 2);
            (Rect { right: edge, ..area }, Rect { left: edge + line / 2, ..area })
        } else {
            let edge = area.bottom - width.min(height * 3 / 5).max(height / 2);
            (Rect { top: edge, ..area }, Rect { bottom: edge - line / 2, ..area })
        }
    }

    fn plan(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<(Lattice, Rect), Error> {
        let (count, line) = (self.count(), canvas.line_height());
        let (area, focus) = self.split(frame.plot, line);
        let side = area.width().min(area.height()) / count.clamp(1, 1 << 24) as i32;
        let gap = (side / 12).clamp(1, line);
        let mut lattice = Lattice {
            area: area.grown(-(side / 16).min(line)),
            columns: count,
            rows: count,
            room: Room::NONE,
            gap: (gap, gap),
            reach: (0, 0),
            detail: Detail::Bare,
        };
        if side >= 4 * line {
            lattice.detail = Detail::Compact;
            for (_, values) in each_named(&self.columns) {
                let (extent, plot) = (extent_of(values.as_ref()), lattice.plot(0, 0));
                let layout = Layout::of_plot((&extent, &extent), plot, frame.theme, canvas)?;
                let mut inner = layout.frame();
                inner.detail = lattice.detail;
                let axes = lattice.with_axes(&Border, plot, AXES.map(|axis| (axis, true)));
                let room = axes.measure(&inner, canvas)?;
                // A digit to spare, since smaller cells may get other ticks.
                let left = room.taken(Side::Left) + line / 2;
                lattice.room = lattice
                    .room
                    .taking(Side::Left, left)
                    .taking(Side::Bottom, room.taken(Side::Bottom));
            }
        }
        Ok((lattice, focus))
    }

    /// The selected cell as a whole chart.
    fn focus_view<'p>(
        &'p self,
        (column, row): (usize, usize),
        x: Column<'p, T>,
        y: Column<'p, T>,
    ) -> impl Shape + 'p {
        let bottom = Axis::bottom().title(x.0);
        let bins = || Whole(histogram(x.1).axis_left().axis(bottom), x.1);
        let points = || self.points(x.1, y.1, None).axis(Axis::left().title(y.0)).axis(bottom);
        overlay(((column == row).then(bins), (column != row).then(points)))
    }

    fn draw_diagonal(
        &self,
        (name, values): Column<T>,
        frame: &Frame,
        canvas: &mut dyn Canvas,
    ) -> Result<(), Error> {
        let (plot, line) = (frame.plot, canvas.line_height());
        let lines =
            if self.has_histograms { plot.height() / 3 } else { plot.height() * 3 / 4 } / line;
        let name = Caption::new(name, frame.theme.text()).align(Align::Middle, Align::Start);
        let name = name.within(plot.width() - 4, lines.clamp(1, 3)).measure(canvas);
        let spare = plot.height() - name.height();
        let top =
            plot.top + if self.has_histograms { (spare / 2).min(line / 3) } else { spare / 2 };
        let anchor = Position::new((plot.left + plot.right) as f32 / 2.0, top as f32);
        let is_named = plot.holds(name.area(anchor));
        if self.has_histograms {
            let bars = histogram(values).color(frame.theme.axis());
            let (mut counts, mut area) = (Extent::new(), plot);
            bars.extent(&mut Extent::new(), &mut counts);
            area.top = if is_named { top + name.height() + 1 } else { plot.top + 2 };
            let layout = Layout::of_plot((&extent_of(values), &counts), area, frame.theme, canvas)?;
            bars.draw(&layout.frame(), canvas)?;
        }
        if is_named {
            name.draw(canvas, anchor);
        }
        Ok(())
    }
}

/// A histogram of these values. Its bins are not rows of the table, so no focus applies.
struct Whole<'v, S, T>(S, &'v [T]);

impl<S: Shape, T: Datum> Shape for Whole<'_, S, T> {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let mut frame = *frame;
        frame.focus = None;
        self.0.draw(&frame, canvas)
    }

    fn inspect(
        &self,
        frame: &Frame,
        _: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspect_bins(self.1, frame, inspector);
        Ok(())
    }

    crate::forward_shape!(0: extent, measure, needs);
}

fn inspect_bins<T: Datum>(values: &[T], frame: &Frame, inspector: &mut dyn Inspector) {
    inspector.plot(frame);
    for (row, value) in values.iter().enumerate() {
        inspector.binned_row(frame, row, value.value());
    }
}

impl<'a, C, V, T> Shape for ScatterMatrix<'a, C, T>
where
    C: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
    V: AsRef<[T]>,
    T: Datum,
{
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let (width, line) = (frame.plot.width(), canvas.font_metrics(TextRole::Label).height);
        for (_, values) in each_named(&self.columns) {
            extent_of(values.as_ref()).onto(0.0, 1.0, 1)?;
        }
        Ok(Room::NONE.wanting_height(match self.has_focus() {
            false => width,
            true if width >= 50 * line => width * 11 / 20,
            true => width * 7 / 4,
        }))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (lattice, focus) = self.plan(frame, canvas)?;
        let line = canvas.font_metrics(TextRole::Label).height;
        self.each_cell(&mut |(column, row), x, y| {
            let (plot, room) = (lattice.plot(column, row), lattice.room);
            let around = Side::Left.moved(plot.grown(1), room.total(Side::Left));
            let around = Side::Bottom.moved(around, room.total(Side::Bottom));
            if plot.is_empty() {
                return Ok(());
            }
            within(around.intersection(frame.plot), canvas, |canvas| {
                let extents = (&extent_of(x.1), &extent_of(y.1));
                let layout = Layout::of_plot(extents, plot, frame.theme, canvas)?;
                let mut inner = layout.frame_in(frame);
                inner.detail = lattice.detail;
                let axes = [(AXES[0], row + 1 == lattice.rows), (AXES[1], column == 0)];
                lattice.with_axes(&Border, plot, axes).draw(&inner, canvas)?;
                let size = (plot.width().min(plot.height()) / 32).clamp(1, (line / 2).max(1));
                within(plot, canvas, |canvas| match column == row {
                    true => self.draw_diagonal(x, &inner, canvas),
                    false => self.points(x.1, y.1, Some(size)).draw(&inner, canvas),
                })?;
                if self.selected == Some((column, row)) {
                    for side in [Side::Left, Side::Top, Side::Right, Side::Bottom] {
                        canvas
                            .fill_rect(side.strip(plot.grown(1), -2, 0), frame.theme.text().into());
                    }
                }
                Ok(())
            })
        })?;
        self.each_cell(&mut |cell, x, y| match self.selected == Some(cell) {
            true => within(focus, canvas, |canvas| {
                draw_whole(&self.focus_view(cell, x, y), focus, frame, canvas)
            }),
            false => Ok(()),
        })
    }

    fn needs(&self) -> Needs {
        let column: Column<T> = ("", &[]);
        let [bins, points] = [0, 1].map(|row| self.focus_view((0, row), column, column).needs());
        needs_of_axes(AXES).and(bins).and(points)
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.points(&[], &[], None).series(visit);
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        let (lattice, focus) = self.plan(frame, canvas)?;
        self.each_cell(&mut |(column, row), x, y| {
            let plot = lattice.plot(column, row);
            inspector.cell((column, row), plot);
            let extents = (&extent_of(x.1), &extent_of(y.1));
            let layout = Layout::of_plot(extents, plot, frame.theme, canvas)?;
            if column == row {
                inspect_bins(x.1, &layout.frame_in(frame), inspector);
                return Ok(());
            }
            self.points(x.1, y.1, None).inspect(&layout.frame_in(frame), canvas, inspector)
        })?;
        self.each_cell(&mut |cell, x, y| match self.selected == Some(cell) {
            true => inspect_whole(&self.focus_view(cell, x, y), focus, frame, canvas, inspector),
            false => Ok(()),
        })
    }
}

debug_without_data!(ScatterMatrix<'a, C, T>: has_histograms, selected);
