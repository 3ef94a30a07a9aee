//! Paints any rectangle of a strip chart, whatever its options.

use core::ops::Range;

use super::{
    StripChart, Threshold, Trace,
    chrome::{Chrome, Numbers},
    grid,
    history::{Channel, SPARE, Slot},
    pass::{FAR, Pass, Replaced},
    prepare::Shown,
    scaled::Scaler,
    segment::next_lines,
    settings::{Patterns, Settings},
    stroke::{Layer, Stroke},
    threshold::Levels,
    trace::Pen,
    track::{Moment, Track},
};
use crate::{
    canvas::Rect,
    live::{
        span::{Line, Span},
        tile::{Paint, Tile},
    },
    scale::Sample,
    style::{Dash, Theme},
    ticks::Label,
    value::Decimal,
};

/// Room for one trace's lines in a slab: a third of the plot on a panel 320 pixels wide. No window
/// crosses from one slab to the next, so less room means more windows.
pub(super) const SCRATCH: usize = 104;
/// It is filled only as far as it is used, which in a sweep is a few lines.
pub(super) type Scratch = heapless::Vec<Line, SCRATCH>;
/// How many of the old picture's lines are worked out at a time.
pub(super) const OLD_LINES: usize = 32;

/// The theme for a display, and the code for its patterns if it may have any.
pub(super) type Style<'s> = (&'s Theme, Option<&'static Patterns>);

/// The old picture and the new one, whatever the chart's sizes.
pub(super) struct Pictures<'p, T: Sample> {
    pub(super) settings: &'p Settings<'p>,
    pub(super) theme: &'p Theme,
    patterns: Option<&'p Patterns>,
    pub(super) shown: &'p Shown<T>,
    pub(super) replaced: &'p Replaced<T>,
    pub(super) traces: &'p [Trace<'p>],
    pub(super) pens: &'p [Pen],
    pub(super) thresholds: &'p [Threshold<T>],
    pub(super) levels: Option<&'p dyn Levels<T>>,
    scaler: Option<&'p dyn Scaler<T>>,
    /// Only ticks that travel have grid lines.
    has_grid_columns: bool,
    channels: &'p [Channel<T>],
    /// The rings, one after another.
    slots: &'p [Slot<T>],
    ring_length: usize,
    pub(super) old: Moment<'p, T>,
    pub(super) new: Moment<'p, T>,
    /// Up to this column of its own, the old picture's slots are gone.
    pub(super) lost: i32,
}

pub(super) struct Painter<'p, T: Sample> {
    pub(super) pictures: Pictures<'p, T>,
    pub(super) pass: &'p mut Pass,
    pub(super) tip_lines: &'p mut [Line],
    pub(super) scratch: &'p mut [Scratch],
    /// The columns whose lines the scratch holds, and how many earlier ones it has before them.
    loaded: Span,
    lead_in: i32,
}

impl<'a, T: Sample, const COLUMNS: usize, const TRACES: usize> StripChart<'a, T, COLUMNS, TRACES> {
    /// There is none before a picture has been prepared.
    #[inline(always)]
    pub(super) fn painter<'p>(
        &'p mut self,
        (theme, patterns): Style<'a>,
        scratch: &'p mut [Scratch; TRACES],
    ) -> Option<Painter<'p, T>> {
        let Self { config, shown, replaced, cursor, .. } = self;
        let (rows, lag) = (shown.rows.as_ref()?, replaced.lag.saturating_add(cursor.lag));
        let old_rows = replaced.rows.as_ref().unwrap_or(rows);
        let old = Moment::new(&replaced.frame, old_rows, cursor, lag, COLUMNS);
        let lost = match old.kept {
            _ if lag == 0 || cursor.filled < COLUMNS + SPARE => -FAR,
            0 => FAR,
            kept => replaced.frame.column_of(kept) + i32::from(config.settings.reach),
        };
        let pictures = Pictures {
            settings: &config.settings,
            theme,
            patterns,
            shown,
            replaced,
            traces: &config.traces,
            pens: &self.pens,
            thresholds: config.thresholds,
            levels: config.levels,
            scaler: config.scaler,
            has_grid_columns: config.timed && config.settings.grid,
            channels: &self.channels,
            slots: self.rings.as_flattened(),
            ring_length: COLUMNS,
            old,
            new: Moment::new(&shown.frame, rows, cursor, cursor.lag, COLUMNS),
            lost,
        };
        Some(Painter {
            pictures,
            pass: &mut self.pass,
            tip_lines: &mut self.tip_lines,
            scratch,
            loaded: Span::NONE,
            lead_in: 0,
        })
    }
}

impl<T: Sample> Pictures<'_, T> {
    /// A trace in the old picture or in the new one.
    pub(super) fn track(&self, index: usize, is_old: bool) -> Option<Track<'_, T>> {
        let channel = self.channels.get(index)?;
        let ring = self.slots.get(index * self.ring_length..)?.get(..self.ring_length)?;
        let (tip, moment) =
            if is_old { (&channel.old, &self.old) } else { (&channel.new, &self.new) };
        Some(Track { ring, channel, tip: &tip.slot, moment })
    }

    /// How many lines the scratch holds on each side of those that are wanted: what a sample can
    /// reach, and one that may come out short.
    pub(super) fn margin(&self) -> i32 {
        i32::from(self.settings.reach) + 1
    }

    /// For how many columns `room` lines are enough, with the margins and room to thicken them.
    pub(super) fn capacity(&self, room: usize) -> i32 {
        room as i32 - 2 - 4 * i32::from(self.settings.reach)
    }

    /// Works out a trace's lines, as thick as it is, in some columns of the strip and their margins.
    pub(super) fn lines(
        &self,
        index: usize,
        is_old: bool,
        columns: Span,
        lines: &mut [Line],
    ) -> Option<()> {
        let (trace, columns) = (self.traces.get(index)?, columns.grown(self.margin()));
        let lines = lines.get_mut(..columns.len() as usize + usize::from(trace.thickening))?;
        let first = columns.start - i32::from(trace.thickening.div_ceil(2));
        self.track(index, is_old)?.lines(trace.stepped, first, lines);
        trace.thicken?(lines, trace.thickening);
        Some(())
    }

    /// The old picture's first column that new samples may have altered.
    pub(super) fn unsettled(&self) -> i32 {
        let mut first = FAR;
        for (index, channel) in self.channels.iter().enumerate() {
            // The old tip is joined to the entry before it, anew if it has grown.
            if channel.old_has_grown || self.replaced.lag > 0 && channel.old.slot.is_empty() {
                let age = self.track(index, true).map_or(0, |track| track.last_entry(1));
                first = first.min(self.old.frame.column_of(age));
            } else if self.replaced.lag > 0 {
                first = first.min(0);
            }
        }
        first - i32::from(self.settings.reach)
    }

    /// The new picture's column of the strip that shows at `x`.
    pub(super) fn column_at(&self, x: i32) -> i32 {
        self.new.frame.column_at(x - self.shown.layout.plot.left)
    }

    /// Where the columns that follow `x` on the screen no longer do so on the strip.
    pub(super) fn wrap_after(&self, x: i32) -> i32 {
        x + self.new.frame.lead + 1 - self.column_at(x)
    }

    pub(super) fn chrome(&self) -> Chrome<'_> {
        let Self { settings, theme, traces, pens, shown, .. } = *self;
        let Shown { monochrome, ref layout, ref x_ticks, .. } = *shown;
        Chrome { settings, theme, monochrome, traces, pens, layout, x_ticks, values: self }
    }

    #[inline(always)]
    fn paint_thresholds(&self, bands: bool, tile: &mut Tile) {
        if let Some(levels) = self.levels {
            let look = (self.theme, self.shown.monochrome);
            levels.paint(self.thresholds, bands, self.new.rows, look, tile);
        }
    }

    fn paint_grid(&self, tile: &mut Tile) {
        let columns = if self.has_grid_columns { &self.shown.x_ticks.xs[..] } else { &[] };
        let rows = self.shown.layout.y.grid_rows();
        match self.patterns {
            Some(patterns) => (patterns.grid)(self.theme, rows, columns, tile),
            None => grid::solid(self.theme, rows, columns, tile),
        }
    }
}

impl<T: Sample> Numbers for Pictures<'_, T> {
    fn y_label(&self, index: u32, row: i16) -> Label {
        let Shown { layout, inputs, .. } = self.shown;
        match self.scaler {
            Some(scaler) => scaler.label(self.settings, layout, *inputs, row),
            None => layout.y.label(self.settings, index),
        }
    }

    fn latest(&self, trace: usize) -> Option<Decimal> {
        self.channels.get(trace)?.new.latest.map(T::to_decimal)
    }

    fn replaced(&self, trace: usize) -> Option<Option<Decimal>> {
        let Channel { old, new, .. } = self.channels.get(trace)?;
        (old.latest != new.latest).then(|| old.latest.map(T::to_decimal))
    }

    fn readout(&self, value: Decimal, room: i32) -> Option<Label> {
        self.scaler?.readout(self.settings, value, room)
    }
}

impl<T: Sample> Painter<'_, T> {
    /// Fills the scratch with the new lines of some columns of the screen, which follow each other on
    /// the strip, and of `lead_in` columns before them.
    pub(super) fn load(&mut self, columns: Span, lead_in: i32) {
        let first = self.pictures.column_at(columns.start);
        let length = lead_in + columns.len() + SCRATCH as i32 - self.pictures.capacity(SCRATCH);
        for (index, lines) in self.scratch.iter_mut().enumerate() {
            if lines.len() < length as usize {
                let _ = lines.resize(length as usize, Line::UNUSED);
            }
            self.pictures.lines(
                index,
                false,
                Span::new(first - lead_in, first + columns.len()),
                lines,
            );
        }
        (self.loaded, self.lead_in) = (columns, lead_in);
    }

    /// [`load`](Self::load) for columns that start at the old tip, if the new one is the next slot and in
    /// the next column. Thin lines need then only be carried on from the `tip_lines`. The scratch
    /// must not have been used yet.
    pub(super) fn carry_on(&mut self, columns: Span) -> bool {
        let (pass, pictures) = (&*self.pass, &self.pictures);
        if (pictures.replaced.lag, pass.shift, pass.unsettled, pictures.settings.reach)
            != (1, 1, 0, 0)
        {
            return false;
        }
        let traces = pictures.channels.iter().zip(pictures.traces).zip(&*self.tip_lines);
        for (((channel, trace), &line), lines) in traces.zip(&mut *self.scratch) {
            let slots = [channel.old.slot, channel.new.slot];
            if channel.old_has_grown || !(slots[0].has_samples() && slots[1].has_samples()) {
                return false;
            }
            let [before, tip] = next_lines(line, slots, pictures.new.rows, trace.stepped);
            let _ = (lines.push(Line::NONE), lines.push(before), lines.push(tip));
            while lines.len() < columns.len() as usize + 1 && lines.push(Line::NONE).is_ok() {}
        }
        self.loaded = columns;
        true
    }

    /// Paints the tile's clip, whose lines are loaded.
    fn paint_plot(&self, tile: &mut Tile) {
        let (pictures, clip) = (&self.pictures, tile.clip());
        let first = (pictures.margin() + self.lead_in + clip.left - self.loaded.start) as usize;
        let cells = first..first + (clip.right - clip.left) as usize;
        pictures.paint_thresholds(true, tile);
        pictures.paint_grid(tile);
        // The first trace goes on top.
        for (index, trace) in pictures.traces.iter().enumerate().rev() {
            if let Some(fill) = trace.fill {
                self.paint_layer(index, fill, cells.clone(), tile);
            }
        }
        pictures.paint_thresholds(false, tile);
        for index in (0..pictures.traces.len()).rev() {
            let (Some(pen), Some(lines)) = (pictures.pens.get(index), self.scratch.get(index))
            else {
                break;
            };
            match pictures.patterns.filter(|_| pen.dash != Dash::Solid) {
                Some(patterns) => _ = self.paint_layer(index, patterns.dash, cells.clone(), tile),
                None => tile.stroke(lines.get(cells.clone()).unwrap_or(&[]), pen.color),
            }
            if let Some(mark) = pictures.traces[index].mark {
                self.paint_layer(index, mark, cells.clone(), tile);
            }
        }
    }

    /// `cells` are where the clip's lines are in the scratch.
    fn paint_layer(
        &self,
        index: usize,
        layer: Layer,
        cells: Range<usize>,
        tile: &mut Tile,
    ) -> Option<()> {
        let pictures = &self.pictures;
        let (margin, column) =
            (usize::from(pictures.settings.reach), pictures.column_at(tile.clip().left));
        let track = pictures.track(index, false)?;
        let stroke = Stroke {
            trace: pictures.traces.get(index)?,
            index,
            pen: *pictures.pens.get(index)?,
            theme: pictures.theme,
            lines: self.scratch.get(index)?.get(cells.start - margin..cells.end + margin)?,
            margin,
            column,
            travel: pictures.new.frame.travel.wrapping_add_signed(column),
            zero: pictures.shown.zero,
            samples: &|column, mark| track.samples(column, mark),
        };
        layer(&stroke, tile);
        Some(())
    }
}

impl<T: Sample> Paint for Painter<'_, T> {
    fn paint(&mut self, tile: &mut Tile) {
        let (rect, plot) = (tile.rect(), self.pictures.shown.layout.plot);
        if !plot.holds(rect) {
            self.pictures.chrome().paint(tile);
        } else if self.loaded.holds(Span::columns_of(&rect)) {
            return self.paint_plot(tile);
        }
        let mut rest = rect.intersection(plot);
        while !rest.is_empty() {
            let mut columns = Span::columns_of(&rest);
            if !self.loaded.holds(columns) {
                let limit = columns.start + self.pictures.capacity(SCRATCH);
                columns.end = columns.end.min(limit).min(self.pictures.wrap_after(columns.start));
                self.load(columns, 0);
            }
            tile.clip_to(Rect { right: columns.end, ..rest });
            self.paint_plot(tile);
            rest.left = columns.end;
        }
    }
}
