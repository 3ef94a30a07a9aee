//! Ticks where the user says.

use super::{
    Datum, Mapping, Ticks, Value,
    curved::{gap, with_own_digits},
    even,
    fingerprint::of_given,
    sink::{Locate, TickSink},
    tick::{Follow, Given, TickRule},
};
use crate::{
    ticks::{Count, Digits, Format, Text},
    value::{Decimal, Domain, div_rem},
};

impl<'a> Ticks<'a> {
    const fn given(given: Given<'a>, follow: Follow) -> Self {
        Self::new(TickRule::Given(given, follow, of_given))
    }

    /// Exactly this many equal intervals from end to end, up to 1,000: 4 gives 5 ticks.
    pub const fn intervals(count: u32) -> Self {
        Self::given(Given::Intervals(count), intervals)
    }

    /// At `origin`, and at each `step` from there both ways. The last interval may be partial. On a
    /// time scale the step is in milliseconds.
    pub fn every(step: impl Datum + 'a, origin: impl Datum + 'a) -> Self {
        let step = step.value().to_decimal().filter(|step| step.mantissa() > 0);
        Self::given(Given::Every(step.zip(origin.value().to_decimal())), every)
    }

    /// At those of these numbers that are on the scale. List them in order.
    pub const fn at(numbers: &'a [f64]) -> Self {
        Self::given(Given::At(numbers), at)
    }

    /// The same for times, categories or 64-bit integers.
    pub const fn at_values(values: &'a [Value<'a>]) -> Self {
        Self::given(Given::AtValues(values), at_values)
    }
}

impl Mapping<'_> {
    /// The ends of a scale of numbers or times. One of categories makes its usual ticks instead.
    fn domain_or_tick_names(&self, format: &Format, sink: &mut TickSink) -> Option<Domain> {
        let Some(kind) = self.kind else { return Some(self.map.linear.domain) };
        if self.map.bands().is_some() {
            kind.ticks(&self.map, Count::Ends, format, sink);
            return None;
        }
        Some(kind.domain(&self.map))
    }
}

fn intervals(given: &Given, mapping: &Mapping, format: &Format, sink: &mut TickSink) {
    let Given::Intervals(count) = *given else { return };
    let Some(domain) = mapping.domain_or_tick_names(format, sink) else { return };
    let (domain, count) = (even::ascending(&domain), count.clamp(1, 1000));
    let (each, rest) = div_rem(domain.span(), count.into());
    let number = |index: usize| {
        let curved = mapping.kind.and_then(|kind| kind.divide(&mapping.map, index as u32, count));
        let distance = each * index as u64 + div_rem(rest * index as u64, count.into()).0;
        curved.or(Some(domain.value(domain.start.wrapping_add_unsigned(distance))))
    };
    listed(mapping, count as usize + 1, &number, format, sink);
}

fn every(given: &Given, mapping: &Mapping, format: &Format, sink: &mut TickSink) {
    let domain = mapping.domain_or_tick_names(format, sink);
    if let (Some(domain), Given::Every(Some(steps))) = (domain, *given) {
        even::every(&domain, steps, format, sink);
    }
}

fn at(given: &Given, mapping: &Mapping, format: &Format, sink: &mut TickSink) {
    let Given::At(numbers) = *given else { return };
    listed(mapping, numbers.len(), &|index| numbers.get(index).value().to_decimal(), format, sink);
}

fn at_values(given: &Given, mapping: &Mapping, format: &Format, sink: &mut TickSink) {
    let Given::AtValues(values) = *given else { return };
    if mapping.map.bands().is_none() {
        return listed(
            mapping,
            values.len(),
            &|index| values.get(index)?.to_decimal(),
            format,
            sink,
        );
    }
    for (&value, index) in values.iter().zip(0..) {
        let label = || mapping.label(value, format);
        sink.at(mapping.place(value), Decimal::of(index, 0), Some(&label));
    }
}

/// Ticks at `count` numbers, some of which may be gaps.
fn listed(
    mapping: &Mapping,
    count: usize,
    number: &dyn Fn(usize) -> Option<Decimal>,
    format: &Format,
    sink: &mut TickSink,
) {
    let digits = shared_digits(&|visit| {
        let shown =
            (0..count).filter_map(number).filter(|&at| mapping.spans(mapping.locate(at, true)));
        shown.for_each(visit);
    });
    let mut previous = None;
    for index in 0..count {
        let (before, this) = (previous, number(index));
        previous = this;
        let Some(this) = this.filter(|_| this != before) else { continue };
        if let Some(before) = before {
            sink.between(before, this);
        }
        if mapping.map.curve().is_none() {
            even::major(this, digits, format, sink);
            continue;
        }
        let after = (index + 1 < count).then(|| number(index + 1)).flatten();
        let [left, right] =
            [before, after].map(|other| other.and_then(|at| gap(this, at)).unwrap_or(1000));
        let shown = with_own_digits(this, left.min(right));
        sink.major(this, &|| Text::written(format.telling_apart(digits.closest).alone(shown)));
    }
}

type Numbers<'n> = &'n dyn Fn(&mut dyn FnMut(Decimal));

fn shared_digits(numbers: Numbers) -> Digits {
    let (mut magnitude, mut exact, mut closest, mut previous) = (-1000, 1000, None, None);
    numbers(&mut |number| {
        (magnitude, exact) = (number.magnitude().max(magnitude), number.finest().min(exact));
        if let Some(gap) = previous.replace(number).and_then(|previous| gap(previous, number)) {
            closest = Some(gap.min(closest.unwrap_or(gap)));
        }
    });
    if magnitude == -1000 {
        return Digits { magnitude: 0, finest: 0, closest: 0 };
    }
    let (closest, mut finest) = (closest.unwrap_or(magnitude), 1000);
    let enough = Digits::enough(exact, closest);
    numbers(&mut |number| finest = number.rounded(enough).finest().min(finest));
    Digits { magnitude, finest, closest }
}
