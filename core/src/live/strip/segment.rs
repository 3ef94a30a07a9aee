//! The line from slot to slot, as rows in each column. Columns here are indices into the lines.

use super::{history::Slot, layout::RowMap, span::Line};
use crate::{scale::Sample, value::div_rem};

/// A slot with samples: its column and its first and last rows.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub(super) column: i32,
    pub(super) top: i32,
    pub(super) bottom: i32,
}

impl Point {
    /// What comes before a line starts.
    pub(super) const NOWHERE: Self = Self { column: i32::MIN, top: 0, bottom: 0 };

    #[inline(always)]
    pub(super) fn is_nowhere(&self) -> bool {
        self.column == i32::MIN
    }

    #[inline(always)]
    pub(super) fn new<T: Sample>(column: i32, slot: Slot<T>, row: impl Fn(T) -> i32) -> Self {
        let low = row(slot.min);
        if slot.min == slot.max {
            return Self { column, top: low, bottom: low };
        }
        let high = row(slot.max);
        Self { column, top: low.min(high), bottom: low.max(high) }
    }
}

/// [`join`] for slots in neighbouring columns, which is the usual case. `lines` start at the column
/// before the first slot's. Returns how many it drew before a gap.
#[inline(never)]
pub(super) fn follow<T: Sample>(
    previous: &mut Point,
    slots: &[Slot<T>],
    rows: &RowMap<T>,
    lines: &mut [Line],
) -> usize {
    let count = slots.len().min(lines.len().saturating_sub(1));
    let (Some(slots), Some(lines)) = (slots.get(..count), lines.get_mut(..count + 1)) else {
        return 0;
    };
    let (mut at, mut index) = (*previous, 0);
    // Slots of one sample each, as they are unless samples outnumber columns, need less work.
    if at.top == at.bottom {
        while index < count && slots[index].min == slots[index].max {
            let row = rows.row(slots[index].min);
            let Some([last, line, ..]) = lines.get_mut(index..) else { break };
            meet(last, line, (at.top, at.top), (row, row));
            (at.top, index) = (row, index + 1);
        }
        at.bottom = at.top;
    }
    while index < count && slots[index].has_samples() {
        let next = Point::new(0, slots[index], |value| rows.row(value));
        let Some([last, line, ..]) = lines.get_mut(index..) else { break };
        meet(last, line, (at.top, at.bottom), (next.top, next.bottom));
        (at, index) = (next, index + 1);
    }
    (previous.top, previous.bottom) = (at.top, at.bottom);
    index
}

/// Starts `line` as the rows `to`, and joins it to its neighbour `last`, whose slot has the rows `from`.
#[inline(always)]
fn meet(last: &mut Line, line: &mut Line, from: (i32, i32), to: (i32, i32)) {
    (line.top, line.bottom) = (to.0 as i16, to.1 as i16);
    // Neighbours that share no row meet half way.
    if to.0 > from.1 {
        let middle = (from.1 + to.0) >> 1;
        (last.bottom, line.top) = (i32::from(last.bottom).max(middle) as i16, (middle + 1) as i16);
    } else if to.1 < from.0 {
        let middle = (from.0 + to.1 - 1) >> 1;
        (last.top, line.bottom) = (i32::from(last.top).min(middle + 1) as i16, middle as i16);
    }
}

/// Draws the line on to a point.
#[inline(never)]
pub(super) fn join(previous: &mut Point, to: Point, stepped: bool, lines: &mut [Line]) {
    let from = core::mem::replace(previous, to);
    if let Some(last) = lines.get_mut(to.column as usize) {
        last.include(to.top, to.bottom);
    }
    if from.is_nowhere() || from.column == to.column {
        return;
    }
    let columns = to.column - from.column;
    // The nearest rows of the two, or one that they share.
    let shared = (from.top.max(to.top) + from.bottom.min(to.bottom)) >> 1;
    let (start, end) = (shared.max(from.top).min(from.bottom), shared.max(to.top).min(to.bottom));
    let (rise, direction) =
        if stepped { (0, 0) } else { (end.abs_diff(start), if end < start { -1 } else { 1 }) };
    // A steep line has one pixel a row, and is followed along the edges of the columns. A shallow
    // one has one pixel a column, and is followed along their middles.
    let steep = rise as i32 >= columns;
    // The column before the first line tells where the line enters.
    let mut near = 0;
    for along in (-1 - from.column).max(0)..columns.min(lines.len() as i32 - from.column) {
        let (halves, rounding) = if steep { (2 * along + 1, 0) } else { (2 * along, columns) };
        let scaled = u64::from(rise) * u64::from(halves as u32) + u64::from(rounding as u32);
        let far = div_rem(scaled, u64::from(2 * columns as u32)).0 as i32;
        if let Some(line) = lines.get_mut((from.column + along) as usize) {
            let entry = if steep { near } else { far };
            line.include(start + direction * entry, start + direction * far);
        }
        near = far + 1;
    }
    if (steep || stepped)
        && let Some(last) = lines.get_mut(to.column as usize)
    {
        let row = start + direction * near;
        last.include(row, row);
    }
}
