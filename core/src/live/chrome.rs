//! What surrounds the plot: how it is painted into a tile, and which parts of it have changed.

use super::{
    damage::{Damage, Span},
    frame::{XTick, XTicks},
    header::Legend,
    layout::{LABEL_GAP, Layout},
    repaint::Picture,
    tile::Tile,
};
use crate::{canvas::Rect, ticks::Label, value::Sample};

const TICK_LENGTH: i32 = 2;

impl<T: Sample> Picture<'_, T> {
    /// Sends everything outside the plot.
    pub(super) fn repaint_chrome(&self, tile: &mut Tile) {
        let Layout { area, plot, .. } = *self.layout;
        if plot.is_empty() {
            return self.send_chrome(tile, area);
        }
        self.send_chrome(tile, Rect { bottom: plot.top, ..area });
        self.send_chrome(tile, Rect { left: area.left, right: plot.left, ..plot });
        self.send_chrome(tile, Rect { left: plot.right, right: area.right, ..plot });
        self.send_chrome(tile, Rect { top: plot.bottom, ..area });
    }

    /// Sends what differs from an earlier picture with the same plot rectangle.
    pub(super) fn update_chrome(
        &self,
        tile: &mut Tile,
        old_layout: Option<&Layout<T>>,
        old_ticks: Option<&XTicks>,
    ) {
        let Layout { area, plot, header, .. } = *self.layout;
        let (mut left, mut header_sent) = (0, false);
        if let Some(old) = old_layout {
            let header_bottom = header.bottom.max(old.header.bottom);
            header_sent = old.header != header;
            if header_sent {
                self.send_chrome(tile, Rect { bottom: header_bottom, ..area });
            }
            if old.y.domain != self.layout.y.domain || old.y.notation != self.layout.y.notation {
                left = plot.left;
                self.send_chrome(tile, Rect { top: header_bottom, right: left, ..area });
            }
        }
        if let Some(legend) = header.legend.as_ref().filter(|_| !header_sent) {
            self.update_readouts(tile, legend);
        }
        if let Some(old_ticks) = old_ticks {
            self.update_x_axis(tile, old_ticks, left);
        }
    }

    #[inline(never)]
    fn update_readouts(&self, tile: &mut Tile, legend: &Legend) {
        for (index, channel) in self.channels.iter().enumerate() {
            if channel.shown.latest == channel.tip.latest {
                continue;
            }
            let [old, new] =
                [channel.shown, channel.tip].map(|tip| legend.readout(self.settings, tip.latest));
            let (mut old, mut new) = (old.as_str().chars(), new.as_str().chars());
            let width = |text: &core::str::Chars| self.settings.font.width(text.as_str());
            // Leading characters that stay in place are not sent again.
            while width(&old) == width(&new)
                && old.clone().next().is_some_and(|same| new.clone().next() == Some(same))
            {
                old.next();
                new.next();
            }
            let entry = legend.entry(index);
            self.send_chrome(
                tile,
                Rect { left: entry.left.max(entry.right - width(&old).max(width(&new))), ..entry },
            );
        }
    }

    #[inline(never)]
    fn update_x_axis(&self, tile: &mut Tile, old: &XTicks, left: i32) {
        let mut damage = Damage::new();
        for (ticks, others) in [(old, self.x_ticks), (self.x_ticks, old)] {
            for tick in ticks.iter().filter(|&tick| others.iter().all(|other| other != tick)) {
                let label = self.x_label(tick).map_or(Span::NONE, |(_, columns)| columns);
                damage.add(label.join(Span::through(tick.x, tick.x)), 0);
            }
        }
        let top = self.layout.plot.bottom + 1;
        let bottom = top - 1 + LABEL_GAP + self.settings.font.metrics().ascent;
        for span in damage.spans() {
            self.send_chrome(
                tile,
                Rect::new(left.max(span.start.into()), top, span.end.into(), bottom),
            );
        }
    }

    fn send_chrome(&self, tile: &mut Tile, rect: Rect) {
        tile.cover(rect, &|tile| {
            let Layout { plot, header, .. } = *self.layout;
            if tile.rect.top < header.bottom {
                self.paint_header(tile);
            }
            if tile.rect.left < plot.left {
                self.paint_y_axis(tile);
            }
            if tile.rect.bottom > plot.bottom {
                self.paint_x_axis(tile);
            }
        });
    }

    fn paint_header(&self, tile: &mut Tile) {
        let (header, font, theme) = (&self.layout.header, self.settings.font, self.theme);
        let (space, middle) = (font.width(" "), font.metrics().ascent / 2);
        let mut left = header.left;
        if header.shows_title {
            tile.text(font, self.settings.title, left, header.top, theme.text());
            left += font.width(self.settings.title) + space;
        }
        if header.shows_unit {
            tile.text(font, self.settings.unit, left, header.top, theme.muted());
        }
        let Some(legend) = &header.legend else { return };
        for (index, ((trace, pen), channel)) in
            self.traces.iter().zip(self.pens).zip(self.channels).enumerate()
        {
            let entry = legend.entry(index);
            if entry.intersection(tile.rect).is_empty() {
                continue;
            }
            let swatch = Rect::sized(
                entry.left,
                entry.top + middle,
                legend.swatch_width,
                1 + i32::from(!self.monochrome),
            );
            tile.stencil(swatch, pen.color, &|x, _| pen.dash.is_on((x - entry.left) as u32));
            if legend.shows_names {
                tile.text(font, trace.name, swatch.right + space / 2, entry.top, theme.muted());
            }
            let value = legend.readout(self.settings, channel.tip.latest);
            tile.text(
                font,
                value.as_str(),
                entry.right - font.width(value.as_str()),
                entry.top,
                theme.text(),
            );
        }
    }

    fn paint_y_axis(&self, tile: &mut Tile) {
        let (Layout { plot, y, .. }, font) = (self.layout, self.settings.font);
        let metrics = font.metrics();
        for (index, &row) in y.rows.iter().enumerate() {
            let (row, top) = (i32::from(row), i32::from(row) - metrics.ascent / 2);
            if !self.settings.grid || self.monochrome {
                tile.fill(
                    Rect::new(plot.left - TICK_LENGTH, row, plot.left, row + 1),
                    self.theme.axis(),
                );
            }
            if top < tile.rect.bottom && top + metrics.height > tile.rect.top {
                let label = y.label(self.settings, index);
                tile.text(
                    font,
                    label.as_str(),
                    plot.left - LABEL_GAP - font.width(label.as_str()),
                    top,
                    self.theme.muted(),
                );
            }
        }
    }

    fn paint_x_axis(&self, tile: &mut Tile) {
        let (Layout { plot, x, .. }, theme) = (self.layout, self.theme);
        if x.step == 0 || plot.is_empty() {
            return;
        }
        tile.fill(Rect { top: plot.bottom, bottom: plot.bottom + 1, ..*plot }, theme.axis());
        for tick in self.x_ticks.iter() {
            if tick.x + x.label_width < tile.rect.left || tick.x - x.label_width >= tile.rect.right
            {
                continue;
            }
            tile.fill(Rect::sized(tick.x, plot.bottom + 1, 1, TICK_LENGTH), theme.axis());
            if let Some((label, columns)) = self.x_label(tick) {
                tile.text(
                    self.settings.font,
                    label.as_str(),
                    columns.start.into(),
                    plot.bottom + LABEL_GAP,
                    theme.muted(),
                );
            }
        }
    }

    /// A tick's label and its columns, if the whole of it can be shown.
    fn x_label(&self, tick: XTick) -> Option<(Label, Span)> {
        let label = self.layout.x.label(tick.value, self.timed);
        let width = self.settings.font.width(label.as_str());
        let left = tick.x - (width - 1) / 2;
        let fits = tick.labelled
            && width <= self.layout.x.label_width
            && left >= 0
            && left + width <= self.layout.area.right;
        fits.then(|| (label, Span::new(left, left + width)))
    }
}
