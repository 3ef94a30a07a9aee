use core::ops::RangeInclusive;

use embedded_graphics::primitives::Rectangle;

use super::{
    StripChart, Threshold, Trace,
    decorated::{self, Decorator},
    header::Header,
    plain,
    ruler::{Clock, Samples},
    scaled::{Scaled, Scaler, YStyle},
    settings::Settings,
    sweep::{self, Sweeper},
    update::{self, HeaderSender},
};
use crate::{
    canvas::{Font, Margins, Numerals, PixelFont},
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
    /// How many columns to each side a sample can ink.
    pub(super) reach: u8,
    pub(super) header: Option<HeaderSender<T>>,
    /// Set once there is more to paint than thin solid lines.
    pub(super) decorator: Option<Decorator<T>>,
    /// Set for a sweep that can take the short cut.
    pub(super) sweeper: Option<Sweeper<T, COLUMNS, TRACES>>,
    /// Set for a Y axis with the user's scale, ticks or format.
    pub(super) scaler: Option<&'static dyn Scaler<T, COLUMNS, TRACES>>,
}

macro_rules! setting {
    ($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty)?) => $($($field:ident).+ = $value:expr),+) => {
        $(#[$doc])*
        #[inline]
        pub const fn $name(mut self $(, $argument: $type)?) -> Self {
            $(self.$($field).+ = $value;)+
            self.link()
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
            font: &Numerals,
            ruler: &Samples,
            heading: None,
            rounder: Some(Spacing::round),
            y: YStyle::PLAIN,
            margins: None,
            decimals: None,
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
            traces: [Trace::new(); TRACES],
            window: COLUMNS as u32,
            timed: false,
            has_own_font: false,
            reach: 0,
            header: None,
            decorator: None,
            sweeper: None,
            scaler: None,
        }
        .link()
    }

    /// Points at the code that the settings call for, and at no other.
    #[inline(always)]
    const fn link(mut self) -> Self {
        let theme = self.settings.theme;
        let mut is_plain = TRACES <= plain::MAX_TRACES
            && self.thresholds.is_empty()
            && !theme.is_patterned()
            && matches!(theme.series(TRACES - 1).dash, Dash::Solid);
        let mut index = 0;
        self.reach = 0;
        while index < TRACES {
            is_plain &= self.traces[index].is_plain();
            if self.traces[index].reach() > self.reach {
                self.reach = self.traces[index].reach();
            }
            index += 1;
        }
        self.decorator = if is_plain { None } else { Some(decorated::send) };
        let has_grid_columns = self.timed && self.settings.grid;
        let is_straight = self.scaler.is_none();
        let has_short_cut = self.settings.sweep && is_plain && is_straight && !has_grid_columns;
        self.sweeper = if has_short_cut { Some(sweep::advance) } else { None };
        if self.header.is_some() {
            self.settings.heading = Some(Header::fit);
        }
        // A format may write any letter or sign.
        if (self.header.is_some() || self.scaler.is_some()) && !self.has_own_font {
            self.settings.font = &PixelFont::REGULAR;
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
        /// and shrinks once a whole window has used less than half of it.
        y_range(range: RangeInclusive<T>) => y_range = Some((*range.start(), *range.end())), settings.rounder = None
    }
    setting! {
        /// The Y axis's scale, such as [`Scale::log`], instead of a linear one. Samples that it has
        /// no place for are gaps. A [`y_range`](Self::y_range) overrides its ends.
        y_scale(scale: &'a Scale<'a>) => settings.y.scale = Some(scale), scaler = Some(&Scaled)
    }
    setting! {
        /// Where the Y axis has its ticks. It shows up to 12 that have room, and no minor ones.
        y_ticks(ticks: &'a Ticks<'a>) => settings.y.ticks = Some(ticks), scaler = Some(&Scaled)
    }
    setting! {
        /// How the Y axis's labels and the legend's values are written, in up to 32 bytes each.
        y_format(format: &'a Format<'a>) => settings.y.format = Some(format), scaler = Some(&Scaled)
    }
    setting! {
        /// Overwrites the oldest samples behind a small gap, instead of moving the whole trace. It
        /// costs a small part of what scrolling does.
        sweep() => settings.sweep = true
    }
    setting! {
        /// A title above the plot.
        title(title: &'a str) => settings.title = title, header = Some(update::send_header)
    }
    setting! {
        /// The samples' unit, shown after the title.
        unit(unit: &'a str) => settings.unit = unit, header = Some(update::send_header)
    }
    setting! {
        /// Shows each trace's name and latest value above the plot.
        legend() => settings.legend = true, header = Some(update::send_header)
    }
    setting! {
        /// The decimals of the latest values. Integer samples are taken as fixed point: with one
        /// decimal, 214 reads 21.4, on the axis too.
        decimals(decimals: u8) => settings.decimals = Some(decimals)
    }
    setting! {
        /// Lines and bands behind the traces.
        thresholds(thresholds: &'a [Threshold<T>]) => thresholds = thresholds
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
        theme(theme: &'a Theme) => settings.theme = theme
    }
    setting! {
        /// The font, instead of [`PixelFont::REGULAR`].
        font(font: &'a dyn Font) => settings.font = font, has_own_font = true
    }
    setting! {
        /// The name and look of each trace.
        traces(traces: [Trace<'a>; TRACES]) => traces = traces
    }

    setting! {
        /// Shows the last `samples` samples. With more than `COLUMNS`, each slot keeps its extremes;
        /// with fewer than the plot has pixels, they are spread and joined.
        window(samples: u32) => window = samples, timed = false, settings.ruler = &Samples
    }
    setting! {
        /// Shows the last `milliseconds` of time, with ticks that travel with the data. Feed the
        /// chart with [`push_at`](StripChart::push_at).
        time_window(milliseconds: u32) => window = milliseconds, timed = true, settings.ruler = &Clock
    }
}
