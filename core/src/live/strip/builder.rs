use core::ops::RangeInclusive;

use embedded_graphics::primitives::Rectangle;

use super::{
    StripChart, Threshold, Trace,
    header::Caption,
    ruler::{Clock, Samples, Stopwatch},
    scaled::{Scaled, Scaler, YStyle},
    settings::{PATTERNS, Settings},
    threshold::{Levels, Thresholds},
};
use crate::{
    canvas::{Font, Margins, Numerals, PixelFont},
    live::windows::DEFAULT_COST,
    scale::{Format, Sample, Scale, Ticks},
    style::{Dash, Theme},
    ticks::Spacing,
};

/// The settings of a [`StripChart`], before it has room for samples.
///
/// Every method is `const`. Firmware links only the code that the settings call for; that is
/// certain where they are made in a `const` or a `static`, and otherwise up to the optimiser.
#[derive(Clone)]
#[must_use = "call `build` to get the chart"]
pub struct StripBuilder<'a, T: Sample, const COLUMNS: usize, const TRACES: usize = 1> {
    pub(super) settings: Settings<'a>,
    /// The bottom and the top of the Y axis, unless it follows the data.
    pub(super) y_range: Option<(T, T)>,
    pub(super) thresholds: &'a [Threshold<T>],
    pub(super) traces: [Trace<'a>; TRACES],
    /// Samples or milliseconds across the plot.
    pub(super) window: u32,
    pub(super) timed: bool,
    has_own_font: bool,
    /// Set if there are thresholds.
    pub(super) levels: Option<&'static dyn Levels<T>>,
    /// Set for a Y axis with the user's scale, ticks or format.
    pub(super) scaler: Option<&'static dyn Scaler<T>>,
}

macro_rules! setting {
    ($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty)?) => $($($field:ident).+ = $value:expr),+ $(; $then:ident)?) => {
        $(#[$doc])*
        #[inline]
        pub const fn $name(mut self $(, $argument: $type)?) -> Self {
            $(self.$($field).+ = $value;)+
            self$(.$then())?
        }
    };
}

impl<'a, T: Sample, const COLUMNS: usize, const TRACES: usize>
    StripBuilder<'a, T, COLUMNS, TRACES>
{
    #[inline]
    pub(super) const fn new(area: Rectangle) -> Self {
        let settings = Settings {
            area,
            title: "",
            unit: "",
            theme: &Theme::DARK,
            patterns: const {
                match Theme::DARK.series(TRACES - 1).dash {
                    Dash::Solid => None,
                    _ => Some(PATTERNS),
                }
            },
            font: &Numerals,
            ruler: &Samples,
            heading: None,
            rounder: Some(Spacing::round),
            y: YStyle::PLAIN,
            margins: None,
            decimals: None,
            window_cost: DEFAULT_COST,
            reach: 0,
            integers: T::IS_INTEGER,
            sweep: false,
            legend: false,
            bare: false,
            grid: true,
        };
        Self {
            settings,
            y_range: None,
            thresholds: &[],
            traces: const { [Trace::new(); TRACES] },
            window: COLUMNS as u32,
            timed: false,
            has_own_font: false,
            levels: None,
            scaler: None,
        }
    }

    /// Text from the user may have any letter or sign, where the axes need only numerals.
    const fn with_letters(mut self) -> Self {
        if !self.has_own_font {
            self.settings.font = &PixelFont::REGULAR;
        }
        self
    }

    #[inline]
    const fn with_ruler(mut self) -> Self {
        if self.timed {
            self.settings.ruler = if self.settings.sweep { &Stopwatch } else { &Clock };
        }
        self
    }

    /// The chart, with no samples yet.
    #[inline]
    pub const fn build(self) -> StripChart<'a, T, COLUMNS, TRACES> {
        StripChart::new(self)
    }

    setting! {
        /// Fixes the Y axis, from its bottom to its top. Otherwise it grows with the data at once,
        /// with room ahead for as long as a fast rise lasts, and shrinks once a whole window has used
        /// less than half of it.
        y_range(range: RangeInclusive<T>) => y_range = Some((*range.start(), *range.end())), settings.rounder = None
    }
    setting! {
        /// The Y axis's scale, such as [`Scale::log`], instead of a linear one. Samples that it has
        /// no place for are gaps. A [`y_range`](Self::y_range) overrides its ends.
        y_scale(scale: &'a Scale<'a>) => settings.y.scale = Some(scale), scaler = Some(&Scaled); with_letters
    }
    setting! {
        /// Where the Y axis has its ticks. It shows up to 12 that have room, and no minor ones.
        y_ticks(ticks: &'a Ticks<'a>) => settings.y.ticks = Some(ticks), scaler = Some(&Scaled); with_letters
    }
    setting! {
        /// How the Y axis's labels and the legend's values are written, in up to 32 bytes each.
        y_format(format: &'a Format<'a>) => settings.y.format = Some(format), scaler = Some(&Scaled); with_letters
    }
    setting! {
        /// Overwrites the oldest samples behind a small gap, instead of moving the whole trace. It
        /// costs a small part of what scrolling does.
        sweep() => settings.sweep = true; with_ruler
    }
    setting! {
        /// A title above the plot.
        title(title: &'a str) => settings.title = title, settings.heading = Some(&Caption); with_letters
    }
    setting! {
        /// The samples' unit, shown after the title.
        unit(unit: &'a str) => settings.unit = unit, settings.heading = Some(&Caption); with_letters
    }
    setting! {
        /// Shows each trace's name and latest value above the plot.
        legend() => settings.legend = true, settings.heading = Some(&Caption); with_letters
    }
    setting! {
        /// The decimals of the latest values. Integer samples are taken as fixed point: with one
        /// decimal, 214 reads 21.4, on the axis too.
        decimals(decimals: u8) => settings.decimals = Some(decimals)
    }
    setting! {
        /// Lines and bands behind the traces.
        thresholds(thresholds: &'a [Threshold<T>]) => thresholds = thresholds, levels = Some(&Thresholds)
    }
    setting! {
        /// Fixes the room around the plot, instead of measuring it. Text that does not fit is left out.
        margins(margins: Margins) => settings.margins = Some(margins)
    }
    setting! {
        /// Leaves out the axes and the grid.
        bare() => settings.bare = true
    }
    setting! {
        /// Leaves out the grid.
        without_grid() => settings.grid = false
    }
    setting! {
        /// The colours, instead of [`Theme::DARK`]. A 1-bit panel gets the theme's
        /// [`monochrome`](Theme::monochrome) form.
        theme(theme: &'a Theme) => settings.theme = theme, settings.patterns = Some(PATTERNS)
    }
    setting! {
        /// The font, instead of [`PixelFont::REGULAR`].
        font(font: &'a dyn Font) => settings.font = font, has_own_font = true
    }
    setting! {
        /// What it costs to open an address window on the display, as the number of pixels that take
        /// as long to send. An update resends unchanged pixels wherever that saves more in windows.
        ///
        /// The default, 128, suits `mipidsi` behind a vendor's SPI driver. Try 40 where SPI registers
        /// are written directly, 20 on a parallel bus, and 8 for a driver with a frame buffer.
        window_cost(pixels: u16) => settings.window_cost = pixels
    }

    /// The name and look of each trace.
    pub const fn traces(mut self, traces: [Trace<'a>; TRACES]) -> Self {
        (self.traces, self.settings.reach, self.settings.patterns) = (traces, 0, Some(PATTERNS));
        let mut index = 0;
        while index < TRACES {
            if traces[index].reach() > self.settings.reach {
                self.settings.reach = traces[index].reach();
            }
            index += 1;
        }
        self
    }

    setting! {
        /// Shows the last `samples` samples. With more than `COLUMNS`, each slot keeps its extremes;
        /// with fewer than the plot has pixels, they are spread and joined.
        window(samples: u32) => window = samples, timed = false, settings.ruler = &Samples
    }
    setting! {
        /// Shows the last `milliseconds` of time, with ticks that travel with the data, or count
        /// from 0 along a [`sweep`](Self::sweep). Feed the chart with [`push_at`](StripChart::push_at).
        time_window(milliseconds: u32) => window = milliseconds, timed = true; with_ruler
    }
}
