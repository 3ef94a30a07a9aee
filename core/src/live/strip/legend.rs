//! A strip chart's legend, with each trace's latest value.

use super::{chrome::Chrome, header::Cells, layout::Values, settings::Settings};
use crate::{
    canvas::Rect,
    ticks::{Label, Notation},
    value::{Decimal, Domain},
};

/// A trace's latest value, as the screen shows it (`true`) or as it is now.
pub(super) type Latest<'l> = &'l dyn Fn(usize, bool) -> Option<Decimal>;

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

    /// The top left corner of an entry.
    #[inline(never)]
    fn corner(&self, index: usize) -> (i32, i32) {
        let per_row = self.per_row.max(1);
        let (column, row) = (index as i32 % per_row, index as i32 / per_row);
        (self.left + column * self.pitch(), self.top + row * (self.line + 1))
    }

    /// The text of a latest value, and where it starts in its room: beside what it belongs to, or
    /// on its own at the right. To save flash it looks the value up itself, and callers bind the
    /// label by reference, which spares a copy.
    fn readout(&self, chrome: &Chrome, latest: Latest, index: usize, shown: bool) -> (Label, i32) {
        let (settings, mut label) = (chrome.settings, Label::default());
        match latest(index, shown) {
            Some(value)
                if chrome.labels.is_some_and(|own| own.readout(value, self.value, &mut label)) => {}
            Some(value) => label = self.notation.rounded_label(settings.reads_as(value)),
            None => label.push_latin1(b'-'),
        }
        let indent =
            if self.swatch > 0 { 0 } else { self.value - settings.font.width(label.as_str()) };
        (label, indent)
    }

    pub(super) fn send(&self, chrome: &Chrome, cells: &mut Cells, latest: Latest) {
        let (font, theme) = (chrome.settings.font, chrome.theme);
        for (index, (trace, pen)) in chrome.traces.iter().zip(chrome.pens).enumerate() {
            let (left, top) = self.corner(index);
            if top >= cells.rect.bottom {
                cells.end_row(top + self.line + 1);
            }
            let (name, value) = (left + self.swatch, left + self.swatch + self.name);
            let (row, weight) =
                (top + font.metrics().ascent / 2, 1 + i32::from(!chrome.monochrome));
            cells.put(name, pen.color, &|stencil| {
                for along in (0..self.swatch - 3).filter(|&along| pen.dash.is_on(along as u32)) {
                    stencil.fill(left + along, row, 1, weight);
                }
            });
            cells.text(trace.name, name, top, value, theme.muted());
            let (ref label, indent) = self.readout(chrome, latest, index, false);
            cells.text(label.as_str(), value + indent, top, value + self.value, theme.text());
        }
    }

    /// Sends the characters that have changed.
    pub(super) fn update(&self, chrome: &Chrome, cells: &mut Cells, latest: Latest) {
        let font = chrome.settings.font;
        for index in 0..chrome.traces.len() {
            let (ref old, old_indent) = self.readout(chrome, latest, index, true);
            let (ref new, indent) = self.readout(chrome, latest, index, false);
            let (old, new) = (old.as_str(), new.as_str());
            let same = old.bytes().zip(new.bytes()).take_while(|(old, new)| old == new).count();
            if same == old.len().max(new.len()) {
                continue;
            }
            let kept =
                if old_indent == indent { font.width(new.get(..same).unwrap_or("")) } else { 0 };
            let (left, top) = self.corner(index);
            let left = left + self.swatch + self.name;
            let start = (indent.min(old_indent) + kept).max(0);
            cells.rect = Rect::new(0, top, left + start, top + self.line);
            cells.text(new, left + indent, top, left + self.value, chrome.theme.text());
        }
    }
}
