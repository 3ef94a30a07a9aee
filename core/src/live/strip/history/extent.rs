//! The values that an automatic Y axis covers. They depend on the samples alone, not on when those
//! are drawn.

use super::slot::Slot;
use crate::scale::Sample;

/// How many new extremes make a rise, and not a step or a spike.
const RISE: u8 = 3;
/// A rise is over once this many samples and this many slots have brought no new extreme.
const CALM: (u8, u8) = (50, 8);

/// The samples' extent. It grows at once, and shrinks only after a whole window has used less than
/// half of it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HeldExtent<T> {
    pub(crate) held: Slot<T>,
    recent: Slot<T>,
    recent_slots: u32,
    /// `held`, with room ahead of a signal that is rising fast. Without it the axis would change
    /// at every round number on the way.
    pub(crate) roomy: Slot<T>,
    /// `held` as it was when this quarter of a window began, and the new extremes since.
    base: Slot<T>,
    extremes: u8,
    base_slots: u32,
    /// Samples and slots since the last new extreme.
    calm: (u8, u8),
}

impl<T: Sample> HeldExtent<T> {
    /// One that has held these samples for a while.
    pub(crate) const fn of(held: Slot<T>) -> Self {
        Self {
            held,
            recent: Slot::EMPTY,
            recent_slots: 0,
            roomy: held,
            base: held,
            extremes: 0,
            base_slots: 0,
            calm: (0, 0),
        }
    }

    pub(crate) fn include(&mut self, sample: T) {
        self.recent.include(sample);
        if self.held.holds(sample) {
            self.calm.0 = self.calm.0.saturating_add(1);
            return;
        }
        self.calm = (0, 0);
        self.held.include(sample);
        self.extremes = self.extremes.saturating_add(1);
        if !self.roomy.holds(sample) {
            let Slot { min, max } = self.held;
            self.roomy.include(match self.extremes > RISE && self.has_doubled() {
                true => sample.away_from(if sample == min { max } else { min }),
                false => sample,
            });
        }
    }

    fn has_doubled(&self) -> bool {
        let Self { base, held, .. } = *self;
        !base.has_samples() || T::is_much_narrower((base.min, base.max), (held.min, held.max))
    }

    pub(crate) fn advance(
        &mut self,
        slots: u32,
        window_slots: u32,
        is_much_narrower: impl Fn(Slot<T>, Slot<T>) -> bool,
    ) {
        self.base_slots = self.base_slots.saturating_add(slots);
        self.calm.1 = self.calm.1.saturating_add(slots.try_into().unwrap_or(u8::MAX));
        let has_ended = self.roomy != self.held && self.calm.0 >= CALM.0 && self.calm.1 >= CALM.1;
        if has_ended || self.base_slots >= window_slots / 4 {
            if has_ended || self.extremes == 0 || !self.has_doubled() {
                self.roomy = self.held;
            }
            (self.base, self.extremes, self.base_slots) = (self.held, 0, 0);
        }
        self.recent_slots = self.recent_slots.saturating_add(slots);
        if self.recent_slots >= window_slots {
            let recent = core::mem::replace(&mut self.recent, Slot::EMPTY);
            self.recent_slots = 0;
            if recent.has_samples() && is_much_narrower(recent, self.held) {
                (self.held, self.roomy, self.base) = (recent, recent, recent);
            }
        }
    }
}
