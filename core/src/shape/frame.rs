use super::{Emphasis, Focus, Room, Series};
use crate::{
    canvas::{Canvas, Position, Rect},
    scale::{Datum, Mapping},
    style::{Color, SeriesStyle, Theme},
    value::{
        Fixed,
        float::{is_less, is_nan, to_fixed},
    },
};

/// How much a chart has room for. Each level gives up more than the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Detail {
    /// Everything.
    Full,
    /// Labels are shortened: `10k`.
    Compact,
    /// Titles and legends are left out too.
    Untitled,
    /// Only the data is left.
    Bare,
}

/// Where a shape is drawn, and with which scales.
///
/// A shape that holds others copies its frame, changes what it must, and passes that on.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Frame<'f> {
    /// From values to pixels across.
    pub x: &'f Mapping<'f>,
    /// From values to pixels down.
    pub y: &'f Mapping<'f>,
    /// The pixels that the scales span.
    pub plot: Rect,
    /// The plot and all the room around it that may be used.
    pub bounds: Rect,
    /// The colours.
    pub theme: &'f Theme,
    /// How much there is room for.
    pub detail: Detail,
    /// The number of the shape's first series.
    pub series: usize,
    /// What is highlighted or hidden.
    pub focus: Option<&'f dyn Focus>,
    /// What other shapes on the same plot have put around it.
    pub(crate) others: Room,
    /// The number of the first series of this chart, which may be one of several.
    pub(crate) first_series: usize,
    /// Whether another scale already has the grid.
    pub(crate) is_secondary: bool,
    /// Whether the room around the plot is of no interest, so that labels need not be fitted.
    pub(crate) is_plot_only: bool,
}

impl core::fmt::Debug for Frame<'_> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let mut fields = formatter.debug_struct("Frame");
        fields.field("x", self.x).field("y", self.y).field("plot", &self.plot);
        fields.field("bounds", &self.bounds).field("detail", &self.detail).finish_non_exhaustive()
    }
}

impl Frame<'_> {
    /// The position of a point, which is not finite for a gap.
    pub fn place(&self, x: impl Datum, y: impl Datum) -> Position {
        Position::new(self.x.place(x), self.y.place(y))
    }

    /// Whether a position is on the plot.
    pub fn shows(&self, at: Position) -> bool {
        let Rect { left, top, right, bottom } = self.plot;
        let is_between = |low, at, high| {
            let (low, high) = (Fixed::whole(low).to_f32(), Fixed::whole(high).to_f32());
            !is_nan(at) && !is_less(at, low) && !is_less(high, at)
        };
        is_between(left, at.x, right) && is_between(top, at.y, bottom)
    }

    /// The whole pixels of the plot between two corners, for crisp bars and cells. Along a scale of
    /// numbers, the pixels of both corners are included. It is empty if a corner is a gap.
    pub fn rect(&self, from: Position, to: Position) -> Rect {
        let ((left, right), (top, bottom)) =
            (pixels(self.x, from.x, to.x), pixels(self.y, from.y, to.y));
        Rect::new(left, top, right, bottom).intersection(self.plot)
    }

    /// The look of the shape's series at `index`: the theme's, apart from what `series` sets.
    pub fn style(&self, index: usize, series: &Series) -> SeriesStyle {
        series.over(self.theme.series(self.series + index))
    }

    /// How the shape's series at `index`, or one row of it, is to stand out.
    pub fn emphasis(&self, index: usize, row: Option<usize>) -> Emphasis {
        self.focus.map_or(Emphasis::Normal, |focus| focus.emphasis(self.series + index, row))
    }

    /// `color` as that [emphasis](Self::emphasis) shows it: itself, faint or transparent.
    pub fn tint(&self, color: Color, index: usize, row: Option<usize>) -> Color {
        match self.emphasis(index, row) {
            Emphasis::Normal => color,
            Emphasis::Dimmed => color.with_alpha(color.alpha() / 5),
            Emphasis::Hidden => Color::TRANSPARENT,
        }
    }

    /// Calls `draw` with the canvas clipped to the plot and `reach` pixels around it, unless nothing
    /// could show.
    pub fn clipped(&self, canvas: &mut dyn Canvas, reach: i32, draw: impl FnOnce(&mut dyn Canvas)) {
        let outer = canvas.clip();
        let clip = self.plot.grown(reach).intersection(outer);
        if !clip.is_empty() && !self.plot.is_empty() {
            canvas.set_clip(clip);
            draw(canvas);
            canvas.set_clip(outer);
        }
    }
}

/// The first pixel and one past the last.
pub(super) fn pixels(mapping: &Mapping, from: f32, to: f32) -> (i32, i32) {
    if is_nan(from) || is_nan(to) {
        return (0, 0);
    }
    let halves = |position| to_fixed(position, 1).clamp(-2_000_000, 2_000_000) as i32;
    let (from, to) = (halves(from), halves(to));
    match mapping.category_count() {
        Some(_) => {
            let start = (from.min(to) + 1) >> 1;
            (start, ((from.max(to) + 1) >> 1).max(start + 1))
        }
        None => (from.min(to) >> 1, (from.max(to) >> 1) + 1),
    }
}
