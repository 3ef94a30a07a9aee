//! An axis's choice of ticks, and the round ones that every scale has.

use core::fmt;

use super::{
    Mapping, Value, clock, even,
    kind::Run,
    scalar::Scalar,
    sink::{Labeller, RawTick, Splitter, TickSink, Visit},
};
use crate::{
    Error,
    ticks::{Count, Format, Labelling, Space, Survey, Surveyor, Text},
    value::{Decimal, Fingerprint},
};

/// Where an axis has its ticks.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Ticks<'a> {
    pub(super) rule: TickRule<'a>,
    pub(super) minor: Option<(u8, Splitter)>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum TickRule<'a> {
    /// The scale's own choice, with a count that suits its room unless one is given.
    Round(Option<Count>),
    /// The user's, with the code that follows it and that hashes it.
    Given(Given<'a>, Follow, fn(&Given, Fingerprint) -> Fingerprint),
}

pub(super) type Follow = fn(&Given, &Mapping, &Format, &mut TickSink);

#[derive(Clone, Copy, Debug)]
pub(super) enum Given<'a> {
    Intervals(u32),
    /// A step and an origin, if they are valid.
    Every(Option<(Decimal, Decimal)>),
    At(&'a [f64]),
    AtValues(&'a [Value<'a>]),
}

impl<'a> Ticks<'a> {
    pub(super) const fn new(rule: TickRule<'a>) -> Self {
        Self { rule, minor: None }
    }

    /// Round values, as many as suit the room; or one for each category. This is the default.
    pub const fn auto() -> Self {
        Self::new(TickRule::Round(None))
    }

    /// Round values, for about this many intervals, or fewer if their labels would crowd.
    pub const fn about(intervals: u32) -> Self {
        Self::new(TickRule::Round(Some(Count::About(intervals))))
    }

    /// Splits each interval into `count` + 1 with unlabelled ticks. A logarithmic scale has its own
    /// number of them for any count above 0.
    pub const fn minor(mut self, count: u8) -> Self {
        self.minor = if count > 0 { Some((count, even::split)) } else { None };
        self
    }

    pub(crate) const fn has_minor(&self) -> bool {
        self.minor.is_some()
    }

    /// If they are left to the scale, how many intervals they aim for.
    fn wanted(&self, mapping: &Mapping) -> Option<u32> {
        match self.rule {
            TickRule::Round(Some(Count::About(intervals))) => Some(intervals.clamp(1, 1000)),
            TickRule::Round(_) => Some(mapping.intervals.max(1)),
            TickRule::Given(..) => None,
        }
    }
}

impl Default for Ticks<'_> {
    fn default() -> Self {
        Self::auto()
    }
}

/// One tick of a scale.
pub struct Tick<'t> {
    position: f32,
    value: Value<'t>,
    is_major: bool,
    label: Labeller<'t>,
}

impl<'t> Tick<'t> {
    /// Where it is.
    pub const fn position(&self) -> f32 {
        self.position
    }

    /// The value that it marks.
    pub const fn value(&self) -> Value<'t> {
        self.value
    }

    /// Whether it is one of the labelled ticks, and not one between them.
    pub const fn is_major(&self) -> bool {
        self.is_major
    }

    /// Its text, which a minor tick has none of.
    pub fn label(&self) -> Text<'t> {
        (self.label)()
    }
}

impl fmt::Debug for Tick<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Tick");
        fields.field("position", &self.position).field("value", &self.value);
        fields.field("is_major", &self.is_major).field("label", &self.label()).finish()
    }
}

/// Which of a [`Ticks`]' ticks to make.
#[derive(Clone, Copy)]
pub(crate) struct TickQuery<'s> {
    pub(crate) ticks: &'s Ticks<'s>,
    pub(crate) format: &'s Format<'s>,
    /// In place of their own, for round ones.
    pub(crate) count: Option<Count>,
    pub(crate) has_minor: bool,
}

impl Mapping<'_> {
    /// Calls `visit` with each tick between the ends, from the least value up. There are never more
    /// than a few thousand, apart from categories.
    ///
    /// # Errors
    ///
    /// If the step of [`Ticks::every`] is not a positive number.
    pub fn ticks(
        &self,
        ticks: &Ticks,
        format: &Format,
        visit: &mut dyn FnMut(&Tick),
    ) -> Result<(), Error> {
        self.check(ticks)?;
        let query = TickQuery { ticks, format, count: None, has_minor: true };
        self.raw_ticks(&query, &mut |tick| {
            let RawTick { position, value, is_major, .. } = *tick;
            let index = value.mantissa() as usize;
            let value = match (self.map.bands(), ticks.rule) {
                (Some(_), TickRule::Given(Given::AtValues(values), ..)) => {
                    values.get(index).copied().unwrap_or(Value::GAP)
                }
                (Some(_), _) => Value::band(index, 0.5),
                // Between two milliseconds there are only numbers.
                _ if clock::ends(&self.map).is_none() => Value::exact(value),
                _ => self.value_of(Scalar::Exact(value)),
            };
            let write = || tick.label();
            visit(&Tick { position, value, is_major, label: &write });
        });
        Ok(())
    }

    /// Whether it can have these ticks.
    pub(crate) fn check(&self, ticks: &Ticks) -> Result<(), Error> {
        match (ticks.rule, self.map.bands()) {
            (TickRule::Given(Given::Every(None), ..), None) => Err(Error::TickStepInvalid),
            _ => Ok(()),
        }
    }

    /// [`ticks`](Self::ticks) for an axis, which needs neither their values nor their errors.
    pub(crate) fn raw_ticks(&self, query: &TickQuery, visit: Visit) {
        let has_own_words = self.kind.is_some() && self.map.bands().is_none();
        if has_own_words || query.format.is_custom() {
            return self.reword(query, visit);
        }
        self.follow_rule(query, visit);
    }

    /// The ticks in their kind's own words, and with no label that repeats the last.
    fn reword(&self, query: &TickQuery, visit: Visit) {
        let (format, mut previous) = (query.format, Fingerprint(0));
        let visit = &mut |tick: &RawTick| {
            let mut tick = *tick;
            // Only the user's formatter can write two neighbours alike.
            if format.is_custom() && tick.is_major && is_repeat(&tick, &mut previous) {
                tick.label = None;
            }
            visit(&tick);
        };
        let run: Run = &|visit| self.follow_rule(query, visit);
        match self.kind {
            Some(kind) => kind.relabel(&self.map, format, run, visit),
            None => run(visit),
        }
    }

    fn follow_rule(&self, query: &TickQuery, visit: Visit) {
        let TickQuery { ticks, format, count, has_minor } = *query;
        let minor = ticks.minor.filter(|_| has_minor);
        let sink = &mut TickSink { linear: &self.map.linear, scale: self, minor, visit };
        if let TickRule::Given(given, follow, _) = &ticks.rule {
            return follow(given, self, format, sink);
        }
        let count = match count.unwrap_or(Count::About(ticks.wanted(self).unwrap_or(1))) {
            Count::About(intervals) => Count::About(intervals.min(1000)),
            Count::Ends => Count::Ends,
        };
        match self.kind {
            Some(kind) => kind.ticks(&self.map, count, format, sink),
            None => even::round(&self.map.linear.domain, count, format, sink),
        }
    }

    /// Chooses which of these ticks are labelled, and how.
    pub(crate) fn fit(
        &self,
        ticks: &Ticks,
        space: &Space,
        labelling: &mut Labelling,
        surveyor: &dyn Surveyor,
    ) -> Survey {
        (self.kind.and_then(|kind| kind.fit(&self.map, space, labelling, surveyor)))
            .unwrap_or_else(|| space.fit_numbers(ticks.wanted(self), labelling, surveyor))
    }
}

/// Whether a tick reads as the one before it, which it then becomes.
fn is_repeat(tick: &RawTick, previous: &mut Fingerprint) -> bool {
    let text = Fingerprint(0).with_bytes(tick.label().as_bytes());
    core::mem::replace(previous, text) == text
}
