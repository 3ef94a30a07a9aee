//! Paints what surrounds the plot.

use super::{
    lane::Lane,
    layout::Layout,
    picture::View,
    x_axis::{LABEL_GAP, TICK_LENGTH},
};
use crate::{
    canvas::Rect,
    live::{span::Span, tile::Tile},
    scale::Sample,
    ticks::Label,
};

impl<T: Sample> View<'_, T> {
    pub(crate) fn paint_surroundings(&self, lanes: &[Lane<T>], tile: &mut Tile) {
        let Layout { area, plot, header, .. } = &self.shown.layout;
        if let Some(heading) = self.config.heading.filter(|_| tile.rect().top < header.bottom) {
            heading.paint(self, lanes, tile);
        }
        if tile.rect().left < plot.left {
            self.paint_y_axis(tile);
        }
        if tile.clip_to(Rect { top: plot.bottom, ..*area }).is_some() {
            self.paint_x_axis(tile);
        }
    }

    fn y_label(&self, index: u32, row: i16) -> Label {
        let (settings, layout) = (&self.config.settings, &self.shown.layout);
        match self.config.scaler {
            Some(scaler) => scaler.label(settings, &layout.y, &layout.plot, self.shown.inputs, row),
            None => layout.y.label(settings, index),
        }
    }

    fn paint_y_axis(&self, tile: &mut Tile) {
        let (Layout { area, plot, y, .. }, font) = (&self.shown.layout, self.config.settings.font);
        let metrics = font.metrics();
        for (&row, index) in y.rows.iter().zip(0..) {
            let top = i32::from(row) - metrics.ascent / 2;
            let room = Rect::new(0, top, plot.left, top + metrics.height.max(1));
            if tile.clip_to(room).is_none() {
                continue;
            }
            if !self.config.settings.grid || self.shown.monochrome {
                let mark = Span::new(plot.left - TICK_LENGTH, plot.left);
                tile.fill(mark.by(Span::through(row.into(), row.into())), self.theme.axis());
            }
            // A label is whole or absent.
            if top < 0 || room.bottom > area.bottom {
                continue;
            }
            let label = self.y_label(index, row);
            let left = plot.left - LABEL_GAP - font.width(label.as_str());
            tile.text(font, label.as_str(), Rect { left, top, ..room }, self.theme.muted());
        }
    }

    fn paint_x_axis(&self, tile: &mut Tile) {
        let (Layout { area, plot, x: axis, .. }, font) =
            (&self.shown.layout, self.config.settings.font);
        if axis.step > 0 {
            tile.fill(
                Rect { top: plot.bottom, bottom: plot.bottom + 1, ..*plot },
                self.theme.axis(),
            );
        }
        let (marks, top) = (plot.bottom + 1, plot.bottom + LABEL_GAP);
        // A sweep's labels stand still, so those at its ends may move aside to be whole.
        let give = if self.config.settings.sweep { font.metrics().height } else { 0 };
        for (index, x) in self
            .shown
            .x_ticks
            .within(Span::columns_of(&tile.rect()).grown(axis.label_width / 2 + give))
        {
            let room = axis.tick_room(x, plot);
            let room = Rect { left: room.left - give, right: room.right + give, ..room };
            let Some(clip) = tile.clip_to(room) else { continue };
            tile.fill(Rect::new(x, marks, x + 1, marks + TICK_LENGTH), self.theme.axis());
            if clip.bottom > top {
                let label = self.config.ruler.label(axis.step, self.shown.x_ticks.value(index));
                let width = font.width(label.as_str());
                let centered = x - (width - 1) / 2;
                let left = centered.min(area.right - width).max(0);
                // A label is whole or absent.
                if width <= axis.label_width && (left - centered).abs() <= give {
                    tile.text(font, label.as_str(), Rect { left, top, ..room }, self.theme.muted());
                }
            }
        }
    }
}
