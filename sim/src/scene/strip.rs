//! A strip chart tied to the values that it shows.

use super::{Panel, PanelColor};
use crate::{input::Row, options::Span};
use anyhow::Result;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use plotlet::{
    canvas::Margins,
    live::{StripBuilder, StripChart},
};
use plotlet_image::Screen;

/// The history of each chart: a column a pixel on all but the widest displays.
const COLUMNS: usize = 2048;

type Chart<'a, const TRACES: usize> = StripChart<'a, f64, COLUMNS, TRACES>;
pub(super) type Builder<'a, const TRACES: usize> = StripBuilder<'a, f64, COLUMNS, TRACES>;

/// Hides the number of traces, which is part of a chart's type.
pub(super) trait Widget<C> {
    fn push(&mut self, row: &Row);
    /// The room that a stacked chart needs left of its plot; 0 for any other.
    fn measure_gutter(&mut self) -> Result<u16>;
    /// Draws what changed. A stacked chart starts its plot `gutter` pixels in.
    fn update(&mut self, gutter: u16, panel: &mut Panel<C>) -> Result<()>;
}

pub(super) struct Strip<'a, const TRACES: usize> {
    chart: Box<Chart<'a, TRACES>>,
    /// For a stacked chart, a twin that is never shown and measures its own margins.
    twin: Option<Box<Chart<'a, TRACES>>>,
    area: Rectangle,
    /// Where in a row each trace's value is.
    sources: [usize; TRACES],
    is_timed: bool,
}

impl<'a, const TRACES: usize> Strip<'a, TRACES> {
    pub(super) fn new(
        area: Rectangle,
        span: Span,
        sources: [usize; TRACES],
        style: impl FnOnce(Builder<'a, TRACES>) -> Builder<'a, TRACES>,
    ) -> Self {
        let chart = Box::new(
            style(match span {
                Span::Samples(count) => Chart::builder(area).window(count),
                Span::Millis(millis) => Chart::builder(area).time_window(millis),
            })
            .build(),
        );
        let is_timed = matches!(span, Span::Millis(_));
        Self { chart, twin: None, area, sources, is_timed }
    }

    /// Lines its X axis up with those of the scene's other stacked charts.
    pub(super) fn stacked(self) -> Self {
        Self { twin: Some(self.chart.clone()), ..self }
    }

    fn measured_plot(&self) -> Option<Rectangle> {
        Some(self.twin.as_ref()?.plot_area()?.translate(-self.area.top_left))
    }
}

impl<C: PanelColor, const TRACES: usize> Widget<C> for Strip<'_, TRACES> {
    fn push(&mut self, row: &Row) {
        let values = self.sources.map(|source| row.values[source]);
        for chart in self.twin.iter_mut().chain([&mut self.chart]) {
            match row.millis.filter(|_| self.is_timed) {
                // Truncated as a device's clock would be: the chart expects it to wrap.
                Some(millis) => chart.push_at(millis.round() as u64 as u32, values),
                None => chart.push(values),
            }
        }
    }

    fn measure_gutter(&mut self) -> Result<u16> {
        if let Some(twin) = &mut self.twin {
            twin.update(&mut Screen::<C>::new(Size::zero())?)?;
        }
        Ok(self.measured_plot().map_or(0, |plot| plot.top_left.x as u16))
    }

    fn update(&mut self, gutter: u16, panel: &mut Panel<C>) -> Result<()> {
        if let Some(plot) = self.measured_plot() {
            let rest = Point::zero() + self.area.size - plot.size - plot.top_left;
            let [top, right, bottom] =
                [plot.top_left.y, rest.x, rest.y].map(|side| side.max(0) as u16);
            self.chart.set_margins(Some(Margins::new(gutter, top, right, bottom)));
        }
        Ok(self.chart.update(panel)?)
    }
}
