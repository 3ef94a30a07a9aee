use core::{fmt, ops::RangeInclusive};

use embedded_graphics::primitives::Rectangle;

use super::{
    history::Slot,
    painter::Revisions,
    reading::Reading,
    state::{State, Strip},
    view::{FixedMargins, Lane},
};
use crate::{canvas::Margins, live::span::RowSpan, scale::Sample, ticks::round_outward};

/// A live chart of the latest samples, which sends the display little more than what changes.
///
/// It holds `COLUMNS` slots for each of its `TRACES` signals, each slot the least and greatest `T`
/// of its stretch of the window. Make `COLUMNS` about the width of the plot in pixels. It needs no
/// heap and no frame buffer, and is built by `const` functions, so it can live in a `static`.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
/// use plotlet::{DrawError, live::StripChart};
///
/// fn run<D: DrawTarget<Color = Rgb565>>(display: &mut D, gyro: &[i16]) -> Result<(), DrawError<D::Error>> {
///     let area = Rectangle::new(Point::new(10, 20), Size::new(280, 200));
///     let mut strip = StripChart::<i16, 240>::builder(area).y_range(-400..=400).unit("°/s").build();
///     for &sample in gyro {
///         strip.push(sample);
///         strip.update(display)?;
///     }
///     Ok(())
/// }
/// ```
#[derive(Clone)]
// Released with this layout attribute. The history goes last, so that short offsets reach the rest.
#[repr(C)]
pub struct StripChart<'a, T: Sample, const COLUMNS: usize, const TRACES: usize = 1> {
    pub(super) state: State<'a, T>,
    pub(super) lanes: [Lane<'a, T>; TRACES],
    pub(super) tip_lines: [RowSpan; TRACES],
    pub(super) rings: [[Slot<T>; COLUMNS]; TRACES],
}

impl<'a, T: Sample, const COLUMNS: usize, const TRACES: usize> StripChart<'a, T, COLUMNS, TRACES> {
    pub(super) const fn strip(&mut self) -> Strip<'_, 'a, T> {
        let Self { state, lanes, tip_lines, rings } = self;
        Strip { state, lanes, tip_lines, slots: rings.as_flattened_mut() }
    }

    /// Adds the next sample of each trace, in constant time and without drawing. With a
    /// [`time_window`](super::StripBuilder::time_window) they count as taken at the latest timestamp.
    pub fn push(&mut self, reading: impl Reading<T, TRACES>) {
        self.strip().push(&reading.samples());
    }

    /// Adds samples taken at a time: [`advance_to`](Self::advance_to), then [`push`](Self::push).
    /// They are joined to the last ones, unless a whole window has passed between them.
    pub fn push_at(&mut self, milliseconds: u32, reading: impl Reading<T, TRACES>) {
        self.advance_to(milliseconds);
        self.push(reading);
    }

    /// Moves a [`time_window`](super::StripBuilder::time_window) on to a time. Other charts ignore it.
    ///
    /// The clock may wrap. A time up to a window before the latest counts as the latest; an earlier
    /// one, or one more than 24 days ahead, means that the clock was set, and the chart starts again.
    pub fn advance_to(&mut self, milliseconds: u32) {
        self.strip().advance_to(milliseconds);
    }

    /// Forgets every sample.
    pub const fn clear(&mut self) {
        self.strip().clear();
    }

    /// Moves or resizes the chart, keeping its samples. Its old place is not cleared.
    pub fn set_area(&mut self, area: Rectangle) {
        let view = &mut self.state.view;
        view.invalid |= core::mem::replace(&mut view.config.settings.area, area) != area;
    }

    /// Fixes the room around the plot, or with `None` has it measured again.
    pub fn set_margins(&mut self, margins: Option<Margins>) {
        let view = &mut self.state.view;
        let before = core::mem::replace(&mut view.config.margins, margins.map(FixedMargins::new));
        view.invalid |= before.map(|fixed| fixed.margins) != margins;
    }

    /// Fixes the Y axis, from its bottom to its top.
    pub fn set_y_range(&mut self, range: RangeInclusive<T>) {
        let config = &mut self.state.view.config;
        (config.y_range, config.settings.rounder) = (Some(range.into_inner()), None);
        self.state.stages.reviser = Some(&Revisions);
        self.state.is_behind = true;
    }

    /// Lets the Y axis follow the data.
    pub fn set_auto_y_range(&mut self) {
        let config = &mut self.state.view.config;
        config.y_range = None;
        config.settings.rounder = Some(round_outward);
        self.state.stages.reviser = Some(&Revisions);
        self.state.is_behind = true;
        self.strip().start_following();
    }

    /// Makes the next update send every pixel. Call it after something else has drawn over the chart.
    pub fn invalidate(&mut self) {
        self.state.view.invalid = true;
    }

    /// Where the last update put the plot, without its axes, on the screen.
    pub fn plot_area(&self) -> Option<Rectangle> {
        self.state.view.plot_area()
    }
}

impl<T: Sample, const COLUMNS: usize, const TRACES: usize> fmt::Debug
    for StripChart<'_, T, COLUMNS, TRACES>
{
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let State { view, history, .. } = &self.state;
        formatter
            .debug_struct("StripChart")
            .field("area", &view.config.settings.area)
            .field("y_range", &view.config.y_range)
            .field("window", &history.timeline.window)
            .field("latest", &self.lanes.each_ref().map(|lane| lane.channel.tip.latest))
            .finish_non_exhaustive()
    }
}
