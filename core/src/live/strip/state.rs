//! A strip chart apart from its storage, whose sizes the user chose.

use super::{
    history::{History, Slot, Timeline},
    painter::{Pass, Stages},
    view::{Config, Lane, View},
};
use crate::{live::span::RowSpan, scale::Sample};

/// Keeps the samples' extent up, after so many slots were opened and these lanes got a sample.
pub(crate) type Follower<T> = fn(&mut State<T>, Option<u32>, &[Lane<T>]);

#[derive(Clone)]
pub(crate) struct State<'a, T: Sample> {
    pub(crate) view: View<'a, T>,
    pub(crate) history: History<T>,
    pub(crate) stages: Stages<T>,
    /// Set if the Y axis or the legend depends on the samples.
    pub(crate) follower: Option<Follower<T>>,
    pub(crate) pass: Pass,
    /// Whether anything has happened since the last update began.
    pub(crate) is_behind: bool,
}

impl<'a, T: Sample> State<'a, T> {
    pub(crate) const fn new(
        config: &Config<'a, T>,
        stages: &Stages<T>,
        follower: Option<Follower<T>>,
        timeline: Timeline,
        columns: usize,
    ) -> Self {
        let history = History::new(timeline, columns);
        Self {
            view: View::new(config),
            history,
            stages: *stages,
            follower,
            pass: Pass::DONE,
            is_behind: true,
        }
    }
}

/// A chart of any size, with its storage lent.
pub(crate) struct Strip<'s, 'a, T: Sample> {
    pub(crate) state: &'s mut State<'a, T>,
    /// These two have an item for each trace.
    pub(crate) lanes: &'s mut [Lane<'a, T>],
    pub(crate) tip_lines: &'s mut [RowSpan],
    /// The rings, one after another.
    pub(crate) slots: &'s mut [Slot<T>],
}
