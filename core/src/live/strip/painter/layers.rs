//! A plot with thresholds, fills, markers, patterns or upright grid lines.

use core::ops::Range;

use super::{
    changes::Look,
    grid,
    paint::{Layers, Painter, Patterns},
};
use crate::{
    live::{
        span::{Interval, RowSpan},
        strip::{
            trace::{Layer, Stroke, dash},
            view::{Lane, View},
        },
        tile::Tile,
    },
    scale::Sample,
    style::Dash,
};

pub(crate) const PATTERNS: &Patterns = &Patterns { dash, grid: grid::any };

pub(crate) struct AllLayers;

impl<T: Sample> Layers<T> for AllLayers {
    fn paint(&self, painter: &Painter<T>, cells: Range<usize>, tile: &mut Tile) {
        let Painter { pictures, stages, .. } = painter;
        let (view, shown) = (pictures.view, &pictures.view.shown);
        let thresholds = |bands, tile: &mut Tile| {
            if let Some(levels) = stages.levels {
                levels.paint(view, &pictures.view.shown.rows, bands, tile);
            }
        };
        thresholds(true, tile);
        let columns = if shown.layout.x.has_grid { &shown.x_ticks.xs[..] } else { &[] };
        match stages.patterns {
            Some(patterns) => {
                (patterns.grid)(view.theme, shown.layout.y.grid_rows(), columns, tile)
            }
            None => grid::solid(view.theme, shown.layout.y.grid_rows(), columns, tile),
        }
        // The first trace goes on top.
        for (index, lane) in pictures.lanes.iter().enumerate().rev() {
            if let Some(fill) = lane.trace.fill {
                paint_layer(painter, index, fill, cells.clone(), tile);
            }
        }
        thresholds(false, tile);
        for (index, (lane, lines)) in pictures.lanes.iter().zip(&*painter.scratch).enumerate().rev()
        {
            match stages.patterns.filter(|_| lane.pen.dash != Dash::Solid) {
                Some(patterns) => {
                    _ = paint_layer(painter, index, patterns.dash, cells.clone(), tile)
                }
                None => tile.stroke(lines.get(cells.clone()).unwrap_or(&[]), lane.pen.color),
            }
            if let Some(mark) = lane.trace.mark {
                paint_layer(painter, index, mark, cells.clone(), tile);
            }
        }
    }

    fn look(
        &self,
        view: &View<T>,
        lane: &Lane<T>,
        [old, new]: [&[RowSpan]; 2],
        has_slid: bool,
    ) -> Look {
        let (is_rescaled, zero) = (view.replaced.is_rescaled, view.shown.zero);
        let (has_marks, has_dashes) = (lane.trace.mark.is_some(), lane.pen.dash != Dash::Solid);
        let mut look = Look::plain(view.config.settings.window_cost);
        look.is_solid = !has_marks && !has_dashes;
        look.is_restless = has_marks || has_dashes && (has_slid || is_rescaled);
        if lane.trace.fill.is_some() {
            let zeros =
                Interval::through(zero, if is_rescaled { view.replaced.zero } else { zero });
            look.is_restless |= zeros.len() > 1;
            // A fill reaches further where a line ends.
            let has_ends = || old.iter().chain(new).any(|line| line.is_empty());
            look.few = if look.is_restless || has_ends() { 0 } else { i32::MAX };
            look.zeros = Some(zeros);
        }
        look
    }
}

/// `cells` are where the clip's lines are in the scratch.
fn paint_layer<T: Sample>(
    painter: &Painter<T>,
    index: usize,
    layer: Layer,
    cells: Range<usize>,
    tile: &mut Tile,
) -> Option<()> {
    let pictures = &painter.pictures;
    let (margin, column) = (pictures.reach() as usize, pictures.column_at(tile.clip().left));
    let (Lane { trace, pen, .. }, track) =
        (pictures.lanes.get(index)?, pictures.track(index, false)?);
    let stroke = Stroke {
        index,
        color: pen.color,
        dash: pen.dash,
        thickening: trace.thickening,
        symbol: &trace.symbol,
        theme: pictures.view.theme,
        lines: painter.scratch.get(index)?.get(cells.start - margin..cells.end + margin)?,
        margin,
        column,
        travel: track.frame.travel.wrapping_add_signed(column),
        zero: pictures.view.shown.zero,
        samples: &|column, mark| track.samples(column, mark),
    };
    layer(&stroke, tile);
    Some(())
}
