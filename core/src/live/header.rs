//! The rows above a strip chart's plot: its title and unit, and the legend with the latest values.

use super::{Trace, history::Slot, settings::Settings};
use crate::{
    canvas::Rect,
    scale::Domain,
    ticks::{Label, Notation},
    value::Sample,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Header {
    pub(super) left: i32,
    pub(super) top: i32,
    /// 0 if there is no header.
    pub(super) bottom: i32,
    pub(super) shows_title: bool,
    pub(super) shows_unit: bool,
    pub(super) legend: Option<Legend>,
}

/// A grid of equal entries: a swatch, a name and a value. Values keep their room as they change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Legend {
    first: Rect,
    gap: i32,
    per_row: i32,
    pub(super) swatch_width: i32,
    pub(super) shows_names: bool,
    notation: Notation,
}

impl Header {
    /// As much as fits in `room`. Names go first, then the title, then the unit, then the values.
    pub(super) fn new<T: Sample>(
        settings: &Settings<T>,
        traces: &[Trace],
        room: Rect,
        y: Domain,
        held: Slot<T>,
    ) -> Self {
        let font = settings.font;
        let (line, space) = (font.metrics().height, font.width(" "));
        let spaced =
            |text: &str| if text.is_empty() { 0 } else { font.width(text).min(1 << 16) + space };
        let (title, unit, width) = (spaced(settings.title), spaced(settings.unit), room.width());
        let rows = (room.height() + 1) / (line + 1).max(1);
        let fitted = |caption: i32, rows_used: i32, legend| Self {
            left: room.left,
            top: room.top,
            bottom: if rows_used > 0 { room.top + rows_used * (line + 1) - 1 } else { 0 },
            shows_title: title > 0 && caption == title + unit,
            shows_unit: caption > 0,
            legend,
        };

        if settings.legend {
            let (notation, value_width) = readouts(settings, y, held);
            let names = traces.iter().map(|trace| spaced(trace.name)).fold(0, i32::max);
            let count = traces.len() as i32;
            let swatch_width = if count > 1 || names > 0 { line } else { 0 };
            for (caption, names) in [(title + unit, names), (title + unit, 0), (unit, 0), (0, 0)] {
                let (entry, gap) = (swatch_width + space / 2 + names + value_width, space * 3 / 2);
                let pitch = (entry + gap).max(1);
                let beside = caption + count * pitch - gap <= width;
                let per_row = ((width + gap) / pitch).min(count);
                let skipped = i32::from(!beside && caption > 0);
                let rows_used = skipped + (count + per_row - 1) / per_row.max(1);
                if per_row > 0 && caption - space <= width && rows_used <= rows {
                    let left = if beside { room.right + gap - count * pitch } else { room.left };
                    let first = Rect::sized(left, room.top + skipped * (line + 1), entry, line);
                    let legend = Legend {
                        first,
                        gap,
                        per_row,
                        swatch_width,
                        shows_names: names > 0,
                        notation,
                    };
                    return fitted(caption, rows_used, Some(legend));
                }
            }
        }
        let caption = [title + unit, unit]
            .into_iter()
            .find(|caption| rows > 0 && caption - space <= width)
            .unwrap_or(0);
        fitted(caption, i32::from(caption > 0), None)
    }
}

/// How the latest values are written, and the width of the widest that can come.
fn readouts<T: Sample>(settings: &Settings<T>, y: Domain, held: Slot<T>) -> (Notation, i32) {
    let mut all = y.ascending();
    if held.has_samples() {
        all = Domain::new(all.start.min(held.min.to_decimal()), all.end.max(held.max.to_decimal()));
    }
    let magnitude = all.magnitude() + settings.sample_exponent();
    let finest = match settings.decimals {
        Some(decimals) => -i16::from(decimals),
        None if T::IS_INTEGER => 0,
        // About a pixel's worth of a fixed range, or three digits of the data's.
        None => (y.span().magnitude() - 2).max(magnitude - 6).min(if magnitude < 5 {
            0
        } else {
            i16::MAX
        }),
    };
    let notation = Notation::new(magnitude, finest, false);
    let width = |value| settings.font.width(notation.label(settings.reads_as(value)).as_str());
    (
        notation,
        width(all.start)
            .max(width(all.end))
            .max(notation.scientific_length(magnitude) * settings.font.width("0")),
    )
}

impl Legend {
    pub(super) fn entry(&self, index: usize) -> Rect {
        let per_row = self.per_row.max(1);
        let (column, row) = (index as i32 % per_row, index as i32 / per_row);
        let (width, height) =
            (self.first.right - self.first.left, self.first.bottom - self.first.top);
        Rect::sized(
            self.first.left + column * (width + self.gap),
            self.first.top + row * (height + 1),
            width,
            height,
        )
    }

    /// The text of a latest value. It ends at the right edge of its entry.
    pub(super) fn readout<T: Sample>(&self, settings: &Settings<T>, latest: Option<T>) -> Label {
        let Some(value) = latest else {
            let mut dash = Label::default();
            dash.push("-");
            return dash;
        };
        self.notation.label(settings.reads_as(value.to_decimal()))
    }
}
