/// Slots kept beyond the window, from which the picture on the screen can still be worked out
/// after that many have been added. Columns whose slots are gone are repainted whole.
pub(crate) const SPARE: usize = 16;

/// Where the rings stand. All traces move together.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    /// The slots of a ring, without the spare ones.
    pub(crate) columns: usize,
    /// The number of the tip's slot, counted from the first. It wraps.
    pub(crate) head: u32,
    /// The same as whole laps, which wrap, and the slots of one more. A lap crosses the plot once.
    pub(crate) laps: u32,
    pub(crate) turn: u32,
    /// How many slots have been opened since the last update began.
    pub(crate) lag: u32,
    /// The index that the tip will take.
    pub(crate) next: usize,
    /// How many slots the rings hold.
    pub(crate) filled: usize,
}

impl Cursor {
    pub(crate) const fn new(columns: usize) -> Self {
        Self { columns, head: 0, laps: 0, turn: 0, lag: 0, next: 0, filled: 0 }
    }

    pub(crate) fn is_full(&self) -> bool {
        self.filled == self.columns + SPARE
    }

    /// The index of the slot that lies `back` slots before `index`.
    pub(crate) fn before(&self, index: usize, back: usize) -> usize {
        index + if index >= back { 0 } else { self.columns + SPARE } - back
    }

    pub(crate) fn step(&mut self) {
        self.head = self.head.wrapping_add(1);
        self.next = if self.next + 1 == self.columns + SPARE { 0 } else { self.next + 1 };
        self.filled += usize::from(!self.is_full());
    }

    /// Moves the picture on by `count` slots, of which `lap` make a lap.
    pub(crate) fn travel(&mut self, count: u32, lap: u32) {
        // No step of the clock opens more than 2³¹ slots.
        self.turn += count;
        if self.turn >= lap {
            self.laps = self.laps.wrapping_add(self.turn / lap.max(1));
            self.turn %= lap.max(1);
        }
        self.lag = self.lag.saturating_add(count);
    }
}
