use core::cell::Cell;

use super::{Datum, Format, Mapping, Text, Value, kind::Visit, linear_ticks, mapping::Map};
use crate::{
    Error,
    value::{Decimal, Fingerprint},
};

/// Where an axis has its ticks.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Ticks<'a> {
    rule: Rule<'a>,
    minor: u8,
}

#[derive(Clone, Copy, Debug)]
enum Rule<'a> {
    About(Option<u32>),
    Intervals(u32),
    Every(Value<'a>, Value<'a>),
    At(&'a [f64]),
    AtValues(&'a [Value<'a>]),
}

impl<'a> Ticks<'a> {
    const fn new(rule: Rule<'a>) -> Self {
        Self { rule, minor: 0 }
    }

    /// Round values, as many as suit the room; or one for each category. This is the default.
    pub const fn auto() -> Self {
        Self::new(Rule::About(None))
    }

    /// Round values, for about this many intervals, or fewer if their labels would crowd.
    pub const fn about(intervals: u32) -> Self {
        Self::new(Rule::About(Some(intervals)))
    }

    /// Exactly this many equal intervals from end to end, up to 1,000: 4 gives 5 ticks.
    pub const fn intervals(count: u32) -> Self {
        Self::new(Rule::Intervals(count))
    }

    /// At `origin`, and at each `step` from there both ways. The last interval may be partial. On a
    /// time scale the step is in milliseconds.
    pub fn every(step: impl Datum + 'a, origin: impl Datum + 'a) -> Self {
        Self::new(Rule::Every(step.value(), origin.value()))
    }

    /// At those of these numbers that are on the scale. List them in order.
    pub const fn at(numbers: &'a [f64]) -> Self {
        Self::new(Rule::At(numbers))
    }

    /// The same for times, categories or 64-bit integers.
    pub const fn at_values(values: &'a [Value<'a>]) -> Self {
        Self::new(Rule::AtValues(values))
    }

    /// Splits each interval into `count` + 1 with unlabelled ticks. A logarithmic scale has its own
    /// number of them for any count above 0.
    pub const fn minor(mut self, count: u8) -> Self {
        self.minor = count;
        self
    }

    pub(crate) fn fingerprint(&self, print: Fingerprint) -> Fingerprint {
        let Self { rule, minor } = *self;
        let print = print.and((core::mem::discriminant(&rule), minor));
        match rule {
            Rule::About(count) => print.and(count),
            Rule::Intervals(count) => print.with(count),
            Rule::Every(step, origin) => origin.fingerprint(step.fingerprint(print)),
            Rule::At(numbers) => numbers.iter().fold(print, |print, at| print.and(at.to_bits())),
            Rule::AtValues(values) => values.iter().fold(print, |print, at| at.fingerprint(print)),
        }
    }

    pub(crate) const fn has_minor(&self) -> bool {
        self.minor > 0
    }

    /// If they are left to the scale, how many intervals they aim for.
    pub(crate) fn wanted(&self, mapping: &Mapping) -> Option<u32> {
        match self.rule {
            Rule::About(count) if mapping.category_count().is_none() => {
                Some(count.unwrap_or(mapping.intervals).clamp(1, 1000))
            }
            _ => None,
        }
    }

    pub(crate) const fn with_count(self, count: u32) -> Self {
        Self { rule: Rule::About(Some(count)), ..self }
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
    label: Option<&'t dyn Fn() -> Text<'t>>,
}

impl<'t> Tick<'t> {
    pub(super) fn major(
        mapping: &Mapping,
        value: Value<'t>,
        label: &'t dyn Fn() -> Text<'t>,
    ) -> Self {
        Self { position: mapping.place_tick(value), value, is_major: true, label: Some(label) }
    }

    pub(super) fn minor(mapping: &Mapping, value: Decimal) -> Self {
        let rough = mapping.kind.and_then(|kind| kind.place_roughly(mapping, value));
        Self::minor_at(rough.unwrap_or_else(|| mapping.place_tick(Value::exact(value))), value)
    }

    pub(super) fn minor_at(position: f32, value: Decimal) -> Self {
        Self { position, value: Value::exact(value), is_major: false, label: None }
    }

    /// The same tick in other words.
    pub(super) fn with<'w>(&self, value: Value<'w>, label: &'w dyn Fn() -> Text<'w>) -> Tick<'w> {
        let label = self.is_major.then_some(label);
        Tick { position: self.position, value, is_major: self.is_major, label }
    }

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
        self.label.map_or(Text::new(), |label| label())
    }
}

impl Mapping<'_> {
    /// [`place`](Self::place) is inlined for the sake of data. Ticks share one copy.
    pub(super) fn place_tick(&self, value: Value) -> f32 {
        self.place(value)
    }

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
        // Only the user's formatter can write two neighbours alike.
        let mut previous = Text::new();
        let mut without_repeats = |tick: &Tick| {
            if !format.is_custom() || !tick.is_major {
                return visit(tick);
            }
            let label = tick.label();
            visit(&Tick { label: tick.label.filter(|_| *label != *previous), ..*tick });
            previous = Text::new();
            previous.push(&label);
        };
        let result = Cell::new(Ok(()));
        let run = |visit: Visit| result.set(self.ticks_by_rule(ticks, format, visit));
        match self.kind {
            Some(kind) => kind.relabel(self, format, &run, &mut without_repeats),
            None => run(&mut without_repeats),
        }
        result.get()
    }

    fn ticks_by_rule(&self, ticks: &Ticks, format: &Format, visit: Visit) -> Result<(), Error> {
        let mut on_scale = |tick: &Tick| {
            // Rounding may put an end's own tick a hair outside.
            let (start, end) = (self.start.min(self.end), self.start.max(self.end));
            let slack = (end - start) * 1e-5;
            if tick.position >= start - slack && tick.position <= end + slack {
                visit(&Tick { position: tick.position.max(start).min(end), ..*tick });
            }
        };
        let (visit, minor): (&mut dyn FnMut(&Tick), _) = (&mut on_scale, ticks.minor);
        match (ticks.rule, &self.map) {
            (Rule::At(numbers), _) => linear_ticks::listed(
                self,
                numbers.len(),
                &|at| numbers.get(at).value(),
                minor,
                format,
                visit,
            ),
            (Rule::AtValues(values), _) => linear_ticks::listed(
                self,
                values.len(),
                &|at| values.get(at).copied().unwrap_or(Value::GAP),
                minor,
                format,
                visit,
            ),
            (_, Map::Bands(bands)) => {
                for value in (0..bands.count).map(|index| Value::band(index, 0.5)) {
                    visit(&Tick::major(self, value, &|| self.label(value, format)));
                }
            }
            (Rule::Every(step, origin), _) => {
                linear_ticks::every(self, step, origin, minor, format, visit)?
            }
            (Rule::Intervals(count), _) => {
                linear_ticks::intervals(self, count.clamp(1, 1000), minor, format, visit)
            }
            (Rule::About(_), _) => {
                let count = ticks.wanted(self).unwrap_or(1);
                match self.kind {
                    Some(kind) => kind.ticks(self, count, minor, format, visit),
                    None => linear_ticks::plain(self, count, minor, format, visit),
                }
            }
        }
        Ok(())
    }
}
