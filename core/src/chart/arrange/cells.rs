use core::marker::PhantomData;

use super::{further_series, within};
use crate::{
    Compose, Error,
    canvas::{Canvas, Rect, TextRole},
    scale::Extent,
    shape::{Frame, Inspector, Layout, Room, Series, Shape, Shapes},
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

/// Gets a chart, its cell, the frame that numbers its series, and the rows with the index of its own.
type Visit<'v> = &'v mut dyn FnMut(&dyn Shape, Rect, &Frame, (&Tracks, usize)) -> Result<(), Error>;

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

    fn each_cell(&self, frame: &Frame, line: i32, visit: Visit) -> Result<(), Error> {
        if self.columns == 0 {
            return Err(Error::NoColumns);
        }
        let mut count = 0_usize;
        self.charts.each(&mut |_| {
            count += 1;
            Ok(())
        })?;
        let (area, columns) = (frame.plot, self.columns.min(count).max(1));
        let gap = self.gap.map_or(line / 3, i32::from);
        let across = Tracks::new(self.widths, columns, area.width(), gap);
        let down = Tracks::new(self.heights, count.div_ceil(columns), area.height(), gap);
        let (mut frame, mut index) = (*frame, 0);
        self.charts.each(&mut |chart| {
            let row = index / columns;
            let ((left, right), (top, bottom)) = (across.span(index % columns), down.span(row));
            let cell = Rect::sized(area.left + left, area.top + top, right - left, bottom - top);
            visit(chart, cell, &frame, (&down, row))?;
            if !self.has_same_series {
                frame = frame.after(chart);
            }
            index += 1;
            Ok(())
        })
    }
}

impl<L: Shapes<Form>, Form> Shape for Cells<'_, L, Form> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let mut room = Room::NONE;
        self.each_cell(
            frame,
            canvas.font_metrics(TextRole::Label).height,
            &mut |chart, cell, frame, (down, row)| {
                // One round finds a bad setting, and whether the chart asks for a height at all.
                let (mut x, mut y) = (Extent::new(), Extent::new());
                chart.extent(&mut x, &mut y);
                let layout = Layout::of_plot((&x, &y), cell, frame.theme, canvas)?;
                if chart.measure(&layout.frame(), canvas)?.plot_height().is_some() {
                    let height = Compose::height_for(&chart, cell.width(), canvas)?;
                    room = room.wanting_height(down.length_for(row, height.unwrap_or(0)));
                }
                Ok(())
            },
        )?;
        Ok(room)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.each_cell(
            frame,
            canvas.font_metrics(TextRole::Label).height,
            &mut |chart, cell, frame, _| {
                within(cell, canvas, |canvas| {
                    chart.draw(
                        &Layout::new(chart, cell, frame.theme, canvas)?.frame_in(frame),
                        canvas,
                    )
                })
            },
        )
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        let mut listed = 0;
        let _ = self.charts.each(&mut |chart| {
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
        self.each_cell(
            frame,
            canvas.font_metrics(TextRole::Label).height,
            &mut |chart, cell, frame, _| {
                let layout = Layout::new(chart, cell, frame.theme, canvas)?;
                chart.inspect(&layout.frame_in(frame), canvas, inspector)
            },
        )
    }
}
