//! Brings the screen from the last picture of a strip chart to the present one.

use embedded_graphics::{
    draw_target::DrawTarget,
    pixelcolor::{PixelColor, Rgb888, raw::RawData},
    primitives::Rectangle,
};

use super::{
    history::Cursor,
    painter::{AllLayers, PATTERNS, Painter, Pictures, Scratch},
    state::{State, Strip},
    view::Lane,
};
use crate::{
    Error,
    canvas::{Rect, on_display, visible_part},
    live::{budget::Budget, span::Interval, stream::Stream},
    scale::Sample,
};

impl<T: Sample> State<'_, T> {
    pub(crate) fn is_up_to_date(&self) -> bool {
        !(self.view.invalid || self.is_behind || self.pass.is_running || self.pass.is_torn)
    }

    /// Takes note of the display. Whether it has one bit a pixel is known from its type, so colour
    /// firmware has no monochrome themes or patterns.
    pub(crate) fn meet<C: PixelColor>(&mut self, screen: Rectangle) {
        let (view, monochrome) = (&mut self.view, const { C::Raw::BITS_PER_PIXEL == 1 });
        let bounds = visible_part(view.config.settings.area, screen);
        if (view.shown.bounds, view.shown.monochrome) != (bounds, monochrome) {
            (view.shown.bounds, view.shown.monochrome, view.invalid) = (bounds, monochrome, true);
            view.theme = view.config.settings.theme;
            if monochrome {
                view.theme = view.theme.monochrome();
                self.stages.layers = Some(&AllLayers);
                self.stages.patterns = Some(PATTERNS);
            }
        }
    }

    /// Prepares the present picture, unless that is the one in hand, and gives up what is unsent of
    /// the last. Returns the column from which the screen is not known.
    pub(crate) fn begin(&mut self, lanes: &mut [Lane<T>]) -> Result<Option<i32>, Error> {
        let Self { view, history, pass, .. } = self;
        if !(view.invalid || self.is_behind || pass.is_torn) {
            return Ok(None);
        }
        let outcome = match self.stages.reviser {
            Some(reviser) => reviser.prepare(view, history, lanes),
            None => view.prepare(history, lanes),
        };
        // An error leaves nothing to finish a pass with.
        outcome.inspect_err(|_| view.invalid |= pass.is_running)?;
        (self.is_behind, pass.seams) = (false, [0; 3]);
        Ok(Some(if core::mem::take(&mut view.invalid) { 0 } else { pass.first_unsent() }))
    }

    /// Like [`begin`](Self::begin), but lets a pass finish first.
    pub(crate) fn resume(&mut self, lanes: &mut [Lane<T>]) -> Result<Option<i32>, Error> {
        if self.view.invalid || !self.pass.is_running {
            return self.begin(lanes);
        }
        // The pass goes on with the present picture, since starting again might never reach the right edge.
        if self.is_overtaken() {
            self.begin(lanes)?;
            let pass = &mut self.pass;
            (pass.unknown, pass.is_wide, pass.is_torn) = (0, true, true);
        }
        Ok(None)
    }

    /// Whether samples push the pass's picture out of the history faster than its columns are sent.
    fn is_overtaken(&self) -> bool {
        let (cursor @ Cursor { lag, filled, .. }, shown) = (self.history.cursor, &self.view.shown);
        let Some(kept) = (filled as u32).checked_sub(lag).filter(|&kept| kept > 0) else {
            return cursor.is_full();
        };
        let (sent, frame) = (self.pass.slab.end - shown.layout.plot.left, &shown.frame);
        cursor.is_full() && frame.column_of(kept) - frame.oldest() > sent.max(frame.width / 4)
    }
}

impl<T: Sample> Strip<'_, '_, T> {
    /// Goes on with the pass, or with one that [starts](Painter::start) so.
    pub(crate) fn send<D: DrawTarget<Color: From<Rgb888>>>(
        &mut self,
        scratch: &mut [Scratch],
        display: &mut D,
        start: Option<i32>,
        mut next_window: impl FnMut(&mut Painter<T>) -> Option<Rect>,
    ) -> Result<(), D::Error> {
        let mut painter = self.painter(scratch);
        if let Some(unknown) = start {
            painter.start(unknown);
        }
        let view = painter.pictures.view;
        let mut stream = Stream::new(view.theme.background());
        while let Some(window) = next_window(&mut painter) {
            let area = on_display(window, view.config.settings.area.top_left);
            if let Err(error) = stream.fill(display, &area, window, &mut painter) {
                self.state.view.invalid = true;
                return Err(error);
            }
        }
        Ok(())
    }

    /// The same for as much of the next window as a buffer holds. Returns its place on the screen.
    pub(crate) fn paint_band<C: PixelColor + From<Rgb888>>(
        &mut self,
        scratch: &mut [Scratch],
        start: Option<i32>,
        buffer: &mut [C],
    ) -> Option<Rectangle> {
        let mut painter = self.painter(scratch);
        if let Some(unknown) = start {
            painter.start(unknown);
        }
        let view = painter.pictures.view;
        let band = painter.next_window_within(&mut Budget::for_buffer(buffer.len()))?;
        Stream::new(view.theme.background()).send(band, &mut painter, |colors| {
            colors.zip(buffer).for_each(|(color, pixel)| *pixel = color);
        });
        Some(on_display(band, view.config.settings.area.top_left))
    }

    fn painter<'p>(&'p mut self, scratch: &'p mut [Scratch]) -> Painter<'p, T> {
        let State { view, history, stages, pass, .. } = &mut *self.state;
        let (cursor, walks) = (&history.cursor, &stages.walks);
        let pictures = Pictures { view, cursor, walks, lanes: self.lanes, slots: self.slots };
        let (tip_lines, loaded) = (&mut *self.tip_lines, Interval::NONE);
        Painter { pictures, stages, pass, tip_lines, scratch, loaded, lead_in: 0 }
    }
}

/// Takes a pass's windows whole. Unlike a closure in a chart's method, it has one type for all sizes.
pub(crate) fn next_window<T: Sample>(painter: &mut Painter<T>) -> Option<Rect> {
    painter.next_window()
}

/// Takes them as far as a budget pays.
pub(crate) fn within<T: Sample>(mut budget: Budget) -> impl FnMut(&mut Painter<T>) -> Option<Rect> {
    move |painter| painter.next_window_within(&mut budget)
}
