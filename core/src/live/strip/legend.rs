//! A strip chart's legend, with each trace's latest value.

use super::{chrome::Chrome, layout::Values, settings::Settings};
use crate::{
    canvas::Rect,
    live::{tile::Tile, windows::Windows},
    ticks::{Label, Notation},
    value::{Decimal, Domain},
};

/// A grid of equal entries: a swatch, a name and a value. Values keep their room as they change.
#[derive(Clone, Copy, Debug)]
pub(super) struct Legend {
    left: i32,
    top: i32,
    line: i32,
    per_row: i32,
    /// The widths of an entry's parts, each with the air after it.
    swatch: i32,
    name: i32,
    value: i32,
    notation: Notation,
}

/// The power of ten of a float's last digit: finer than a pixel of the axis, and no fewer digits than
/// a modest number has.
pub(super) fn float_digit(axis: &Domain, samples: &Domain) -> i16 {
    let magnitude = axis.magnitude().max(samples.magnitude());
    let pixel = axis.value(axis.span() as i64).magnitude() - 3;
    pixel.max(magnitude - 6).min(if magnitude < 5 { 0 } else { i16::MAX })
}

impl Legend {
    pub(super) fn new(settings: &Settings, values: &Values, has_swatches: bool) -> Self {
        let (font, Values { axis, samples, .. }) = (settings.font, values);
        let magnitude = axis.magnitude().max(samples.magnitude()) + settings.sample_exponent();
        let finest = settings.decimals.map_or(values.finest, |decimals| -i16::from(decimals));
        let notation = Notation::new(magnitude, finest, false);
        let mut value =
            (notation.scientific_length(magnitude) * font.width("0")).max(values.readout_width);
        for end in 0..4 {
            let domain = if end < 2 { axis } else { samples };
            let end = domain.value(if end % 2 == 0 { domain.start } else { domain.end });
            value = value.max(font.width(notation.rounded_label(settings.reads_as(end)).as_str()));
        }
        let line = font.metrics().height;
        let swatch = if has_swatches { line + line / 3 + 3 } else { 0 };
        Self { left: 0, top: 0, line, per_row: 0, swatch, name: 0, value, notation }
    }

    /// Goes to the right of a caption if it can, or else below it. Returns how many rows both take.
    pub(super) fn place(&mut self, room: Rect, caption: i32, name: i32, count: i32) -> Option<i32> {
        self.name = name;
        let (pitch, gap) = (self.pitch().max(1), self.line * 2 / 3);
        let beside = caption + count * pitch - gap <= room.width();
        let skipped = i32::from(!beside && caption > 0);
        self.per_row = ((room.width() + gap) / pitch).min(count);
        self.left = if beside { room.right + gap - count * pitch } else { room.left };
        self.top = room.top + skipped * (self.line + 1);
        Some(skipped + (count + self.per_row - 1).checked_div(self.per_row)?)
    }

    pub(super) fn key(&self) -> (i32, i32, Notation) {
        (self.name, self.value, self.notation)
    }

    fn pitch(&self) -> i32 {
        self.swatch + self.name + self.value + self.line * 2 / 3
    }

    /// The room of an entry's swatch, name and value.
    fn cells(&self, index: usize) -> [Rect; 3] {
        let per_row = self.per_row.max(1);
        let (column, row) = (index as i32 % per_row, index as i32 / per_row);
        let (mut left, top) = (self.left + column * self.pitch(), self.top + row * (self.line + 1));
        [self.swatch, self.name, self.value].map(|width| {
            left += width;
            Rect::new(left - width, top, left, top + self.line)
        })
    }

    /// The text of a latest value, and where it starts in its room: beside what it belongs to, or
    /// on its own at the right.
    fn readout(&self, chrome: &Chrome, value: Option<Decimal>) -> (Label, i32) {
        let settings = chrome.settings;
        let label = match value {
            Some(value) => (chrome.values.readout(value, self.value))
                .unwrap_or_else(|| self.notation.rounded_label(settings.reads_as(value))),
            None => {
                let mut dash = Label::default();
                dash.push_latin1(b'-');
                dash
            }
        };
        let indent =
            if self.swatch > 0 { 0 } else { self.value - settings.font.width(label.as_str()) };
        (label, indent)
    }

    pub(super) fn paint(&self, chrome: &Chrome, tile: &mut Tile) {
        let (font, theme) = (chrome.settings.font, chrome.theme);
        for (index, (trace, pen)) in chrome.traces.iter().zip(chrome.pens).enumerate() {
            let [swatch, name, value] = self.cells(index);
            if tile.clip_to(swatch).is_some() {
                let (row, weight) =
                    (swatch.top + font.metrics().ascent / 2, 1 + i32::from(!chrome.monochrome));
                for along in (0..self.swatch - 3).filter(|&along| pen.dash.is_on(along as u32)) {
                    let x = swatch.left + along;
                    tile.fill(Rect::new(x, row, x + 1, row + weight), pen.color);
                }
            }
            if tile.clip_to(name).is_some() {
                tile.text(font, trace.name, name.left, name.top, theme.muted());
            }
            if tile.clip_to(value).is_some() {
                let (label, indent) = self.readout(chrome, chrome.values.latest(index));
                tile.text(font, label.as_str(), value.left + indent, value.top, theme.text());
            }
        }
    }

    /// Notes the characters that have changed.
    pub(super) fn compare(&self, chrome: &Chrome, windows: &mut Windows) {
        let font = chrome.settings.font;
        for index in 0..chrome.traces.len() {
            let [.., cell] = self.cells(index);
            if !cell.overlaps(windows.within) {
                continue;
            }
            let Some(replaced) = chrome.values.replaced(index) else { continue };
            let (old, old_indent) = self.readout(chrome, replaced);
            let (new, indent) = self.readout(chrome, chrome.values.latest(index));
            let (old, new) = (old.as_str(), new.as_str());
            let same = old.bytes().zip(new.bytes()).take_while(|(old, new)| old == new).count();
            if same < old.len().max(new.len()) {
                let kept = if old_indent == indent {
                    font.width(new.get(..same).unwrap_or(""))
                } else {
                    0
                };
                let left = cell.left + (indent.min(old_indent) + kept).max(0);
                windows.add(Rect { left, ..cell });
            }
        }
    }
}
