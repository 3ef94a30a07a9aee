//! Chooses the columns to compare, a slab at a time, and hands out their windows.

use super::{
    frame::BITE,
    painter::{OLD_LINES, Painter, SCRATCH},
    pass::FAR,
    prepare::Shown,
};
use crate::{
    canvas::Rect,
    live::{
        budget::Budget,
        span::{Line, Span},
    },
    scale::Sample,
};

/// Comparing one column of one trace takes the processor about as long as sending this many pixels.
const COLUMN_COST: u32 = 4;
/// The furthest that the strip may move for the new lines to serve as the old ones too.
const MAX_LEAD_IN: i32 = 24;
/// Slabs get no narrower than this, however many windows they would like.
const MIN_SLAB: i32 = 8;
/// The most columns of new line whose box is sent as it is.
const MAX_GROWTH: i32 = 4;

impl<T: Sample> Painter<'_, T> {
    /// Starts a pass to a picture that has just been prepared. The screen's pixels are not known
    /// from the column `unknown` on.
    pub(super) fn start(&mut self, unknown: i32, seams: Option<[i32; 3]>) {
        let (pass, pictures) = (&mut *self.pass, &self.pictures);
        let (old, bounds) = (pictures.replaced, pictures.shown.bounds);
        let is_wide = old.y_axis || old.header || old.legend || old.x_ticks.is_some();
        (pass.unknown, pass.is_wide, pass.is_torn) = (unknown, is_wide || unknown < FAR, false);
        (pass.slab, pass.seams) = (Span::new(bounds.left, bounds.left), seams);
        let has_tip_lines = core::mem::take(&mut pass.has_tip_lines);
        pass.windows.clear();
        pass.is_running = true;
        pass.suspects.clear();
        let (then, now) = (pictures.old.frame, pictures.new.frame);
        let is_known = pictures.lost < FAR && unknown > bounds.left;
        pass.shift = if is_known { now.travel.wrapping_sub(then.travel) as i32 } else { 0 };
        pass.unsettled = if is_known { pictures.unsettled() } else { -FAR };
        let has_slid = pass.shift > 0 && !now.is_sweep() && then.tip_x == now.tip_x;
        if !is_known || has_slid || old.rows.is_some() || pictures.lost >= then.oldest() {
            return self.suspect([Span::new(now.oldest(), now.lead + 1), Span::NONE]);
        }

        // Only the young end differs, and after a gap the old end that a sweep erases.
        let end = i32::from(pictures.settings.reach).min(now.lead) + 1;
        let young = Span::new((pass.unsettled - pass.shift).max(now.oldest()).min(end), end);
        let erased = Span::new(then.lead + 1 - pass.shift, now.lead + 1);
        if pass.is_wide || !self.plan_ends(young, erased, has_tip_lines) {
            self.suspect([young, Span::new(erased.start.max(end), erased.end)]);
        }
    }

    /// Has the pass compare the traces in these columns of the strip.
    fn suspect(&mut self, columns: [Span; 2]) {
        let (pass, Shown { bounds, visible, layout, frame, .. }) =
            (&mut *self.pass, self.pictures.shown);
        for columns in
            columns.into_iter().filter(|columns| !columns.is_empty() && !visible.is_empty())
        {
            // They may wrap around the plot's right edge.
            for left in [layout.plot.left, layout.plot.left - frame.width] {
                let x = left + frame.x_of(columns.start);
                let part = Span::new(x, x + columns.len()).within(Span::columns_of(visible));
                if !part.is_empty() {
                    let _ = pass.suspects.push(part);
                }
            }
        }
        // The whole area in one window, and 1.5% more. Where the bus alone counts, a window at the
        // default cost is a third dearer, which makes 2%.
        let whole = bounds.width() * bounds.height();
        pass.allowance = whole + whole / 200 * 3 + i32::from(self.pictures.settings.window_cost);
    }

    /// Plans a few columns of new line, and a few that are erased, if they are all in one piece of the
    /// screen. That is all that most updates of a sweep have to do.
    ///
    /// New samples only add to a trace, so what it was lies in the box around what it is. What is
    /// erased lies in the box around what it was. So no columns need be compared.
    fn plan_ends(&mut self, young: Span, erased: Span, has_tip_lines: bool) -> bool {
        let (shown, settings, now) =
            (self.pictures.shown, self.pictures.settings, self.pictures.new.frame);
        let (tip, reach) = (shown.layout.plot.left + now.tip_x, i32::from(settings.reach));
        let columns = Span::new(
            tip + young.start,
            tip + if erased.is_empty() { young.end } else { erased.end },
        );
        if young.len() > MAX_GROWTH + 2 * reach
            || erased.start < young.end
            || erased.len() > BITE
            || self.seam_after(columns.start) < columns.end
            || !Span::columns_of(&shown.visible).holds(columns)
        {
            return false;
        }
        if columns.is_empty() {
            return true;
        }
        if !(has_tip_lines && self.carry_on(columns)) {
            self.load(columns, 0);
        }
        let (pass, pictures) = (&mut *self.pass, &self.pictures);
        pass.windows.start(columns.by(Span::rows_of(&shown.visible)), settings.window_cost);
        // The next update may carry on from here.
        pass.has_tip_lines = !young.is_empty();
        for (tip_line, lines) in self.tip_lines.iter_mut().zip(&*self.scratch) {
            *tip_line =
                lines.get((1 + reach - young.start) as usize).copied().unwrap_or(Line::NONE);
        }
        let mut is_tall = false;
        for (index, (trace, lines)) in pictures.traces.iter().zip(&*self.scratch).enumerate() {
            let mut add = |columns: Span, lines: &[Line], width: i32| {
                let lines = lines.get(1..1 + (columns.len() + 2 * reach) as usize).unwrap_or(&[]);
                let mut rows = lines.iter().fold(Span::NONE, |rows, line| rows.join(line.span()));
                is_tall |= rows.len() * width > i32::from(settings.window_cost);
                if trace.fill.is_some() && !rows.is_empty() {
                    rows = rows.join(Span::through(shown.zero, shown.zero));
                }
                let columns = Span::new(tip + columns.start, tip + columns.end);
                pass.windows.add(columns.by(rows.grown(i32::from(trace.symbol.size / 2))));
            };
            add(young, lines, young.len() - 2 * reach);
            if !erased.is_empty() {
                let (first, mut old_lines) =
                    (pictures.old.frame.oldest(), [Line::UNUSED; OLD_LINES]);
                pictures.lines(index, true, Span::new(first, first + erased.len()), &mut old_lines);
                // All of a line is erased, so less of its box is wasted.
                add(erased, &old_lines, erased.len() / 4);
            }
        }
        // Most of a tall box has not changed.
        if is_tall {
            pass.windows.clear();
            return false;
        }
        pass.windows.settle();
        pass.slab = columns;
        true
    }

    /// The next rectangle to send, unless the pass is over or the budget spent.
    pub(super) fn next_window(&mut self, budget: &mut Budget) -> Option<Rect> {
        while self.pass.windows.is_empty() {
            let Some(mut slab) = self.slab_from(self.pass.slab.end) else {
                self.pass.is_running = false;
                return None;
            };
            let known = Span::new(slab.start, slab.end.min(self.pass.unknown));
            let suspects = self.pass.suspects.iter().map(|suspects| suspects.within(known));
            let count = suspects.fold(0, |count, columns| count + columns.len().max(0)) as u32;
            match budget.steps(count, COLUMN_COST * self.scratch.len() as u32) {
                paid if paid == count => {}
                0 => return None,
                paid => slab.end = self.pass.suspects_from(slab.start).start + paid as i32,
            }
            self.plan(slab);
        }
        self.pass.windows.take(budget)
    }

    /// The first columns from `x` on that may have changed, as many as the scratch has room for.
    fn slab_from(&self, x: i32) -> Option<Span> {
        let (pass, pictures) = (&*self.pass, &self.pictures);
        if !pass.is_wide && pass.suspects.is_empty() {
            return None;
        }
        let (bounds, plot) = (pictures.shown.bounds, Span::columns_of(&pictures.shown.layout.plot));
        let mut slab = match pass.is_wide {
            true => Span::new(x, bounds.right),
            false => pass.suspects_from(x),
        };
        if slab.is_empty() || bounds.is_empty() {
            return None;
        }
        let first = slab.start.max(plot.start);
        if first < plot.end {
            let mut room = pictures.capacity(SCRATCH) - self.slide();
            if first < pass.unknown {
                room = (room - pass.narrowing).max(MIN_SLAB);
            }
            let end = pictures.wrap_after(first).min(first + room);
            if end < plot.end {
                slab.end = slab.end.min(end);
            }
        }
        Some(Span::new(slab.start, slab.end.min(self.seam_after(slab.start))))
    }

    fn seam_after(&self, x: i32) -> i32 {
        self.pass.seams.and_then(|seams| seams.into_iter().find(|&seam| seam > x)).unwrap_or(FAR)
    }

    /// How far the lines have slid, if the scratch is to hold them in their old places too.
    pub(super) fn slide(&self) -> i32 {
        let (pictures, shift) = (&self.pictures, self.pass.shift);
        let has_slid = pictures.old.frame.tip_x == pictures.new.frame.tip_x
            && pictures.replaced.rows.is_none();
        if has_slid && (0..=MAX_LEAD_IN).contains(&shift) { shift } else { 0 }
    }

    /// Fills the windows with what has changed in a slab. If they do not fit, it leaves them empty, and
    /// the slab to be planned again in parts.
    fn plan(&mut self, mut slab: Span) {
        let (shown, cost) = (self.pictures.shown, self.pictures.settings.window_cost);
        let rows = Span::rows_of(&shown.bounds);
        self.pass.windows.start(slab.by(rows), cost);
        if self.pass.is_wide {
            self.compare_surroundings();
        }
        let (known, mut x) = (slab.within(Span::new(0, self.pass.unknown)), slab.start);
        while x < known.end {
            let columns = self.pass.suspects_from(x).within(known);
            if columns.is_empty() {
                break;
            }
            self.compare_traces(columns);
            x = columns.end;
        }

        let (pass, widest) = (&mut *self.pass, self.pictures.capacity(SCRATCH));
        let (mut spent, width) = (pass.windows.settle(), widest - pass.narrowing);
        if pass.windows.is_crowded() && width > MIN_SLAB {
            pass.narrowing = widest - width.min(slab.len()) / 2;
            return pass.windows.clear();
        } else if pass.windows.is_sparse() {
            pass.narrowing = (pass.narrowing - width / 4 - 1).max(0);
        }

        // There must be enough left to send all the rest in one window. If not, that happens now.
        let rest = |end: i32| {
            if end > slab.end { (end - slab.end) * rows.len() + i32::from(cost) } else { 0 }
        };
        if spent + rest(shown.bounds.right) > self.pass.allowance {
            let (mut end, seam) = (slab.end, self.seam_after(slab.start));
            while let Some(later) = self.slab_from(end).filter(|later| later.start < seam) {
                end = later.end;
            }
            if spent + rest(end) > self.pass.allowance {
                slab.end = end;
                self.pass.windows.start(slab.by(rows), cost);
                self.pass.windows.add(slab.by(rows));
                spent = self.pass.windows.settle();
            }
        }
        self.pass.allowance -= spent;
        self.pass.slab = slab;
    }
}
