//! Lines and bands behind the traces.

use super::rows::Rows;
use crate::{
    live::{
        span::Span,
        tile::{Brush, Tile},
        windows::Windows,
    },
    scale::Sample,
    style::{Color, Dash, Hatch, Theme},
};

/// The opacity of a band whose colour is opaque.
const BAND_ALPHA: u8 = 36;

/// A level or a range of levels, marked behind a strip chart's traces.
#[derive(Clone, Copy, Debug)]
pub struct Threshold<T> {
    from: T,
    to: Option<T>,
    color: Option<Color>,
}

impl<T: Sample> Threshold<T> {
    /// A dashed line at `level`.
    pub const fn line(level: T) -> Self {
        Self { from: level, to: None, color: None }
    }

    /// A tinted band between two levels. Either may lie outside the range, or be infinite.
    pub const fn band(from: T, to: T) -> Self {
        Self { from, to: Some(to), color: None }
    }

    /// Its colour, instead of the theme's alert colour. A band shows an opaque colour as a light
    /// tint, and a translucent one as it is.
    #[must_use]
    pub const fn color(mut self, color: Color) -> Self {
        self.color = Some(color);
        self
    }

    pub(super) fn is_line(&self) -> bool {
        self.to.is_none()
    }

    fn rows(&self, rows: &Rows<T>) -> Span {
        let to = self.to.unwrap_or(self.from);
        match self.from.partial_cmp(&to) {
            Some(_) => Span::through(rows.row(self.from), rows.row(to)),
            None => Span::NONE,
        }
    }
}

/// The one way to the code that draws thresholds.
pub(super) trait Levels<T: Sample>: Sync {
    /// Paints either the bands or the lines.
    fn paint(
        &self,
        thresholds: &[Threshold<T>],
        bands: bool,
        rows: &Rows<T>,
        look: (&Theme, bool),
        tile: &mut Tile,
    );

    /// Notes the rows that change with the Y axis.
    fn compare(
        &self,
        thresholds: &[Threshold<T>],
        old: &Rows<T>,
        new: &Rows<T>,
        windows: &mut Windows,
    );
}

pub(super) struct Thresholds;

impl<T: Sample> Levels<T> for Thresholds {
    fn paint(
        &self,
        thresholds: &[Threshold<T>],
        bands: bool,
        rows: &Rows<T>,
        (theme, monochrome): (&Theme, bool),
        tile: &mut Tile,
    ) {
        for threshold in thresholds.iter().filter(|threshold| threshold.is_line() != bands) {
            let rows = threshold.rows(rows).within(Span::rows_of(&tile.clip()));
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

    fn compare(
        &self,
        thresholds: &[Threshold<T>],
        old: &Rows<T>,
        new: &Rows<T>,
        windows: &mut Windows,
    ) {
        for threshold in thresholds {
            for rows in threshold.rows(old).differences(threshold.rows(new)) {
                windows.add(Span::columns_of(&windows.within).by(rows));
            }
        }
    }
}
