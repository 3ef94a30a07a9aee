//! Paints one trace from its rows in each column: its line, its fill and its markers.

use super::symbol::Symbol;
use crate::{
    live::{
        span::{Interval, RowSpan},
        tile::{Brush, Tile},
    },
    style::{Color, Dash, Hatch, Theme},
};

/// The opacity of a fill.
const FILL_ALPHA: u8 = 64;

/// Paints something of a trace.
pub(crate) type Layer = fn(&Stroke, &mut Tile);
/// [`thicken`], for the traces that have a width.
pub(crate) type Thickener = fn(&mut [RowSpan], u8);
/// Calls its second argument with the row of each sample in a column of the strip.
type Samples<'s> = &'s dyn Fn(i32, &mut dyn FnMut(i32));

/// A trace in the columns of a tile's clip.
pub(crate) struct Stroke<'s> {
    pub(crate) index: usize,
    pub(crate) color: Color,
    pub(crate) dash: Dash,
    pub(crate) thickening: u8,
    pub(crate) symbol: &'s Symbol,
    pub(crate) theme: &'s Theme,
    /// One for each column, and `margin` more on each side.
    pub(crate) lines: &'s [RowSpan],
    pub(crate) margin: usize,
    /// The strip's column that shows first, counted from the tip and from the start of the strip.
    pub(crate) column: i32,
    pub(crate) travel: u32,
    /// The row of zero.
    pub(crate) zero: i32,
    pub(crate) samples: Samples<'s>,
}

impl Stroke<'_> {
    fn own_lines(&self) -> &[RowSpan] {
        self.lines.get(self.margin..self.lines.len().saturating_sub(self.margin)).unwrap_or(&[])
    }
}

/// A [`Layer`] for a patterned line. The pattern runs along shallow stretches and down steep ones,
/// whose tips always show.
pub(crate) fn dash(stroke: &Stroke, tile: &mut Tile) {
    let (dash, width, clip) = (stroke.dash, u32::from(stroke.thickening) + 1, tile.clip());
    let brush = &mut Brush::new(stroke.color);
    for (line, along) in stroke.own_lines().iter().map(|line| line.span()).zip(0..) {
        let (x, rows) = (clip.left + along, line.within(Interval::rows_of(&clip)));
        if rows.is_empty() {
            continue;
        }
        let steepness = (line.len() - 1) as u32 / width;
        if steepness < 2 {
            if dash.is_on(stroke.travel.wrapping_add_signed(along) / width) {
                tile.brush_column(brush, x, rows, |_| true);
            }
        } else {
            let is_tip = |y: i32| steepness > 4 && (y == line.start || y == line.end - 1);
            tile.brush_column(brush, x, rows, |y| dash.is_on(y as u32 / width) || is_tip(y));
        }
    }
}

/// A [`Layer`] that tints the rows between the line and zero.
pub(crate) fn fill(stroke: &Stroke, tile: &mut Tile) {
    let (color, is_patterned) = (stroke.color, stroke.theme.is_patterned());
    let brush = &mut Brush::new(if is_patterned { color } else { color.with_alpha(FILL_ALPHA) });
    // A solid area would hide the line, and every other trace.
    let hatch = is_patterned.then(|| match stroke.theme.series(stroke.index).hatch {
        Hatch::Solid => Hatch::Checker,
        hatch => hatch,
    });
    let (zero, visible) =
        (Interval::through(stroke.zero, stroke.zero), Interval::rows_of(&tile.clip()));
    for (line, x) in stroke.own_lines().iter().zip(tile.clip().left..) {
        let rows = line.span().join(zero).within(visible);
        match hatch {
            _ if line.is_empty() || rows.is_empty() => {}
            None => tile.brush_column(brush, x, rows, |_| true),
            Some(hatch) => tile.brush_column(brush, x, rows, |y| hatch.covers(x, y)),
        }
    }
}

/// A [`Layer`] that puts a symbol on each sample.
pub(crate) fn mark(stroke: &Stroke, tile: &mut Tile) {
    let (symbol, clip) = (stroke.symbol, tile.clip());
    let (size, ink) = (i32::from(symbol.size), tile.ink(stroke.color));
    let columns = symbol.columns.get(..size as usize).unwrap_or(&[]);
    // Samples lie on the line, so most columns can be passed over by that alone.
    let near = Interval::rows_of(&clip).grown(size / 2);
    for (line, along) in stroke.lines.iter().zip(-(stroke.margin as i32)..) {
        if !line.span().within(near).is_empty() {
            (stroke.samples)(stroke.column + along, &mut |row| {
                let (left, top) = (clip.left + along - (size - 1) / 2, row - (size - 1) / 2);
                tile.stamp(columns, left, top, ink);
            });
        }
    }
}

/// Turns thin lines into what a square pen leaves along them, with its corners rounded off. Gaps stay
/// open. Each result takes the place of the first line that goes into it, so they all move
/// `thickening.div_ceil(2)` places towards the start, and the last `thickening` places mean nothing.
pub(crate) fn thicken(lines: &mut [RowSpan], thickening: u8) {
    let last = usize::from(thickening);
    let (above, below) = (i16::from(thickening / 2), i16::from(thickening.div_ceil(2)));
    let cut = i16::from(thickening >= 2);
    let mut rest = lines;
    while let Some(pen @ [first, .., final_line]) = rest.get(..=last) {
        let mut thick = RowSpan::NONE;
        if pen.get(below as usize).is_some_and(|own| !own.is_empty()) {
            // An empty line stays out of the way however it is grown.
            thick.top = first.top.min(final_line.top).saturating_add(cut);
            thick.bottom = first.bottom.max(final_line.bottom).saturating_sub(cut);
            for line in pen.get(1..last).unwrap_or(&[]) {
                (thick.top, thick.bottom) =
                    (thick.top.min(line.top), thick.bottom.max(line.bottom));
            }
            (thick.top, thick.bottom) =
                (thick.top.saturating_sub(above), thick.bottom.saturating_add(below));
        }
        let [place, later @ ..] = rest else { break };
        (*place, rest) = (thick, later);
    }
}
