//! Finds the pixels of the plot that differ from the screen's, and has them painted.

use super::{
    Trace,
    damage::{Damage, Span, WINDOW_COST},
    frame::{Frame, XTicks},
    history::{Channel, Cursor, SPARE, Slot},
    layout::Layout,
    settings::Settings,
    tile::Tile,
    trace::MAX_REACH,
    track::Track,
};
use crate::{
    canvas::Rect,
    style::{Color, Dash, Marker, Theme},
    value::Sample,
};

/// How many columns are compared at a time.
const CHUNK: usize = 24;
const HALF: usize = CHUNK + 2 * MAX_REACH;
/// Room for one trace's old and new lines in a chunk.
pub(super) type Scratch = [Span; 2 * HALF];
pub(super) const BLANK_SCRATCH: Scratch = [Span { start: 0, end: 0 }; 2 * HALF];

/// A trace's look, with the theme's choices filled in.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pen {
    pub(super) color: Color,
    pub(super) dash: Dash,
    pub(super) marker: Option<(Marker, u8)>,
    pub(super) thickening: u8,
    pub(super) filled: bool,
}

impl Pen {
    pub(super) fn new(trace: &Trace, index: usize, theme: &Theme, monochrome: bool) -> Self {
        let style = theme.series(index);
        let color =
            trace.color.filter(|_| !monochrome).unwrap_or(style.color).over(theme.background());
        let Trace { marker, thickening, filled, .. } = *trace;
        Self { color, dash: trace.dash.unwrap_or(style.dash), marker, thickening, filled }
    }

    /// Whether its pixels can change while its line keeps the same rows.
    fn is_textured(&self) -> bool {
        self.dash != Dash::Solid || self.marker.is_some()
    }
}

/// Everything that decides a strip chart's pixels.
pub(super) struct Picture<'p, T: Sample> {
    pub(super) settings: &'p Settings<'p, T>,
    pub(super) theme: &'p Theme,
    pub(super) monochrome: bool,
    pub(super) timed: bool,
    /// Whether there are any fills, markers or thresholds.
    pub(super) decorated: bool,
    /// How many columns to each side a sample can ink.
    pub(super) reach: i32,
    pub(super) traces: &'p [Trace<'p>],
    pub(super) pens: &'p [Pen],
    pub(super) channels: &'p [Channel<T>],
    /// Each trace's ring in turn, `ring_length` long.
    pub(super) rings: &'p [Slot<T>],
    pub(super) ring_length: usize,
    pub(super) cursor: &'p Cursor,
    pub(super) layout: &'p Layout<T>,
    pub(super) frame: &'p Frame,
    pub(super) x_ticks: &'p XTicks,
}

/// How the picture on the screen differs from a [`Picture`] with the same plot rectangle.
pub(super) struct Before<'p, T: Sample> {
    pub(super) frame: &'p Frame,
    /// Only if it has been worked out anew since.
    pub(super) layout: Option<&'p Layout<T>>,
    /// Only if they have moved since.
    pub(super) x_ticks: Option<&'p XTicks>,
}

/// The lines of all traces in a chunk of neighbouring columns.
pub(super) struct Columns<'c> {
    scratch: &'c [Scratch],
    left: i32,
    /// The strip's column that shows at `left`.
    column: i32,
    /// Where that column's old and new lines are in each scratch.
    old: usize,
    new: usize,
}

impl Columns<'_> {
    /// The new lines of a trace, from `x` on.
    #[inline(always)]
    pub(super) fn lines(&self, trace: usize, x: i32) -> &[Span] {
        self.scratch
            .get(trace)
            .and_then(|lines| lines.get(self.new + (x - self.left) as usize..))
            .unwrap_or(&[])
    }

    pub(super) fn column_at(&self, x: i32) -> i32 {
        self.column + x - self.left
    }
}

/// What is known of a change before any lines are worked out. Columns are the old frame's.
struct Change {
    /// How far the strip has moved.
    shift: i32,
    /// Up to here the old lines can no longer be worked out.
    lost: i32,
    /// From here on new samples may have altered the lines.
    unsettled: i32,
    /// Whether values have moved to other rows.
    rescaled: bool,
    /// Rows whose grid lines or thresholds have come or gone.
    rows: Damage,
}

impl<T: Sample> Picture<'_, T> {
    #[inline(always)]
    fn history(&self, index: usize) -> Option<(&[Slot<T>], &Channel<T>, &Cursor)> {
        let ring = self.rings.get(index * self.ring_length..(index + 1) * self.ring_length)?;
        Some((ring, self.channels.get(index)?, self.cursor))
    }

    #[inline(always)]
    pub(super) fn track(&self, index: usize) -> Option<Track<'_, T>> {
        self.history(index)
            .map(|history| Track::new(history, history.1.tip.slot, self.frame, self.layout))
    }

    #[inline(always)]
    fn old_track<'t>(&'t self, index: usize, before: &Before<'t, T>) -> Option<Track<'t, T>> {
        let layout = before.layout.unwrap_or(self.layout);
        self.history(index)
            .map(|history| Track::new(history, history.1.shown.slot, before.frame, layout))
    }

    /// Only ticks that travel have grid lines.
    #[inline(always)]
    pub(super) fn grid_columns<'t>(&self, ticks: &'t XTicks) -> &'t [i16] {
        if self.timed && self.settings.grid { &ticks.xs } else { &[] }
    }

    /// Sends the pixels of the plot that differ from `before`, or all of them.
    pub(super) fn update_plot(
        &self,
        tile: &mut Tile,
        scratch: &mut [Scratch],
        before: Option<&Before<T>>,
    ) {
        let width = self.layout.plot.width();
        let unchanged = Before { frame: self.frame, layout: None, x_ticks: None };
        let mut change = self.change_since(before.unwrap_or(&unchanged));
        if before.is_none() {
            change.rows.add(Span::new(0, self.layout.plot.bottom), 0);
        }
        let mut stretches = Damage::new();
        if before.is_none()
            || change.rescaled
            || (change.shift > 0 && !self.settings.sweep)
            || change.shift >= width
        {
            stretches.add(Span::new(0, width), 0);
        }
        let before = before.unwrap_or(&unchanged);
        let old = before.frame;
        let oldest = old.oldest();
        // The young end, and the old end that a sweep erases.
        for (first, last) in [
            (change.unsettled, change.shift + self.reach),
            (oldest, change.lost.max(oldest + change.shift - 1)),
        ] {
            let first = first.max(oldest);
            let (start, count) = (old.x_of(first), (last - first + 1).min(width));
            stretches.add(Span::new(start, (start + count).min(width)), 0);
            stretches.add(Span::new(0, start + count - width), 0);
        }
        if let Some(old_ticks) = before.x_ticks {
            self.moved_grid_columns(old_ticks, &mut |x| stretches.add(Span::through(x, x), 0));
        }
        for stretch in stretches.spans() {
            let mut x = i32::from(stretch.start);
            while x < stretch.end.into() {
                x += self.update_chunk(
                    tile,
                    scratch,
                    before,
                    &change,
                    x,
                    i32::from(stretch.end) - x,
                );
            }
        }
    }

    #[inline(always)]
    fn change_since(&self, before: &Before<T>) -> Change {
        let old = before.frame;
        let (capacity, lag) = ((self.ring_length + SPARE) as u64, self.frame.head - old.head);
        let mut change = Change {
            shift: self.frame.travel.wrapping_sub(old.travel).min(1 << 16) as i32,
            lost: match capacity.checked_sub(lag) {
                _ if lag == 0 || (self.cursor.filled as u64) < capacity => i32::MIN,
                Some(kept) => old.column_of(kept as u32) + self.reach,
                None => old.lead,
            },
            unsettled: old.lead + 1,
            rescaled: false,
            rows: Damage::new(),
        };
        for (index, channel) in self.channels.iter().enumerate() {
            // The old tip is joined to the entry before it, anew if it has grown.
            let Some(track) = self.old_track(index, before) else { continue };
            let closed = self
                .track(index)
                .filter(|_| lag > 0 && lag < capacity)
                .map(|track| track.slot(lag as u32));
            let tip_grew =
                closed.unwrap_or(channel.tip.slot) != channel.shown.slot || lag >= capacity;
            if tip_grew || lag > 0 {
                let age = track.last_entry(u32::from(tip_grew));
                change.unsettled = change.unsettled.min(old.column_of(age) - self.reach);
            }
        }
        if let Some(old_layout) = before.layout.filter(|old| old.y.domain != self.layout.y.domain) {
            change.rescaled = true;
            self.moved_rows(old_layout, &mut change.rows);
        }
        change
    }

    #[inline(never)]
    fn moved_rows(&self, old: &Layout<T>, rows: &mut Damage) {
        for (ours, theirs) in
            [(&old.y.rows, &self.layout.y.rows), (&self.layout.y.rows, &old.y.rows)]
        {
            for &row in ours
                .iter()
                .filter(|&row| self.settings.grid && theirs.iter().all(|other| other != row))
            {
                rows.add(Span::through(row.into(), row.into()), 0);
            }
        }
        for threshold in self.settings.thresholds {
            for span in threshold.rows(old).differences(threshold.rows(self.layout)) {
                rows.add(span, 0);
            }
        }
    }

    /// Calls `moved` with each place, from the left of the plot, where a grid line has come or gone.
    fn moved_grid_columns(&self, old: &XTicks, moved: &mut dyn FnMut(i32)) {
        let (old, new) = (self.grid_columns(old), self.grid_columns(self.x_ticks));
        for (ours, theirs) in [(old, new), (new, old)] {
            for &x in ours.iter().filter(|&x| theirs.iter().all(|other| other != x)) {
                moved(i32::from(x) - self.layout.plot.left);
            }
        }
    }

    /// Updates up to `limit` columns from `x` on, and returns how many.
    fn update_chunk(
        &self,
        tile: &mut Tile,
        scratch: &mut [Scratch],
        before: &Before<T>,
        change: &Change,
        x: i32,
        limit: i32,
    ) -> i32 {
        let (old_column, column) = (before.frame.column_at(x), self.frame.column_at(x));
        // Both frames' columns must be neighbours on the strip, so stop where a sweep wraps.
        let count =
            limit.min(CHUNK as i32).min(self.frame.lead + 1 - old_column.max(column)).max(1);
        let (reach, length) = (self.reach, (count + 2 * self.reach) as usize);
        // Settled columns have only moved, so one pass yields both the old lines and the new.
        let offset = column + change.shift - old_column;
        let shared = !change.rescaled
            && (0..=HALF as i32).contains(&offset)
            && column + change.shift + count <= change.unsettled;
        let new = if shared { offset as usize } else { HALF };
        for (index, (lines, trace)) in scratch.iter_mut().zip(self.traces).enumerate() {
            let start = if shared { 0 } else { HALF };
            if let (Some(track), Some(lines)) =
                (self.track(index), lines.get_mut(start..new + length))
            {
                track.spans(trace, column - reach - (new - start) as i32, lines);
            }
            if !shared
                && let (Some(track), Some(lines)) =
                    (self.old_track(index, before), lines.get_mut(..length))
            {
                track.spans(trace, old_column - reach, lines);
            }
        }

        // One bit for each column that must be repainted from top to bottom.
        let lost = change.lost.saturating_sub(old_column).saturating_add(1).clamp(0, count);
        let mut whole = (1u32 << lost) - 1;
        if let Some(old_ticks) = before.x_ticks {
            self.moved_grid_columns(old_ticks, &mut |at| {
                whole |= if (x..x + count).contains(&at) { 1 << (at - x) } else { 0 }
            });
        }
        let plot = self.layout.plot;
        let columns = Columns {
            scratch,
            left: plot.left + x,
            column,
            old: reach as usize,
            new: new + reach as usize,
        };
        let mut top = plot.top as i16;
        while i32::from(top) < plot.bottom {
            let (moved, end) = change.rows.run_from(top);
            let rows = Span { start: top, end: end.min(plot.bottom as i16) };
            if moved {
                self.send(
                    tile,
                    &columns,
                    Rect::new(columns.left, top.into(), columns.left + count, rows.end.into()),
                );
            } else {
                self.send_differences(tile, &columns, before, change, (count, whole), rows);
            }
            top = rows.end;
        }
        count
    }

    #[inline(always)]
    fn send(&self, tile: &mut Tile, columns: &Columns, rect: Rect) {
        tile.cover(rect, &|tile| self.paint_plot(tile, columns));
    }

    /// Sends what the traces have changed within `rows`, in as few windows as pay.
    #[inline(always)]
    fn send_differences(
        &self,
        tile: &mut Tile,
        columns: &Columns,
        before: &Before<T>,
        change: &Change,
        (count, whole): (i32, u32),
        rows: Span,
    ) {
        let mut suspects = whole;
        for (lines, pen) in columns.scratch.iter().zip(self.pens) {
            if pen.is_textured() || change.rescaled {
                suspects = (1 << count) - 1;
            }
            let (old, new) =
                (lines.get(columns.old..).unwrap_or(&[]), lines.get(columns.new..).unwrap_or(&[]));
            for (at, (old, new)) in old.iter().zip(new).take(count as usize).enumerate() {
                if old != new {
                    suspects |= 1 << at;
                }
            }
        }

        let (mut window, mut window_pixels) = (Rect::default(), 0);
        while suspects != 0 {
            let at = suspects.trailing_zeros();
            suspects &= suspects - 1;
            let mut damage = Damage::new();
            if whole >> at & 1 == 1 {
                damage.add(rows, 0);
            }
            for (lines, pen) in columns.scratch.iter().zip(self.pens) {
                for span in self.differences(
                    pen,
                    lines,
                    (columns.old + at as usize, columns.new + at as usize),
                    before,
                ) {
                    damage.add(span.within(rows), WINDOW_COST);
                }
            }
            let (x, alone) = (columns.left + at as i32, damage.spans().len() == 1);
            for span in damage.spans() {
                let rect = Rect::new(x, span.start.into(), x + 1, span.end.into());
                let joined = Rect::new(
                    window.left,
                    window.top.min(rect.top),
                    x + 1,
                    window.bottom.max(rect.bottom),
                );
                let (pixels, joined_pixels) = (
                    rect.bottom - rect.top,
                    (joined.right - joined.left) * (joined.bottom - joined.top),
                );
                // A window that shares its column with another must not grow, or they could overlap.
                if alone
                    && window_pixels > 0
                    && joined_pixels <= window_pixels + pixels + WINDOW_COST
                {
                    (window, window_pixels) = (joined, joined_pixels);
                } else {
                    if !window.is_empty() {
                        self.send(tile, columns, window);
                    }
                    (window, window_pixels) = (rect, if alone { pixels } else { 0 });
                }
            }
        }
        if !window.is_empty() {
            self.send(tile, columns, window);
        }
    }

    /// The rows of one column in which a trace may have changed.
    #[inline(always)]
    fn differences(
        &self,
        pen: &Pen,
        lines: &Scratch,
        (old, new): (usize, usize),
        before: &Before<T>,
    ) -> [Span; 2] {
        let line = |at: usize| lines.get(at).copied().unwrap_or(Span::NONE);
        if pen.filled || pen.is_textured() {
            return self.decorated_differences(pen, &line, (old, new), before);
        }
        line(old).differences(line(new))
    }

    #[inline(never)]
    fn decorated_differences(
        &self,
        pen: &Pen,
        line: &dyn Fn(usize) -> Span,
        (old, new): (usize, usize),
        before: &Before<T>,
    ) -> [Span; 2] {
        // Markers sit on the line, so they lie within their reach of it.
        let reach = pen.marker.map_or(0, |(_, size)| size / 2);
        let inked = |at: usize| {
            let near = (at - usize::from(reach)..at + usize::from(reach) + 1)
                .map(line)
                .fold(Span::NONE, Span::join);
            near.grown(reach.into(), reach.into())
        };
        let (old_ink, new_ink) = (inked(old), inked(new));
        if !pen.filled {
            return [old_ink, new_ink];
        }
        let (old_fill, new_fill) =
            (before.layout.unwrap_or(self.layout).filled(line(old)), self.layout.filled(line(new)));
        let [above, below] = old_fill
            .differences(new_fill)
            .map(|span| if span.is_empty() { Span::NONE } else { span });
        let changed = above.join(below);
        match !pen.is_textured() && old_ink == new_ink {
            true => [above, below],
            false => [changed.join(old_ink).join(new_ink), Span::NONE],
        }
    }
}
