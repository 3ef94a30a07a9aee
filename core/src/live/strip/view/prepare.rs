//! Works out the picture that an update will send: its layout, its rows and its ticks.

use super::{
    lane::Lane,
    layout::{Gaps, StripLayout},
    picture::{Config, View},
    rows::Rows,
    x_axis::{LABEL_GAP, XAxis},
    y_axis::{Inputs, LabelRoom, TickRoom},
};
use crate::{
    Error,
    canvas::{MAX_SIDE, Rect},
    live::strip::{
        history::{History, Slot, Timeline},
        trace::TraceStyle,
    },
    scale::Sample,
    ticks::Label,
    value::Domain,
};

impl<T: Sample> View<'_, T> {
    /// Makes the present the picture to send, if only the traces change with it. After an error, the
    /// picture is as it was.
    pub(crate) fn prepare(
        &mut self,
        history: &mut History<T>,
        lanes: &mut [Lane<T>],
    ) -> Result<(), Error> {
        if self.invalid {
            self.lay_out(Inputs { range: self.config.y_range, held: Slot::EMPTY }, history, lanes)?;
        }
        self.advance(history, lanes);
        if self.invalid {
            self.place_x_ticks(&history.timeline);
        }
        Ok(())
    }

    /// After an error, nothing has changed. Out of line, so that the usual update does not pay for its stack.
    #[inline(never)]
    pub(crate) fn lay_out(
        &mut self,
        inputs: Inputs<T>,
        history: &History<T>,
        lanes: &mut [Lane<T>],
    ) -> Result<(), Error> {
        let (start, end) = self.ends(&inputs, &history.timeline)?;
        self.shown.inputs = inputs;
        let y = &mut self.shown.layout.y;
        y.domain = Domain::of(start, end);
        let is_flat = y.domain.widen_if_flat(T::IS_INTEGER);
        y.rows.clear();
        y.grid_lines = 0;

        let (gaps, has_legend) = (Gaps::new(&self.config.settings), self.config.settings.legend);
        let rows = 1 + if has_legend { lanes.len() as i32 } else { 0 };
        let fixed =
            self.config.margins.as_ref().map(|fixed| (fixed.divide)(&fixed.margins, &gaps, rows));
        if let Some(heading) = self.config.heading {
            heading.fit(self, lanes, &fixed.map_or_else(|| gaps.header_room(), |(_, room)| room));
        }
        let (Config { settings, scaler, .. }, shown) = (&self.config, &mut self.shown);
        let StripLayout { area, plot, header, y, .. } = &mut shown.layout;
        *area = Rect::new(0, 0, gaps.width, gaps.height);
        *plot = fixed.map_or_else(|| gaps.plot_below(header), |(plot, _)| plot);

        let has_ticks = gaps.has_axes && !plot.is_empty();
        let spacing = TickRoom::new(plot, gaps.line);
        if let Some(round) = settings.rounder.filter(|_| !is_flat) {
            round(&mut y.domain, spacing.intervals());
        }
        match scaler.and_then(|scaler| scaler.fit(y, settings, &shown.inputs, plot, has_ticks)) {
            Some(rows) => shown.rows = rows,
            None => {
                let (start, end) = (y.domain.value(y.domain.start), y.domain.value(y.domain.end));
                shown.rows = Rows::linear(start, end, plot.bottom - 1, spacing.length);
                if has_ticks {
                    y.place_ticks(settings, &spacing, &shown.rows);
                }
            }
        }
        let gutter = if fixed.is_some() { plot.left } else { gaps.width * 2 / 5 } - LABEL_GAP;
        let label_width = self.fit_y_labels(gutter);

        let (Config { settings, ruler, .. }, shown) = (&self.config, &mut self.shown);
        let StripLayout { plot, x, .. } = &mut shown.layout;
        if fixed.is_none() && gaps.has_axes {
            plot.left = gaps.edge + if label_width > 0 { label_width + LABEL_GAP } else { 1 };
            // Half of the `0` under the newest sample.
            plot.right -= gaps.edge + gaps.line / 3;
        }
        // These labels have nothing below their baseline.
        let has_x_labels = gaps.height - plot.bottom >= LABEL_GAP + settings.font.metrics().ascent;
        *x = match gaps.has_axes && !plot.is_empty() {
            true => XAxis::new(settings, *ruler, &history.timeline, plot.width(), has_x_labels),
            false => XAxis::NONE,
        };
        shown.visible = plot.intersection(shown.bounds);
        shown.zero = shown.rows.row(T::ZERO);
        for (index, lane) in lanes.iter_mut().enumerate() {
            lane.pen = TraceStyle::new(&lane.trace, index, self.theme, shown.monochrome);
        }
        Ok(())
    }

    /// Picks the plainest Y labels that are no wider than `room`, and returns their width.
    fn fit_y_labels(&mut self, room: i32) -> i32 {
        self.shown.layout.y.labels = LabelRoom::Full;
        loop {
            let (font, y) = (self.config.settings.font, &self.shown.layout.y);
            let widths = y
                .rows
                .iter()
                .zip(0..)
                .map(|(&row, index)| font.width(self.y_label(index, row).as_str()));
            let widest = widths.fold(0, i32::max);
            let labels = &mut self.shown.layout.y.labels;
            match *labels {
                _ if widest <= room => return widest,
                LabelRoom::Full => *labels = LabelRoom::Compact,
                _ => {
                    *labels = LabelRoom::Absent;
                    return 0;
                }
            }
        }
    }

    /// The label of a Y tick, counted from the top.
    pub(crate) fn y_label(&self, index: u32, row: i16) -> Label {
        let (settings, StripLayout { y, plot, .. }) = (&self.config.settings, &self.shown.layout);
        match self.config.scaler {
            Some(scaler) => scaler.label(y, settings, &self.shown.inputs, plot, row),
            None => y.label(settings, index),
        }
    }

    /// What the Y axis must hold, unless a setting is bad.
    fn ends(&self, inputs: &Inputs<T>, timeline: &Timeline) -> Result<(T, T), Error> {
        let (settings, &Inputs { range, held }) = (&self.config.settings, inputs);
        if settings.area.size.width > MAX_SIDE || settings.area.size.height > MAX_SIDE {
            return Err(Error::AreaTooLarge);
        }
        if timeline.window < 2 {
            return Err(Error::WindowTooShort);
        }
        let samples = if held.has_samples() { (held.min, held.max) } else { (T::ZERO, T::ONE) };
        let (start, end) = range.unwrap_or(samples);
        if !start.is_finite() || !end.is_finite() {
            return Err(Error::RangeNotFinite);
        }
        self.config.scaler.map_or(Ok(()), |scaler| scaler.check(settings, inputs))?;
        Ok((start, end))
    }
}
