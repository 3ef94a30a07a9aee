//! Ticks on their way from the rule that makes them to whatever shows them.

use super::linear::Linear;
use crate::{ticks::Text, value::Decimal};

/// Writes a tick's label, which is dear and often not wanted.
pub(crate) type Labeller<'t> = &'t dyn Fn() -> Text<'t>;

/// A tick whose value is a decimal: a number, milliseconds, or an index.
#[derive(Clone, Copy)]
pub(crate) struct RawTick<'t> {
    pub(crate) position: f32,
    pub(super) value: Decimal,
    pub(crate) is_major: bool,
    pub(super) label: Option<Labeller<'t>>,
}

pub(crate) type Visit<'v> = &'v mut dyn FnMut(&RawTick);

impl<'t> RawTick<'t> {
    /// The same tick in other words.
    pub(super) fn reworded<'w>(&self, label: Labeller<'w>) -> RawTick<'w> {
        let Self { position, value, is_major, .. } = *self;
        RawTick { position, value, is_major, label: is_major.then_some(label) }
    }

    pub(crate) fn label(&self) -> Text<'t> {
        self.label.map_or(Text::new(), |label| label())
    }
}

/// Splits the interval between two ticks into one more part than the count.
pub(super) type Splitter = fn(&mut TickSink, Decimal, Decimal, u8);

/// Places the numbers of a scale.
pub(super) trait Locate {
    fn locate(&self, value: Decimal, is_major: bool) -> f32;
}

/// Takes the values that a rule chooses, places them, and passes on those that are on the scale.
pub(super) struct TickSink<'s> {
    pub(super) linear: &'s Linear,
    pub(super) scale: &'s dyn Locate,
    /// Set if minor ticks are wanted.
    pub(super) minor: Option<(u8, Splitter)>,
    pub(super) visit: Visit<'s>,
}

impl TickSink<'_> {
    pub(super) fn major<'t>(&mut self, value: Decimal, label: Labeller<'t>) {
        self.at(self.scale.locate(value, true), value, Some(label));
    }

    pub(super) fn minor(&mut self, value: Decimal) {
        self.at(self.scale.locate(value, false), value, None);
    }

    /// The minor ticks between two values, if any are wanted.
    pub(super) fn between(&mut self, from: Decimal, to: Decimal) {
        if let Some((count, split)) = self.minor {
            split(self, from, to, count);
        }
    }

    /// A tick that is already placed. One with a label is major.
    pub(super) fn at<'t>(&mut self, position: f32, value: Decimal, label: Option<Labeller<'t>>) {
        if let Some(position) = self.linear.admit(position) {
            (self.visit)(&RawTick { position, value, is_major: label.is_some(), label });
        }
    }
}
