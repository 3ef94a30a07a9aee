use super::Digits;
use crate::value::{Domain, div_rem, floor_div_rem};

/// How many ticks to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Count {
    /// Round ones, for about so many intervals.
    About(u32),
    /// Only the two ends.
    Ends,
}

/// A round step in a domain's units: 1, 2 or 5 times a power of ten. They are numbered from the
/// finest, which is one unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Step(pub(crate) u8);

impl Step {
    /// 10<sup>19</sup>, the last that fits 64 bits.
    const COARSEST: Self = Self(57);

    /// The step that comes closest, by ratio, to cutting `span` into `count` intervals.
    pub(crate) fn near(mut span: u64, count: u32) -> Self {
        let mut power = 8;
        while span >= 1_000_000_000 {
            (span, power) = (div_rem(span, 10).0, power + 1);
        }
        let mut leading = span as u32;
        for divisor in [count, 1] {
            leading = leading.max(1);
            while leading < 100_000_000 {
                (leading, power) = (leading * 10, power - 1);
            }
            leading /= divisor.max(1);
        }
        // The geometric means of neighbouring steps: √2, √10 and √50.
        let beyond = |mean| i32::from(leading >= mean);
        let number = 3 * power + beyond(141_421_356) + beyond(316_227_766) + beyond(707_106_781);
        Self(number.clamp(0, Self::COARSEST.0.into()) as u8)
    }

    /// The power of ten of its digit.
    pub(crate) const fn power(self) -> i16 {
        (self.0 / 3) as i16
    }

    pub(crate) fn size(self) -> u64 {
        // 1, 2 or 5.
        let digit = u64::from(self.0 % 3).pow(2) + 1;
        (0..self.power()).fold(digit, |size: u64, _| size.wrapping_mul(10))
    }
}

/// Of ascending steps up to a year in milliseconds, the one that comes closest by ratio to cutting
/// `span` into `count` intervals; or none if that is the last or past it.
pub(crate) fn nearest(mut steps: impl Iterator<Item = u64>, span: u64, count: u32) -> Option<u64> {
    let ratio = |greater: u64, lesser: u64| div_rem(greater.min(1 << 47) << 16, lesser.max(1)).0;
    let (mut step, count) = (steps.next()?, u64::from(count.min(1 << 24)));
    for next in steps {
        // Dividing is dear, and is needed only between the two.
        if span < next * count && ratio(span, step * count) < ratio(next * count, span) {
            return Some(step);
        }
        step = next;
    }
    None
}

/// The greatest multiple of `size` up to `value`, held within a domain's limits, as `value` must be.
fn round_down(value: i64, size: u64) -> i64 {
    let above_limit = value.wrapping_add(i64::MAX) as u64;
    value.wrapping_sub_unsigned(floor_div_rem(value, size).1.min(above_limit))
}

/// Evenly spaced values inside a domain, in its units and in ascending order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Multiples {
    first: i64,
    size: u64,
    pub(crate) count: u32,
    /// The power of ten, in units, of the last digit that they need.
    pub(crate) power: i16,
}

impl Multiples {
    pub(crate) const NONE: Self = Self { first: 0, size: 0, count: 0, power: 0 };

    pub(crate) fn new(domain: &Domain, count: Count) -> Self {
        let Count::About(intervals) = count else { return Self::ends(domain) };
        let mut step = Step::near(domain.span(), intervals);
        loop {
            let ticks = Self::within(domain, step);
            if ticks.count > 0 || step.0 == 0 {
                return ticks;
            }
            step.0 -= 1;
        }
    }

    pub(crate) fn within(domain: &Domain, step: Step) -> Self {
        let size = step.size();
        Self::spaced(domain, floor_div_rem(-domain.bounds().0, size).1, size, step.power())
    }

    /// `size` apart, from `skipped` past the lesser end.
    pub(crate) fn spaced(domain: &Domain, skipped: u64, size: u64, power: i16) -> Self {
        let count = domain.span().checked_sub(skipped).map_or(0, |rest| div_rem(rest, size).0 + 1);
        let first = domain.bounds().0.wrapping_add_unsigned(skipped);
        Self { first, size, count: count.min(u32::MAX.into()) as u32, power }
    }

    /// The two ends themselves.
    fn ends(domain: &Domain) -> Self {
        let (first, last) = domain.bounds();
        let ends = Self { first, size: domain.span(), count: 2, power: 0 };
        let finest = |cut| {
            let finest =
                [first, last].into_iter().map(|end| domain.value(end).rounded(cut).finest());
            finest.fold(1000, i16::min)
        };
        let power = Digits::enough(finest(domain.exponent), ends.closest(domain));
        Self { power: finest(power) - domain.exponent, ..ends }
    }

    fn closest(&self, domain: &Domain) -> i16 {
        domain.value(self.size.min(i64::MAX as u64) as i64).magnitude()
    }

    /// The digits that their labels share.
    pub(crate) fn digits(&self, domain: &Domain) -> Digits {
        let outer =
            Domain::new(self.first, self.get(self.count.saturating_sub(1)), domain.exponent);
        let finest = domain.exponent + self.power;
        Digits {
            magnitude: outer.magnitude().max(finest.min(0)),
            finest,
            closest: self.closest(domain),
        }
    }

    pub(crate) const fn size(&self) -> u64 {
        self.size
    }

    pub(crate) fn get(&self, index: u32) -> i64 {
        self.first.wrapping_add_unsigned(self.size.wrapping_mul(index.into()))
    }
}

/// Grows an ascending domain to round ends, for about so many intervals. They are ticks, unless that
/// would leave the data less than 60% of the axis.
pub(crate) fn round_outward(domain: &mut Domain, intervals: u32) {
    let data = *domain;
    for intervals in [intervals.max(2), 3 * intervals.max(2)] {
        *domain = data;
        // Growing can call for a coarser step, and that for more growth. It settles quickly.
        for _ in 0..4 {
            let size = Step::near(domain.span(), intervals).size();
            (domain.start, domain.end) =
                (round_down(domain.start, size), -round_down(-domain.end, size));
        }
        if domain.pixels(data.span(), 100) >= 60 {
            return;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round() {
        const MAX: i64 = i64::MAX;
        for (start, end, count, expected) in [
            (-400, 400, Count::About(5), &[-400, -200, 0, 200, 400][..]),
            (40, -10, Count::About(5), &[-10, 0, 10, 20, 30, 40]),
            (3, 97, Count::About(5), &[20, 40, 60, 80]),
            (3, 97, Count::Ends, &[3, 97]),
            (-100, 100, Count::About(1), &[0]),
            (0, 2, Count::About(5), &[0, 1, 2]),
            (MAX - 7, MAX, Count::About(4), &[MAX - 7, MAX - 5, MAX - 3, MAX - 1]),
            (
                -MAX,
                MAX,
                Count::About(4),
                &[-5_000_000_000_000_000_000, 0, 5_000_000_000_000_000_000],
            ),
        ] {
            let ticks = Multiples::new(&Domain::new(start, end, 0), count);
            assert_eq!(Vec::from_iter((0..ticks.count).map(|index| ticks.get(index))), expected);
        }
    }

    #[test]
    fn domains_round_outward_without_wasting_room() {
        for (start, end, intervals, expected) in [
            (0, 365, 5, (0, 400)),
            (-42, -18, 5, (-45, -15)),
            (-210, 230, 1, (-300, 300)),
            (-i64::MAX, i64::MAX, 5, (-i64::MAX, i64::MAX)),
        ] {
            let mut domain = Domain::new(start, end, 0);
            round_outward(&mut domain, intervals);
            assert_eq!(domain.bounds(), expected);
        }
    }
}
