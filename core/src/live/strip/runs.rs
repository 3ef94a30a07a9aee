//! Cuts part of a column of thin solid lines into solid runs, which take no longer to send for
//! being long.

use super::span::{Line, Span};

/// The inks of the runs. The traces' follow these.
pub(super) const BACKGROUND: usize = 0;
pub(super) const GRID: usize = 1;
pub(super) const FIRST_TRACE: usize = 2;

/// Calls `fill(rows, ink)` for each run. `ground` is the ink where nothing is drawn, and
/// `grid_rows` run from the top down.
#[inline(always)]
pub(super) fn for_each_run(
    rows: Span,
    lines: &[Line],
    mut grid_rows: &[i16],
    ground: usize,
    mut fill: impl FnMut(Span, usize),
) {
    let mut top = rows.start;
    while top < rows.end {
        let (mut ink, mut bottom) = (ground, rows.end);
        // The first trace goes on top.
        for (trace, line) in lines.iter().map(|line| line.span()).enumerate() {
            if line.start > top {
                bottom = bottom.min(line.start);
            } else if line.end > top {
                (ink, bottom) = (FIRST_TRACE + trace, bottom.min(line.end));
                break;
            }
        }
        while ink == BACKGROUND
            && let [row, lower @ ..] = grid_rows
        {
            let row = i32::from(*row);
            if row > top {
                bottom = bottom.min(row);
                break;
            }
            grid_rows = lower;
            if row == top {
                (ink, bottom) = (GRID, top + 1);
            }
        }
        fill(Span::new(top, bottom), ink);
        top = bottom;
    }
}
