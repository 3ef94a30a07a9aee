//! Plots of one size in rows and columns, which share their axes.

use crate::{
    Compose, Error,
    axis::Axis,
    canvas::{Canvas, Needs, Rect},
    forward_shape,
    shape::{Detail, Drawn, Frame, Layout, Room, Series, Shape, Side},
};

/// Where the plots are, and what is around each.
#[derive(Clone, Copy)]
pub(super) struct Lattice {
    pub(super) area: Rect,
    pub(super) columns: usize,
    pub(super) rows: usize,
    /// Around all the plots.
    pub(super) room: Room,
    /// Between plots, across and down.
    pub(super) gap: (i32, i32),
    /// How far labels may reach past the ends of their axis: those of X, and those of Y.
    pub(super) reach: (i32, i32),
    pub(super) detail: Detail,
}

impl Lattice {
    pub(super) fn plot(&self, column: usize, row: usize) -> Rect {
        let inside = self.room.margins().inside(self.area);
        let span = |index: usize, count: usize, length: i32, gap: i32| {
            let pitch = (length + gap) / count.clamp(1, 1 << 24) as i32;
            (pitch * index as i32, (pitch - gap).max(0))
        };
        let (left, width) = span(column, self.columns, inside.width(), self.gap.0);
        let (top, height) = span(row, self.rows, inside.height(), self.gap.1);
        Rect::sized(inside.left + left, inside.top + top, width, height)
    }

    /// The frame of one of the plots.
    pub(super) fn frame<'f>(&self, layout: &'f Layout, outer: &Frame<'f>) -> Frame<'f> {
        Frame { detail: self.detail, ..layout.frame_in(outer) }
    }

    /// `shape` with its axes. One without labels is still planned with them, so that its grid is the
    /// same as its neighbours', but it has no room to draw them.
    pub(super) fn with_axes<'s, 'd>(
        &self,
        shape: &'s Drawn<'s, 'd>,
        plot: Rect,
        [(x, has_x_labels), (y, has_y_labels)]: [(Axis<'s>, bool); 2],
    ) -> impl Shape + use<'s, 'd> {
        let bottom = plot.bottom + if has_x_labels { self.room.total(Side::Bottom) } else { 1 };
        let left = plot.left - if has_y_labels { self.room.total(Side::Left) } else { 1 };
        // Names are fitted to a share of the bounds, which must not change with the room for them.
        let width = self.area.width() / self.columns.clamp(1, 1 << 24) as i32;
        let height = self.area.height() / self.rows.clamp(1, 1 << 24) as i32;
        let (across, down) = self.reach;
        let top = (bottom - height).min(plot.bottom);
        let below = Rect::new(plot.left - across, top, plot.right + across, bottom);
        let right = (left + width).max(plot.left);
        let beside = Rect::new(left, plot.top - down, right, plot.bottom + down);
        let shape = Bounded { shape: Contents(shape), bounds: plot.grown(across.min(down)) };
        Bounded { shape: Bounded { shape: shape.axis(y), bounds: beside }.axis(x), bounds: below }
    }
}

pub(super) fn needs_of_axes([x, y]: [Axis; 2]) -> Needs {
    None::<Contents>.axis(y).axis(x).needs()
}

/// What is on a plot. Its scales are settled, and its owner declares its needs.
struct Contents<'r, 's>(&'r Drawn<'r, 's>);

impl Shape for Contents<'_, '_> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        self.0.measure(frame, canvas)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.0.draw(frame, canvas)
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.0.series(visit);
    }
}

/// The edge of a cell.
pub(super) struct Border;

impl Shape for Border {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        for side in Side::ALL {
            canvas.fill_rect(side.strip(frame.plot, -1, 0), frame.theme.grid().into());
        }
        Ok(())
    }
}

struct Bounded<S> {
    shape: S,
    bounds: Rect,
}

impl<S> Bounded<S> {
    const fn inner<'f>(&self, frame: &Frame<'f>) -> Frame<'f> {
        let mut inner = *frame;
        inner.bounds = self.bounds;
        inner
    }
}

impl<S: Shape> Shape for Bounded<S> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        self.shape.measure(&self.inner(frame), canvas)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.shape.draw(&self.inner(frame), canvas)
    }

    forward_shape!(shape: series);
}

/// Calls `draw` with the canvas clipped to `area`, unless none of that shows.
pub(super) fn within(
    area: Rect,
    canvas: &mut dyn Canvas,
    draw: impl FnOnce(&mut dyn Canvas) -> Result<(), Error>,
) -> Result<(), Error> {
    let outer = canvas.clip();
    if !area.overlaps(outer) {
        return Ok(());
    }
    canvas.set_clip(area.intersection(outer));
    let outcome = draw(canvas);
    canvas.set_clip(outer);
    outcome
}

/// For charts that repeat the same series: lists those of `shape` past the first `listed`.
pub(super) fn further_series(shape: &Drawn, listed: &mut usize, visit: &mut dyn FnMut(&Series)) {
    let mut count = 0;
    shape.series(&mut |series| {
        count += 1;
        if count > *listed {
            *listed = count;
            visit(series);
        }
    });
}
