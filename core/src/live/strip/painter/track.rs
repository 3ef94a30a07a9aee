//! One trace in one picture, as the rows that it covers in each column.

use core::slice;

use super::segment::{Follow, Walk};
use crate::{
    live::{
        span::RowSpan,
        strip::{
            history::{Channel, Cursor, Slot},
            view::{Rows, Viewport},
        },
    },
    scale::Sample,
};

/// The code for histories other than one sample a slot.
#[derive(Clone, Copy)]
pub(crate) struct Walks<T: Sample> {
    /// Set if a slot may have several samples, or a trace steps.
    pub(crate) dense: Option<Follow<T>>,
    /// Set to [`look_back`] if a slot may be empty.
    pub(crate) look_back: Option<fn(&Track<T>, u32) -> u32>,
}

pub(crate) struct Track<'t, T: Sample> {
    pub(crate) ring: &'t [Slot<T>],
    pub(crate) channel: &'t Channel<T>,
    pub(crate) cursor: &'t Cursor,
    pub(crate) walks: &'t Walks<T>,
    /// The tip as it was in that picture, which is `lag` slots behind the cursor.
    pub(crate) tip: &'t Slot<T>,
    pub(crate) lag: u32,
    /// The age of the oldest slot in the ring.
    pub(crate) kept: u32,
    pub(crate) frame: &'t Viewport,
    pub(crate) rows: &'t Rows<T>,
}

impl<T: Sample> Track<'_, T> {
    /// The slot of this age and as many younger ones as follow it in memory. None, if it is lost.
    fn run(&self, age: u32) -> &[Slot<T>] {
        if age == 0 {
            return slice::from_ref(self.tip);
        } else if age > self.kept {
            return if age == self.anchor_age() {
                slice::from_ref(&self.channel.anchor)
            } else {
                &[]
            };
        }
        let index = self.cursor.before(self.cursor.next, (self.lag + age) as usize);
        let (part, index) = match index.checked_sub(self.ring.len()) {
            None => (self.ring, index),
            Some(index) => (&self.channel.spare[..], index),
        };
        part.get(index..part.len().min(index + age as usize)).unwrap_or(&[])
    }

    fn slot(&self, age: u32) -> Slot<T> {
        self.run(age).first().copied().unwrap_or(Slot::EMPTY)
    }

    /// A silence longer than the window is not joined, so an older anchor may as well be this near.
    fn anchor_age(&self) -> u32 {
        let age = self.cursor.head.wrapping_sub(self.lag).wrapping_sub(self.channel.anchor_number);
        age.min(self.kept + self.ring.len() as u32 + 1).max(self.kept + 1)
    }

    /// The age of the slot from which the line comes into the one of this age, or passes through it.
    pub(crate) fn last_entry(&self, age: u32) -> u32 {
        match self.walks.look_back {
            Some(look_back) => look_back(self, age),
            None => age.min(self.kept),
        }
    }

    /// Calls `mark` with the rows of the least and the greatest sample of each slot in a column.
    pub(crate) fn samples(&self, column: i32, mark: &mut dyn FnMut(i32)) {
        for age in self.frame.age_before(column + 1)..self.frame.age_before(column) {
            let slot = self.slot(age);
            if slot.has_samples() {
                mark(self.rows.row(slot.min));
                if slot.max != slot.min {
                    mark(self.rows.row(slot.max));
                }
            }
        }
    }

    /// The rows of a thin line in the columns from `first` on. The first and the last of them may
    /// come out short.
    pub(crate) fn lines(&self, stepped: bool, first: i32, lines: &mut [RowSpan]) {
        let mut age = self.last_entry(self.frame.age_before(first + 1));
        let mut walk = Walk::new(self.frame, age, first, stepped);
        let lost = [Slot::EMPTY];
        while first < 0
            && let slots = Some(self.run(age)).filter(|run| !run.is_empty()).unwrap_or(&lost)
            && walk.draw(slots, self.rows, self.walks.dense, lines)
            && let Some(younger) = age.checked_sub(slots.len() as u32)
        {
            age = younger;
        }
        walk.blank(i32::MAX, lines);
    }
}

/// The age of the first slot from `age` back that is not empty; `age` itself if all are.
pub(crate) fn look_back<T: Sample>(track: &Track<T>, age: u32) -> u32 {
    match (age..track.kept + 1).find(|&age| !track.slot(age).is_empty()) {
        Some(age) => age,
        None if track.channel.anchor.is_empty() => age,
        None => track.anchor_age().max(age),
    }
}
