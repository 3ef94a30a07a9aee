use core::ops::RangeInclusive;

use embedded_graphics::{
    geometry::{Point, Size},
    primitives::Rectangle,
};

use super::{
    StripBuilder,
    extent::HeldExtent,
    history::{Channel, Cursor, Slot},
    pass::{Pass, Replaced},
    prepare::Shown,
    timeline::Timeline,
    trace::Pen,
};
use crate::{canvas::Margins, live::span::Line, scale::Sample, ticks::Spacing};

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
    pub(super) config: StripBuilder<'a, T, COLUMNS, TRACES>,
    pub(super) timeline: Timeline,
    pub(super) cursor: Cursor,
    pub(super) extent: HeldExtent<T>,
    pub(super) channels: [Channel<T>; TRACES],
    /// Whether anything has happened since the last update began.
    pub(super) is_behind: bool,
    /// Whether the screen may hold anything but what the updates sent.
    pub(super) invalid: bool,
    pub(super) shown: Shown<T>,
    pub(super) pens: [Pen; TRACES],
    pub(super) replaced: Replaced<T>,
    pub(super) pass: Pass,
    /// Each trace's line in the tip's column, if the pass has noted them.
    pub(super) tip_lines: [Line; TRACES],
    pub(super) rings: [[Slot<T>; COLUMNS]; TRACES],
}

impl<'a, T: Sample, const COLUMNS: usize, const TRACES: usize> StripChart<'a, T, COLUMNS, TRACES> {
    /// Starts a scrolling chart of the last `COLUMNS` samples that fills `area`, axes included.
    #[inline]
    pub const fn builder(area: Rectangle) -> StripBuilder<'a, T, COLUMNS, TRACES> {
        const {
            assert!(COLUMNS >= 2 && COLUMNS <= 16_384, "a strip chart has from 2 to 16,384 columns")
        };
        const { assert!(TRACES >= 1, "a strip chart has at least one trace") };
        StripBuilder::new(area)
    }

    /// The settings have a type of their own so that this, which is large, is made once and in place.
    /// Inlined, or with arrays that are not `const`, parts of it would be made on the stack first.
    #[inline(never)]
    pub(super) const fn new(config: StripBuilder<'a, T, COLUMNS, TRACES>) -> Self {
        Self {
            timeline: Timeline::new(config.window, COLUMNS, config.timed),
            config,
            cursor: Cursor::START,
            extent: HeldExtent::NEW,
            shown: Shown::NOTHING,
            pens: [Pen::NONE; TRACES],
            replaced: Replaced::NOTHING,
            pass: Pass::DONE,
            is_behind: true,
            invalid: true,
            channels: [Channel::NEW; TRACES],
            tip_lines: [Line::UNUSED; TRACES],
            rings: const { [[Slot::UNUSED; COLUMNS]; TRACES] },
        }
    }

    /// Moves or resizes the chart, keeping its samples. Its old place is not cleared.
    pub fn set_area(&mut self, area: Rectangle) {
        self.invalid |= core::mem::replace(&mut self.config.settings.area, area) != area;
    }

    /// Fixes the room around the plot, or with `None` has it measured again.
    pub fn set_margins(&mut self, margins: Option<Margins>) {
        self.invalid |= core::mem::replace(&mut self.config.settings.margins, margins) != margins;
    }

    /// Fixes the Y axis, from its bottom to its top.
    pub fn set_y_range(&mut self, range: RangeInclusive<T>) {
        (self.config.y_range, self.config.settings.rounder) = (Some(range.into_inner()), None);
        self.is_behind = true;
    }

    /// Lets the Y axis follow the data.
    pub fn set_auto_y_range(&mut self) {
        self.config.y_range = None;
        self.config.settings.rounder = Some(Spacing::round);
        self.is_behind = true;
    }

    /// Makes the next update send every pixel. Call it after something else has drawn over the chart.
    pub fn invalidate(&mut self) {
        self.invalid = true;
    }

    /// Where the last update put the plot, without its axes, on the screen.
    pub fn plot_area(&self) -> Option<Rectangle> {
        let (plot, origin) = (self.shown.plot()?, self.config.settings.area.top_left);
        let corner =
            Point::new(origin.x.saturating_add(plot.left), origin.y.saturating_add(plot.top));
        Some(Rectangle::new(corner, Size::new(plot.width() as u32, plot.height() as u32)))
    }
}
