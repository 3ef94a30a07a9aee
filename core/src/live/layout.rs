//! Where a strip chart's parts go, from its size, its range and measured text.

use super::{Trace, header::Header, history::Slot, settings::Settings, timeline::Timeline};
use crate::{
    Error,
    canvas::{Font, MAX_SIZE, Rect},
    scale::Domain,
    ticks::{ElapsedStep, Label, Multiples, Notation, Spacing},
    value::{Decimal, Sample},
};

/// The most ticks on one axis.
pub(super) const MAX_TICKS: usize = 12;
/// From the plot to its labels: the axis line, the tick marks and a pixel of air.
pub(super) const LABEL_GAP: i32 = 5;

#[derive(Clone, Debug)]
pub(super) struct Layout<T: Sample> {
    /// The whole chart.
    pub(super) area: Rect,
    pub(super) plot: Rect,
    pub(super) header: Header,
    pub(super) y: YAxis<T>,
    pub(super) x: XAxis,
}

#[derive(Clone, Debug)]
pub(super) struct YAxis<T: Sample> {
    /// From the bottom of the plot to its top.
    pub(super) domain: Domain,
    pub(super) projection: T::Projection,
    ticks: Multiples,
    /// How labels are written, if there is room for them.
    pub(super) notation: Option<Notation>,
    /// The row of each tick.
    pub(super) rows: heapless::Vec<i16, MAX_TICKS, u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct XAxis {
    /// Samples or milliseconds between ticks; 0 for no ticks.
    pub(super) step: u32,
    /// How counts of samples are written.
    notation: Notation,
    /// The width of the widest label; 0 for no labels.
    pub(super) label_width: i32,
}

impl<T: Sample> Layout<T> {
    pub(super) fn new(
        settings: &Settings<T>,
        traces: &[Trace],
        timeline: &Timeline,
        held: Slot<T>,
    ) -> Result<Self, Error> {
        let size = settings.area.size;
        if size.width > MAX_SIZE || size.height > MAX_SIZE {
            return Err(Error::AreaTooLarge);
        }
        if timeline.window < 2 {
            return Err(Error::WindowTooShort);
        }
        let area = Rect::new(0, 0, size.width as i32, size.height as i32);
        let (domain, rounds) = y_domain(settings, held)?;
        let metrics = settings.font.metrics();
        let line = metrics.height.max(1);
        let has_axes = !settings.bare && area.bottom >= 2 * line && area.right >= 4 * line;
        // Air around the chart, where the screen is large enough to spare it.
        let edge = if has_axes {
            (area.bottom / (4 * line)).min(area.right / (6 * line)).min(line / 3)
        } else {
            0
        };
        // Half a Y label stands above the plot and half below.
        let (above, below) =
            if has_axes { (metrics.ascent / 2, line - metrics.ascent / 2) } else { (0, 0) };
        let x_labels = LABEL_GAP + metrics.ascent;

        let fixed = settings.margins.map(|margins| margins.inside(area));
        let header_room =
            fixed.map_or((area.bottom / 3).max(line.min(area.bottom / 2)), |plot| plot.top - above);
        let header = Header::new(
            settings,
            traces,
            Rect::new(edge, edge, area.right - edge, header_room),
            domain,
            held,
        );
        let mut plot = fixed.unwrap_or_else(|| {
            let top = header.bottom.max(edge) + above + edge;
            let roomy = has_axes && area.bottom - top >= 3 * line + x_labels;
            Rect::new(
                0,
                top,
                area.right,
                area.bottom - edge - if roomy { x_labels } else { below - 1 }.max(0),
            )
        });

        let mut y = YAxis::new(domain, rounds, plot, line, has_axes);
        let gutter = if fixed.is_some() { plot.left } else { area.right * 2 / 5 } - LABEL_GAP;
        let has_y_room =
            plot.top >= header.bottom + above && plot.bottom - 1 + below <= area.bottom;
        let label_width = if has_y_room { y.fit_labels(settings, gutter) } else { 0 };
        if fixed.is_none() && has_axes {
            plot.left = edge + if label_width > 0 { label_width + LABEL_GAP } else { 1 };
            // Half of the `0` under the newest sample.
            plot.right -= edge + line / 3;
        }
        let labelled = has_axes && area.bottom - plot.bottom >= x_labels;
        let x =
            XAxis::new(settings.font, timeline, if has_axes { plot.width() } else { 0 }, labelled);
        Ok(Self { area, plot, header, y, x })
    }

    /// The row of a value, which may lie far outside the plot.
    #[inline(always)]
    pub(super) fn row(&self, value: T) -> i32 {
        self.plot.bottom - 1 - value.project(&self.y.projection)
    }
}

/// The values that the Y axis must cover, and whether it may grow to round ends.
fn y_domain<T: Sample>(settings: &Settings<T>, held: Slot<T>) -> Result<(Domain, bool), Error> {
    let (start, end) = match settings.y_range {
        Some((start, end)) if !start.is_finite() || !end.is_finite() => {
            return Err(Error::RangeNotFinite);
        }
        Some(range) => range,
        None if held.has_samples() => (held.min, held.max),
        None => (T::ZERO, T::ONE),
    };
    let domain = Domain::new(start.to_decimal(), end.to_decimal());
    Ok(domain
        .widened(T::IS_INTEGER)
        .map_or((domain, settings.y_range.is_none()), |widened| (widened, false)))
}

impl<T: Sample> YAxis<T> {
    fn new(domain: Domain, rounds: bool, plot: Rect, line: i32, has_ticks: bool) -> Self {
        let length = (plot.height() - 1).max(0);
        let spacing = Spacing {
            length,
            preferred: (line * 7 / 2).max(length / 6),
            least: line.max(length / (MAX_TICKS as i32 - 1)),
            integers: T::IS_INTEGER,
        };
        let domain = if rounds { spacing.round(domain) } else { domain };
        let ticks = spacing.ticks(domain);
        let mut rows = heapless::Vec::new();
        for index in 0..if has_ticks && !plot.is_empty() { ticks.count } else { 0 } {
            let _ = rows.push((plot.bottom - 1 - domain.pixel(ticks.get(index), length)) as i16);
        }
        Self {
            domain,
            projection: T::projection(domain.start, domain.end, length),
            ticks,
            notation: None,
            rows,
        }
    }

    /// Picks the plainest labels that are no wider than `room`, and returns their width.
    fn fit_labels(&mut self, settings: &Settings<T>, room: i32) -> i32 {
        let shift = settings.sample_exponent();
        for compact in [false, true] {
            self.notation = Some(Notation::new(
                self.domain.magnitude() + shift,
                self.ticks.step.exponent + shift,
                compact,
            ));
            let widths = (0..self.rows.len())
                .map(|index| settings.font.width(self.label(settings, index).as_str()));
            let widest = widths.fold(0, i32::max);
            if widest <= room {
                return widest;
            }
        }
        self.notation = None;
        0
    }

    pub(super) fn label(&self, settings: &Settings<T>, index: usize) -> Label {
        let value = settings.reads_as(self.ticks.get(index as u32));
        self.notation.map(|notation| notation.label(value)).unwrap_or_default()
    }
}

impl XAxis {
    fn new(font: &dyn Font, timeline: &Timeline, width: i32, labelled: bool) -> Self {
        let line = font.metrics().height;
        let whole = Decimal::new(timeline.window.into(), 0);
        let mut axis = Self { step: 0, notation: Notation::new(0, 0, false), label_width: 0 };
        for candidate in 0..32 {
            let (step, widest) = if timeline.timed {
                let Some(step) = ElapsedStep::all().nth(candidate) else { break };
                (step.0, step.label(step.widest()))
            } else {
                let exponent = candidate as i16 / 3;
                let step = Decimal::new([1, 2, 5][candidate % 3], exponent).floor_at(0);
                let Some(Ok(step)) = step.map(u32::try_from) else { break };
                axis.notation = Notation::new(whole.magnitude(), exponent, true);
                (step, axis.notation.label(-whole))
            };
            let label_width = font.width(widest.as_str());
            let pitch = u64::from(step) * width as u64 / u64::from(timeline.window).max(1);
            // Travelling ticks snap to slots, which may be several pixels wide.
            let snap = if timeline.timed { width / (timeline.slots as i32 - 1).max(1) } else { 0 };
            let air = if timeline.timed { label_width } else { 2 * line };
            if pitch > (label_width + air.max(snap + 4)).max(width / (MAX_TICKS as i32 - 2)) as u64
            {
                return Self { step, label_width: if labelled { label_width } else { 0 }, ..axis };
            }
        }
        axis
    }

    pub(super) fn label(&self, value: i64, timed: bool) -> Label {
        if timed {
            ElapsedStep(self.step).label(value as u64)
        } else {
            self.notation.label(Decimal::new(value, 0))
        }
    }
}
