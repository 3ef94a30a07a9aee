//! Chooses the columns to compare, a slab at a time, and hands out their windows.

use super::{
    paint::{Painter, SCRATCH},
    pass::FAR,
};
use crate::{
    canvas::Rect,
    live::{
        budget::Budget,
        span::Interval,
        strip::view::{Shown, View},
        windows::area,
    },
    scale::Sample,
};

/// Comparing one column of one trace takes the processor about as long as sending this many pixels.
const COLUMN_COST: u32 = 4;
/// The furthest that the strip may move for the new lines to serve as the old ones too.
const MAX_LEAD_IN: i32 = 24;
/// Slabs get no narrower than this, however many windows they would like.
const MIN_SLAB: i32 = 8;

impl<T: Sample> Painter<'_, T> {
    /// Starts a pass to a picture that has just been prepared. The screen's pixels are not known
    /// from the column `unknown` on.
    pub(crate) fn start(&mut self, unknown: i32) {
        let (pass, pictures) = (&mut *self.pass, &self.pictures);
        let View { shown, replaced: old, config, .. } = pictures.view;
        let (bounds, then, now) = (&shown.bounds, &old.frame, &shown.frame);
        (pass.unknown, pass.is_wide, pass.is_torn) = (unknown, old.is_wide || unknown < FAR, false);
        (pass.is_running, pass.slab) = (true, Interval::new(bounds.left, bounds.left));
        let has_tip_lines = core::mem::take(&mut pass.has_tip_lines);
        pass.windows.clear();
        pass.suspects.clear();
        // The whole area in one window, and 1.5% more. Where the bus alone counts, a window at the
        // default cost is a third dearer, which makes 2%.
        let whole = if bounds.is_empty() { 0 } else { area(bounds) as u32 };
        pass.allowance = (whole + whole / 200 * 3) as i32 + i32::from(config.settings.window_cost);

        let (lost, mut columns) = (pictures.lost(), Interval::columns_of(&shown.visible));
        (pass.shift, pass.unsettled) = (0, -FAR);
        if lost < FAR && unknown > bounds.left {
            pass.shift = now.travel.wrapping_sub(then.travel) as i32;
            pass.unsettled = pictures.unsettled();
            let has_slid = pass.shift > 0 && !now.is_sweep() && then.tip_x == now.tip_x;
            if !has_slid && !old.is_rescaled && lost < then.oldest() {
                let first = (pass.unsettled - pass.shift).max(now.oldest());
                if let Some(plan_ends) = self.stages.ends {
                    return plan_ends(self, first, has_tip_lines);
                }
                columns.start = columns.start.max(shown.layout.plot.right - 1 + first);
            }
        }
        if !shown.visible.is_empty() {
            pass.suspect(columns);
        }
    }

    /// The next rectangle to send, unless the pass is over.
    pub(crate) fn next_window(&mut self) -> Option<Rect> {
        while self.pass.windows.is_empty() {
            let slab = self.next_slab()?;
            self.plan(slab);
        }
        self.pass.windows.take()
    }

    /// The same, as far as a budget pays for it.
    pub(crate) fn next_window_within(&mut self, budget: &mut Budget) -> Option<Rect> {
        while self.pass.windows.is_empty() {
            let mut slab = self.next_slab()?;
            let known = Interval::new(slab.start, slab.end.min(self.pass.unknown));
            let suspects = self.pass.suspects.iter().map(|suspects| suspects.within(known));
            let count = suspects.fold(0, |count, columns| count + columns.len().max(0)) as u32;
            match budget.steps(count, COLUMN_COST * self.scratch.len() as u32) {
                paid if paid == count => {}
                0 => return None,
                paid => slab.end = self.pass.suspects_from(slab.start).start + paid as i32,
            }
            self.plan(slab);
        }
        self.pass.windows.take_within(budget)
    }

    fn next_slab(&mut self) -> Option<Interval> {
        let has_more = self.pass.is_wide || !self.pass.suspects.is_empty();
        let slab = if has_more { self.slab_from(self.pass.slab.end) } else { None };
        self.pass.is_running = slab.is_some();
        slab
    }

    /// The first columns from `x` on that may have changed, as many as the scratch has room for.
    fn slab_from(&self, x: i32) -> Option<Interval> {
        let (pass, pictures) = (&*self.pass, &self.pictures);
        let Shown { bounds, layout, .. } = &pictures.view.shown;
        let plot = Interval::columns_of(&layout.plot);
        let mut slab = match pass.is_wide {
            true => Interval::new(x, bounds.right),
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
        Some(Interval::new(slab.start, slab.end.min(self.pass.seam_after(slab.start))))
    }

    /// How far the lines have slid, if the scratch is to hold them in their old places too.
    pub(crate) fn slide(&self) -> i32 {
        let (View { shown, replaced, .. }, shift) = (self.pictures.view, self.pass.shift);
        let has_slid = replaced.frame.tip_x == shown.frame.tip_x && !replaced.is_rescaled;
        if has_slid && (0..=MAX_LEAD_IN).contains(&shift) { shift } else { 0 }
    }

    /// Fills the windows with what has changed in a slab. If they do not fit, it leaves them empty, and
    /// the slab to be planned again in parts.
    fn plan(&mut self, mut slab: Interval) {
        let View { shown, config, .. } = self.pictures.view;
        let cost = config.settings.window_cost;
        let rows = Interval::rows_of(&shown.bounds);
        self.pass.windows.start(slab.by(rows), cost);
        if self.pass.is_wide {
            self.pass.windows.add(Interval::new(self.pass.unknown, slab.end).by(rows));
            if let Some(reviser) = self.stages.reviser.filter(|_| self.pass.unknown > slab.start) {
                reviser.compare(self);
            }
        }
        let (known, mut x) = (slab.within(Interval::new(0, self.pass.unknown)), slab.start);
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
            let (mut end, seam) = (slab.end, self.pass.seam_after(slab.start));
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
