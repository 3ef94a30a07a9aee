//! Where a strip chart's parts go, from its size, its range and measured text.

use super::{
    Trace,
    header::Header,
    history::Slot,
    rows::{LinearRows, Rows},
    ruler::XAxis,
    scaled::Wording,
    settings::Settings,
    timeline::Timeline,
};
use crate::{
    canvas::Rect,
    scale::Sample,
    ticks::{Label, Multiples, Notation, Spacing},
    value::Domain,
};

/// The most ticks on one axis.
pub(super) const MAX_TICKS: usize = 12;
/// From the plot to its labels: the axis line, the tick marks and some air.
pub(super) const LABEL_GAP: i32 = 4;

#[derive(Clone, Debug)]
pub(super) struct Layout {
    /// The whole chart.
    pub(super) area: Rect,
    pub(super) plot: Rect,
    pub(super) header: Header,
    pub(super) y: YAxis,
    pub(super) x: XAxis,
}

#[derive(Clone, Debug)]
pub(super) struct YAxis {
    /// From the bottom of the plot to its top.
    pub(super) domain: Domain,
    ticks: Multiples,
    /// How labels are written, if there is room for them.
    pub(super) notation: Option<Notation>,
    /// The row of each tick, from the top down.
    pub(super) rows: heapless::Vec<i16, MAX_TICKS>,
    /// How many of them have grid lines.
    pub(super) grid_lines: u8,
    /// Stands in for `notation` on a scaled axis.
    pub(super) wording: Wording,
}

/// Sets the ticks of a scaled axis for a plot, if it has any, and labels that fit a width. Returns
/// theirs.
type Fit<'f> = &'f dyn Fn(&mut YAxis, &Rect, bool, i32) -> i32;

/// What a layout is worked out from: the fixed range, and the extent of the samples.
pub(super) type Inputs<T> = (Option<(T, T)>, Slot<T>);

/// The values that a layout must hold.
pub(super) struct Values {
    pub(super) axis: Domain,
    /// Set if the axis may grow to round ends.
    pub(super) rounder: Option<fn(&Spacing, &mut Domain)>,
    /// The extent of the samples, which a fixed axis need not cover.
    pub(super) samples: Domain,
    /// The power of ten of the last digit of the latest values, unless the user chose it.
    pub(super) finest: i16,
    /// The room that the latest values of a scaled chart need.
    pub(super) readout_width: i32,
}

impl Layout {
    pub(super) const NONE: Self = Self {
        area: Rect::new(0, 0, 0, 0),
        plot: Rect::new(0, 0, 0, 0),
        header: Header::NONE,
        y: YAxis {
            domain: Domain::new(0, 0, 0),
            ticks: Multiples::NONE,
            notation: None,
            rows: heapless::Vec::new(),
            grid_lines: 0,
            wording: Wording::Absent,
        },
        x: XAxis::NONE,
    };

    /// Works out everything but the rows of the ticks. In place, to spare the stack.
    /// Tells whether the header has changed.
    pub(super) fn arrange(
        &mut self,
        settings: &Settings,
        traces: &[Trace],
        timeline: &Timeline,
        values: &Values,
        fit: Option<Fit>,
    ) -> bool {
        let (width, height) = (settings.area.size.width as i32, settings.area.size.height as i32);
        self.area = Rect::new(0, 0, width, height);
        let metrics = settings.font.metrics();
        let line = metrics.height.max(1);
        let has_axes = !settings.bare && height >= 2 * line && width >= 4 * line;
        // Air around the chart where the screen can spare it, and the halves of a Y label.
        let (edge, above, below) = match has_axes {
            true => {
                let edge = ((height / 4).min(width / 6) as u32 / (line as u32).max(1))
                    .min(line as u32 / 2) as i32;
                (edge, metrics.ascent / 2, line - metrics.ascent / 2)
            }
            false => (0, 0, 0),
        };
        let x_labels = LABEL_GAP + line;

        let fixed = settings.margins.map(|margins| margins.inside(self.area));
        let mut header_changed = false;
        if let Some(heading) = settings.heading {
            let room = match fixed {
                Some(plot) => {
                    let rows = if settings.legend { 1 + traces.len() as i32 } else { 1 };
                    header_room(plot, rows, line, (edge, above))
                }
                None => Rect::new(edge, edge, width - edge, (height / 3).max(line.min(height / 2))),
            };
            header_changed = heading.fit(&mut self.header, settings, traces, room, values);
        }
        self.plot = fixed.unwrap_or_else(|| {
            let top = self.header.bottom.max(edge) + above + edge;
            let roomy = has_axes && height - top >= 3 * line + x_labels;
            let footer = if roomy { x_labels + edge / 2 } else { (below - 1).max(0) + edge };
            Rect::new(0, top, width, height - footer)
        });

        let plot = &mut self.plot;
        let gutter = if fixed.is_some() { plot.left } else { width * 2 / 5 } - LABEL_GAP;
        let (y, has_ticks) = (&mut self.y, has_axes && !plot.is_empty());
        y.rows.clear();
        (y.domain, y.grid_lines) = (values.axis, 0);
        let label_width = match fit {
            Some(fit) => fit(y, plot, has_ticks, gutter),
            None => {
                y.choose_ticks(values, &y_spacing(plot.height(), line), has_ticks);
                y.fit_labels(settings, gutter)
            }
        };
        if fixed.is_none() && has_axes {
            plot.left = edge + if label_width > 0 { label_width + LABEL_GAP } else { 1 };
            // Half of the `0` under the newest sample.
            plot.right -= edge + line / 3;
        }
        // These labels have nothing below their baseline.
        let has_x_labels = height - plot.bottom >= LABEL_GAP + metrics.ascent;
        self.x = match has_axes && !plot.is_empty() {
            true => XAxis::new(settings, timeline, plot.width(), has_x_labels),
            false => XAxis::NONE,
        };
        header_changed
    }

    /// Puts the ticks in the rows that samples of the same value take.
    pub(super) fn map_rows<T: Sample>(&mut self, has_grid: bool) -> Rows<T> {
        let (y, plot) = (&mut self.y, &self.plot);
        let (length, last_row) = ((plot.bottom - plot.top - 1).max(0), plot.bottom - 1);
        let domain = y.domain;
        let projection =
            T::projection(domain.value(domain.start), domain.value(domain.end), length);
        for index in 0..y.ticks.count {
            let value = y.tick(index);
            let pixel = T::project_tick(domain.value(value), &projection)
                .unwrap_or_else(|| domain.pixels(value.abs_diff(domain.start), length));
            let _ = y.rows.push((last_row - pixel.min(length)) as i16);
            // The axis line stands in for a grid line at the very bottom.
            y.grid_lines += u8::from(has_grid && pixel > 0);
        }
        Rows::Linear(LinearRows { projection, last_row })
    }
}

/// The room for up to `most` rows of header in a fixed margin. It gives up the air at the `edge` for
/// a row, and then the gutter, where a Y label may reach `above` the plot.
fn header_room(plot: Rect, most: i32, line: i32, (edge, above): (i32, i32)) -> Rect {
    let rows = ((plot.top + 1) as u32).checked_div(line as u32 + 1).unwrap_or(0) as i32;
    let height = rows.min(most) * (line + 1) - 1;
    let (left, bottom) =
        if height + above <= plot.top { (edge, plot.top - above) } else { (plot.left, plot.top) };
    Rect::new(left, edge.min((plot.top - height) / 2).min(bottom - height), plot.right, bottom)
}

/// How far apart Y ticks should be on a plot of this height, with text `line` pixels tall.
pub(super) fn y_spacing(height: i32, line: i32) -> Spacing {
    let length = (height - 1).max(0);
    Spacing {
        length,
        preferred: (line * 7 / 2).max(length / 6),
        least: line.max(length / (MAX_TICKS as i32 - 1)),
    }
}

impl YAxis {
    pub(super) fn grid_rows(&self) -> &[i16] {
        self.rows.get(..self.grid_lines.into()).unwrap_or(&[])
    }

    /// The value of a tick, counted from the top.
    fn tick(&self, index: u32) -> i64 {
        self.ticks.get(if self.domain.start < self.domain.end {
            self.ticks.count - 1 - index
        } else {
            index
        })
    }

    fn choose_ticks(&mut self, values: &Values, spacing: &Spacing, has_ticks: bool) {
        if let Some(round) = values.rounder {
            round(spacing, &mut self.domain);
        }
        self.ticks = spacing.ticks(&self.domain);
        if !has_ticks {
            self.ticks.count = 0;
        }
    }

    /// Picks the plainest labels that are no wider than `room`, and returns their width.
    fn fit_labels(&mut self, settings: &Settings, room: i32) -> i32 {
        let shift = settings.sample_exponent();
        let finest = self.domain.exponent + self.ticks.power + shift;
        for compact in [false, true] {
            self.notation = Some(Notation::new(self.domain.magnitude() + shift, finest, compact));
            let width = |index| settings.font.width(self.label(settings, index).as_str());
            let widest = (0..self.ticks.count).map(width).fold(0, i32::max);
            if widest <= room {
                return widest;
            }
        }
        self.notation = None;
        0
    }

    pub(super) fn label(&self, settings: &Settings, index: u32) -> Label {
        let value = settings.reads_as(self.domain.value(self.tick(index)));
        self.notation.map(|notation| notation.label(value)).unwrap_or_default()
    }
}
