//! Paints what surrounds the plot.

use super::{lane::Lane, layout::StripLayout, picture::View, x_axis::BOTTOM, y_axis::LabelRoom};
use crate::{axis::AxisLayout, canvas::Rect, live::tile::Tile, scale::Sample, shape::Side};

impl<T: Sample> View<'_, T> {
    pub(crate) fn paint_surroundings(&self, lanes: &[Lane<T>], tile: &mut Tile) {
        let (StripLayout { plot, header, x, y, .. }, rect) = (&self.shown.layout, tile.rect());
        let settings = &self.config.settings;
        if let Some(heading) = self.config.heading.filter(|_| rect.top < header.bottom) {
            heading.paint(self, lanes, tile);
        }
        if rect.left < plot.left {
            // Grid lines stand in for marks, unless they are dotted.
            let mark_length =
                if settings.grid && !self.shown.monochrome { 0 } else { BOTTOM.mark_length };
            let axis = AxisLayout { side: Side::Left, has_line: false, mark_length, ..BOTTOM };
            let metrics = settings.font.metrics();
            for (index, &row) in y.rows.iter().enumerate() {
                let top = i32::from(row) - (metrics.ascent >> 1);
                if top < rect.bottom && rect.top < top + metrics.height.max(1) {
                    self.paint_tick(&axis, index, row, tile);
                }
            }
        }
        if rect.bottom > plot.bottom && x.step > 0 {
            tile.fill(BOTTOM.line(*plot), self.theme.axis());
            let reach = (x.label_width >> 1) + self.leeway();
            for (index, &column) in self.shown.x_ticks.xs.iter().enumerate() {
                if (rect.left - reach..rect.right + reach).contains(&column.into()) {
                    self.paint_tick(&BOTTOM, index, column, tile);
                }
            }
        }
    }

    /// A sweep's X labels stand still, so those at its ends may move this far aside to be whole.
    fn leeway(&self) -> i32 {
        if self.config.settings.sweep { self.shown.layout.x.line } else { 0 }
    }

    /// Paints a tick's mark and its label, which is whole or absent.
    fn paint_tick(&self, axis: &AxisLayout, index: usize, pixel: i16, tile: &mut Tile) {
        let (StripLayout { area, plot, x, y, .. }, font) =
            (&self.shown.layout, self.config.settings.font);
        tile.fill(axis.mark(*plot, pixel.into(), true), self.theme.axis());
        let (label, widest, leeway) = match axis.side {
            Side::Left if y.labels != LabelRoom::Absent => {
                (self.y_label(index as u32, pixel), i32::MAX, 0)
            }
            Side::Bottom if tile.rect().bottom > plot.bottom + axis.label_offset => (
                self.config.ruler.label(x.step, self.shown.x_ticks.value(index)),
                x.label_width,
                self.leeway(),
            ),
            _ => return,
        };
        let (width, metrics) = (font.width(label.as_str()), font.metrics());
        let (left, top) =
            (i32::from(pixel) - ((width - 1) >> 1), i32::from(pixel) - (metrics.ascent >> 1));
        let centered = Rect::new(left, top, left + width, top + metrics.height);
        // Labels may reach past the plot, as far as the chart's edges.
        let (start, end) = axis.span(*area);
        let place = axis.label(axis.between(*plot, start, end), centered);
        let (first, last) = axis.span(place);
        if width <= widest
            && (first - axis.span(centered).0).abs() <= leeway
            && first >= start
            && last <= end
        {
            tile.text(font, label.as_str(), place, self.theme.muted());
        }
    }
}
