//! The rows above a strip chart's plot: its title and unit, and the legend with the latest values.

use super::{
    Trace,
    chrome::Chrome,
    layout::Values,
    legend::{Latest, Legend},
    panel::{Stamp, Stencil},
    settings::Settings,
};
use crate::{
    canvas::{Font, Rect},
    style::Color,
    ticks::Notation,
};

#[derive(Clone, Copy, Debug)]
pub(super) struct Header {
    left: i32,
    top: i32,
    /// 0 if there is no header.
    pub(super) bottom: i32,
    /// Where the title and the unit end, or `left` for those that are left out.
    title_end: i32,
    unit_end: i32,
    legend: Option<Legend>,
}

/// [`Header::fit`], for the charts that have a header.
pub(super) type Fit = fn(&mut Header, &Settings, &[Trace], Rect, &Values) -> bool;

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

    /// Lays the header out anew, and tells whether that changed it.
    pub(super) fn fit(
        &mut self,
        settings: &Settings,
        traces: &[Trace],
        room: Rect,
        values: &Values,
    ) -> bool {
        let before = self.key();
        *self = Self::new(settings, traces, room, values);
        self.key() != before
    }

    /// What can change with the samples while the header keeps its rows. The rest follows from it.
    #[inline(never)]
    fn key(&self) -> (i32, Option<(i32, i32, Notation)>) {
        (self.unit_end, self.legend.as_ref().map(Legend::key))
    }

    /// Sends the whole header, or the values that have changed.
    pub(super) fn send(&self, chrome: &Chrome, stamp: &mut Stamp, whole: bool, latest: Latest) {
        let (header, settings) = (self, chrome.settings);
        let font = settings.font;
        let first_row = (header.top + font.metrics().height + 1).min(header.bottom);
        let mut cells =
            Cells { stamp, font, rect: Rect::new(0, 0, 0, first_row), end: header.bottom };
        if !whole {
            header.legend.iter().for_each(|legend| legend.update(chrome, &mut cells, latest));
            return;
        }
        cells.text(settings.title, header.left, header.top, header.title_end, chrome.theme.text());
        cells.text(
            settings.unit,
            header.title_end,
            header.top,
            header.unit_end,
            chrome.theme.muted(),
        );
        if let Some(legend) = &header.legend {
            legend.send(chrome, &mut cells, latest);
        }
        cells.end_row(header.bottom);
    }
}

/// The width of a text and the space after it, if there is any text.
#[inline(never)]
fn spaced_width(font: &dyn Font, text: &str) -> i32 {
    if text.is_empty() { 0 } else { font.width(text).min(1 << 16) + font.width(" ") }
}

/// Sends rows from left to right, in pieces of one colour each that leave nothing out.
pub(super) struct Cells<'c, 's> {
    stamp: &'c mut Stamp<'s>,
    font: &'c dyn Font,
    /// The last piece.
    pub(super) rect: Rect,
    end: i32,
}

impl Cells<'_, '_> {
    /// A piece that reaches to `right`, with text whose top left corner is at `left`, `top`.
    #[inline(never)]
    pub(super) fn text(&mut self, text: &str, left: i32, top: i32, right: i32, ink: Color) {
        let font = self.font;
        self.put(right, ink, &move |stencil| stencil.text(font, text, left, top));
    }

    #[inline(never)]
    pub(super) fn put(&mut self, right: i32, ink: Color, paint: &dyn Fn(&mut Stencil)) {
        (self.rect.left, self.rect.right) = (self.rect.right, right.max(self.rect.right));
        self.stamp.cover(&self.rect, ink, paint);
    }

    /// Blanks the rest of the row, and starts one that reaches down to `bottom`.
    pub(super) fn end_row(&mut self, bottom: i32) {
        self.text("", 0, 0, self.stamp.clip.right, self.stamp.background);
        self.rect = Rect::new(0, self.rect.bottom, 0, bottom.min(self.end));
    }
}
