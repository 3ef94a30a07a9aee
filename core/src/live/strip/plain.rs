//! Paints a plot of thin solid lines, in the display's own colours.

use core::{iter, ops::Range};

use embedded_graphics::{draw_target::DrawTarget, pixelcolor::Rgb888};

use super::{
    comparison::{Chunk, Comparison, SCRATCH, Scratch},
    runs::{BACKGROUND, FIRST_TRACE, GRID, for_each_run},
    span::{Damage, Line, Span},
    trace::Pen,
};
use crate::{
    canvas::{DisplaySurface, Rect},
    scale::Sample,
    style::Theme,
};

/// A short window is put together in one word, with an octal digit for the colour of each row:
/// the background, the grid, or one of the traces.
pub(super) const MAX_TRACES: usize = 6;
const SHORT: i32 = 10;
const ONES: u32 = 0o11_1111_1111;

/// Runs the body for each trace from the last to the first, which goes on top. Optimising for size
/// would keep a loop, at twice the cost.
macro_rules! each_trace {
    ($index:ident => $body:expr) => { each_trace!($index in 5 4 3 2 1 0 => $body) };
    ($index:ident in $($number:literal)+ => $body:expr) => {$(
        let $index: usize = core::convert::identity($number);
        if $index < TRACES {
            $body;
        }
    )+};
}

struct Painter<'p, 'd, D: DrawTarget, const TRACES: usize> {
    palette: [D::Color; FIRST_TRACE + MAX_TRACES],
    surface: &'p mut DisplaySurface<'d, D>,
    /// Visible rows that have no grid line but `zone_row`. A trace tends to stay among them.
    zone: Span,
    zone_row: i32,
}

#[inline(always)]
pub(super) fn send<T: Sample, D: DrawTarget<Color: From<Rgb888>>, const TRACES: usize>(
    comparison: &mut Comparison<T>,
    scratch: &mut [Scratch; TRACES],
    (theme, pens): (&Theme, &[Pen]),
    surface: &mut DisplaySurface<D>,
) {
    let native = DisplaySurface::<D>::native;
    let mut palette = [native(theme.background()); FIRST_TRACE + MAX_TRACES];
    palette[GRID] = native(theme.grid());
    palette[FIRST_TRACE..].iter_mut().zip(pens).for_each(|(color, pen)| *color = native(pen.color));
    let mut painter = Painter { palette, surface, zone: Span::NONE, zone_row: 0 };
    while let Some(chunk) = comparison.next_chunk(scratch) {
        let mut at = 0;
        while at < chunk.count {
            let exception = comparison.next_exception(&chunk, at);
            painter.send_changes(comparison, scratch, &chunk, at..exception);
            if exception < chunk.count {
                painter.send_exception(comparison, scratch, &chunk, exception);
            }
            at = exception + 1;
        }
    }
}

impl<D: DrawTarget<Color: From<Rgb888>>, const TRACES: usize> Painter<'_, '_, D, TRACES> {
    /// Sends what the lines have changed in ordinary columns. Most of a scrolling chart's time goes here.
    #[inline(never)]
    fn send_changes<T: Sample>(
        &mut self,
        comparison: &Comparison<T>,
        scratch: &[Scratch; TRACES],
        chunk: &Chunk,
        columns: Range<usize>,
    ) {
        let (end, left) = ((chunk.new + columns.end).min(SCRATCH), chunk.left - chunk.new as i32);
        let (mut new, offset) = (chunk.new + columns.start, chunk.new - chunk.old);
        if new < offset {
            return;
        }
        while new < end {
            let (at, old, mut is_same) = (new, (new - offset).min(new), true);
            new += 1;
            each_trace!(trace => is_same = is_same && scratch[trace][old] == scratch[trace][at]);
            if is_same {
                continue;
            }
            let (mut hull, mut lines) = (Span::NONE, [Line::NONE; TRACES]);
            each_trace!(trace => {
                let (old, new) = (scratch[trace][old], scratch[trace][at]);
                let either = old.span().join(new.span());
                lines[trace] = new;
                if TRACES == 1 {
                    hull = either;
                } else if old != new {
                    hull = hull.join(either);
                }
            });
            let x = left + at as i32;
            if hull.len() > SHORT || !(self.zone.holds(hull) || self.find_zone(comparison, hull)) {
                self.send_column(comparison, x, (scratch, old), lines);
            } else if TRACES == 1 {
                self.send_window(x, hull, &lines);
            } else {
                self.call_send_window(x, hull, &lines);
            }
        }
    }

    /// Sends a column that is lost, or that has or had a grid line.
    #[inline(always)]
    fn send_exception<T: Sample>(
        &mut self,
        comparison: &Comparison<T>,
        scratch: &[Scratch; TRACES],
        chunk: &Chunk,
        at: usize,
    ) {
        let (is_whole, has_grid) = comparison.exceptions(chunk, at);
        let (mut lines, mut changed) = ([Line::NONE; TRACES], is_whole);
        for (scratch, line) in scratch.iter().zip(&mut lines) {
            *line = scratch.get(chunk.new + at).copied().unwrap_or(Line::NONE);
            changed |= scratch.get(chunk.old + at) != Some(line);
        }
        if changed {
            self.send_runs(comparison, chunk.left + at as i32, comparison.rows, &lines, has_grid);
        }
    }

    /// Sends what the lines have changed in a column, however far apart they are.
    #[inline(never)]
    fn send_column<T: Sample>(
        &mut self,
        comparison: &Comparison<T>,
        x: i32,
        (scratch, old): (&[Scratch; TRACES], usize),
        new: [Line; TRACES],
    ) {
        let mut damage = Damage::new(comparison.rows);
        for (scratch, new) in scratch.iter().zip(&new) {
            if let Some(old) = scratch.get(old).filter(|&old| old != new) {
                damage.add_differences(old.span(), new.span());
            }
        }
        while let Some(rows) = damage.pop() {
            if TRACES > 1
                && rows.len() <= SHORT
                && (self.zone.holds(rows) || self.find_zone(comparison, rows))
            {
                self.call_send_window(x, rows, &new);
            } else {
                self.send_runs(comparison, x, rows, &new, false);
            }
        }
    }

    #[inline(never)]
    fn send_runs<T: Sample>(
        &mut self,
        comparison: &Comparison<T>,
        x: i32,
        rows: Span,
        lines: &[Line; TRACES],
        has_grid: bool,
    ) {
        let ground = if has_grid { GRID } else { BACKGROUND };
        for_each_run(rows, lines, comparison.grid_rows, ground, |rows, ink| {
            self.surface
                .fill_native(Rect::new(x, rows.start, x + 1, rows.end), self.palette[ink & 7]);
        });
    }

    /// Moves the zone to some rows, and tells whether it holds them.
    #[inline(never)]
    fn find_zone<T: Sample>(&mut self, comparison: &Comparison<T>, rows: Span) -> bool {
        let (mut zone, mut zone_row) = (comparison.rows, Span::NONE.start);
        for row in comparison.grid_rows.iter().map(|&row| i32::from(row)) {
            if row < rows.start - SHORT {
                zone.start = zone.start.max(row + 1);
            } else if zone_row == Span::NONE.start {
                zone_row = row;
            } else {
                zone.end = zone.end.min(row);
                break;
            }
        }
        (self.zone, self.zone_row) = (zone, zone_row);
        zone.holds(rows)
    }

    /// One copy of [`send_window`](Self::send_window) for several traces, where it is long.
    #[inline(never)]
    fn call_send_window(&mut self, x: i32, rows: Span, lines: &[Line; TRACES]) {
        self.send_window(x, rows, lines);
    }

    /// Sends up to [`SHORT`] rows of the zone. A lone trace must lie within them.
    #[inline(always)]
    fn send_window(&mut self, x: i32, rows: Span, lines: &[Line; TRACES]) {
        let digit = |row: i32| 1u32.wrapping_shl(3 * (row - rows.start) as u32);
        let grid_row = (self.zone_row - rows.start) as u32;
        let mut digits = if grid_row < rows.len() as u32 { digit(self.zone_row) } else { 0 };
        each_trace!(trace => {
            let line = lines[trace].span();
            let line = if TRACES == 1 { line } else { line.within(rows) };
            if !line.is_empty() {
                let covered = digit(line.end) - digit(line.start);
                digits = digits & !covered | (ONES * (FIRST_TRACE + trace) as u32) & covered;
            }
        });
        // A 1 follows the last digit.
        let (palette, mut digits) = (&self.palette, digits | digit(rows.end));
        let pixels = iter::from_fn(move || {
            let color = palette[digits as usize & 7];
            digits >>= 3;
            (digits != 0).then_some(color)
        });
        self.surface.write_native(Rect::new(x, rows.start, x + 1, rows.end), pixels);
    }
}
