//! The grid lines behind the traces.

use crate::{
    live::{
        span::Interval,
        tile::{Brush, Tile},
    },
    style::Theme,
};

/// Paints lines along some rows, which run from the top down, and some columns.
pub(crate) type GridPainter = fn(&Theme, &[i16], &[i16], &mut Tile);

/// A [`GridPainter`] for any theme.
pub(crate) fn any(theme: &Theme, rows: &[i16], columns: &[i16], tile: &mut Tile) {
    if !theme.is_patterned() && theme.grid().alpha() == u8::MAX {
        return solid(theme, rows, columns, tile);
    }
    let (brush, clip) = (&mut Brush::new(theme.grid()), tile.clip());
    let is_dot = |along: i32| !theme.is_patterned() || along % 6 == 0;
    for &y in rows {
        tile.brush_row(brush, y.into(), is_dot);
    }
    for &x in columns {
        tile.brush_column(brush, x.into(), Interval::rows_of(&clip), is_dot);
    }
}

/// A [`GridPainter`] for a theme with no patterns and an opaque grid colour.
pub(crate) fn solid(theme: &Theme, rows: &[i16], columns: &[i16], tile: &mut Tile) {
    solid_rows(theme, rows, tile);
    for &x in columns {
        tile.fill_column(x.into(), theme.grid());
    }
}

pub(crate) fn solid_rows(theme: &Theme, rows: &[i16], tile: &mut Tile) {
    let clip = tile.clip();
    for y in rows.iter().map(|&y| i32::from(y)).take_while(|&y| y < clip.bottom) {
        if y >= clip.top {
            tile.fill_row(y, theme.grid());
        }
    }
}
