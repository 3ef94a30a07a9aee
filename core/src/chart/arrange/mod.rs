//! Several charts in one picture.

mod cells;
mod matrix;
mod multiples;
mod panel;

pub use cells::{Cells, columns, grid, rows};
pub use matrix::{ScatterMatrix, scatter_matrix};
pub use multiples::{SmallMultiples, small_multiples};

use crate::{
    Error,
    canvas::{Canvas, Rect},
    shape::{Series, Shape},
};

/// Calls `draw` with the canvas clipped to `area`, unless none of that shows.
fn within(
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
fn further_series(shape: &dyn Shape, listed: &mut usize, visit: &mut dyn FnMut(&Series)) {
    let mut count = 0;
    shape.series(&mut |series| {
        count += 1;
        if count > *listed {
            *listed = count;
            visit(series);
        }
    });
}
