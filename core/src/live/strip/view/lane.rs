use crate::{
    live::strip::{
        history::Channel,
        trace::{Pen, Trace},
    },
    scale::Sample,
};

/// All that a chart keeps for one trace, but for its ring.
#[derive(Clone, Copy)]
pub(crate) struct Lane<'a, T> {
    pub(crate) trace: Trace<'a>,
    pub(crate) pen: Pen,
    pub(crate) channel: Channel<T>,
}

impl<'a, T: Sample> Lane<'a, T> {
    pub(crate) const fn new(trace: Trace<'a>) -> Self {
        Self { trace, pen: Pen::NONE, channel: Channel::new() }
    }
}
