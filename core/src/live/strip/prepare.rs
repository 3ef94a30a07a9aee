//! Works out the picture that an update will send: its layout, its rows and its ticks.

use embedded_graphics::primitives::Rectangle;

use super::{
    StripChart,
    frame::Frame,
    history::Slot,
    layout::{Inputs, Layout, Values},
    legend,
    rows::Rows,
    ruler::XTicks,
    trace::Pen,
};
use crate::{
    Error,
    canvas::{MAX_SIDE, Rect},
    scale::Sample,
    style::Theme,
    value::Domain,
};

/// The picture that is being sent, or was last.
#[derive(Clone)]
pub(super) struct Shown<T: Sample> {
    pub(super) screen: Rectangle,
    /// The part of the chart that is on the screen, and the plot's part of that.
    pub(super) bounds: Rect,
    pub(super) visible: Rect,
    pub(super) monochrome: bool,
    pub(super) inputs: Inputs<T>,
    pub(super) layout: Layout,
    /// There are none before the first update.
    pub(super) rows: Option<Rows<T>>,
    /// The row of zero, where fills end.
    pub(super) zero: i32,
    pub(super) frame: Frame,
    pub(super) x_ticks: XTicks,
}

impl<T: Sample> Shown<T> {
    pub(super) const NOTHING: Self = Self {
        screen: Rectangle::zero(),
        bounds: Rect::new(0, 0, 0, 0),
        visible: Rect::new(0, 0, 0, 0),
        monochrome: false,
        inputs: (None, Slot::UNUSED),
        layout: Layout::NONE,
        rows: None,
        zero: 0,
        frame: Frame::NONE,
        x_ticks: XTicks::NONE,
    };

    pub(super) fn plot(&self) -> Option<Rect> {
        self.rows.as_ref().map(|_| self.layout.plot)
    }
}

impl<T: Sample, const COLUMNS: usize, const TRACES: usize> StripChart<'_, T, COLUMNS, TRACES> {
    /// Makes the present the picture to send, and notes what it replaces. `theme` is the
    /// one for the display. After an error, the picture is as it was.
    pub(super) fn prepare(&mut self, theme: &Theme) -> Result<(), Error> {
        self.replaced.forget();
        let inputs = self.inputs();
        if self.invalid || self.shown.inputs != inputs {
            self.lay_out(inputs, theme)?;
        }
        let (shown, old, settings) = (&mut self.shown, &mut self.replaced, &self.config.settings);
        let width = shown.layout.plot.right - shown.layout.plot.left;
        let frame =
            Frame::new(&self.cursor, self.timeline.lap(settings.sweep), width, settings.sweep);
        old.frame = core::mem::replace(&mut shown.frame, frame);
        old.lag = core::mem::take(&mut self.cursor.lag);
        for channel in &mut self.channels {
            channel.old = core::mem::replace(&mut channel.new, channel.tip);
            channel.old_has_grown = core::mem::take(&mut channel.has_grown);
            old.legend |= settings.legend && channel.old.latest != channel.new.latest;
        }
        let has_ticks = shown.layout.x.step > 0;
        if self.invalid
            || old.left.is_some()
            || has_ticks && !settings.ruler.are_current(&shown.x_ticks, &frame, &self.timeline)
        {
            old.x_ticks = Some(core::mem::replace(&mut shown.x_ticks, XTicks::NONE));
            if has_ticks {
                settings.ruler.place(&shown.layout, &frame, &self.timeline, &mut shown.x_ticks);
            }
        }
        self.is_behind = false;
        Ok(())
    }

    fn inputs(&self) -> Inputs<T> {
        let settings = &self.config.settings;
        let extent = match self.config.y_range {
            // A scale has its own ideas of how much room to leave.
            None if settings.y.scale.is_none() => self.extent.roomy,
            // A fixed axis with no legend does not depend on the samples.
            Some(_) if !settings.legend => Slot::EMPTY,
            _ => self.extent.held,
        };
        (self.config.y_range, extent)
    }

    /// Out of line, so that the usual update does not pay for its stack.
    #[inline(never)]
    fn lay_out(&mut self, inputs: Inputs<T>, theme: &Theme) -> Result<(), Error> {
        let values = self.values(inputs)?;
        let Self { config, shown, timeline, .. } = self;
        let (settings, traces, layout) = (&config.settings, &config.traces[..], &mut shown.layout);
        let (plot, header_rows, y) = (layout.plot, layout.header.bottom, &layout.y);
        let (labels, ticks, grid_lines) =
            ((y.domain, y.notation, y.wording), y.rows.clone(), y.grid_lines);
        let (rows, header) = match config.scaler {
            Some(scaler) => {
                scaler.arrange(layout, (settings, traces, timeline), inputs, &values)?
            }
            None => {
                let header = layout.arrange(settings, traces, timeline, &values, None);
                (layout.map_rows(settings.grid), header)
            }
        };
        // Wider or narrower labels move only the plot's left edge, and that is as cheap as a new range.
        let has_moved = layout.plot != plot;
        self.invalid |= layout.header.bottom != header_rows
            || has_moved
                && (layout.plot != Rect { left: layout.plot.left, ..plot }
                    || plot.is_empty()
                    || layout.plot.is_empty());

        // Most new extremes stay within the rounded ends, and move nothing.
        let old = &mut self.replaced;
        let y = &layout.y;
        let differs =
            |before: &Rows<T>| has_moved || !before.agrees_with(&rows) || !ticks.iter().eq(&y.rows);
        old.rows = shown.rows.replace(rows).filter(differs);
        old.y_axis = old.rows.is_some() || labels != (y.domain, y.notation, y.wording);
        old.grid_rows = ticks;
        old.grid_rows.truncate(grid_lines.into());
        (old.header, old.left) = (header, has_moved.then_some(plot.left));
        old.zero = core::mem::replace(&mut shown.zero, rows.row(T::ZERO));
        (shown.inputs, shown.visible) = (inputs, layout.plot.intersection(shown.bounds));
        for (index, (pen, trace)) in self.pens.iter_mut().zip(traces).enumerate() {
            *pen = Pen::new(trace, index, theme, shown.monochrome);
        }
        Ok(())
    }

    /// What the layout must hold, unless a setting is bad.
    fn values(&self, (range, held): Inputs<T>) -> Result<Values, Error> {
        let size = self.config.settings.area.size;
        if size.width > MAX_SIDE || size.height > MAX_SIDE {
            return Err(Error::AreaTooLarge);
        }
        if self.timeline.window < 2 {
            return Err(Error::WindowTooShort);
        }
        let samples = if held.has_samples() { (held.min, held.max) } else { (T::ZERO, T::ONE) };
        let (start, end) = range.unwrap_or(samples);
        if !start.is_finite() || !end.is_finite() {
            return Err(Error::RangeNotFinite);
        }
        let mut axis = Domain::of(start, end);
        let is_flat = axis.widen_if_flat(T::IS_INTEGER);
        let rounder = self.config.settings.rounder.filter(|_| !is_flat);
        let samples = if held.has_samples() { Domain::of(held.min, held.max) } else { axis };
        let finest = if T::IS_INTEGER { 0 } else { legend::float_digit(&axis, &samples) };
        Ok(Values { axis, rounder, samples, finest, readout_width: 0 })
    }
}
