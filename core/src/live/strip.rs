use core::ops::RangeInclusive;

use embedded_graphics::{
    draw_target::DrawTarget,
    geometry::{Point, Size},
    pixelcolor::Rgb888,
    primitives::Rectangle,
};

use super::{
    Reading, Threshold, Trace,
    frame::{Frame, XTicks},
    history::{Channel, Cursor, HeldExtent, SPARE, Slot},
    layout::Layout,
    repaint::{BLANK_SCRATCH, Before, Pen, Picture},
    settings::Settings,
    tile::Tile,
    timeline::Timeline,
};
use crate::{
    DrawError, Error,
    canvas::{DisplaySurface, Font, Margins, PixelFont, Rect, Surface},
    style::Theme,
    value::Sample,
};

/// A live chart of the latest samples, which sends the display only the pixels that change.
///
/// It holds `COLUMNS` slots for each of its `TRACES` signals, each slot the least and greatest `T`
/// of its stretch of the window. Make `COLUMNS` about the width of the plot in pixels. It needs no
/// heap and no frame buffer, and every builder is `const`, so it can live in a `static`.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
/// use plotlet::{DrawError, live::StripChart};
///
/// fn run<D: DrawTarget<Color = Rgb565>>(display: &mut D, gyro: &[i16]) -> Result<(), DrawError<D::Error>> {
///     let area = Rectangle::new(Point::new(10, 20), Size::new(280, 200));
///     let mut strip = StripChart::<i16, 240>::new(area).y_range(-400..=400).unit("°/s");
///     for &sample in gyro {
///         strip.push(sample);
///         strip.update(display)?;
///     }
///     Ok(())
/// }
/// ```
#[derive(Clone)]
pub struct StripChart<'a, T: Sample, const COLUMNS: usize, const TRACES: usize = 1> {
    settings: Settings<'a, T>,
    traces: [Trace<'a>; TRACES],
    timeline: Timeline,
    cursor: Cursor,
    extent: HeldExtent<T>,
    shown: Option<Shown<T, TRACES>>,
    /// Whether the screen may hold anything but `shown`.
    invalid: bool,
    channels: [Channel<T>; TRACES],
    rings: [[Slot<T>; COLUMNS]; TRACES],
}

/// What the last update put on the screen.
#[derive(Clone)]
struct Shown<T: Sample, const TRACES: usize> {
    bounds: Rect,
    monochrome: bool,
    pens: [Pen; TRACES],
    decorated: bool,
    reach: i32,
    /// What `layout` was worked out from.
    inputs: (Option<(T, T)>, Slot<T>),
    layout: Layout<T>,
    frame: Frame,
    x_ticks: XTicks,
}

macro_rules! setting {
    ($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty)?) => $field:ident = $value:expr) => {
        $(#[$doc])*
        #[must_use]
        pub const fn $name(mut self $(, $argument: $type)?) -> Self {
            self.settings.$field = $value;
            self.invalid = true;
            self
        }
    };
}

impl<'a, T: Sample, const COLUMNS: usize, const TRACES: usize> StripChart<'a, T, COLUMNS, TRACES> {
    /// A scrolling chart of the last `COLUMNS` samples that fills `area`, axes included.
    pub const fn new(area: Rectangle) -> Self {
        const {
            assert!(COLUMNS >= 2 && COLUMNS <= 16_384, "a strip chart has from 2 to 16,384 columns")
        };
        const { assert!(TRACES >= 1, "a strip chart has at least one trace") };
        Self {
            settings: Settings {
                area,
                y_range: None,
                thresholds: &[],
                title: "",
                unit: "",
                theme: &Theme::DARK,
                font: &PixelFont::REGULAR,
                margins: None,
                decimals: None,
                sweep: false,
                legend: false,
                bare: false,
                grid: true,
            },
            traces: [Trace::new(); TRACES],
            timeline: Timeline::new(COLUMNS as u32, COLUMNS, false),
            cursor: Cursor::START,
            extent: HeldExtent::NEW,
            shown: None,
            invalid: true,
            channels: [Channel::NEW; TRACES],
            rings: [[Slot::EMPTY; COLUMNS]; TRACES],
        }
    }

    setting! {
        /// Fixes the Y axis, from its bottom to its top. Otherwise it grows with the data at once,
        /// and shrinks once a whole window has used less than half of it.
        y_range(range: RangeInclusive<T>) => y_range = Some((*range.start(), *range.end()))
    }
    setting! {
        /// Overwrites the oldest samples behind a small gap, instead of moving the whole trace. It
        /// costs a small part of what scrolling does.
        sweep() => sweep = true
    }
    setting! {
        /// A title above the plot.
        title(title: &'a str) => title = title
    }
    setting! {
        /// The samples' unit, shown after the title.
        unit(unit: &'a str) => unit = unit
    }
    setting! {
        /// Shows each trace's name and latest value above the plot.
        legend() => legend = true
    }
    setting! {
        /// The decimals of the latest values. Integer samples are taken as fixed point: with one
        /// decimal, 214 reads 21.4, on the axis too.
        decimals(decimals: u8) => decimals = Some(decimals)
    }
    setting! {
        /// Lines and bands behind the traces.
        thresholds(thresholds: &'a [Threshold<T>]) => thresholds = thresholds
    }
    setting! {
        /// Fixes the room around the plot, instead of measuring it. Text that does not fit is left out.
        margins(margins: Margins) => margins = Some(margins)
    }
    setting! {
        /// Leaves out the axes and the grid.
        bare() => bare = true
    }
    setting! {
        /// Leaves out the grid.
        without_grid() => grid = false
    }
    setting! {
        /// The colours, instead of [`Theme::DARK`]. A 1-bit panel gets the theme's
        /// [`monochrome`](Theme::monochrome) form.
        theme(theme: &'a Theme) => theme = theme
    }
    setting! {
        /// The font, instead of [`PixelFont::REGULAR`].
        font(font: &'a dyn Font) => font = font
    }

    /// The name and look of each trace.
    #[must_use]
    pub const fn traces(mut self, traces: [Trace<'a>; TRACES]) -> Self {
        self.traces = traces;
        self.invalid = true;
        self
    }

    /// Shows the last `samples` samples, and forgets any that it has. With more than `COLUMNS`, each
    /// slot keeps its extremes; with fewer than the plot has pixels, they are spread and joined.
    #[must_use]
    pub const fn window(mut self, samples: u32) -> Self {
        self.timeline = Timeline::new(samples, COLUMNS, false);
        self.clear();
        self
    }

    /// Shows the last `milliseconds` of time, with ticks that travel with the data, and forgets any
    /// samples that it has. Feed it with [`push_at`](Self::push_at).
    #[must_use]
    pub const fn time_window(mut self, milliseconds: u32) -> Self {
        self.timeline = Timeline::new(milliseconds, COLUMNS, true);
        self.clear();
        self
    }

    /// Adds the next sample of each trace, in constant time and without drawing. With a
    /// [`time_window`](Self::time_window) they count as taken at the latest timestamp.
    pub fn push(&mut self, reading: impl Reading<T, TRACES>) {
        if !self.timeline.timed && self.timeline.count_sample() {
            self.open_slots(1);
        }
        let broken = core::mem::take(&mut self.timeline.silence) > self.timeline.slots;
        for ((channel, ring), sample) in
            self.channels.iter_mut().zip(&mut self.rings).zip(reading.samples())
        {
            let sample = sample.filter(|sample| sample.is_finite());
            channel.add(ring, &self.cursor, sample, broken);
            if let Some(sample) = sample {
                self.extent.include(sample);
            }
        }
    }

    /// Adds samples taken at a time: [`advance_to`](Self::advance_to), then [`push`](Self::push).
    /// They are joined to the last ones, unless a whole window has passed between them.
    pub fn push_at(&mut self, milliseconds: u32, reading: impl Reading<T, TRACES>) {
        self.advance_to(milliseconds);
        self.push(reading);
    }

    /// Moves a [`time_window`](Self::time_window) on to a time. Other charts ignore it.
    ///
    /// The clock may wrap. A time up to a window before the latest counts as the latest; an earlier
    /// one, or one more than 24 days ahead, means that the clock was set, and the chart starts again.
    pub fn advance_to(&mut self, milliseconds: u32) {
        if !self.timeline.timed {
            return;
        }
        match self.timeline.move_to(milliseconds) {
            Some(slots) => self.open_slots(slots),
            None => {
                self.clear();
                self.timeline.move_to(milliseconds);
            }
        }
    }

    fn open_slots(&mut self, count: u32) {
        // After these, nothing is left that further empty slots could push out.
        let steps = count.min((COLUMNS + SPARE + 2) as u32);
        for _ in 0..steps {
            for (channel, ring) in self.channels.iter_mut().zip(&mut self.rings) {
                channel.close_tip(ring, &self.cursor);
            }
            self.cursor.step(COLUMNS);
        }
        self.cursor.head += u64::from(count - steps);
        self.extent.advance(count, self.timeline.slots);
    }

    /// Forgets every sample.
    pub const fn clear(&mut self) {
        self.timeline = Timeline::new(self.timeline.window, COLUMNS, self.timeline.timed);
        self.cursor = Cursor::START;
        self.extent = HeldExtent::NEW;
        self.channels = [Channel::NEW; TRACES];
        self.invalid = true;
    }

    /// Moves or resizes the chart, keeping its samples. Its old place is not cleared.
    pub fn set_area(&mut self, area: Rectangle) {
        self.invalid |= core::mem::replace(&mut self.settings.area, area) != area;
    }

    /// Fixes the Y axis, from its bottom to its top.
    pub fn set_y_range(&mut self, range: RangeInclusive<T>) {
        self.settings.y_range = Some(range.into_inner());
    }

    /// Lets the Y axis follow the data.
    pub fn set_auto_y_range(&mut self) {
        self.settings.y_range = None;
    }

    /// Makes the next update send every pixel. Call it after something else has drawn over the chart.
    pub fn invalidate(&mut self) {
        self.invalid = true;
    }

    /// Where the last update put the plot, without its axes, on the screen.
    pub fn plot_area(&self) -> Option<Rectangle> {
        let (plot, origin) = (self.shown.as_ref()?.layout.plot, self.settings.area.top_left);
        let corner =
            Point::new(origin.x.saturating_add(plot.left), origin.y.saturating_add(plot.top));
        Some(Rectangle::new(corner, Size::new(plot.width() as u32, plot.height() as u32)))
    }

    /// Sends the pixels that changed since the last update, each once and in its final colour.
    ///
    /// # Errors
    ///
    /// With a bad setting nothing is drawn. If the display fails, the next update sends every pixel.
    pub fn update<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        let mut surface = DisplaySurface::new(display, self.settings.area);
        self.update_surface(&mut surface)?;
        surface.finish().map_err(|error| {
            self.invalid = true;
            DrawError::Display(error)
        })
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

    fn update_surface(&mut self, surface: &mut dyn Surface) -> Result<(), Error> {
        let (bounds, monochrome) = (surface.bounds(), surface.is_monochrome());
        let settings = &self.settings;
        // A fixed axis with no legend does not depend on the samples.
        let held = if settings.y_range.is_none() || settings.legend {
            self.extent.held
        } else {
            Slot::EMPTY
        };
        let inputs = (settings.y_range, held);
        let theme = if monochrome { settings.theme.monochrome() } else { settings.theme };

        let mut old_layout = None;
        let mut whole = self.invalid;
        let shown = match &mut self.shown {
            Some(shown) if !whole && shown.bounds == bounds && shown.monochrome == monochrome => {
                if shown.inputs != inputs {
                    let layout = Layout::new(settings, &self.traces, &self.timeline, held)?;
                    whole = layout.plot != shown.layout.plot;
                    shown.inputs = inputs;
                    old_layout = Some(core::mem::replace(&mut shown.layout, layout));
                }
                shown
            }
            shown => {
                whole = true;
                let layout = Layout::new(settings, &self.traces, &self.timeline, held)?;
                let frame = Frame::new(
                    self.cursor.head,
                    &self.timeline,
                    layout.plot.width(),
                    settings.sweep,
                );
                let traces = &self.traces;
                shown.insert(Shown {
                    bounds,
                    monochrome,
                    pens: core::array::from_fn(|index| {
                        Pen::new(&traces[index], index, theme, monochrome)
                    }),
                    decorated: !settings.thresholds.is_empty()
                        || traces.iter().any(|trace| trace.filled || trace.marker.is_some()),
                    reach: traces.iter().map(Trace::reach).fold(0, i32::max),
                    inputs,
                    x_ticks: XTicks::NONE,
                    layout,
                    frame,
                })
            }
        };

        let frame =
            Frame::new(self.cursor.head, &self.timeline, shown.layout.plot.width(), settings.sweep);
        let mut old_ticks = None;
        if whole || self.timeline.timed {
            let ticks = XTicks::new(&shown.layout, &frame, &self.timeline, settings.sweep);
            if ticks != shown.x_ticks {
                old_ticks = Some(core::mem::replace(&mut shown.x_ticks, ticks));
            }
        }
        let picture = Picture {
            settings,
            theme,
            monochrome,
            timed: self.timeline.timed,
            decorated: shown.decorated,
            reach: shown.reach,
            traces: &self.traces,
            pens: &shown.pens,
            channels: &self.channels,
            rings: self.rings.as_flattened(),
            ring_length: COLUMNS,
            cursor: &self.cursor,
            layout: &shown.layout,
            frame: &frame,
            x_ticks: &shown.x_ticks,
        };
        let mut tile = Tile::new(surface, bounds, theme.background());
        let before = Before {
            frame: &shown.frame,
            layout: old_layout.as_ref(),
            x_ticks: old_ticks.as_ref(),
        };
        if !shown.layout.plot.is_empty() {
            picture.update_plot(
                &mut tile,
                &mut [BLANK_SCRATCH; TRACES],
                Some(&before).filter(|_| !whole),
            );
        }
        match whole {
            true => picture.repaint_chrome(&mut tile),
            false => picture.update_chrome(&mut tile, before.layout, before.x_ticks),
        }

        shown.frame = frame;
        self.channels.iter_mut().for_each(|channel| channel.shown = channel.tip);
        self.invalid = false;
        Ok(())
    }
}
