//! The title and the unit.

use super::{
    header::Header,
    lane::Lane,
    picture::{Heading, View},
};
use crate::{
    canvas::{Font, Rect},
    live::tile::Tile,
    scale::Sample,
};

pub(crate) struct TitleRow;

impl<T: Sample> Heading<T> for TitleRow {
    /// Short of room, the title goes first.
    fn fit(&self, view: &mut View<T>, _: &[Lane<T>], room: &Rect) {
        let (settings, font) = (&view.config.settings, view.config.settings.font);
        let (line, widest) = (font.metrics().height, room.right - room.left + font.width(" "));
        let (mut title, mut unit) =
            (spaced_width(font, settings.title), spaced_width(font, settings.unit));
        let header = &mut view.shown.layout.header;
        if title + unit > widest {
            title = 0;
        }
        if unit > widest {
            unit = 0;
        }
        let is_shown = title + unit > 0 && room.top + line <= room.bottom;
        *header = Header {
            left: room.left,
            top: room.top,
            bottom: if is_shown { room.top + line } else { 0 },
            title_end: room.left + title,
            unit_end: room.left + title + unit,
            legend: None,
        };
    }

    fn paint(&self, view: &View<T>, _: &[Lane<T>], tile: &mut Tile) {
        let (settings, header) = (&view.config.settings, &view.shown.layout.header);
        let bottom = header.bottom.min(header.top + settings.font.metrics().height);
        let mut write = |text, left, right, color| {
            tile.text(settings.font, text, Rect::new(left, header.top, right, bottom), color);
        };
        write(settings.title, header.left, header.title_end, view.theme.text());
        write(settings.unit, header.title_end, header.unit_end, view.theme.muted());
    }
}

/// The width of a text and the space after it, if there is any text.
pub(crate) fn spaced_width(font: &dyn Font, text: &str) -> i32 {
    if text.is_empty() { 0 } else { font.width(text).min(1 << 16) + font.width(" ") }
}
