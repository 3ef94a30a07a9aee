//! Updates in which only the ends of the traces change: those of a sweep, of a display that scrolls by
//! itself, and those that add to the newest slot.

use super::{
    paint::{OLD_LINES, Painter},
    segment::next_lines,
};
use crate::{
    live::{
        span::{Interval, RowSpan},
        strip::view::{BITE, Lane, Shown},
    },
    scale::Sample,
};

/// The most columns of new line whose box is sent as it is.
const MAX_GROWTH: i32 = 4;

/// Plans the young end, from the strip's column `first` on, and after a gap the old end that a sweep erases.
pub(crate) fn plan_ends<T: Sample>(painter: &mut Painter<T>, first: i32, has_tip_lines: bool) {
    let view = painter.pictures.view;
    let (then, now) = (&view.replaced.frame, &view.shown.frame);
    let end = painter.pictures.reach().min(now.lead) + 1;
    let young = Interval::new(first.min(end), end);
    let erased = Interval::new(then.lead + 1 - painter.pass.shift, now.lead + 1);
    if painter.pass.is_wide || !painter.plan_boxes(young, erased, has_tip_lines) {
        painter.suspect(young);
        painter.suspect(Interval::new(erased.start.max(end), erased.end));
    }
}

impl<T: Sample> Painter<'_, T> {
    /// Has the pass compare the traces in these columns of the strip.
    fn suspect(&mut self, columns: Interval) {
        let Shown { visible, layout, frame, .. } = &self.pictures.view.shown;
        if !columns.is_empty() && !visible.is_empty() {
            // They may wrap around the plot's right edge.
            for left in [layout.plot.left, layout.plot.left - frame.width] {
                let x = left + frame.x_of(columns.start);
                self.pass.suspect(
                    Interval::new(x, x + columns.len()).within(Interval::columns_of(visible)),
                );
            }
        }
    }

    /// Plans a few columns of new line, and a few that are erased, if they are all in one piece of the
    /// screen. That is all that most updates of a sweep have to do.
    ///
    /// New samples only add to a trace, so what it was lies in the box around what it is. What is
    /// erased lies in the box around what it was. So no columns need be compared.
    fn plan_boxes(&mut self, young: Interval, erased: Interval, has_tip_lines: bool) -> bool {
        let view = self.pictures.view;
        let (shown, settings, now) = (&view.shown, &view.config.settings, &view.shown.frame);
        let (tip, reach) = (shown.layout.plot.left + now.tip_x, i32::from(settings.reach));
        let columns = Interval::new(
            tip + young.start,
            tip + if erased.is_empty() { young.end } else { erased.end },
        );
        if young.len() > MAX_GROWTH + 2 * reach
            || erased.start < young.end
            || erased.len() > BITE
            || self.pass.seam_after(columns.start) < columns.end
            || !Interval::columns_of(&shown.visible).holds(columns)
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
        pass.windows.start(columns.by(Interval::rows_of(&shown.visible)), settings.window_cost);
        // The next update may carry on from here.
        pass.has_tip_lines = !young.is_empty();
        for (tip_line, lines) in self.tip_lines.iter_mut().zip(&*self.scratch) {
            *tip_line =
                lines.get((1 + reach - young.start) as usize).copied().unwrap_or(RowSpan::NONE);
        }
        let mut is_tall = false;
        for (index, (Lane { trace, .. }, lines)) in
            pictures.lanes.iter().zip(&*self.scratch).enumerate()
        {
            let mut add = |columns: Interval, lines: &[RowSpan], width: i32| {
                let lines = lines.get(1..1 + (columns.len() + 2 * reach) as usize).unwrap_or(&[]);
                let mut rows =
                    lines.iter().fold(Interval::NONE, |rows, line| rows.join(line.span()));
                is_tall |= rows.len() * width > i32::from(settings.window_cost);
                if trace.fill.is_some() && !rows.is_empty() {
                    rows = rows.join(Interval::through(shown.zero, shown.zero));
                }
                let columns = Interval::new(tip + columns.start, tip + columns.end);
                pass.windows.add(columns.by(rows.grown(i32::from(trace.symbol.size / 2))));
            };
            add(young, lines, young.len() - 2 * reach);
            if !erased.is_empty() {
                let (first, mut old_lines) =
                    (view.replaced.frame.oldest(), [RowSpan::UNUSED; OLD_LINES]);
                pictures.lines(
                    index,
                    true,
                    Interval::new(first, first + erased.len()),
                    &mut old_lines,
                );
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

    /// [`load`](Self::load) for columns that start at the old tip, if the new one is the next slot and in
    /// the next column. Thin lines need then only be carried on from the `tip_lines`. The scratch
    /// must not have been used yet.
    fn carry_on(&mut self, columns: Interval) -> bool {
        let (pass, pictures) = (&*self.pass, &self.pictures);
        if (pictures.view.replaced.lag, pass.shift, pass.unsettled, pictures.reach())
            != (1, 1, 0, 0)
        {
            return false;
        }
        let traces = pictures.lanes.iter().zip(&*self.tip_lines);
        for ((Lane { channel, trace, .. }, &line), lines) in traces.zip(&mut *self.scratch) {
            let slots = [channel.old.slot, channel.new.slot];
            if channel.old_has_grown || !(slots[0].has_samples() && slots[1].has_samples()) {
                return false;
            }
            let [before, tip] = next_lines(line, slots, &pictures.view.shown.rows, trace.stepped);
            let _ = (lines.push(RowSpan::NONE), lines.push(before), lines.push(tip));
            while lines.len() < columns.len() as usize + 1 && lines.push(RowSpan::NONE).is_ok() {}
        }
        self.loaded = columns;
        true
    }
}
