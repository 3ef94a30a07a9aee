//! The line from slot to slot, as rows in each column. Columns here are indices into the lines.

use core::num::NonZeroU32;

use crate::{
    live::{
        span::RowSpan,
        strip::{
            history::Slot,
            view::{LinearRows, Rows, Viewport},
        },
    },
    scale::Sample,
    value::div_rem,
};

/// The column before a line starts.
const NOWHERE: i32 = i32::MIN;
/// How many neighbours are worth a call of [`follow`].
const STRETCH: u32 = 3;

/// A form of [`follow`].
pub(crate) type Follow<T> =
    fn(&mut (i32, i32), &[Slot<T>], &LinearRows<T>, bool, &mut [RowSpan]) -> usize;

/// Follows the line from slot to slot.
pub(crate) struct Walk {
    /// The first and last row of the last slot that had samples.
    from: (i32, i32),
    from_column: i32,
    /// The next slot's column, and how far into it the slot is.
    column: i32,
    phase: i32,
    /// A column is this wide, and from slot to slot is `drift` more.
    width: NonZeroU32,
    drift: i32,
    stepped: bool,
    /// The lines from here on hold whatever they did. Most are overwritten, so none is blanked early.
    stale: usize,
}

impl Walk {
    /// From the slot of this age on, with the strip's column `first` as column 0.
    pub(crate) fn new(frame: &Viewport, age: u32, first: i32, stepped: bool) -> Self {
        let (column, phase) = frame.place_of(age);
        let (width, drift) = (
            NonZeroU32::new(frame.slots).unwrap_or(NonZeroU32::MIN),
            frame.columns as i32 - frame.slots as i32,
        );
        let (column, phase) = (column - first, phase as i32);
        Self { from: (0, 0), from_column: NOWHERE, column, phase, width, drift, stepped, stale: 0 }
    }

    /// Draws the line through the next slots. Tells whether later ones can still reach a line before
    /// the last. `dense` is a quicker way through steps, and through slots of several samples.
    pub(crate) fn draw<T: Sample>(
        &mut self,
        mut slots: &[Slot<T>],
        rows: &Rows<T>,
        dense: Option<Follow<T>>,
        lines: &mut [RowSpan],
    ) -> bool {
        let last = lines.len() as i32 - 1;
        while let [slot, rest @ ..] = slots {
            slots = rest;
            if slot.has_samples() {
                self.join(rows_of(*slot, |value| rows.row(value)), lines);
                if let Rows::Linear(rows) = rows
                    && rest.len() >= STRETCH as usize
                    && let Some(lines @ [_, _, ..]) = lines.get_mut(self.column as usize..)
                    && let count @ STRETCH.. = self.neighbours()
                {
                    let neighbours = rest.get(..count as usize).unwrap_or(rest);
                    let is_lone = || {
                        !self.stepped
                            && self.from.0 == self.from.1
                            && rest.first().is_some_and(|next| next.min == next.max)
                    };
                    let follow = dense.filter(|_| !is_lone()).unwrap_or(follow::<T, true>);
                    let taken = follow(&mut self.from, neighbours, rows, self.stepped, lines);
                    slots = rest.get(taken..).unwrap_or(&[]);
                    self.column += taken as i32;
                    self.stale = self.column as usize + 1;
                    (self.from_column, self.phase) =
                        (self.column, self.phase + taken as i32 * self.drift);
                }
            } else if !slot.is_empty() {
                self.from_column = NOWHERE;
            }
            if self.column >= last && (self.from_column >= last || self.from_column == NOWHERE) {
                return false;
            }
            let along = (self.phase + self.drift) as u32;
            let along = along.wrapping_add(self.width.get());
            (self.column, self.phase) =
                (self.column + (along / self.width) as i32, (along % self.width) as i32);
        }
        true
    }

    /// Blanks the lines before `end` that have not been drawn.
    pub(crate) fn blank(&mut self, end: i32, lines: &mut [RowSpan]) {
        while (self.stale as i32) < end
            && let Some(line) = lines.get_mut(self.stale)
        {
            (*line, self.stale) = (RowSpan::NONE, self.stale + 1);
        }
    }

    /// How many of the slots after the present one take a column each.
    fn neighbours(&self) -> u32 {
        let room =
            if self.drift < 0 { self.phase } else { self.width.get() as i32 - 1 - self.phase };
        (room as u32).checked_div(self.drift.unsigned_abs()).unwrap_or(u32::MAX)
    }

    /// Draws the line on to the present slot.
    fn join(&mut self, to: (i32, i32), lines: &mut [RowSpan]) {
        let columns = self.column.wrapping_sub(self.from_column);
        self.blank(self.column + 1, lines);
        match lines.get_mut(self.from_column as usize..) {
            Some([before, line, ..]) if columns == 1 => {
                let mut open = before.rows();
                *line = RowSpan::new(meet(self.from, to, self.stepped, &mut open));
                *before = RowSpan::new(open);
            }
            _ => {
                if let Some(line) = lines.get_mut(self.column as usize) {
                    *line = line.join(RowSpan::new(to));
                }
                if self.from_column != NOWHERE && columns > 0 {
                    self.slope(
                        to,
                        NonZeroU32::new(columns as u32).unwrap_or(NonZeroU32::MIN),
                        lines,
                    );
                }
            }
        }
        (self.from, self.from_column) = (to, self.column);
    }

    fn slope(&self, to: (i32, i32), columns: NonZeroU32, lines: &mut [RowSpan]) {
        let (from, left, run) = (self.from, self.from_column, columns.get() as i32);
        // The nearest rows of the two, or one that they share.
        let shared = (from.0.max(to.0) + from.1.min(to.1)) >> 1;
        let nearest = |(top, bottom): (i32, i32)| shared.max(top).min(bottom);
        let (start, end) = (nearest(from), nearest(to));
        let (rise, direction) =
            (if self.stepped { 0 } else { end.abs_diff(start) }, (end - start).signum());
        // A steep line has one pixel a row, and is followed along the edges of the columns. A shallow
        // one has one pixel a column, and is followed along their middles. Both count in half columns.
        let (steep, halves) = (rise >= columns.get(), columns.saturating_add(columns.get()));
        // The column before the first line tells where the line enters.
        let first = (-1 - left).max(0);
        let scaled = u64::from(rise) * u64::from(2 * first as u32)
            + u64::from(if steep { rise } else { columns.get() });
        let (far, rest) = div_rem(scaled, halves.get().into());
        let (mut near, mut far, mut rest) = (0, far as i32, rest as u32);
        for along in first..run.min(lines.len() as i32 - left) {
            if let Some(line) = lines.get_mut((left + along) as usize) {
                let entry = if steep { near } else { far };
                *line =
                    line.join(RowSpan::through(start + direction * entry, start + direction * far));
            }
            (near, rest) = (far + 1, rest + 2 * rise);
            (far, rest) = (far + (rest / halves) as i32, rest % halves);
        }
        if (steep || self.stepped)
            && let Some(last) = lines.get_mut((left + run) as usize)
        {
            let row = if steep { start + direction * near } else { start };
            *last = last.join(RowSpan::through(row, row));
        }
    }
}

/// The first and the last row of a slot that has samples.
fn rows_of<T: Sample>(slot: Slot<T>, row: impl Fn(T) -> i32) -> (i32, i32) {
    let low = row(slot.min);
    if slot.min == slot.max {
        return (low, low);
    }
    let high = row(slot.max);
    (low.min(high), low.max(high))
}

/// Draws the line on through slots in neighbouring columns, which is the usual case. `lines` start at
/// the column of `from`. Returns how many slots it drew before one that it cannot.
///
/// `LONE` is for sloping lines through slots of one sample each, as they are unless samples outnumber
/// columns.
pub(crate) fn follow<T: Sample, const LONE: bool>(
    from: &mut (i32, i32),
    slots: &[Slot<T>],
    rows: &LinearRows<T>,
    stepped: bool,
    lines: &mut [RowSpan],
) -> usize {
    let (Some(first), rows) = (lines.first(), *rows) else { return 0 };
    let (mut at, mut open) = (if LONE { (from.0, from.0) } else { *from }, first.rows());
    let (slots, mut count) = (slots.get(..lines.len() - 1).unwrap_or(slots), 0);
    for (&slot, line) in slots.iter().zip(&mut *lines) {
        if if LONE { slot.min != slot.max } else { !slot.has_samples() } {
            break;
        }
        let to = rows_of(slot, |value| rows.row(value));
        let next = meet(at, to, !LONE && stepped, &mut open);
        (*line, at, open, count) = (RowSpan::new(open), to, next, count + 1);
    }
    if let Some(line) = lines.get_mut(count) {
        (*line, *from) = (RowSpan::new(open), at);
    }
    count
}

/// The lines of two neighbouring columns, if the first had `line` when its slot was the tip.
pub(crate) fn next_lines<T: Sample>(
    line: RowSpan,
    slots: [Slot<T>; 2],
    rows: &Rows<T>,
    stepped: bool,
) -> [RowSpan; 2] {
    let (from, to) =
        (rows_of(slots[0], |value| rows.row(value)), rows_of(slots[1], |value| rows.row(value)));
    let mut open = line.rows();
    let next = meet(from, to, stepped, &mut open);
    [RowSpan::new(open), RowSpan::new(next)]
}

/// Joins the rows of slots in neighbouring columns. It stretches the first one's line, and returns the
/// second's.
fn meet(from: (i32, i32), to: (i32, i32), stepped: bool, line: &mut (i32, i32)) -> (i32, i32) {
    // Neighbours that share no row meet half way, and a step rises in the later column.
    if to.0 > from.1 {
        let middle = if stepped { from.1 - 1 } else { (from.1 + to.0) >> 1 };
        line.1 = line.1.max(middle);
        (middle + 1, to.1)
    } else if to.1 < from.0 {
        let middle = if stepped { from.0 } else { (from.0 + to.1 - 1) >> 1 };
        line.0 = line.0.min(middle + 1);
        (to.0, middle)
    } else {
        to
    }
}
