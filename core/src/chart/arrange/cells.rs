use core::marker::PhantomData;

use super::panel::{further_series, within};
use crate::{
    Error,
    canvas::{Canvas, Needs, Rect},
    chart::whole::{draw_whole, inspect_whole},
    scale::Extent,
    shape::{
        Frame, Inspector, Layout, Room, Series, Shape, Shapes, debug_without_data, height_for,
        needs_of_all,
    },
};

/// Whole charts above one another, each with its own scales.
///
/// ```
/// use plotlet::prelude::*;
///
/// let (speed, load) = (line([3, 5, 4]).axes(), line([70, 20, 45]).axes());
/// let dashboard = rows((speed, load)).heights(&[2, 1]);
/// ```
pub const fn rows<'a, L: Shapes<Form>, Form>(charts: L) -> Cells<'a, L, Form> {
    grid(1, charts)
}

/// Whole charts side by side, each with its own scales.
pub const fn columns<'a, L: Shapes<Form>, Form>(charts: L) -> Cells<'a, L, Form> {
    grid(usize::MAX, charts)
}

/// Whole charts in rows of `columns`, in reading order. Drawing fails if that is 0.
pub const fn grid<'a, L: Shapes<Form>, Form>(columns: usize, charts: L) -> Cells<'a, L, Form> {
    Cells {
        charts,
        columns,
        widths: &[],
        heights: &[],
        gap: None,
        has_same_series: false,
        form: PhantomData,
    }
}

/// Made by [`rows`], [`columns`] and [`grid`].
#[must_use]
pub struct Cells<'a, L, Form> {
    charts: L,
    columns: usize,
    widths: &'a [u16],
    heights: &'a [u16],
    gap: Option<u16>,
    has_same_series: bool,
    form: PhantomData<Form>,
}

/// A length that columns or rows share.
struct Tracks<'a> {
    weights: &'a [u16],
    count: usize,
    length: i32,
    gap: i32,
}

impl<'a> Tracks<'a> {
    /// Gaps never take more than half.
    fn new(weights: &'a [u16], count: usize, length: i32, gap: i32) -> Self {
        let gaps = count.saturating_sub(1).clamp(1, 1 << 24) as i32;
        Self { weights, count, length, gap: gap.min(length / 2 / gaps) }
    }

    fn weight_before(&self, index: usize) -> i64 {
        let listed: i64 = self.weights.iter().take(index).map(|&weight| i64::from(weight)).sum();
        listed + index.saturating_sub(self.weights.len()) as i64
    }

    fn span(&self, index: usize) -> (i32, i32) {
        let free = i64::from(self.length - self.gap * (self.count as i32 - 1));
        let total = self.weight_before(self.count).max(1);
        let edge = |at| (free * self.weight_before(at) / total) as i32 + self.gap * index as i32;
        (edge(index), edge(index + 1))
    }

    /// The length of them all at which the one at `index` gets `pixels`.
    fn length_for(&self, index: usize, pixels: i32) -> i32 {
        let weight = self.weight_before(index + 1) - self.weight_before(index);
        let free = (i64::from(pixels) * self.weight_before(self.count) + weight - 1)
            .checked_div(weight)
            .unwrap_or(0);
        free.min(u16::MAX.into()) as i32 + self.gap * (self.count as i32 - 1)
    }
}

/// Where the cells are.
struct Table<'a> {
    area: Rect,
    across: Tracks<'a>,
    down: Tracks<'a>,
}

impl Table<'_> {
    fn row(&self, index: usize) -> usize {
        index / self.across.count.max(1)
    }

    fn cell(&self, index: usize) -> Rect {
        let (left, right) = self.across.span(index % self.across.count.max(1));
        let (top, bottom) = self.down.span(self.row(index));
        Rect::sized(self.area.left + left, self.area.top + top, right - left, bottom - top)
    }
}

impl<'a, L: Shapes<Form>, Form> Cells<'a, L, Form> {
    /// The columns' shares of the width. One that is not listed has 1.
    pub const fn widths(mut self, weights: &'a [u16]) -> Self {
        self.widths = weights;
        self
    }

    /// The rows' shares of the height. One that is not listed has 1.
    pub const fn heights(mut self, weights: &'a [u16]) -> Self {
        self.heights = weights;
        self
    }

    /// The pixels between cells, instead of a third of a line of text.
    pub const fn gap(mut self, pixels: u16) -> Self {
        self.gap = Some(pixels);
        self
    }

    /// Whether every cell shows the same series, which then share their colours, their entries in a
    /// legend and their focus. Otherwise the numbering runs on from cell to cell.
    pub const fn same_series(mut self, are_same: bool) -> Self {
        self.has_same_series = are_same;
        self
    }

    fn table(&self, area: Rect, canvas: &dyn Canvas) -> Result<Table<'a>, Error> {
        if self.columns == 0 {
            return Err(Error::NoColumns);
        }
        let mut count = 0_usize;
        self.charts.each_drawn(&mut |_| {
            count += 1;
            Ok(())
        })?;
        let columns = self.columns.min(count).max(1);
        let gap = self.gap.map_or(canvas.line_height() / 3, i32::from);
        Ok(Table {
            area,
            across: Tracks::new(self.widths, columns, area.width(), gap),
            down: Tracks::new(self.heights, count.div_ceil(columns), area.height(), gap),
        })
    }
}

impl<L: Shapes<Form>, Form> Shape for Cells<'_, L, Form> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let (table, mut room, mut index) = (self.table(frame.plot, canvas)?, Room::NONE, 0);
        self.charts.each_drawn(&mut |chart| {
            let cell = table.cell(index);
            // One round finds a bad setting, and whether the chart asks for a height at all.
            let (mut x, mut y) = (Extent::new(), Extent::new());
            chart.extent(&mut x, &mut y);
            let layout = Layout::of_plot((&x, &y), cell, frame.theme, canvas)?;
            if chart.measure(&layout.frame(), canvas)?.plot_height().is_some() {
                let height = height_for(chart, cell.width(), canvas)?.unwrap_or(0);
                room = room.wanting_height(table.down.length_for(table.row(index), height));
            }
            index += 1;
            Ok(())
        })?;
        Ok(room)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (table, mut frame, mut index) = (self.table(frame.plot, canvas)?, *frame, 0);
        self.charts.each_drawn(&mut |chart| {
            let cell = table.cell(index);
            within(cell, canvas, |canvas| draw_whole(chart, cell, &frame, canvas))?;
            if !self.has_same_series {
                chart.series(&mut |_| frame.series += 1);
            }
            index += 1;
            Ok(())
        })
    }

    fn needs(&self) -> Needs {
        needs_of_all(&self.charts)
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        let mut listed = 0;
        let _ = self.charts.each_drawn(&mut |chart| {
            if self.has_same_series {
                further_series(chart, &mut listed, visit);
            } else {
                chart.series(visit);
            }
            Ok(())
        });
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        let (table, mut frame, mut index) = (self.table(frame.plot, canvas)?, *frame, 0);
        self.charts.each(&mut |chart| {
            inspect_whole(chart, table.cell(index), &frame, canvas, inspector)?;
            if !self.has_same_series {
                frame = frame.after(chart);
            }
            index += 1;
            Ok(())
        })
    }
}

debug_without_data!(Cells<'a, L, Form>: columns, widths, heights, gap, has_same_series);
