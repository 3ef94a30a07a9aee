//! Paints the plot into a tile, back to front.

use super::{
    Threshold,
    damage::Span,
    layout::Layout,
    repaint::{Columns, Picture},
    tile::Tile,
};
use crate::{
    canvas::Rect,
    style::{Color, Dash, Hatch},
    value::Sample,
};

/// The opacity of filled traces and of bands.
const FILL_ALPHA: u8 = 64;
const BAND_ALPHA: u8 = 36;

impl<T: Sample> Threshold<T> {
    pub(super) fn rows(&self, layout: &Layout<T>) -> Span {
        let to = self.to.unwrap_or(self.from);
        match self.from.partial_cmp(&to) {
            Some(_) => Span::through(layout.row(self.from), layout.row(to)),
            None => Span::NONE,
        }
    }
}

impl<T: Sample> Layout<T> {
    /// The rows between a line and zero, the line's own included.
    pub(super) fn filled(&self, line: Span) -> Span {
        let zero = self.row(T::ZERO);
        if line.is_empty() { line } else { line.join(Span::through(zero, zero)) }
    }
}

/// Whether a pixel of a patterned line is inked. The pattern runs along shallow stretches and down
/// steep ones, whose tips always show.
fn is_inked(dash: Dash, width: u32, line: Span, column: u32, y: i32) -> bool {
    let (top, bottom) = (i32::from(line.start), i32::from(line.end) - 1);
    match (bottom - top) as u32 / width {
        0..=1 => dash.is_on(column / width),
        2..=4 => dash.is_on(y as u32 / width),
        _ => dash.is_on(y as u32 / width) || y == top || y == bottom,
    }
}

impl<T: Sample> Picture<'_, T> {
    /// `columns` holds the lines that cross the tile.
    pub(super) fn paint_plot(&self, tile: &mut Tile, columns: &Columns) {
        if !self.settings.thresholds.is_empty() {
            self.paint_thresholds(tile, true);
        }
        if self.settings.grid {
            self.paint_grid(tile);
        }
        if self.decorated {
            self.paint_fills(tile, columns);
            self.paint_thresholds(tile, false);
        }
        // The first trace goes on top.
        for (index, pen) in self.pens.iter().enumerate().rev() {
            let rect = tile.rect;
            for (x, &line) in (rect.left..rect.right).zip(columns.lines(index, rect.left)) {
                let rows = Rect::new(x, line.start.into(), x + 1, line.end.into());
                if rows.top >= rect.bottom || rows.bottom <= rect.top {
                    continue;
                }
                if pen.dash == Dash::Solid {
                    tile.fill(rows, pen.color);
                } else {
                    let column =
                        (self.frame.travel as u32).wrapping_add_signed(columns.column_at(x));
                    let width = u32::from(pen.thickening) + 1;
                    tile.stencil(rows, pen.color, &|_, y| {
                        is_inked(pen.dash, width, line, column, y)
                    });
                }
            }
            if self.decorated {
                self.paint_markers(tile, columns, index, pen.color);
            }
        }
    }

    #[inline(always)]
    fn paint_grid(&self, tile: &mut Tile) {
        let rect = tile.rect;
        for &row in &self.layout.y.rows {
            let y = i32::from(row);
            if rect.top <= y && y < rect.bottom {
                self.paint_grid_line(tile, Rect { top: y, bottom: y + 1, ..rect }, &|x, _| {
                    x & 3 == 0
                });
            }
        }
        for &x in self.grid_columns(self.x_ticks) {
            let x = i32::from(x);
            if rect.left <= x && x < rect.right {
                self.paint_grid_line(tile, Rect { left: x, right: x + 1, ..rect }, &|_, y| {
                    y & 3 == 0
                });
            }
        }
    }

    fn paint_grid_line(&self, tile: &mut Tile, line: Rect, dots: &dyn Fn(i32, i32) -> bool) {
        match self.theme.is_patterned() {
            true => tile.stencil(line, self.theme.grid(), dots),
            false => tile.fill(line, self.theme.grid()),
        }
    }

    #[inline(never)]
    fn paint_thresholds(&self, tile: &mut Tile, bands: bool) {
        for threshold in
            self.settings.thresholds.iter().filter(|threshold| threshold.to.is_some() == bands)
        {
            let rows = threshold.rows(self.layout);
            let rect = Rect { top: rows.start.into(), bottom: rows.end.into(), ..tile.rect };
            let color = threshold.color.filter(|_| !self.monochrome).unwrap_or(self.theme.alert());
            match bands {
                true if color.alpha() < 255 => {
                    self.tint(tile, rect, color, color.alpha(), Hatch::Dots)
                }
                true => self.tint(tile, rect, color, BAND_ALPHA, Hatch::Dots),
                false => tile.stencil(rect, color, &|x, _| Dash::Dashed.is_on(x as u32)),
            }
        }
    }

    /// A light wash of colour, or a hatch where the theme has patterns.
    fn tint(&self, tile: &mut Tile, rect: Rect, color: Color, alpha: u8, hatch: Hatch) {
        let (color, hatch) = if self.theme.is_patterned() {
            (color, hatch)
        } else {
            (color.with_alpha(alpha), Hatch::Solid)
        };
        tile.stencil(rect, color, &|x, y| hatch.covers(x, y));
    }

    #[inline(never)]
    fn paint_fills(&self, tile: &mut Tile, columns: &Columns) {
        for (index, pen) in self.pens.iter().enumerate().rev().filter(|(_, pen)| pen.filled) {
            // A solid area would hide the line, and every other trace.
            let hatch = Some(self.theme.series(index).hatch).filter(|&hatch| hatch != Hatch::Solid);
            for (x, &line) in
                (tile.rect.left..tile.rect.right).zip(columns.lines(index, tile.rect.left))
            {
                let rows = self.layout.filled(line);
                let rect = Rect::new(x, rows.start.into(), x + 1, rows.end.into());
                self.tint(tile, rect, pen.color, FILL_ALPHA, hatch.unwrap_or(Hatch::Checker));
            }
        }
    }

    #[inline(never)]
    fn paint_markers(&self, tile: &mut Tile, columns: &Columns, index: usize, color: Color) {
        let Some((marker, size)) = self.pens.get(index).and_then(|pen| pen.marker) else { return };
        let Some(track) = self.track(index) else { return };
        let (rect, reach, side) = (tile.rect, i32::from(size / 2), i32::from(size));
        let first = columns.column_at(rect.left);
        track.samples(first - reach, first + rect.width() - 1 + reach, &mut |column, row| {
            let (left, top) = (rect.left + column - first - (side - 1) / 2, row - (side - 1) / 2);
            tile.stencil(Rect::sized(left, top, side, side), color, &|x, y| {
                marker.covers(size, x - left, y - top)
            });
        });
    }
}
