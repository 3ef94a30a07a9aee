//! From the data's range and a scale's settings to the ends of a domain.

use super::{
    arithmetic::{Arithmetic, TYPES, Types},
    linear::Linear,
};
use crate::value::{Decimal, Domain, div_rem, float::to_fixed};

/// The range of some numbers, as exact decimals.
#[derive(Clone, Copy, Debug)]
pub(super) struct Spread {
    pub(super) range: Option<(Decimal, Decimal)>,
    pub(super) least_positive: Option<Decimal>,
}

impl Spread {
    pub(super) const EMPTY: Self = Self { range: None, least_positive: None };

    /// The range, or 0 to 1 if there are no numbers.
    fn range_or_unit(&self) -> (Decimal, Decimal) {
        self.range.unwrap_or((Decimal::ZERO, Decimal::of(1, 0)))
    }

    /// The least domain that holds it, and whether the ends of that had to be moved apart.
    pub(super) fn domain(&self, resolution: Option<i64>) -> (Domain, bool) {
        let (min, max) = self.range_or_unit();
        let mut domain = Domain::between(min, max, false, resolution);
        let is_flat = domain.widen_if_flat(resolution.is_none());
        (domain, is_flat)
    }

    pub(super) fn include(&mut self, number: Decimal) {
        let (min, max) = self.range.get_or_insert((number, number));
        if number < *min {
            *min = number;
        } else if number > *max {
            *max = number;
        }
        if number.mantissa() > 0 && self.least_positive.is_none_or(|least| number < least) {
            self.least_positive = Some(number);
        }
    }
}

/// Grows an ascending domain to round ends, for about so many intervals.
pub(super) type Rounder = fn(&mut Domain, u32);

type Fixer = fn(&Request) -> (Domain, bool);

/// Room at each end that is not fixed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Padding {
    /// Of the data's range, or of each category's room.
    pub(super) fraction: f32,
    pad: Option<fn(&Request, f32, &mut Domain)>,
}

impl Padding {
    /// For a scale that is sure to be of categories.
    pub(super) const fn of_bands(fraction: f32) -> Self {
        Self { fraction, pad: None }
    }

    pub(super) const fn new(fraction: f32) -> Self {
        Self { fraction, pad: Some(pad) }
    }
}

/// The numbers that only some kinds of scale have.
#[derive(Clone, Copy, Debug)]
pub(super) struct Parameters {
    /// Such as a logarithm's base.
    pub(super) constant: f64,
    pub(super) utc_offset_minutes: i32,
}

impl Parameters {
    pub(super) const NONE: Self = Self { constant: 0.0, utc_offset_minutes: 0 };
}

/// All that decides a scale's ends.
#[derive(Clone, Copy)]
pub(super) struct Request {
    pub(super) data: Spread,
    /// The ends that are fixed.
    pub(super) start: Option<Decimal>,
    pub(super) end: Option<Decimal>,
    /// Set with either, to work out the domain around them.
    pub(super) fixer: Option<Fixer>,
    /// How many steps the finest type among all these can tell apart; `None` if all are integers.
    pub(super) resolution: Option<i64>,
    /// The types among them.
    pub(super) types: Types,
    pub(super) padding: Option<Padding>,
    /// Set if the ends are to be round. A kind of scale may have its own way.
    pub(super) rounder: Option<Rounder>,
    pub(super) intervals: u32,
    pub(super) parameters: Parameters,
    pub(super) is_anchored: bool,
}

/// So many pixels, with the code that turns them into a band's part of its room.
pub(super) type BandWidth = (f32, fn(f32, &Linear) -> i64);

/// What a scale of categories is made from.
#[derive(Clone, Copy)]
pub(super) struct Categories<'r, 'a> {
    pub(super) listed: Option<&'a [&'a str]>,
    /// The names in the data, and one past the greatest index that it gives in place of one.
    pub(super) found: &'r [&'a str],
    pub(super) numbered: usize,
    pub(super) band_width: Option<BandWidth>,
}

impl Categories<'_, '_> {
    pub(super) const NONE: Self = Self { listed: None, found: &[], numbered: 0, band_width: None };
}

impl Request {
    pub(super) const BLANK: Self = Self {
        data: Spread::EMPTY,
        start: None,
        end: None,
        fixer: None,
        resolution: None,
        types: [None; TYPES],
        padding: None,
        rounder: None,
        intervals: 0,
        parameters: Parameters::NONE,
        is_anchored: false,
    };

    /// Notes a type among its numbers.
    pub(super) fn admit(&mut self, arithmetic: &'static Arithmetic) {
        self.types[arithmetic.index % TYPES] = Some(arithmetic);
        self.resolution = self.resolution.max(arithmetic.resolution);
    }

    /// The ends that are fixed, and the data's for those that are not.
    pub(super) fn wanted_ends(&self) -> (Decimal, Decimal) {
        let Self { start, end, .. } = *self;
        let (low, high) = match start.or(end) {
            Some(fixed) if self.data.range.is_none() => (fixed, fixed),
            _ => self.data.range_or_unit(),
        };
        // An end that is fixed alone never turns the axis around.
        match (start, end) {
            (Some(start), Some(end)) => (start, end),
            (Some(start), None) => (start, high.max(start)),
            (None, Some(end)) => (low.min(end), end),
            (None, None) => (low, high),
        }
    }

    /// The wanted ends as a domain, and whether they had to be moved apart.
    pub(super) fn tight_domain(&self) -> (Domain, bool) {
        match self.fixer {
            Some(fixer) => fixer(self),
            None => self.data.domain(self.resolution),
        }
    }

    /// The same where an end is fixed.
    pub(super) fn fixed_domain(&self) -> (Domain, bool) {
        let (from, to) = self.wanted_ends();
        let mut domain = Domain::between(from, to, from > to, self.resolution);
        let (at, is_flat) = (domain.start, domain.widen_if_flat(self.resolution.is_none()));
        // At the limit of the integers there is room on one side only.
        match (is_flat, self.start, self.end) {
            (true, Some(_), None) if at != domain.end => domain.start = at,
            (true, None, Some(_)) if at != domain.start => domain.end = at,
            _ => {}
        }
        (domain, is_flat)
    }

    /// The scale's ends, padded, and moved outward by `round` if they are to be round.
    pub(super) fn domain(&self, round: Option<&dyn Fn(&mut Domain)>) -> Domain {
        let (mut domain, is_flat) = self.tight_domain();
        if let Some(Padding { fraction, pad: Some(pad) }) = self.padding.filter(|_| !is_flat) {
            pad(self, fraction, &mut domain);
        }
        let Some(rounder) = self.rounder.filter(|_| !is_flat) else { return domain };
        let (low, high) = domain.bounds();
        let mut grown = Domain::new(low, high, domain.exponent);
        match round {
            Some(round) => round(&mut grown),
            None => rounder(&mut grown, self.intervals),
        }
        match (self.start, self.end) {
            (Some(_), None) => Domain { end: grown.end, ..domain },
            (None, Some(_)) => Domain { start: grown.start, ..domain },
            _ if domain.start > domain.end => Domain::new(grown.end, grown.start, grown.exponent),
            _ => grown,
        }
    }
}

fn pad(request: &Request, fraction: f32, domain: &mut Domain) {
    // In millionths, 0.1 is a tenth exactly. As an `f32` it is more, and would round further out.
    const WHOLE: u64 = 1_000_000;
    let fine = to_fixed(fraction, 24).clamp(0, 1 << 42) as u64;
    let millionths = ((fine * WHOLE + (1 << 23)) >> 24).max(fine.min(1));
    // Integers need a whole unit for any padding at all.
    let up = if request.resolution.is_none() { WHOLE / 1000 * 999 } else { WHOLE / 2 };
    let (millions, rest) = div_rem(domain.span(), WHOLE);
    let rest = div_rem(rest * millionths + up, WHOLE).0;
    let room = millions.saturating_mul(millionths).saturating_add(rest);
    if request.start.is_none() {
        domain.start = domain.start.saturating_sub_unsigned(room).max(-i64::MAX);
    }
    if request.end.is_none() {
        domain.end = domain.end.saturating_add_unsigned(room);
    }
}
