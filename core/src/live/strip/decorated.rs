//! Paints a plot with thick or patterned lines, fills, markers and thresholds, a column at a time.

use super::{
    Threshold, Trace,
    comparison::{Chunk, Comparison, Scratch},
    panel::Panel,
    span::{Damage, Line, Span},
    trace::Pen,
    track::Moment,
};
use crate::{
    canvas::Rect,
    scale::Sample,
    style::{Color, Dash, Hatch, Theme},
};

/// The opacity of filled traces and of bands.
const FILL_ALPHA: u8 = 64;
const BAND_ALPHA: u8 = 36;
/// The most rows that are painted at a time.
const ROWS: usize = 32;

pub(super) type Decorator<T> = fn(&mut Comparison<T>, &mut [Scratch], &Look<T>, &mut dyn Panel);

pub(super) struct Look<'l, T> {
    pub(super) theme: &'l Theme,
    pub(super) pens: &'l [Pen],
    pub(super) thresholds: &'l [Threshold<T>],
    pub(super) monochrome: bool,
}

pub(super) fn send<T: Sample>(
    comparison: &mut Comparison<T>,
    scratch: &mut [Scratch],
    look: &Look<T>,
    panel: &mut dyn Panel,
) {
    let mut damage = Damage::new(comparison.rows);
    let mut colors = [Color::TRANSPARENT; ROWS];
    while let Some(chunk) = comparison.next_chunk(scratch) {
        for at in 0..chunk.count {
            let (is_whole, has_grid) = comparison.exceptions(&chunk, at);
            let column = Column { comparison, look, scratch, chunk: &chunk, at, has_grid };
            if is_whole {
                damage.add(comparison.rows)
            } else {
                column.find_damage(&mut damage)
            }
            while let Some(mut rows) = damage.pop() {
                while let Some(colors @ [_, ..]) = colors.get_mut(..ROWS.min(rows.len() as usize)) {
                    let (x, top) = (column.x(), rows.start);
                    rows.start += colors.len() as i32;
                    column.paint(&mut Pixels { top, colors });
                    panel.write(Rect::new(x, top, x + 1, rows.start), colors);
                }
            }
        }
    }
}

/// Part of a column, painted back to front.
struct Pixels<'p> {
    top: i32,
    colors: &'p mut [Color],
}

impl Pixels<'_> {
    /// Paints the rows that `covers` picks, in a colour that may be translucent.
    fn paint(&mut self, rows: Span, color: Color, covers: &dyn Fn(i32) -> bool) {
        let own = Span::new(self.top, self.top + self.colors.len() as i32);
        let rows = rows.within(own);
        for y in (rows.start..rows.end).filter(|&y| covers(y)) {
            if let Some(pixel) = self.colors.get_mut((y - self.top) as usize) {
                *pixel = if color.alpha() == 255 { color } else { color.over(*pixel) };
            }
        }
    }
}

struct Column<'c, T: Sample> {
    comparison: &'c Comparison<'c, T>,
    look: &'c Look<'c, T>,
    scratch: &'c [Scratch],
    chunk: &'c Chunk,
    at: usize,
    has_grid: bool,
}

impl<T: Sample> Column<'_, T> {
    fn x(&self) -> i32 {
        self.chunk.left + self.at as i32
    }

    fn traces(&self) -> impl DoubleEndedIterator<Item = (usize, ((&Trace<'_>, &Pen), &Scratch))> {
        self.comparison.traces.iter().zip(self.look.pens).zip(self.scratch).enumerate()
    }

    fn find_damage(&self, damage: &mut Damage) {
        let Self { comparison, chunk, at, .. } = *self;
        let map = comparison.new.moment;
        for (_, ((trace, pen), lines)) in self.traces() {
            let [old, new] = [chunk.old, chunk.new].map(|first| thick(trace, lines, first + at));
            damage.add_differences(old, new);
            if trace.filled {
                damage.add_differences(filled(old, map), filled(new, map));
            }
            // A pattern or a marker can change while the line keeps its rows.
            if pen.dash != Dash::Solid {
                damage.add(new);
            }
            if let Some((_, size)) = trace.marker {
                // Markers sit on the line, so they lie within their reach of it.
                let reach = usize::from(size / 2);
                for index in [chunk.old + at, chunk.new + at] {
                    let near = lines.get(index - reach..=index + reach).unwrap_or(&[]);
                    let rows = near.iter().fold(Span::NONE, |rows, line| rows.join(line.span()));
                    damage.add(rows.grown(reach as i32));
                }
            }
        }
    }

    fn paint(&self, pixels: &mut Pixels) {
        let (theme, picture, x) = (self.look.theme, &self.comparison.new, self.x());
        pixels.colors.fill(theme.background());
        self.paint_thresholds(pixels, true);
        let is_dot = |along: i32| !theme.is_patterned() || along % 6 == 0;
        for row in self.comparison.grid_rows.iter().map(|&row| i32::from(row)) {
            pixels.paint(Span::new(row, row + 1), theme.grid(), &|_| is_dot(x));
        }
        if self.has_grid {
            pixels.paint(self.comparison.rows, theme.grid(), &is_dot);
        }

        let index_of_line = self.chunk.new + self.at;
        // The first trace goes on top.
        for (index, ((trace, pen), lines)) in self.traces().rev() {
            if trace.filled {
                // A solid area would hide the line, and every other trace.
                let hatch = Some(theme.series(index).hatch).filter(|&hatch| hatch != Hatch::Solid);
                let rows = filled(thick(trace, lines, index_of_line), picture.moment);
                self.tint(pixels, rows, pen.color, FILL_ALPHA, hatch.unwrap_or(Hatch::Checker));
            }
        }
        self.paint_thresholds(pixels, false);
        let column = self.chunk.column + self.at as i32;
        for (index, ((trace, pen), lines)) in self.traces().rev() {
            let line = thick(trace, lines, index_of_line);
            let along = picture.moment.frame.travel.wrapping_add_signed(column);
            let width = u32::from(trace.thickening) + 1;
            pixels.paint(line, pen.color, &|y| is_inked(pen.dash, width, line, along, y));
            if let (Some((marker, size)), Some(track)) = (trace.marker, picture.tracks.get(index)) {
                let (reach, side) = (i32::from(size / 2), i32::from(size));
                track.samples(column - reach, column + reach, &mut |middle, row| {
                    let (left, top) = (middle - (side - 1) / 2, row - (side - 1) / 2);
                    pixels.paint(Span::new(top, top + side), pen.color, &|y| {
                        marker.covers(size, column - left, y - top)
                    });
                });
            }
        }
    }

    fn paint_thresholds(&self, pixels: &mut Pixels, bands: bool) {
        let Look { theme, thresholds, monochrome, .. } = *self.look;
        for threshold in thresholds.iter().filter(|threshold| threshold.to.is_some() == bands) {
            let rows = threshold.rows(self.comparison.new.moment);
            let color = threshold.color.filter(|_| !monochrome).unwrap_or(theme.alert());
            let alpha = if color.alpha() < 255 { color.alpha() } else { BAND_ALPHA };
            match bands {
                true => self.tint(pixels, rows, color, alpha, Hatch::Dots),
                false => pixels.paint(rows, color, &|_| Dash::Dashed.is_on(self.x() as u32)),
            }
        }
    }

    /// A light wash of colour, or a hatch where the theme has patterns.
    fn tint(&self, pixels: &mut Pixels, rows: Span, color: Color, alpha: u8, hatch: Hatch) {
        match self.look.theme.is_patterned() {
            true => pixels.paint(rows, color, &|y| hatch.covers(self.x(), y)),
            false => pixels.paint(rows, color.with_alpha(alpha), &|_| true),
        }
    }
}

impl<T: Sample> Threshold<T> {
    fn rows(&self, moment: &Moment<T>) -> Span {
        let to = self.to.unwrap_or(self.from);
        match self.from.partial_cmp(&to) {
            Some(_) => Span::through(moment.row(self.from), moment.row(to)),
            None => Span::NONE,
        }
    }
}

/// The rows of a line of the trace's width: those that a square pen leaves along the thin line, with
/// its corners rounded off. Gaps stay open.
fn thick(trace: &Trace, lines: &[Line], index: usize) -> Span {
    let (before, after) =
        (i32::from(trace.thickening / 2), i32::from(trace.thickening.div_ceil(2)));
    let line = |offset: i32| {
        lines.get(index.wrapping_add_signed(offset as isize)).map_or(Span::NONE, |line| line.span())
    };
    if line(0).is_empty() {
        return Span::NONE;
    }
    (-after..=before).filter(|&offset| !line(offset).is_empty()).fold(Span::NONE, |rows, offset| {
        let is_corner = trace.thickening >= 2 && (offset == -after || offset == before);
        let (Span { start, end }, cut) = (line(offset), i32::from(is_corner));
        rows.join(Span::new(start - before + cut, end + after - cut))
    })
}

/// The rows between a line and zero, the line's own included.
fn filled<T: Sample>(line: Span, moment: &Moment<T>) -> Span {
    let zero = moment.row(T::ZERO);
    if line.is_empty() { line } else { line.join(Span::through(zero, zero)) }
}

/// Whether a pixel of a patterned line is inked. The pattern runs along shallow stretches and down
/// steep ones, whose tips always show.
fn is_inked(dash: Dash, width: u32, line: Span, column: u32, y: i32) -> bool {
    let width = width.max(1);
    match (line.len() - 1) as u32 / width {
        0..=1 => dash.is_on(column / width),
        2..=4 => dash.is_on(y as u32 / width),
        _ => dash.is_on(y as u32 / width) || y == line.start || y == line.end - 1,
    }
}
