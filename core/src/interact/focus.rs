//! What stands out.

use core::fmt;

use crate::{
    Error,
    canvas::Canvas,
    forward_shape,
    shape::{Emphasis, Focus, Frame, Inspector, Shape},
};

/// A [`Focus`] that hides some series, and dims all but one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Highlight {
    series: Option<usize>,
    row: Option<usize>,
    /// A bit for each series.
    hidden: u128,
}

impl Highlight {
    /// Everything as usual.
    pub const fn new() -> Self {
        Self { series: None, row: None, hidden: 0 }
    }

    /// Dims every other series, or with `None` no series.
    pub const fn set_series(&mut self, series: Option<usize>) {
        self.series = series;
    }

    /// Dims every other row, or with `None` no row.
    pub const fn set_row(&mut self, row: Option<usize>) {
        self.row = row;
    }

    /// Hides a series, or shows it again. Only the first 128 can be hidden.
    pub const fn toggle(&mut self, series: usize) {
        self.hidden ^= bit(series);
    }

    /// Whether a series is hidden.
    pub const fn is_hidden(&self, series: usize) -> bool {
        self.hidden & bit(series) != 0
    }
}

const fn bit(series: usize) -> u128 {
    if series < u128::BITS as usize { 1 << series } else { 0 }
}

impl Focus for Highlight {
    fn emphasis(&self, series: usize, row: Option<usize>) -> Emphasis {
        let is_other_series = self.series.is_some_and(|lit| lit != series && !self.is_hidden(lit));
        if self.is_hidden(series) {
            Emphasis::Hidden
        } else if is_other_series || self.row.zip(row).is_some_and(|(lit, row)| lit != row) {
            Emphasis::Dimmed
        } else {
            Emphasis::Normal
        }
    }
}

/// A set of rows in bytes of yours, a bit each: an array, a slice or a `Vec`. As a [`Focus`] it dims
/// the other rows of every series, so it links charts of one table.
#[derive(Clone, Debug)]
pub struct Selection<B> {
    bits: B,
    is_active: bool,
}

impl<B: AsRef<[u8]> + AsMut<[u8]>> Selection<B> {
    /// No selection, with room for eight rows a byte.
    pub fn new(mut bits: B) -> Self {
        bits.as_mut().fill(0);
        Self { bits, is_active: false }
    }

    /// Ends the selection, so that nothing is dimmed.
    pub fn clear(&mut self) {
        self.bits.as_mut().fill(0);
        self.is_active = false;
    }

    /// Selects no rows, so that all are dimmed.
    pub(super) fn start(&mut self) {
        self.clear();
        self.is_active = true;
    }

    /// Adds a row.
    ///
    /// # Errors
    ///
    /// If there is no bit for it.
    pub fn insert(&mut self, row: usize) -> Result<(), Error> {
        *self.bits.as_mut().get_mut(row / 8).ok_or(Error::SelectionTooSmall)? |= 1 << (row % 8);
        self.is_active = true;
        Ok(())
    }
}

impl<B: AsRef<[u8]>> Selection<B> {
    /// Whether a row is selected.
    pub fn contains(&self, row: usize) -> bool {
        self.bits.as_ref().get(row / 8).is_some_and(|byte| byte >> (row % 8) & 1 == 1)
    }

    /// The selected rows, in order.
    pub fn rows(&self) -> impl Iterator<Item = usize> {
        (0..self.bits.as_ref().len().saturating_mul(8)).filter(|&row| self.contains(row))
    }
}

impl<B: AsRef<[u8]>> Focus for Selection<B> {
    fn emphasis(&self, _series: usize, row: Option<usize>) -> Emphasis {
        match row {
            Some(row) if self.is_active && !self.contains(row) => Emphasis::Dimmed,
            _ => Emphasis::Normal,
        }
    }
}

impl<B: AsRef<[u8]>> Focus for &Selection<B> {
    fn emphasis(&self, series: usize, row: Option<usize>) -> Emphasis {
        Selection::emphasis(self, series, row)
    }
}

/// A shape with a focus of its own. Made by [`Compose::focused`](crate::Compose::focused).
#[derive(Clone)]
#[must_use]
pub struct Focused<S, F> {
    pub(crate) shape: S,
    pub(crate) focus: F,
}

impl<S: fmt::Debug, F> fmt::Debug for Focused<S, F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Focused").field("shape", &self.shape).finish_non_exhaustive()
    }
}

impl<S, F: Focus> Focused<S, F> {
    /// The fainter of its own emphasis and the frame's wins.
    fn inside<R>(&self, frame: &Frame, then: impl FnOnce(&Frame) -> R) -> R {
        let both = |series: usize, row: Option<usize>| {
            let outer = frame.focus.map_or(Emphasis::Normal, |focus| focus.emphasis(series, row));
            match (self.focus.emphasis(series, row), outer) {
                (Emphasis::Normal, _) | (_, Emphasis::Hidden) => outer,
                (own, _) => own,
            }
        };
        then(&Frame { focus: Some(&both), ..*frame })
    }
}

impl<S: Shape, F: Focus> Shape for Focused<S, F> {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.inside(frame, |frame| self.shape.draw(frame, canvas))
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        self.inside(frame, |frame| self.shape.inspect(frame, canvas, inspector))
    }

    forward_shape!(shape: extent, measure, series, needs);
}
