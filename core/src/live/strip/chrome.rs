//! What surrounds the plot: how it is painted, and which parts of it have changed.

use super::{
    Trace,
    layout::{LABEL_GAP, Layout},
    ruler::XTicks,
    settings::Settings,
    trace::Pen,
};
use crate::{
    canvas::Rect,
    live::{span::Span, tile::Tile, windows::Windows},
    style::Theme,
    ticks::Label,
    value::Decimal,
};

const TICK_LENGTH: i32 = 2;

/// The numbers around the plot, whatever the samples' type.
pub(super) trait Numbers {
    /// The label of a Y tick, counted from the top.
    fn y_label(&self, index: u32, row: i16) -> Label;

    /// A trace's latest value.
    fn latest(&self, trace: usize) -> Option<Decimal>;

    /// The same in the old picture, if it was another.
    fn replaced(&self, trace: usize) -> Option<Option<Decimal>>;

    /// A latest value in at most `room` pixels, if the user's scale or format decides how it reads.
    fn readout(&self, value: Decimal, room: i32) -> Option<Label>;
}

pub(super) struct Chrome<'c> {
    pub(super) settings: &'c Settings<'c>,
    pub(super) theme: &'c Theme,
    pub(super) monochrome: bool,
    pub(super) traces: &'c [Trace<'c>],
    pub(super) pens: &'c [Pen],
    pub(super) layout: &'c Layout,
    pub(super) x_ticks: &'c XTicks,
    pub(super) values: &'c dyn Numbers,
}

impl Chrome<'_> {
    pub(super) fn paint(&self, tile: &mut Tile) {
        let Layout { area, plot, header, .. } = self.layout;
        if let Some(heading) = self.settings.heading.filter(|_| tile.rect().top < header.bottom) {
            heading.paint(self, tile);
        }
        if tile.rect().left < plot.left {
            self.paint_y_axis(tile);
        }
        if tile.clip_to(Rect { top: plot.bottom, ..*area }).is_some() {
            self.paint_x_axis(tile);
        }
    }

    fn paint_y_axis(&self, tile: &mut Tile) {
        let (Layout { area, plot, y, .. }, font) = (self.layout, self.settings.font);
        let metrics = font.metrics();
        for (&row, index) in y.rows.iter().zip(0..) {
            let top = i32::from(row) - metrics.ascent / 2;
            let room = Rect::new(0, top, plot.left, top + metrics.height.max(1));
            if tile.clip_to(room).is_none() {
                continue;
            }
            if !self.settings.grid || self.monochrome {
                let mark = Span::new(plot.left - TICK_LENGTH, plot.left);
                tile.fill(mark.by(Span::through(row.into(), row.into())), self.theme.axis());
            }
            // A label is whole or absent.
            if top < 0 || room.bottom > area.bottom {
                continue;
            }
            let label = self.values.y_label(index, row);
            let left = plot.left - LABEL_GAP - font.width(label.as_str());
            tile.text(font, label.as_str(), left, top, self.theme.muted());
        }
    }

    fn paint_x_axis(&self, tile: &mut Tile) {
        let (Layout { area, plot, x: axis, .. }, font) = (self.layout, self.settings.font);
        if axis.step > 0 {
            tile.fill(
                Rect { top: plot.bottom, bottom: plot.bottom + 1, ..*plot },
                self.theme.axis(),
            );
        }
        let (marks, top) = (plot.bottom + 1, plot.bottom + LABEL_GAP);
        // A sweep's labels stand still, so those at its ends may move aside to be whole.
        let give = if self.settings.sweep { font.metrics().height } else { 0 };
        for (index, x) in self.x_ticks.within(self.reaching(&tile.rect()).grown(give)) {
            let room = self.x_tick_room(x);
            let room = Rect { left: room.left - give, right: room.right + give, ..room };
            let Some(room) = tile.clip_to(room) else { continue };
            tile.fill(Rect::new(x, marks, x + 1, marks + TICK_LENGTH), self.theme.axis());
            if room.bottom > top {
                let label = self.settings.ruler.label(axis.step, self.x_ticks.value(index));
                let width = font.width(label.as_str());
                let centered = x - (width - 1) / 2;
                let left = centered.min(area.right - width).max(0);
                // A label is whole or absent.
                if width <= axis.label_width && (left - centered).abs() <= give {
                    tile.text(font, label.as_str(), left, top, self.theme.muted());
                }
            }
        }
    }

    /// What the mark and the label of an X tick may cover.
    fn x_tick_room(&self, x: i32) -> Rect {
        let (bottom, width) = (self.layout.plot.bottom, self.layout.x.label_width);
        let height = match width {
            0 => 1 + TICK_LENGTH,
            _ => LABEL_GAP + self.settings.font.metrics().height,
        };
        Rect::new(x - width / 2, bottom + 1, x + width / 2 + 1, bottom + height)
    }

    /// Notes the marks, labels and grid lines of the X ticks that have come, gone or moved.
    pub(super) fn compare_x_axis(&self, old: &XTicks, windows: &mut Windows) {
        let near = self.reaching(&windows.within);
        for (ticks, others) in [(old, self.x_ticks), (self.x_ticks, old)] {
            for (index, x) in ticks.within(near) {
                let other = others.xs.iter().position(|&other| i32::from(other) == x);
                if other.is_none_or(|other| others.value(other) != ticks.value(index)) {
                    windows.add(self.x_tick_room(x));
                }
                if other.is_none() && self.settings.grid {
                    windows.add(Rect { left: x, right: x + 1, ..self.layout.plot });
                }
            }
        }
    }

    /// The columns from which an X tick's label can reach a rectangle.
    fn reaching(&self, rect: &Rect) -> Span {
        Span::columns_of(rect).grown(self.layout.x.label_width / 2)
    }
}
