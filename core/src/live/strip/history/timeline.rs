//! From samples or milliseconds to slots.

use crate::value::div_rem;

/// The X axis's clock.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Timeline {
    /// Samples or milliseconds across the plot.
    pub(crate) window: u32,
    /// Slots across the plot.
    pub(crate) slots: u32,
    /// The slots that cross the plot once. A scrolling window has a slot on each edge; in a sweep
    /// the two edges are neighbours.
    pub(crate) lap: u32,
    pub(crate) timed: bool,
    pub(crate) started: bool,
    /// The latest timestamp, carried past each wrap of the 32-bit clock.
    pub(crate) now: u64,
    /// How far into the tip's slot `now` is, where a slot is `window` long.
    pub(crate) phase: u32,
    /// Slots since the last reading.
    pub(crate) silence: u32,
}

impl Timeline {
    pub(crate) const fn new(window: u32, columns: usize, timed: bool, sweep: bool) -> Self {
        let slots = if window < columns as u32 { window } else { columns as u32 };
        let lap = slots.saturating_sub(!sweep as u32);
        Self { window, slots, lap, timed, started: false, now: 0, phase: 0, silence: 0 }
    }

    /// As it was before the first sample.
    pub(crate) const fn restarted(self) -> Self {
        Self { started: false, now: 0, phase: 0, silence: 0, ..self }
    }

    /// The pixels that a stretch of the window takes, up to far more than a plot has.
    pub(crate) fn pixels(&self, stretch: u32, width: u32) -> i32 {
        div_rem(u64::from(stretch) * u64::from(width), self.window.into()).0.min(1 << 20) as i32
    }

    /// Counts one sample, and tells whether it opens a slot.
    pub(crate) fn count_sample(&mut self) -> bool {
        if !core::mem::replace(&mut self.started, true) {
            return false;
        }
        let room = self.window - self.phase;
        self.phase = if self.slots >= room { self.slots - room } else { self.phase + self.slots };
        self.slots >= room
    }

    /// Moves to a timestamp, and tells how many slots that opens; or `None` if the clock was set
    /// back by more than the window. A timestamp that is a little late counts as the latest.
    pub(crate) fn move_to(&mut self, timestamp: u32) -> Option<u32> {
        if !core::mem::replace(&mut self.started, true) {
            self.now = timestamp.into();
        }
        let elapsed = timestamp.wrapping_sub(self.now as u32);
        if elapsed.cast_signed() < 0 {
            return (elapsed.wrapping_neg() <= self.window).then_some(0);
        }
        self.now += u64::from(elapsed);
        let progress = u64::from(self.phase) + u64::from(elapsed) * u64::from(self.slots);
        let (opened, phase) = div_rem(progress, self.window.into());
        self.phase = phase as u32;
        self.silence = self.silence.saturating_add(opened as u32);
        Some(opened as u32)
    }

    /// How many slots before the tip's an earlier time falls.
    pub(crate) fn age(&self, milliseconds_ago: u32) -> u32 {
        let before_tip =
            (u64::from(milliseconds_ago) * u64::from(self.slots)).saturating_sub(self.phase.into());
        let (age, rest) = div_rem(before_tip, self.window.into());
        age as u32 + u32::from(rest > 0)
    }
}
