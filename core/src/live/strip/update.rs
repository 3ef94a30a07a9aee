//! Brings the screen from the last picture of a strip chart to the present one.

use embedded_graphics::{
    draw_target::DrawTarget,
    pixelcolor::{PixelColor, Rgb888, raw::RawData},
    primitives::Rectangle,
};

use super::{
    StripChart,
    history::{Cursor, SPARE},
    painter::{Scratch, Style},
    settings::PATTERNS,
};
use crate::{
    DrawError, Error,
    canvas::{placed, visible_part},
    live::{Progress, budget::Budget, stream::Stream},
    scale::Sample,
    style::Theme,
};

impl<'a, T: Sample, const COLUMNS: usize, const TRACES: usize> StripChart<'a, T, COLUMNS, TRACES> {
    /// Sends what has changed since the last update, each pixel once and in its final colour.
    ///
    /// If [`update_within`](Self::update_within) has left a picture half sent and samples have come
    /// since, this sends all of the columns that it had not reached. Calling that until it is done
    /// costs less.
    ///
    /// # Errors
    ///
    /// With a bad setting nothing is drawn. If the display fails, the next update sends every pixel.
    pub fn update<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        let style = self.meet::<D::Color>(display.bounding_box());
        let start = self.begin(style.0)?;
        self.send(display, style, start.map(|unknown| (unknown, None)), Budget::UNLIMITED)
    }

    /// Sends every pixel of the chart, each once and in its final colour.
    ///
    /// # Errors
    ///
    /// As for [`update`](Self::update).
    pub fn redraw<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        self.invalidate();
        self.update(display)
    }

    /// Does a part of an [`update`](Self::update), and tells whether more is left. It is for a loop
    /// that has only so much time to spare.
    ///
    /// The budget is in pixels. Each that is sent counts as one, each window as its
    /// [`window_cost`](super::StripBuilder::window_cost), and each column of a trace that is compared
    /// as four. A window never counts as more than half the budget, so every call gets somewhere.
    /// That bounds the time on the bus. The processor's follows it, with layout and labels on top.
    ///
    /// Samples may be pushed between calls. The picture that was begun is finished first, from left
    /// to right, and the next one takes them all in.
    ///
    /// # Errors
    ///
    /// As for [`update`](Self::update).
    pub fn update_within<D>(
        &mut self,
        display: &mut D,
        budget: u32,
    ) -> Result<Progress, DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        let style = self.meet::<D::Color>(display.bounding_box());
        let start = self.resume(style.0)?;
        self.send(display, style, start.map(|unknown| (unknown, None)), budget)?;
        Ok(if self.is_up_to_date() { Progress::Done } else { Progress::Pending })
    }

    /// Paints the next rectangle of an update into `buffer`, row by row, and tells where on the
    /// screen it goes; or that the screen is up to date. It is for a display that is fed by DMA, and
    /// `plotlet_embedded::StripFrame` is built on it.
    ///
    /// `screen` is the display's bounding box. Samples may be pushed between calls, as with
    /// [`update_within`](Self::update_within). If a rectangle does not reach the display, call
    /// [`invalidate`](Self::invalidate).
    ///
    /// # Errors
    ///
    /// If a setting is bad, or the buffer is empty.
    pub fn next_band<C>(
        &mut self,
        screen: Rectangle,
        buffer: &mut [C],
    ) -> Result<Option<Rectangle>, Error>
    where
        C: PixelColor + From<Rgb888>,
    {
        if buffer.is_empty() {
            return Err(Error::BufferEmpty);
        }
        let (style, origin) = (self.meet::<C>(screen), self.config.settings.area.top_left);
        while !self.is_up_to_date() {
            let start = self.resume(style.0)?;
            let mut scratch = core::array::from_fn(|_| Scratch::new());
            let Some(mut painter) = self.painter(style, &mut scratch) else { break };
            if let Some(unknown) = start {
                painter.start(unknown, None);
            }
            if let Some(band) = painter.next_window(&mut Budget::for_buffer(buffer.len())) {
                Stream::new(style.0.background()).send(band, &mut painter, |colors| {
                    colors.zip(buffer).for_each(|(color, pixel)| *pixel = color);
                });
                return Ok(Some(placed(band, origin)));
            }
        }
        Ok(None)
    }

    fn is_up_to_date(&self) -> bool {
        !(self.invalid || self.is_behind || self.pass.is_running || self.pass.is_torn)
    }

    /// Takes note of the display, and returns the style for it. Whether it has one bit a pixel is
    /// known from its type, so colour firmware has no monochrome themes or patterns.
    pub(super) fn meet<C: PixelColor>(&mut self, screen: Rectangle) -> Style<'a> {
        let (shown, settings) = (&mut self.shown, &self.config.settings);
        let monochrome = C::Raw::BITS_PER_PIXEL == 1;
        if self.invalid || (shown.screen, shown.monochrome) != (screen, monochrome) {
            let bounds = visible_part(settings.area, screen);
            self.invalid |= (shown.bounds, shown.monochrome) != (bounds, monochrome);
            (shown.screen, shown.bounds, shown.monochrome) = (screen, bounds, monochrome);
        }
        match monochrome {
            true => (settings.theme.monochrome(), Some(PATTERNS)),
            false => (settings.theme, settings.patterns),
        }
    }

    /// Prepares the present picture, unless that is the one in hand, and gives up what is unsent of
    /// the last. Returns the column from which the screen is not known.
    pub(super) fn begin(&mut self, theme: &Theme) -> Result<Option<i32>, Error> {
        if !(self.invalid || self.is_behind || self.pass.is_torn) {
            return Ok(None);
        }
        // An error would leave nothing to finish a pass with.
        let (unsent, was_running) = (self.pass.first_unsent(), self.pass.is_running);
        self.prepare(theme).inspect_err(|_| self.invalid |= was_running)?;
        Ok(Some(if core::mem::take(&mut self.invalid) { 0 } else { unsent }))
    }

    /// Like [`begin`](Self::begin), but lets a pass finish first.
    fn resume(&mut self, theme: &Theme) -> Result<Option<i32>, Error> {
        if self.invalid || !self.pass.is_running {
            return self.begin(theme);
        }
        // The pass goes on with the present picture, since starting again might never reach the right edge.
        if self.is_overtaken() {
            self.begin(theme)?;
            let pass = &mut self.pass;
            (pass.unknown, pass.is_wide, pass.is_torn) = (0, true, true);
        }
        Ok(None)
    }

    /// Whether samples push the pass's picture out of the history faster than its columns are sent.
    fn is_overtaken(&self) -> bool {
        let (Cursor { lag, filled, .. }, frame) = (self.cursor, &self.shown.frame);
        let Some(kept) = (filled as u32).checked_sub(lag).filter(|&kept| kept > 0) else {
            return filled == COLUMNS + SPARE;
        };
        let sent = self.pass.slab.end - self.shown.layout.plot.left;
        filled == COLUMNS + SPARE
            && frame.column_of(kept) - frame.oldest() > sent.max(frame.width / 4)
    }

    /// Goes on with the pass, or with one that [starts](super::painter::Painter::start) so. Out of
    /// line, its stack does not add to that of a new layout.
    #[inline(never)]
    pub(super) fn send<D: DrawTarget<Color: From<Rgb888>>>(
        &mut self,
        display: &mut D,
        style: Style<'a>,
        start: Option<(i32, Option<[i32; 3]>)>,
        budget: u32,
    ) -> Result<(), DrawError<D::Error>> {
        let settings = &self.config.settings;
        let (origin, mut budget) =
            (settings.area.top_left, Budget::new(budget, settings.window_cost));
        let mut scratch = core::array::from_fn(|_| Scratch::new());
        let Some(mut painter) = self.painter(style, &mut scratch) else { return Ok(()) };
        if let Some((unknown, seams)) = start {
            painter.start(unknown, seams);
        }
        let mut stream = Stream::new(style.0.background());
        while let Some(window) = painter.next_window(&mut budget) {
            let area = placed(window, origin);
            if let Err(error) =
                stream.send(window, &mut painter, |colors| display.fill_contiguous(&area, colors))
            {
                self.invalid = true;
                return Err(DrawError::Display(error));
            }
        }
        Ok(())
    }
}
