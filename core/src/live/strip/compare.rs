//! Finds where in a slab the new picture differs from the old one.

use super::{
    changes::{Changes, Look},
    painter::{OLD_LINES, Painter},
};
use crate::{
    canvas::Rect,
    live::span::{Line, Span},
    scale::Sample,
    style::Dash,
};

impl<T: Sample> Painter<'_, T> {
    /// Notes what has changed apart from the traces.
    pub(super) fn compare_surroundings(&mut self) {
        let (pictures, windows) = (&self.pictures, &mut self.pass.windows);
        let (old, layout, slab) = (pictures.replaced, &pictures.shown.layout, windows.within);
        windows.add(Rect { left: self.pass.unknown, ..slab });
        if self.pass.unknown <= slab.left {
            return;
        }
        let (chrome, header) = (pictures.chrome(), layout.header.bottom);
        if old.header {
            windows.add(Rect { bottom: header, ..layout.area });
        } else if let Some(heading) = pictures.settings.heading.filter(|_| old.legend) {
            heading.compare(&chrome, windows);
        }
        if old.y_axis {
            let right = layout.plot.left.max(old.left.unwrap_or(0));
            let top = if layout.header.left < layout.plot.left { header } else { 0 };
            windows.add(Rect { top, right, ..layout.area });
        }
        if old.left.is_some() {
            windows.add(Rect { top: layout.plot.bottom, ..layout.area });
        }
        if let Some(ticks) = &old.x_ticks {
            pictures.settings.ruler.compare(&chrome, ticks, windows);
        }
        if let Some(rows) = &old.rows {
            windows.within = slab.intersection(layout.plot);
            for (own, others) in
                [(&old.grid_rows[..], layout.y.grid_rows()), (layout.y.grid_rows(), &old.grid_rows)]
            {
                for y in own
                    .iter()
                    .filter(|y| others.iter().all(|other| other != *y))
                    .map(|&y| i32::from(y))
                {
                    windows.add(Rect { top: y, bottom: y + 1, ..slab });
                }
            }
            if let Some(levels) = pictures.levels {
                levels.compare(pictures.thresholds, rows, pictures.new.rows, windows);
            }
        }
    }

    /// Notes what the traces have changed in some visible columns of the plot.
    pub(super) fn compare_traces(&mut self, columns: Span) {
        let lead_in = self.slide();
        self.load(columns, lead_in);
        let (pass, pictures) = (&mut *self.pass, &self.pictures);
        let (then, shown, reach) =
            (pictures.old.frame, pictures.shown, usize::from(pictures.settings.reach));
        let is_rescaled = pictures.replaced.rows.is_some();
        let old_left = pictures.replaced.left.unwrap_or(shown.layout.plot.left);
        let mut worked_out = [Line::UNUSED; OLD_LINES];
        pass.windows.within = columns.by(Span::rows_of(&shown.visible));

        for (index, ((trace, pen), lines)) in
            pictures.traces.iter().zip(pictures.pens).zip(&*self.scratch).enumerate()
        {
            let mut changes = Changes::new(&mut pass.windows, trace.symbol.size);
            // What used to be beside the plot is sent with the Y axis.
            let mut x = columns.start.max(old_left);
            while x < columns.end {
                // Go in pieces whose old columns are neighbours on the strip, and alike in what is
                // known of them.
                let column = then.column_at(x - old_left);
                let mut count = (columns.end - x).min(then.lead + 1 - column);
                let slide = pictures.column_at(x) + pass.shift - column;
                let first = (1 + lead_in + x - columns.start) as usize;
                let old_lines = if column <= pictures.lost {
                    count = count.min(pictures.lost + 1 - column);
                    changes.windows.add(Rect { left: x, right: x + count, ..shown.visible });
                    None
                } else if column < pass.unsettled && slide == lead_in && !is_rescaled {
                    // Settled columns have at most moved, so the new lines hold the old ones too.
                    count = count.min(pass.unsettled - column);
                    lines.get(first - lead_in as usize..).filter(|_| slide > 0)
                } else {
                    count = count.min(pictures.capacity(OLD_LINES));
                    pictures.lines(index, true, Span::new(column, column + count), &mut worked_out);
                    worked_out.get(1..)
                };
                if let (Some(old), Some(new)) =
                    (old_lines, lines.get(first..first + count as usize + 2 * reach))
                {
                    let zeros = Span::through(
                        shown.zero,
                        if is_rescaled { pictures.replaced.zero } else { shown.zero },
                    );
                    let look = Look {
                        is_solid: trace.mark.is_none() && pen.dash == Dash::Solid,
                        is_restless: trace.mark.is_some()
                            || pen.dash != Dash::Solid && (slide != 0 || is_rescaled),
                        zeros: trace.fill.map(|_| zeros),
                    };
                    changes.compare(x - reach as i32, old, new, reach, look);
                }
                x += count;
            }
            changes.finish();
        }
    }
}
