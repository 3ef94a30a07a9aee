//! One trace in one frame, as the rows that it covers in each column.

use super::{
    Trace,
    damage::Span,
    frame::Frame,
    history::{Channel, Cursor, SPARE, Slot},
    layout::Layout,
};
use crate::value::Sample;

pub(super) struct Track<'t, T: Sample> {
    ring: &'t [Slot<T>],
    channel: &'t Channel<T>,
    tip: Slot<T>,
    /// The index in the ring that the tip has, or will have.
    tip_index: usize,
    /// The age of the oldest slot in the ring.
    kept: u32,
    frame: &'t Frame,
    layout: &'t Layout<T>,
}

/// A slot with samples: its column and its first and last rows.
#[derive(Clone, Copy)]
struct Point {
    column: i32,
    top: i32,
    bottom: i32,
}

impl<'t, T: Sample> Track<'t, T> {
    /// `frame` may be older than `cursor`, and `tip` is the tip as it was then.
    #[inline(always)]
    pub(super) fn new(
        (ring, channel, cursor): (&'t [Slot<T>], &'t Channel<T>, &Cursor),
        tip: Slot<T>,
        frame: &'t Frame,
        layout: &'t Layout<T>,
    ) -> Self {
        let lag = (cursor.head - frame.head).min(cursor.filled as u64) as usize;
        let tip_index = if cursor.next >= lag {
            cursor.next - lag
        } else {
            cursor.next + ring.len() + SPARE - lag
        };
        Self { ring, channel, tip, tip_index, kept: (cursor.filled - lag) as u32, frame, layout }
    }

    #[inline(always)]
    pub(super) fn slot(&self, age: u32) -> Slot<T> {
        if age == 0 {
            return self.tip;
        }
        let index = self.tip_index.wrapping_sub(age as usize);
        match self.ring.get(index) {
            Some(&slot) if age <= self.kept => slot,
            _ => self.slot_past_ring(age),
        }
    }

    fn slot_past_ring(&self, age: u32) -> Slot<T> {
        if age > self.kept {
            return if age == self.anchor_age() { self.channel.anchor } else { Slot::EMPTY };
        }
        let (age, length) = (age as usize, self.ring.len());
        let index = if self.tip_index >= age {
            self.tip_index - age
        } else {
            self.tip_index + length + SPARE - age
        };
        *self
            .ring
            .get(index)
            .or(self.channel.spare.get(index.wrapping_sub(length)))
            .unwrap_or(&Slot::EMPTY)
    }

    /// A silence longer than the window is not joined, so an older anchor may as well be this near.
    fn anchor_age(&self) -> u32 {
        let age = (self.frame.head as u32).wrapping_sub(self.channel.anchor_number);
        age.min(self.kept + self.ring.len() as u32 + 1).max(self.kept + 1)
    }

    /// The age of the first slot from `age` back that is not empty; `age` itself if all are.
    #[inline(always)]
    pub(super) fn last_entry(&self, age: u32) -> u32 {
        if self.slot(age).is_empty() { self.last_entry_past_silence(age) } else { age }
    }

    fn last_entry_past_silence(&self, age: u32) -> u32 {
        let in_ring = (age..self.kept + 1).find(|&age| !self.slot(age).is_empty());
        in_ring.unwrap_or(if self.channel.anchor.is_empty() {
            age
        } else {
            self.anchor_age().max(age)
        })
    }

    #[inline(always)]
    fn point(&self, column: i32, slot: Slot<T>) -> Point {
        let low = self.layout.row(slot.min);
        if slot.min == slot.max {
            return Point { column, top: low, bottom: low };
        }
        let high = self.layout.row(slot.max);
        Point { column, top: low.min(high), bottom: low.max(high) }
    }

    /// Calls `mark(column, row)` for the least and greatest sample of each slot in these columns.
    pub(super) fn samples(&self, first: i32, last: i32, mark: &mut dyn FnMut(i32, i32)) {
        for age in self.frame.age_before(last + 1)..self.frame.age_before(first) {
            let slot = self.slot(age);
            if slot.has_samples() {
                let point = self.point(self.frame.column_of(age), slot);
                mark(point.column, point.top);
                if point.bottom != point.top {
                    mark(point.column, point.bottom);
                }
            }
        }
    }

    /// The rows of the line in the columns from `first` on. For a thick line, those within its
    /// reach of either end come out too thin.
    pub(super) fn spans(&self, trace: &Trace, first: i32, spans: &mut [Span]) {
        spans.fill(Span::NONE);
        if first > 0 {
            return;
        }
        let frame = self.frame;
        let mut age = self.last_entry(frame.age_before(first));
        let (column, mut phase) = frame.place_of(age);
        // From here on columns are indices into `spans`.
        let mut column = column - first;
        let (stride, remainder) =
            (frame.columns / frame.slots.max(1), frame.columns % frame.slots.max(1));
        let mut previous: Option<Point> = None;
        loop {
            let slot = self.slot(age);
            if slot.has_samples() {
                let point = self.point(column, slot);
                let mut reached = point;
                if let Some(previous) = previous {
                    // A flat stretch needs no joining.
                    if column - previous.column != 1 || previous.top != point.top {
                        let entry = join(previous, point, trace.stepped, spans);
                        (reached.top, reached.bottom) =
                            (point.top.min(entry), point.bottom.max(entry));
                    }
                }
                match spans.get_mut(column as usize) {
                    Some(span) => *span = span.join(Span::new(reached.top, reached.bottom + 1)),
                    None if column > 0 => break,
                    None => {}
                }
                previous = Some(point);
            } else if !slot.is_empty() {
                previous = None;
                if column >= spans.len() as i32 {
                    break;
                }
            }
            let Some(younger) = age.checked_sub(1) else { break };
            (age, column, phase) = (younger, column + stride as i32, phase + remainder);
            if phase >= frame.slots {
                (column, phase) = (column + 1, phase - frame.slots);
            }
        }
        for pass in 0..trace.thickening {
            thicken(spans, pass % 2 == 0);
        }
    }
}

/// Draws the line between two slots up to the column of the second, and returns the row at which
/// it enters that column.
fn join(from: Point, to: Point, stepped: bool, spans: &mut [Span]) -> i32 {
    // The nearest rows of the two, or one that they share.
    let shared = (from.top.max(to.top) + from.bottom.min(to.bottom)) >> 1;
    let (start, end) = (shared.max(from.top).min(from.bottom), shared.max(to.top).min(to.bottom));
    let columns = to.column - from.column;
    if columns == 0 {
        return start;
    }
    let (rise, direction) =
        if stepped { (0, 0) } else { (end.abs_diff(start), (end - start).signum()) };
    // Rows climbed by the right edge of a column.
    let climbed = |column: i32| match column - from.column {
        ..0 => 0,
        0 => (rise / (2 * columns) as u32) as i32,
        along => (u64::from(rise) * (2 * along + 1) as u64 / (2 * columns as u64).max(1)) as i32,
    };
    let steep = rise as i32 >= columns;
    // A steep line has one pixel a row, a shallow one has one a column.
    let rows = |column: i32| match steep {
        true => (if column > from.column { climbed(column - 1) + 1 } else { 0 }, climbed(column)),
        false => {
            let row = ((u64::from(rise) * 2 * (column - from.column) as u64 + columns as u64)
                / (2 * columns as u64).max(1)) as i32;
            (row, row)
        }
    };
    for (column, span) in (0..to.column).zip(spans).skip(from.column.max(0) as usize) {
        let (near, far) = rows(column);
        *span = span.join(Span::through(start + direction * near, start + direction * far));
    }
    if steep {
        start + direction * (climbed(to.column - 1) + 1)
    } else if stepped {
        start
    } else {
        end
    }
}

/// Widens a line by a pixel, up and to the left or down and to the right. Gaps stay open.
fn thicken(spans: &mut [Span], forward: bool) {
    let mut neighbour = Span::NONE;
    let last = spans.len().wrapping_sub(1);
    for step in 0..spans.len() {
        let Some(span) = spans.get_mut(if forward { step } else { last - step }) else { return };
        let own = *span;
        if !own.is_empty() {
            *span = own.join(neighbour).grown(i16::from(!forward), i16::from(forward));
        }
        neighbour = own;
    }
}
