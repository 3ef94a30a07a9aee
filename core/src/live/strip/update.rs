//! Brings the screen from the last picture of a strip chart to the present one.

use core::array;

use embedded_graphics::{draw_target::DrawTarget, pixelcolor::Rgb888};

use super::{
    StripChart,
    chrome::Chrome,
    comparison::{Comparison, Picture, Scratch},
    decorated::{self, Look},
    frame::Frame,
    history::{Channel, SPARE, Slot},
    layout::{Layout, RowMap, Values},
    legend,
    panel::{Panel, Stamp},
    plain,
    ruler::XTicks,
    scaled::{Axis, Labels},
    span::Span,
    trace::Pen,
    track::{Moment, Track},
};
use crate::{
    DrawError, Error,
    canvas::{DisplaySurface, MAX_SIDE, Rect, Surface},
    scale::Sample,
    style::Theme,
    value::Domain,
};

/// What a layout is worked out from: the fixed range, and the extent of the samples.
pub(super) type Inputs<T> = (Option<(T, T)>, Slot<T>);

/// What the last update put on the screen.
#[derive(Clone)]
pub(super) struct Shown<T: Sample, const TRACES: usize> {
    pub(super) bounds: Rect,
    monochrome: bool,
    pub(super) pens: [Pen; TRACES],
    pub(super) inputs: Inputs<T>,
    pub(super) layout: Layout,
    /// There is none before the first update.
    pub(super) rows: Option<RowMap<T>>,
    pub(super) x_ticks: XTicks,
    /// How many columns that a sweep is about to erase have their lines in the scratch.
    pub(super) erasable: u8,
}

impl<T: Sample, const TRACES: usize> Shown<T, TRACES> {
    /// All zeros, which take no flash.
    pub(super) const NOTHING: Self = Self {
        bounds: Rect::new(0, 0, 0, 0),
        monochrome: false,
        pens: [Pen::NONE; TRACES],
        inputs: (None, Slot::UNUSED),
        layout: Layout::NONE,
        rows: None,
        x_ticks: XTicks::NONE,
        erasable: 0,
    };

    pub(super) fn plot(&self) -> Option<Rect> {
        self.rows.map(|_| self.layout.plot)
    }
}

/// The parts of the picture on the screen that an update has already replaced.
pub(super) struct Replaced {
    /// Whether values have moved to other rows.
    pub(super) rescaled: bool,
    /// Only if they have moved.
    pub(super) x_ticks: Option<XTicks>,
    pub(super) frame: Frame,
    /// Whether these must be sent whole.
    pub(super) header: bool,
    y_axis: bool,
}

impl Replaced {
    #[inline(always)]
    pub(super) fn nothing(frame: Frame) -> Self {
        Self { rescaled: false, x_ticks: None, frame, header: false, y_axis: false }
    }
}

impl<T: Sample, const COLUMNS: usize, const TRACES: usize> StripChart<'_, T, COLUMNS, TRACES> {
    /// Sends the pixels that changed since the last update, each once and in its final colour.
    ///
    /// # Errors
    ///
    /// With a bad setting nothing is drawn. If the display fails, the next update sends every pixel.
    pub fn update<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        let mut surface = DisplaySurface::new(display, self.config.settings.area);
        // Passed on as an argument, `monochrome` stays a constant, and colour firmware drops its code.
        let (bounds, monochrome) = (surface.bounds(), surface.is_monochrome());
        let mut old = Replaced::nothing(self.frame);
        self.prepare(&mut old, bounds, monochrome)?;
        self.send(&old, monochrome, &mut surface);
        self.finish(surface.finish())
    }

    /// Works out the new picture, and notes in `old` what it replaces.
    #[inline(always)]
    pub(super) fn prepare(
        &mut self,
        old: &mut Replaced,
        bounds: Rect,
        monochrome: bool,
    ) -> Result<(), Error> {
        let shown = &mut self.shown;
        if shown.bounds != bounds || shown.monochrome != monochrome {
            (shown.bounds, shown.monochrome, self.invalid) = (bounds, monochrome, true);
        }

        let inputs = self.inputs();
        if self.invalid || self.shown.inputs != inputs {
            self.lay_out(old, monochrome)?;
            self.shown.inputs = inputs;
        }
        let (sweep, plot) = (self.config.settings.sweep, &self.shown.layout.plot);
        self.frame =
            Frame::new(&self.cursor, self.timeline.lap(sweep), plot.right - plot.left, sweep);
        if self.invalid || self.timeline.timed {
            self.place_x_ticks(&mut old.x_ticks);
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn send<D: DrawTarget<Color: From<Rgb888>>>(
        &mut self,
        old: &Replaced,
        monochrome: bool,
        surface: &mut DisplaySurface<D>,
    ) {
        let is_usual = !(self.invalid || old.rescaled || monochrome) && old.x_ticks.is_none();
        if let Some(scaler) = self.config.scaler {
            scaler.send(self, old, monochrome, surface);
        } else {
            let sweeper = self.config.sweeper.filter(|_| is_usual);
            if !sweeper.is_some_and(|advance| advance(self, &old.frame, surface)) {
                self.shown.erasable = 0;
                let decorator = self.config.decorator;
                self.send_plot(old, monochrome, None, |comparison, scratch, look| {
                    // Known from the display's type, so colour firmware can do without this painter.
                    match if surface.is_monochrome() {
                        Some(decorated::send as _)
                    } else {
                        decorator
                    } {
                        None => plain::send(comparison, scratch, (look.theme, look.pens), surface),
                        Some(send) => send(comparison, scratch, look, surface),
                    }
                });
            }
            if !is_usual || old.y_axis || old.header || self.config.settings.legend {
                self.send_chrome(old, monochrome, None, surface);
            }
        }
        self.channels.iter_mut().for_each(|channel| channel.shown = channel.tip);
        self.cursor.lag = 0;
    }

    #[inline(always)]
    pub(super) fn finish<E>(&mut self, outcome: Result<(), E>) -> Result<(), DrawError<E>> {
        self.invalid = outcome.is_err();
        outcome.map_err(DrawError::Display)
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

    #[inline(always)]
    pub(super) fn inputs(&self) -> Inputs<T> {
        // A fixed axis with no legend does not depend on the samples.
        let follows_samples = self.config.y_range.is_none() || self.config.settings.legend;
        (self.config.y_range, if follows_samples { self.extent.held } else { Slot::EMPTY })
    }

    #[inline(never)]
    fn lay_out(&mut self, old: &mut Replaced, monochrome: bool) -> Result<(), Error> {
        let (size, held) = (self.config.settings.area.size, self.extent.held);
        if size.width > MAX_SIDE || size.height > MAX_SIDE {
            return Err(Error::AreaTooLarge);
        }
        if self.timeline.window < 2 {
            return Err(Error::WindowTooShort);
        }
        let samples = if held.has_samples() { (held.min, held.max) } else { (T::ZERO, T::ONE) };
        let (start, end) = self.config.y_range.unwrap_or(samples);
        if !start.is_finite() || !end.is_finite() {
            return Err(Error::RangeNotFinite);
        }
        let mut axis = Domain::of(start, end);
        let is_flat = axis.widen_if_flat(T::IS_INTEGER);
        let rounder = self.config.settings.rounder.filter(|_| !is_flat);
        let samples = if held.has_samples() { Domain::of(held.min, held.max) } else { axis };

        let finest = if T::IS_INTEGER { 0 } else { legend::float_digit(&axis, &samples) };
        let values = Values { axis, rounder, samples, finest, readout_width: 0 };
        let layout = &mut self.shown.layout;
        let (plot, header_rows) = (layout.plot, layout.header.bottom);
        let (domain, notation) = (layout.y.domain, layout.y.notation);
        if let Some(scaler) = self.config.scaler {
            scaler.arrange(self, &values, old)?;
        } else {
            old.header = layout.arrange(
                &self.config.settings,
                &self.config.traces,
                &self.timeline,
                &values,
                None,
            );
            old.rescaled = domain != layout.y.domain;
        }
        let shown = &mut self.shown;
        shown.rows = Some(shown.layout.map_rows(self.config.settings.grid));
        old.y_axis = old.rescaled || notation != shown.layout.y.notation;
        self.invalid |= shown.layout.plot != plot || shown.layout.header.bottom != header_rows;
        let theme = theme_for(self.config.settings.theme, monochrome);
        for (index, (pen, trace)) in shown.pens.iter_mut().zip(&self.config.traces).enumerate() {
            *pen = Pen::new(trace, index, theme, monochrome);
        }
        Ok(())
    }

    #[inline(never)]
    fn place_x_ticks(&mut self, old: &mut Option<XTicks>) {
        let (shown, mut ticks) = (&mut self.shown, XTicks::NONE);
        if shown.layout.x.step > 0 {
            self.config.settings.ruler.place(
                &shown.layout,
                &self.frame,
                &self.timeline,
                &mut ticks,
            );
        }
        if self.invalid || self.config.settings.ruler.have_moved(&shown.x_ticks, &ticks) {
            *old = Some(core::mem::replace(&mut shown.x_ticks, ticks));
        }
    }

    #[inline(never)]
    pub(super) fn send_plot(
        &mut self,
        old: &Replaced,
        monochrome: bool,
        axis: Option<&dyn Axis<T>>,
        paint: impl FnOnce(&mut Comparison<T>, &mut [Scratch; TRACES], &Look<T>),
    ) {
        let settings = &self.config.settings;
        let Self { shown, cursor, channels, rings, .. } = self;
        let layout = &shown.layout;
        let visible = layout.plot.intersection(shown.bounds);
        let Some(rows) = shown.rows.as_ref().filter(|_| !visible.is_empty()) else { return };
        let whole = self.invalid || old.rescaled;
        let (old_frame, lag) = if whole { (&self.frame, 0) } else { (&old.frame, cursor.lag) };

        let now = Moment::new(&self.frame, rows, axis, cursor, 0, COLUMNS);
        let then = Moment::new(old_frame, rows, axis, cursor, lag, COLUMNS);
        let tracks: [_; TRACES] = array::from_fn(|at| {
            Track::new(&rings[at], &channels[at], &channels[at].tip.slot, &now)
        });
        let old_tracks: [_; TRACES] = array::from_fn(|at| {
            Track::new(&rings[at], &channels[at], &channels[at].shown.slot, &then)
        });
        // Only ticks that travel have grid lines.
        let has_columns = self.timeline.timed && settings.grid;
        let mut comparison = Comparison {
            old: Picture {
                moment: &then,
                tracks: &old_tracks,
                grid_columns: if has_columns {
                    &old.x_ticks.as_ref().unwrap_or(&shown.x_ticks).xs
                } else {
                    &[]
                },
            },
            new: Picture {
                moment: &now,
                tracks: &tracks,
                grid_columns: if has_columns { &shown.x_ticks.xs } else { &[] },
            },
            traces: &self.config.traces,
            left: layout.plot.left,
            columns: Span::new(visible.left, visible.right),
            rows: Span::new(visible.top, visible.bottom),
            reach: self.config.reach.into(),
            grid_rows: layout.y.grid_rows(),
            shift: 0,
            lost: Comparison::<T>::FAR,
            unsettled: Comparison::<T>::FAR,
            pending: Span::new(0, self.frame.width),
        };
        if !whole {
            let is_full = cursor.filled == COLUMNS + SPARE;
            comparison.narrow_down(lag, is_full, settings.sweep, old.x_ticks.is_some());
        }

        let theme = theme_for(settings.theme, monochrome);
        let look =
            Look { theme, pens: &shown.pens, thresholds: self.config.thresholds, monochrome };
        paint(&mut comparison, &mut self.scratch, &look);
    }

    #[inline(never)]
    pub(super) fn send_chrome(
        &self,
        old: &Replaced,
        monochrome: bool,
        labels: Option<&dyn Labels>,
        panel: &mut dyn Panel,
    ) {
        let Shown { bounds, ref layout, ref pens, ref x_ticks, .. } = self.shown;
        let (settings, theme) =
            (&self.config.settings, theme_for(self.config.settings.theme, monochrome));
        let chrome = Chrome {
            settings,
            theme,
            monochrome,
            traces: &self.config.traces,
            pens,
            layout,
            x_ticks,
            labels,
        };
        let stamp = &mut Stamp { panel, clip: bounds, background: theme.background() };
        if let Some(send) = self.config.header {
            send(&chrome, stamp, self.invalid || old.header, &self.channels);
        }
        let Layout { area, plot, header, .. } = layout;
        let right = if self.invalid { area.right } else { plot.left * i32::from(old.y_axis) };
        if right > 0 {
            chrome.send_axes(stamp, &Rect::new(0, header.bottom, right, area.bottom));
        }
        if let Some(old_ticks) = old.x_ticks.as_ref().filter(|_| !self.invalid) {
            settings.ruler.update(&chrome, stamp, old_ticks, right);
        }
    }
}

/// Sends the whole header, or the values that have changed.
pub(super) type HeaderSender<T> = fn(&Chrome, &mut Stamp, bool, &[Channel<T>]);

pub(super) fn send_header<T: Sample>(
    chrome: &Chrome,
    stamp: &mut Stamp,
    whole: bool,
    channels: &[Channel<T>],
) {
    chrome.layout.header.send(chrome, stamp, whole, &|index, shown| {
        let channel = channels.get(index)?;
        if shown { channel.shown.latest } else { channel.tip.latest }.map(T::to_decimal)
    });
}

#[inline(always)]
fn theme_for(theme: &Theme, monochrome: bool) -> &Theme {
    if monochrome { theme.monochrome() } else { theme }
}
