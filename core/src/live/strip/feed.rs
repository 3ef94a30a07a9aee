//! How samples get into a strip chart.

use super::{
    Reading, StripChart,
    extent::HeldExtent,
    history::{Cursor, SPARE},
    timeline::Timeline,
};
use crate::scale::Sample;

impl<T: Sample, const COLUMNS: usize, const TRACES: usize> StripChart<'_, T, COLUMNS, TRACES> {
    /// Adds the next sample of each trace, in constant time and without drawing. With a
    /// [`time_window`](super::StripBuilder::time_window) they count as taken at the latest timestamp.
    pub fn push(&mut self, reading: impl Reading<T, TRACES>) {
        if !self.timeline.timed && self.timeline.count_sample() {
            self.open_slots(1);
        }
        self.is_behind = true;
        let broken = core::mem::take(&mut self.timeline.silence) > self.timeline.slots;
        for ((channel, ring), sample) in
            self.channels.iter_mut().zip(&mut self.rings).zip(reading.samples())
        {
            let (scaler, style) = (self.config.scaler, &mut self.config.settings.y);
            let sample = sample.filter(|&sample| {
                sample.is_finite() && scaler.is_none_or(|scaler| scaler.admits(style, sample))
            });
            channel.add(ring, &self.cursor, sample, broken);
            if let Some(sample) = sample {
                self.extent.include(sample);
            }
        }
    }

    /// Adds samples taken at a time: [`advance_to`](Self::advance_to), then [`push`](Self::push).
    /// They are joined to the last ones, unless a whole window has passed between them.
    pub fn push_at(&mut self, milliseconds: u32, reading: impl Reading<T, TRACES>) {
        self.advance_to(milliseconds);
        self.push(reading);
    }

    /// Moves a [`time_window`](super::StripBuilder::time_window) on to a time. Other charts ignore it.
    ///
    /// The clock may wrap. A time up to a window before the latest counts as the latest; an earlier
    /// one, or one more than 24 days ahead, means that the clock was set, and the chart starts again.
    pub fn advance_to(&mut self, milliseconds: u32) {
        if !self.timeline.timed {
            return;
        }
        self.is_behind = true;
        match self.timeline.move_to(milliseconds) {
            Some(slots) => self.open_slots(slots),
            None => {
                self.clear();
                self.timeline.move_to(milliseconds);
            }
        }
    }

    fn open_slots(&mut self, count: u32) {
        // After these, nothing is left that further empty slots could push out.
        let steps = count.min((COLUMNS + SPARE + 2) as u32);
        for _ in 0..steps {
            for (channel, ring) in self.channels.iter_mut().zip(&mut self.rings) {
                channel.close_tip(ring, &self.cursor);
            }
            self.cursor.step(COLUMNS);
        }
        self.cursor.head = self.cursor.head.wrapping_add(count - steps);
        self.cursor.travel(count, self.timeline.lap(self.config.settings.sweep));
        self.extent.advance(count, self.timeline.slots, |recent, held| match self.config.scaler {
            Some(scaler) => scaler.is_much_narrower(&self.config.settings, recent, held),
            None => T::is_much_narrower((recent.min, recent.max), (held.min, held.max)),
        });
    }

    /// Forgets every sample.
    pub const fn clear(&mut self) {
        self.timeline = Timeline::new(self.timeline.window, COLUMNS, self.timeline.timed);
        self.cursor = Cursor::START;
        self.extent = HeldExtent::NEW;
        let mut index = 0;
        while index < TRACES {
            self.channels[index].clear();
            index += 1;
        }
        self.invalid = true;
    }
}
