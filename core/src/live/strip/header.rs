//! The rows above a strip chart's plot: its title and unit, and the legend with the latest values.

use super::{Trace, chrome::Chrome, layout::Values, legend::Legend, settings::Settings};
use crate::{
    canvas::{Font, Rect},
    live::{tile::Tile, windows::Windows},
    ticks::Notation,
};

#[derive(Clone, Copy, Debug)]
pub(super) struct Header {
    pub(super) left: i32,
    top: i32,
    /// 0 if there is no header.
    pub(super) bottom: i32,
    /// Where the title and the unit end, or `left` for those that are left out.
    title_end: i32,
    unit_end: i32,
    legend: Option<Legend>,
}

/// The one way to the header's code.
pub(super) trait Heading: Sync {
    /// Lays the header out anew, and tells whether that changed it.
    fn fit(
        &self,
        header: &mut Header,
        settings: &Settings,
        traces: &[Trace],
        room: Rect,
        values: &Values,
    ) -> bool;

    fn paint(&self, chrome: &Chrome, tile: &mut Tile);

    /// Notes the characters of the latest values that have changed.
    fn compare(&self, chrome: &Chrome, windows: &mut Windows);
}

pub(super) struct Caption;

impl Heading for Caption {
    fn fit(
        &self,
        header: &mut Header,
        settings: &Settings,
        traces: &[Trace],
        room: Rect,
        values: &Values,
    ) -> bool {
        let before = header.key();
        *header = Header::new(settings, traces, room, values);
        header.key() != before
    }

    fn paint(&self, chrome: &Chrome, tile: &mut Tile) {
        let (Chrome { settings, theme, .. }, header) = (chrome, &chrome.layout.header);
        let bottom = header.bottom.min(header.top + settings.font.metrics().height);
        for (text, left, right, color) in [
            (settings.title, header.left, header.title_end, theme.text()),
            (settings.unit, header.title_end, header.unit_end, theme.muted()),
        ] {
            if tile.clip_to(Rect::new(left, header.top, right, bottom)).is_some() {
                tile.text(settings.font, text, left, header.top, color);
            }
        }
        if let Some(legend) = &header.legend {
            legend.paint(chrome, tile);
        }
    }

    fn compare(&self, chrome: &Chrome, windows: &mut Windows) {
        if let Some(legend) = &chrome.layout.header.legend {
            legend.compare(chrome, windows);
        }
    }
}

impl Header {
    pub(super) const NONE: Self =
        Self { left: 0, top: 0, bottom: 0, title_end: 0, unit_end: 0, legend: None };

    /// As much as fits in `room`. Names go first, then the title, then the unit, then the values.
    fn new(settings: &Settings, traces: &[Trace], room: Rect, values: &Values) -> Self {
        let font = settings.font;
        let (line, space) = (font.metrics().height, font.width(" "));
        let spaced = |text: &str| spaced_width(font, text);
        let (title, unit, width) = (spaced(settings.title), spaced(settings.unit), room.width());
        let rows = (room.height() + 1) / (line + 1).max(1);
        let fitted = |caption: i32, rows_used: i32, legend| Self {
            left: room.left,
            top: room.top,
            bottom: if rows_used > 0 { room.top + rows_used * (line + 1) - 1 } else { 0 },
            title_end: room.left + (caption - unit).max(0),
            unit_end: room.left + caption,
            legend,
        };

        if settings.legend {
            let names = traces.iter().map(|trace| spaced(trace.name)).fold(0, i32::max);
            let mut legend = Legend::new(settings, values, traces.len() > 1 || names > 0);
            for (&caption, attempt) in [title + unit, title + unit, unit, 0].iter().zip(0..) {
                let names = if attempt == 0 { names } else { 0 };
                if let Some(rows_used) = legend.place(room, caption, names, traces.len() as i32)
                    && caption - space <= width
                    && rows_used <= rows
                {
                    return fitted(caption, rows_used, Some(legend));
                }
            }
        }
        let fits = |caption: i32| rows > 0 && caption - space <= width;
        let caption = if fits(title + unit) { title + unit } else { unit * i32::from(fits(unit)) };
        fitted(caption, i32::from(caption > 0), None)
    }

    /// What can change with the samples while the header keeps its rows. The rest follows from it.
    fn key(&self) -> (i32, Option<(i32, i32, Notation)>) {
        (self.unit_end, self.legend.as_ref().map(Legend::key))
    }
}

/// The width of a text and the space after it, if there is any text.
fn spaced_width(font: &dyn Font, text: &str) -> i32 {
    if text.is_empty() { 0 } else { font.width(text).min(1 << 16) + font.width(" ") }
}
