use core::panic::RefUnwindSafe;

use super::time::{DAY, MINUTE, Time};

/// The milliseconds that a clock is ahead of UTC at a moment.
pub(super) type ZoneRule = dyn Fn(Time) -> i64 + Sync + RefUnwindSafe;

/// How far a scale's clock is ahead of UTC.
#[derive(Clone, Copy)]
pub(super) enum Offset {
    Fixed(i64),
    Changing(&'static ZoneRule),
}

impl Offset {
    pub(super) fn new(rule: Option<&'static ZoneRule>, minutes: i32) -> Self {
        rule.map_or(Self::Fixed(i64::from(minutes) * MINUTE), Self::Changing)
    }

    pub(super) fn at(self, time: i64) -> i64 {
        match self {
            Self::Fixed(offset) => offset,
            Self::Changing(rule) => rule(Time::from_millis(time)).clamp(-DAY, DAY),
        }
    }

    pub(super) fn local(self, time: i64) -> i64 {
        time.saturating_add(self.at(time))
    }

    pub(super) fn utc(self, local: i64) -> i64 {
        let [before, after] =
            [-DAY, DAY].map(|step| local.saturating_sub(self.at(local.saturating_add(step))));
        if self.local(before) != local && self.local(after) == local { after } else { before }
    }
}
