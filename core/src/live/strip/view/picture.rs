//! The picture that an update sends, and the one that it replaces.

use embedded_graphics::{
    geometry::{Point, Size},
    primitives::Rectangle,
};

use super::{
    frame::Viewport,
    lane::Lane,
    layout::{FixedMargins, StripLayout},
    readout::Readout,
    rows::Rows,
    scaled::Scaler,
    settings::Settings,
    x_axis::{Ruler, XTicks},
    y_axis::{Inputs, MAX_TICKS},
};
use crate::{
    canvas::Rect,
    live::{
        strip::{
            history::{History, Slot, Timeline},
            threshold::Threshold,
        },
        tile::Tile,
        windows::Windows,
    },
    scale::Sample,
    style::Theme,
};

/// The one way to the header's code.
pub(crate) trait Heading<T: Sample>: Sync {
    /// Lays out as much of the header as fits.
    fn fit(&self, view: &mut View<T>, lanes: &[Lane<T>], room: &Rect);

    fn paint(&self, view: &View<T>, lanes: &[Lane<T>], tile: &mut Tile);

    /// Notes the characters of the latest values that have changed.
    fn compare(&self, _view: &View<T>, _lanes: &[Lane<T>], _windows: &mut Windows) {}
}

/// All that the user chose for the view, with the code that came with it.
#[derive(Clone, Copy)]
pub(crate) struct Config<'a, T: Sample> {
    pub(crate) settings: Settings<'a>,
    /// The bottom and the top of the Y axis, unless it follows the data.
    pub(crate) y_range: Option<(T, T)>,
    pub(crate) thresholds: &'a [Threshold<T>],
    pub(crate) margins: Option<FixedMargins>,
    pub(crate) ruler: &'static dyn Ruler,
    pub(crate) heading: Option<&'static dyn Heading<T>>,
    /// Set for a Y axis with the user's scale or ticks.
    pub(crate) scaler: Option<&'static dyn Scaler<T>>,
    /// Set if the user's scale or format decides how the latest values read.
    pub(crate) readout: Option<&'static dyn Readout<T>>,
}

/// The picture that is being sent, or was last.
#[derive(Clone)]
pub(crate) struct Shown<T: Sample> {
    /// The part of the chart that is on the screen, and the plot's part of that.
    pub(crate) bounds: Rect,
    pub(crate) visible: Rect,
    pub(crate) monochrome: bool,
    pub(crate) inputs: Inputs<T>,
    pub(crate) layout: StripLayout,
    pub(crate) rows: Rows<T>,
    /// The row of zero, where fills end.
    pub(crate) zero: i32,
    pub(crate) frame: Viewport,
    pub(crate) x_ticks: XTicks,
}

impl<T: Sample> Shown<T> {
    /// All zeros, which take no flash.
    const NOTHING: Self = Self {
        bounds: Rect::new(0, 0, 0, 0),
        visible: Rect::new(0, 0, 0, 0),
        monochrome: false,
        inputs: Inputs { range: None, held: Slot::UNUSED },
        layout: StripLayout::NONE,
        rows: Rows::Unknown,
        zero: 0,
        frame: Viewport::NONE,
        x_ticks: XTicks::NONE,
    };
}

/// The picture on the screen, as far as it differs from the new one.
#[derive(Clone)]
pub(crate) struct Replaced<T: Sample> {
    pub(crate) frame: Viewport,
    /// How many slots older it is.
    pub(crate) lag: u32,
    /// Whether values or ticks have moved to other rows. Only then do the next three count.
    pub(crate) is_rescaled: bool,
    pub(crate) rows: Rows<T>,
    pub(crate) grid_rows: heapless::Vec<i16, MAX_TICKS>,
    pub(crate) zero: i32,
    /// The plot's left edge, if that has moved.
    pub(crate) left: Option<i32>,
    /// Whether the X ticks may have moved, and where from.
    pub(crate) x_axis: bool,
    pub(crate) x_ticks: XTicks,
    /// Whether these must be sent whole.
    pub(crate) header: bool,
    pub(crate) y_axis: bool,
    /// Whether a latest value differs.
    pub(crate) legend: bool,
    /// Whether anything but the traces does.
    pub(crate) is_wide: bool,
}

impl<T: Sample> Replaced<T> {
    const NOTHING: Self = Self {
        frame: Viewport::NONE,
        lag: 0,
        is_rescaled: false,
        rows: Rows::Unknown,
        grid_rows: heapless::Vec::new(),
        zero: 0,
        left: None,
        x_axis: false,
        x_ticks: XTicks::NONE,
        header: false,
        y_axis: false,
        legend: false,
        is_wide: false,
    };
}

#[derive(Clone)]
pub(crate) struct View<'a, T: Sample> {
    pub(crate) config: Config<'a, T>,
    /// The theme as the display shows it.
    pub(crate) theme: &'a Theme,
    /// Whether the screen may hold anything but what the updates sent.
    pub(crate) invalid: bool,
    pub(crate) shown: Shown<T>,
    pub(crate) replaced: Replaced<T>,
}

impl<'a, T: Sample> View<'a, T> {
    /// Out of line, it is made in place.
    #[inline(never)]
    pub(crate) const fn new(config: &Config<'a, T>) -> Self {
        // Field by field, it needs no `memcpy`, which takes 900 bytes of flash.
        let config = Config { settings: Settings { ..config.settings }, ..*config };
        let theme = config.settings.theme;
        Self { config, theme, invalid: true, shown: Shown::NOTHING, replaced: Replaced::NOTHING }
    }

    /// Moves the traces on to the present.
    pub(crate) fn advance(&mut self, history: &mut History<T>, lanes: &mut [Lane<T>]) {
        let (shown, old, History { cursor, timeline, .. }) =
            (&mut self.shown, &mut self.replaced, history);
        let width = shown.layout.plot.right - shown.layout.plot.left;
        old.frame = shown.frame;
        shown.frame = Viewport::new(cursor, timeline.lap, width, self.config.settings.sweep);
        old.lag = core::mem::take(&mut cursor.lag);
        lanes.iter_mut().for_each(|lane| lane.channel.show());
    }

    pub(crate) fn place_x_ticks(&mut self, timeline: &Timeline) {
        let Shown { layout, frame, x_ticks, .. } = &mut self.shown;
        x_ticks.xs.clear();
        if layout.x.step > 0 {
            self.config.ruler.place((layout.x.step, layout.plot.left), frame, timeline, x_ticks);
        }
    }

    /// Where the plot is on the screen, once there is one.
    pub(crate) fn plot_area(&self) -> Option<Rectangle> {
        if let Rows::Unknown = self.shown.rows {
            return None;
        }
        let (plot, origin) = (self.shown.layout.plot, self.config.settings.area.top_left);
        let corner =
            Point::new(origin.x.saturating_add(plot.left), origin.y.saturating_add(plot.top));
        Some(Rectangle::new(corner, Size::new(plot.width() as u32, plot.height() as u32)))
    }

    pub(crate) fn inputs(&self, history: &History<T>) -> Inputs<T> {
        let settings = &self.config.settings;
        let held = match self.config.y_range {
            // A scale has its own ideas of how much room to leave.
            None if settings.y.scale.is_none() => history.extent.roomy,
            // A fixed axis with no legend does not depend on the samples.
            Some(_) if !settings.legend => Slot::EMPTY,
            _ => history.extent.held,
        };
        Inputs { range: self.config.y_range, held }
    }
}
