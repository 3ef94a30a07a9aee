use super::panel::{Border, Lattice, further_series, needs_of_axes, within};
use crate::{
    Error,
    axis::Axis,
    canvas::{Canvas, Needs, Rect},
    scale::Extent,
    shape::{
        Caption, Detail, Frame, Inspector, Layout, Measured, Room, Series, Shape, Side,
        debug_without_data,
    },
};

/// A plot for each of some titled columns and rows. `cell` is given the index of a column and that of
/// a row, and returns a shape without axes.
///
/// The plots of a column share their X scale, those of a row their Y scale, and all their series. The
/// outer ones have tick labels, which a small picture gives up before its titles.
///
/// ```
/// use plotlet::{chart::facet_grid, prelude::*};
///
/// let (inputs, outputs) = ([[1, 2, 4], [30, 10, 20]], [[5, 7, 12]]);
/// let chart = facet_grid(&["Load", "Speed"], &["Heat"], |column, row| scatter((&inputs[column], &outputs[row])));
/// ```
pub const fn facet_grid<'a, F: Fn(usize, usize) -> S, S: Shape>(
    columns: &'a [&'a str],
    rows: &'a [&'a str],
    cell: F,
) -> FacetGrid<'a, F> {
    FacetGrid { columns, rows, cell, axes: [Axis::bottom(), Axis::left()] }
}

/// Made by [`facet_grid`].
#[derive(Clone)]
#[must_use]
pub struct FacetGrid<'a, F> {
    columns: &'a [&'a str],
    rows: &'a [&'a str],
    cell: F,
    axes: [Axis<'a>; 2],
}

debug_without_data!(FacetGrid<'a, F>: columns, rows, axes);

/// Where the plots are, and the titles around them.
struct FacetPlan {
    lattice: Lattice,
    /// The height of the columns' titles and of the rows', or 0 for those that are left out.
    titles: [i32; 2],
    /// All of it.
    area: Rect,
}

/// Is given a cell's column and row, its shape and its frame.
type Visit<'v, S> = &'v mut dyn FnMut((usize, usize), &S, &Frame) -> Result<(), Error>;

/// A title of a column or a row that is `length` long.
fn title<'t>(
    text: &'t str,
    length: i32,
    frame: &Frame,
    canvas: &dyn Canvas,
    angle: i16,
) -> Measured<'t> {
    Caption::new(text, frame.theme.text()).angle(angle).within(length, 3).measure(canvas)
}

impl<'a, F: Fn(usize, usize) -> S, S: Shape> FacetGrid<'a, F> {
    /// The plots' axes: an [`Axis::bottom`] and an [`Axis::left`].
    pub const fn with_axes(mut self, bottom: Axis<'a>, left: Axis<'a>) -> Self {
        self.axes = [bottom, left];
        self
    }

    fn shapes(&self) -> impl Iterator<Item = S> {
        let row = move |row| (0..self.columns.len()).map(move |column| (self.cell)(column, row));
        (0..self.rows.len()).flat_map(row)
    }

    fn each_cell<'s>(
        &self,
        lattice: &Lattice,
        outer: &Frame<'s>,
        canvas: &dyn Canvas,
        cells: impl Iterator<Item = (usize, usize)>,
        visit: Visit<S>,
    ) -> Result<(), Error>
    where
        S: 's,
    {
        for (column, row) in cells {
            let layout = self.layout((column, row), lattice, outer, canvas)?;
            visit((column, row), &(self.cell)(column, row), &lattice.frame(&layout, outer))?;
        }
        Ok(())
    }

    /// The scales of a cell, from all the shapes of its column and of its row.
    fn layout<'s>(
        &self,
        (column, row): (usize, usize),
        lattice: &Lattice,
        outer: &Frame<'s>,
        canvas: &dyn Canvas,
    ) -> Result<Layout<'s>, Error>
    where
        S: 's,
    {
        let (mut x, mut y, mut other) = (Extent::new(), Extent::new(), Extent::new());
        (0..self.rows.len()).for_each(|row| (self.cell)(column, row).extent(&mut x, &mut other));
        (0..self.columns.len())
            .for_each(|column| (self.cell)(column, row).extent(&mut other, &mut y));
        Layout::of_plot((&x, &y), lattice.plot(column, row), outer.theme, canvas)
    }

    fn cells(&self) -> impl Iterator<Item = (usize, usize)> + use<F, S> {
        let columns = self.columns.len();
        (0..self.rows.len()).flat_map(move |row| (0..columns).map(move |column| (column, row)))
    }

    fn plan(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<FacetPlan, Error> {
        let (line, columns, rows) = (canvas.line_height(), self.columns.len(), self.rows.len());
        let part = |length: i32, count: usize| length / count.clamp(1, 1 << 24) as i32;
        let (width, height) = (part(frame.plot.width(), columns), part(frame.plot.height(), rows));
        let gap = (width.min(height) / 10).clamp(1, line * 3 / 2);
        let area = frame.plot.grown(-(gap / 3));
        let mut plan = FacetPlan {
            area,
            titles: [0; 2],
            lattice: Lattice {
                area,
                columns,
                rows,
                room: Room::NONE,
                gap: (gap, gap),
                reach: (gap / 2, gap / 2),
                detail: Detail::Bare,
            },
        };
        if width.min(height) < 3 * line {
            return Ok(plan);
        }
        // Titles wrap to the plots, which their own room and that of the labels shorten in turn.
        for has_labels in [true, false] {
            plan.lattice.detail = if has_labels { Detail::Full } else { Detail::Bare };
            plan.lattice.room = Room::NONE;
            for _ in 0..3 {
                self.fit_titles(&mut plan, frame, canvas);
                let room = self.room_of_axes(&plan.lattice, frame, canvas)?;
                plan.lattice.room = plan.lattice.room.union(room);
            }
            self.fit_titles(&mut plan, frame, canvas);
            let plot = plan.lattice.plot(0, 0);
            if plot.width() >= 4 * line && plot.height() >= 3 * line {
                break;
            }
        }
        Ok(plan)
    }

    fn fit_titles(&self, plan: &mut FacetPlan, frame: &Frame, canvas: &dyn Canvas) {
        let (across, down) = title_lengths(&plan.lattice);
        plan.titles = [(self.columns, across), (self.rows, down)].map(|(titles, length)| {
            let heights = titles.iter().map(|text| title(text, length, frame, canvas, 0).height());
            heights.max().unwrap_or(0)
        });
        let [below, beside] =
            plan.titles.map(|height| height + height.min(canvas.line_height() / 3));
        plan.lattice.area = Side::Left.moved(Side::Bottom.moved(plan.area, -below), -beside);
    }

    /// What the plots of the first column and the last row need, and so all of them.
    fn room_of_axes(
        &self,
        lattice: &Lattice,
        frame: &Frame,
        canvas: &dyn Canvas,
    ) -> Result<Room, Error> {
        let outer = self.cells().filter(|&(column, row)| column == 0 || row + 1 == lattice.rows);
        let mut room = Room::NONE;
        self.each_cell(lattice, frame, canvas, outer, &mut |_, shape, frame| {
            let panel = lattice.with_axes(shape, frame.plot, self.axes.map(|axis| (axis, true)));
            room = room.union(panel.measure(frame, canvas)?);
            Ok(())
        })?;
        Ok(room)
    }

    fn draw_titles(&self, plan: &FacetPlan, frame: &Frame, canvas: &mut dyn Canvas) {
        let (FacetPlan { lattice, area, titles: [below, beside] }, lengths) =
            (plan, title_lengths(&plan.lattice));
        for (column, text) in self.columns.iter().enumerate().filter(|_| *below > 0) {
            let strip =
                Rect { top: area.bottom - below, bottom: area.bottom, ..lattice.plot(column, 0) };
            title(text, lengths.0, frame, canvas, 0).draw(canvas, strip.center());
        }
        for (row, text) in self.rows.iter().enumerate().filter(|_| *beside > 0) {
            let strip = Rect { left: area.left, right: area.left + beside, ..lattice.plot(0, row) };
            title(text, lengths.1, frame, canvas, 90).draw(canvas, strip.center());
        }
    }
}

/// How long the titles of columns and of rows may be.
fn title_lengths(lattice: &Lattice) -> (i32, i32) {
    let plot = lattice.plot(0, 0);
    (plot.width() + lattice.gap.0 / 2, plot.height() + lattice.gap.1 / 2)
}

impl<F: Fn(usize, usize) -> S, S: Shape> Shape for FacetGrid<'_, F> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        // To find a bad setting before anything is drawn.
        let lattice = self.plan(frame, canvas)?.lattice;
        self.each_cell(&lattice, frame, canvas, self.cells(), &mut |_, shape, frame| {
            shape.measure(frame, canvas).map(drop)
        })?;
        // Square cells.
        let side = frame.plot.width() as usize / self.columns.len().max(1);
        Ok(Room::NONE.wanting_height(side.saturating_mul(self.rows.len()).min(1 << 16) as i32))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let plan = self.plan(frame, canvas)?;
        let Lattice { rows, room, gap, detail, .. } = plan.lattice;
        for (column, row) in self.cells() {
            let plot = plan.lattice.plot(column, row);
            let around =
                plot.grown(room.total(Side::Left).max(room.total(Side::Bottom)).max(gap.0));
            within(around.intersection(frame.plot), canvas, |canvas| {
                let layout = self.layout((column, row), &plan.lattice, frame, canvas)?;
                let inner = plan.lattice.frame(&layout, frame);
                // Without axes, nothing else would part the plots.
                if detail == Detail::Bare && !plot.is_empty() {
                    Border.draw(&inner, canvas)?;
                }
                let axes = [(self.axes[0], row + 1 == rows), (self.axes[1], column == 0)];
                plan.lattice.with_axes(&(self.cell)(column, row), plot, axes).draw(&inner, canvas)
            })?;
        }
        self.draw_titles(&plan, frame, canvas);
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        let mut listed = 0;
        self.shapes().for_each(|shape| further_series(&shape, &mut listed, visit));
    }

    fn needs(&self) -> Needs {
        self.shapes().fold(needs_of_axes(self.axes), |needs, shape| needs.and(shape.needs()))
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        let lattice = self.plan(frame, canvas)?.lattice;
        self.each_cell(&lattice, frame, canvas, self.cells(), &mut |cell, shape, frame| {
            inspector.cell(cell, frame.plot);
            shape.inspect(frame, canvas, inspector)
        })
    }
}
