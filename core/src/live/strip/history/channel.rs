use super::{
    cursor::{Cursor, SPARE},
    slot::Slot,
};
use crate::scale::Sample;

/// The part of a trace that the next sample can still change.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tip<T> {
    pub(crate) slot: Slot<T>,
    pub(crate) latest: Option<T>,
}

/// One trace's state, apart from the part of its ring whose size the user chose.
#[derive(Clone, Copy, Debug)]
// In this order it is made with no routine to clear single bytes.
#[repr(C)]
pub(crate) struct Channel<T> {
    /// The end of the ring.
    pub(crate) spare: [Slot<T>; SPARE],
    pub(crate) tip: Tip<T>,
    /// The tip in the picture that is being sent, or was last; and in the one before.
    pub(crate) new: Tip<T>,
    pub(crate) old: Tip<T>,
    /// Whether the slot that was the tip in the new picture has changed since; and the same for the old.
    pub(crate) has_grown: bool,
    pub(crate) old_has_grown: bool,
    /// The last slot that left the ring and was not empty: a line may still come in from it.
    pub(crate) anchor: Slot<T>,
    pub(crate) anchor_number: u32,
}

impl<T: Sample> Channel<T> {
    const BLANK: Tip<T> = Tip { slot: Slot::EMPTY, latest: None };

    pub(crate) const fn new() -> Self {
        Self {
            tip: Self::BLANK,
            new: Self::BLANK,
            old: Self::BLANK,
            has_grown: false,
            old_has_grown: false,
            anchor: Slot::EMPTY,
            anchor_number: 0,
            spare: [Slot::UNUSED; SPARE],
        }
    }

    /// The ring stays as it is, since the cursor no longer reaches into it.
    pub(crate) const fn clear(&mut self) {
        (self.tip, self.anchor) = (Self::BLANK, Slot::EMPTY);
    }

    pub(crate) fn slot<'s>(
        &'s mut self,
        ring: &'s mut [Slot<T>],
        index: usize,
    ) -> Option<&'s mut Slot<T>> {
        if index < ring.len() {
            ring.get_mut(index)
        } else {
            self.spare.get_mut(index - ring.len())
        }
    }

    /// Moves the tip into the ring, at the cursor, and returns the slot that was there.
    pub(crate) fn close_tip(&mut self, ring: &mut [Slot<T>], cursor: &Cursor) -> Option<Slot<T>> {
        let closing = core::mem::replace(&mut self.tip.slot, Slot::EMPTY);
        Some(core::mem::replace(self.slot(ring, cursor.next)?, closing))
    }

    /// The same on a time axis, where a slot may stay empty. `is_broken` keeps the next sample from
    /// being joined to the last.
    pub(crate) fn close_timed_tip(
        &mut self,
        ring: &mut [Slot<T>],
        cursor: &Cursor,
        is_broken: bool,
    ) {
        if self.tip.slot.is_empty() {
            let newest = self.slot(ring, cursor.before(cursor.next, 1)).copied();
            match self.tip.latest {
                // A slot does not know which of its samples came last, and a silence is drawn from that one.
                Some(latest) if newest.is_some_and(|newest| newest.min < newest.max) => {
                    self.tip.slot.include(latest);
                }
                Some(_) if !is_broken => {}
                _ => self.tip.slot = Slot::GAP,
            }
        }
        if let Some(evicted) = self.close_tip(ring, cursor)
            && cursor.is_full()
            && !evicted.is_empty()
        {
            (self.anchor, self.anchor_number) =
                (evicted, cursor.head.wrapping_sub(cursor.filled as u32));
        }
    }

    /// Adds a sample or a gap to the tip.
    pub(crate) fn add(&mut self, sample: Option<T>, cursor: &Cursor) {
        let before = self.tip.slot;
        self.tip.latest = sample;
        match sample {
            Some(sample) => self.tip.slot.include(sample),
            None if before.has_samples() => {}
            None => self.tip.slot = Slot::GAP,
        }
        self.has_grown |= cursor.lag == 0 && self.tip.slot != before;
    }

    /// Makes the present the new picture, and the new one the old.
    pub(crate) fn show(&mut self) {
        self.old = core::mem::replace(&mut self.new, self.tip);
        self.old_has_grown = core::mem::take(&mut self.has_grown);
    }
}
