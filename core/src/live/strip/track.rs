//! One trace in one frame, as the rows that it covers in each column.

use core::slice;

use super::{
    frame::Frame,
    history::{Channel, Cursor, SPARE, Slot},
    layout::RowMap,
    scaled::Axis,
    segment::{Point, follow, join},
    span::Line,
};
use crate::scale::Sample;

pub(super) struct Track<'t, T: Sample> {
    ring: &'t [Slot<T>],
    channel: &'t Channel<T>,
    pub(super) tip: &'t Slot<T>,
    moment: &'t Moment<'t, T>,
}

/// What the tracks of one picture share.
pub(super) struct Moment<'m, T: Sample> {
    pub(super) frame: &'m Frame,
    rows: &'m RowMap<T>,
    /// Takes the place of `rows` on a scaled chart.
    axis: Option<&'m dyn Axis<T>>,
    /// The number of the tip's slot.
    head: u32,
    /// The index in the ring that the tip has, or will have.
    tip_index: usize,
    /// The age of the oldest slot in the ring.
    pub(super) kept: u32,
}

impl<'m, T: Sample> Moment<'m, T> {
    /// The moment `lag` slots before the cursor, for rings of `columns` slots and the spare ones.
    #[inline(always)]
    pub(super) fn new(
        frame: &'m Frame,
        rows: &'m RowMap<T>,
        axis: Option<&'m dyn Axis<T>>,
        cursor: &Cursor,
        lag: u32,
        columns: usize,
    ) -> Self {
        let back = (lag as usize).min(cursor.filled);
        let tip_index = cursor.next + if cursor.next >= back { 0 } else { columns + SPARE } - back;
        let (head, kept) = (cursor.head.wrapping_sub(lag), (cursor.filled - back) as u32);
        Self { frame, rows, axis, head, tip_index, kept }
    }

    /// The row of a value, which may lie far outside the plot but fits 16 bits.
    #[inline(never)]
    pub(super) fn row(&self, value: T) -> i32 {
        self.axis.map_or_else(|| self.rows.row(value), |axis| axis.row(value))
    }
}

impl<'t, T: Sample> Track<'t, T> {
    /// `tip` is the tip as it was at that moment.
    #[inline(always)]
    pub(super) fn new(
        ring: &'t [Slot<T>],
        channel: &'t Channel<T>,
        tip: &'t Slot<T>,
        moment: &'t Moment<T>,
    ) -> Self {
        Self { ring, channel, tip, moment }
    }

    /// The slot of this age and as many younger ones as follow it in memory. None, if it is lost.
    #[inline(never)]
    fn run(&self, age: u32) -> &[Slot<T>] {
        let Moment { tip_index, kept, .. } = *self.moment;
        if age == 0 {
            return slice::from_ref(self.tip);
        } else if age > kept {
            return if age == self.anchor_age() {
                slice::from_ref(&self.channel.anchor)
            } else {
                &[]
            };
        }
        let (age, length) = (age as usize, self.ring.len());
        let index = tip_index + if tip_index >= age { 0 } else { length + SPARE } - age;
        let (part, index) = if index < length {
            (self.ring, index)
        } else {
            (&self.channel.spare[..], index - length)
        };
        part.get(index..part.len().min(index + age)).unwrap_or(&[])
    }

    #[inline(always)]
    pub(super) fn slot(&self, age: u32) -> Slot<T> {
        self.run(age).first().copied().unwrap_or(Slot::EMPTY)
    }

    /// A silence longer than the window is not joined, so an older anchor may as well be this near.
    fn anchor_age(&self) -> u32 {
        let Moment { head, kept, .. } = *self.moment;
        let age = head.wrapping_sub(self.channel.anchor_number);
        age.min(kept + self.ring.len() as u32 + 1).max(kept + 1)
    }

    /// The age of the first slot from `age` back that is not empty; `age` itself if all are.
    #[inline(never)]
    pub(super) fn last_entry(&self, age: u32) -> u32 {
        match (age..self.moment.kept + 1).find(|&age| !self.slot(age).is_empty()) {
            Some(age) => age,
            None if self.channel.anchor.is_empty() => age,
            None => self.anchor_age().max(age),
        }
    }

    /// Calls `mark(column, row)` for the least and greatest sample of each slot in these columns.
    pub(super) fn samples(&self, first: i32, last: i32, mark: &mut dyn FnMut(i32, i32)) {
        let frame = self.moment.frame;
        for age in frame.age_before(last + 1)..frame.age_before(first) {
            let slot = self.slot(age);
            if slot.has_samples() {
                let point = Point::new(frame.column_of(age), slot, |value| self.moment.row(value));
                mark(point.column, point.top);
                mark(point.column, point.bottom);
            }
        }
    }

    /// The rows of a thin line in the columns from `first` on. The first and the last of them may
    /// come out short.
    #[inline(never)]
    pub(super) fn lines(&self, stepped: bool, first: i32, lines: &mut [Line]) {
        let mut stale = 0;
        if first < 0 {
            self.draw(stepped, first, lines, &mut stale);
        }
        blank(lines, &mut stale, i32::MAX);
    }

    /// The lines from `stale` on are left as they were.
    #[inline(always)]
    fn draw(&self, stepped: bool, first: i32, lines: &mut [Line], stale: &mut i32) {
        let Moment { frame, rows, axis, .. } = *self.moment;
        let mut age = frame.age_before(first + 1);
        let mut run = self.run(age);
        if run.first().is_none_or(|slot| slot.is_empty()) {
            age = self.last_entry(age);
            run = self.run(age);
        }
        let (mut previous, can_follow) = (Point::NOWHERE, !stepped && axis.is_none());
        loop {
            let (column, phase) = frame.place_of(age);
            let column = column - first;
            let mut taken = 0;
            if can_follow
                && previous.column == column - 1
                && let Some(lines) = lines.get_mut(previous.column as usize..)
            {
                let neighbours = run.len().min(frame.neighbours(phase) as usize);
                taken = follow(&mut previous, run.get(..neighbours).unwrap_or(&[]), rows, lines);
                previous.column += taken as i32;
                *stale = previous.column + 1;
            }
            if taken == 0 {
                match run.first() {
                    Some(&slot) if slot.has_samples() => {
                        blank(lines, stale, column + 1);
                        let point = Point::new(column, slot, |value| self.moment.row(value));
                        join(&mut previous, point, stepped, lines);
                    }
                    Some(slot) if !slot.is_empty() => previous = Point::NOWHERE,
                    _ => {}
                }
                taken = 1;
            }
            let last = lines.len() as i32 - 1;
            if previous.column >= last || (previous.is_nowhere() && column >= last) {
                return;
            }
            let Some(younger) = age.checked_sub(taken as u32) else { return };
            age = younger;
            run = match run.get(taken..) {
                Some(rest @ [_, ..]) => rest,
                _ => self.run(age),
            };
        }
    }
}

/// Clears the lines from `stale` up to `end`. Most are overwritten anyway, so none is cleared early.
#[inline(always)]
fn blank(lines: &mut [Line], stale: &mut i32, end: i32) {
    while *stale < end
        && let Some(line) = lines.get_mut(*stale as usize)
    {
        (*line, *stale) = (Line::NONE, *stale + 1);
    }
}
