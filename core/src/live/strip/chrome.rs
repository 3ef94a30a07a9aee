//! What surrounds the plot: how it is painted, and which parts of it have changed.

use super::{
    Trace,
    layout::{LABEL_GAP, Layout},
    panel::{Stamp, Stencil},
    ruler::XTicks,
    scaled::Labels,
    settings::Settings,
    span::{Damage, Span},
    trace::Pen,
};
use crate::{canvas::Rect, style::Theme};

const TICK_LENGTH: i32 = 2;

pub(super) struct Chrome<'c> {
    pub(super) settings: &'c Settings<'c>,
    pub(super) theme: &'c Theme,
    pub(super) monochrome: bool,
    pub(super) traces: &'c [Trace<'c>],
    pub(super) pens: &'c [Pen],
    pub(super) layout: &'c Layout,
    pub(super) x_ticks: &'c XTicks,
    /// Set for a scaled Y axis.
    pub(super) labels: Option<&'c dyn Labels>,
}

impl Chrome<'_> {
    /// Sends the ticks that have moved, from `left` on.
    pub(super) fn update_x_axis(&self, stamp: &mut Stamp, old: &XTicks, left: i32) {
        let Layout { area, plot, x, .. } = self.layout;
        for has_marks in [true, false] {
            let (top, height, reach) = match has_marks {
                true => (plot.bottom + 1, TICK_LENGTH, 0),
                false => (
                    plot.bottom + LABEL_GAP,
                    self.settings.font.metrics().height,
                    x.label_width / 2,
                ),
            };
            let mut damage = Damage::new(Span::new(left, area.right));
            for x in old.xs.iter().chain(&self.x_ticks.xs).map(|&x| i32::from(x)) {
                damage.add(Span::new(x - reach, x + reach + 1));
            }
            while let Some(span) = damage.pop() {
                self.send_part(
                    stamp,
                    &Rect::new(span.start, top, span.end, top + height),
                    has_marks,
                );
            }
        }
    }

    /// Sends the part of `within` that is not the plot's.
    #[inline(never)]
    pub(super) fn send_axes(&self, stamp: &mut Stamp, within: &Rect) {
        let plot = self.layout.plot;
        let Rect { left, top, right, bottom } =
            if plot.is_empty() { Rect::new(0, 0, 0, 0) } else { plot };
        let (marks_left, marks_bottom, far) =
            (left - TICK_LENGTH, bottom + 1 + TICK_LENGTH, i32::MAX);
        let parts = [
            Rect::new(marks_left, top, left, bottom),
            Rect::new(right, top, far, bottom),
            Rect::new(marks_left, bottom, far, marks_bottom),
            Rect::new(0, 0, far, top),
            Rect::new(0, top, marks_left, marks_bottom),
            Rect::new(0, marks_bottom, far, far),
        ];
        for (index, part) in parts.iter().enumerate() {
            self.send_part(stamp, &part.intersection(*within), index < 3);
        }
    }

    /// Sends a rectangle that holds only lines and tick marks, or only labels.
    #[inline(never)]
    fn send_part(&self, stamp: &mut Stamp, rect: &Rect, has_marks: bool) {
        let ink = if has_marks { self.theme.axis() } else { self.theme.muted() };
        stamp.cover(rect, ink, &|stencil| match has_marks {
            true => self.paint_marks(stencil),
            false => self.paint_labels(stencil),
        });
    }

    fn paint_marks(&self, stencil: &mut Stencil) {
        let Layout { plot, x, y, .. } = self.layout;
        if !self.settings.grid || self.monochrome {
            for &row in &y.rows {
                stencil.fill(plot.left - TICK_LENGTH, row.into(), TICK_LENGTH, 1);
            }
        }
        if x.step > 0 {
            stencil.fill(plot.left, plot.bottom, plot.right - plot.left, 1);
        }
        for &x in &self.x_ticks.xs {
            stencil.fill(x.into(), plot.bottom + 1, 1, TICK_LENGTH);
        }
    }

    fn paint_labels(&self, stencil: &mut Stencil) {
        let (Layout { plot, x, y, .. }, font, rect) =
            (self.layout, self.settings.font, stencil.rect);
        let metrics = font.metrics();
        for (&row, index) in y.rows.iter().zip(0..) {
            let top = i32::from(row) - metrics.ascent / 2;
            if rect.left < plot.left && top < rect.bottom && top + metrics.height > rect.top {
                let label = match self.labels {
                    Some(labels) => labels.label(row),
                    None => y.label(self.settings, index),
                };
                let left = plot.left - LABEL_GAP - font.width(label.as_str());
                stencil.text(font, label.as_str(), left, top);
            }
        }
        let (reach, top) = (x.label_width / 2, plot.bottom + LABEL_GAP);
        for (index, tick) in self.x_ticks.xs.iter().map(|&x| i32::from(x)).enumerate() {
            if rect.bottom > top
                && (rect.left - reach..rect.right + reach).contains(&tick)
                && let Some(value) = self.x_ticks.labelled_value(index)
            {
                let label = self.settings.ruler.label(x.step, value);
                let width = font.width(label.as_str());
                let left = tick - (width - 1) / 2;
                // A label is whole or absent.
                if width <= x.label_width && left >= 0 && left + width <= self.layout.area.right {
                    stencil.text(font, label.as_str(), left, top);
                }
            }
        }
    }
}
