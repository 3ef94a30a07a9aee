//! The samples that are kept: for each trace, a ring of slots with a minimum and a maximum.

mod channel;
mod cursor;
mod extent;
mod slot;
mod timeline;

pub(crate) use channel::Channel;
pub(crate) use cursor::{Cursor, SPARE};
pub(crate) use extent::HeldExtent;
pub(crate) use slot::Slot;
pub(crate) use timeline::Timeline;

use crate::scale::Sample;

/// What the traces' histories share.
#[derive(Clone)]
pub(crate) struct History<T> {
    pub(crate) timeline: Timeline,
    pub(crate) cursor: Cursor,
    /// It is kept up only while the Y axis or the legend depends on it.
    pub(crate) extent: HeldExtent<T>,
}

impl<T: Sample> History<T> {
    pub(crate) const fn new(timeline: Timeline, columns: usize) -> Self {
        Self { timeline, cursor: Cursor::new(columns), extent: HeldExtent::of(Slot::EMPTY) }
    }

    /// Moves the picture on by `count` slots.
    pub(crate) fn travel(&mut self, count: u32) {
        self.cursor.travel(count, self.timeline.lap);
    }
}
