use embedded_graphics::{
    geometry::Dimensions,
    pixelcolor::{PixelColor, Rgb888},
    primitives::Rectangle,
};
use plotlet::{
    Error,
    canvas::{Canvas, Rect, Surface},
    shape::{Layout, Placed, Shape},
    style::{Dash, Theme},
};

use super::{
    Tracker,
    calls::{Call, Relay, Sink},
    notes::Notes,
    smooth,
    surface::Band,
    tracker::{Track, on_display},
};

/// One frame of a chart, a band at a time, for DMA or an async task. It is laid out once.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
/// use plotlet::prelude::*;
/// use plotlet_embedded::BandFrame;
///
/// let chart = line([3, 1, 4]).axes().at(Rectangle::new(Point::zero(), Size::new(320, 240)));
/// let (mut frame, mut buffer, mut rows) = (BandFrame::new(&chart), [Rgb565::BLACK; 320 * 8], 0);
/// while let Some(area) = frame.next(&mut buffer)? {
///     rows += area.size.height; // send the start of the buffer to `area`
/// }
/// assert_eq!(rows, 240);
/// # Ok::<(), plotlet::Error>(())
/// ```
#[must_use]
pub struct BandFrame<'f, S, C> {
    chart: &'f Placed<'f, S, C>,
    /// The part of the chart that shows.
    visible: Rect,
    is_smooth: bool,
    is_plot_only: bool,
    notes: Notes<'f>,
    tracker: Option<&'f mut dyn Track>,
    given_layout: Option<&'f Layout<'f>>,
    layout: Layout<'f>,
    is_prepared: bool,
    /// What is left of the rectangle in hand, how far along its first row that starts, and the next tile.
    pending: Rect,
    done_in_row: i32,
    next_tile: usize,
}

impl<'f, S: Shape, C: PixelColor + From<Rgb888> + Into<Rgb888>> BandFrame<'f, S, C> {
    /// A frame of the whole chart.
    #[inline(always)]
    pub fn new(chart: &'f Placed<'f, S, C>) -> Self {
        let size = chart.bounding_box().size;
        let side = |length: u32| length.min(1 << 20) as i32;
        Self {
            chart,
            visible: Rect::new(0, 0, side(size.width), side(size.height)),
            is_smooth: false,
            is_plot_only: false,
            notes: Notes::new(&mut []),
            tracker: None,
            given_layout: None,
            layout: Layout::blank(&Theme::DARK),
            is_prepared: false,
            pending: Rect::default(),
            done_in_row: 0,
            next_tile: 0,
        }
    }

    /// Leaves out what is off this part of the display.
    #[inline(always)]
    pub fn within(mut self, screen: Rectangle) -> Self {
        let origin = self.chart.bounding_box().top_left;
        let edge = |start: i32, length: u32, origin: i32| {
            (i64::from(start) + i64::from(length) - i64::from(origin)).clamp(0, 1 << 20) as i32
        };
        let Rectangle { top_left: corner, size } = screen;
        let (left, right) = (edge(corner.x, 0, origin.x), edge(corner.x, size.width, origin.x));
        self.visible = self.visible.intersection(Rect::new(
            left,
            edge(corner.y, 0, origin.y),
            right,
            edge(corner.y, size.height, origin.y),
        ));
        self
    }

    /// Anti-aliases solid lines, on a panel that has the colours for it.
    #[inline(always)]
    pub fn smooth(mut self, is_smooth: bool) -> Self {
        self.is_smooth = is_smooth;
        self
    }

    /// Lends room to note the frame's drawing calls, so that the chart is gone through once and not
    /// for each band. A rectangle takes 16 bytes, a label about 30, and a point of a thin line 3.
    /// If they do not fit, the picture is the same but slower.
    #[inline(always)]
    pub fn notes(mut self, notes: &'f mut [u8]) -> Self {
        self.notes = Notes::new(notes);
        self
    }

    /// Gives only the tiles that differ from the last frame that `tracker` saw. If the frame is
    /// dropped before its end, the next is whole.
    #[inline(always)]
    pub fn tracked<const TILES: usize>(mut self, tracker: &'f mut Tracker<TILES>) -> Self {
        self.tracker = Some(tracker);
        self
    }

    /// Uses a layout that was worked out before, for a chart whose scales and labels never change.
    #[inline(always)]
    pub fn laid_out(mut self, layout: &'f Layout<'f>) -> Self {
        self.given_layout = Some(layout);
        self
    }

    /// Leaves out all but the plot, for a chart whose axes, title and legend are on the display
    /// already. Their labels are then not even worked out.
    #[inline(always)]
    pub fn plot_only(mut self) -> Self {
        self.is_plot_only = true;
        self
    }

    /// Lays the chart out and finds what has changed. The first band does this itself; call it
    /// before a buffer is on the stack, since it is the step that needs the most.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    #[inline(never)]
    pub fn prepare(&mut self) -> Result<(), Error> {
        if self.is_prepared {
            return Ok(());
        }
        let Self { chart, mut visible, is_smooth, .. } = *self;
        let mut nothing = Band::<C> { rect: Rect::default(), pixels: &mut [] };
        let measure = &chart.canvas(&mut nothing);
        if self.given_layout.is_none() {
            chart.fit_on(&mut self.layout, measure)?;
        }
        let (layout, notes) = (self.given_layout.unwrap_or(&self.layout), &mut self.notes);
        if self.is_plot_only {
            visible = visible.intersection(layout.frame().plot);
        }
        if notes.are_whole {
            chart.paint(
                layout,
                &mut Relay {
                    measure,
                    bounds: visible,
                    clip: visible,
                    sink: &mut |area, call| notes.add(area, call, is_smooth),
                },
            )?;
        }
        match &mut self.tracker {
            Some(tracker) => tracker.compare(
                chart.bounding_box().top_left,
                visible,
                is_smooth.into(),
                &mut |sink| calls(chart, layout, notes, measure, visible, sink),
            )?,
            None => self.pending = visible,
        }
        self.is_prepared = true;
        Ok(())
    }

    /// Draws the next band into the start of `buffer`, row by row, and returns its place on the
    /// display; or `None` when the frame is done.
    ///
    /// # Errors
    ///
    /// If a setting is bad, or the buffer is empty.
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

    fn next_band(
        &mut self,
        buffer: &mut [C],
        beneath: Option<&mut Beneath<C>>,
    ) -> Result<Option<Rectangle>, Error> {
        if buffer.is_empty() {
            return Err(Error::BufferEmpty);
        }
        self.prepare()?;
        let Some(rect) = self.advance(buffer.len().min(1 << 30) as i32) else { return Ok(None) };
        let Self { chart, is_smooth, .. } = *self;
        let (area, layout) = (
            on_display(rect, chart.bounding_box().top_left),
            self.given_layout.unwrap_or(&self.layout),
        );
        let pixels = buffer.get_mut(..(rect.width() * rect.height()) as usize).unwrap_or(&mut []);
        let mut band = Band { rect, pixels };
        let mut backdrop = layout.frame().theme.background();
        match beneath {
            Some(beneath) => beneath(area, band.pixels),
            None if !chart.has_background() => band.fill(rect, backdrop.with_alpha(255)),
            None => {}
        }
        let mut nothing = Band::<C> { rect: Rect::default(), pixels: &mut [] };
        calls(chart, layout, &self.notes, &chart.canvas(&mut nothing), rect, &mut |area, call| {
            match call {
                Call::Backdrop(color) => backdrop = color,
                Call::Rect(fill)
                    if fill == fill.color.with_alpha(255).into() && !band.is_monochrome() =>
                {
                    band.fill(area.intersection(rect), fill.color);
                }
                Call::Stroke(path, stroke)
                    if is_smooth && stroke.dash == Dash::Solid && band.blends() =>
                {
                    smooth::stroke(path, stroke, area.intersection(rect), &mut band);
                }
                _ => {
                    let canvas = &mut chart.canvas(&mut band);
                    canvas.set_backdrop(backdrop);
                    call.carry_out(area, canvas);
                }
            }
        })?;
        Ok(Some(area))
    }

    /// Whether a band follows the one that was given last.
    pub(super) fn has_more(&self) -> bool {
        let has_run = |tracker: &&mut dyn Track| tracker.run_from(self.next_tile).is_some();
        !self.pending.is_empty() || self.tracker.as_ref().is_some_and(has_run)
    }

    /// The next rectangle of at most `capacity` pixels.
    fn advance(&mut self, capacity: i32) -> Option<Rect> {
        if self.pending.is_empty() {
            let tracker = self.tracker.as_mut()?;
            let run = tracker.run_from(self.next_tile);
            if run.is_none() {
                tracker.finish();
            }
            (self.pending, self.next_tile) = run?;
        }
        let Rect { left, top, right, bottom } = self.pending;
        let rows = if self.done_in_row == 0 { capacity.checked_div(right - left)? } else { 0 };
        let left = left + self.done_in_row;
        let rect = Rect::new(left, top, right.min(left + capacity), bottom.min(top + rows.max(1)));
        self.done_in_row = if rect.right < right { rect.right - self.pending.left } else { 0 };
        if rect.right == right {
            self.pending.top = rect.bottom;
        }
        Some(rect)
    }
}

type Beneath<'b, C> = dyn FnMut(Rectangle, &mut [C]) + 'b;

/// Hands on the calls that touch `rect`: from the notes, or else from the chart.
fn calls<S: Shape, C>(
    chart: &Placed<S, C>,
    layout: &Layout,
    notes: &Notes,
    measure: &dyn Canvas,
    rect: Rect,
    sink: &mut Sink,
) -> Result<(), Error> {
    if notes.are_whole {
        notes.replay(rect, sink);
        return Ok(());
    }
    chart.paint(
        layout,
        &mut Relay { measure, bounds: rect, clip: rect, sink: &mut |area, call| sink(area, call) },
    )
}
