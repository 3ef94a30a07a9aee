//! The steps of a frame: its layout, what has changed, and each band.

use embedded_graphics::{
    geometry::Dimensions,
    pixelcolor::{PixelColor, Rgb888},
    primitives::Rectangle,
};
use plotlet::{
    Error,
    axis::LabelCache,
    canvas::{Canvas, Rect, Surface, next_part, on_display},
    shape::{Layout, Placed, Shape},
    style::{Dash, Hatch},
};

use super::{
    calls::{Call, Sink},
    frame::BandFrame,
    relay::Relay,
    surface::Band,
    tracker::{Next, windows},
};

impl<S: Shape, C: PixelColor + From<Rgb888> + Into<Rgb888>> BandFrame<'_, S, C> {
    /// Lays the chart out and finds what has changed. The first band does this itself; call it
    /// before a buffer is on the stack, since it is the step that needs the most.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn prepare(&mut self) -> Result<(), Error> {
        if !self.is_prepared {
            if self.given_layout.is_none() {
                let Self { chart, ref mut layout, ref labels, visible, .. } = *self;
                relaying(chart, labels.as_ref(), visible, &mut |_, _| {}, &mut |relay| {
                    chart.fit_on(layout, relay)
                })?;
            }
            self.find_changes()?;
            self.is_prepared = true;
        }
        Ok(())
    }

    #[inline(never)] // Its locals must be off the stack while the bands are drawn.
    fn find_changes(&mut self) -> Result<(), Error> {
        let Self { chart, mut visible, .. } = *self;
        let labels = self.labels.as_ref();
        let layout = self.given_layout.unwrap_or(&self.layout);
        let plot = layout.frame().plot;
        if self.is_plot_only {
            visible = visible.intersection(plot);
        }
        let source =
            &|rect, skips, sink: &mut Sink| paint(chart, layout, labels, rect, skips, sink);
        let playback = &mut self.playback;
        playback.is_smooth = self.smooth.is_some();
        match &mut self.tracker {
            Some(tracker) => {
                tracker.compare(Next {
                    origin: chart.bounding_box().top_left,
                    visible,
                    plot,
                    is_smooth: playback.is_smooth,
                    crossings: self.needs.crossings(),
                    calls: playback.sketch(source, visible)?,
                    source: &mut |sink| playback.play(source, visible, true, sink),
                })?;
                let changed = windows(&**tracker).reduce(Rect::union).unwrap_or_default();
                playback.complete(source, changed)?;
            }
            None => {
                playback.complete(source, visible)?;
                self.pending = visible;
            }
        }
        Ok(())
    }

    /// Draws the next band into the start of `buffer`, row by row, and returns its place on the
    /// display; or `None` when the frame is done.
    ///
    /// # Errors
    ///
    /// If a setting is bad, the buffer is empty, or a shape draws what its needs do not name.
    pub fn next(&mut self, buffer: &mut [C]) -> Result<Option<Rectangle>, Error> {
        self.next_band(buffer, None)
    }

    /// The same for a chart [without a background](Placed::without_background): `beneath` first
    /// paints what is under the band. A tracker does not see what it paints.
    ///
    /// # Errors
    ///
    /// As for [`next`](Self::next).
    pub fn next_over(
        &mut self,
        buffer: &mut [C],
        beneath: &mut dyn FnMut(Rectangle, &mut [C]),
    ) -> Result<Option<Rectangle>, Error> {
        self.next_band(buffer, Some(beneath))
    }

    // Apart, or the caller's loop that sends each pixel runs out of registers.
    #[inline(never)]
    fn next_band(
        &mut self,
        buffer: &mut [C],
        beneath: Option<&mut Beneath<C>>,
    ) -> Result<Option<Rectangle>, Error> {
        if buffer.is_empty() {
            return Err(Error::BufferEmpty);
        }
        self.prepare()?;
        let Some(rect) = self.advance(buffer.len().min(1 << 30) as u32) else { return Ok(None) };
        let Self { chart, smooth, .. } = *self;
        let (area, layout) = (
            on_display(rect, chart.bounding_box().top_left),
            self.given_layout.unwrap_or(&self.layout),
        );
        let pixels = buffer.get_mut(..(rect.width() * rect.height()) as usize).unwrap_or(&mut []);
        let backdrop = layout.frame().theme.background();
        let mut band = Band { rect, pixels, backdrop, blend: self.blend };
        match beneath {
            Some(beneath) => beneath(area, band.pixels),
            None if !chart.has_background() => band.fill(rect, backdrop.with_alpha(255)),
            None => {}
        }
        let labels = self.labels.as_ref();
        let source =
            &|rect, skips, sink: &mut Sink| paint(chart, layout, labels, rect, skips, sink);
        let mut outcome = Ok(());
        self.playback.play(source, rect, false, &mut |area, call| match (call, smooth) {
            (Call::Backdrop(color), _) => band.backdrop = color,
            (Call::Rect(fill), _) if fill.hatch == Hatch::Solid && band.takes(fill.color) => {
                band.fill(area.intersection(rect), fill.color);
            }
            (Call::Lines(lines), _) if band.takes(lines.color) => band.lines(area, lines),
            (Call::Stroke(path, stroke), Some(smooth))
                if stroke.dash == Dash::Solid && band.blends() =>
            {
                smooth(path, stroke, area.intersection(rect), &mut band);
            }
            _ => {
                let backdrop = band.backdrop;
                let mut canvas = chart.canvas_with(&mut band, &self.needs);
                canvas.set_backdrop(backdrop);
                call.carry_out(area, &mut canvas);
                outcome = outcome.and(canvas.finish());
            }
        })?;
        self.blend = band.blend;
        outcome.map(|()| Some(area))
    }

    /// Whether a band follows the one that was given last.
    pub(super) fn has_more(&self) -> bool {
        !self.pending.is_empty()
            || self.tracker.as_ref().is_some_and(|tracker| tracker.window(self.next_tile).is_some())
    }

    /// The next rectangle of at most `capacity` pixels.
    fn advance(&mut self, capacity: u32) -> Option<Rect> {
        if self.pending.is_empty() {
            let tracker = self.tracker.as_mut()?;
            let run = tracker.window(self.next_tile);
            if run.is_none() {
                tracker.finish();
            }
            (self.pending, self.next_tile) = run?;
        }
        let rect = next_part(&self.pending, self.done_in_row, capacity);
        if rect.right == self.pending.right {
            (self.pending.top, self.done_in_row) = (rect.bottom, 0);
        } else {
            self.done_in_row = (rect.right - self.pending.left) as u32;
        }
        Some(rect)
    }
}

type Beneath<'b, C> = dyn FnMut(Rectangle, &mut [C]) + 'b;

/// Goes through the chart, and hands on the calls that touch `rect`.
fn paint<S: Shape, C: PixelColor + From<Rgb888> + Into<Rgb888>>(
    chart: &Placed<S, C>,
    layout: &Layout,
    labels: Option<&LabelCache>,
    rect: Rect,
    skips: bool,
    sink: &mut Sink,
) -> Result<(), Error> {
    relaying(chart, labels, rect, sink, &mut |relay| {
        relay.skips = skips;
        chart.paint(layout, relay)?;
        relay.flush();
        Ok(())
    })
}

/// Calls `then` with a canvas that has the chart's fonts, and hands on what touches `rect`.
fn relaying<S: Shape, C: PixelColor + From<Rgb888> + Into<Rgb888>>(
    chart: &Placed<S, C>,
    labels: Option<&LabelCache>,
    rect: Rect,
    sink: &mut Sink,
    then: &mut dyn FnMut(&mut Relay) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut nothing = Band::<C>::empty();
    let measure = chart.canvas(&mut nothing);
    then(&mut Relay::new(&measure, labels, rect, sink))
}
