use core::fmt;

use embedded_graphics::{
    geometry::Dimensions,
    pixelcolor::{PixelColor, Rgb888},
    primitives::Rectangle,
};
use plotlet::{
    axis::LabelCache,
    canvas::{Needs, Rect, visible_part},
    shape::{Layout, Placed, Shape},
    style::Theme,
};

use super::{
    blend::Blend,
    playback::{Playback, RECORDER, Recorder},
    smooth::{self, Smooth},
    tracker::{Track, Tracker},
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
    pub(super) chart: &'f Placed<'f, S, C>,
    /// The part of the chart that shows.
    pub(super) visible: Rect,
    pub(super) needs: Needs,
    pub(super) smooth: Option<Smooth>,
    pub(super) is_plot_only: bool,
    pub(super) playback: Playback<'f>,
    pub(super) tracker: Option<&'f mut dyn Track>,
    pub(super) given_layout: Option<&'f Layout<'f>>,
    pub(super) layout: Layout<'f>,
    pub(super) labels: Option<LabelCache<'f>>,
    pub(super) blend: Option<Blend<C>>,
    pub(super) is_prepared: bool,
    /// What is left of the rectangle in hand, how far along its first row that starts, and the next tile.
    pub(super) pending: Rect,
    pub(super) done_in_row: u32,
    pub(super) next_tile: usize,
}

impl<'f, S: Shape, C: PixelColor + From<Rgb888> + Into<Rgb888>> BandFrame<'f, S, C> {
    /// A frame of the whole chart.
    pub fn new(chart: &'f Placed<'f, S, C>) -> Self {
        Self::with(chart, None, None, &mut [])
    }

    /// With settings whose code is linked already.
    pub(super) fn with(
        chart: &'f Placed<'f, S, C>,
        smooth: Option<Smooth>,
        recorder: Option<&'static Recorder>,
        notes: &'f mut [u8],
    ) -> Self {
        let size = chart.bounding_box().size;
        let side = |length: u32| length.min(1 << 20) as i32;
        Self {
            chart,
            visible: Rect::new(0, 0, side(size.width), side(size.height)),
            needs: chart.needs(),
            smooth,
            is_plot_only: false,
            playback: Playback::new(recorder, notes),
            tracker: None,
            given_layout: None,
            layout: Layout::blank(&Theme::DARK),
            labels: None,
            blend: None,
            is_prepared: false,
            pending: Rect::default(),
            done_in_row: 0,
            next_tile: 0,
        }
    }

    /// Leaves out what is off this part of the display.
    pub fn within(mut self, screen: Rectangle) -> Self {
        self.limit_to(screen);
        self
    }

    pub(super) fn limit_to(&mut self, screen: Rectangle) {
        self.visible = self.visible.intersection(visible_part(self.chart.bounding_box(), screen));
    }

    /// Anti-aliases solid lines, on a panel that has the colours for it.
    pub fn smooth(mut self, is_smooth: bool) -> Self {
        self.smooth = smooth::if_wanted(is_smooth);
        self
    }

    /// Lends room for a display list of the frame's drawing calls, so that the chart is gone through
    /// once and not for each band. A rectangle takes 16 bytes, a label about 30, a grid line 1, and a
    /// point of a thin line 3. If they do not fit, the picture is the same but slower, and
    /// [`notes_overflow`](Self::notes_overflow) says so.
    pub fn notes(mut self, notes: &'f mut [u8]) -> Self {
        self.playback = Playback::new(Some(RECORDER), notes);
        self
    }

    /// Once the frame is [prepared](Self::prepare): if the notes that were lent are too short, how
    /// many bytes it needs. That is `usize::MAX` if one path takes more than 64 KB.
    pub fn notes_overflow(&self) -> Option<usize> {
        self.playback.overflow()
    }

    /// Gives only the tiles that differ from the last frame that `tracker` saw. If the frame is
    /// dropped before its end, the next is whole.
    pub fn tracked<const TILES: usize>(mut self, tracker: &'f mut Tracker<TILES>) -> Self {
        self.track(tracker);
        self
    }

    pub(super) fn track<const TILES: usize>(&mut self, tracker: &'f mut Tracker<TILES>) {
        self.tracker = Some(&mut tracker.tiles);
        self.labels = Some(LabelCache::new(&mut tracker.labels, self.chart.label_font()));
    }

    /// Uses a layout that was worked out before, for a chart whose scales and labels never change.
    pub fn laid_out(mut self, layout: &'f Layout<'f>) -> Self {
        // It has a theme of its own.
        (self.given_layout, self.needs) = (Some(layout), self.needs.and(Needs::HATCHES));
        self
    }

    /// Leaves out all but the plot, for a chart whose axes, title and legend are on the display
    /// already. Their labels are then not even worked out.
    pub fn plot_only(mut self) -> Self {
        self.is_plot_only = true;
        self
    }
}

impl<S, C> fmt::Debug for BandFrame<'_, S, C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("BandFrame");
        fields
            .field("visible", &self.visible)
            .field("pending", &self.pending)
            .finish_non_exhaustive()
    }
}
