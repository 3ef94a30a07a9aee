//! How samples get into a strip chart.

use super::{
    history::{Channel, Cursor, HeldExtent, History, SPARE, Slot},
    state::{State, Strip},
    view::Lane,
};
use crate::scale::Sample;

impl<T: Sample> Strip<'_, '_, T> {
    /// Adds a sample or a gap to each trace.
    pub(crate) fn push(&mut self, samples: &[Option<T>]) {
        let timeline = &mut self.state.history.timeline;
        timeline.silence = 0;
        let opens_slot = !timeline.timed && timeline.count_sample();
        if opens_slot {
            self.open_slot(|channel, ring, cursor| _ = channel.close_tip(ring, cursor));
            self.state.history.travel(1);
        }
        let State { view, history, .. } = &mut *self.state;
        for (lane, sample) in self.lanes.iter_mut().zip(samples) {
            let (scaler, style) = (view.config.scaler, &mut view.config.settings.y);
            let sample = sample.filter(|&sample| {
                sample.is_finite() && scaler.is_none_or(|scaler| scaler.admits(style, sample))
            });
            lane.channel.add(sample, &history.cursor);
        }
        self.state.is_behind = true;
        if let Some(follow) = self.state.follower {
            follow(self.state, opens_slot.then_some(1), self.lanes);
        }
    }

    pub(crate) fn advance_to(&mut self, milliseconds: u32) {
        if !self.state.history.timeline.timed {
            return;
        }
        self.state.is_behind = true;
        let Some(count) = self.state.history.timeline.move_to(milliseconds) else {
            self.clear();
            self.state.history.timeline.move_to(milliseconds);
            return;
        };
        let History { timeline, cursor, .. } = &self.state.history;
        let is_broken = timeline.silence > timeline.slots;
        // After these, nothing is left that further empty slots could push out.
        let steps = count.min((cursor.columns + SPARE + 2) as u32);
        for _ in 0..steps {
            self.open_slot(|channel, ring, cursor| {
                channel.close_timed_tip(ring, cursor, is_broken)
            });
        }
        let history = &mut self.state.history;
        history.cursor.head = history.cursor.head.wrapping_add(count - steps);
        history.travel(count);
        if let Some(follow) = self.state.follower {
            follow(self.state, Some(count), &[]);
        }
    }

    fn open_slot(&mut self, close: impl Fn(&mut Channel<T>, &mut [Slot<T>], &Cursor)) {
        let (cursor, mut rings) = (&mut self.state.history.cursor, &mut *self.slots);
        for lane in &mut *self.lanes {
            let Some((ring, later)) = rings.split_at_mut_checked(cursor.columns) else { break };
            close(&mut lane.channel, ring, cursor);
            rings = later;
        }
        cursor.step();
    }

    pub(crate) const fn clear(&mut self) {
        let history = &mut self.state.history;
        *history = History::new(history.timeline.restarted(), history.cursor.columns);
        let mut index = 0;
        while index < self.lanes.len() {
            self.lanes[index].channel.clear();
            index += 1;
        }
        self.state.view.invalid = true;
    }

    /// Keeps the samples' extent up from now on, starting from those in the window.
    pub(crate) fn start_following(&mut self) {
        if self.state.follower.replace(follow_extent).is_some() {
            return;
        }
        let History { timeline, cursor, extent } = &mut self.state.history;
        let mut held = Slot::EMPTY;
        for (index, lane) in self.lanes.iter_mut().enumerate() {
            let rest = self.slots.get_mut(index * cursor.columns..);
            let Some(ring) = rest.and_then(|rest| rest.get_mut(..cursor.columns)) else { break };
            held.cover(lane.channel.tip.slot);
            for age in 1..cursor.filled.min(timeline.lap as usize) + 1 {
                let slot = lane.channel.slot(ring, cursor.before(cursor.next, age));
                held.cover(slot.map_or(Slot::EMPTY, |slot| *slot));
            }
        }
        *extent = HeldExtent::of(held);
    }
}

/// The one [`Follower`](super::state::Follower).
pub(crate) fn follow_extent<T: Sample>(
    state: &mut State<T>,
    opened: Option<u32>,
    lanes: &[Lane<T>],
) {
    let (config, History { timeline, extent, .. }) = (&state.view.config, &mut state.history);
    if let Some(count) = opened {
        extent.advance(count, timeline.slots, |recent, held| match config.scaler {
            Some(scaler) => scaler.is_much_narrower(&config.settings, recent, held),
            None => T::is_much_narrower((recent.min, recent.max), (held.min, held.max)),
        });
    }
    for sample in lanes.iter().filter_map(|lane| lane.channel.tip.latest) {
        extent.include(sample);
    }
}
