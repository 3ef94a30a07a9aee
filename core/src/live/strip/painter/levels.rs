//! Paints thresholds, and finds where they have moved.

use crate::{
    live::{
        span::Interval,
        strip::{
            threshold::Threshold,
            view::{Rows, View},
        },
        tile::{Brush, Tile},
        windows::Windows,
    },
    scale::Sample,
    style::{Dash, Hatch},
};

/// The opacity of a band whose colour is opaque.
const BAND_ALPHA: u8 = 36;

/// The one way to the code that draws thresholds.
pub(crate) trait Levels<T: Sample>: Sync {
    /// Paints either the bands or the lines.
    fn paint(&self, view: &View<T>, rows: &Rows<T>, bands: bool, tile: &mut Tile);

    /// Notes the rows that change with the Y axis.
    fn compare(&self, view: &View<T>, old: &Rows<T>, new: &Rows<T>, windows: &mut Windows);
}

pub(crate) struct Thresholds;

impl<T: Sample> Levels<T> for Thresholds {
    fn paint(&self, view: &View<T>, rows: &Rows<T>, bands: bool, tile: &mut Tile) {
        let (thresholds, theme, monochrome) =
            (view.config.thresholds, view.theme, view.shown.monochrome);
        for threshold in thresholds.iter().filter(|threshold| threshold.is_line() != bands) {
            let rows = rows_of(threshold, rows).within(Interval::rows_of(&tile.clip()));
            if rows.is_empty() {
                continue;
            }
            let color = threshold.color.filter(|_| !monochrome).unwrap_or(theme.alert());
            let is_tint = bands && !theme.is_patterned();
            let is_opaque = color.alpha() == u8::MAX;
            let brush = &mut Brush::new(if is_tint && is_opaque {
                color.with_alpha(BAND_ALPHA)
            } else {
                color
            });
            for y in rows.start..rows.end {
                match (bands, is_tint) {
                    (_, true) => tile.brush_row(brush, y, |_| true),
                    (true, _) => tile.brush_row(brush, y, |x| Hatch::Dots.covers(x, y)),
                    _ => tile.brush_row(brush, y, |x| Dash::Dashed.is_on(x as u32)),
                }
            }
        }
    }

    fn compare(&self, view: &View<T>, old: &Rows<T>, new: &Rows<T>, windows: &mut Windows) {
        for threshold in view.config.thresholds {
            for rows in rows_of(threshold, old).differences(rows_of(threshold, new)) {
                windows.add(Interval::columns_of(&windows.within).by(rows));
            }
        }
    }
}

fn rows_of<T: Sample>(threshold: &Threshold<T>, rows: &Rows<T>) -> Interval {
    let (from, to) = (threshold.from, threshold.to.unwrap_or(threshold.from));
    match from.partial_cmp(&to) {
        Some(_) => Interval::through(rows.row(from), rows.row(to)),
        None => Interval::NONE,
    }
}
