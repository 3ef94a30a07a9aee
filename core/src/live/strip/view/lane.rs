use crate::{
    live::strip::{
        history::Channel,
        trace::{Trace, TraceStyle},
    },
    scale::Sample,
};

/// All that a chart keeps for one trace, but for its ring.
#[derive(Clone, Copy)]
// In this order it is made with no routine to copy memory.
#[repr(C)]
pub(crate) struct Lane<'a, T> {
    pub(crate) channel: Channel<T>,
    pub(crate) trace: Trace<'a>,
    pub(crate) pen: TraceStyle,
}

impl<'a, T: Sample> Lane<'a, T> {
    pub(crate) const fn new(trace: Trace<'a>) -> Self {
        Self { trace, pen: TraceStyle::NONE, channel: Channel::new() }
    }
}
