//! A header with a legend, which shows each trace's latest value.

use super::{
    caption::{TitleRow, spaced_width},
    header::Entries,
    lane::Lane,
    picture::{Heading, View},
};
use crate::{
    annotate::{Flow, line_swatch},
    canvas::Rect,
    live::{tile::Tile, windows::Windows},
    scale::Sample,
    ticks::{Digits, Format, Label, Notation},
    value::Domain,
};

/// Between a swatch and what follows it.
const SWATCH_GAP: i32 = 3;

pub(crate) struct WithLegend;

impl<T: Sample> Heading<T> for WithLegend {
    /// Short of room, names go first, then the title, then the unit, then the values.
    fn fit(&self, view: &mut View<T>, lanes: &[Lane<T>], room: &Rect) {
        TitleRow.fit(view, lanes, room);
        let (settings, font) = (&view.config.settings, view.config.settings.font);
        let (line, space) = (font.metrics().height, font.width(" "));
        let (title, unit) = (spaced_width(font, settings.title), spaced_width(font, settings.unit));
        let name = lanes.iter().map(|lane| spaced_width(font, lane.trace.name)).fold(0, i32::max);
        let swatch = if lanes.len() > 1 || name > 0 { line + line / 3 + SWATCH_GAP } else { 0 };
        let (digits, value) = value_room(view);
        let width = room.width();
        for &(name, caption) in &[(name, title + unit), (0, title + unit), (0, unit), (0, 0)] {
            let mut entries = Entries { left: 0, top: 0, width, swatch, name, value, digits };
            let mut flow = entries.flow(line);
            lanes.iter().for_each(|_| _ = entries.next(&mut flow));
            // They go to the right of the caption if they can, or else below it.
            let size = flow.extent();
            let is_beside = size.bottom == line && caption + size.right <= width;
            entries.left = if is_beside { room.right - size.right } else { room.left };
            entries.top = room.top + if is_beside || caption == 0 { 0 } else { line + 1 };
            let bottom = entries.top + size.bottom;
            if size.right.max(caption - space) <= width && bottom <= room.bottom {
                let header = &mut view.shown.layout.header;
                header.title_end = room.left + (caption - unit).max(0);
                (header.unit_end, header.bottom, header.legend) =
                    (room.left + caption, bottom, Some(entries));
                return;
            }
        }
    }

    fn paint(&self, view: &View<T>, lanes: &[Lane<T>], tile: &mut Tile) {
        TitleRow.paint(view, lanes, tile);
        let Some(entries) = &view.shown.layout.header.legend else { return };
        let (font, theme) = (view.config.settings.font, view.theme);
        let metrics = font.metrics();
        let mut flow = entries.flow(metrics.height);
        for Lane { trace, pen, channel } in lanes {
            let [swatch, name, value] = entries.next(&mut flow);
            if tile.clip_to(swatch).is_some() {
                let top = swatch.top + metrics.ascent / 2;
                let bottom = top + 1 + i32::from(!view.shown.monochrome);
                let line = Rect::new(swatch.left, top, swatch.right - SWATCH_GAP, bottom);
                line_swatch(line, pen.dash, &mut |dash| tile.fill(dash, pen.color));
            }
            tile.text(font, trace.name, name, theme.muted());
            if value.overlaps(tile.rect()) {
                let (label, indent) = readout(view, entries, channel.new.latest);
                tile.text(
                    font,
                    label.as_str(),
                    Rect { left: value.left + indent, ..value },
                    theme.text(),
                );
            }
        }
    }

    fn compare(&self, view: &View<T>, lanes: &[Lane<T>], windows: &mut Windows) {
        let Some(entries) = &view.shown.layout.header.legend else { return };
        let font = view.config.settings.font;
        let mut flow = entries.flow(font.metrics().height);
        for Lane { channel, .. } in lanes {
            let [.., cell] = entries.next(&mut flow);
            if !cell.overlaps(windows.within) || channel.old.latest == channel.new.latest {
                continue;
            }
            let (old, old_indent) = readout(view, entries, channel.old.latest);
            let (new, indent) = readout(view, entries, channel.new.latest);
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

impl Entries {
    fn flow(&self, line: i32) -> Flow {
        Flow::rows(line, (line * 2 / 3, 1), self.width)
    }

    /// The room of the next entry's swatch, name and value.
    fn next(&self, flow: &mut Flow) -> [Rect; 3] {
        let place = flow.take(self.swatch + self.name + self.value);
        let mut left = self.left + place.left;
        [self.swatch, self.name, self.value].map(|width| {
            left += width;
            Rect::new(left - width, self.top + place.top, left, self.top + place.bottom)
        })
    }
}

/// How the latest values are written, and the width of any that is on the axis or among the samples.
fn value_room<T: Sample>(view: &View<T>) -> (Digits, i32) {
    let (settings, held, axis) =
        (&view.config.settings, view.shown.inputs.held, &view.shown.layout.y.domain);
    let samples = &if held.has_samples() { Domain::of(held.min, held.max) } else { *axis };
    let magnitude = axis.magnitude().max(samples.magnitude());
    let finest = match settings.decimals {
        Some(decimals) => -i16::from(decimals),
        None if T::IS_INTEGER => 0,
        None => float_digit(axis, magnitude),
    };
    let (font, magnitude) = (settings.font, magnitude + settings.sample_exponent());
    let digits = Digits::new(magnitude, finest);
    let longest = Notation::new(magnitude, finest, false).scientific_length(magnitude);
    let own = view.config.readout.map_or(0, |readout| readout.width(settings, held));
    let mut width = (longest * font.width("0")).max(own);
    for end in 0..4 {
        let domain = if end < 2 { axis } else { samples };
        let end = domain.value(if end % 2 == 0 { domain.start } else { domain.end });
        width =
            width.max(font.width(Format::auto().write(settings.reads_as(end), digits).as_str()));
    }
    (digits, width)
}

/// The power of ten of a float's last digit: finer than a pixel of the axis, and no fewer digits than
/// a modest number has.
fn float_digit(axis: &Domain, magnitude: i16) -> i16 {
    let pixel = axis.value(axis.span() as i64).magnitude() - 3;
    pixel.max(magnitude - 6).min(if magnitude < 5 { 0 } else { i16::MAX })
}

/// The text of a latest value, and where it starts in its room: beside what it belongs to, or on its own
/// at the right.
fn readout<T: Sample>(view: &View<T>, entries: &Entries, value: Option<T>) -> (Label, i32) {
    let settings = &view.config.settings;
    let label = match (value, view.config.readout) {
        (Some(value), Some(readout)) => readout.label(settings, value, entries.value),
        (Some(value), None) => {
            Format::auto().write(settings.reads_as(value.to_decimal()), entries.digits)
        }
        (None, _) => Label::of("-"),
    };
    let indent = if entries.swatch > 0 {
        0
    } else {
        (entries.value - settings.font.width(label.as_str())).max(0)
    };
    (label, indent)
}
