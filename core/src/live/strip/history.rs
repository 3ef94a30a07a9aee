//! The samples that are kept: for each trace, a ring of slots with a minimum and a maximum.

use crate::scale::Sample;

/// Slots kept beyond the window, from which the picture on the screen can still be worked out
/// after that many have been added. Columns whose slots are gone are repainted whole.
pub(super) const SPARE: usize = 16;

/// The least and greatest sample in one stretch of the X axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Slot<T> {
    pub(super) min: T,
    pub(super) max: T,
}

impl<T: Sample> Slot<T> {
    /// Nothing arrived: the line passes through.
    pub(super) const EMPTY: Self = Self { min: T::GREATEST, max: T::ZERO };
    /// Never read. With zeros the compiler builds a ring in place, and not on the stack first.
    pub(super) const UNUSED: Self = Self { min: T::ZERO, max: T::ZERO };
    /// Only gaps arrived: the line breaks.
    const GAP: Self = Self { min: T::ONE, max: T::ZERO };

    pub(super) fn has_samples(self) -> bool {
        self.min <= self.max
    }

    pub(super) fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    pub(super) fn holds(self, sample: T) -> bool {
        self.min <= sample && sample <= self.max
    }

    pub(super) fn include(&mut self, sample: T) {
        if !self.has_samples() {
            *self = Self { min: sample, max: sample };
        } else if sample < self.min {
            self.min = sample;
        } else if sample > self.max {
            self.max = sample;
        }
    }
}

/// The part of a trace that the next sample can still change.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Tip<T> {
    pub(super) slot: Slot<T>,
    pub(super) latest: Option<T>,
}

/// One trace's state, apart from the part of its ring whose size the user chose.
#[derive(Clone, Debug)]
pub(super) struct Channel<T> {
    pub(super) tip: Tip<T>,
    /// The tip in the picture that is being sent, or was last; and in the one before.
    pub(super) new: Tip<T>,
    pub(super) old: Tip<T>,
    /// Whether the slot that was the tip in the new picture has changed since; and the same for the old.
    pub(super) has_grown: bool,
    pub(super) old_has_grown: bool,
    /// The last slot that left the ring and was not empty: a line may still come in from it.
    pub(super) anchor: Slot<T>,
    pub(super) anchor_number: u32,
    /// The end of the ring.
    pub(super) spare: [Slot<T>; SPARE],
}

impl<T: Sample> Channel<T> {
    const BLANK: Tip<T> = Tip { slot: Slot::EMPTY, latest: None };
    pub(super) const NEW: Self = Self {
        tip: Self::BLANK,
        new: Self::BLANK,
        old: Self::BLANK,
        has_grown: false,
        old_has_grown: false,
        anchor: Slot::EMPTY,
        anchor_number: 0,
        spare: [Slot::UNUSED; SPARE],
    };

    /// The ring stays as it is, since the cursor no longer reaches into it.
    pub(super) const fn clear(&mut self) {
        (self.tip, self.anchor) = (Self::BLANK, Slot::EMPTY);
    }

    fn slot<'s>(&'s mut self, ring: &'s mut [Slot<T>], index: usize) -> Option<&'s mut Slot<T>> {
        if index < ring.len() {
            ring.get_mut(index)
        } else {
            self.spare.get_mut(index - ring.len())
        }
    }

    /// Moves the tip into the ring, at the cursor.
    pub(super) fn close_tip(&mut self, ring: &mut [Slot<T>], cursor: &Cursor) {
        let mut closing = core::mem::replace(&mut self.tip.slot, Slot::EMPTY);
        if closing.is_empty()
            && let Some(latest) = self.tip.latest
            && self
                .slot(ring, cursor.newest(ring.len()))
                .is_some_and(|newest| newest.min < newest.max)
        {
            // A slot does not know which of its samples came last, and a silence is drawn from that one.
            closing.include(latest);
        }
        let Some(place) = self.slot(ring, cursor.next) else { return };
        let evicted = core::mem::replace(place, closing);
        if cursor.filled == ring.len() + SPARE && !evicted.is_empty() {
            (self.anchor, self.anchor_number) =
                (evicted, cursor.head.wrapping_sub(cursor.filled as u32));
        }
    }

    /// Adds a sample or a gap to the tip. `broken` keeps a sample from being joined to the last.
    pub(super) fn add(
        &mut self,
        ring: &mut [Slot<T>],
        cursor: &Cursor,
        sample: Option<T>,
        broken: bool,
    ) {
        let before = self.tip.slot;
        let broken = broken || self.tip.latest.is_none();
        self.tip.latest = sample;
        if !self.tip.slot.has_samples() {
            self.tip.slot = Slot::GAP;
            if broken
                && let Some(newest) = self.slot(ring, cursor.newest(ring.len()))
                && newest.is_empty()
            {
                *newest = Slot::GAP;
            }
        }
        if let Some(sample) = sample {
            self.tip.slot.include(sample);
        }
        self.has_grown |= cursor.lag == 0 && self.tip.slot != before;
    }
}

/// Where the rings stand. All traces move together.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor {
    /// The number of the tip's slot, counted from the first. It wraps.
    pub(super) head: u32,
    /// The same as whole laps, which wrap, and the slots of one more. A lap crosses the plot once.
    pub(super) laps: u32,
    pub(super) turn: u32,
    /// How many slots have been opened since the last update began.
    pub(super) lag: u32,
    /// The index that the tip will take.
    pub(super) next: usize,
    /// How many slots the rings hold.
    pub(super) filled: usize,
}

impl Cursor {
    pub(super) const START: Self = Self { head: 0, laps: 0, turn: 0, lag: 0, next: 0, filled: 0 };

    fn newest(&self, columns: usize) -> usize {
        self.next.checked_sub(1).unwrap_or(columns + SPARE - 1)
    }

    pub(super) fn step(&mut self, columns: usize) {
        self.head = self.head.wrapping_add(1);
        self.next = if self.next + 1 == columns + SPARE { 0 } else { self.next + 1 };
        self.filled = (self.filled + 1).min(columns + SPARE);
    }

    /// Moves the picture on by `count` slots, of which `lap` make a lap.
    pub(super) fn travel(&mut self, count: u32, lap: u32) {
        // No step of the clock opens more than 2³¹ slots.
        self.turn += count;
        if self.turn >= lap {
            self.laps = self.laps.wrapping_add(self.turn / lap.max(1));
            self.turn %= lap.max(1);
        }
        self.lag = self.lag.saturating_add(count);
    }
}
