//! Paints any rectangle of a strip chart, whatever its options.

use core::ops::Range;

use super::{
    StripChart,
    history::SPARE,
    pass::{FAR, Pass},
    pictures::Pictures,
    segment::next_lines,
    settings::Patterns,
    stroke::{Layer, Stroke},
    track::Moment,
};
use crate::{
    canvas::Rect,
    live::{
        span::{Line, Span},
        tile::{Paint, Tile},
    },
    scale::Sample,
    style::{Dash, Theme},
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
