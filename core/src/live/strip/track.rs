//! One trace in one picture, as the rows that it covers in each column.

use core::slice;

use super::{
    frame::Frame,
    history::{Channel, Cursor, SPARE, Slot},
    rows::Rows,
    segment::Walk,
};
use crate::{live::span::Line, scale::Sample};

pub(super) struct Track<'t, T: Sample> {
    pub(super) ring: &'t [Slot<T>],
    pub(super) channel: &'t Channel<T>,
    /// The tip as it was at that moment.
    pub(super) tip: &'t Slot<T>,
    pub(super) moment: &'t Moment<'t, T>,
}

/// What the tracks of one picture share.
pub(super) struct Moment<'m, T: Sample> {
    pub(super) frame: &'m Frame,
    pub(super) rows: &'m Rows<T>,
    /// The number of the tip's slot.
    head: u32,
    /// The index in the ring that the tip has, or will have.
    tip_index: usize,
    /// The age of the oldest slot in the ring.
    pub(super) kept: u32,
}

impl<'m, T: Sample> Moment<'m, T> {
    /// The moment `lag` slots before the cursor, for rings of `columns` slots and the spare ones.
    pub(super) fn new(
        frame: &'m Frame,
        rows: &'m Rows<T>,
        cursor: &Cursor,
        lag: u32,
        columns: usize,
    ) -> Self {
        let back = (lag as usize).min(cursor.filled);
        let tip_index = cursor.next + if cursor.next >= back { 0 } else { columns + SPARE } - back;
        let (head, kept) = (cursor.head.wrapping_sub(lag), (cursor.filled - back) as u32);
        Self { frame, rows, head, tip_index, kept }
    }
}

impl<T: Sample> Track<'_, T> {
    /// The slot of this age and as many younger ones as follow it in memory. None, if it is lost.
    fn run(&self, age: u32) -> &[Slot<T>] {
        let Moment { tip_index, kept, .. } = *self.moment;
        if age == 0 {
            return slice::from_ref(self.tip);
        } else if age > kept {
            let is_anchor = age == self.anchor_age();
            return if is_anchor { slice::from_ref(&self.channel.anchor) } else { &[] };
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
    pub(super) fn last_entry(&self, age: u32) -> u32 {
        match (age..self.moment.kept + 1).find(|&age| !self.slot(age).is_empty()) {
            Some(age) => age,
            None if self.channel.anchor.is_empty() => age,
            None => self.anchor_age().max(age),
        }
    }

    /// Calls `mark` with the rows of the least and the greatest sample of each slot in a column.
    pub(super) fn samples(&self, column: i32, mark: &mut dyn FnMut(i32)) {
        let Moment { frame, rows, .. } = *self.moment;
        for age in frame.age_before(column + 1)..frame.age_before(column) {
            let slot = self.slot(age);
            if slot.has_samples() {
                mark(rows.row(slot.min));
                if slot.max != slot.min {
                    mark(rows.row(slot.max));
                }
            }
        }
    }

    /// The rows of a thin line in the columns from `first` on. The first and the last of them may
    /// come out short.
    pub(super) fn lines(&self, stepped: bool, first: i32, lines: &mut [Line]) {
        if first >= 0 {
            return lines.fill(Line::NONE);
        }
        let Moment { frame, rows, .. } = *self.moment;
        let mut age = frame.age_before(first + 1);
        let mut run = self.run(age);
        if run.first().is_none_or(|slot| slot.is_empty()) {
            age = self.last_entry(age);
            run = self.run(age);
        }
        let (mut walk, lost) = (Walk::new(frame, age, first, stepped), [Slot::EMPTY]);
        loop {
            let slots = if run.is_empty() { &lost } else { run };
            match age.checked_sub(slots.len() as u32) {
                _ if !walk.draw(slots, rows, lines) => break,
                Some(younger) => (age, run) = (younger, self.run(younger)),
                None => break,
            }
        }
        walk.blank(i32::MAX, lines);
    }
}
