use core::{fmt, ops::RangeInclusive};

use embedded_graphics::primitives::Rectangle;

use super::{
    chart::StripChart,
    feed::follow_extent,
    history::{Slot, Timeline},
    painter::{
        AllLayers, PATTERNS, Reviser, Revisions, Stages, Thresholds, follow, look_back, plan_ends,
    },
    state::{Follower, State},
    threshold::Threshold,
    trace::Trace,
    view::{
        Clock, Config, FixedMargins, Lane, OwnDigits, Samples, Scaled, Settings, Stopwatch,
        TitleRow, WithLegend, YStyle,
    },
};
use crate::{
    canvas::{Font, Margins, Numerals, PixelFont},
    live::{span::RowSpan, windows::DEFAULT_COST},
    scale::{Format, Sample, Scale, Ticks},
    style::{Dash, Theme},
    ticks::round_outward,
};

/// The settings of a [`StripChart`], before it has room for samples.
///
/// Every method is `const`. Firmware links only the code that the settings call for; that is
/// certain where they are made in a `const` or a `static`, and otherwise up to the optimiser.
#[derive(Clone)]
#[must_use = "call `build` to get the chart"]
pub struct StripBuilder<'a, T: Sample, const COLUMNS: usize, const TRACES: usize = 1> {
    config: Config<'a, T>,
    stages: Stages<T>,
    follower: Option<Follower<T>>,
    /// Until a fixed range replaces it.
    automatic: Option<&'static Automatic<T>>,
    traces: [Trace<'a>; TRACES],
    /// Samples or milliseconds across the plot.
    window: u32,
    timed: bool,
    has_own_font: bool,
}

/// What an automatic range needs.
struct Automatic<T: Sample> {
    follower: Follower<T>,
    reviser: &'static dyn Reviser<T>,
}

impl<T: Sample, const COLUMNS: usize, const TRACES: usize> fmt::Debug
    for StripBuilder<'_, T, COLUMNS, TRACES>
{
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("StripBuilder")
            .field("area", &self.config.settings.area)
            .field("y_range", &self.config.y_range)
            .field("window", &self.window)
            .field("traces", &self.traces)
            .finish_non_exhaustive()
    }
}

impl<'a, T: Sample, const COLUMNS: usize, const TRACES: usize> StripChart<'a, T, COLUMNS, TRACES> {
    /// Starts a scrolling chart of the last `COLUMNS` samples that fills `area`, axes included.
    #[inline(always)]
    pub const fn builder(area: Rectangle) -> StripBuilder<'a, T, COLUMNS, TRACES> {
        const {
            assert!(COLUMNS >= 2 && COLUMNS <= 16_384, "a strip chart has from 2 to 16,384 columns")
        };
        const { assert!(TRACES >= 1, "a strip chart has at least one trace") };
        StripBuilder::new(area)
    }

    /// The settings have a type of their own so that this, which is large, is made once and in place.
    /// Inlined, or with rings that are not `const`, parts of it would be made on the stack first.
    #[inline(never)]
    const fn new(builder: &StripBuilder<'a, T, COLUMNS, TRACES>) -> Self {
        let StripBuilder { config, stages, follower, window, timed, .. } = builder;
        let (mut lanes, mut index) = ([Lane::new(builder.traces[0]); TRACES], 1);
        while index < TRACES {
            (lanes[index].trace, index) = (builder.traces[index], index + 1);
        }
        let timeline = Timeline::new(*window, COLUMNS, *timed, config.settings.sweep);
        Self {
            state: State::new(config, stages, *follower, timeline, COLUMNS),
            lanes,
            tip_lines: [RowSpan::UNUSED; TRACES],
            rings: const { [[Slot::UNUSED; COLUMNS]; TRACES] },
        }
    }
}

// What a default would link is dropped only if the builder is inlined, for its setter to overwrite.
macro_rules! setting {
    ($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty)?) => $($($field:ident).+ = $value:expr),+ $(; $then:ident)*) => {
        $(#[$doc])*
        #[inline(always)]
        pub const fn $name(mut self $(, $argument: $type)?) -> Self {
            $(self.$($field).+ = $value;)+
            self$(.$then())*
        }
    };
}

impl<'a, T: Sample, const COLUMNS: usize, const TRACES: usize>
    StripBuilder<'a, T, COLUMNS, TRACES>
{
    #[inline(always)]
    const fn new(area: Rectangle) -> Self {
        let settings = Settings {
            area,
            title: "",
            unit: "",
            theme: &Theme::DARK,
            font: &Numerals,
            rounder: Some(round_outward),
            y: YStyle::PLAIN,
            decimals: None,
            window_cost: DEFAULT_COST,
            reach: 0,
            integers: T::IS_INTEGER,
            sweep: false,
            legend: false,
            bare: false,
            grid: true,
        };
        let (y_range, thresholds, ruler) = (None, &[], &Samples);
        let builder = Self {
            config: Config {
                settings,
                y_range,
                thresholds,
                margins: None,
                ruler,
                heading: None,
                scaler: None,
                readout: None,
            },
            stages: Stages::none(),
            follower: None,
            automatic: Some(const { &Automatic { follower: follow_extent, reviser: &Revisions } }),
            traces: const { [Trace::new(); TRACES] },
            window: COLUMNS as u32,
            timed: false,
            has_own_font: false,
        };
        match const { Theme::DARK.series(TRACES - 1).dash } {
            Dash::Solid => builder,
            _ => builder.with_patterns(),
        }
    }

    /// Text from the user may have any letter or sign, where the axes need only numerals.
    #[inline(always)]
    const fn with_letters(mut self) -> Self {
        if !self.has_own_font {
            self.config.settings.font = &PixelFont::REGULAR;
        }
        self
    }

    #[inline(always)]
    const fn with_ruler(mut self) -> Self {
        if self.timed {
            self.config.ruler = if self.config.settings.sweep { &Stopwatch } else { &Clock };
        }
        self
    }

    #[inline(always)]
    const fn with_caption(mut self) -> Self {
        if self.config.heading.is_none() {
            self.config.heading = Some(&TitleRow);
        }
        self.with_letters()
    }

    #[inline(always)]
    const fn with_patterns(mut self) -> Self {
        self.stages.layers = Some(&AllLayers);
        self.stages.patterns = Some(PATTERNS);
        self
    }

    /// A slot may take several samples, and most of them move nothing.
    #[inline(always)]
    const fn with_decimation(mut self) -> Self {
        self.stages.ends = Some(plan_ends);
        self.stages.walks.dense = Some(follow::<T, false>);
        self
    }

    /// The chart, with no samples yet.
    #[inline(always)]
    pub const fn build(mut self) -> StripChart<'a, T, COLUMNS, TRACES> {
        if let Some(&Automatic { follower, reviser }) = self.automatic {
            (self.follower, self.stages.reviser) = (Some(follower), Some(reviser));
        }
        StripChart::new(&self)
    }

    setting! {
        /// Fixes the Y axis, from its bottom to its top. Otherwise it grows with the data at once,
        /// with room ahead for as long as a fast rise lasts, and shrinks once a whole window has used
        /// less than half of it.
        y_range(range: RangeInclusive<T>) => config.y_range = Some((*range.start(), *range.end())), config.settings.rounder = None, automatic = None
    }
    setting! {
        /// The Y axis's scale, such as [`Scale::log`], instead of a linear one. Samples that it has
        /// no place for are gaps. A [`y_range`](Self::y_range) overrides its ends.
        y_scale(scale: &'a Scale<'a>) => config.settings.y.scale = Some(scale), config.scaler = Some(&Scaled),
            config.readout = Some(&OwnDigits); with_letters
    }
    setting! {
        /// Where the Y axis has its ticks. It shows up to 12 that have room, and no minor ones.
        y_ticks(ticks: &'a Ticks<'a>) => config.settings.y.ticks = Some(ticks), config.scaler = Some(&Scaled); with_letters
    }
    setting! {
        /// How the Y axis's labels and the legend's values are written, in up to 60 bytes each.
        y_format(format: &'a Format<'a>) => config.settings.y.format = format, config.readout = Some(&OwnDigits); with_letters
    }
    setting! {
        /// Overwrites the oldest samples behind a small gap, instead of moving the whole trace. It
        /// costs a small part of what scrolling does.
        sweep() => config.settings.sweep = true, stages.ends = Some(plan_ends); with_ruler
    }
    setting! {
        /// A title above the plot.
        title(title: &'a str) => config.settings.title = title; with_caption
    }
    setting! {
        /// The samples' unit, shown after the title.
        unit(unit: &'a str) => config.settings.unit = unit; with_caption
    }
    setting! {
        /// Shows each trace's name and latest value above the plot.
        legend() => config.settings.legend = true, config.heading = Some(&WithLegend), follower = Some(follow_extent),
            stages.reviser = Some(&Revisions); with_letters
    }
    setting! {
        /// The decimals of the latest values. Integer samples are taken as fixed point: with one
        /// decimal, 214 reads 21.4, on the axis too.
        decimals(decimals: u8) => config.settings.decimals = Some(decimals)
    }
    setting! {
        /// Lines and bands behind the traces.
        thresholds(thresholds: &'a [Threshold<T>]) => config.thresholds = thresholds,
            stages.levels = Some(&Thresholds), stages.layers = Some(&AllLayers)
    }
    setting! {
        /// Fixes the room around the plot, instead of measuring it. Text that does not fit is left out.
        margins(margins: Margins) => config.margins = Some(FixedMargins::new(margins))
    }
    setting! {
        /// Leaves out the axes and the grid.
        bare() => config.settings.bare = true
    }
    setting! {
        /// Leaves out the grid.
        without_grid() => config.settings.grid = false
    }
    setting! {
        /// The colours, instead of [`Theme::DARK`]. A 1-bit panel gets the theme's
        /// [`monochrome`](Theme::monochrome) form.
        theme(theme: &'a Theme) => config.settings.theme = theme; with_patterns
    }
    setting! {
        /// The font, instead of [`PixelFont::REGULAR`].
        font(font: &'a dyn Font) => config.settings.font = font, has_own_font = true
    }
    setting! {
        /// What it costs to open an address window on the display, as the number of pixels that take
        /// as long to send. An update resends unchanged pixels wherever that saves more in windows.
        ///
        /// The default, 128, suits `mipidsi` behind a vendor's SPI driver. Try 40 where SPI registers
        /// are written directly, 20 on a parallel bus, and 8 for a driver with a frame buffer.
        window_cost(pixels: u16) => config.settings.window_cost = pixels
    }

    /// The name and look of each trace.
    #[inline(always)]
    pub const fn traces(mut self, traces: [Trace<'a>; TRACES]) -> Self {
        self.traces = traces;
        self.stages.walks.dense = Some(follow::<T, false>);
        let (mut reach, mut index) = (0, 0);
        while index < TRACES {
            if traces[index].reach() > reach {
                reach = traces[index].reach();
            }
            index += 1;
        }
        self.config.settings.reach = reach;
        self.with_patterns()
    }

    setting! {
        /// Shows the last `samples` samples. With more than `COLUMNS`, each slot keeps its extremes;
        /// with fewer than the plot has pixels, they are spread and joined.
        window(samples: u32) => window = samples, timed = false, config.ruler = &Samples; with_decimation
    }
    setting! {
        /// Shows the last `milliseconds` of time, with ticks that travel with the data, or count
        /// from 0 along a [`sweep`](Self::sweep). Feed the chart with [`push_at`](StripChart::push_at).
        time_window(milliseconds: u32) => window = milliseconds, timed = true,
            stages.reviser = Some(&Revisions), stages.layers = Some(&AllLayers),
            stages.walks.look_back = Some(look_back); with_decimation; with_ruler
    }
}
