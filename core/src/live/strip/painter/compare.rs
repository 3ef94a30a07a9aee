//! Finds where in a slab the new traces differ from the old ones.

use super::{
    changes::{Changes, Look},
    paint::{OLD_LINES, Painter},
};
use crate::{
    canvas::Rect,
    live::{
        span::{Interval, RowSpan},
        strip::view::View,
    },
    scale::Sample,
};

impl<T: Sample> Painter<'_, T> {
    /// Notes what the traces have changed in some visible columns of the plot.
    pub(crate) fn compare_traces(&mut self, columns: Interval) {
        self.load(columns, self.slide());
        self.pass.windows.within = columns.by(Interval::rows_of(&self.pictures.view.shown.visible));
        for index in 0..self.scratch.len() {
            self.compare_trace(index);
        }
    }

    /// The same for one trace, in the columns that are loaded. Out of line, its stack does not add
    /// to that of painting.
    #[inline(never)]
    fn compare_trace(&mut self, index: usize) -> Option<()> {
        let (pass, pictures, columns, lead_in) =
            (&mut *self.pass, &self.pictures, self.loaded, self.lead_in);
        let (lane, lines) = (pictures.lanes.get(index)?, self.scratch.get(index)?);
        let view @ View { shown, replaced, config, .. } = pictures.view;
        let (then, lost, reach) = (&replaced.frame, pictures.lost(), pictures.reach());
        let old_left = replaced.left.unwrap_or(shown.layout.plot.left);
        let mut worked_out = [RowSpan::UNUSED; OLD_LINES];
        let mut changes = Changes::new(&mut pass.windows, lane.trace.symbol.size);
        // Markers reach in from beside the columns.
        let growth = changes.growth;
        // What used to be beside the plot is sent with the Y axis.
        let mut x = columns.start.max(old_left);
        while x < columns.end {
            // Go in pieces whose old columns are neighbours on the strip, and alike in what is
            // known of them.
            let column = then.column_at(x - old_left);
            let mut count = (columns.end - x).min(then.lead + 1 - column);
            let slide = pictures.column_at(x) + pass.shift - column;
            let skipped = (1 + reach - growth) as usize;
            let first = skipped + (x - columns.start) as usize;
            let old = if column <= lost {
                count = count.min(lost + 1 - column);
                changes.windows.add(Rect { left: x, right: x + count, ..shown.visible });
                None
            } else if column < pass.unsettled && slide == lead_in && !replaced.is_rescaled {
                // Settled columns have at most moved, so the new lines hold the old ones too.
                count = count.min(pass.unsettled - column);
                lines.get(first..).filter(|_| slide > 0)
            } else {
                count = count.min(pictures.capacity(OLD_LINES));
                pictures.lines(index, true, Interval::new(column, column + count), &mut worked_out);
                worked_out.get(skipped..)
            };
            let (first, length) = (first + lead_in as usize, (count + 2 * growth) as usize);
            if let (Some(old), Some(new)) =
                (old.and_then(|old| old.get(..length)), lines.get(first..first + length))
            {
                let look = match self.stages.layers {
                    Some(layers) => layers.look(view, lane, [old, new], slide != 0),
                    None => Look::plain(config.settings.window_cost),
                };
                changes.compare(x - growth, old, new, &look);
            }
            x += count;
        }
        changes.finish();
        Some(())
    }
}
