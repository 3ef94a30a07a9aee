//! Axes and headers that change with the samples, and are sent only as far as they have.

use super::paint::{Painter, Reviser};
use crate::{
    Error,
    canvas::Rect,
    live::strip::{
        history::History,
        view::{Inputs, Lane, View},
    },
    scale::Sample,
};

pub(crate) struct Revisions;

impl<T: Sample> Reviser<T> for Revisions {
    fn prepare(
        &self,
        view: &mut View<T>,
        history: &mut History<T>,
        lanes: &mut [Lane<T>],
    ) -> Result<(), Error> {
        let old = &mut view.replaced;
        (old.is_rescaled, old.left) = (false, None);
        (old.header, old.x_axis, old.y_axis) = (false, false, false);
        let inputs = view.inputs(history);
        if view.invalid || view.shown.inputs != inputs {
            lay_out_again(view, inputs, history, lanes)?;
        }
        view.advance(history, lanes);
        let (shown, timeline) = (&view.shown, &history.timeline);
        if view.invalid
            || view.replaced.left.is_some()
            || shown.layout.x.step > 0
                && !view.config.ruler.are_current(&shown.x_ticks, &shown.frame, timeline)
        {
            (view.replaced.x_axis, view.replaced.x_ticks) = (true, shown.x_ticks.clone());
            view.place_x_ticks(timeline);
        }
        let old = &mut view.replaced;
        old.legend = view.config.settings.legend
            && lanes.iter().any(|lane| lane.channel.old.latest != lane.channel.new.latest);
        old.is_wide = old.y_axis || old.header || old.legend || old.x_axis;
        Ok(())
    }

    fn compare(&self, painter: &mut Painter<T>) {
        let (pictures, windows) = (&painter.pictures, &mut painter.pass.windows);
        let view @ View { config, shown, replaced: old, .. } = pictures.view;
        let (layout, slab, header) = (&shown.layout, windows.within, shown.layout.header.bottom);
        if old.header {
            windows.add(Rect { bottom: header, ..layout.area });
        } else if let Some(heading) = config.heading.filter(|_| old.legend) {
            heading.compare(view, pictures.lanes, windows);
        }
        if old.y_axis {
            let right = layout.plot.left.max(old.left.unwrap_or(0));
            let top = if layout.header.left < layout.plot.left { header } else { 0 };
            windows.add(Rect { top, right, ..layout.area });
        }
        if old.left.is_some() {
            windows.add(Rect { top: layout.plot.bottom, ..layout.area });
        }
        if old.x_axis {
            config.ruler.compare(&layout.x, layout.plot, [&old.x_ticks, &shown.x_ticks], windows);
        }
        if old.is_rescaled {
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
            if let Some(levels) = painter.stages.levels {
                levels.compare(view, &old.rows, &pictures.view.shown.rows, windows);
            }
        }
    }
}

fn lay_out_again<T: Sample>(
    view: &mut View<T>,
    inputs: Inputs<T>,
    history: &History<T>,
    lanes: &mut [Lane<T>],
) -> Result<(), Error> {
    let shown = &view.shown;
    let (plot, header, y) = (shown.layout.plot, shown.layout.header, shown.layout.y.clone());
    (view.replaced.rows, view.replaced.zero) = (shown.rows, shown.zero);
    view.lay_out(inputs, history, lanes)?;

    let (shown, old) = (&view.shown, &mut view.replaced);
    let layout = &shown.layout;
    // Wider or narrower labels move only the plot's left edge, and that is as cheap as a new range.
    let has_moved = layout.plot != plot;
    view.invalid |= layout.header.bottom != header.bottom
        || has_moved
            && (layout.plot != Rect { left: layout.plot.left, ..plot }
                || plot.is_empty()
                || layout.plot.is_empty());
    // Most new extremes stay within the rounded ends, and move nothing.
    old.is_rescaled =
        has_moved || !old.rows.agrees_with(&shown.rows) || !y.rows.iter().eq(&layout.y.rows);
    old.y_axis = old.is_rescaled || !y.reads_as(&layout.y);
    old.grid_rows = y.rows;
    old.grid_rows.truncate(y.grid_lines.into());
    (old.header, old.left) = (layout.header != header, has_moved.then_some(plot.left));
    Ok(())
}
